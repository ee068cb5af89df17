"""The data of an age-structured stock, read and checked against each other."""

from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from reporting.errors import (
    UNUSABLE,
    InputError,
    attempt,
    attempt_with_gaps,
    needs,
    note,
    recoverable,
)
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
_CATCH_OR_GAP = replace(CATCH, test=lambda value: True, blank=True)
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
    """Inside `noting_faults`, each field that has or rests on a fault is `UNUSABLE`."""
    shape = catch = file = UNUSABLE
    with recoverable():
        file = DataFile.open(folder, "data.catch_at_age", settings.catch_at_age)
        shape, catch = _read_catch(folder, settings, file)
    biology = {
        key: attempt(partial(_read_biology, folder, key, settings, shape, catch))
        for key in BIOLOGY
        if key != "catch_weight" or settings.catch_weight is not None
    }
    total = attempt(lambda: _read_total_catch(folder, settings, shape))
    years = attempt(lambda: _agreed_years(folder, settings, shape, total))
    ages = attempt(lambda: shape.columns.to_numpy())
    data = CatchAtAge(
        years=years,
        ages=ages,
        catch=attempt(lambda: _counts(catch, settings.zero_catch * file.factor)),
        weight=biology["weight"],
        catch_weight=biology.get("catch_weight", biology["weight"]),
        maturity=biology["maturity"],
        natural_mortality=biology["natural_mortality"],
        total_catch=total,
        indices=attempt_with_gaps(lambda: read_indices(folder, settings.indices))[0],
        releases=attempt(
            lambda: (
                read_releases(folder, settings.releases, attempt(lambda: years - int(ages[0])))
                if settings.releases
                else None
            )
        ),
        zero_catches=attempt(
            lambda: tuple(
                (int(years[y]), int(ages[a])) for y, a in np.argwhere(catch.to_numpy() == 0)
            )
        ),
        fishery=attempt(lambda: read_fishery(folder, settings)),
    )
    return _with_checked_total(folder, settings, _with_checked_biology(folder, settings, data))


def _read_catch(
    folder: Path, settings: AgeData, file: DataFile
) -> tuple[pd.DataFrame, pd.DataFrame]:
    shape, catch = file.shape_and_values(
        _CATCH_OR_GAP if settings.GAPS else CATCH, absent=settings.beyond_plus_group
    )
    if len(shape.columns) < 3 or len(shape) < 5:
        raise InputError(f"{file.origin}: needs at least three ages and five years.")
    _check_plus_group(folder, settings, shape)
    if settings.GAPS:
        end = int(shape.index[-1])
        last = getattr(settings, "last_year", None) or end
        if not end <= last <= end + 3:
            raise InputError(
                f"{place_of(folder, 'data.last_year')}: must be from {end} to {end + 3}."
            )
        years = range(shape.index[0], last + 1)
        return shape.reindex(years), attempt(lambda: catch.reindex(years).fillna(0).clip(lower=0))
    return shape, catch


def _counts(catch: pd.DataFrame, for_zero: float) -> Floats:
    counts = catch.to_numpy()
    return np.nan_to_num(np.where(counts == 0, for_zero, counts))


def _check_plus_group(folder: Path, settings: AgeData, catch: pd.DataFrame) -> None:
    for age, years in settings.plus_group.items():
        if not catch.columns[1] < age < catch.columns[-1] or not Years(
            catch.index[0], catch.index[-1] - 1
        ).covers(years):
            raise InputError(
                f"{place_of(folder, 'data.plus_group')}: give ages from {catch.columns[2]} to "
                f"{catch.columns[-2]}, and years of the data before {catch.index[-1]}."
            )


def _read_biology(
    folder: Path, key: str, settings: AgeData, shape: pd.DataFrame, catch: pd.DataFrame
) -> Floats:
    file = DataFile.open(folder, f"data.{key}", getattr(settings, key))
    # Any year will do to check the cells of a table that holds for all years.
    years = [0] if shape is UNUSABLE else list(shape.index)
    found, table = file.shape_and_values(
        BIOLOGY[key], years, settings.beyond_plus_group, ignore=True
    )
    other = settings.catch_at_age.file
    with recoverable():
        if list(found.columns) != list(shape.columns):
            raise InputError(
                f"{file.origin}: has ages {found.columns[0]} to {found.columns[-1]}, but {other} "
                f"has ages {shape.columns[0]} to {shape.columns[-1]}. Give both the same ages."
            )
    # A year without any catch has no weights in the catch either.
    needed = (
        shape.dropna(how="all").index if settings.GAPS and key == "catch_weight" else shape.index
    )
    _require_years(file, found.index, needed, other)
    table = table.reindex(shape.index, method="nearest")
    # Which ages lie beyond the plus group is known without the catches, if those are faulty.
    caught = table.notna() if catch is UNUSABLE else catch.notna()
    return table.where(caught).ffill(axis="columns").to_numpy()


def _require_years(file: DataFile, found: pd.Index, needed: pd.Index, other: str) -> None:
    if len(missing := needed.difference(found)):
        raise InputError(
            f"{file.origin}: year {missing[0]} is missing, but {other} has it. Add it."
        )


def _read_total_catch(folder: Path, settings: AgeData, shape: pd.DataFrame) -> pd.Series | None:
    if settings.catch is None:
        return None
    file = DataFile.open(folder, "data.catch", settings.catch)
    total = file.by_year(CATCH)
    _require_years(file, total.index, shape.index, settings.catch_at_age.file)
    return total


def _agreed_years(
    folder: Path, settings: AgeData, shape: pd.DataFrame, total: pd.Series | None
) -> Ints:
    """While the last year is in doubt, no window can be judged against it."""
    last = shape.index[-1]
    if total is not None and total is not UNUSABLE and settings.catch and total.index[-1] > last:
        raise InputError(
            f"{folder / 'data' / settings.catch_at_age.file}: year {last + 1} is missing, but "
            f"{settings.catch.file} has it. End both files in the same year."
        )
    return np.asarray(shape.index)


def _with_checked_biology(folder: Path, settings: AgeData, data: CatchAtAge) -> CatchAtAge:
    weight = catch_weight = attempt(lambda: _plausible(folder, "weight", data.weight))
    if settings.catch_weight is not None:
        catch_weight = attempt(lambda: _plausible(folder, "catch_weight", data.catch_weight))
    if weight is not UNUSABLE:
        catch_weight = attempt(lambda: _like_the_stock(folder, catch_weight, weight))
    maturity = attempt(lambda: _checked_maturity(folder, settings, data))
    return replace(data, weight=weight, catch_weight=catch_weight, maturity=maturity)


def _plausible(folder: Path, key: str, weight: Floats) -> Floats:
    if (heaviest := weight.max()) > _HEAVIEST_FISH:
        raise InputError(
            f"{place_of(folder, f'data.{key}.unit')}: in this unit, one fish would weigh "
            f"{heaviest:,.1f} t. Correct the unit."
        )
    return weight


def _like_the_stock(folder: Path, catch_weight: Floats, weight: Floats) -> Floats:
    if not 1 / 10 < np.median(catch_weight / weight) < 10:
        raise InputError(
            f"{place_of(folder, 'data.catch_weight.unit')}: the weights in the catch and in the "
            "stock differ more than tenfold. Correct the unit of one."
        )
    return catch_weight


def _checked_maturity(folder: Path, settings: AgeData, data: CatchAtAge) -> Floats:
    path = folder / "data" / settings.maturity.file
    if not data.maturity.any(axis=1).all():
        raise InputError(f"{path}: no age is mature. Give maturity as a share from 0 to 1.")
    if data.ages[0] == 0 and data.maturity[:, 0].any():
        raise InputError(f"{path}: recruits of age 0 cannot be their own parents. Set age 0 to 0.")
    return data.maturity


def _with_checked_total(folder: Path, settings: AgeData, data: CatchAtAge) -> CatchAtAge:
    if settings.catch is None:
        return replace(data, total_catch=attempt(lambda: data.summed_catch))
    with recoverable():
        needs(data.years, data.catch, data.catch_weight, data.total_catch)
        discrepancy = data.catch_discrepancy.abs().sort_values(ascending=False, kind="stable")
        gaps = {year for year, _ in data.zero_catches} if settings.GAPS else set()
        apart = discrepancy.index[
            (discrepancy > settings.catch_tolerance) & ~discrepancy.index.isin(gaps)
        ]
        if len(apart) > len(discrepancy) / 2:
            units = ", ".join(
                f"data.{key} is in '{unit}'" if unit else f"data.{key} has the unit of its heading"
                for key in ("catch_at_age", "weight", "catch")
                for unit in [getattr(settings, key).unit]
            )
            fix = f"Most years differ, so check the units in stock.yaml: {units}."
            note(_catches_differ(folder, settings, data, apart[0], fix))
            return replace(data, total_catch=UNUSABLE)
        for year in apart:
            fix = "Check that year in both files, or raise data.catch_tolerance in stock.yaml."
            note(_catches_differ(folder, settings, data, year, fix))
    return data


def _catches_differ(
    folder: Path, settings: AgeData, data: CatchAtAge, year: int, fix: str
) -> InputError:
    assert settings.catch
    return InputError(
        f"{folder / 'data' / settings.catch_at_age.file}, year {year}: catch at age times weight "
        f"is {data.summed_catch[year]:,.0f} t, but {settings.catch.file} gives "
        f"{data.total_catch[year]:,.0f} t. {fix}"
    )
