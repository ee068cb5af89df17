"""A delimited text file as cells that know where they are."""

import csv
import io
import math
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from reporting.errors import InputError, suggest
from reporting.inputs.text import read_text

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_BLANKS = ("", "NA", "-")


@dataclass(frozen=True)
class Cell:
    text: str
    path: Path
    row: int
    heading: str

    def fault(self, problem: str) -> InputError:
        column = f", column '{self.heading}'" if self.heading else ""
        return InputError(f"{self.path}, row {self.row}{column}: {problem}")

    @property
    def plain(self) -> str:
        """The text with full-width characters and the minus sign made ASCII."""
        # NFKC alone would also turn a superscript footnote mark into a digit.
        return "".join(
            unicodedata.normalize("NFKC", c) if unicodedata.east_asian_width(c) == "F" else c
            for c in self.text.replace("−", "-")
        )

    def number(self) -> float:
        """The cell's value; NaN if it is blank."""
        if self.plain in _BLANKS:
            return math.nan
        if not _NUMBER.fullmatch(self.plain) or not math.isfinite(float(self.plain)):
            raise self.fault(
                f"'{self.text}' is not a number. Write digits with a decimal point, "
                "and no thousands separator or unit."
            )
        return float(self.plain)


@dataclass(frozen=True)
class Grid:
    path: Path
    header: list[Cell]
    rows: list[list[Cell]]

    def column(self, name: str | None) -> list[Cell]:
        """The named column. A table with a single column of values needs no name."""
        names = [cell.text for cell in self.header[1:]]
        if name is None and len(names) == 1:
            name = names[0]
        if name is None:
            raise InputError(
                f"{self.path}: has several columns. Name one with 'column' in stock.yaml: "
                f"{', '.join(names)}."
            )
        if name not in names:
            raise InputError(f"{self.path}: has no column '{name}'. {suggest(name, names)}")
        if names.count(name) > 1:
            raise InputError(f"{self.path}: has two columns named '{name}'. Rename one.")
        return [row[names.index(name) + 1] for row in self.rows]

    def transposed(self) -> "Grid":
        header, *rows = map(list, zip(self.header, *self.rows, strict=True))
        return Grid(self.path, header, rows)

    @property
    def labels(self) -> list[Cell]:
        return [row[0] for row in self.rows]


def read_grid(path: Path) -> Grid:
    reader = csv.reader(io.StringIO(read_text(path)), strict=True, skipinitialspace=True)
    try:
        lines = [(reader.line_num, [text.strip() for text in row]) for row in reader]
    except csv.Error as error:
        raise InputError(f"{path}, row {reader.line_num}: {error}. Check its quotes.") from None
    lines = [(number, row) for number, row in lines if any(row)]
    if len(lines) < 2 or len(lines[0][1]) < 2:
        raise InputError(f"{path}: needs a header row and rows of values, separated by commas.")
    headings = lines[0][1]
    for number, row in lines:
        if len(row) != len(headings):
            raise InputError(
                f"{path}, row {number}: has {len(row)} cells, but the header has "
                f"{len(headings)}. Look for a missing value or a comma inside a number."
            )
    used = [i for i in range(len(headings)) if any(row[i] for _, row in lines)]
    cells = [[Cell(row[i], path, number, headings[i]) for i in used] for number, row in lines]
    return Grid(path, cells[0], cells[1:])
