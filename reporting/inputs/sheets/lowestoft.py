"""The Lowestoft format of ICES: tables by year and age, and files of surveys."""

import re
from dataclasses import replace
from pathlib import Path

from reporting.errors import InputError
from reporting.inputs.sheets.cell import Cell, Origin, Row, check_cell_count
from reporting.inputs.sheets.numbers import Notation
from reporting.inputs.sheets.table import Table

_GAP, _END = r"[ \t,]+", r"(?:[ \t,][^\d\n]*)?\n\s*"
_YEARS, _PAIR = rf"\d{{4}}{_GAP}\d{{4}}{_END}", rf"\d{{1,3}}{_GAP}\d{{1,3}}{_END}"
_AT_AGE = re.compile(rf".*\n\s*{_PAIR}{_YEARS}{_PAIR}\d{_END}")
_SURVEYS = re.compile(rf".*\n\s*1\d\d{_END}\S.*\n\s*{_YEARS}")
_NOTATION = Notation("point")


def is_lowestoft(text: str) -> bool:
    return bool(_AT_AGE.match(text[:2000]) or _SURVEYS.match(text[:2000]))


def read_lowestoft(text: str, path: Path) -> list[Table]:
    check_cell_count(len(text.replace(",", " ").split()), path)
    # Numbers in this format have decimal points, as they do between commas.
    origin = Origin(path, separator=",")
    title, *rest = text.split("\n")
    lines = [
        [Cell(word, origin, number, column) for column, word in enumerate(words)]
        for number, line in enumerate(rest, 2)
        if (words := line.replace(",", " ").split())
    ]
    return [_at_age(title.strip(), lines)] if _AT_AGE.match(text[:2000]) else _surveys(lines[1:])


def _at_age(title: str, lines: list[Row]) -> Table:
    years, ages, code = _span(lines[1]), _span(lines[2]), lines[3][0]
    check_cell_count(len(years) * len(ages), code.origin)
    shapes = {"1": (len(years), len(ages)), "2": (1, len(ages)), "3": (1, 1), "5": (len(years), 1)}
    if code.text not in shapes:
        raise code.fault(f"the layout code {code.text} is not known. Use 1, 2, 3 or 5.")
    height, width = shapes[code.text]
    rows = [row * (len(ages) // width) for row in _shaped(lines[4:], height, width, code)]
    rows *= len(years) // height
    if code.text == "5":
        # One number a year is a series, such as landings, rather than a value for each age.
        return _table(title, years, [replace(code, text="value")], [row[:1] for row in rows])
    return _table(title, years, ages, rows)


def _surveys(lines: list[Row]) -> list[Table]:
    """Each survey's catch at age over its effort. A negative number is missing."""
    tables = []
    while lines:
        if len(lines) < 5:
            raise lines[0][0].fault(
                "a survey needs a name, years, timing, ages and rows. Add them."
            )
        name, years, ages = " ".join(c.text for c in lines[0]), _span(lines[1]), _span(lines[3])
        rows = _shaped(lines[4 : 4 + len(years)], len(years), len(ages) + 1, lines[1][0])
        rates = [[_per_effort(cell, row[0]) for cell in row[1:]] for row in rows]
        tables.append(_table(name, years, ages, rates))
        lines = lines[4 + len(years) :]
    return tables


def _per_effort(cell: Cell, effort: Cell) -> Cell:
    amount, spent = _NOTATION.read(cell), _NOTATION.read(effort)
    return (
        replace(cell, value=amount / spent) if amount >= 0 and spent > 0 else replace(cell, text="")
    )


def _span(line: Row) -> Row:
    ends = [int(cell.text) for cell in line[:2] if re.fullmatch(r"[0-9]{1,4}", cell.text)]
    if len(ends) < 2 or ends[0] > ends[1]:
        raise line[0].fault("expected a first and a last year or age here. Check the rows above.")
    return [replace(line[0], text=str(label)) for label in range(ends[0], ends[1] + 1)]


def _shaped(lines: list[Row], height: int, width: int, header: Cell) -> list[Row]:
    """A row may run over several lines, but each starts on its own."""
    rows: list[Row] = []
    for line in lines:
        if rows and len(rows[-1]) < width and len(lines) != height:
            rows[-1] = rows[-1] + line
        else:
            rows.append(line)
    for row in rows:
        if len(row) != width:
            raise row[0].fault(
                f"has {len(row)} values, but the header implies {width}. Correct one."
            )
    if len(rows) != height:
        raise InputError(
            f"{header.origin}: has {len(rows)} rows of values, but its header implies {height}. "
            "Correct the years in the header, or the rows."
        )
    return rows


def _table(title: str, years: Row, header: Row, rows: list[Row]) -> Table:
    headed = [
        [replace(cell, heading=heading.text) for cell, heading in zip(row, header, strict=True)]
        for row in rows
    ]
    lines = f"rows {rows[0][0].row}-{rows[-1][-1].row}"
    return Table(years[0].origin, "year", header, years, headed, (title,), ranges=((None, lines),))
