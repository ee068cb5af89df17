"""The closed-loop projection, in chunks of runs that `gather` puts together."""

from dataclasses import asdict
from typing import Any

import numpy as np

from reporting.advice.closed_loop import Futures
from reporting.advice.equilibrium import biomass_at_share
from reporting.advice.harvest_rule import F_CURRENT, rule_name
from reporting.advice.operating_model import Dynamics
from reporting.assessments.outcomes import record_outcomes, record_rules, stored_levels
from reporting.assessments.records import QUANTILES
from reporting.assessments.spict.fitting import SpictTask, stored_fits
from reporting.errors import FitError
from reporting.inputs.settings.spict import RUNS_PER_JOB
from reporting.models.spict.estimates import Stocks
from reporting.models.spict.fit import SpictFit
from reporting.numerics.arrays import Floats
from reporting.results.findings import Findings
from reporting.results.schema import BASE

_COUNTS = ("refits", "failed_refits", "reused_abcs")
_NOTABLE_SHARE = 0.01
_DRAWS_SHOWN = 200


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
    return Findings(work={"chunks": {task.part: _as_lists(work)}})


def gather(task: SpictTask) -> Findings:
    findings, settings = Findings(), task.settings
    runs = _joined(list(task.work["chunks"].values()))
    levels = runs["levels"]
    risks = {name: levels[name] for name in levels if name.startswith("b_0")}
    risks |= {name: levels[name] for name in ("b_target", "b_limit", "b_ban")}
    years = np.arange(task.earlier.facts["last_year"], settings.projection.last_year) + 1
    for rule, outcome in runs["outcomes"].items():
        futures = {name: outcome[name] for name in ("biomass", "catch", "f")}
        futures["b_bmsy"] = outcome["biomass"] / levels["b_msy"]
        futures["f_fmsy"] = outcome["f"] / levels["f_msy"]
        record_outcomes(findings, settings, BASE, rule, years, futures, "biomass", risks)
        for case in task.earlier.facts["base_cases"]:
            for name, values in futures.items():
                lower, median, upper = np.quantile(
                    values[:, runs["case"] == case], QUANTILES, axis=1
                )
                findings.add_curve(
                    f"{name}_{case}_{rule}", years, median=median, lower=lower, upper=upper
                )

    counts = {name: int(sum(o[name].sum() for o in runs["outcomes"].values())) for name in _COUNTS}
    counts["excluded"] = len(runs["excluded"]["n"])
    findings.facts.update(closed_loop=counts)
    if counts["failed_refits"] > _NOTABLE_SHARE * counts["refits"]:
        findings.warn("refits_failed", **counts)
    _record_draws(findings, runs, task.earlier.facts["base_cases"])
    f_msy = task.earlier.table("reference_points", case=BASE, quantity="f_msy")["estimate"].item()
    record_rules(findings, settings, stored_levels(task.earlier), lambda ratio: ratio * f_msy)
    return findings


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


def _record_draws(findings: Findings, runs: Any, cases: list[str]) -> None:
    for case in cases:
        shown = np.flatnonzero(runs["case"] == case)[:_DRAWS_SHOWN]
        findings.add_curve(f"shape_{case}", runs["kept"]["n"][shown], r=runs["kept"]["r"][shown])
        findings.add_curve(
            f"scale_{case}", runs["kept"]["k"][shown], msy=runs["levels"]["msy"][shown]
        )
    findings.add_curve(
        "excluded", runs["excluded"]["n"][:_DRAWS_SHOWN], r=runs["excluded"]["r"][:_DRAWS_SHOWN]
    )


def _as_lists(tree: Any) -> Any:
    if isinstance(tree, dict):
        return {key: _as_lists(value) for key, value in tree.items()}
    return np.atleast_1d(tree).tolist()


def _joined(chunks: list[Any]) -> Any:
    """Chunks side by side: runs are the last axis of every array."""
    if isinstance(chunks[0], dict):
        return {key: _joined([chunk[key] for chunk in chunks]) for key in chunks[0]}
    joined: Floats = np.concatenate(chunks, axis=-1)
    return joined
