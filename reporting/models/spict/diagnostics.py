"""Residuals of a fit, and what moved its biomass."""

import numpy as np
import pandas as pd

from reporting.models.spict.fit import SpictFit
from reporting.models.spict.likelihood import likelihood_of
from reporting.numerics.gaussian import one_step_residuals

CATCH = "catch"


def residuals(fit: SpictFit) -> dict[str, pd.Series]:
    """One-step-ahead residuals of the catch and each index, by year, with NaN in any gap."""
    layout = fit.problem.layout
    period = layout.steps_per_year // layout.seasons
    steps = {CATCH: np.arange(0, layout.steps, period)} | {
        n: np.array(s) for n, s in layout.index_steps
    }
    # An index is seen at the start of its step, and a catch only once its period is over.
    known_at = np.concatenate([s + (period - 0.5) * (name == CATCH) for name, s in steps.items()])
    order = np.argsort(known_at, kind="stable")
    linearised = likelihood_of(layout).linearised(
        fit.mode.parameters, fit.mode.states, fit.problem.vector
    )
    process, process_slopes, observed, observed_slopes = (block.full() for block in linearised)
    values = np.empty(len(order))
    values[order] = one_step_residuals(
        process[:, 0], process_slopes, observed[order, 0], observed_slopes[order]
    )
    found = {}
    for name, at in steps.items():
        spacing = period if name == CATCH else layout.steps_per_year
        series = pd.Series(values[: len(at)], at).reindex(range(at[0], at[-1] + 1, spacing))
        found[name] = series.set_axis(fit.years[0] + series.index / layout.steps_per_year)
        values = values[len(at) :]
    return found


def biomass_change(fit: SpictFit) -> pd.DataFrame:
    """Tonnes by year: production - catch + process_error is the change to the next year."""
    estimate, per_year = fit.estimate, fit.problem.layout.steps_per_year
    log_b, f = estimate.log_b[0], estimate.f_by_step.ravel()
    biomass = np.exp(log_b)
    expected = biomass * np.exp((estimate.curve.rate(log_b) - f) / per_year)
    catch = f * biomass / per_year
    by_step = pd.DataFrame(
        {
            "production": expected - biomass + catch,
            "catch": catch,
            "process_error": np.append(biomass[1:], np.nan) - expected,
        }
    )
    return by_step.groupby(np.repeat(fit.years, per_year)).sum().iloc[:-1]
