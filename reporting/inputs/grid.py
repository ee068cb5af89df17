"""A delimited text file taken as it was typed, for tables that are shown but not computed with."""

from dataclasses import dataclass
from pathlib import Path

from reporting.errors import InputError
from reporting.inputs.sheets.cell import Row, filled
from reporting.inputs.sheets.delimited import read_delimited
from reporting.inputs.text import read_text


@dataclass(frozen=True)
class Grid:
    header: Row
    rows: list[Row]


def read_grid(path: Path) -> Grid:
    text = read_text(path)
    # The cells are prose, so only the header can be trusted to show the separator.
    first_line = text.lstrip("\n").partition("\n")[0]
    separator = next((mark for mark in ",\t;" if mark in first_line), ",")
    lines = [row for row in read_delimited(text, path, separator).rows if filled(row)]
    if len(lines) < 2 or len(lines[0]) < 2:
        raise InputError(f"{path}: needs a header row and rows of values, separated by commas.")
    for row in lines:
        if len(row) != len(lines[0]):
            raise row[0].fault(
                f"has {len(row)} cells, but the header has {len(lines[0])}. "
                "Look for a missing value or a comma inside a number."
            )
    used = [i for i in range(len(lines[0])) if any(row[i].text for row in lines)]
    header, *rows = ([row[i] for i in used] for row in lines)
    return Grid(header, rows)
