"""The recent trend of a series, and the quadrants of the Kobe plot."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.special import stdtr

from reporting.numerics.arrays import Floats


@dataclass(frozen=True)
class Trend:
    verdict: Literal["rising", "stable", "falling"]
    change: float  # relative, per year
    p_value: float


def trend_of(series: Floats, significance: float) -> Trend:
    """A two-sided t-test of the slope of the logarithm against the year."""
    years = np.arange(len(series)) - (len(series) - 1) / 2
    logs = np.log(series / series[0])
    logs -= logs.mean()
    slope = float(years @ logs / (years @ years))
    freedom = len(series) - 2
    error = np.sqrt(((logs - slope * years) ** 2).sum() / freedom / (years @ years))
    p_value = float(2 * stdtr(freedom, -abs(slope) / max(error, 1e-12)))
    if p_value >= significance:
        return Trend("stable", float(np.expm1(slope)), p_value)
    return Trend("rising" if slope > 0 else "falling", float(np.expm1(slope)), p_value)


def kobe_shares(b_ratio: Floats, f_ratio: Floats) -> dict[str, Floats]:
    """The share of the last axis in each quadrant. A stock on a line is on its safe side."""
    large, overfishing = b_ratio >= 1, f_ratio > 1 + 1e-9  # β = 1 gives Fmsy only up to rounding
    return {
        "p_green": (large & ~overfishing).mean(axis=-1),
        "p_yellow": (~large & ~overfishing).mean(axis=-1),
        "p_orange": (large & overfishing).mean(axis=-1),
        "p_red": (~large & overfishing).mean(axis=-1),
    }
