"""The posterior density, in coordinates that a sampler can cross.

The data fix the shape of the biomass series far better than its scale, and K, Fmsy and every q
follow that scale. So the scale is one coordinate, and the others are measured from it. Each change
of variable adds its Jacobian, so the priors are those that were stated.
"""

import math
from typing import Any

import casadi as ca
import numpy as np
import pandas as pd

from reporting.models.bsspm.dynamics import before_catch, floored
from reporting.models.bsspm.problem import Problem
from reporting.numerics.density import Density, log_normal

_KNEE = 0.3  # on the log scale


class Posterior(Density):
    """`quantities` are the parameters, `biomass` by year and `fitted_<index>`."""

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self._problem, self._priors = problem, problem.priors
        self._logs: dict[str, Any] = {}
        self.quantities: dict[str, ca.SX] = {}
        self._draw("sigma2", math.log(0.1))
        self._draw("tau2", math.log(0.1))
        if "b" in self._priors:
            self._draw("b", 0.5)
        scale = self._scale()
        self._growth(scale)
        self._drifts = {
            name: self._walk(name, observed)
            for name, observed in problem.log_indices.items()
            if problem.model.tuning[name].random_walk
        }
        log_biomass = self._states(scale)
        for name, observed in problem.log_indices.items():
            self._index(name, observed, log_biomass[observed.index].tolist())
        self.quantities |= {name: ca.exp(ca.SX(x)) for name, x in self._logs.items()}
        self.quantities["biomass"] = ca.exp(ca.vertcat(*log_biomass))

    def _draw(self, name: str, start: float, shift: Any = 0, knee: float = 1.0) -> Any:
        self._logs[name] = self.parameter(self._priors[name], start, shift, knee)
        return self._logs[name]

    def _scale(self) -> Any:
        """The log of a typical biomass. A survey's q sets it if it can, as that q meets a limit."""
        problem = self._problem
        typical = math.log(2 * problem.catch.max())
        for name, observed in problem.log_indices.items():
            use = problem.model.tuning[name]
            if use.exponent and not use.random_walk:
                q = self._draw(f"q_{name}", observed.mean() - use.exponent * typical)
                scale = (observed.mean() - q) / use.exponent
                self._draw("k", math.log(2), scale, _KNEE)
                return scale
        return self._draw("k", typical + math.log(2), knee=_KNEE) - math.log(2)

    def _growth(self, scale: Any) -> None:
        """The data speak of Fmsy = r·s/(1 + s), and hardly of r or s alone."""
        r, shape = self._priors["r"], self._priors["shape"]
        if "fixed" in (r.family, shape.family):
            self._draw("r", -0.5)
            self._draw("shape", 0.0)
            return
        # The gap is log r − log Fmsy, which falls as s rises.
        (r_low, r_high), (s_low, s_high) = r.limits, shape.limits
        least = 0.0 if s_high is None else math.log1p(math.exp(-s_high))
        most = None if s_low is None else math.log1p(math.exp(-s_low))
        log_f = self.within(
            self.free() + math.log(self._problem.catch.mean()) - scale,
            None if r_low is None or most is None else r_low - most,
            None if r_high is None else r_high - least,
            _KNEE,
        )
        low = least if r_low is None else ca.fmax(least, r_low - log_f)
        highs = [x for x in (most, None if r_high is None else r_high - log_f) if x is not None]
        if highs:
            width = ca.mmin(ca.vertcat(*highs)) - low
            gap = low + ca.exp(above := ca.log(width) + self.within(self.free(), None, 0, 1.0))
        else:
            gap = low + ca.exp(above := self.free(-0.5))
        log_r, log_s = log_f + gap, -ca.log(ca.expm1(gap))
        self.total += above + ca.log1p(ca.exp(log_s))
        self.total += r.log_density(log_r) + shape.log_density(log_s)
        self._logs |= {"r": log_r, "shape": log_s}

    def _states(self, scale: Any) -> pd.Series:
        catch, logs = self._problem.catch, self._logs
        r, shape, log_k = ca.exp(logs["r"]), ca.exp(logs["shape"]), logs["k"]
        shares = [self._draw("p1", 0.0, scale - log_k, 0.5)]
        taken = [landed * ca.exp(-log_k) for landed in catch]
        # Far above K the equation falls off a cliff to zero. A tangent sets a limit just past it.
        brink = ca.log1p(1 / r) / shape
        per_catch = ca.exp(-brink) / (shape * (1 + r))
        for year in range(1, len(catch)):
            expected = before_catch(shares[-1], r, shape) - taken[year - 1]
            highest = brink - taken[year] * per_catch if year < len(catch) - 1 else None
            centre = scale - log_k - self._explained_by_drift(catch.index[year])
            shares.append(self.within(self.free() + centre, None, highest, _KNEE))
            self.total += log_normal(shares[-1] - ca.log(floored(expected)), logs["tau2"] / 2)
        by_year = np.empty(len(shares), dtype=object)
        for i, share in enumerate(shares):
            by_year[i] = share + log_k
        return pd.Series(by_year, index=catch.index)

    def _exponent(self, name: str) -> Any:
        return self._problem.model.tuning[name].exponent or ca.exp(self._logs["b"])

    def _explained_by_drift(self, year: int) -> Any:
        """How far a drift in q pulls that year's biomass, which would otherwise make a funnel."""
        pull, precision = 0, ca.exp(self._logs["sigma2"] - self._logs["tau2"])
        for name, observed in self._problem.log_indices.items():
            if self._drifts and year in observed.index:
                weight, b = self._problem.model.tuning[name].weight, self._exponent(name)
                precision += weight * b**2
                if (drift := self._drifts.get(name)) is not None:
                    mean = ca.sum1(drift) / len(observed)
                    pull += weight * b * (drift[observed.index.get_loc(year)] - mean)
        return pull / precision

    def _index(self, name: str, observed: pd.Series, log_biomass: list[Any]) -> None:
        use = self._problem.model.tuning[name]
        log_sd = (self._logs["sigma2"] - math.log(use.weight)) / 2
        fitted = self._exponent(name) * ca.vertcat(*log_biomass)
        drift = self._drifts.get(name, 0)
        residuals = ca.DM(observed.to_numpy()) - fitted - drift
        if f"q_{name}" not in self._logs:
            self._draw(f"q_{name}", 0.0, ca.sum1(residuals) / len(observed), 0.1)
        log_q = self._logs[f"q_{name}"]
        self.total += ca.sum1(log_normal(residuals - log_q, log_sd))
        self.quantities[f"fitted_{name}"] = fitted + drift + log_q
        if use.random_walk:
            self.quantities[f"drift_{name}"] = ca.exp(log_q + drift)

    def _walk(self, name: str, observed: pd.Series) -> ca.SX:
        """Log q less its first value. A gap of some years has that many years' variance."""
        sd, path = ca.exp(self._draw(f"walk2_{name}", math.log(0.02)) / 2), [ca.SX(0)]
        for years in np.diff(observed.index):
            self.total += log_normal(step := self.free(), 0.0)
            path.append(path[-1] + sd * math.sqrt(years) * step)
        return ca.vertcat(*path)
