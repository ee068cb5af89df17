"""Joining the blocks into which a long series is wrapped."""

from dataclasses import replace

from reporting.errors import InputError
from reporting.inputs.sheets.cell import Cell
from reporting.inputs.sheets.labels import age_in, is_plus_group, year_in
from reporting.inputs.sheets.stated_units import without_units
from reporting.inputs.sheets.table import Table, last_line, subject_of, units_of


def join_wrapped(blocks: list[Table]) -> list[Table]:
    """A block continues a table of the same title or, if it has none, the one before it."""
    tables: list[Table] = []
    latest = 0
    for block in blocks:
        subject = subject_of(block.title)
        if subject:
            earlier = [i for i, table in enumerate(tables) if subject_of(table.title) == subject]
        else:
            earlier = (
                [latest] if tables and tables[latest].ranges[-1][0] == block.origin.sheet else []
            )
        continued = [i for i in earlier if _continues(tables[i], block)]
        if continued:
            latest = continued[-1]
            tables[latest] = _joined(tables[latest], block)
        else:
            latest = len(tables)
            tables.append(block)
    return tables


def _continues(table: Table, block: Table) -> bool:
    if not table.by == block.by == "year":
        return False
    before, after = ({year_in(cell.text) for cell in part.labels} for part in (table, block))
    # A few years in both are a slip, which is reported when the joined table is read.
    if len(before & after) * 2 > min(len(before), len(after)):
        return False
    return bool(set(map(_key, table.header)) & set(map(_key, block.header)))


def _key(heading: Cell) -> str:
    age = age_in(last_line(heading))
    if age is None:
        return without_units(heading.text)
    return f"{age}+" if is_plus_group(last_line(heading)) else str(age)


def _joined(table: Table, block: Table) -> Table:
    known = {_key(cell): cell for cell in table.header}
    header = table.header + [cell for cell in block.header if _key(cell) not in known]
    rows = []
    for part in (table, block):
        positions = {_key(cell): i for i, cell in enumerate(part.header)}
        for label, row in zip(part.labels, part.rows, strict=True):
            blank = Cell("", label.origin, label.row, label.column)
            rows.append(
                [
                    row[positions[key]] if key in positions else replace(blank, heading=cell.text)
                    for key, cell in zip(map(_key, header), header, strict=True)
                ]
            )
    return replace(
        table,
        header=header,
        labels=table.labels + block.labels,
        rows=rows,
        notes=table.notes + block.notes,
        ranges=table.ranges + block.ranges,
        fault=table.fault or block.fault or _mismatch(table, block, known),
    )


def _mismatch(table: Table, block: Table, known: dict[str, Cell]) -> InputError | None:
    for part in (table, block):
        keys = list(map(_key, part.header))
        if twice := next((cell for cell in part.header if keys.count(_key(cell)) > 1), None):
            return twice.fault(f"'{twice.text}' appears twice in a wrapped table. Rename one.")
    for cell in block.header:
        first = known.get(_key(cell), cell)
        before = units_of(first) or next(iter(table.stated_units()), [])
        after = units_of(cell) or next(iter(block.stated_units()), [])
        if after and before != after:
            return cell.fault(
                f"continues {table.description}, but in another unit ({after[0].text}). "
                "Give every block the same unit."
            )
    return None
