"""From a block of rows to tables with labels and headings."""

from dataclasses import replace
from itertools import pairwise

from reporting.errors import InputError
from reporting.inputs.sheets.blocks import Block, line_of
from reporting.inputs.sheets.cell import Cell, Row, address, cell_at, filled
from reporting.inputs.sheets.labels import (
    Axis,
    is_corner,
    is_label,
    is_summary,
    label_in,
    names_axis,
    year_in,
)
from reporting.inputs.sheets.numbers import is_blank, is_number
from reporting.inputs.sheets.table import Table, last_line


def tables_in(block: Block) -> list[Table]:
    """Several, if the block has tables side by side."""
    used = sorted({cell.column for row in block.header + block.rows for cell in filled(row)})
    headings = {column: _heading(block, column) for column in used}
    years = [] if block.across == "year" else _year_columns(block, headings)
    starts = [used[0], *_further_tables(block, headings, years), used[-1] + 1]
    tables = []
    for start, end in pairwise(starts):
        columns = [column for column in used if start <= column < end]
        key = next((c for c in years if c in columns), None)
        key = _first_labelled(block, columns) if key is None else key
        titles = _titles_over(block, start, end) if len(starts) > 2 else block.titles
        tables.append(_table(block, key, {c: headings[c] for c in columns}, titles))
    return tables


def _further_tables(block: Block, headings: dict[int, Cell], years: list[int]) -> list[int]:
    """Columns of labels that repeat the first one's heading, or follow an empty column."""
    first = years[0] if years else next(iter(headings))
    return [
        column
        for column, heading in headings.items()
        if column > first
        and (column in years or is_corner(last_line(heading)))
        and any(is_label(cell_at(row, column).text) for row in block.rows[:3])
        and (column - 1 not in headings or last_line(heading) == last_line(headings[first]))
    ]


def _titles_over(block: Block, start: int, end: int) -> list[Row]:
    """A line with nothing over these columns is shared with the table to the left."""
    return [filled(row[start:end]) or filled(row[:start]) for row in block.titles]


def _heading(block: Block, column: int) -> Cell:
    cells = [cell_at(row, column) for row in block.header or block.rows[:1]]
    texts = (" ".join(cell.shown.text.split()) for cell in cells if block.header)
    parts = tuple(dict.fromkeys(text for text in texts if not is_blank(text)))
    text = " ".join(parts)
    lowest = (filled(cells) or cells)[-1]
    return replace(lowest, text=text, heading=text, parts=parts)


def _year_columns(block: Block, headings: dict[int, Cell]) -> list[int]:
    found = [
        column
        for column, heading in headings.items()
        if any(names_axis(part, "year") for part in heading.parts)
        and _mostly([cell_at(row, column).shown for row in block.rows], "year")
    ]
    # A table's first column holds its years unless it holds ages or row numbers.
    left = next(iter(headings))
    if found and _mostly([cell_at(row, left).shown for row in block.rows], "year"):
        found = sorted({left, *found})
    return found


def _first_labelled(block: Block, columns: list[int]) -> int:
    """The column headed `age` if there is one, since R puts row numbers before it."""
    named = (
        column
        for column in columns
        if any(names_axis(cell_at(row, column).text, "age") for row in block.header)
    )
    return next(named, columns[0])


def _mostly(cells: Row, axis: Axis) -> bool:
    texts = [cell.text for cell in filled(cells) if not is_summary(cell.text)]
    return sum(label_in(text, axis) is not None for text in texts) * 2 >= max(len(texts), 1)


def _table(block: Block, key: int, headings: dict[int, Cell], titles: list[Row]) -> Table:
    origin, corner = block.rows[0][0].origin, headings[key].text
    lines = [row for row in block.rows if any(cell_at(row, c).text for c in headings)]
    columns = [c for c, heading in headings.items() if c != key and heading.text]
    if block.across:
        columns = [c for c in columns if c > key]
    header = [headings[column] for column in columns]
    labels = [replace(cell_at(row, key).shown, heading=corner) for row in lines]
    rows = [[replace(cell_at(row, c), heading=headings[c].text) for c in columns] for row in lines]
    by: Axis | None = (
        "year" if _mostly(labels, "year") else "age" if _mostly(labels, "age") else None
    )
    if block.across == "year" or (block.across and by != "year"):
        header, labels, by = labels, [_label(cell) for cell in header], block.across
        rows = [[row[i] for row in rows] for i in range(len(columns))]
    kept = [i for i, label in enumerate(labels) if not is_summary(label.text)]
    top, bottom = (block.header or lines)[0][0].row, (lines or block.rows)[-1][0].row
    cells = f"{address(top, min(headings))}:{address(bottom, max(headings))}"
    return Table(
        origin=origin,
        by=by,
        header=header,
        labels=[labels[i] for i in kept],
        rows=[rows[i] for i in kept],
        titles=tuple(filter(None, map(line_of, titles))),
        corner=corner,
        notes=tuple(map(line_of, block.notes)),
        ranges=((origin.sheet, cells),),
        fault=_uneven_row(block, key) or _unheaded_value(block, key, headings),
    )


def _label(heading: Cell) -> Cell:
    return replace(heading, text=last_line(heading))


def _uneven_row(block: Block, key: int) -> InputError | None:
    """In a text file, a row of another length has its values under the wrong headings."""
    if not block.header:
        return block.rows[0][0].fault("has values, but no header row above them. Add one.")
    width = max(map(len, block.header))
    needed = max(filled(row)[-1].column for row in block.header) + 1
    rows = [row for row in block.rows if not is_summary(cell_at(row, key).text)]
    if len({len(row) for row in rows}) == 1 and len(rows[0]) >= needed:
        return None
    for row in rows:
        nothing_to_shift = len(row) < width and all(is_blank(cell.text) for cell in row[key + 1 :])
        if len(row) != width and not nothing_to_shift:
            return row[0].fault(
                f"has {len(row)} cells, but the header has {width}. Look for a missing value or "
                "a comma inside a number."
            )
    return None


def _unheaded_value(block: Block, key: int, headings: dict[int, Cell]) -> InputError | None:
    for column, heading in headings.items():
        cells = [cell_at(row, column) for row in block.rows]
        if heading.text or column == key or (column < key and not year_in(cells[0].text)):
            continue
        if stray := next(filter(is_number, cells), None):
            return stray.fault(
                f"'{stray.text}' has no heading above it. Give its column one, or look for a "
                "comma inside a number."
            )
    return None
