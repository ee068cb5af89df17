"""Laying the HTML report out on A4."""

import base64
import html
import logging
import re
from itertools import product
from pathlib import Path
from typing import Any

from reporting.documents.draft import for_print, is_final
from reporting.documents.formulas import with_drawn_formulas
from reporting.errors import RenderError
from reporting.files import replacing
from reporting.fonts import GOTHIC, SERIF, font_face, gothic_file, serif_file
from reporting.wording.japanese import has_japanese

_CONTENTS_LINE = 48  # bytes of a heading that fit half a page


def write_pdf(source: Path, target: Path) -> None:
    page = source.read_text("utf-8")
    document = lay_out(for_print(page))
    if pages := overflowing_pages(document):
        raise RenderError(
            f"{source}: a table runs off page {pages[0]} of the PDF. "
            "Shorten its longest cells, or give it fewer columns."
        )
    with replacing(target) as scratch:
        document.write_pdf(scratch, pdf_variant="pdf/a-2b" if is_final(page) else None)


def lay_out(page: str) -> Any:
    try:
        from weasyprint import CSS, HTML
        from weasyprint.text.fonts import FontConfiguration
        from weasyprint.urls import URLFetcher
    except OSError:
        raise RenderError(
            "The PDF needs Pango. Install it with 'apt-get install libpango-1.0-0 "
            "libpangoft2-1.0-0 libharfbuzz-subset0' or 'brew install pango'."
        ) from None
    page = _with_contents_halved(with_drawn_formulas(page))
    fetcher, fonts = URLFetcher(allowed_protocols=["data"]), FontConfiguration()
    faces = CSS(string=_font_faces(page), font_config=fonts, url_fetcher=fetcher)
    # WeasyPrint only logs an image that it cannot draw, and leaves a gap.
    failures = _Failures(logging.ERROR)
    logging.getLogger("weasyprint").addHandler(failures)
    try:
        document = HTML(string=page, url_fetcher=fetcher).render(
            font_config=fonts, stylesheets=[faces]
        )
    finally:
        logging.getLogger("weasyprint").removeHandler(failures)
    if failures.messages:
        raise RenderError(f"The PDF would be incomplete: {failures.messages[0][:200]}")
    return document


def _with_contents_halved(page: str) -> str:
    """To balance two columns itself, WeasyPrint would lay the contents out a dozen times."""
    if not (contents := re.search(r'<nav class="contents".*?</nav>', page, re.DOTALL)):
        return page
    depth, lines, chapters = 0, 0, []
    for tag in re.finditer(r"<(/?)ul>|<li>(?:<a [^>]*>(.*?)</a>)?", contents[0], re.DOTALL):
        if tag[0].startswith("<li"):
            chapters += [(lines, contents.start() + tag.start())] * (depth == 1)
            lines += 1 + (len(re.sub("<[^>]*>", "", tag[2] or "").encode()) > _CONTENTS_LINE)
        else:
            depth += -1 if tag[1] else 1
    if len(chapters) < 2:
        return page
    middle = min(chapters[1:], key=lambda chapter: abs(2 * chapter[0] - lines))[1]
    opening = page[:middle].replace('<nav class="contents', '<nav class="halved contents', 1)
    return f"{opening}</ul><ul>{page[middle:]}"


def _font_faces(page: str) -> str:
    """The fonts, cut down to the characters of the page and of its figures."""
    drawings = re.findall(r'src="data:image/svg\+xml;base64,([^"]*)"', page)
    markup = page + "".join(base64.b64decode(svg).decode(errors="ignore") for svg in drawings)
    characters = {*html.unescape(markup), *"•◦▪‐"}  # the last are WeasyPrint's own
    # STIX has a の of its own, for mathematics, which would stand out in Japanese text.
    latin = {character for character in characters if not has_japanese(character)}
    styles = product((False, True), repeat=2)
    return "\n".join(
        [font_face(SERIF, serif_file(*style), latin, *style) for style in styles]
        + [font_face(GOTHIC, gothic_file(bold), characters, bold) for bold in (False, True)]
    )


def overflowing_pages(document: Any) -> list[int]:
    """The pages on which a table passes the right margin."""
    pages = []
    for number, page in enumerate(document.pages, 1):
        sheet = page._page_box
        edge = sheet.content_box_x() + sheet.width + 1
        tables = (box for box in sheet.descendants() if box.element_tag == "table")
        if any(box.border_box_x() + box.border_width() > edge for box in tables):
            pages.append(number)
    return pages


class _Failures(logging.Handler):
    def __init__(self, level: int) -> None:
        super().__init__(level)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())
