"""Where each parameter, state and observation sits in the model's vectors."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.spict import (
    DERIVED_PARAMETERS,
    SEASONS,
    SHARED_PARAMETERS,
    Assumptions,
    SpictSettings,
)
from reporting.models.spict.production import log_growth_rate
from reporting.numerics.arrays import Floats
from reporting.numerics.elementary import exp

# Initial depletion ties a state to a parameter, so it is fixed through a prior this narrow.
_AS_GOOD_AS_FIXED = 1e-4


@dataclass(frozen=True)
class Layout:
    """All that shapes the likelihood graph. States are log B and log F, interleaved by step."""

    years: int
    steps_per_year: int
    seasons: int
    index_steps: tuple[tuple[str, tuple[int, ...]], ...]
    fixed: tuple[str, ...]

    @property
    def steps(self) -> int:
        return self.years * self.steps_per_year

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Every quantity that can have a prior or be fixed."""
        by_index = (f"{kind}_{name}" for name, _ in self.index_steps for kind in ("q", "sigma"))
        return (*SHARED_PARAMETERS, *by_index, *SEASONS[: self.seasons - 1], *DERIVED_PARAMETERS)

    @cached_property
    def free(self) -> tuple[str, ...]:
        implied = ("k" if "m" in self.fixed else "m",) if "r" in self.fixed else ()
        return tuple(n for n in self.names if n not in (*self.fixed, *DERIVED_PARAMETERS, *implied))

    def logs(self, free: Any, stated: Any, first_log_b: Any) -> dict[str, Any]:
        """The logarithm of each of `names`, from the free parameters and the stated values."""
        log = {name: free[i] for i, name in enumerate(self.free)}
        log |= {name: stated[self.names.index(name)] for name in self.fixed}
        if "m" not in log:
            log["m"] = log["r"] - log_growth_rate(0, log["k"], log["n"])
        if "k" not in log:
            log["k"] = log_growth_rate(log["m"], 0, log["n"]) - log["r"]
        log["r"] = log_growth_rate(log["m"], log["k"], log["n"])
        log["bk_fraction"] = first_log_b - log["k"]
        return log

    def season_factors(self, log: dict[str, Any]) -> list[Any]:
        """For each step of a year. They average one, so that the F state is the annual rate."""
        raw = [1.0, *(exp(log[name]) for name in SEASONS[: self.seasons - 1])]
        mean = sum(raw) / self.seasons
        return [
            raw[i * self.seasons // self.steps_per_year] / mean for i in range(self.steps_per_year)
        ]

    def extended(self, observed_at: dict[str, int]) -> "Layout":
        """One year longer, with these indices observed at these steps of the new year."""
        index_steps = tuple(
            (name, (*steps, self.steps + observed_at[name]) if name in observed_at else steps)
            for name, steps in self.index_steps
        )
        return replace(self, years=self.years + 1, index_steps=index_steps)


@dataclass(frozen=True)
class Problem:
    """One case's data and assumptions, as logarithms in the order that the layout gives."""

    layout: Layout
    first_year: int
    log_catch: Floats
    log_indices: dict[str, Floats]
    stated: Floats  # the median of a prior, or a fixed value
    prior_weights: Floats  # 1/sd, and zero where there is no prior

    @classmethod
    def of(cls, data: CatchAndIndices, settings: SpictSettings, case: str) -> "Problem":
        catch = data.catch.loc[settings.first_year :]
        first, last, per_year = catch.index[0], catch.index[-1], settings.steps_per_year
        steps, log_indices = [], {}
        for name, use in settings.tuning.items():
            values = data.indices[name]["observed"].dropna().loc[first:last]
            values = values.loc[use.years.first : use.years.last] if use.years else values
            at = (values.index - first) * per_year + step_within_year(use.timing, per_year)
            steps.append((name, tuple(at.tolist())))
            log_indices[name] = np.log(
                (values / (values.mean() if use.scale_to_mean else 1)).to_numpy()
            )
        assumptions = settings.assumptions(case)
        fixed = tuple(sorted(set(assumptions.fixed) - {"bk_fraction"}))
        layout = Layout(len(catch), per_year, catch.shape[1], tuple(steps), fixed)
        log_catch = np.log(catch.to_numpy().ravel())
        return cls(layout, int(first), log_catch, log_indices, *_stated(layout, assumptions))

    @property
    def vector(self) -> Floats:
        return np.concatenate(
            [self.stated, self.prior_weights, self.log_catch, *self.log_indices.values()]
        )


def step_within_year(timing: float, steps_per_year: int) -> int:
    return min(int(timing * steps_per_year + 1e-6), steps_per_year - 1)


def _stated(layout: Layout, assumptions: Assumptions) -> tuple[Floats, Floats]:
    medians = {name: prior.median for name, prior in assumptions.priors.items()} | assumptions.fixed
    weights = {name: 1 / prior.sd for name, prior in assumptions.priors.items()}
    if "bk_fraction" in assumptions.fixed:
        weights["bk_fraction"] = 1 / _AS_GOOD_AS_FIXED
    return (
        np.log([medians.get(name, 1.0) for name in layout.names]),
        np.array([weights.get(name, 0.0) for name in layout.names]),
    )
