"""The data of a surplus production model: catch in weight, and indices."""

from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from reporting.errors import InputError, attempt, attempt_with_gaps, needs, note, recoverable
from reporting.inputs.fishery import read_fishery
from reporting.inputs.indices import read_indices
from reporting.inputs.quantities import Allowed
from reporting.inputs.series import DataFile
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.spict import (
    ProductionCatch,
    ProductionData,
    ProductionIndex,
    SurvivingBiomass,
)
from reporting.inputs.units import FACTORS

_CATCH = Allowed(
    "catch",
    lambda x: x > 0,
    "above zero, as the model takes its logarithm. For none, give a small amount",
    blank=True,
)


@dataclass(frozen=True)
class CatchAndIndices:
    """`catch` is tonnes, with years in rows and one column, or four for quarters."""

    catch: pd.DataFrame
    indices: dict[str, pd.DataFrame]
    fishery: dict[str, pd.DataFrame] = field(default_factory=dict)

    @property
    def total_catch(self) -> pd.Series:
        return self.catch.sum(axis="columns")

    @property
    def span(self) -> Years:
        return Years(int(self.catch.index[0]), int(self.catch.index[-1]))

    def until(self, year: int) -> "CatchAndIndices":
        indices = {name: table.loc[:year] for name, table in self.indices.items()}
        return replace(self, catch=self.catch.loc[:year], indices=indices)


def read_production_data(folder: Path, settings: ProductionData) -> CatchAndIndices:
    """Inside `noting_faults`, each field that has or rests on a fault is `UNUSABLE`."""
    catch = attempt(lambda: _read_catch(folder, settings.catch))
    indices = attempt_with_gaps(lambda: read_indices(folder, settings.indices))[0]
    with recoverable():
        for name, index in settings.indices.items():
            indices[name] = attempt(partial(_as_fitted, folder, name, index, indices[name], catch))
    return CatchAndIndices(catch, indices, attempt(lambda: read_fishery(folder, settings)))


def _read_catch(folder: Path, source: ProductionCatch) -> pd.DataFrame:
    file = DataFile.open(folder, "data.catch", source)
    columns: list[str | None] = [*(source.quarters or [])] or [source.column]
    series = [file.converted_column(name, _CATCH, gaps=False) for name in columns]
    needs(*series)
    catch = pd.concat(series, axis="columns")
    # Earlier years may be blank where only some fleets were recorded.
    catch = catch.loc[catch.notna().all(axis="columns").idxmax() :]
    for year in catch.index[catch.isna().any(axis="columns")]:
        fault = f"{file.origin}: the catch of {year} is missing. Fill it in."
        note(InputError(fault), table=str(file.origin))
    return catch


def _as_fitted(
    folder: Path, name: str, index: ProductionIndex, table: pd.DataFrame, catch: pd.DataFrame
) -> pd.DataFrame:
    if not index.from_vpa:
        return table
    key = f"data.indices.{name}"
    DataFile.open(folder, key, index).checked_factor(
        index.column, "mass", index.from_vpa.unit, f"{key}.from_vpa.unit"
    )
    left = surviving_biomass(table["observed"].dropna(), catch.sum(axis="columns"), index.from_vpa)
    if len(years := left.index[~(left > 0)]):
        raise InputError(
            f"{folder / 'data' / index.file}, year {years[0] - 1}: needs a catch in that year, and "
            f"a biomass that exceeds it. Check {key}.from_vpa."
        )
    return left.to_frame("observed")


def surviving_biomass(
    biomass: pd.Series, catch: pd.Series, settings: SurvivingBiomass
) -> pd.Series:
    """What is left of a cohort analysis's biomass at the start of the next year, before growth."""
    half_year = np.exp(-settings.natural_mortality / 2)
    tonnes = biomass * settings.multiplier * FACTORS[settings.unit]
    left = (tonnes * half_year - catch.reindex(biomass.index)) * half_year
    return left.set_axis(biomass.index + 1)
