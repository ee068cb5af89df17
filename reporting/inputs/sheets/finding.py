"""The tables in a file, and the one that stock.yaml means."""

from functools import lru_cache
from pathlib import Path

from reporting.errors import InputError, suggest
from reporting.inputs import limits
from reporting.inputs.sheets.blocks import find_blocks
from reporting.inputs.sheets.cell import Sheet
from reporting.inputs.sheets.delimited import read_delimited
from reporting.inputs.sheets.labels import read_label
from reporting.inputs.sheets.layout import tables_in
from reporting.inputs.sheets.lowestoft import is_lowestoft, read_lowestoft
from reporting.inputs.sheets.table import Table, subject_of
from reporting.inputs.sheets.wrapping import join_wrapped
from reporting.inputs.sheets.xlsx import read_xlsx
from reporting.inputs.text import decode, plain, read_bytes

_ZIP, _OLD_OR_LOCKED_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def find_tables(path: Path, sheet: str | None = None) -> list[Table]:
    """Those of the named sheet, or of every sheet that is not hidden."""
    return _tables(read_bytes(path), path, sheet)


def hidden_sheets(path: Path) -> list[str]:
    raw = read_bytes(path)
    sheets = _workbook(raw, path) if raw.startswith(_ZIP) else []
    return [str(sheet.origin.sheet) for sheet in sheets if sheet.hidden]


# Several keys of stock.yaml often name one file. The caches go by content, so cannot be stale.
_workbook = lru_cache(maxsize=2)(read_xlsx)


@lru_cache(maxsize=8)
def _tables(raw: bytes, path: Path, name: str | None) -> list[Table]:
    if raw.startswith(_OLD_OR_LOCKED_EXCEL):
        raise InputError(
            f"{path}: is an old xls workbook or has a password. Save it as xlsx, without one."
        )
    if raw.startswith(_ZIP):
        sheets = _chosen_sheets(_workbook(raw, path), path, name)
    elif name is not None:
        raise InputError(f"{path}: is not a workbook. Remove 'sheet' from stock.yaml.")
    elif is_lowestoft(text := decode(raw, path)):
        return read_lowestoft(text, path)
    else:
        sheets = [read_delimited(text, path)]
    blocks = [
        table for sheet in sheets for block in find_blocks(sheet) for table in tables_in(block)
    ]
    if len(blocks) > limits.TABLES:
        raise InputError(
            f"{path}: has more than the limit of {limits.TABLES} tables. Copy those that are "
            "needed to a new file."
        )
    return join_wrapped(blocks)


def _chosen_sheets(sheets: list[Sheet], path: Path, name: str | None) -> list[Sheet]:
    if name is None:
        return [sheet for sheet in sheets if not sheet.hidden]
    names = [str(sheet.origin.sheet) for sheet in sheets]
    found = [sheet for sheet in sheets if sheet.origin.sheet == name]
    found = found or [sheet for sheet in sheets if plain(str(sheet.origin.sheet)) == plain(name)]
    if len(found) != 1:
        raise InputError(f"{path}: has no sheet '{name}'. {suggest(name, names)}")
    return found


def choose_table(path: Path, sheet: str | None = None, wanted: int | str | None = None) -> Table:
    """By position or by words of its title. A file with one table needs neither."""
    seen = [table for table in find_tables(path, sheet) if table.labels]
    tables = [table for table in seen if table.by]
    if not tables:
        if seen:
            read_label(seen[0].labels[0], "year")
        raise InputError(f"{path}: needs a header row, and rows of values by year or by age.")
    found = _matching(tables, wanted)
    if len(found) != 1:
        listed = "; ".join(f"{i}: {table.description}" for i, table in enumerate(tables, 1))
        count = f"has {len(found) or 'no'} tables" + (f" that match '{wanted}'" if wanted else "")
        raise InputError(
            f"{path}: {count}. Choose one with 'table' in stock.yaml, by its number or words of "
            f"its title: {listed}."
        )
    if found[0].fault:
        raise found[0].fault
    if not found[0].header:
        raise InputError(f"{found[0].origin}: needs a column of values, with a heading.")
    return found[0]


def _matching(tables: list[Table], wanted: int | str | None) -> list[Table]:
    if wanted is None:
        return tables
    if isinstance(wanted, int):
        return tables[wanted - 1 : wanted]
    words = plain(wanted).lower()
    found = [t for t in tables if any(words in plain(line).lower() for line in t.titles)]
    return [t for t in found if subject_of(t.title) == subject_of(wanted)] or found
