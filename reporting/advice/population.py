"""Carrying many runs of an age-structured stock forward, a year at a time."""

from collections import deque
from dataclasses import dataclass

import numpy as np

from reporting.advice.per_recruit import Biology
from reporting.advice.recruitment import Recruitment
from reporting.models.age_fit import AgeFit
from reporting.numerics.arrays import Floats
from reporting.numerics.spool import Spool


@dataclass(frozen=True)
class Dynamics:
    """What the future needs from the past. `survivors` open the first future year."""

    biology: Biology
    recruitment: Recruitment
    survivors: Floats
    past_ssb: Floats
    last_residual: float
    hatchery_recruits: float = 0.0

    @classmethod
    def after(
        cls, fit: AgeFit, biology: Biology, recruitment: Recruitment, last_recruits: float
    ) -> "Dynamics":
        survivors = fit.numbers[-1] * np.exp(-fit.f[-1] - fit.natural_mortality[-1])
        parents = fit.ssb[-1 - biology.first_age]
        residual = float(np.log(last_recruits / recruitment.expected(parents)))
        return cls(biology, recruitment, aged(survivors), fit.ssb, residual)

    def multipliers(self, rng: np.random.Generator, years: int, runs: int) -> Spool:
        return self.recruitment.multipliers(rng, years, runs, self.last_residual)


class Population:
    """Numbers are ages by runs. Each year: `recruit`, look, then `survive`."""

    def __init__(self, dynamics: Dynamics, runs: int) -> None:
        self._dynamics = dynamics
        self._spawning_weight = dynamics.biology.spawning_weight
        lag = dynamics.biology.first_age
        past = dynamics.past_ssb[len(dynamics.past_ssb) - lag :]
        self._parents = deque(np.full(runs, ssb) for ssb in past)
        self.numbers = np.repeat(dynamics.survivors[:, None], runs, axis=1)

    def recruit(self, multipliers: Floats) -> Floats:
        """Add this year's recruits, and return its spawning biomass."""
        same_year = not self._parents  # recruits of age 0, who are never mature
        parents = self._spawning_weight @ self.numbers if same_year else self._parents.popleft()
        wild = self._dynamics.recruitment.expected(parents) * multipliers
        self.numbers[0] = wild + self._dynamics.hatchery_recruits
        if same_year:
            return parents
        self._parents.append(self._spawning_weight @ self.numbers)
        return self._parents[-1]

    def survive(self, survival: Floats) -> None:
        self.numbers = aged(self.numbers * survival)


def aged(survivors: Floats) -> Floats:
    older = np.empty_like(survivors)
    older[0] = 0
    older[1:] = survivors[:-1]
    older[-1] += survivors[-1]
    return older
