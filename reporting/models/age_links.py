"""Indices as observations of numbers at age, and the fit of a model that is tuned to them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import casadi as ca
import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.models.age_fit import AgeFit, IndexFit
from reporting.numerics.arrays import Floats, Ints

_FEWEST_VALUES = 3


@dataclass(frozen=True)
class Observed:
    """`per_fish` is what one fish adds to the index's abundance, as observations by ages."""

    rows: Ints
    values: Floats
    per_fish: Floats
    timing: float

    def abundance(self, numbers: Floats, z: Floats) -> Floats:
        return (self.per_fish * (numbers * np.exp(-self.timing * z))[self.rows]).sum(axis=1)

    def log_abundance(self, log_n: ca.SX, z: ca.SX, per_fish: Any = None) -> ca.SX:
        """The same in symbols, from years by ages. `per_fish` may be symbols too."""
        rows, ages = self.rows.tolist(), np.flatnonzero(self.per_fish.any(axis=0)).tolist()
        weights = (ca.DM(self.per_fish) if per_fish is None else per_fish)[:, ages]
        left = log_n[rows, ages] - self.timing * z[rows, ages]
        if len(ages) == 1:
            return left + ca.log(weights)
        return ca.log(ca.sum2(ca.exp(left) * weights))


def observe(data: CatchAtAge, name: str, link: Any) -> Observed:
    """`link` is any model's block under `tuning`."""
    series = data.indices[name]["observed"].reindex(data.years)
    series = series.where(series.index.isin(list(link.years))) if link.years else series
    rows = np.flatnonzero(series.notna())
    weights = {"numbers": np.ones_like(data.weight), "biomass": data.weight}
    per_fish = weights.get(link.follows, data.weight * data.maturity)[rows]
    per_fish = per_fish * np.isin(data.ages, list(link.ages or data.ages))
    if len(rows) < _FEWEST_VALUES:
        raise FitError(f"The index '{name}' needs {_FEWEST_VALUES} values within {data.span}.")
    if not per_fish.any(axis=1).all():
        raise FitError(f"The index '{name}' follows ages with no mature fish. Change its ages.")
    return Observed(rows, series.to_numpy()[rows], per_fish, link.timing)


def observe_all(data: CatchAtAge, tuning: Mapping[str, Any]) -> dict[str, Observed]:
    if not data.present.all():
        raise FitError("This model needs one plus group for all years. Remove data.plus_group.")
    return {name: observe(data, name, link) for name, link in tuning.items()}


@dataclass(frozen=True)
class LinkedFit(AgeFit):
    """`catch` is as the model has it. `errors` are those of the logs of the main series."""

    catch: Floats
    indices: dict[str, IndexFit]
    parameters: dict[str, float]
    errors: dict[str, Floats] = field(default_factory=dict)
    more_series: dict[str, Floats] = field(default_factory=dict)
    at_limits: list[str] = field(default_factory=list)  # kinds of parameter


def baranov_catch(numbers: Floats, f: Floats, m: Floats) -> Floats:
    return numbers * f / (f + m) * -np.expm1(-f - m)


def biology_of(data: CatchAtAge) -> tuple[Floats, Floats, Floats, Floats]:
    """In the order of `AgeFit`'s fields."""
    return data.weight, data.catch_weight, data.maturity, data.natural_mortality


def require_plausible(f: Floats) -> None:
    """A likelihood can have a minimum at a stock so large, or so small, that it means nothing."""
    if not 1e-3 < np.median(f.max(axis=1)) < 5 or f[-1].max() > 20:
        raise FitError(
            "The fit runs off to an F near zero or infinity, so the data do not determine the "
            "size of the stock. Check the indices and what they follow."
        )
