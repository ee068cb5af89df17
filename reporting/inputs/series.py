"""The table that a key of stock.yaml points to, in tonnes and individuals."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd

from reporting.errors import InputError, attempt, attempt_with_gaps, recoverable
from reporting.inputs.quantities import Allowed, Quantity
from reporting.inputs.settings.fields import CountSource, MassSource, Source
from reporting.inputs.sheets.cell import Origin
from reporting.inputs.sheets.finding import choose_table
from reporting.inputs.sheets.stated_units import Dimension
from reporting.inputs.stock_file import place_of
from reporting.inputs.text import file_within
from reporting.inputs.units import FACTORS


@dataclass(frozen=True)
class DataFile:
    """Inside `noting_faults`, a series or table with any fault comes back `UNUSABLE`."""

    folder: Path
    key: str
    source: Source
    quantity: Quantity

    @classmethod
    def open(cls, folder: Path, key: str, source: Source) -> "DataFile":
        path = file_within(folder / "data", source.file, f"stock.yaml, {key}.file")
        table = choose_table(path, source.sheet, source.table)
        return cls(folder, key, source, Quantity(table, source.column, source.decimal))

    @property
    def origin(self) -> Origin:
        return self.quantity.table.origin

    @property
    def factor(self) -> float:
        """From the unit of the source's column to tonnes or individuals."""
        return self.factor_of(self.source.column)

    def factor_of(self, column: str | None) -> float:
        if not isinstance(self.source, MassSource | CountSource):
            return 1.0
        dimension: Dimension = "mass" if isinstance(self.source, MassSource) else "count"
        with recoverable():
            return self.checked_factor(column, dimension, self.source.unit, f"{self.key}.unit")
        return math.nan  # so that the cells are checked all the same

    def checked_factor(
        self, column: str | None, dimension: Dimension, given: str | None, key: str
    ) -> float:
        """Of the unit `given` at `key` in stock.yaml, or stated in the file. They must agree."""
        stated = replace(self.quantity, column=column).units(dimension)
        factors = [unit.factor for unit in stated if unit.dimension == dimension]
        if given is None and len(factors) == 1:
            return factors[0]
        agrees = given and any(math.isclose(FACTORS[given], factor) for factor in factors)
        # Several units over one table by age and year cannot all be right.
        mixed = len(factors) > 1 and self.quantity.table.has_ages_across
        if given and (not stated or (agrees and not mixed)):
            return FACTORS[given]
        part = f"the column '{column}' of " if column else "the heading in "
        says = " and ".join(f"'{unit.text}'" for unit in stated) or "none"
        raise InputError(
            f"{place_of(self.folder, key)}: is {repr(given) if given else 'missing'}, "
            f"{'but' if given else 'and'} {part}{self.origin} says {says}. "
            f"{'Correct the unit or the heading' if given else f'Give one unit of {dimension}'}."
        )

    def by_year(self, allowed: Allowed, *, gaps: bool = False) -> pd.Series:
        """The source's column, in tonnes or individuals."""
        return self.converted_column(self.source.column, allowed, gaps=gaps)

    def converted_column(self, name: str | None, allowed: Allowed, *, gaps: bool) -> pd.Series:
        """A column of the same kind as the source's, in tonnes or individuals."""
        values = self.raw_column(name, allowed, gaps=gaps)
        factor = attempt(lambda: self.factor_of(name))
        return attempt(lambda: values * float(factor))

    def raw_column(self, name: str | None, allowed: Allowed, *, gaps: bool = True) -> pd.Series:
        return attempt(lambda: replace(self.quantity, column=name).by_year(allowed, gaps=gaps))

    def by_age_and_year(self, allowed: Allowed, years: Sequence[int] = ()) -> pd.DataFrame:
        return self.shape_and_values(allowed, years)[1]

    def shape_and_values(
        self,
        allowed: Allowed,
        years: Sequence[int] = (),
        absent: Callable[[int, int], bool] = lambda year, age: False,
        ignore: bool = False,
    ) -> tuple[pd.DataFrame, pd.DataFrame]:
        """`by_age_and_year` twice. The first keeps its years and ages despite faulty cells."""
        return attempt_with_gaps(
            lambda: self.factor * self.quantity.by_age_and_year(allowed, years, absent, ignore)
        )
