"""Smoothing the total numbers of a cohort analysis towards the indices."""

from dataclasses import dataclass

import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.linked import KalmanSettings
from reporting.models.age_fit import IndexFit
from reporting.models.age_links import LinkedFit, biology_of, observe_all
from reporting.models.kalman_cohort.cohorts import proportional, tuned_cohorts
from reporting.numerics.arrays import Floats


@dataclass(frozen=True, kw_only=True)
class KalmanFit(LinkedFit):
    """`numbers` have the smoothed total in each year, and `f` takes the catch from them."""

    cohort_numbers: Floats
    cohort_f: Floats


def fit_kalman_cohort(data: CatchAtAge, settings: KalmanSettings) -> KalmanFit:
    observed, m = observe_all(data, settings.tuning), data.natural_mortality
    cohorts, f = tuned_cohorts(data, observed.values(), settings.selectivity_years)
    total, years = cohorts.sum(axis=1), len(data.years)
    lines = {name: proportional(index, cohorts, f + m) for name, index in observed.items()}

    # The state is the relative error of the total, and a year's indices pool into one observation.
    precision, pull = np.zeros(years), np.zeros(years)
    for name, index in observed.items():
        q, sd = lines[name]
        expected = q * index.abundance(cohorts, f + m)
        precision[index.rows] += (expected / sd) ** 2
        pull[index.rows] += expected * (index.values - expected) / sd**2
    carried = (cohorts * np.exp(-f - m)).sum(axis=1)[:-1] / total[1:]
    scale = 1 + smoothed(carried, settings.process_cv**2, precision, pull)

    numbers = cohorts * scale[:, None]
    taken = data.catch * np.exp(m / 2) / numbers
    if not ((taken > 0) & (taken < 1)).all():
        year = data.years[((taken <= 0) | (taken >= 1)).any(axis=1)][0]
        raise FitError(f"The smoothed numbers of {year} cannot supply its catch. Lower process_cv.")
    smoothed_f = -np.log1p(-taken)
    indices = {}
    for name, index in observed.items():
        q, abundance = lines[name][0], index.abundance(numbers, smoothed_f + m)
        # The filter's own σ is in the index's unit, and every other model's is of logarithms.
        sigma = float(np.sqrt(np.mean(np.log(index.values / (q * abundance)) ** 2)))
        indices[name] = IndexFit(data.years[index.rows], index.values, abundance, q, 1.0, sigma)
    return KalmanFit(
        *(data.years, data.ages, numbers, smoothed_f, *biology_of(data), "pope"),
        catch=data.catch,
        indices=indices,
        parameters={},
        more_series={"smoothing_pct": 100 * (scale - 1)},
        cohort_numbers=cohorts,
        cohort_f=f,
    )


def smoothed(carried: Floats, variance: float, precision: Floats, pull: Floats) -> Floats:
    """The Rauch-Tung-Striebel means of x, where x[t + 1] is carried[t]·x[t] plus noise.

    A year's observation has the given `precision`, and `pull` is its value times that.
    """
    if not variance:
        return np.zeros(len(pull))
    means, variances, mean, spread = [], [], 0.0, variance
    for year, onward in enumerate([*carried, 0.0]):
        variances.append(spread / (1 + spread * precision[year]))
        means.append(variances[-1] * (mean / spread + pull[year]))
        mean, spread = onward * means[-1], onward**2 * variances[-1] + variance
    for year in range(len(carried) - 1, -1, -1):
        gain = carried[year] * variances[year] / (carried[year] ** 2 * variances[year] + variance)
        means[year] += gain * (means[year + 1] - carried[year] * means[year])
    return np.array(means)
