"""Inputs as cells, under their year, age and column."""

import re
from collections import Counter
from collections.abc import Mapping
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

from reporting.errors import InputError
from reporting.inputs.sheets.cell import Row, Sheet, filled
from reporting.inputs.sheets.delimited import read_delimited
from reporting.inputs.sheets.xlsx import read_xlsx
from reporting.inputs.text import decode, plain, read_bytes

Place = tuple[str, str, str]  # year, age, and whatever else names the cell
Cells = dict[Place, str]
_YEAR = re.compile(r"(1[89]|2[0-4])\d\d(?=(\.0|年度?|年漁期)?\*?$)")
_AGE = re.compile(r"\bages?\b|年齢", re.IGNORECASE)


def changed_cells(old: Cells, new: Cells) -> list[tuple[Place, str, str]]:
    """Corrections come before the cells that only one side has."""
    pairs = [(place, old.get(place, ""), new.get(place, "")) for place in old | new]
    changed = [pair for pair in pairs if not _same(*pair[1:])]
    return sorted(changed, key=lambda pair: (not (pair[1] and pair[2]), pair[0][0]))


def _same(old: str, new: str) -> bool:
    try:
        return old == new or Decimal(old) == Decimal(new)
    except InvalidOperation:
        return False


def stored_cells(table: Mapping[str, list[Any]]) -> Cells:
    """Of a table in a snapshot."""
    return {
        (str(year), *((key, "") if key.isdigit() else ("", key))): str(value)
        for key, (first, *values) in table.items()
        for year, value in enumerate(values, first)
        if value is not None
    }


def file_cells(old: Path, new: Path) -> tuple[Cells, Cells] | None:
    """None unless both are tables."""
    try:
        books = [{sheet.origin.sheet or "": sheet for sheet in _sheets(p)} for p in (old, new)]
    except InputError:
        return None
    cells: tuple[Cells, Cells] = {}, {}
    for name in books[0] | books[1]:
        rows = [[r for r in book[name].rows if filled(r)] if name in book else [] for book in books]
        headed = [_by_heading(one) for one in rows]
        for found, one, named in zip(cells, rows, headed, strict=True):
            # Both sides must name their cells in the same way.
            own = _by_address(one) if named is None or None in headed else named
            found |= {(y, a, f"{name} {rest}".strip()): text for (y, a, rest), text in own.items()}
    return cells


def _sheets(path: Path) -> list[Sheet]:
    raw = read_bytes(path)
    return read_xlsx(raw, path) if raw[:2] == b"PK" else [read_delimited(decode(raw, path), path)]


def _by_address(rows: list[Row]) -> Cells:
    return {("", "", cell.address): cell.text for row in rows for cell in filled(row)}


def _by_heading(rows: list[Row]) -> Cells | None:
    """For one table under one row of headings, in which a new year moves no other cell."""
    rows = [row for row in rows if not row[0].text.startswith("#")]
    while len(rows) > 1 and len(filled(rows[0])) == 1:  # a title
        rows = rows[1:]
    if not rows:
        return {}
    head, *body = [[plain(cell.text) for cell in row] for row in rows]
    # A long table names its rows by two columns, such as year and age.
    keys = 2 if len(head) > 2 and len({row[0] for row in body}) < len(body) else 1
    cells: Cells = {}
    seen: Counter[Place] = Counter()
    for row in body:
        if any(row[len(head) :]):
            return None
        for heading, text in zip(head[keys:], row[keys:], strict=False):
            if text:
                place = _place(list(zip(head[:keys], row, strict=False)), heading)
                cells[place] = text
                seen[place] += 1
    return cells if cells and max(seen.values()) == 1 else None


def _place(labels: list[tuple[str, str]], column: str) -> Place:
    year, age, rest = "", "", []
    for kind, label in [*labels, ("", column)]:
        if not year and (found := _YEAR.match(label)):
            year = found[0]
        elif not age and (_AGE.search(kind) or re.fullmatch(r"\d{1,2}(\.0)?歳?(\+|以上)?", label)):
            age = label.removesuffix(".0")
        else:
            rest.append(label)
    return year, age, ", ".join(rest)
