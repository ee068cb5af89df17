"""Fitting stock-recruit curves.

Given b and ρ, the best a and error scale have closed forms. So only b and ρ are searched, and
over their whole range, because the likelihoods are kinked or flat.
"""

from dataclasses import dataclass

import numpy as np

from reporting.advice.recruitment import Recruitment, shape
from reporting.inputs.settings.age_structured import Autocorrelation, Curve, Loss
from reporting.numerics.arrays import Floats
from reporting.numerics.search import minimise_over

MIN_PAIRS = 6
_RHO_LIMIT = 0.99
# Density dependence that changes recruitment by less than this share is, in effect, absent.
_NEGLIGIBLE = 1e-3


@dataclass(frozen=True)
class StockRecruitFit:
    recruitment: Recruitment
    log_likelihood: float
    parameters: int
    aicc: float
    on_bound: bool


def fit_stock_recruit(
    ssb: Floats, recruits: Floats, curve: Curve, loss: Loss, autocorrelation: Autocorrelation
) -> StockRecruitFit:
    """Fit to pairs from consecutive years. An outer AR(1) leaves the likelihood as it is."""
    inner = autocorrelation == "inner"

    def excess(log_b: float) -> Floats:
        return np.log(recruits / shape(curve, np.exp(log_b), ssb))

    def best_rho(log_b: float) -> float:
        return _best_rho(excess(log_b), loss, centre=True) if inner else 0.0

    def cost(log_b: float) -> float:
        return float(_profile(excess(log_b), np.array([best_rho(log_b)]), loss, True)[0][0])

    log_b = minimise_over(cost, _log_b_grid(curve, ssb)).x
    b, rho = float(np.exp(log_b)), best_rho(log_b)
    costs, log_a = _profile(excess(log_b), np.array([rho]), loss, centre=True)
    residuals = excess(log_b) - log_a[0]
    if autocorrelation == "outer":
        rho = _best_rho(residuals, "least_squares", centre=False)
    sd = float(np.sqrt(np.mean(_innovations(residuals, np.array([rho])) ** 2)))
    n, k = len(ssb), 4 if inner else 3
    return StockRecruitFit(
        Recruitment(curve, float(np.exp(log_a[0])), b, sd, rho),
        log_likelihood=float(-costs[0]),
        parameters=k,
        aicc=float(2 * costs[0] + 2 * k + 2 * k * (k + 1) / (n - k - 1)),
        on_bound=_on_bound(curve, b, ssb) or abs(rho) > _RHO_LIMIT - 1e-6,
    )


def _log_b_grid(curve: Curve, ssb: Floats) -> Floats:
    if curve == "hockey_stick":
        return np.unique(np.log(np.concatenate([ssb, np.geomspace(ssb.min(), ssb.max(), 40)])))
    highest = 1e9 / ssb.min() if curve == "beverton_holt" else 50 / ssb.max()
    bending = np.geomspace(0.01 / ssb.max(), min(100 / ssb.min(), highest), 50)
    return np.unique(np.log(np.concatenate([np.geomspace(1e-9 / ssb.max(), highest, 20), bending])))


def _on_bound(curve: Curve, b: float, ssb: Floats) -> bool:
    if curve == "hockey_stick":
        return not ssb.min() * (1 + 1e-6) < b < ssb.max() * (1 - 1e-6)
    if b * ssb.max() < _NEGLIGIBLE:
        return True
    return bool(b * ssb.min() > 1 / _NEGLIGIBLE if curve == "beverton_holt" else b * ssb.max() > 49)


def _innovations(series: Floats, rhos: Floats) -> Floats:
    """One row for each ρ. The first year is scaled to the innovations' variance."""
    first = np.sqrt(1 - rhos**2) * series[0]
    return np.column_stack([first, series[1:] - rhos[:, None] * series[:-1]])


def _profile(excess: Floats, rhos: Floats, loss: Loss, centre: bool) -> tuple[Floats, Floats]:
    """For each ρ, the negative log-likelihood and the log a that minimises it."""
    n = len(excess)
    target, weight = _innovations(excess, rhos), _innovations(np.ones(n), rhos)
    if not centre:
        log_a = np.zeros(len(rhos))
    elif loss == "least_squares":
        log_a = (target * weight).sum(axis=1) / (weight**2).sum(axis=1)
    else:
        log_a = _weighted_median(target / weight, weight)
    errors = target - log_a[:, None] * weight
    if loss == "least_squares":
        per_year = (np.log(2 * np.pi * np.maximum((errors**2).mean(axis=1), 1e-30)) + 1) / 2
    else:
        per_year = np.log(2 * np.maximum(np.abs(errors).mean(axis=1), 1e-15)) + 1
    return n * per_year - np.log(1 - rhos**2) / 2, log_a


def _weighted_median(values: Floats, weights: Floats) -> Floats:
    """By row. Where the loss is flat between two values, their midpoint."""
    rows = np.arange(len(values))
    order = np.argsort(values, axis=1)
    values, reached = values[rows[:, None], order], weights[rows[:, None], order].cumsum(axis=1)
    half = reached[:, -1:] / 2
    lower, upper = (reached >= half).argmax(axis=1), (reached > half).argmax(axis=1)
    return (values[rows, lower] + values[rows, upper]) / 2


def _best_rho(excess: Floats, loss: Loss, centre: bool) -> float:
    """Zoom in on a grid, which costs a few array operations and is safe on kinks."""
    lower, upper = -_RHO_LIMIT, _RHO_LIMIT
    for _ in range(5):
        rhos = np.linspace(lower, upper, 41)
        best = int(_profile(excess, rhos, loss, centre)[0].argmin())
        lower, upper = rhos[max(best - 1, 0)], rhos[min(best + 1, 40)]
    return float(rhos[best])
