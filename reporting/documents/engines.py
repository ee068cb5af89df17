"""Turning the .qmd into one self-contained HTML file, with Quarto or with pandoc."""

import json
import re
from collections import Counter
from html.parser import HTMLParser
from importlib.metadata import version
from pathlib import Path

from reporting.documents import quarto
from reporting.documents.draft import finished
from reporting.documents.embedded import with_screen_fonts
from reporting.documents.pandoc import pandoc
from reporting.documents.support import SAFE_LINK, prepared_file, support_files
from reporting.documents.typesetting import typeset
from reporting.errors import RenderError
from reporting.files import write_file


def render_html(qmd: Path, language: str, engine: str, target: Path) -> None:
    """`engine` is quarto or pandoc, and is recorded in the page's generator tag."""
    document = qmd.name.partition(".")[0]
    support = support_files(qmd.stem if document == "review" else language)
    try:
        if engine == "quarto":
            page, release = quarto.rendered(qmd, support.values())
        else:
            page, release = _pandoc(qmd, support)
        check_page(page)
        if re.search("<main>.*?<h1", page, re.DOTALL) and "<section" not in page:
            raise RenderError(f"{engine} made no sections, so paragraphs would have no anchors.")
    except RenderError as error:
        raise RenderError(f"{qmd}: {error}") from None
    prepared = json.loads(qmd.with_name(prepared_file(language)).read_bytes())
    page = finished(typeset(page), prepared, is_report=document == "report")
    page = with_screen_fonts(page, language)
    generator = f"Shigen {version('shigen')}; {engine} {release}"
    write_file(
        target,
        page.replace("</head>", f'<meta name="generator" content="{generator}">\n</head>', 1),
    )


def _pandoc(qmd: Path, support: dict[str, str]) -> tuple[str, str]:
    page = pandoc(
        qmd.name,
        "--from=markdown-smart",
        "--to=html5",
        f"--template={support['template']}",
        f"--css={support['css']}",
        *("--standalone", "--embed-resources", "--mathml", "--citeproc", "--section-divs"),
        *("--toc", "--toc-depth=2", "--wrap=none", "--fail-if-warnings"),
        folder=qmd.parent,
    )
    return page, pandoc("--version").split()[1]


class _Addresses(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.anchors: Counter[str] = Counter()
        self.links: list[str] = []
        self.resources: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if name == "id":
                self.anchors[value or ""] += 1
            elif name in ("href", "src"):
                (self.links if tag == "a" else self.resources).append(value or "")


def check_page(page: str) -> None:
    """Neither engine notices a dead link, or a page that is not whole offline."""
    found = _Addresses()
    found.feed(page)
    for link in found.links:
        if link.startswith("#") and found.anchors[link[1:]] != 1:
            raise RenderError(f"the link to '{link}' does not lead to exactly one place.")
        if not link.startswith("#") and not SAFE_LINK.match(link):
            raise RenderError(f"the link '{link}' must start with https://, http:// or mailto:.")
    for resource in found.resources:
        if not resource.startswith("data:"):
            raise RenderError(f"'{resource[:80]}' was not embedded, so the page needs a network.")
