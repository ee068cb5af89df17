"""Rules for F at age in the last year, which the catches alone cannot determine."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import TerminalF
from reporting.numerics.arrays import Floats, Ints
from reporting.numerics.quasi_newton import Descent, Objective, descend
from reporting.numerics.search import minimise_over

LOWEST_F, HIGHEST_F = 1e-3, 5.0  # the lowest applies to the oldest age; young fish may see less
_STARTS = (0.03, 0.3, 1.5)
_SEARCHED = (np.log(1e-8), np.log(50))
_MAX_ITERATIONS = 5000
# With less curvature than this, the objective would not notice F changing by orders of magnitude.
_LEAST_CURVATURE = 1e-5
_CHECK = "Check the indices for typing errors, and what each follows under assessment.tuning."


@dataclass(frozen=True)
class Terminal:
    """What a rule works with. Both functions take the logarithm of terminal F."""

    objective: Objective
    f: Callable[[Floats], Floats]
    settings: TerminalF
    window: slice | None
    free_ages: Ints
    data: CatchAtAge
    start: Floats | None = None  # a nearby solution, which then replaces the standard starts
    checked: bool = True


class Solution(NamedTuple):
    log_f: Floats
    runaway_is_lower: bool = False


class Estimate:
    """Every age has its own F.

    With b estimated, the objective can keep falling as F goes to zero and the stock to infinity.
    That is no minimum, so the best true minimum is taken, and the runaway is reported.
    """

    def solve(self, terminal: Terminal) -> Solution:
        count = len(terminal.free_ages)
        starts = (
            [np.full(count, np.log(f)) for f in _STARTS]
            if terminal.start is None
            else [terminal.start]
        )
        ends = sorted(
            (self.descend(terminal, start) for start in starts), key=lambda end: end.value
        )
        if not np.isfinite(ends[0].value):
            raise FitError(
                "No F fits the assumed recent recruitment. Check assessment.recent_recruitment."
            )
        for end in ends:
            if end.converged:
                end = descend(
                    terminal.objective, end.x, end.inverse_hessian, 1e-11, within=_SEARCHED
                )
            if self.undetermined(terminal, end) is None:
                return Solution(end.x, bool(ends[0].value < end.value - 1e-4))
        if not terminal.checked:
            return Solution(ends[0].x)
        worst = self.undetermined(terminal, ends[0]) or 0
        raise FitError(
            f"The indices do not determine F in {terminal.data.years[-1]}: at age "
            f"{terminal.free_ages[worst]} it runs to {np.exp(ends[0].x[worst]):.3g}. If that is "
            "high, add a ridge penalty. If it is low, weaken the penalty, tune an index to that "
            "age, or set assessment.recent_recruitment."
        )

    def descend(self, terminal: Terminal, start: Floats) -> Descent:
        return descend(terminal.objective, start, np.eye(len(start)), 1e-7, within=_SEARCHED)

    def undetermined(self, terminal: Terminal, end: Descent) -> int | None:
        """The position of an F that is implausible or that the objective does not hold."""
        if end.x.max() > np.log(HIGHEST_F):
            return int(end.x.argmax())
        if not end.converged or end.x[-1] < np.log(LOWEST_F):
            return int(end.x.argmin())
        gradient = terminal.objective(end.x)[1]
        changes = np.array(
            [terminal.objective(end.x + h)[1] - gradient for h in 1e-4 * np.eye(len(end.x))]
        )
        both = changes + changes.T
        sizes, directions = np.linalg.eigh(np.where(np.isfinite(both), both, 0) / 2e-4)
        return int(np.abs(directions[:, 0]).argmax()) if sizes[0] < _LEAST_CURVATURE else None


class OneLevel:
    """F has a given shape over ages, and only its level, that of the oldest age, is tuned."""

    def shaped(self, terminal: Terminal, oldest_f: float) -> Floats | None:
        raise NotImplementedError

    def value(self, terminal: Terminal, log_level: float) -> float:
        f = self.shaped(terminal, np.exp(log_level))
        return np.inf if f is None else terminal.objective(np.log(f))[0]

    def solve(self, terminal: Terminal) -> Solution:
        best = minimise_over(
            lambda x: self.value(terminal, x), np.log(np.geomspace(LOWEST_F, HIGHEST_F, 25))
        )
        refused = not np.isfinite(best.x) or (best.on_bound and terminal.checked)
        f = None if refused else self.shaped(terminal, np.exp(best.x))
        if f is None:
            edge = f"runs to {np.exp(best.x):.3g}" if np.isfinite(best.x) else "never settles"
            raise FitError(
                f"The indices do not determine F in {terminal.data.years[-1]}: at the oldest age "
                f"it {edge}. {_CHECK}"
            )
        return Solution(np.log(f))


class FixedSelectivity(OneLevel):
    def shaped(self, terminal: Terminal, oldest_f: float) -> Floats:
        selectivity = np.array(terminal.settings.selectivity)
        return oldest_f * selectivity / selectivity[-1]


class SelectivityUpdate(OneLevel):
    """The window's mean selectivity, each year relative to its oldest age."""

    def shaped(self, terminal: Terminal, oldest_f: float) -> Floats | None:
        return _fixed_point(terminal, oldest_f, lambda f: oldest_f * (f / f[:, -1:]).mean(axis=0))


class RecentMean:
    """The window's mean F at each age, with no tuning."""

    def solve(self, terminal: Terminal) -> Solution:
        f = _fixed_point(terminal, 0.5, lambda f: f.mean(axis=0))
        if f is None or not LOWEST_F < f[-1] < HIGHEST_F:
            raise FitError(
                f"F in {terminal.data.years[-1]} does not settle at a plausible value as the "
                f"mean of {terminal.settings.years}. Try other years under assessment.terminal_f, "
                "or tune to an index."
            )
        return Solution(np.log(f))


def _fixed_point(
    terminal: Terminal, start: float, rule: Callable[[Floats], Floats]
) -> Floats | None:
    """The window's F depends on the last year's in turn, so iterate. None if it never settles."""
    terminal_f = np.full(len(terminal.data.ages), start)
    for _ in range(_MAX_ITERATIONS):
        previous, terminal_f = terminal_f, rule(terminal.f(np.log(terminal_f))[terminal.window])
        if not terminal_f.min() > 1e-30:
            return None
        if np.abs(terminal_f / previous - 1).max() < 1e-11:
            return terminal_f
    return None


RULES: dict[str, Estimate | OneLevel | RecentMean] = {
    "estimate": Estimate(),
    "selectivity_update": SelectivityUpdate(),
    "fixed_selectivity": FixedSelectivity(),
    "recent_mean": RecentMean(),
}
