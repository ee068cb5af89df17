"""Projecting a production model with the assessment inside the loop.

Each run has its own true stock, drawn from a base case. Its ABC comes from refitting every base
case to the data that the run has produced, which lag behind the year of the ABC.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reporting.advice.harvest_rule import fishing_allowed
from reporting.advice.operating_model import Dynamics, Year
from reporting.advice.production_levels import production_levels
from reporting.advice.reassessment import Reassessments
from reporting.inputs.settings.spict import ClosedLoop, ProductionLevels
from reporting.models.spict.estimates import Stocks
from reporting.models.spict.fit import SpictFit
from reporting.numerics.arrays import Floats

# The model takes the logarithm of catch, so a closed year is reported as this share of the mean.
_LEAST_CATCH = 0.01


@dataclass(frozen=True)
class Outcome:
    """Years by runs, from the year after the assessment's last."""

    biomass: Floats
    catch: Floats
    f: Floats
    refits: int = 0
    failed_refits: int = 0
    reused_abcs: int = 0


class Futures:
    """Runs that share their true stocks and all their random numbers between harvest rules."""

    def __init__(
        self,
        fits: Sequence[SpictFit],
        truths: Sequence[Stocks],
        levels: ProductionLevels,
        settings: ClosedLoop,
        rng: np.random.Generator,
    ) -> None:
        self._fits, self._level_settings, self._settings = fits, levels, settings
        problem = fits[0].problem
        self._layout = layout = problem.layout
        self._years = range(fits[0].years[-1] + 1, settings.last_year + 1)
        self._lag = settings.management_start - fits[0].years[-1]
        self.dynamics = Dynamics.of(*truths)
        by_case = [production_levels(truth, levels) for truth in truths]
        self.levels = {name: np.concatenate([one[name] for one in by_case]) for name in by_case[0]}
        self._true = {
            name: np.exp(np.concatenate([truth.logs[name] for truth in truths]))
            for name in layout.names
        }
        self._last_biomass = np.concatenate([truth.biomass[:, -1] for truth in truths])
        self._last_f = np.concatenate([truth.f[:, -1] for truth in truths])
        runs, years = len(self._last_f), len(self._years)
        self._first_log_b = self.dynamics.step(
            np.concatenate([truth.log_b[:, -1] for truth in truths]),
            np.concatenate([truth.f_by_step[:, -1, -1] for truth in truths]),
            rng.standard_normal(runs),
        )
        # An index goes on into the future only if it was still being observed at the end.
        self._index_steps = {
            name: steps[-1] % layout.steps_per_year
            for name, steps in layout.index_steps
            if steps[-1] >= layout.steps - layout.steps_per_year
        }
        self._process_noise = rng.standard_normal((years, layout.steps_per_year, runs))
        self._index_noise = {name: rng.standard_normal((years, runs)) for name in self._index_steps}
        periods = (layout.years + years) * layout.seasons
        self._catch_noise = rng.standard_normal((runs, periods)) * self._true["sigma_c"][:, None]

    def at_current_f(self) -> Outcome:
        past: list[Year] = []
        for noise in self._process_noise:
            past.append(self.dynamics.year(self._opening(past), self._last_f, noise))
        return self._outcome(past)

    def under_rule(self, beta: float) -> Outcome:
        log_catch = self._fits[0].problem.log_catch
        observed = log_catch + self._catch_noise[:, : len(log_catch)]
        assessors = [Reassessments(fit, observed) for fit in self._fits]
        past: list[Year] = []
        abcs: list[Floats | None] = []
        converged = []
        for i, noise in enumerate(self._process_noise):
            if self._years[i] < self._settings.management_start:
                abcs.append(None)
                past.append(self.dynamics.year(self._opening(past), self._last_f, noise))
                continue
            if (known := i - self._lag) >= 0:
                for assessor in assessors:
                    assessor.add_year(*self._observe(known, past[known]), self._index_steps)
            if beta == 0:
                abc = np.zeros(len(self._last_f))
            else:
                converged.append([assessor.refit() for assessor in assessors])
                proposals = [self._abc(a.stocks, abcs[known + 1 :], beta) for a in assessors]
                abc = np.where(
                    np.all(converged[-1], axis=0),
                    np.mean(proposals, axis=0),
                    self._last_abc(abcs, past),
                )
            abcs.append(abc)
            highest_f = self._settings.f_cap * self.levels["f_msy"]
            past.append(self.dynamics.year_landing(self._opening(past), abc, highest_f, noise))
        failed = ~np.array(converged, dtype=bool).reshape(
            len(converged), len(assessors), len(self._last_f)
        )
        return self._outcome(past, failed.size, int(failed.sum()), int(failed.any(axis=1).sum()))

    def _opening(self, past: list[Year]) -> Floats:
        return past[-1].log_b[-1] if past else self._first_log_b

    def _last_abc(self, abcs: list[Floats | None], past: list[Year]) -> Floats:
        """Before there is one, the last catch stands in."""
        if abcs and abcs[-1] is not None:
            return abcs[-1]
        return past[-1].catch.sum(axis=0) if past else self._last_biomass * self._last_f

    def _observe(self, i: int, year: Year) -> tuple[Floats, dict[str, Floats]]:
        seasons = self._layout.seasons
        landed = year.catch.T.reshape(len(year.f), seasons, -1).sum(axis=2)
        least = _LEAST_CATCH * np.exp(self._fits[0].problem.log_catch).mean()
        first = (self._layout.years + i) * seasons
        log_catch = (
            np.log(np.maximum(landed, least)) + self._catch_noise[:, first : first + seasons]
        )
        log_indices = {
            name: np.log(self._true[f"q_{name}"])
            + year.log_b[step]
            + self._true[f"sigma_{name}"] * self._index_noise[name][i]
            for name, step in self._index_steps.items()
        }
        return log_catch, log_indices

    def _abc(self, estimates: Stocks, pending: list[Floats | None], beta: float) -> Floats:
        """Carry the estimate through the years that have no data yet, and apply the rule."""
        dynamics, levels = (
            Dynamics.of(estimates),
            production_levels(estimates, self._level_settings),
        )
        log_b = dynamics.step(estimates.log_b[:, -1], estimates.f_by_step[:, -1, -1])
        for abc in pending:
            if abc is None:
                log_b = dynamics.year(log_b, estimates.f[:, -1]).log_b[-1]
            else:
                log_b = dynamics.year_landing(
                    log_b, abc, self._settings.f_cap * levels["f_msy"]
                ).log_b[-1]
        allowed = fishing_allowed(np.exp(log_b), levels["b_limit"], levels["b_ban"])
        return dynamics.year(log_b, beta * allowed * levels["f_msy"]).catch.sum(axis=0)

    def _outcome(self, past: list[Year], *counts: int) -> Outcome:
        return Outcome(
            np.array([np.exp(year.log_b[0]) for year in past]),
            np.array([year.catch.sum(axis=0) for year in past]),
            np.array([year.f for year in past]),
            *counts,
        )
