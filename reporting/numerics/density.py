"""Building a log density over unbounded coordinates, for positive parameters and their priors."""

import math
from dataclasses import dataclass
from typing import Any

import casadi as ca
import numpy as np

from reporting.numerics.arrays import Floats
from reporting.numerics.elementary import exp


@dataclass(frozen=True)
class LogPrior:
    """The distribution of the logarithm of a positive parameter."""

    family: str
    first: float
    second: float = math.nan

    @property
    def limits(self) -> tuple[float | None, float | None]:
        if self.family not in ("uniform", "log_uniform"):
            return None, None
        return math.log(self.first) if self.first else None, math.log(self.second)

    def log_density(self, x: Any) -> Any:
        """Within the limits."""
        a, b = self.first, self.second
        match self.family:
            case "uniform":
                return x - math.log(b - a)
            case "log_uniform":
                return 0 * x - math.log(math.log(b / a))
            case "lognormal":
                return log_normal(x - math.log(a), math.log(b))
            case "inverse_gamma":
                return a * math.log(b) - math.lgamma(a) - a * x - b * exp(-x)
        raise ValueError(self.family)


def log_normal(deviation: Any, log_sd: Any) -> Any:
    return -((deviation * exp(-log_sd)) ** 2) / 2 - log_sd - math.log(2 * math.pi) / 2


class Density:
    def __init__(self) -> None:
        self.total: Any = ca.SX(0)
        self._coordinates: list[ca.SX] = []
        self._starts: list[float] = []

    @property
    def point(self) -> ca.SX:
        return ca.vertcat(*self._coordinates)

    @property
    def start(self) -> Floats:
        return np.array(self._starts)

    def free(self, start: float = 0.0) -> ca.SX:
        self._coordinates.append(ca.SX.sym(f"x{len(self._starts)}"))
        self._starts.append(start)
        return self._coordinates[-1]

    def parameter(self, prior: LogPrior, start: float, shift: Any = 0, knee: float = 1.0) -> Any:
        """A logarithm with its prior. `shift` carries what the data tie it to."""
        if prior.family == "fixed":
            return math.log(prior.first)
        x = self.within(self.free(start) + shift, *prior.limits, knee)
        self.total += prior.log_density(x)
        return x

    def within(self, x: Any, low: Any, high: Any, knee: float) -> Any:
        """Bends the whole line into the limits, over about `knee`, and adds the Jacobian.

        Unlike a logit it leaves the inside straight, so a ridge that was straightened stays so.
        """
        bent = x
        if low is not None:
            bent += knee * (below := _softplus((low - x) / knee))
            self.total -= below
        if high is not None:
            bent -= knee * (above := _softplus((x - high) / knee))
            self.total -= above
        if low is not None and high is not None:
            self.total += ca.log(-ca.expm1((low - high) / knee))
        return bent


def _softplus(x: Any) -> Any:
    return ca.fmax(x, 0) + ca.log1p(ca.exp(-ca.fabs(x)))
