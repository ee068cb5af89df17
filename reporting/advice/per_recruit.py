"""Yield and spawning biomass per recruit, with a plus group that lives for ever."""

from dataclasses import dataclass

import numpy as np

from reporting.models.age_fit import AgeFit
from reporting.numerics.arrays import Floats
from reporting.numerics.search import first_crossing, minimise_over

# Searches stop where F at the most fished age passes this: the fishery then takes every fish.
HIGHEST_F = 50.0


@dataclass(frozen=True)
class Biology:
    """One year's schedules by age."""

    first_age: int
    weight: Floats
    maturity: Floats
    natural_mortality: Floats
    catch_weight: Floats | None = None
    catch_equation: str = "pope"

    @classmethod
    def mean_of(cls, fit: AgeFit, rows: slice) -> "Biology":
        tables = (fit.weight, fit.maturity, fit.natural_mortality, fit.catch_weight)
        weight, maturity, m, catch_weight = (values[rows].mean(axis=0) for values in tables)
        return cls(int(fit.ages[0]), weight, maturity, m, catch_weight, fit.catch_equation)

    @property
    def spawning_weight(self) -> Floats:
        return self.weight * self.maturity

    def survivors(self, f: Floats) -> Floats:
        """Equilibrium numbers at age from one recruit a year."""
        survival = np.exp(-f - self.natural_mortality)
        numbers = np.concatenate([[1.0], np.cumprod(survival[:-1])])
        numbers[-1] /= 1 - survival[-1]
        return numbers

    def yield_per_fish(self, f: Floats) -> Floats:
        """Catch in weight per fish alive at the start of the year. Ages are the first axis."""
        by_age = (slice(None), *[None] * (f.ndim - 1))
        m = self.natural_mortality[by_age]
        weight = (self.weight if self.catch_weight is None else self.catch_weight)[by_age]
        if self.catch_equation == "pope":
            return np.expm1(-f) * (-np.exp(-m / 2) * weight)
        return f / (f + m) * -np.expm1(-f - m) * weight

    def ypr(self, f: Floats) -> float:
        return float(self.survivors(f) @ self.yield_per_fish(f))

    def spr(self, f: Floats) -> float:
        return float(self.survivors(f) @ self.spawning_weight)

    def spr_percent(self, f: Floats) -> float:
        return 100 * self.spr(f) / self.spr(np.zeros_like(f))

    def generation_time(self) -> float:
        """Mean age of the mature fish in an unfished stock."""
        ages = self.first_age + np.arange(len(self.weight), dtype=float)
        ages[-1] += 1 / np.expm1(self.natural_mortality[-1])
        mature = self.survivors(np.zeros_like(ages)) * self.maturity
        return float(ages @ mature / mature.sum())


def multiplier_at_spr(biology: Biology, f: Floats, percent: float) -> float | None:
    """The multiple of `f` that leaves `percent` of unfished SPR; None if no F is that hard."""
    return first_crossing(
        lambda k: biology.spr_percent(k * f) - percent, 0.1 / f.max(), HIGHEST_F / f.max()
    )


def multiplier_at_f01(biology: Biology, f: Floats) -> float | None:
    """The multiple of `f` at which the yield curve's slope is a tenth of that at the origin."""
    step = 1e-6 / f.max()

    def slope(k: float) -> float:
        return biology.ypr((k + step) * f) - biology.ypr((k - step) * f)

    threshold = slope(0) / 10
    return first_crossing(lambda k: slope(k) - threshold, 0.01 / f.max(), HIGHEST_F / f.max())


def multiplier_at_fmax(biology: Biology, f: Floats) -> float | None:
    """The multiple of `f` with the highest yield per recruit; None if the curve has no peak."""
    grid = np.log(np.geomspace(1e-3, HIGHEST_F, 80) / f.max())
    best = minimise_over(lambda log_k: -biology.ypr(np.exp(log_k) * f), grid)
    plateau = -best.value <= biology.ypr(np.exp(grid[-1]) * f) * (1 + 1e-9)
    return None if best.on_bound or plateau else float(np.exp(best.x))
