"""The sheets of an Excel workbook."""

import io
import zlib
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile, ZipFile

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from reporting.errors import InputError
from reporting.inputs import limits
from reporting.inputs.sheets.cell import Cell, Origin, Row, Sheet, check_cell_count
from reporting.inputs.sheets.xlsx_marks import Marks, read_marks

_DAMAGE = (BadZipFile, CalamineError, ParseError, zlib.error, EOFError, OSError)
_MALFORMED = (LookupError, ValueError, RuntimeError, StopIteration)


def read_xlsx(raw: bytes, path: Path) -> list[Sheet]:
    try:
        with ZipFile(io.BytesIO(raw)) as archive:
            _check_size(archive, path)
            marks = read_marks(archive, path)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(raw))
        sheets = []
        for entry in workbook.sheets_metadata:
            if entry.typ == SheetTypeEnum.WorkSheet:
                origin = Origin(path, entry.name)
                rows = _rows(workbook.get_sheet_by_name(entry.name), origin, marks[entry.name])
                sheets.append(Sheet(origin, rows, entry.visible != SheetVisibleEnum.Visible))
        return sheets
    except (*_DAMAGE, *_MALFORMED):
        raise InputError(
            f"{path}: is not a readable xlsx workbook. Open it in Excel and save it as xlsx."
        ) from None


def _check_size(archive: ZipFile, path: Path) -> None:
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        raise InputError(
            f"{path}: unpacks to more than the limit of {limits.UNPACKED_BYTES // 10**6} MB. "
            "Copy the tables that are needed to a new workbook."
        )
    # A part that is longer than it claims fails its checksum here, before calamine unpacks it.
    if archive.testzip() or "xl/workbook.xml" not in archive.namelist():
        raise BadZipFile


def _rows(sheet: CalamineSheet, origin: Origin, marks: Marks) -> list[Row]:
    stored = sheet.to_python(skip_empty_area=False)
    height = max([len(stored), *(row for row, _ in marks.texts)])
    width = max([0, *map(len, stored), *(column + 1 for _, column in marks.texts)])
    stored += [[] for _ in range(height - len(stored))]
    rows = [
        [
            _cell(values[column] if column < len(values) else "", origin, number, column, marks)
            for column in range(width)
        ]
        for number, values in enumerate(stored, 1)
    ]
    merged = 0
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        for row in rows[top : bottom + 1]:
            covered = [cell for cell in row[left : right + 1] if cell is not rows[top][left]]
            check_cell_count(merged := merged + len(covered), origin)
            for cell in covered:
                row[cell.column] = Cell(
                    "", origin, cell.row, cell.column, merged_into=rows[top][left]
                )
    return rows


def _cell(stored: object, origin: Origin, row: int, column: int, marks: Marks) -> Cell:
    place = (row, column)
    text = marks.texts.get(place, str(stored)).strip()
    cell = Cell(text, origin, row, column, problem=marks.problems.get(place))
    if isinstance(stored, str | bool) or place in marks.texts:
        return cell
    if not isinstance(stored, int | float):
        problem = f"holds the date or time {text}. Format the cell as a number and type it again."
        return replace(cell, problem=problem)
    if place in marks.percentages:
        return replace(cell, text=f"{stored * 100:.15g}%", value=float(f"{stored * 100:.15g}"))
    return Cell(text.removesuffix(".0"), origin, row, column, "", float(stored), cell.problem)
