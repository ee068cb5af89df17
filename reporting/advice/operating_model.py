"""Surplus production stocks, many at once, carried forward through a year of fishing."""

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from reporting.models.spict.estimates import Curve, Stocks
from reporting.numerics.arrays import Bools, Floats

_UNFISHED_YEARS = 2000
# Shares of K. The lower one also keeps the logarithm of a stock that was fished out finite.
_COLLAPSED, _GONE = 1e-4, 1e-9


class Year(NamedTuple):
    """`log_b` and `catch` are steps by runs; `log_b` ends with the start of the next year."""

    log_b: Floats
    catch: Floats
    f: Floats


@dataclass(frozen=True)
class Dynamics:
    curve: Curve
    seasons: Floats  # runs by steps of a year

    @classmethod
    def of(cls, *stocks: Stocks) -> "Dynamics":
        parts = ([getattr(s.curve, part.name) for s in stocks] for part in fields(Curve))
        return cls(Curve(*map(np.concatenate, parts)), np.vstack([s.seasons for s in stocks]))

    @property
    def steps(self) -> int:
        return self.seasons.shape[1]

    def step(self, log_b: Floats, f: Floats | float, noise: Floats | None = None) -> Floats:
        """Without `noise`, which is standard normal, the stock takes the model's median path."""
        variance = self.curve.variance / self.steps
        change = (self.curve.rate(log_b) - f) / self.steps - variance / 2
        if noise is not None:
            change += np.sqrt(variance) * noise
        return np.clip(log_b + change, self.curve.log_k + np.log(_GONE), self.curve.log_k + 20)

    def year(self, log_b: Floats, f: Floats, noise: Floats | None = None) -> Year:
        path, by_step = [log_b], f * self.seasons.T
        for i in range(self.steps):
            path.append(self.step(path[-1], by_step[i], None if noise is None else noise[i]))
        return Year(np.array(path), by_step * np.exp(path[:-1]) / self.steps, f)

    def year_landing(
        self, log_b: Floats, catch: Floats, highest_f: Floats, noise: Floats | None = None
    ) -> Year:
        """The year in which F, up to `highest_f`, is just enough for the `catch`."""
        if self.steps == 1:
            return self.year(log_b, np.minimum(catch / np.exp(log_b), highest_f), noise)
        lower, upper = np.zeros_like(highest_f), highest_f
        for _ in range(30):
            middle = (lower + upper) / 2
            short = self.year(log_b, middle, noise).catch.sum(axis=0) < catch
            lower, upper = np.where(short, middle, lower), np.where(short, upper, middle)
        return self.year(log_b, lower, noise)

    def collapses_unfished(self, log_b: Floats, rng: np.random.Generator) -> Bools:
        """Which runs have dynamics so extreme that they die out with no fishing at all."""
        lowest = log_b
        with np.errstate(over="ignore"):
            for _ in range(_UNFISHED_YEARS * self.steps):
                log_b = self.step(log_b, 0.0, rng.standard_normal(len(log_b)))
                lowest = np.minimum(lowest, log_b)
        return ~(lowest > self.curve.log_k + np.log(_COLLAPSED))
