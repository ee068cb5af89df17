"""Rules for F at age in the last year, which the catches alone cannot determine."""

from collections.abc import Callable

import numpy as np

from reporting.inputs.age_data import CatchAtAge
from reporting.models.vpa.cohorts import back_calculate
from reporting.numerics.arrays import Floats

F_RANGE = (1e-3, 5.0)
_MAX_ITERATIONS = 5000


def updated_selectivity(data: CatchAtAge, window: slice, oldest_f: float) -> Floats | None:
    """F with the window's mean selectivity, each year relative to its oldest age."""
    return _fixed_point(data, window, oldest_f, lambda f: oldest_f * (f / f[:, -1:]).mean(axis=0))


def recent_mean(data: CatchAtAge, window: slice) -> Floats | None:
    """F equal to the window's mean at each age."""
    f = _fixed_point(data, window, 0.5, lambda f: f.mean(axis=0))
    return f if f is not None and F_RANGE[0] < f[-1] < F_RANGE[1] else None


def _fixed_point(
    data: CatchAtAge, window: slice, start: float, rule: Callable[[Floats], Floats]
) -> Floats | None:
    """The window's F depends on the last year's in turn, so iterate. None if it never settles."""
    terminal_f = np.full(len(data.ages), start)
    for _ in range(_MAX_ITERATIONS):
        _, f = back_calculate(data, terminal_f, window.start)
        previous, terminal_f = terminal_f, rule(f[window])
        if terminal_f.min() < 1e-30:
            return None
        if np.abs(terminal_f / previous - 1).max() < 1e-11:
            return terminal_f
    return None
