"""The tables of a stock's reports as one workbook, a sheet for each."""

import json
import re
from collections.abc import Callable, Mapping
from datetime import datetime
from decimal import Decimal
from functools import cache
from html.parser import HTMLParser
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reporting.documents.support import anchor
from reporting.files import replacing, write_file
from reporting.wording.japanese import fixed_width

if TYPE_CHECKING:  # writing the workbook has no use for pandas
    from reporting.tables.table import Table

# A number as tables print it, perhaps with a unit that is not a multiple, and then an interval.
_NUMBER = r"[-−]?(?:0|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,14})(?:\.\d+)?"
_CELL = re.compile(
    rf"(?P<number>{_NUMBER})(?P<unit>\s?(?:%|t|トン|年漁期|年)?\*?)"
    rf"(?:\s?[(（](?P<low>{_NUMBER})[–～〜](?P<high>{_NUMBER})\s?(?:%|t|トン)?[)）])?"
)
Style = Callable[..., Any]


def save_tables(tables: Mapping[str, "Table"], labels: Mapping[str, str], target: Path) -> None:
    """What `write_workbook` needs of a report: whole grids, with the numbers behind them."""
    saved = [
        {"name": name, "label": labels[name], "grids": table.grids}
        for name, table in tables.items()
    ]
    write_file(target, json.dumps(saved, ensure_ascii=False, default=vars))


def write_workbook(reports: list[tuple[Path, Path]], target: Path) -> None:
    """`reports` pairs each language's saved tables with its HTML, which holds the captions."""
    from xlsxwriter import Workbook

    with replacing(target) as scratch, Workbook(scratch) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same tables, the same bytes
        style = cache(lambda **options: book.add_format(options))
        contents, row = book.add_worksheet("Contents 目次"), 0
        contents.set_column(0, 0, 26)
        for saved, page in reports:
            texts = _Texts(page.read_text("utf-8"))
            heading = [texts.of("", "title"), texts.of("", "notice")]
            for line in heading:
                contents.write_string(row, 0, line, style(bold=True))
                row += 1
            for table in json.loads(saved.read_text("utf-8")):
                name = re.sub(r"[\s\[\]:*?/\\'\u2060]+", " ", table["label"].replace("\u2060", ""))
                sheet, place = book.add_worksheet(name[:31]), anchor("table", table["name"])
                contents.write_url(row, 0, f"internal:'{sheet.name}'!A1", string=sheet.name)
                contents.write_string(row, 1, texts.of(place, "legend"))
                row += 1
                sheet.write_string(0, 0, texts.of(place, "legend"), style(bold=True))
                end = _write_grids(sheet, table["grids"], style)
                for i, line in enumerate(filter(None, [texts.of(place, "note"), *heading])):
                    sheet.write_string(end + i, 0, line)
            row += 1


def _write_grids(sheet: Any, grids: list[dict[str, Any]], style: Style) -> int:
    row, widths = 2, dict[int, int]()
    for grid in grids:
        if grid["title"]:
            sheet.write_string(row, 0, grid["title"], style(italic=True))
            row += 1
        starts = _column_starts(grid)
        for head, cells in [(True, r) for r in grid["head"]] + [(False, r) for r in grid["rows"]]:
            position = 0
            for cell in cells:
                column, text = starts[position], cell["text"].replace("\u2060", "")
                position += cell["span"]
                marks = {"bold": head, "italic": "projected" in cell["styles"]}
                for i, (value, shown, pattern) in enumerate(_contents(text, cell["value"])):
                    if pattern:
                        sheet.write_number(
                            row, column + i, value, style(num_format=pattern, **marks)
                        )
                    else:
                        sheet.write_string(row, column, text, style(**marks))
                    if cell["span"] == 1:
                        widths[column + i] = max(widths.get(column + i, 7), fixed_width(shown))
            row += 1
        row += 1
    for column, width in widths.items():
        sheet.set_column(column, column, min(width + 3, 70))
    return row


def _column_starts(grid: dict[str, Any]) -> list[int]:
    """A column with intervals takes three: the estimate, and its lower and upper limits."""
    sizes: dict[int, int] = {}
    for cells in grid["head"] + grid["rows"]:
        position = 0
        for cell in cells:
            size = len(_contents(cell["text"].replace("\u2060", ""), cell["value"]))
            sizes[position] = max(sizes.get(position, 1), size)
            position += cell["span"]
    return [sum(sizes.get(i, 1) for i in range(end)) for end in range(max(sizes) + 1)]


def _contents(text: str, value: float | None) -> list[tuple[float | None, str, str]]:
    """Value, text and number format. Excel then shows what the report does, at full precision."""
    if tonnes := re.fullmatch(rf"({_NUMBER})万トン", text):
        printed = float(Decimal(tonnes[1].replace(",", "")) * 10_000)
        return [(printed if value is None else value, text, '#,##0"トン"')]
    if not (found := _CELL.fullmatch(text)):
        return [(None, text, "")]
    parts = [
        (found["number"], "{}" + (f'"{found["unit"]}"' if found["unit"] else "")),
        *([(found["low"], '"("{}'), (found["high"], '"–"{}")"')] if found["low"] else []),
    ]
    contents: list[tuple[float | None, str, str]] = []
    for shown, frame in parts:
        decimals = len(shown.partition(".")[2])
        digits = ("#,##0" if "," in shown else "0") + ("." + "0" * decimals if decimals else "")
        printed = float(shown.replace(",", "").replace("−", "-"))
        pattern = f"{frame.format(digits)};{frame.format('-' + digits)}"
        contents.append((printed if contents or value is None else value, shown, pattern))
    return contents


class _Texts(HTMLParser):
    """The plain text of a page's title and notice, and of each table's caption and note."""

    def __init__(self, page: str) -> None:
        super().__init__()
        self._texts: dict[tuple[str, str], str] = {}
        self._open: list[tuple[str, str, list[str]]] = []
        self.feed(page)

    def of(self, table: str, kind: str) -> str:
        return " ".join(self._texts.get((table, kind), "").replace("\u2060", "").split())

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("div", "p", "h1", "annotation"):
            found = dict(attrs)
            self._open.append((tag, found.get("id") or "", (found.get("class") or "").split()))

    def handle_endtag(self, tag: str) -> None:
        if self._open and self._open[-1][0] == tag:
            self._open.pop()

    def handle_data(self, data: str) -> None:
        if not self._open or self._open[-1][0] == "annotation":
            return
        table = next((name for _, name, classes in self._open if "tabular" in classes), "")
        kinds = {"title", "notice", "legend", "note"}
        for kind in kinds.intersection(one for _, _, classes in self._open for one in classes):
            self._texts[table, kind] = self._texts.get((table, kind), "") + data
