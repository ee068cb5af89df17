"""Dividing a sheet into blocks of titles, headings, data and notes."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from reporting.errors import InputError
from reporting.inputs import limits
from reporting.inputs.sheets.cell import Row, Sheet, cell_at, filled
from reporting.inputs.sheets.labels import (
    Axis,
    is_corner,
    is_label,
    is_summary,
    label_in,
    year_in,
)
from reporting.inputs.sheets.numbers import is_blank, is_number
from reporting.inputs.sheets.stated_units import units_in, without_units
from reporting.inputs.text import plain

_NOTE = re.compile(r"[*※†#]|\(?注|出典|資料 ?:|(?:notes?|sources?) ?\d?[:.)]", re.IGNORECASE)
_LOOK_AHEAD = 20


@dataclass
class Block:
    """`across` is what the header holds, if it is a row of years or ages."""

    titles: list[Row]
    header: list[Row]
    across: Axis | None
    rows: list[Row] = field(default_factory=list)
    notes: list[Row] = field(default_factory=list)

    @property
    def corner(self) -> str:
        return _lead(self.header[-1]) if self.header else ""


def find_blocks(sheet: Sheet) -> list[Block]:
    rows = [row for row in sheet.rows if filled(row)]
    if len(rows) > limits.ROWS:
        raise InputError(
            f"{sheet.origin}: has more than the limit of {limits.ROWS:,} rows. "
            "Sum the records by year and age first."
        )
    blocks: list[Block] = []
    waiting: list[Row] = []  # rows that are not data, until data shows what they are
    axes: dict[int, Axis] = {}
    for i, row in enumerate(rows):
        block = blocks[-1] if blocks else None
        under_axis = any(other[0].row in axes for other in waiting[-3:])
        expecting_data = under_axis or bool(block and not waiting)
        below = next(filter(_is_substantial, rows[i + 1 : i + _LOOK_AHEAD]), None)
        if below and (axis := _axis_across(row, below, block, expecting_data)):
            axes[row[0].row] = axis
            waiting.append(row)
        elif not _is_data(row, block, waiting, under_axis):
            waiting.append(row)
        else:
            if block is None or (waiting and not _carries_on(block, waiting, row, axes)):
                blocks.append(_open(block, waiting, axes, _left(row)))
            blocks[-1].rows.append(row)
            waiting = []
    if blocks:
        blocks[-1].notes += waiting
    return blocks


def line_of(row: Row) -> str:
    return " ".join(" ".join(cell.text.split()) for cell in filled(row))


def _lead(row: Row) -> str:
    return next(cell.text for cell in row if cell.text)


def _is_note(row: Row) -> bool:
    lead, *rest = (cell.text for cell in filled(row))
    # A marked label beside nothing but numbers is data, and must not be dropped as a note.
    if rest and lead[0] in "*＊※†注" and all(map(is_number, filled(row)[1:])):
        return False
    return bool(_NOTE.match(plain(lead))) and not is_label(lead) and not is_corner(lead.lstrip("#"))


def _is_unit_row(row: Row) -> bool:
    texts = [cell.text for cell in filled(row)]
    return not any(without_units(text) and not is_blank(text) for text in texts)


def _is_substantial(row: Row) -> bool:
    """Neither a line of text nor a row of units."""
    return (
        len(filled(row)) > 1 and not _is_note(row) and (_has_values(row) or not _is_unit_row(row))
    )


def _has_values(row: Row) -> bool:
    return any(is_number(cell) or cell.problem for cell in filled(row)[1:])


def _axis_across(row: Row, below: Row, block: Block | None, expecting_data: bool) -> Axis | None:
    """Whether a row of numbers is a header of years or ages. Values can look like either."""
    left = min(filled(row)[0].column, filled(below)[0].column)
    corner = cell_at(row, left).text
    if is_label(corner) or is_number(cell_at(row, left)) or _is_note(row):
        return None
    if not (_has_values(below) or is_label(_lead(below))):
        return None
    texts = [c.text for c in filled(row[left + 1 :]) if not is_summary(c.text)]
    named = is_corner(corner) or bool(block and corner == block.corner)
    if expecting_data and corner and not named:
        return None
    years_below = year_in(_lead(below)) is not None
    axis: Axis
    for axis in ("year", "age"):
        labels = [label for text in texts if (label := label_in(text, axis)) is not None]
        if len(labels) <= len(texts) / 2:
            continue
        steps = [abs(after - before) == 1 for before, after in pairwise(labels)]
        in_order = sum(steps) > len(steps) / 2
        if axis == "year":
            # S1 and S2 are era years, but also likely names for series.
            by_year = years_below and (_lead(below)[:4].isdigit() or not texts[0].isdigit())
            wrapped = not corner and bool(block and block.across == "year")
            if not by_year and (named or wrapped or in_order or not expecting_data):
                return axis
        elif (in_order and (years_below or named)) or (named and len(labels) > 2):
            return axis
    return None


def _is_data(row: Row, block: Block | None, waiting: list[Row], under_axis: bool) -> bool:
    cells = filled(row)
    headed = under_axis or any(map(_is_substantial, waiting[-3:]))
    if _is_note(row):
        return False
    if block and len(cells) == 1 and is_number(cells[0]) and _left(row) > _left(block.rows[0]):
        return True
    if is_label(cells[0].text):
        if len(cells) == 1:
            # A year alone on its line is a title, unless it stands among other years.
            return headed or bool(block and not waiting and _fits_labels(block, row))
        # A row of headings such as 0歳, 1歳 under a merged corner.
        return not all(is_label(cell.text) and not is_number(cell) for cell in cells)
    if (block is None and not headed) or (waiting and not _is_substantial(row)):
        return False
    if len(cells) == 1:
        return is_number(cells[0]) and not waiting
    return _has_values(row) or all(is_blank(cell.text) for cell in cells[1:])


def _fits_labels(block: Block, row: Row) -> bool:
    return (year_in(_lead(block.rows[0])) is None) == (year_in(_lead(row)) is None)


def _carries_on(block: Block, waiting: list[Row], row: Row, axes: dict[int, Axis]) -> bool:
    """Whether `row` belongs to `block` in spite of the text between. If so, the text joins it."""
    if any(other[0].row in axes for other in waiting):
        return False
    if headings := list(filter(_is_substantial, waiting)):
        lead = _lead(headings[0])
        adjacent = headings[0][0].row == block.rows[-1][0].row + 1
        if len(waiting) > 1 or not adjacent or is_corner(lead) or lead == block.corner:
            return False
        # Likelier a mistyped row than a new table. As data, it gets its own message.
        block.rows += waiting
        return True
    if any(units_in(line_of(other)) for other in waiting):
        return False
    # Labels that start again belong to another table under the same header.
    if any(_lead(other) == _lead(row) for other in block.rows[:_LOOK_AHEAD]):
        return False
    block.notes += waiting
    return True


def _open(before: Block | None, waiting: list[Row], axes: dict[int, Axis], left: int) -> Block:
    """A block from the rows above its data. Those that are notes go to the block `before`."""
    headings = [i for i, row in enumerate(waiting) if row[0].row in axes or _is_substantial(row)]
    # The header of a single series may have nothing over its labels.
    indented = waiting and _left(waiting[-1]) > left
    if not headings and indented and not (before and _is_unit_row(waiting[-1])):
        headings = [len(waiting) - 1]
    if not headings:
        inherited = (before.header, before.across) if before else ([], None)
        return Block(waiting, *inherited)
    first = last = headings[-1]
    across = axes.get(waiting[last][0].row)
    while not across and first and _is_upper_heading(waiting[first - 1], waiting[first]):
        first -= 1
    units = [row for row in waiting[last + 1 :] if filled(row)[-1].column > _left(waiting[last])]
    lower = [row for row in waiting[last + 1 :] if row not in units]
    above = waiting[:first]
    notes = _count_notes(before, above, waiting[first]) if before else 0
    if before:
        before.notes += above[:notes]
    return Block(above[notes:] + lower, waiting[first : last + 1] + units, across)


def _left(row: Row) -> int:
    return next(cell.column for cell in row if cell.shown.text)


def _is_upper_heading(row: Row, lower: Row) -> bool:
    if row[0].row + 1 != lower[0].row or _is_note(row):
        return False
    if len(filled(row)) == 1:
        return filled(row)[0].column > _left(lower) and bool(without_units(_lead(row)))
    # A title that holds a comma is shorter than the header.
    return len(row) == len(lower) and not _has_values(row)


def _count_notes(before: Block, above: list[Row], header: Row) -> int:
    """How many of the lines between two tables belong to the first."""
    numbers = [before.rows[-1][0].row, *(row[0].row for row in above), header[0].row]
    gaps = (i for i, (upper, lower) in enumerate(pairwise(numbers)) if lower > upper + 1)
    count = next(gaps, 0)
    while count < len(above) and _is_note(above[count]) and _lead(above[count])[0] != "#":
        count += 1
    return count
