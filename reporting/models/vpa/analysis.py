"""One data set and its settings, ready to be solved many times."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import Ridge, VpaSettings
from reporting.models.age_fit import AgeFit, IndexFit, rows_of
from reporting.models.vpa.graph import graph_of
from reporting.models.vpa.layout import Problem
from reporting.models.vpa.terminal import HIGHEST_F, RULES, Solution, Terminal
from reporting.numerics.arrays import Floats


@dataclass(frozen=True)
class VpaFit(AgeFit):
    """If recruits are replaced after tuning, `indices` describe the fit before that."""

    settings: VpaSettings  # with λ and η as they were used
    indices: dict[str, IndexFit]
    objective: float
    unreplaced_recruits: Floats
    survey_line: Floats  # intercept and slope, on logarithms
    runaway_is_lower: bool


class Analysis:
    def __init__(self, data: CatchAtAge, settings: VpaSettings) -> None:
        self.data, self.settings = data, settings
        self.problem = Problem.of(data, settings)
        layout = self.problem.layout
        self._graph = graph_of(layout)
        self._rule = RULES[settings.terminal_f.rule]
        years = settings.terminal_f.years
        self.window = rows_of(years, data.years) if years else None
        replaced = (
            layout.replacement.cohorts
            if layout.replacement and layout.replacement.during_tuning
            else 0
        )
        # The plus group is not penalised again, and replaced cohorts have no F to estimate.
        self.free_ages = data.ages[replaced : layout.oldest[-1]]

    def solve(
        self,
        settings: VpaSettings | None = None,
        log_indices: Floats | None = None,
        near: VpaFit | None = None,
    ) -> VpaFit:
        """`settings` may differ from the analysis's own in λ, η and the value of a fixed b."""
        terminal = self.terminal(settings, log_indices)
        if near:
            terminal = replace(terminal, start=np.log(near.f[-1, self.free_ages - near.ages[0]]))
        return self.fit_at(self._rule.solve(terminal), settings)

    def illustrate(self) -> VpaFit:
        """The optimum, however implausible its F: to show what a penalty does, never for advice."""
        return self.fit_at(self._rule.solve(replace(self.terminal(), checked=False)))

    def terminal(
        self, settings: VpaSettings | None = None, log_indices: Floats | None = None
    ) -> Terminal:
        """Loads the graph, which analyses of one shape share, and hands it to a terminal rule."""
        graph, settings = self._graph, settings or self.settings
        graph.exponents[:] = [0 if t.b == "estimate" else t.b for t in settings.tuning.values()]
        graph.fixed[:] = self.problem.fixed
        graph.log_indices[:] = self.problem.log_indices if log_indices is None else log_indices
        graph.weights[:] = self._weights(settings.ridge)
        return Terminal(
            self._objective(),
            self._f,
            self.settings.terminal_f,
            self.window,
            self.free_ages,
            self.data,
        )

    def fit_at(self, solution: Solution, settings: VpaSettings | None = None) -> VpaFit:
        graph, data = self._graph, self.data
        graph.log_f[:] = solution.log_f
        graph.everything.run()
        *tables, unreplaced, line, _, abundance, parameters, value = (
            x.copy() for x in graph.everything.outputs
        )
        numbers, f = (table.reshape(data.catch.shape) for table in tables)
        self._check_replaced_cohorts(f)
        indices, start = {}, 0
        for name, link, (log_q, b, sigma) in zip(
            self.settings.tuning,
            self.problem.layout.links,
            parameters.reshape(-1, 3).tolist(),
            strict=True,
        ):
            part = slice(start, start + len(link.rows))
            start = part.stop
            observed = np.exp(graph.log_indices[part])
            indices[name] = IndexFit(
                data.years[0] + np.array(link.rows),
                observed,
                abundance[part],
                math.exp(log_q),
                b,
                sigma,
            )
        biology = (data.weight, data.catch_weight, data.maturity, data.natural_mortality)
        stock = (data.years, data.ages, numbers, f, *biology, self.settings.catch_equation)
        return VpaFit(
            *stock,
            settings or self.settings,
            indices,
            float(value[0]),
            unreplaced,
            line,
            solution.runaway_is_lower,
        )

    def _weights(self, ridge: Ridge | None) -> Floats:
        ages = self.data.ages if self.problem.layout.estimated is None else self.free_ages
        if ridge is None:
            return np.concatenate([[1.0], np.zeros(len(ages))])
        share = ((ages >= self.free_ages[0]) & (ages <= self.free_ages[-1])).astype(float)
        if ridge.eta is not None and ridge.eta_ages:
            chosen = (ages >= ridge.eta_ages.first) & (ages <= ridge.eta_ages.last)
            share *= np.where(chosen, float(ridge.eta), 1 - float(ridge.eta))
        return np.concatenate(
            [[1 - float(ridge.weight)], ridge.alpha * float(ridge.weight) * share]
        )

    def _objective(self) -> Callable[[Floats], tuple[float, Floats]]:
        at, run = self._graph.log_f, self._graph.objective.run
        result = self._graph.objective.outputs[0]
        gradient = result[1:]

        def objective(log_f: Floats) -> tuple[float, Floats]:
            at[:] = log_f
            run()
            values = result.tolist()
            return values[0] if math.isfinite(sum(values)) else math.inf, gradient.copy()

        return objective

    def _f(self, log_f: Floats) -> Floats:
        self._graph.log_f[:] = log_f
        self._graph.f.run()
        return self._graph.f.outputs[0].reshape(self.data.catch.shape)

    def _check_replaced_cohorts(self, f: Floats) -> None:
        if (recent := self.settings.recent_recruitment) is None:
            return
        for start in range(len(f) - len(recent.years), len(f)):
            if not (np.diagonal(f[start:]) < HIGHEST_F).all():
                raise FitError(
                    f"The recruitment assumed for {self.data.years[start]} is too few fish for the "
                    "catch of that year class. Check the catch, or assessment.recent_recruitment."
                )
