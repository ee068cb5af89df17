"""The projection step: multiples of the recent catch, the harvest rule and the current F."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from reporting.advice.harvest_rule import F_CURRENT, fishing_allowed, rule_name
from reporting.advice.posterior_projection import Fishing, project_draws
from reporting.assessments.bsspm.derived import Quantities, points_of, series_of
from reporting.assessments.bsspm.pooling import levels_of, pooled
from reporting.assessments.bsspm.sampling import BsspmTask
from reporting.assessments.outcomes import record_outcomes, record_rules, stored_levels
from reporting.assessments.records import quantiles_of
from reporting.numerics.arrays import Floats, Ints
from reporting.numerics.spool import Spool
from reporting.results.findings import Findings
from reporting.results.schema import BASE, CATCH_MULTIPLE


def project(task: BsspmTask) -> Findings:
    findings, facts, settings = Findings(), task.earlier.facts, task.settings
    quantiles = quantiles_of(settings.reference_points.interval)
    years = np.arange(facts["last_year"], settings.projection.last_year) + 1
    converged = [case for case in facts["cases"] if facts["sampling"][case]["converged"]]

    runs = _runs(task, facts["base_cases"])
    levels = {name: runs[name] for name in ("b_target", "b_limit", "b_ban")}
    noise = _noise(task, len(years))
    for rule, fishing in (_harvest_rules(task, runs) | _catch_multiples(task)).items():
        futures = _futures(task, runs, years, fishing, noise, rule.startswith(CATCH_MULTIPLE))
        record_outcomes(
            findings, settings, BASE, rule, years, futures, "biomass", levels, quantiles
        )
    for case in converged if len(facts["cases"]) > 1 else ():
        runs = _runs(task, [case])
        for rule, fishing in _catch_multiples(task).items():
            futures = _futures(task, runs, years, fishing, noise, catch_is_set=True)
            medians = [np.median(year["biomass"]) for year in futures]
            findings.add_curve(f"projected_{case}", years, **{rule: medians})
    f_msy = task.earlier.reference("f_msy") or 0
    record_rules(findings, settings, stored_levels(task.earlier), lambda ratio: ratio * f_msy)
    return findings


def _runs(task: BsspmTask, cases: list[str]) -> Quantities:
    """What each run needs of its draw."""
    draws = pooled(task, cases).thinned(task.settings.projection.runs)
    points = points_of(draws)
    series = series_of(draws, points, task.data.total_catch)
    needed = {name: draws[name] for name in ("r", "k", "shape", "tau2")}
    needed |= {name: points[name] for name in ("b_msy", "f_msy")} | levels_of(task, draws, points)
    return needed | {f"last_{name}": series[name][-1] for name in ("biomass", "f")}


def _noise(task: BsspmTask, years: int) -> Spool:
    rng = task.random("projection")
    return Spool.of(rng.standard_normal(task.settings.projection.runs) for _ in range(years))


def _at_current_f(runs: Quantities, biomass: Floats) -> Floats:
    return runs["last_f"] * biomass


def _harvest_rules(task: BsspmTask, runs: Quantities) -> dict[str, Fishing]:
    def by_rule(beta: float, biomass: Floats) -> Floats:
        allowed = fishing_allowed(biomass, runs["b_limit"], runs["b_ban"])
        return beta * allowed * runs["f_msy"] * biomass

    betas = task.settings.projection.betas_with(task.settings.harvest_rule.beta)
    rules: dict[str, Fishing] = {rule_name(beta): partial(by_rule, beta) for beta in betas}
    return rules | {F_CURRENT: partial(_at_current_f, runs)}


def _catch_multiples(task: BsspmTask) -> dict[str, Fishing]:
    recent = task.earlier.reference("recent_catch") or 0

    def constant(multiple: float, biomass: Floats) -> float:
        return multiple * recent

    multiples = sorted(set(task.settings.projection.catch_multiples), reverse=True)
    return {f"{CATCH_MULTIPLE}{float(one)}": partial(constant, one) for one in multiples}


def _futures(
    task: BsspmTask,
    runs: Quantities,
    years: Ints,
    fishing: Fishing,
    noise: Spool,
    catch_is_set: bool,
) -> Iterator[Quantities]:
    start = task.settings.projection.management_start
    plan = [fishing if year >= start else partial(_at_current_f, runs) for year in years]
    for year in project_draws(runs, task.data.total_catch.iloc[-1], plan, noise):
        if not catch_is_set:
            del year["short"]
        year["f"] = year["catch"] / year["biomass"]
        year["b_bmsy"] = year["biomass"] / runs["b_msy"]
        year["f_fmsy"] = year["f"] / runs["f_msy"]
        yield year
