"""Laying the HTML report out on A4."""

import logging
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from reporting.documents.draft import for_print, is_final
from reporting.documents.embedded import PrintFiles
from reporting.documents.formulas import with_drawn_formulas
from reporting.errors import RenderError
from reporting.files import write_file

_CONTENTS_LINE = 48  # bytes of a heading that fit half a page
_MEASURED = '<table class="measured"'


def write_pdf(source: Path, target: Path) -> None:
    try:
        content = as_pdf(source.read_text("utf-8"))
    except RenderError as error:
        raise RenderError(f"{source}: {error}") from None
    write_file(target, content)


def as_pdf(page: str) -> bytes:
    final = is_final(page)
    variant = "pdf/a-2b" if final else None
    files = PrintFiles(_with_contents_halved(with_drawn_formulas(for_print(page))))
    with _own_temporary_folder(), _refusing_gaps(files, final):
        document = _lay_out(files.page, files, variant)
        if _has_crowded_cell(document):  # a workspace's own style may set tables larger
            document = _lay_out(files.page.replace(_MEASURED, "<table"), files, variant)
        if pages := _overflowing_pages(document):
            raise RenderError(
                f"a table runs off page {pages[0]} of the PDF. "
                "Shorten its longest cells, or give it fewer columns."
            )
        return document.write_pdf(pdf_variant=variant, finisher=_leave_images_unsmoothed)


def _leave_images_unsmoothed(_: Any, pdf: Any) -> None:
    """As PDF/A asks. CSS could say so too, but not of the images inside an SVG."""
    for part in pdf.objects:
        if "Interpolate" in getattr(part, "extra", ()):
            part.extra["Interpolate"] = "false"


def _lay_out(page: str, files: PrintFiles, variant: str | None) -> Any:
    try:
        from weasyprint import CSS, HTML
        from weasyprint.text.fonts import FontConfiguration

        from reporting.documents.painting import paintings
    except OSError:
        raise RenderError(
            "the PDF needs Pango. Install it with 'apt-get install libpango-1.0-0 "
            "libpangoft2-1.0-0 libharfbuzz-subset0' or 'brew install pango'."
        ) from None
    fetcher, fonts = files.fetcher(), FontConfiguration()
    faces = CSS(string=files.css, font_config=fonts, url_fetcher=fetcher)
    return HTML(string=page, url_fetcher=fetcher).render(
        font_config=fonts,
        stylesheets=[faces],
        pdf_variant=variant,
        cache=paintings(files.svgs, fonts),
    )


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


def _boxes(box: Any, *tags: str) -> Iterator[Any]:
    """The outermost boxes of these elements. WeasyPrint has no public way to its boxes."""
    if box.element_tag in tags:
        yield box
    else:
        for child in getattr(box, "children", ()):
            yield from _boxes(child, *tags)


def _has_crowded_cell(document: Any) -> bool:
    return any(
        line.width > cell.width + cell.padding_left + cell.padding_right
        for page in document.pages
        for cell in _boxes(page._page_box, "td", "th")
        for line in cell.children
    )


def _overflowing_pages(document: Any) -> list[int]:
    """The pages on which a table passes the right margin."""
    pages = []
    for number, page in enumerate(document.pages, 1):
        sheet = page._page_box
        edge = sheet.content_box_x() + sheet.width + 1
        if any(box.border_box_x() + box.border_width() > edge for box in _boxes(sheet, "table")):
            pages.append(number)
    return pages


@contextmanager
def _own_temporary_folder() -> Iterator[None]:
    """WeasyPrint removes its copies of the fonts only when collected, and a job ends first."""
    before = tempfile.tempdir
    with tempfile.TemporaryDirectory(prefix="shigen-", ignore_cleanup_errors=True) as folder:
        tempfile.tempdir = folder
        try:
            yield
        finally:
            tempfile.tempdir = before


@contextmanager
def _refusing_gaps(files: PrintFiles, final: bool) -> Iterator[None]:
    """WeasyPrint only logs an image, a font or a character that it cannot draw."""
    gaps, logger = _Gaps(logging.WARNING), logging.getLogger("weasyprint")
    logger.addHandler(gaps)
    try:
        yield
    finally:
        logger.removeHandler(gaps)
    if gaps.messages:
        raise RenderError(
            f"the PDF would be incomplete: {files.explained(gaps.messages[0])}. "
            "If that is an image of yours, save it as PNG."
        )
    if final and gaps.characters:  # a draft has a gap there, which PDF/A forbids
        named = ", ".join(f"{one} (U+{ord(one):04X})" for one in sorted(gaps.characters))
        raise RenderError(
            f"no font has {named}, so the PDF would leave it out. "
            "Use another character in the stock's text, or install a font that has it."
        )


class _Gaps(logging.Handler):
    def __init__(self, level: int) -> None:
        super().__init__(level)
        self.messages: list[str] = []
        self.characters: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        message = record.getMessage()
        if record.levelno >= logging.ERROR or message.startswith("Font-face 'Shigen"):
            self.messages.append(message[:200])
        elif lacking := re.fullmatch(r"\.notdef glyph .*\(U\+(\w+)\)", message, re.DOTALL):
            self.characters.add(chr(int(lacking[1], 16)))
