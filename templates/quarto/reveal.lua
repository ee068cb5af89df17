-- Gives citations their keys back. hide.lua's marks are taken out of the finished page.
function Cite(cite)
  for _, citation in ipairs(cite.citations) do
    citation.id = citation.id:gsub("^work%-", "")
  end
  return cite
end
