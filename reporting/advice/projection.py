"""Projecting an age-structured stock under a harvest rule."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from reporting.advice.harvest_rule import Levels, fishing_allowed
from reporting.advice.population import Dynamics, Population
from reporting.numerics.arrays import Floats

# From each run's spawning biomass to F: ages by runs, or ages by one if all runs share it.
Fishing = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Futures:
    """Years by runs. `f` is the mean over ages."""

    ssb: Floats
    biomass: Floats
    catch: Floats
    recruits: Floats
    f: Floats


def constant_f(f: Floats) -> Fishing:
    return lambda ssb: f[:, None]


def harvest_rule(f_msy: Floats, beta: float, levels: Levels) -> Fishing:
    def fishing(ssb: Floats) -> Floats:
        allowed = (
            1.0 if ssb.min() >= levels.limit else fishing_allowed(ssb, levels.limit, levels.ban)
        )
        return beta * f_msy[:, None] * allowed

    return fishing


def project(dynamics: Dynamics, plan: Sequence[Fishing], multipliers: Floats) -> Futures:
    """Follow `plan`, one entry a year. Pass all rules the same `multipliers` to compare them."""
    biology = dynamics.biology
    natural_survival = np.exp(-biology.natural_mortality)[:, None]
    mid_year_weight = biology.weight * np.exp(-biology.natural_mortality / 2)
    futures = Futures(*np.empty((5, *multipliers.shape)))
    population = Population(dynamics, multipliers.shape[1])
    for year, fishing in enumerate(plan):
        futures.ssb[year] = population.recruit(multipliers[year])
        f = fishing(futures.ssb[year])
        escaping = np.exp(-f)
        futures.biomass[year] = biology.weight @ population.numbers
        futures.catch[year] = mid_year_weight @ (population.numbers * (1 - escaping))
        futures.recruits[year] = population.numbers[0]
        futures.f[year] = f.mean(axis=0)
        population.survive(escaping * natural_survival)
    return futures
