-- Quarto finds its own syntax in plain text, escaped or not. It would number an equation followed by
-- {#eq-a}, drop a caption's closing {a, b}, and take the work @Lem-2001 for a lemma.
local MARK = "\u{FDD0}" -- a noncharacter, so no text holds it

function Str(word)
  if word.text:find("{", 1, true) or word.text:find(":::", 1, true) then
    return pandoc.Str((word.text:gsub("[{:]", MARK .. "%0")))
  end
end

function Cite(cite)
  for _, citation in ipairs(cite.citations) do
    citation.id = "work-" .. citation.id
  end
  return cite
end

-- It would also leave a plain Markdown image with a caption but no description.
function Image(image)
  if not image.attributes["fig-alt"] and #image.caption > 0 then
    image.attributes["fig-alt"] = pandoc.utils.stringify(image.caption)
    return image
  end
end
