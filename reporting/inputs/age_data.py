"""The data of an age-structured stock, read and checked against each other."""

from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
import pandas as pd

from reporting.errors import InputError, recoverable
from reporting.inputs.fishery import read_fishery
from reporting.inputs.indices import read_indices
from reporting.inputs.quantities import CATCH, MATURITY, NATURAL_MORTALITY, WEIGHT
from reporting.inputs.releases import read_releases
from reporting.inputs.series import DataFile
from reporting.inputs.settings.age_structured import AgeData
from reporting.inputs.settings.fields import Years
from reporting.inputs.stock_file import place_of
from reporting.numerics.arrays import Bools, Floats, Ints

BIOLOGY = {
    "weight": WEIGHT,
    "catch_weight": WEIGHT,
    "maturity": MATURITY,
    "natural_mortality": NATURAL_MORTALITY,
}
_HEAVIEST_FISH = 1.0  # tonnes; anything heavier is a unit mistake


@dataclass(frozen=True)
class CatchAtAge:
    """Arrays are years by ages, in individuals and tonnes.

    In each year the oldest age with a catch is a plus group. Any ages beyond it have no catch, and
    repeat its biology.
    """

    years: Ints
    ages: Ints
    catch: Floats
    weight: Floats
    catch_weight: Floats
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
    def present(self) -> Bools:
        return self.catch > 0

    @property
    def summed_catch(self) -> pd.Series:
        return pd.Series((self.catch * self.catch_weight).sum(axis=1), index=self.years)

    @property
    def catch_discrepancy(self) -> pd.Series:
        """Catch at age times weight, over the total catch, less one."""
        return self.summed_catch / self.total_catch.loc[self.years] - 1

    def until(self, year: int) -> "CatchAtAge":
        """Without later catches. A model takes only those index years that its catches reach."""
        keep = self.years <= year
        tables = {name: getattr(self, name)[keep] for name in ("catch", *BIOLOGY)}
        return replace(
            self, years=self.years[keep], total_catch=self.total_catch.loc[:year], **tables
        )


def read_age_data(folder: Path, settings: AgeData) -> CatchAtAge:
    file = DataFile.open(folder, "data.catch_at_age", settings.catch_at_age)
    catch = file.by_age_and_year(CATCH, absent=settings.beyond_plus_group)
    if len(catch.columns) < 3 or len(catch) < 5:
        raise InputError(f"{file.origin}: needs at least three ages and five years.")
    _check_plus_group(folder, settings, catch)
    biology = {key: _read_biology(folder, key, settings, catch) for key in BIOLOGY}
    years, ages = catch.index.to_numpy(), catch.columns.to_numpy()
    counts = catch.to_numpy()
    zeros = tuple((int(years[y]), int(ages[a])) for y, a in np.argwhere(counts == 0))
    counts = np.nan_to_num(np.where(counts == 0, settings.zero_catch * file.factor, counts))
    summed = pd.Series((counts * biology["catch_weight"]).sum(axis=1), index=years)
    data = CatchAtAge(
        years=years,
        ages=ages,
        catch=counts,
        weight=biology["weight"],
        catch_weight=biology["catch_weight"],
        maturity=biology["maturity"],
        natural_mortality=biology["natural_mortality"],
        total_catch=_read_total_catch(folder, settings, summed),
        indices=read_indices(folder, settings.indices),
        releases=read_releases(folder, settings.releases, years - ages[0])
        if settings.releases
        else None,
        zero_catches=zeros,
        fishery=read_fishery(folder, settings),
    )
    _check_biology(folder, settings, data)
    _check_total_catch(folder, settings, data)
    return data


def _check_plus_group(folder: Path, settings: AgeData, catch: pd.DataFrame) -> None:
    for age, years in settings.plus_group.items():
        if not catch.columns[1] < age < catch.columns[-1] or not Years(
            catch.index[0], catch.index[-1] - 1
        ).covers(years):
            raise InputError(
                f"{place_of(folder, 'data.plus_group')}: give ages from {catch.columns[2]} to "
                f"{catch.columns[-2]}, and years of the data before {catch.index[-1]}."
            )


def _read_biology(folder: Path, key: str, settings: AgeData, catch: pd.DataFrame) -> Floats:
    file = DataFile.open(folder, f"data.{key}", getattr(settings, key) or settings.weight)
    table = file.by_age_and_year(
        BIOLOGY[key], list(catch.index), settings.beyond_plus_group, ignore=True
    )
    other = settings.catch_at_age.file
    if list(table.columns) != list(catch.columns):
        raise InputError(
            f"{file.origin}: has ages {table.columns[0]} to {table.columns[-1]}, but {other} "
            f"has ages {catch.columns[0]} to {catch.columns[-1]}. Give both the same ages."
        )
    _require_years(file, table.index, catch.index, other)
    return table.loc[catch.index].where(catch.notna()).ffill(axis="columns").to_numpy()


def _require_years(file: DataFile, found: pd.Index, needed: pd.Index, other: str) -> None:
    if len(missing := needed.difference(found)):
        raise InputError(
            f"{file.origin}: year {missing[0]} is missing, but {other} has it. Add it."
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


@recoverable()
def _check_biology(folder: Path, settings: AgeData, data: CatchAtAge) -> None:
    for key in ("weight", "catch_weight"):
        if (heaviest := getattr(data, key).max()) > _HEAVIEST_FISH:
            raise InputError(
                f"{place_of(folder, f'data.{key}.unit')}: in this unit, one fish would weigh "
                f"{heaviest:,.1f} t. Correct the unit."
            )
    if not 1 / 10 < np.median(data.catch_weight / data.weight) < 10:
        raise InputError(
            f"{place_of(folder, 'data.catch_weight.unit')}: the weights in the catch and in the "
            "stock differ more than tenfold. Correct the unit of one."
        )
    path = folder / "data" / settings.maturity.file
    if not data.maturity.any(axis=1).all():
        raise InputError(f"{path}: no age is mature. Give maturity as a share from 0 to 1.")
    if data.ages[0] == 0 and data.maturity[:, 0].any():
        raise InputError(f"{path}: recruits of age 0 cannot be their own parents. Set age 0 to 0.")


@recoverable()
def _check_total_catch(folder: Path, settings: AgeData, data: CatchAtAge) -> None:
    if settings.catch is None:
        return
    discrepancy = data.catch_discrepancy
    apart = discrepancy.abs() > settings.catch_tolerance
    if not apart.any():
        return
    year = discrepancy.abs().idxmax()
    if apart.mean() > 0.5:
        units = ", ".join(
            f"data.{key} is in '{unit}'" if unit else f"data.{key} has the unit of its heading"
            for key in ("catch_at_age", "weight", "catch")
            for unit in [getattr(settings, key).unit]
        )
        fix = f"Most years differ, so check the units in stock.yaml: {units}."
    else:
        fix = "Check that year in both files, or raise data.catch_tolerance in stock.yaml."
    raise InputError(
        f"{folder / 'data' / settings.catch_at_age.file}, year {year}: catch at age times weight "
        f"is {data.summed_catch[year]:,.0f} t, but {settings.catch.file} gives "
        f"{data.total_catch[year]:,.0f} t. {fix}"
    )
