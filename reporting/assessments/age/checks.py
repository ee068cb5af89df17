"""Whether stock.yaml agrees with the data, as far as can be told without fitting."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import numpy as np
from pydantic import ValidationError

from reporting.advice.stock_recruit import MIN_PAIRS
from reporting.assessments.age.curves import adopted_recruitment
from reporting.assessments.windows import require_management_ahead, require_within
from reporting.errors import InputError, attempt, faults_opening_with, needs, note, recoverable
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.fleet_cpue import read_fleet
from reporting.inputs.salvage import is_whole
from reporting.inputs.settings.age_structured import AgeStock, StockRecruit
from reporting.inputs.settings.fields import Years
from reporting.inputs.stock_file import place_of
from reporting.inputs.units import FACTORS

Settings = TypeVar("Settings", bound=AgeStock)


def check_age_stock(folder: Path, settings: AgeStock, data: CatchAtAge) -> None:
    """Each block stands alone, so that a faulty section or table skips only what needs it."""
    points = settings.reference_points
    with recoverable():
        span = data.span
        require_within(folder, "reference_points.current_f_years", points.current_f_years, span)
        require_within(folder, "reference_points.biology_years", points.biology_years, span)
    paired = attempt(lambda: _paired_years(folder, settings.stock_recruit, data))
    with recoverable():
        require_within(folder, "reference_points.minimum_years", points.minimum_years, data.span)
    with recoverable():
        require_management_ahead(folder, settings.projection, data.span)
    with recoverable():
        for name, runs in settings.stock_recruit.regimes.items():
            for run in runs:
                require_within(folder, f"stock_recruit.regimes.{name}", run, paired)
    _check_scenarios(folder, settings, data, paired)
    with recoverable():
        require_one_per_age(folder, "reference_points.selectivity", points.selectivity, data)
        f_msy = points.adopted.f_msy if points.adopted else None
        require_one_per_age(folder, "reference_points.adopted.f_msy", f_msy, data)
    with recoverable():
        if settings.mortality_estimates and settings.mortality_estimates.widrig:
            read_fleet(folder, settings.mortality_estimates.widrig)
    _check_adopted_units(folder, settings, data)


def check_sensitivity(
    folder: Path, settings: Settings, load: Callable[[Path, Settings], object]
) -> None:
    """Loads each case. A fault that it shares with the base case is not listed again."""
    for case in settings.sensitivity if is_whole(settings) else ():
        try:
            varied = settings.for_part("vary", case)
        except ValidationError:
            continue  # noted when stock.yaml was read
        with faults_opening_with(
            f"{place_of(folder, f'sensitivity.{case}')}: with these changes, "
        ):
            load(folder, varied)


def _paired_years(folder: Path, settings: StockRecruit, data: CatchAtAge) -> Years:
    paired = Years(data.span.first + int(data.ages[0]), data.span.last)
    require_within(folder, "stock_recruit.years", settings.years, paired)
    if len(settings.years or paired) < MIN_PAIRS:
        raise InputError(
            f"{place_of(folder, 'stock_recruit.years')}: a stock-recruit curve needs at least "
            f"{MIN_PAIRS} years of recruits whose parents are in the data."
        )
    return settings.years or paired


@recoverable()
def _check_scenarios(folder: Path, settings: AgeStock, data: CatchAtAge, paired: Years) -> None:
    span = attempt(lambda: data.span)
    for block in ("scenarios", "alternatives"):
        for name, scenario in getattr(settings.projection, block).items():
            key = f"projection.{block}.{name}"
            require_within(folder, f"{key}.hatchery_years", scenario.hatchery_years, span)
            require_within(folder, f"{key}.resample_years", scenario.resample_years, paired)
            if scenario.hatchery_years and data.releases is None:
                place = place_of(folder, f"{key}.hatchery_years")
                note(InputError(f"{place}: needs data.releases. Add it."))


@recoverable()
def require_one_per_age(
    folder: Path, key: str, values: list[float] | None, data: CatchAtAge
) -> None:
    if values is not None and len(values) != len(data.ages):
        raise InputError(
            f"{place_of(folder, key)}: has {len(values)} values. Give one for each of the "
            f"{len(data.ages)} ages, {data.ages[0]} to {data.ages[-1]}."
        )


@recoverable()
def _check_adopted_units(folder: Path, settings: AgeStock, data: CatchAtAge) -> None:
    """The catch gives the order of magnitude of both MSY and recruitment."""
    needs(data.years)
    tonnes = data.total_catch.loc[data.years].mean()
    _check_constant_catches(folder, settings, tonnes)
    _check_adopted_levels(folder, settings, tonnes)
    _check_adopted_curve(folder, settings, data, tonnes)


@recoverable()
def _check_constant_catches(folder: Path, settings: AgeStock, tonnes: float) -> None:
    for scenario in settings.projection.all_scenarios().values():
        if (constant := scenario.constant_catch) and not 1 / 100 < constant.tonnes / tonnes < 100:
            raise InputError(
                f"{place_of(folder, 'projection')}: a constant catch of {constant.catch:,g} "
                f"{constant.unit} is far from the mean catch of {tonnes:,.0f} t. Correct the unit."
            )


@recoverable()
def _check_adopted_levels(folder: Path, settings: AgeStock, tonnes: float) -> None:
    levels = settings.reference_points.adopted
    if levels and not 1 / 50 < levels.msy * FACTORS[levels.unit] / tonnes < 50:
        raise InputError(
            f"{place_of(folder, 'reference_points.adopted.unit')}: an MSY of {levels.msy:,g} "
            f"{levels.unit} is far from the mean catch of {tonnes:,.0f} t. Correct the unit."
        )


def _check_adopted_curve(folder: Path, settings: AgeStock, data: CatchAtAge, tonnes: float) -> None:
    if curve := adopted_recruitment(settings.stock_recruit):
        fish = data.catch.sum(axis=1).mean()
        recruits = float(curve.expected(np.array(3 * tonnes)))
        if not 1 / 50 < recruits / fish < 500:
            raise InputError(
                f"{place_of(folder, 'stock_recruit.adopted')}: the curve gives about "
                f"{recruits:,.0f} recruits a year, but {fish:,.0f} fish are caught. "
                "Check a, b, recruits_unit and ssb_unit."
            )
