"""Estimates of natural mortality from outside the assessment, for comparison."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from reporting.inputs.settings.mortality import EffortRegression, GrowthCurve
from reporting.numerics.arrays import Floats


def pauly(growth: GrowthCurve, temperature: float) -> float:
    return float(10**-0.0066 * growth.l_infinity**-0.279 * growth.k**0.6543 * temperature**0.4634)


def hoenig(longest_life: float) -> float:
    """The regression for fish."""
    return float(np.exp(1.46) * longest_life**-1.01)


def gislason(growth: GrowthCurve, ages: Floats) -> Floats:
    length = growth.l_infinity * _grown(growth, ages)
    return np.exp(0.55) * length**-1.61 * growth.l_infinity**1.44 * growth.k


def chen_watanabe(growth: GrowthCurve, ages: Floats) -> Floats:
    """Falls with growth until the age of senescence, and rises after it."""
    k = growth.k
    with np.errstate(divide="ignore"):
        senescence = growth.t0 - np.log(abs(np.expm1(k * growth.t0))) / k
    past = np.maximum(ages - senescence, 0)
    left = np.exp(-k * (senescence - growth.t0))
    slowed = 1 - left + left * (k * past - (k * past) ** 2 / 2)
    return k / np.where(past > 0, np.where(slowed > 0, slowed, np.nan), _grown(growth, ages))


def _grown(growth: GrowthCurve, ages: Floats) -> Floats:
    """Length as a share of its limit. NaN in the first year, for which neither formula was made."""
    share = -np.expm1(-growth.k * (ages - growth.t0))
    return np.where((share > 0) & (ages > 0), share, np.nan)


@dataclass(frozen=True)
class Widrig:
    """Total mortality from each year and age to the next, regressed on effort."""

    z: pd.DataFrame
    mean_z: pd.Series
    effort: pd.Series
    natural_mortality: float
    error: float
    catchability: float


def widrig(catch: pd.DataFrame, effort: pd.Series, settings: EffortRegression) -> Widrig:
    log_cpue = np.log(catch.div(effort, axis="index"))
    z = (log_cpue - log_cpue.shift(-1).shift(-1, axis="columns")).iloc[:-1, :-1]
    mean_z, later = z[list(settings.ages)].mean(axis="columns"), effort.shift(-1)
    effort = {"earlier": effort, "later": later, "both": (effort + later) / 2}[
        settings.effort_of
    ].iloc[:-1]
    used = z.index.difference(settings.leave_out)
    (slope, intercept), covariance = np.polyfit(effort[used], mean_z[used], 1, cov=True)
    return Widrig(z, mean_z, effort, intercept, float(np.sqrt(covariance[1, 1])), slope)
