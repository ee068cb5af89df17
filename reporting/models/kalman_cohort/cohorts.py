"""Pope's cohort analysis, with the level of the last year's F chosen under normal errors."""

from collections.abc import Iterable

import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.models.age_links import Observed
from reporting.numerics.arrays import Floats
from reporting.numerics.search import minimise_over

_LEVELS = np.log(np.geomspace(0.005, 5, 16))
_ROUNDS, _SETTLED = 200, 1e-8


def tuned_cohorts(
    data: CatchAtAge, indices: Iterable[Observed], years: int
) -> tuple[Floats, Floats]:
    """Numbers and F. The last selectivity is the mean of the `years` before it."""
    if years >= len(data.years):
        raise FitError(f"selectivity_years must be fewer than the {len(data.years)} years of data.")
    indices, m = list(indices), data.natural_mortality

    def at(log_level: float) -> tuple[Floats, Floats]:
        last = np.full(len(data.ages), np.exp(log_level))
        for _ in range(_ROUNDS):
            f = _backward(data.catch[-years - 1 :], m[-years - 1 :], last)[1][:-1]
            before, last = last, np.exp(log_level) * (f / f[:, -1:]).mean(axis=0)
            if np.abs(last / before - 1).max() < _SETTLED:
                break
        return _backward(data.catch, m, last)

    def misfit(log_level: float) -> float:
        numbers, f = at(log_level)
        return sum(len(i.rows) * np.log(proportional(i, numbers, f + m)[1]) for i in indices)

    with np.errstate(all="ignore"):
        best = minimise_over(lambda x: np.nan_to_num(misfit(x), nan=np.inf), _LEVELS, 1e-5, 1)
    if best.on_bound:
        raise FitError(
            f"The indices do not determine F in {data.span.last}. Check what each of them follows."
        )
    return at(best.x)


def proportional(index: Observed, numbers: Floats, z: Floats) -> tuple[float, float]:
    """q by least squares on the index's own scale, and the root mean square of its errors."""
    x = index.abundance(numbers, z)
    q = float(x @ index.values / (x @ x))
    return q, np.sqrt(np.mean((index.values - q * x) ** 2)) + 1e-6 * index.values.mean()


def _backward(catch: Floats, m: Floats, last_f: Floats) -> tuple[Floats, Floats]:
    """The two oldest ages share one F."""
    half, f = np.exp(m / 2), np.empty_like(catch)
    f[-1], lost, raised = last_f, catch / half, catch * half
    numbers = raised / -np.expm1(-last_f)
    for year in range(len(catch) - 2, -1, -1):
        odds = np.empty(catch.shape[1])
        odds[:-2] = numbers[year + 1, 1:-1] / lost[year, :-2]
        odds[-2:] = numbers[year + 1, -1] / (lost[year, -2] + lost[year, -1])
        numbers[year], f[year] = raised[year] * (1 + odds), np.log1p(1 / odds)
    return numbers, f
