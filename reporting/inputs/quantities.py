"""A table's cells as checked numbers, in the file's own unit."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import pandas as pd

from reporting.errors import InputError, note
from reporting.inputs.sheets.cell import Cell, Row
from reporting.inputs.sheets.labels import read_label, read_labels
from reporting.inputs.sheets.numbers import Mark, Notation, is_percentage
from reporting.inputs.sheets.stated_units import Dimension, Unit
from reporting.inputs.sheets.table import Table, units_of


@dataclass(frozen=True)
class Allowed:
    """The values that a quantity can take. `whole` is what 100% means, if it can be one."""

    what: str
    test: Callable[[float], bool]
    rule: str
    blank: bool = False
    whole: float | None = None

    def read(self, cell: Cell, notation: Notation, in_percent: bool = False) -> float:
        try:
            return self._checked(cell, notation, in_percent)
        except InputError as error:
            _note_cell(cell, error)
        return math.nan

    def _checked(self, cell: Cell, notation: Notation, in_percent: bool) -> float:
        value = notation.read(cell)
        if is_percentage(cell) and self.whole is None:
            raise cell.fault(f"the {self.what} cannot be a percentage ({cell.text}). Correct it.")
        if self.whole and (in_percent or is_percentage(cell)):
            value /= 100 / self.whole
        if math.isnan(value):
            if not self.blank:
                raise cell.fault(f"the {self.what} is missing. Fill it in.")
        elif not self.test(value):
            raise cell.fault(f"the {self.what} is {cell.text}, but must be {self.rule}.")
        return value


def _note_cell(cell: Cell, error: InputError) -> None:
    # One column can be read as two quantities, which would word its fault in two ways.
    note(error, subject=str(cell.fault("")), table=str(cell.origin))


CATCH = Allowed("catch", lambda x: x >= 0, "zero or more")
INDEX = Allowed("index", lambda x: x > 0, "above zero. Leave a year without one blank", blank=True)
AMOUNT = Allowed("value", lambda x: x >= 0, "zero or more", blank=True)
WEIGHT = Allowed("weight", lambda x: x > 0, "above zero")
MATURITY = Allowed("maturity", lambda x: 0 <= x <= 1, "a share from 0 to 1", whole=1)
NATURAL_MORTALITY = Allowed("natural mortality", lambda x: 0 < x <= 5, "above 0, up to 5")


@dataclass(frozen=True)
class Quantity:
    """A whole table by age and year, or one column of any table."""

    table: Table
    column: str | None = None
    decimal: Mark | None = None

    @property
    def _is_whole_table(self) -> bool:
        return self.column is None and self.table.has_ages_across

    def units(self, dimension: Dimension) -> list[Unit]:
        """What its heading states, or else the nearest title. These may be of another dimension."""
        table = self.table
        if self._is_whole_table:
            headings = table.labels + table.transposed().labels
            own = [unit for cell in headings for unit in units_of(cell)]
        elif table.has_ages_across:
            own = []
        else:
            own = units_of(table.header[table.position(self.column)])
        lines = [list(dict.fromkeys(own))] if own else table.stated_units()
        for units in lines:
            if fitting := [unit for unit in units if unit.dimension == dimension]:
                return fitting
        # A title over several quantities need not speak of this one.
        alone = own or self._is_whole_table or len(table.header) == 1
        return lines[0] if lines and alone else []

    def by_year(self, allowed: Allowed, *, gaps: bool) -> pd.Series:
        table = self.table
        if table.by != "year":
            read_label(table.labels[0], "year")
        values = self._read(table.column(table.position(self.column)), allowed)
        years = read_labels(table.labels, "year", gaps=gaps)
        return pd.Series(values, index=years, dtype=float).sort_index()

    def years(self) -> list[int]:
        """None for a table that holds for all years."""
        table = self.table
        if table.age_column is None and table.by == "year":
            return read_labels(table.labels, "year", gaps=True)
        table = self.ages_down()
        if self._holds_for_all_years(table):
            return []
        return read_labels(table.header, "year")

    def _holds_for_all_years(self, ages_down: Table) -> bool:
        one_column = self.column is not None and self.table.age_column is None
        return one_column or len(ages_down.header) == 1 or self.table.by == "age"

    def ages_down(self) -> Table:
        table = self.table
        if table.age_column is not None:
            return table.widened(table.position(self.column)).transposed()
        return table.transposed() if table.by == "year" else table

    def by_age_and_year(
        self,
        allowed: Allowed,
        years: Sequence[int] = (),
        absent: Callable[[int, int], bool] = lambda year, age: False,
        ignore: bool = False,
    ) -> pd.DataFrame:
        """Years in rows and ages in columns. A single column of values holds for all `years`.

        A cell that is `absent` is NaN, and must be blank or zero unless it is to be `ignore`d.
        """
        table = self.ages_down()
        ages = read_labels(table.labels, "age")
        if not ages:
            raise InputError(f"{table.origin}: needs values by age.")
        if self._holds_for_all_years(table):
            column = self.column if self.table.age_column is None else None
            values = self._read(table.column(table.position(column)), allowed)
            frame = pd.DataFrame([values] * len(years), index=years, columns=ages, dtype=float)
            return frame.sort_index().sort_index(axis="columns")
        found = read_labels(table.header, "year")
        notation = self._notation([cell for row in table.rows for cell in row])
        in_percent = self._in_percent(allowed)

        def read(cell: Cell, year: int, age: int) -> float:
            if not absent(year, age):
                return allowed.read(cell, notation, in_percent)
            if not ignore and notation.read(cell) > 0:
                fault = f"age {age} is beyond data.plus_group in {year}. Leave it blank."
                _note_cell(cell, cell.fault(fault))
            return math.nan

        rows = [
            [read(cell, year, age) for cell, year in zip(row, found, strict=True)]
            for row, age in zip(table.rows, ages, strict=True)
        ]
        frame = pd.DataFrame(rows, index=ages, columns=found, dtype=float).T
        self._check_percentages(frame.max(axis=None), table.rows[-1][0], allowed)
        return frame.sort_index().sort_index(axis="columns")

    def _read(self, cells: Row, allowed: Allowed) -> list[float]:
        notation, in_percent = self._notation(cells), self._in_percent(allowed)
        values = [allowed.read(cell, notation, in_percent) for cell in cells]
        self._check_percentages(max(values), cells[-1], allowed)
        return values

    def _notation(self, cells: Row) -> Notation:
        return Notation.of(cells, self.table.marks, self.decimal)

    def _in_percent(self, allowed: Allowed) -> bool:
        return allowed.whole == 1 and any(u.dimension == "percent" for u in self.units("percent"))

    def _check_percentages(self, highest: float, cell: Cell, allowed: Allowed) -> None:
        if self._in_percent(allowed) and highest <= 0.01:
            raise cell.fault(
                f"the {allowed.what} is headed %, but is never above 1. Remove the % from the "
                "heading, or write percentages."
            )
