"""One-dimensional searches that do not depend on a starting value."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from reporting.numerics.arrays import Floats


@dataclass(frozen=True)
class Minimum:
    x: float
    value: float
    on_bound: bool


def minimise_over(
    function: Callable[[float], float], grid: Floats, tolerance: float = 1e-9, valleys: int = 3
) -> Minimum:
    """Scan a rising `grid` and refine its deepest valleys. Infinite values mark excluded points."""
    values = np.array([function(x) for x in grid])
    padded = np.concatenate([[np.inf], values, [np.inf]])
    lows = np.flatnonzero((values <= padded[:-2]) & (values <= padded[2:]) & np.isfinite(values))
    best = Minimum(float("nan"), float("inf"), on_bound=True)
    for i in lows[np.argsort(values[lows], kind="stable")][:valleys]:
        lower = grid[i - 1] if np.isfinite(padded[i]) else grid[i]
        upper = grid[i + 1] if np.isfinite(padded[i + 2]) else grid[i]
        x, value = float(grid[i]), float(values[i])
        if lower < upper:
            found = minimize_scalar(
                function, bounds=(lower, upper), method="bounded", options={"xatol": tolerance}
            )
            if found.fun < value:
                x, value = float(found.x), float(found.fun)
        if value < best.value:
            at_edge = grid[i] in (lower, upper) and abs(x - grid[i]) <= 1e-3 * (upper - lower)
            best = Minimum(x, value, bool(at_edge))
    return best


def minimise_from(function: Callable[[float], float], start: float, step: float = 0.25) -> float:
    """The valley that walking downhill from `start` leads to, which need not be the deepest."""
    step *= 1 if function(start + step) < function(start) else -1
    for _ in range(60):
        if not function(start + step) < function(start):
            break
        start += step
    return minimise_over(function, start + abs(step) * np.array([-1.0, 0, 1])).x


def first_crossing(
    function: Callable[[float], float], start: float, limit: float, tolerance: float = 1e-10
) -> float | None:
    """Where a falling function of x > 0 reaches zero, or None if it has not by `limit`."""
    lower = upper = start
    while function(lower) < 0:
        lower, upper = lower / 2, lower
        if lower < start * 1e-9:
            return None
    while function(upper) > 0:
        lower, upper = upper, upper * 2
        if lower > limit:
            return None
    if lower == upper:
        return lower
    return float(brentq(function, lower, upper, rtol=tolerance, xtol=1e-14))
