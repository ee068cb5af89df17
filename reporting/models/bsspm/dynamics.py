"""Pella-Tomlinson growth in yearly steps, with F as catch over biomass."""

from typing import Any

import numpy as np

from reporting.numerics.arrays import Floats
from reporting.numerics.elementary import exp

# A share of K. The equation itself can go below zero, where the process error has no meaning.
FLOOR = 0.001


def before_catch(log_share: Any, r: Any, shape: Any) -> Any:
    """Biomass and its surplus production, as shares of K."""
    return exp(log_share) * (1 + r - r * exp(shape * log_share))


def floored(share: Any) -> Any:
    """Smooth, for the sampler's sake. It adds under 0.05% to a share above 0.05."""
    above = share - FLOOR
    return FLOOR + (above + (above**2 + 4 * FLOOR**2) ** 0.5) / 2


def msy_points(r: Floats, k: Floats, shape: Floats) -> dict[str, Floats]:
    f_msy, b_msy = r * shape / (1 + shape), k * np.exp(-np.log1p(shape) / shape)
    return {"f_msy": f_msy, "b_msy": b_msy, "msy": f_msy * b_msy}


def biomass_yielding(share: float, k: Floats, shape: Floats) -> Floats:
    """The overfished biomass whose surplus production is `share` of MSY."""
    peak = np.exp(-np.log1p(shape) / shape)
    wanted, lower, upper = share * peak * shape / (1 + shape), np.zeros(len(k)), peak
    for _ in range(50 if share else 0):
        middle = (lower + upper) / 2
        enough = -middle * np.expm1(shape * np.log(middle)) > wanted
        lower, upper = np.where(enough, lower, middle), np.where(enough, middle, upper)
    return k * lower
