"""Turning the .qmd into one self-contained HTML file, with Quarto or with pandoc."""

import json
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from html.parser import HTMLParser
from importlib.metadata import version
from pathlib import Path

from reporting.documents import quarto
from reporting.documents.draft import finished
from reporting.documents.embedded import with_screen_fonts
from reporting.documents.pandoc import converted, pandoc
from reporting.documents.set_aside import SetAside
from reporting.documents.support import SAFE_LINK, prepared_file, support_files
from reporting.documents.typesetting import typeset
from reporting.errors import RenderError
from reporting.files import write_file


def render_html(qmds: Sequence[Path], language: str, engine: str) -> None:
    """Writes each page beside its .qmd. They share a folder and their supporting files.

    `engine` is quarto or pandoc, and is recorded in the page's generator tag.
    """
    if engine == "quarto" and len(qmds) > 1:  # it takes longer to start than to render a summary
        with suppress(RenderError):  # and then each alone, to name the one at fault
            return _write_pages(qmds, language, engine)
    for qmd in qmds:
        try:
            _write_pages([qmd], language, engine)
        except RenderError as error:
            raise RenderError(f"{qmd}: {error}") from None


def _write_pages(qmds: Sequence[Path], language: str, engine: str) -> None:
    pages, release = _rendered(qmds, language, engine)
    prepared = json.loads(qmds[0].with_name(prepared_file(language)).read_bytes())
    generator = f'<meta name="generator" content="Shigen {version("shigen")}; {engine} {release}">'
    for qmd, page in zip(qmds, pages, strict=True):
        check_page(page)
        if re.search("<main>.*?<h1", page, re.DOTALL) and "<section" not in page:
            raise RenderError(f"{engine} made no sections, so paragraphs would have no anchors.")
        page = finished(typeset(page), prepared, is_report=qmd.name.startswith("report."))
        page = with_screen_fonts(page, language).replace("</head>", f"{generator}\n</head>", 1)
        write_file(qmd.with_suffix(".html"), page)


def _rendered(qmds: Sequence[Path], language: str, engine: str) -> tuple[list[str], str]:
    """The pages as the engine makes them, and its version."""
    render = quarto.rendered if engine == "quarto" else _pandoc
    support = support_files(qmds[0].stem if qmds[0].name.startswith("review.") else language)
    whole = {qmd.name: qmd.read_text("utf-8") for qmd in qmds}
    lean = {name: SetAside(source) for name, source in whole.items()}
    pages, release = render({n: one.source for n, one in lean.items()}, qmds[0].parent, support)
    restored = list(filter(None, map(SetAside.restored, lean.values(), pages)))
    if len(restored) == len(qmds):
        return restored, release
    return render(whole, qmds[0].parent, support)


def _pandoc(
    sources: Mapping[str, str], folder: Path, support: Mapping[str, str]
) -> tuple[list[str], str]:
    options = (
        "--from=markdown-smart",
        "--to=html5",
        f"--template={support['template']}",
        f"--css={support['css']}",
        *("--standalone", "--embed-resources", "--mathml", "--citeproc", "--section-divs"),
        *("--toc", "--toc-depth=2", "--wrap=none", "--fail-if-warnings"),
    )
    pages = [pandoc(*options, text=source, folder=folder) for source in sources.values()]
    return pages, converted("", "--version").split()[1]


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
