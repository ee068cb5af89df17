"""Tables by year or by age, checked cell by cell."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import pandas as pd

from reporting.errors import InputError
from reporting.inputs.grid import Cell, Grid, read_grid
from reporting.inputs.settings.fields import CountSource, MassSource, Source
from reporting.inputs.stock_file import place_of
from reporting.inputs.text import file_within
from reporting.inputs.units import FACTORS, unit_in_header


@dataclass(frozen=True)
class Allowed:
    """The values that a quantity can take."""

    what: str
    test: Callable[[float], bool]
    rule: str
    blank: bool = False

    def read(self, cell: Cell) -> float:
        value = cell.number()
        if math.isnan(value):
            if not self.blank:
                raise cell.fault(f"the {self.what} is missing. Fill it in.")
        elif not self.test(value):
            raise cell.fault(f"the {self.what} is {cell.text}, but must be {self.rule}.")
        return value


CATCH = Allowed("catch", lambda x: x >= 0, "zero or more")
INDEX = Allowed("index", lambda x: x > 0, "above zero. Leave a year without one blank", blank=True)
AMOUNT = Allowed("value", lambda x: x >= 0, "zero or more", blank=True)


@dataclass(frozen=True)
class DataFile:
    """The table that one key of stock.yaml points to."""

    grid: Grid
    source: Source
    factor: float

    @classmethod
    def open(cls, folder: Path, key: str, source: Source) -> "DataFile":
        grid = read_grid(file_within(folder / "data", source.file, f"stock.yaml, {key}.file"))
        if not isinstance(source, MassSource | CountSource):
            return cls(grid, source, 1.0)
        heading = source.column or grid.header[-1].text
        implied = unit_in_header(heading)
        if implied not in (None, source.unit):
            raise InputError(
                f"{place_of(folder, f'{key}.unit')}: is '{source.unit}', but the column "
                f"'{heading}' of {grid.path} says '{implied}'. Correct the unit or the heading."
            )
        return cls(grid, source, FACTORS[source.unit])

    def by_year(self, allowed: Allowed, *, gaps: bool = False) -> pd.Series:
        """The source's column, in tonnes or individuals."""
        return self.other_column(self.source.column, allowed, gaps=gaps) * self.factor

    def other_column(self, name: str | None, allowed: Allowed, *, gaps: bool = True) -> pd.Series:
        """Years may run down the file or across it."""
        across = all(re.fullmatch(_LABELS["year"][0], cell.plain) for cell in self.grid.header[1:])
        grid = self.grid.transposed() if across else self.grid
        values = [allowed.read(cell) for cell in grid.column(name)]
        return pd.Series(
            values, index=_labels(grid.labels, "year", gaps=gaps), dtype=float
        ).sort_index()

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
        ages = _labels(self.grid.labels, "age")

        def read(cell: Cell, year: int, age: int) -> float:
            if not absent(year, age):
                return allowed.read(cell)
            if not ignore and cell.number() > 0:
                raise cell.fault(f"age {age} is beyond data.plus_group in {year}. Leave it blank.")
            return math.nan

        if self.source.column is not None or len(self.grid.header) == 2:
            values = [allowed.read(cell) for cell in self.grid.column(self.source.column)]
            table = pd.DataFrame([values] * len(years), index=years, columns=ages, dtype=float)
        else:
            found = _labels(self.grid.header[1:], "year")
            rows = [
                [read(cell, year, age) for cell, year in zip(row[1:], found, strict=True)]
                for row, age in zip(self.grid.rows, ages, strict=True)
            ]
            table = pd.DataFrame(rows, index=ages, columns=found, dtype=float).T
        return table.sort_index().sort_index(axis="columns") * self.factor


_LABELS = {
    "year": (r"((?:1[89]|2\d)\d\d)", "2021"),
    "age": (r"(\d{1,3})\+?", "3, or 7+ for the oldest"),
}


def _labels(cells: list[Cell], kind: str, *, gaps: bool = False) -> list[int]:
    pattern, example = _LABELS[kind]
    seen: dict[int, Cell] = {}
    for cell in cells:
        found = re.fullmatch(pattern, cell.plain, re.ASCII)
        if not found:
            raise cell.fault(
                f"expected the {kind} here, written like {example}, not '{cell.text}'."
            )
        if int(found[1]) in seen:
            raise cell.fault(f"{kind} {found[1]} appears twice. Keep one.")
        seen[int(found[1])] = cell
    for before, after in pairwise(sorted(seen)):
        if seen[before].plain.endswith("+"):
            raise seen[before].fault("only the oldest age can be a plus group.")
        if after > before + 1 and not gaps:
            raise seen[after].fault(
                f"{kind} {before + 1} is missing between {before} and {after}. Add it."
            )
    return list(seen)
