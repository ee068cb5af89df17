"""The closed-loop projection of one chunk of runs."""

from dataclasses import asdict
from typing import Any

import numpy as np

from reporting.advice.closed_loop import Futures
from reporting.advice.equilibrium import biomass_at_share
from reporting.advice.harvest_rule import F_CURRENT, rule_name
from reporting.advice.operating_model import Dynamics
from reporting.assessments.spict.fitting import SpictTask, stored_fits
from reporting.errors import FitError
from reporting.inputs.settings.spict import RUNS_PER_JOB
from reporting.models.spict.estimates import Stocks
from reporting.models.spict.fit import SpictFit
from reporting.results.findings import Findings


def project(task: SpictTask) -> Findings:
    settings, chunk, fits = task.settings, int(task.part), stored_fits(task)
    rng = task.random("projection", chunk)
    # Runs take the base cases in turn.
    runs = np.arange(settings.projection.runs)[chunk * RUNS_PER_JOB :][:RUNS_PER_JOB]
    counts = dict(zip(fits, np.bincount(runs % len(fits), minlength=len(fits)), strict=True))
    drawn = {case: _viable(fit, rng, counts[case]) for case, fit in fits.items() if counts[case]}
    truths = [kept for kept, _ in drawn.values()]
    futures = Futures(
        list(fits.values()), truths, settings.reference_points, settings.projection, rng
    )

    betas = settings.projection.betas_with(settings.harvest_rule.beta)
    outcomes = {rule_name(beta): futures.under_rule(beta) for beta in betas}
    outcomes[F_CURRENT] = futures.at_current_f()
    curve = futures.dynamics.curve
    stochastic = curve.is_stochastic(settings.reference_points.kind)
    shares = settings.reference_points.risk_shares
    work = {
        "case": np.repeat(list(counts), list(counts.values())),
        "levels": futures.levels
        | {f"b_{s}msy": biomass_at_share(curve, stochastic, s) for s in shares},
        "kept": {"n": np.exp(curve.log_n), "r": np.exp(curve.log_r), "k": np.exp(curve.log_k)},
        "excluded": {
            n: np.exp(np.concatenate([gone.logs[n] for _, gone in drawn.values()])) for n in "nr"
        },
        "outcomes": {name: asdict(outcome) for name, outcome in outcomes.items()},
    }
    return Findings(bulk=_as_lists(work))


def _viable(fit: SpictFit, rng: np.random.Generator, count: int) -> tuple[Stocks, Stocks]:
    """`count` draws that survive without fishing, and those that were thrown out on the way."""
    kept = excluded = np.empty((0, fit.estimate.rows.shape[1]))
    while len(kept) < count:
        drawn = fit.draw(rng, count - len(kept))
        collapses = Dynamics.of(drawn).collapses_unfished(drawn.log_b[:, -1], rng)
        kept, excluded = (
            np.vstack([kept, drawn.rows[~collapses]]),
            np.vstack([excluded, drawn.rows[collapses]]),
        )
        if len(excluded) > max(count, 20):
            raise FitError(
                "Over half of the drawn stocks collapse without any fishing, so the fit is too "
                "uncertain to project. Try narrower priors on n, r and sigma_b."
            )
    return Stocks(fit.problem, kept), Stocks(fit.problem, excluded)


def _as_lists(tree: Any) -> Any:
    if isinstance(tree, dict):
        return {key: _as_lists(value) for key, value in tree.items()}
    return np.atleast_1d(tree).tolist()
