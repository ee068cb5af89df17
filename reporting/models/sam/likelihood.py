"""SAM's joint likelihood. The first year's states have flat priors."""

import math
from typing import Any

import casadi as ca
import numpy as np

from reporting.models.sam.problem import Problem
from reporting.numerics.arrays import Floats
from reporting.numerics.banded import BandedLaplace
from reporting.numerics.density import log_normal

_LOG_SD = -0.7
_LEAST_SD = 0.001


def inputs_of(problem: Problem, last_year: int) -> dict[str, Floats]:
    """All that varies between data sets. Observations after `last_year` get no weight."""
    data = problem.data
    kept = data.years <= last_year
    start = np.exp(problem.starting_states()[:, : len(data.ages)])
    spawning = data.weight * data.maturity
    inputs = {
        "m": data.natural_mortality,
        # Relative to a typical SSB, so that the stock-recruit parameters are near one.
        "spawning": spawning / (start * spawning).sum(axis=1).mean(),
        "log_catch": np.log(data.catch),
        "catch_counts": problem.observed_catch * kept[:, None],
        "log_recruits": np.log(start[:, :1]).mean(keepdims=True),
    }
    for name, index in problem.indices.items():
        typical = np.log(index.abundance(start, data.natural_mortality)).mean()
        inputs |= {
            f"log {name}": np.log(index.values)[:, None],
            f"per_fish {name}": index.per_fish,
            f"counts {name}": kept[index.rows, None],
            f"typical {name}": np.array([[typical]]),
        }
    return {name: values.astype(float) for name, values in inputs.items()}


class Likelihood:
    """`names` are the parameters, all on the scale on which they are estimated."""

    def __init__(self, problem: Problem, inputs: dict[str, Floats]) -> None:
        self._problem, self._parameters = problem, dict[str, ca.SX]()
        self._given = {name: ca.SX.sym(name, *values.shape) for name, values in inputs.items()}
        years, ages = problem.data.catch.shape
        states = ca.SX.sym("states", ages + len(problem.f_ages), years).T
        self._log_n, log_f = states[:, :ages], states[:, problem.f_columns]
        self._z = ca.exp(log_f) + self._given["m"]
        total = (
            self._fishing(states[:, ages:])
            + self._survival()
            + self._recruitment()
            + self._catches(log_f)
            + sum(self._index(name) for name in problem.indices)
        )
        self.names = list(self._parameters)
        self.engine = BandedLaplace(
            sum(map(self._barrier, self.names)) - total,
            ca.vertcat(*self._parameters.values()),
            ca.vec(states.T),
            ca.vertcat(*map(ca.vec, self._given.values())),
        )

    def start(self, inputs: dict[str, Floats]) -> Floats:
        guesses = {name: _LOG_SD if name.startswith("sd") else 0.0 for name in self.names}
        for name, link in self._problem.settings.tuning.items():
            level = inputs[f"log {name}"].mean()
            guesses[f"q {link.q or name}"] = level - inputs[f"typical {name}"].item() * bool(link.q)
        return np.array([guesses[name] for name in self.names])

    def _parameter(self, name: str) -> ca.SX:
        return self._parameters.setdefault(name, ca.SX.sym(name))

    def _barrier(self, name: str) -> Any:
        """Next to nothing, except where a parameter would run off with no minimum to stop at."""
        x = self._parameters[name]
        if name.startswith("sd"):
            return (_LEAST_SD * ca.exp(-x)) ** 2
        return {"rho": 1e-4 * ca.cosh(2 * x), "sr_b": 1e-4 * ca.cosh(x)}.get(name, 0)

    def at_limits(self, parameters: Floats) -> list[str]:
        """Those that only the barrier holds."""
        limits = {"rho": 2.7, "sr_b": 4.0}
        return [
            name
            for name, x in zip(self.names, parameters, strict=True)
            if (
                x < math.log(20 * _LEAST_SD)
                if name[:2] == "sd"
                else abs(x) > limits.get(name, math.inf)
            )
        ]

    def _by_age(self, kind: str, groups: list[int], rows: int) -> ca.SX:
        return ca.repmat(ca.horzcat(*(self._parameter(f"{kind} {g}") for g in groups)), rows, 1)

    def _fishing(self, log_f: ca.SX) -> ca.SX:
        """A random walk whose steps are correlated between ages."""
        problem, steps = self._problem, log_f[1:, :] - log_f[:-1, :]
        years, ages = steps.shape
        groups = [problem.f_sd[age - problem.data.ages[0]] for age in problem.f_ages]
        log_sd = self._by_age("sd_f", groups, years)
        z, kind = steps * ca.exp(-log_sd), problem.settings.f_correlation
        if kind == "none" or ages == 1:
            squares, log_determinant = ca.sumsqr(z), ca.SX(0)
        elif kind == "equal":
            rho = ca.tanh(self._parameter("rho"))
            common = 1 + (ages - 1) * rho
            squares = (ca.sumsqr(z) - rho / common * ca.sumsqr(ca.sum2(z))) / (1 - rho)
            log_determinant = (ages - 1) * ca.log(1 - rho) + ca.log(common)
        else:
            rho = ca.tanh(self._parameter("rho"))
            squares = ca.sumsqr(z[:, 0]) + ca.sumsqr(z[:, 1:] - rho * z[:, :-1]) / (1 - rho**2)
            log_determinant = (ages - 1) * ca.log(1 - rho**2)
        constant = years * (log_determinant + ages * math.log(2 * math.pi))
        return -(squares + constant) / 2 - _total(log_sd)

    def _survival(self) -> ca.SX:
        left = (self._log_n - self._z)[:-1, :]
        oldest = left[:, -2] + ca.log1p(ca.exp(left[:, -1] - left[:, -2]))
        errors = self._log_n[1:, 1:] - ca.horzcat(left[:, :-2], oldest)
        stated = self._problem.settings.process_sd
        if stated != "estimate":
            return _total(log_normal(errors, math.log(stated)))
        log_sd = self._by_age("sd_n", self._problem.process_sd[1:], errors.shape[0])
        return _total(log_normal(errors, log_sd))

    def _recruitment(self) -> ca.SX:
        recruits, kind = self._log_n[:, 0], self._problem.settings.recruitment
        errors = recruits[1:] - recruits[:-1]
        if kind != "random_walk":
            # Recruits whose parents lived before the data stay a random walk.
            lag, years = int(self._problem.data.ages[0]), recruits.numel()
            first = max(lag, 1)
            mature = np.flatnonzero(self._problem.data.maturity.any(axis=0)).tolist()
            spawners = (ca.exp(self._log_n) * self._given["spawning"])[:, mature]
            ssb = ca.sum2(spawners)[first - lag : years - lag]
            crowding = ca.exp(self._parameter("sr_b")) * ssb
            expected = self._given["log_recruits"] + self._parameter("sr_a") + ca.log(ssb)
            expected -= ca.log1p(crowding) if kind == "beverton_holt" else crowding
            errors[first - 1 :] = recruits[first:] - expected
        return _total(log_normal(errors, self._parameter("sd_recruits")))

    def _catches(self, log_f: ca.SX) -> ca.SX:
        z, given = self._z, self._given
        expected = self._log_n + log_f + ca.log(-ca.expm1(-z) / z)
        log_sd = self._by_age("sd_catch", self._problem.catch_sd, z.shape[0])
        return _total(given["catch_counts"] * log_normal(given["log_catch"] - expected, log_sd))

    def _index(self, name: str) -> ca.SX:
        link, given = self._problem.settings.tuning[name], self._given
        x = self._problem.indices[name].log_abundance(
            self._log_n, self._z, given[f"per_fish {name}"]
        )
        b = ca.exp(self._parameter(f"b {name}")) if link.b == "estimate" else link.b
        # About a typical abundance, q is nearly independent of b. A shared q has one origin.
        x -= 0 if link.q else given[f"typical {name}"]
        errors = given[f"log {name}"] - self._parameter(f"q {link.q or name}") - b * x
        log_sd = self._parameter(f"sd_index {link.sigma or name}")
        return _total(given[f"counts {name}"] * log_normal(errors, log_sd))


def _total(terms: Any) -> ca.SX:
    return ca.sum1(ca.vec(terms))
