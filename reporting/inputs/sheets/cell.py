"""Cells that know where they are."""

from dataclasses import dataclass
from pathlib import Path

from reporting.errors import InputError
from reporting.inputs import limits


@dataclass(frozen=True)
class Origin:
    """A text file and its separator, or one sheet of a workbook."""

    path: Path
    sheet: str | None = None
    separator: str | None = None

    def __str__(self) -> str:
        return str(self.path) if self.sheet is None else f"{self.path}, sheet '{self.sheet}'"


@dataclass(frozen=True, slots=True)
class Cell:
    """`row` counts from 1 and `column` from 0."""

    text: str
    origin: Origin
    row: int
    column: int
    heading: str = ""
    # What a workbook stores as a number, which no separator can make ambiguous.
    value: float | None = None
    # Why the cell cannot be used. It matters only if the cell is.
    problem: str | None = None
    merged_into: "Cell | None" = None
    # The lines of a heading that takes several rows.
    parts: tuple[str, ...] = ()

    @property
    def address(self) -> str:
        return address(self.row, self.column)

    @property
    def shown(self) -> "Cell":
        """The cell whose text is seen at this place."""
        return self.merged_into or self

    def fault(self, problem: str) -> InputError:
        place = f"row {self.row}" if self.origin.sheet is None else f"cell {self.address}"
        column = f", column '{self.heading}'" if self.heading else ""
        return InputError(f"{self.origin}, {place}{column}: {' '.join(problem.splitlines())}")


Row = list[Cell]


@dataclass(frozen=True)
class Sheet:
    """Rows of a text file keep the length that they were written with."""

    origin: Origin
    rows: list[Row]
    hidden: bool = False


def address(row: int, column: int) -> str:
    letters, rest = "", column + 1
    while rest:
        rest, letter = divmod(rest - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"


def cell_at(row: Row, column: int) -> Cell:
    return row[column] if column < len(row) else Cell("", row[0].origin, row[0].row, column)


def filled(row: Row) -> Row:
    return [cell for cell in row if cell.text]


def check_cell_count(count: int, where: object) -> None:
    if count > limits.CELLS:
        raise InputError(
            f"{where}: spans more than the limit of {limits.CELLS:,} cells. "
            "Copy the tables that are needed to a new file."
        )
