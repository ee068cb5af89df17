"""How firmly the indices hold a tuned fit: jitter, likelihood profile and residual bootstrap."""

from collections.abc import Iterator

import numpy as np

from reporting.errors import FitError
from reporting.models.vpa.analysis import Analysis, VpaFit
from reporting.models.vpa.terminal import (
    HIGHEST_F,
    LOWEST_F,
    RULES,
    Estimate,
    OneLevel,
    Solution,
    Terminal,
)
from reporting.numerics.arrays import Floats
from reporting.numerics.quasi_newton import descend
from reporting.numerics.search import minimise_from

_JITTER_RANGE = (0.01, 2.0)
_PROFILE_FACTORS = np.geomspace(1 / 4, 4, 25)


def jitter(analysis: Analysis, rng: np.random.Generator, count: int) -> Iterator[VpaFit | None]:
    """Where a single search ends from each random start; None if it finds no fit."""
    rule = RULES[analysis.settings.terminal_f.rule]
    for _ in range(count):
        terminal = analysis.terminal()
        low, high = np.log(_JITTER_RANGE)
        start = rng.uniform(low, high, len(analysis.free_ages))
        try:
            yield analysis.fit_at(_search(rule, terminal, start))
        except FitError:
            yield None


def _search(rule: object, terminal: Terminal, start: Floats) -> Solution:
    if isinstance(rule, Estimate):
        found = rule.descend(terminal, start)
        f = np.exp(found.x) if rule.undetermined(terminal, found) is None else None
    else:
        assert isinstance(rule, OneLevel)
        f = rule.shaped(
            terminal, np.exp(minimise_from(lambda x: rule.value(terminal, x), start[0]))
        )
    if f is None or not LOWEST_F < f[-1] < HIGHEST_F:
        raise FitError("The search did not converge.")
    return Solution(np.log(f))


def profile(analysis: Analysis, fit: VpaFit) -> dict[int, tuple[Floats, Floats]]:
    """By age: values of terminal F, and how far each raises the objective, the rest refitted."""
    rule, terminal = RULES[analysis.settings.terminal_f.rule], analysis.terminal()
    if isinstance(rule, OneLevel):
        levels = _around(fit.f[-1, -1])
        return {
            int(fit.ages[-1]): (
                levels,
                np.array([rule.value(terminal, np.log(f)) for f in levels]) - fit.objective,
            )
        }
    best = np.log(fit.f[-1, analysis.free_ages - fit.ages[0]])
    profiles = {}
    for i, age in enumerate(analysis.free_ages):
        levels = _around(np.exp(best[i]))
        values = [_with_one_fixed(terminal, best, i, np.log(f)) for f in levels]
        profiles[int(age)] = levels, np.array(values) - fit.objective
    return profiles


def _around(f: float) -> Floats:
    levels = f * _PROFILE_FACTORS
    return levels[levels <= HIGHEST_F]


def _with_one_fixed(terminal: Terminal, best: Floats, position: int, log_f: float) -> float:
    start = best.copy()
    start[position] = log_f
    frozen = np.eye(len(best))
    frozen[position, position] = 0  # no step can then have a part in that direction
    return descend(terminal.objective, start, frozen, tolerance=1e-9).value


def bootstrap(
    analysis: Analysis, fit: VpaFit, rng: np.random.Generator, count: int
) -> Iterator[VpaFit | None]:
    """Refits to each index's fitted values plus its own residuals, resampled. None is a failure."""
    for _ in range(count):
        resampled = [
            np.log(index.fitted) + rng.choice(index.residuals, len(index.years))
            for index in fit.indices.values()
        ]
        try:
            yield analysis.solve(log_indices=np.concatenate(resampled))
        except FitError:
            yield None
