"""Reducing an author's Markdown to what is safe in a report.

pandoc reads it with raw HTML, attributes and metadata switched off, and writes it back with
everything else escaped. That is surer than trying to spot each construct in the text.
"""

import json
from collections.abc import Callable, Collection, Iterator
from typing import Any
from urllib.parse import unquote

from reporting.documents.markdown import escape, html_text
from reporting.documents.pandoc import converted
from reporting.documents.support import SAFE_LINK
from reporting.documents.unwrap import close_up, with_citations_apart
from reporting.errors import InputError, RenderError, suggest
from reporting.wording.japanese import has_japanese

_OFF = (
    *("smart", "raw_html", "raw_tex", "raw_attribute", "latex_macros", "native_divs"),
    *("native_spans", "fenced_divs", "bracketed_spans", "header_attributes", "link_attributes"),
    *("inline_code_attributes", "fenced_code_attributes", "table_attributes", "auto_identifiers"),
    *("yaml_metadata_block", "pandoc_title_block", "implicit_figures", "example_lists"),
)
_READER = "-".join(["markdown", *_OFF])
_WRITER = "markdown-smart-simple_tables-multiline_tables-implicit_figures"


class ProseError(InputError):
    """`excerpt` is the author's text at the fault, by which its line is found."""

    def __init__(self, excerpt: str, message: str) -> None:
        super().__init__(message)
        self.excerpt = excerpt

    def line_in(self, source: str) -> int:
        return source.count("\n", 0, max(source.find(self.excerpt), 0)) + 1


def _raise(error: ProseError) -> None:
    raise error


def sanitise(
    markdown: str,
    name: str,
    citable: Collection[str],
    image_address: Callable[[str], str],
    on_fault: Callable[[ProseError], None] = _raise,
) -> str:
    """`name` keeps this text's footnotes apart from those of others."""
    source = with_citations_apart(markdown, citable)
    document = json.loads(converted(source, f"--from={_READER}", "--to=json"))
    close_up(document["blocks"])
    for node in _nodes(document["blocks"]):
        content = node.get("c")
        match node["t"]:
            case "Str" if "{" in content or content.startswith(":"):
                # pandoc leaves these bare, and they would be read as attributes or a div.
                node.update(t="RawInline", c=["markdown", escape(content)])
            case "Header":
                content[0] = min(content[0] + 2, 6)
            case "CodeBlock":
                code = f"<pre><code>{html_text(content[1])}</code></pre>"
                node.update(t="RawBlock", c=["html", code])
            case "Link" if not SAFE_LINK.match(content[2][0]):
                fault = ProseError(
                    f"({unquote(content[2][0])}",
                    f"the link '{content[2][0]}' must start with https://, http:// or mailto:. "
                    "Refer to a part of the report with ref.",
                )
                on_fault(fault)
            case "Image":
                try:
                    content[2][0] = image_address(file := unquote(content[2][0]))
                except InputError as error:
                    on_fault(ProseError(file, str(error)))
            case "Cite":
                for fault in _unknown_citations(content[0], citable):
                    on_fault(fault)
            case "Math":
                try:
                    _check_formula(content[1])
                except ProseError as error:
                    on_fault(error)
    options = (f"--to={_WRITER}", "--wrap=none", f"--id-prefix={name}-")
    return converted(json.dumps(document), "--from=json", *options).strip()


def _nodes(tree: Any) -> Iterator[Any]:
    if isinstance(tree, dict) and "t" in tree:
        yield tree
    if isinstance(tree, dict | list):
        for child in tree.values() if isinstance(tree, dict) else tree:
            yield from _nodes(child)


def _unknown_citations(citations: list[Any], citable: Collection[str]) -> Iterator[ProseError]:
    for key in (citation["citationId"] for citation in citations):
        if key not in citable:
            yield ProseError(
                f"@{key}", f"text/references.bib has no entry '{key}'. {suggest(key, citable)}"
            )


def _check_formula(latex: str) -> None:
    excerpt = latex.strip().partition("\n")[0]
    if has_japanese(latex):
        raise ProseError(excerpt, "Japanese cannot be drawn inside a formula. Move it outside.")
    try:
        converted(f"$${latex.strip()}$$", "--to=html", "--mathml", "--fail-if-warnings")
    except RenderError:
        raise ProseError(
            excerpt, f"the formula '{excerpt}' is not valid LaTeX. Correct it."
        ) from None
