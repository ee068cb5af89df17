"""One base case, refitted in every run as each simulated year adds its data."""

from dataclasses import replace

import numpy as np

from reporting.models.spict.estimates import Stocks
from reporting.models.spict.fit import SpictFit
from reporting.models.spict.likelihood import likelihood_of
from reporting.numerics.arrays import Bools, Floats


class Reassessments:
    """Arrays have one row for each run. Every refit starts from that run's last one."""

    def __init__(self, fit: SpictFit, log_catch: Floats) -> None:
        runs = len(log_catch)
        self._problem = fit.problem
        self._log_catch = log_catch
        self._log_indices = {
            name: np.tile(v, (runs, 1)) for name, v in fit.problem.log_indices.items()
        }
        self._rows = np.tile(fit.estimate.rows, (runs, 1))
        self._inverse_hessians = [fit.mode.inverse_hessian] * runs
        self._first_hessian = fit.mode.inverse_hessian

    @property
    def stocks(self) -> Stocks:
        return Stocks(self._problem, self._rows)

    def add_year(
        self, log_catch: Floats, log_indices: dict[str, Floats], at_step: dict[str, int]
    ) -> None:
        layout, stocks = self._problem.layout, self.stocks
        # Guess that the new year's biomass follows the curve, and that F explains its catch.
        log_b = stocks.log_b[:, -1]
        log_b = (
            log_b + (stocks.curve.rate(log_b) - stocks.f_by_step[:, -1, -1]) / layout.steps_per_year
        )
        log_g = np.log(np.exp(log_catch).sum(axis=1)) - log_b
        guess = np.tile(np.column_stack([log_b, log_g]), layout.steps_per_year)
        self._rows = np.hstack([self._rows, guess])
        self._problem = replace(self._problem, layout=layout.extended(at_step))
        self._log_catch = np.hstack([self._log_catch, log_catch])
        for name, values in log_indices.items():
            self._log_indices[name] = np.column_stack([self._log_indices[name], values])

    def refit(self) -> Bools:
        """Returns which runs converged. The others keep their last estimates as a start."""
        problem, runs = self._problem, len(self._rows)
        laplace, free = likelihood_of(problem.layout).laplace, len(problem.layout.free)
        assumed = np.tile(np.concatenate([problem.stated, problem.prior_weights]), (runs, 1))
        data = np.hstack([assumed, self._log_catch, *self._log_indices.values()])
        converged = np.zeros(runs, dtype=bool)
        for run, row in enumerate(self._rows):
            mode = laplace.refit(data[run], row[:free], row[free:], self._inverse_hessians[run])
            converged[run] = mode.converged
            self._inverse_hessians[run] = (
                mode.inverse_hessian if mode.converged else self._first_hessian
            )
            if mode.converged:
                row[:free], row[free:] = mode.parameters, mode.states
        return converged
