"""The data of an age-structured stock, read and checked against each other."""

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
import pandas as pd

from reporting.errors import InputError
from reporting.inputs.fishery import read_fishery
from reporting.inputs.indices import read_indices
from reporting.inputs.series import AMOUNT, CATCH, Allowed, DataFile
from reporting.inputs.settings.age_structured import AgeData, Releases
from reporting.inputs.settings.fields import Years
from reporting.inputs.stock_file import place_of
from reporting.numerics.arrays import Floats, Ints

_BIOLOGY = {
    "weight": Allowed("weight", lambda x: x > 0, "above zero"),
    "maturity": Allowed("maturity", lambda x: 0 <= x <= 1, "a share from 0 to 1"),
    "natural_mortality": Allowed("natural mortality", lambda x: 0 < x <= 5, "above 0, up to 5"),
}
_CONTRIBUTION = Allowed("contribution", lambda x: 0 <= x < 100, "from 0 to under 100", blank=True)
_HEAVIEST_FISH = 1.0  # tonnes; anything heavier is a unit mistake


@dataclass(frozen=True)
class CatchAtAge:
    """Arrays are years by ages, in individuals and tonnes. The oldest age is a plus group."""

    years: Ints
    ages: Ints
    catch: Floats
    weight: Floats
    maturity: Floats
    natural_mortality: Floats
    total_catch: pd.Series
    indices: dict[str, pd.DataFrame]
    releases: pd.DataFrame | None = None
    zero_catches: tuple[tuple[int, int], ...] = ()
    fishery: dict[str, pd.DataFrame] = field(default_factory=dict)

    @property
    def span(self) -> Years:
        return Years(int(self.years[0]), int(self.years[-1]))

    @property
    def catch_discrepancy(self) -> pd.Series:
        """Catch at age times weight, over the total catch, less one."""
        summed = (self.catch * self.weight).sum(axis=1)
        return summed / self.total_catch.loc[self.years] - 1

    def until(self, year: int) -> "CatchAtAge":
        """The data as they stood when `year` was the last."""
        keep = self.years <= year
        return replace(
            self,
            years=self.years[keep],
            catch=self.catch[keep],
            weight=self.weight[keep],
            maturity=self.maturity[keep],
            natural_mortality=self.natural_mortality[keep],
            total_catch=self.total_catch.loc[:year],
            indices={name: table.loc[:year] for name, table in self.indices.items()},
        )


def read_age_data(folder: Path, settings: AgeData) -> CatchAtAge:
    file = DataFile.open(folder, "data.catch_at_age", settings.catch_at_age)
    catch = file.by_age_and_year(CATCH)
    if len(catch.columns) < 3 or len(catch) < 5:
        raise InputError(
            f"{file.grid.path}: needs at least three ages in rows and five years in columns."
        )
    biology = {key: _read_biology(folder, key, settings, catch) for key in _BIOLOGY}
    years, ages = catch.index.to_numpy(), catch.columns.to_numpy()
    counts = catch.to_numpy()
    zeros = tuple((int(years[y]), int(ages[a])) for y, a in np.argwhere(counts == 0))
    counts = np.where(counts == 0, settings.zero_catch * file.factor, counts)
    summed = pd.Series((counts * biology["weight"]).sum(axis=1), index=years)
    data = CatchAtAge(
        years=years,
        ages=ages,
        catch=counts,
        weight=biology["weight"],
        maturity=biology["maturity"],
        natural_mortality=biology["natural_mortality"],
        total_catch=_read_total_catch(folder, settings, summed),
        indices=read_indices(folder, settings.indices),
        releases=_read_releases(folder, settings.releases, catch) if settings.releases else None,
        zero_catches=zeros,
        fishery=read_fishery(folder, settings),
    )
    _check_biology(folder, settings, data)
    _check_total_catch(folder, settings, data)
    return data


def _read_biology(folder: Path, key: str, settings: AgeData, catch: pd.DataFrame) -> Floats:
    file = DataFile.open(folder, f"data.{key}", getattr(settings, key))
    table = file.by_age_and_year(_BIOLOGY[key], list(catch.index))
    other = settings.catch_at_age.file
    if list(table.columns) != list(catch.columns):
        raise InputError(
            f"{file.grid.path}: has ages {table.columns[0]} to {table.columns[-1]}, but {other} "
            f"has ages {catch.columns[0]} to {catch.columns[-1]}. Give both the same ages."
        )
    _require_years(file, table.index, catch.index, other)
    return table.loc[catch.index].to_numpy()


def _require_years(file: DataFile, found: pd.Index, needed: pd.Index, other: str) -> None:
    if len(missing := needed.difference(found)):
        raise InputError(
            f"{file.grid.path}: year {missing[0]} is missing, but {other} has it. Add it."
        )


def _read_total_catch(folder: Path, settings: AgeData, summed: pd.Series) -> pd.Series:
    if settings.catch is None:
        return summed
    file = DataFile.open(folder, "data.catch", settings.catch)
    total = file.by_year(CATCH)
    other = settings.catch_at_age.file
    _require_years(file, total.index, summed.index, other)
    if total.index[-1] > summed.index[-1]:
        raise InputError(
            f"{folder / 'data' / other}: year {summed.index[-1] + 1} is missing, but "
            f"{settings.catch.file} has it. End both files in the same year."
        )
    return total


def _read_releases(folder: Path, settings: Releases, catch: pd.DataFrame) -> pd.DataFrame:
    """By year of release: `released`, and `contribution` to the recruits of that year class."""
    file = DataFile.open(folder, "data.releases", settings)
    released = file.by_year(AMOUNT)
    observed = file.other_column(settings.contribution_pct, _CONTRIBUTION) / 100
    year_classes = catch.index - catch.columns[0]
    table = pd.DataFrame({"released": released, "observed": observed})
    table = table.reindex(table.index.union(year_classes))
    table["contribution"] = table["observed"]
    for year in year_classes[table.loc[year_classes, "observed"].isna()]:
        if year < released.index[0] or released.get(year) == 0:
            table.loc[year, "contribution"] = 0.0
        elif settings.assumed_contribution_pct is not None and year in released.index:
            table.loc[year, "contribution"] = settings.assumed_contribution_pct / 100
        else:
            raise InputError(
                f"{file.grid.path}: has no contribution for the fish released in {year}. Add it, "
                "or keep a row for that year and set data.releases.assumed_contribution_pct."
            )
    return table


def _check_biology(folder: Path, settings: AgeData, data: CatchAtAge) -> None:
    if data.weight.max() > _HEAVIEST_FISH:
        raise InputError(
            f"{place_of(folder, 'data.weight.unit')}: in '{settings.weight.unit}', one fish would "
            f"weigh {data.weight.max():,.1f} t. Correct the unit."
        )
    path = folder / "data" / settings.maturity.file
    if not data.maturity.any(axis=1).all():
        raise InputError(f"{path}: no age is mature. Give maturity as a share from 0 to 1.")
    if data.ages[0] == 0 and data.maturity[:, 0].any():
        raise InputError(f"{path}: recruits of age 0 cannot be their own parents. Set age 0 to 0.")


def _check_total_catch(folder: Path, settings: AgeData, data: CatchAtAge) -> None:
    if settings.catch is None:
        return
    discrepancy = data.catch_discrepancy
    apart = discrepancy.abs() > settings.catch_tolerance
    if not apart.any():
        return
    year = discrepancy.abs().idxmax()
    summed = (data.catch * data.weight).sum(axis=1)[year - data.years[0]]
    if apart.mean() > 0.5:
        fix = (
            f"Most years differ, so check the units in stock.yaml: data.catch_at_age is in "
            f"'{settings.catch_at_age.unit}', data.weight in '{settings.weight.unit}' and "
            f"data.catch in '{settings.catch.unit}'."
        )
    else:
        fix = "Check that year in both files, or raise data.catch_tolerance in stock.yaml."
    raise InputError(
        f"{folder / 'data' / settings.catch_at_age.file}, year {year}: catch at age times weight "
        f"is {summed:,.0f} t, but {settings.catch.file} gives {data.total_catch[year]:,.0f} t. "
        + fix
    )
