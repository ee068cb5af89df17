"""The chance that the harvest rule rebuilds a depleted stock, from which the ban level follows."""

from collections import deque

import numpy as np

from reporting.advice.harvest_rule import fishing_allowed
from reporting.advice.population import aged
from reporting.advice.recruitment import Recruitment
from reporting.models.age_fit import AgeFit
from reporting.numerics.arrays import Floats


class Recoveries:
    """Each run takes its age composition, biology and selectivity from one random past year."""

    def __init__(
        self,
        fit: AgeFit,
        f_msy_by_year: Floats,
        recruitment: Recruitment,
        years: int,
        runs: int,
        rng: np.random.Generator,
    ) -> None:
        rows = rng.choice(np.flatnonzero(np.isfinite(f_msy_by_year).all(axis=1)), runs)
        self._per_tonne = np.ascontiguousarray((fit.numbers / fit.ssb[:, None])[rows].T)
        self._spawning_weight = np.ascontiguousarray((fit.weight * fit.maturity)[rows].T)
        self._f_msy = np.ascontiguousarray(f_msy_by_year[rows].T)
        self._m = np.ascontiguousarray(fit.natural_mortality[rows].T)
        self._lag, self._recruitment = int(fit.ages[0]), recruitment
        self._multipliers = recruitment.multipliers(rng, years, runs, last_residual=0.0)

    def chance(self, start: float, beta: float, limit: float, target: float) -> float:
        """From an SSB of `start`, which is also the ban level of the rule."""
        numbers, ssb = start * self._per_tonne, np.full(self._per_tonne.shape[1], start)
        parents = deque([ssb] * self._lag)
        for multipliers in self._multipliers:
            numbers = aged(
                numbers
                * np.exp(-self._m - self._f_msy * (beta * fishing_allowed(ssb, limit, start)))
            )
            ssb = np.einsum("ar,ar->r", self._spawning_weight, numbers)
            numbers[0] = (
                self._recruitment.expected(parents.popleft() if self._lag else ssb) * multipliers
            )
            ssb = ssb + self._spawning_weight[0] * numbers[0]
            if self._lag:
                parents.append(ssb)
        return float((ssb >= target).mean())


def candidates(limit: float, step: float | None) -> Floats:
    """Multiples of `step` below the limit. By default a round step that gives 15 to 40 of them."""
    if step is None:
        power = 10 ** np.floor(np.log10(limit / 15))
        step = max(size * power for size in (1, 2, 5) if limit / (size * power) >= 15)
    return step * np.arange(1.0, np.ceil(limit / step), dtype=np.float64)
