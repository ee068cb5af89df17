"""What a set of parameters and states says about the stock."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reporting.models.spict.layout import Problem
from reporting.models.spict.production import log_bmsy_share, production_rate
from reporting.numerics.arrays import Bools, Floats


@dataclass(frozen=True)
class Curve:
    """Production curves, one for each row of a `Stocks`."""

    log_r: Floats
    log_k: Floats
    log_n: Floats
    variance: Floats  # of the process error

    def rate(self, log_b: Floats) -> Floats:
        return production_rate(log_b, self.log_r, self.log_k, self.log_n)

    def deterministic(self) -> dict[str, Floats]:
        b_msy = np.exp(self.log_k + log_bmsy_share(self.log_n))
        f_msy = np.exp(self.log_r - self.log_n)
        return {"msy": b_msy * f_msy, "b_msy": b_msy, "f_msy": f_msy}

    def stochastic(self) -> dict[str, Floats]:
        """Pedersen and Berg's approximation. NaN where it breaks down."""
        exact, n = self.deterministic(), np.exp(self.log_n)
        f = np.where(exact["f_msy"] < 2, exact["f_msy"], np.nan)
        points = {
            "msy": exact["msy"] * (1 - n / 2 * self.variance / (1 - (1 - f) ** 2)),
            "b_msy": exact["b_msy"]
            * (1 - (1 + f * (n - 2) / 2) * self.variance / (f * (2 - f) ** 2)),
            "f_msy": f - (n - 1) * (1 - f) * self.variance / (2 - f) ** 2,
        }
        valid = np.all([values > 0 for values in points.values()], axis=0)
        return {name: np.where(valid, values, np.nan) for name, values in points.items()}

    def is_stochastic(self, kind: str) -> Bools:
        """`auto` follows Pedersen and Berg, whose approximation is unstable for n up to one."""
        wanted = self.log_n > 0 if kind == "auto" else kind == "stochastic"
        return wanted & np.isfinite(self.stochastic()["msy"])

    def msy_points(self, stochastic: Bools) -> dict[str, Floats]:
        exact = self.deterministic()
        return {
            k: np.where(stochastic, values, exact[k]) for k, values in self.stochastic().items()
        }


@dataclass(frozen=True)
class Stocks:
    """Rows of parameters followed by states: an estimate, draws, or the fits of many runs."""

    problem: Problem
    rows: Floats

    @cached_property
    def logs(self) -> dict[str, Floats]:
        logs = self.problem.layout.logs(self.rows.T, self.problem.stated, self.log_b[:, 0])
        return {name: np.broadcast_to(values, len(self.rows)) for name, values in logs.items()}

    @cached_property
    def curve(self) -> Curve:
        log = self.logs
        return Curve(log["r"], log["k"], log["n"], np.exp(2 * log["sigma_b"]))

    @property
    def log_b(self) -> Floats:
        return self.rows[:, len(self.problem.layout.free) :: 2]

    @cached_property
    def seasons(self) -> Floats:
        """Rows by steps of a year."""
        factors = self.problem.layout.season_factors(self.logs)
        return np.column_stack([np.broadcast_to(factor, len(self.rows)) for factor in factors])

    @cached_property
    def f_by_step(self) -> Floats:
        """Rows by years by steps."""
        log_g = self.rows[:, len(self.problem.layout.free) + 1 :: 2]
        return (
            np.exp(log_g).reshape(len(self.rows), self.problem.layout.years, -1)
            * self.seasons[:, None]
        )

    @property
    def biomass(self) -> Floats:
        """At the start of each year."""
        return np.exp(self.log_b[:, :: self.problem.layout.steps_per_year])

    @property
    def f(self) -> Floats:
        return self.f_by_step.mean(axis=2)
