"""Projecting an age-structured stock under a plan of fishing."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from reporting.advice.harvest_rule import Levels, fishing_allowed
from reporting.advice.per_recruit import Biology
from reporting.advice.population import Dynamics, Population
from reporting.numerics.arrays import Bools, Floats
from reporting.numerics.spool import Spool


class Outlook(NamedTuple):
    """What is known when a year's fishing is set. `numbers` are ages by runs."""

    biology: Biology
    numbers: Floats
    ssb: Floats
    last_catch: Floats

    def catch(self, f: Floats) -> Floats:
        per_fish = self.biology.yield_per_fish(f)
        return (
            per_fish[:, 0] @ self.numbers
            if f.shape[1] == 1
            else (per_fish * self.numbers).sum(axis=0)
        )


class Effort(NamedTuple):
    """F is ages by runs, or by one if all share it. `short` marks a catch that could not be met."""

    f: Floats
    short: Bools | bool = False


Fishing = Callable[[Outlook], Effort]


def constant_f(f: Floats) -> Fishing:
    return lambda outlook: Effort(f[:, None])


def harvest_rule(f_msy: Floats, beta: float, levels: Levels) -> Fishing:
    def fishing(outlook: Outlook) -> Effort:
        safe = outlook.ssb.min() >= levels.limit
        allowed = 1.0 if safe else fishing_allowed(outlook.ssb, levels.limit, levels.ban)
        return Effort(beta * f_msy[:, None] * allowed)

    return fishing


def constant_catch(tonnes: float, hardest: Floats) -> Fishing:
    """`hardest` is the highest F at age that the fleet can exert, and gives its selectivity."""
    return lambda outlook: _landing(outlook, np.full(len(outlook.ssb), tonnes), hardest)


def with_change_capped(
    rule: Fishing, up: float | None, down: float | None, hardest: Floats
) -> Fishing:
    """A closure by the rule stands, and the year after one starts afresh."""

    def fishing(outlook: Outlook) -> Effort:
        wanted, last = outlook.catch(rule(outlook).f), outlook.last_catch
        capped = np.clip(
            wanted,
            None if down is None else last * (1 - down),
            np.inf if up is None else last * (1 + up),
        )
        return _landing(outlook, np.where((wanted > 0) & (last > 0), capped, wanted), hardest)

    return fishing


def _landing(outlook: Outlook, tonnes: Floats, hardest: Floats) -> Effort:
    """Catch is concave in F, so the secant method climbs to the answer from below."""
    shape = hardest[:, None]
    short = outlook.catch(shape) < tonnes
    share, landed = np.zeros(len(tonnes)), np.zeros(len(tonnes))
    slope = np.maximum(outlook.catch(1e-9 * shape) / 1e-9, 1e-300)
    for _ in range(100):
        gap = np.where(short, 0, tonnes - landed)
        if (gap <= 1e-9 * tonnes).all():
            break
        step = np.maximum(gap, 0) / slope
        share = share + step
        before, landed = landed, outlook.catch(shape * share)
        slope = np.divide(landed - before, step, out=slope, where=landed > before)
    return Effort(shape * np.where(short, 1, share), short)


def project(
    dynamics: Dynamics, plan: Sequence[Fishing], multipliers: Spool, last_catch: float = 0.0
) -> Iterator[dict[str, Floats]]:
    """Each year of `plan`, by run. Pass all rules the same `multipliers` to compare them."""
    biology, runs = dynamics.biology, len(multipliers[0])
    population, catch = Population(dynamics, runs), np.full(runs, last_catch)
    for fishing, factors in zip(plan, multipliers, strict=True):
        outlook = Outlook(biology, population.numbers, population.recruit(factors), catch)
        f, short = fishing(outlook)
        catch = outlook.catch(f)
        yield {
            "ssb": outlook.ssb,
            "biomass": biology.weight @ population.numbers,
            "catch": catch,
            "recruits": population.numbers[0].copy(),
            "f": np.broadcast_to(f.mean(axis=0), runs),
            "short": np.full(runs, short, dtype=float),
        }
        population.survive(np.exp(-f - biology.natural_mortality[:, None]))
