"""Equilibria of a surplus production curve."""

import numpy as np

from reporting.models.spict.estimates import Curve
from reporting.models.spict.production import log_bmsy_share
from reporting.numerics.arrays import Bools, Floats


def equilibrium(curve: Curve, stochastic: Bools, log_b: Floats) -> tuple[Floats, Floats]:
    """The F that would hold a stock without noise at `log_b`, and the mean biomass under that F."""
    f = curve.rate(log_b)
    n = np.exp(curve.log_n)
    pull = np.exp(curve.log_r) - (n - 1) * f
    loss = n / 2 * curve.variance / np.maximum(1 - (1 - pull) ** 2, 1e-12)
    return f, np.exp(log_b) * np.where(stochastic, np.maximum(1 - loss, 0), 1)


def biomass_at_share(curve: Curve, stochastic: Bools, share: float) -> Floats:
    """The overfished biomass that yields `share` of MSY, for each curve."""
    if share == 0:
        return np.zeros(len(curve.log_k))
    wanted = share * curve.msy_points(stochastic)["msy"]
    upper = curve.log_k + log_bmsy_share(curve.log_n)
    lower = upper - 60
    for _ in range(45):
        middle = (lower + upper) / 2
        f, biomass = equilibrium(curve, stochastic, middle)
        enough = f * biomass > wanted
        lower, upper = np.where(enough, lower, middle), np.where(enough, middle, upper)
    return equilibrium(curve, stochastic, upper)[1]
