"""The projection step: multiples of the recent catch, the harvest rule and the current F."""

from functools import partial

import numpy as np

from reporting.advice.harvest_rule import F_CURRENT, fishing_allowed, rule_name
from reporting.advice.posterior_projection import Fishing, project_draws
from reporting.assessments.bsspm.pooling import levels_of, pooled
from reporting.assessments.bsspm.sampling import BsspmTask, Quantities, derived
from reporting.assessments.outcomes import record_outcomes, record_rules, stored_levels
from reporting.assessments.records import quantiles_of
from reporting.numerics.arrays import Floats
from reporting.results.findings import Findings
from reporting.results.schema import BASE, CATCH_MULTIPLE


def project(task: BsspmTask) -> Findings:
    findings, facts, settings = Findings(), task.earlier.facts, task.settings
    quantiles = quantiles_of(settings.reference_points.interval)
    years = np.arange(facts["last_year"], settings.projection.last_year) + 1
    converged = [case for case in facts["cases"] if facts["sampling"][case]["converged"]]

    draws = _runs(task, facts["base_cases"])
    levels = levels_of(task, draws)
    for rule, futures in _futures(task, draws, years, with_rules=True).items():
        short = futures.pop("short").mean(axis=1)
        record_outcomes(
            findings, settings, BASE, rule, years, futures, "biomass", levels, quantiles
        )
        if rule.startswith(CATCH_MULTIPLE):
            where = {"scenario": BASE, "rule": rule, "year": years}
            findings.add("projection", **where, quantity="p_short", value=short)
    for case in converged if len(facts["cases"]) > 1 else ():
        for rule, futures in _futures(task, _runs(task, [case]), years, with_rules=False).items():
            findings.add_curve(
                f"projected_{case}", years, **{rule: np.median(futures["biomass"], 1)}
            )
    f_msy = task.earlier.reference("f_msy") or 0
    record_rules(findings, settings, stored_levels(task.earlier), lambda ratio: ratio * f_msy)
    return findings


def _runs(task: BsspmTask, cases: list[str]) -> Quantities:
    draws, runs = pooled(task, cases), task.settings.projection.runs
    return {name: values[np.arange(runs) * len(values) // runs] for name, values in draws.items()}


def _futures(
    task: BsspmTask, draws: Quantities, years: np.ndarray, with_rules: bool
) -> dict[str, Quantities]:
    settings, catch = task.settings.projection, task.data.total_catch
    now, recent = derived(draws, catch), task.earlier.reference("recent_catch") or 0
    noise = task.random("projection").standard_normal((len(years), settings.runs))

    def current(biomass: Floats) -> Floats:
        return now["f"][:, -1] * biomass

    def constant(multiple: float, biomass: Floats) -> float:
        return multiple * recent

    rules: dict[str, Fishing] = {}
    if with_rules:
        levels = levels_of(task, draws)

        def by_rule(beta: float, biomass: Floats) -> Floats:
            allowed = fishing_allowed(biomass, levels["b_limit"], levels["b_ban"])
            return beta * allowed * now["f_msy"] * biomass

        betas = settings.betas_with(task.settings.harvest_rule.beta)
        rules = {rule_name(beta): partial(by_rule, beta) for beta in betas}
        rules[F_CURRENT] = current
    for multiple in sorted(set(settings.catch_multiples), reverse=True):
        rules[f"{CATCH_MULTIPLE}{float(multiple)}"] = partial(constant, multiple)

    found = {}
    for rule, fishing in rules.items():
        plan = [fishing if year >= settings.management_start else current for year in years]
        futures = found[rule] = project_draws(draws, catch.iloc[-1], plan, noise)
        futures["f"] = futures["catch"] / futures["biomass"]
        futures["b_bmsy"] = futures["biomass"] / now["b_msy"]
        futures["f_fmsy"] = futures["f"] / now["f_msy"]
    return found
