"""Fitting a cohort analysis."""

from dataclasses import dataclass

import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import RecentRecruitment, VpaSettings
from reporting.models.age_fit import AgeFit, rows_of
from reporting.models.vpa.cohorts import back_calculate, f_from_catch
from reporting.models.vpa.terminal import F_RANGE, recent_mean, updated_selectivity
from reporting.models.vpa.tuning import IndexFit, IndexLink
from reporting.numerics.arrays import Floats
from reporting.numerics.search import minimise_over

MIN_INDEX_YEARS = 3


@dataclass(frozen=True)
class VpaFit(AgeFit):
    """`indices` and `unreplaced_recruits` describe the fit before recent recruits were replaced."""

    indices: dict[str, IndexFit]
    unreplaced_recruits: Floats


def fit_vpa(data: CatchAtAge, settings: VpaSettings) -> VpaFit:
    """Estimate numbers and F at age. Raises `FitError` rather than return a doubtful fit."""
    links = {name: IndexLink.of(data, name, tuning) for name, tuning in settings.tuning.items()}
    for name, link in links.items():
        if len(link.years) < MIN_INDEX_YEARS:
            raise FitError(f"The index '{name}' has under {MIN_INDEX_YEARS} values in {data.span}.")
    window = rows_of(settings.terminal_f.years, data.years)
    terminal_f = _tune(data, window, links) if links else recent_mean(data, window)
    if terminal_f is None:
        raise FitError(
            f"F in {data.years[-1]} does not settle at a plausible value as the mean of "
            f"{settings.terminal_f.years}. Try other years under assessment.terminal_f, "
            "or tune to an index."
        )
    numbers, f = back_calculate(data, terminal_f)
    indices = {name: link.fit(numbers) for name, link in links.items()}
    unreplaced = numbers[:, 0].copy()
    if settings.recent_recruitment:
        _replace_recruits(data, settings.recent_recruitment, numbers, f)
    biology = (data.weight, data.maturity, data.natural_mortality)
    return VpaFit(data.years, data.ages, numbers, f, *biology, indices, unreplaced)


def _tune(data: CatchAtAge, window: slice, links: dict[str, IndexLink]) -> Floats | None:
    def sum_of_squares(log_f: float) -> float:
        terminal_f = updated_selectivity(data, window, np.exp(log_f))
        if terminal_f is None:
            return np.inf
        numbers, _ = back_calculate(data, terminal_f)
        return sum(float((link.fit(numbers).residuals ** 2).sum()) for link in links.values())

    best = minimise_over(sum_of_squares, np.log(np.geomspace(*F_RANGE, 25)))
    if best.on_bound:
        edge = f"runs to {np.exp(best.x):.3g}" if np.isfinite(best.x) else "never settles"
        raise FitError(
            f"The indices do not determine F in {data.years[-1]}: at the oldest age it {edge}. "
            "Check the indices for typing errors, and what each follows under assessment.tuning."
        )
    return updated_selectivity(data, window, np.exp(best.x))


def _replace_recruits(
    data: CatchAtAge, rule: RecentRecruitment, numbers: Floats, f: Floats
) -> None:
    """Give recent year classes the mean recruitment, and follow each forward through its catch."""
    recruits = numbers[rows_of(rule.mean_of, data.years), 0].mean()
    for year in rule.years:
        alive = recruits
        for age, row in enumerate(range(year - data.years[0], len(data.years))):
            numbers[row, age] = alive
            f[row, age] = f_from_catch(
                data.catch[row, age], alive, data.natural_mortality[row, age]
            )
            if f[row, age] > F_RANGE[1]:
                raise FitError(
                    f"The mean recruitment of {rule.mean_of} is too few fish for the catch of age "
                    f"{data.ages[age]} in {data.years[row]}. Check that catch, or change "
                    "assessment.recent_recruitment."
                )
            alive *= np.exp(-f[row, age] - data.natural_mortality[row, age])
