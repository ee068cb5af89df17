"""The penalised likelihood of the catch-at-age model."""

import math
from typing import Any

import casadi as ca
import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.linked import CatchAtAgeSettings
from reporting.models.age_links import observe_all
from reporting.numerics.density import Density, log_normal

_LEAST_SIGMA = 0.01  # an index that the model can fit exactly would otherwise have infinite weight
_STARTING_F = 0.4


class Likelihood(Density):
    """`log_n` and `f` are years by ages. `lines` holds each index's log q, b and σ."""

    def __init__(self, data: CatchAtAge, settings: CatchAtAgeSettings) -> None:
        super().__init__()
        self._data, self._settings = data, settings
        self.indices = observe_all(data, settings.tuning)
        self.f = self._fishing()
        self._z = self.f + data.natural_mortality
        self.log_n = self._numbers()
        self._catches()
        self.unfished_recruits = self._recruitment()
        self.lines = self._indices()

    def _fishing(self) -> ca.SX:
        """A level for each year, times a selectivity that is one from `flat_from` on."""
        ages, flat_from = self._data.ages, self._settings.flat_from
        flat_from = ages[-2] if flat_from is None else flat_from
        if not ages[0] <= flat_from < ages[-1]:
            raise FitError(f"flat_from must be an age from {ages[0]} to {ages[-2]}.")
        levels = ca.vertcat(*(self.free(math.log(_STARTING_F)) for _ in self._data.years))
        selectivity = ca.horzcat(
            *(self.free(-0.5) if age < flat_from else ca.SX(0) for age in ages)
        )
        return ca.exp(levels) @ ca.exp(selectivity)

    def _numbers(self) -> ca.SX:
        catch, m = self._data.catch, self._data.natural_mortality
        # Each cohort starts at about the sum of its later catches, raised for natural deaths.
        start = catch / -np.expm1(-_STARTING_F)
        for year in range(len(catch) - 2, -1, -1):
            start[year, :-2] = start[year + 1, 1:-1] * np.exp(m[year, :-2]) + catch[year, :-2]
        rows = [ca.horzcat(*(self.free(x) for x in np.log(start[0])))]
        for year in range(1, len(catch)):
            left = rows[-1] - self._z[year - 1, :]
            oldest = left[-2] + ca.log1p(ca.exp(left[-1] - left[-2]))
            rows.append(ca.horzcat(self.free(math.log(start[year, 0])), left[:-2], oldest))
        return ca.vertcat(*rows)

    def _catches(self) -> None:
        data, settings = self._data, self._settings
        expected = ca.exp(self.log_n) * self.f / self._z * -ca.expm1(-self._z)
        landed = np.log(data.total_catch.loc[data.years].to_numpy())
        errors = ca.log(ca.sum2(expected * data.catch_weight)) - landed
        self.total += ca.sum1(log_normal(errors, math.log(settings.catch_sd)))
        shares = data.catch / data.catch.sum(axis=1, keepdims=True)
        log_shares = ca.log(expected) - ca.repmat(ca.log(ca.sum2(expected)), 1, len(data.ages))
        self.total += settings.sample_size * ca.dot(ca.SX(shares), log_shares - np.log(shares))

    def _recruitment(self) -> ca.SX:
        """Beverton-Holt, by its steepness at the mean biology of all years."""
        data, h, lag = self._data, self._settings.steepness, int(self._data.ages[0])
        survival = np.exp(-data.natural_mortality.mean(axis=0))
        per_recruit = np.concatenate([[1.0], np.cumprod(survival[:-1])])
        per_recruit[-1] /= 1 - survival[-1]
        spawning = data.weight * data.maturity
        log_r0 = self.free(math.log(3 * data.catch.sum(axis=1).mean()))
        ssb = ca.sum2(ca.exp(self.log_n) * spawning)[: len(data.years) - lag]
        depletion = ssb * ca.exp(-log_r0) / (per_recruit @ spawning.mean(axis=0))
        expected = log_r0 + ca.log(4 * h * depletion / (1 - h + (5 * h - 1) * depletion))
        log_sd = math.log(self._settings.recruitment_sd)
        self.total += ca.sum1(log_normal(self.log_n[lag:, 0] - expected, log_sd))
        return ca.exp(log_r0)

    def _indices(self) -> dict[str, ca.SX]:
        """q, b and σ have closed forms given the numbers."""
        tuning = self._settings.tuning
        logs = {name: ca.DM(np.log(index.values)) for name, index in self.indices.items()}
        x = {name: i.log_abundance(self.log_n, self._z) for name, i in self.indices.items()}
        b = {n: _slope(x[n], logs[n]) if k.b == "estimate" else k.b for n, k in tuning.items()}
        gaps = {name: logs[name] - b[name] * x[name] for name in tuning}

        def pooled(values: dict[str, ca.SX], kind: str, name: str) -> ca.SX:
            group = getattr(tuning[name], kind) or name
            same = [values[n] for n, link in tuning.items() if (getattr(link, kind) or n) == group]
            return _mean(ca.vertcat(*same))

        log_q = {name: pooled(gaps, "q", name) for name in tuning}
        squares = {name: (gaps[name] - log_q[name]) ** 2 for name in tuning}
        lines = {}
        for name in tuning:
            variance = pooled(squares, "sigma", name) + _LEAST_SIGMA**2
            self.total -= logs[name].numel() / 2 * (ca.log(2 * math.pi * variance) + 1)
            lines[name] = ca.vertcat(log_q[name], b[name], ca.sqrt(variance))
        return lines


def _mean(values: Any) -> ca.SX:
    return ca.sum1(values) / values.numel()


def _slope(x: ca.SX, y: ca.DM) -> ca.SX:
    return ca.dot(x - _mean(x), ca.SX(y)) / ca.sumsqr(x - _mean(x))
