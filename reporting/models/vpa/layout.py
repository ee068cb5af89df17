"""A cohort analysis split into its shape, which makes the graph, and its numbers, which fill it."""

from dataclasses import dataclass

import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import RecentRecruitment, Tuning, VpaSettings
from reporting.inputs.units import FACTORS
from reporting.models.age_fit import rows_of
from reporting.numerics.arrays import Floats

MIN_INDEX_YEARS = 3


@dataclass(frozen=True)
class Link:
    """An index. A row one past the last is the start of the year that has no catch yet."""

    rows: tuple[int, ...]
    ages: tuple[int, ...]
    timing: float
    before_fishing: bool
    estimates_b: bool
    sigma: str
    weight: float


@dataclass(frozen=True)
class Replacement:
    """The youngest `cohorts` get their recruits from a `source`: mean, fixed or survey."""

    cohorts: int
    source: str
    during_tuning: bool
    rows: tuple[int, ...] = ()  # of the year classes that are averaged or regressed on
    survey_age: int = 0


@dataclass(frozen=True)
class Layout:
    """Ages and years are positions, counted from the first."""

    ages: int
    oldest: tuple[int, ...]
    equation: str
    likelihood: str
    links: tuple[Link, ...]
    replacement: Replacement | None
    estimated: tuple[int, ...] | None  # the ages with their own terminal F, under the rule estimate


@dataclass(frozen=True)
class Problem:
    layout: Layout
    fixed: Floats  # catch, biology and recruitment
    log_indices: Floats

    @classmethod
    def of(cls, data: CatchAtAge, settings: VpaSettings) -> "Problem":
        oldest = data.present.sum(axis=1) - 1
        links, per_fish, observed = [], [], [np.empty(0)]
        for name, tuning in settings.tuning.items():
            link, weights, values = _link(data, name, tuning, settings.indices_ahead)
            links.append(link)
            per_fish.append(weights.ravel())
            observed.append(values)
        replacement, recruitment = _replacement(data, settings)
        first = replacement.cohorts if replacement else 0
        layout = Layout(
            len(data.ages),
            tuple(oldest.tolist()),
            settings.catch_equation,
            settings.likelihood,
            tuple(links),
            replacement,
            tuple(range(first, oldest[-1])) if settings.terminal_f.rule == "estimate" else None,
        )
        m = data.natural_mortality.ravel()
        fixed = np.concatenate([data.catch.ravel(), m, np.exp(m / 2), *per_fish, recruitment])
        return cls(layout, fixed, np.log(np.concatenate(observed)))


def _observed(data: CatchAtAge, index: str) -> tuple[np.ndarray, Floats]:
    table = data.indices[index]
    # Taking a column as a Series would be a tenth of a whole fit.
    return table.index.values, table.values[:, table.columns.get_loc("observed")].astype(float)


def _link(data: CatchAtAge, name: str, tuning: Tuning, ahead: bool) -> tuple[Link, Floats, Floats]:
    """Also each observation's weight for a fish of each age, and its value."""
    years, values = _observed(data, name)
    first, last = int(data.years[0]), int(data.years[-1]) + ahead
    if tuning.years:
        first, last = max(first, tuning.years.first), min(last, tuning.years.last)
    used = (years >= first) & (years <= last) & (values > 0)
    rows = years[used] - data.years[0]
    if len(rows) < MIN_INDEX_YEARS + (tuning.b == "estimate"):
        raise FitError(f"The index '{name}' has too few values in {data.span} to be tuned to.")
    # The year without a catch takes the biology of the last year with one.
    known = np.minimum(rows, len(data.years) - 1)
    per_fish = (
        np.ones_like(data.weight[known]) if tuning.follows == "numbers" else data.weight[known]
    )
    if tuning.follows == "ssb":
        per_fish = per_fish * data.maturity[known]
    seen, youngest = per_fish.any(axis=0).tolist(), int(data.ages[0])
    ages = [age - youngest for age in tuning.ages or data.ages.tolist() if seen[age - youngest]]
    per_fish = per_fish.take(ages, axis=1)
    if not (per_fish * data.present[known].take(ages, axis=1)).any(axis=1).all():
        raise FitError(
            f"In some years the index '{name}' follows no fish. Check its ages and years."
        )
    if rows[-1] == len(data.years) and (0 in ages or (tuning.timing and not tuning.before_fishing)):
        raise FitError(
            f"The index '{name}' of {data.years[-1] + 1} depends on that year's recruits or catch, "
            "which are not known. Leave that year or the youngest age out, or set before_fishing."
        )
    shape = (tuple(rows.tolist()), tuple(ages), tuning.timing, tuning.before_fishing)
    sigma = f"shared {tuning.sigma}" if tuning.sigma else name
    link = Link(*shape, tuning.b == "estimate", sigma, tuning.weight)
    return link, per_fish, values[used]


def _replacement(data: CatchAtAge, settings: VpaSettings) -> tuple[Replacement | None, Floats]:
    if (recent := settings.recent_recruitment) is None:
        return None, np.empty(0)
    cohorts, during = len(recent.years), settings.replaces_during_tuning
    if cohorts >= data.present[-1].sum() - 1:
        raise FitError("Recent recruitment would replace the oldest ages. Replace fewer years.")
    if recent.mean_of:
        rows = range(len(data.years))[rows_of(recent.mean_of, data.years)]
        return Replacement(cohorts, "mean", during, tuple(rows)), np.empty(0)
    if recent.fixed and recent.unit:
        return Replacement(cohorts, "fixed", during), np.array(recent.fixed) * FACTORS[recent.unit]
    rows_used, age, log_survey = _survey(data, recent)
    return Replacement(cohorts, "survey", during, rows_used, age), log_survey


def _survey(data: CatchAtAge, recent: RecentRecruitment) -> tuple[tuple[int, ...], int, Floats]:
    """The log survey of the year classes that are regressed on, and then of the recent ones."""
    assert recent.survey
    age = recent.survey.age - int(data.ages[0])
    seen = {
        int(y) - age: v for y, v in zip(*_observed(data, recent.survey.index), strict=True) if v > 0
    }
    if missing := [year + age for year in recent.years if year not in seen]:
        raise FitError(f"The survey '{recent.survey.index}' has no value for {missing[0]}.")
    past = [
        y
        for y in seen
        if data.years[0] <= y < recent.years.first and y + age not in recent.survey.leave_out
    ]
    if len(past) < 4 or len({seen[year] for year in past}) < 2:
        raise FitError(
            f"The survey '{recent.survey.index}' has too few earlier years to regress on."
        )
    rows = tuple(year - int(data.years[0]) for year in past)
    return rows, age, np.log([seen[year] for year in (*past, *recent.years)])
