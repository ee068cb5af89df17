"""Fitting one case, from starting values of its own."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.spict import SpictSettings
from reporting.models.spict.checks import check_data, check_fit
from reporting.models.spict.estimates import Stocks
from reporting.models.spict.layout import Problem
from reporting.models.spict.likelihood import likelihood_of
from reporting.models.spict.production import log_growth_rate
from reporting.numerics.arrays import Floats, Ints
from reporting.numerics.gaussian import JointNormal
from reporting.numerics.laplace import Mode

# Intrinsic growth rate, and mean biomass as a share of K: slow to fast, depleted to healthy.
_STARTS = ((0.5, 0.5), (0.2, 0.3), (1.0, 0.3), (0.3, 0.8))
_SAME_OPTIMUM = 0.01


@dataclass(frozen=True)
class SpictFit:
    problem: Problem
    mode: Mode
    starts_agreeing: int = 1
    starts: int = len(_STARTS)

    @property
    def years(self) -> Ints:
        return self.problem.first_year + np.arange(self.problem.layout.years)

    @cached_property
    def uncertainty(self) -> JointNormal:
        return likelihood_of(self.problem.layout).laplace.uncertainty(
            self.problem.vector, self.mode
        )

    @cached_property
    def estimate(self) -> Stocks:
        return Stocks(self.problem, np.concatenate([self.mode.parameters, self.mode.states])[None])

    @property
    def biomass(self) -> Floats:
        return self.estimate.biomass[0]

    @property
    def f(self) -> Floats:
        return self.estimate.f[0]

    @property
    def parameters(self) -> dict[str, float]:
        return {name: float(np.exp(values[0])) for name, values in self.estimate.logs.items()}

    def draw(self, rng: np.random.Generator, count: int) -> Stocks:
        return Stocks(self.problem, self.uncertainty.draw(rng, count))


def fit_spict(data: CatchAndIndices, settings: SpictSettings, case: str | None = None) -> SpictFit:
    """Fit a case, by default the first. Raises `FitError` rather than return a doubtful fit."""
    problem = Problem.of(data, settings, case or next(iter(settings.cases)))
    check_data(problem)
    laplace, vector = likelihood_of(problem.layout).laplace, problem.vector
    modes = sorted(
        (laplace.fit(vector, *start) for start in _starts(problem)), key=lambda m: m.value
    )
    # A start that ran off towards an edge counts only if no other converged.
    best = laplace.polish(vector, next((mode for mode in modes if mode.converged), modes[0]))
    agreeing = sum(abs(mode.value - best.value) < _SAME_OPTIMUM for mode in modes if best.converged)
    fit = SpictFit(problem, best, int(agreeing))
    check_fit(fit.estimate, best, lambda: fit.uncertainty)
    return fit


def _starts(problem: Problem) -> Iterator[tuple[Floats, Floats]]:
    """Everything with a unit scales with the data, so the fit does not depend on that unit."""
    layout = problem.layout
    stated = dict(zip(layout.names, problem.stated, strict=True))
    given = {*layout.fixed, *np.array(layout.names)[problem.prior_weights > 0]}
    log_rate = np.repeat(
        problem.log_catch + np.log(layout.seasons), layout.steps // len(problem.log_catch)
    )
    shapes = [
        np.interp(np.arange(layout.steps), steps, values - values.mean())
        for (_, steps), values in zip(layout.index_steps, problem.log_indices.values(), strict=True)
    ]
    for r, depletion in _STARTS:
        log = dict.fromkeys(layout.names, np.log(0.2)) | {"n": np.log(2), "sigma_c": np.log(0.1)}
        log |= {name: 0.0 for name in layout.names if name.startswith("season_")}
        log |= {name: stated[name] for name in given}
        log["m"] = stated["m"] if "m" in given else np.log(1.2 * np.exp(log_rate).mean())
        log["r"] = stated["r"] if "r" in layout.fixed else np.log(r)
        log["k"] = stated["k"] if "k" in given else log_growth_rate(log["m"], log["r"], log["n"])
        log_b = log["k"] + np.log(depletion) + np.mean(shapes, axis=0) / 2
        for name, steps in layout.index_steps:
            log[f"q_{name}"] = np.mean(problem.log_indices[name] - log_b[list(steps)])
        states = np.column_stack([log_b, log_rate - log_b]).ravel()
        yield np.array([log[name] for name in layout.free]), states
