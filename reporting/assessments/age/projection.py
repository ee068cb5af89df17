"""The projection step: one scenario under every harvest rule."""

from dataclasses import replace

import numpy as np

from reporting.advice.harvest_rule import F_CURRENT, rule_name
from reporting.advice.per_recruit import Biology
from reporting.advice.population import Dynamics
from reporting.advice.projection import constant_f, harvest_rule
from reporting.advice.projection import project as simulate
from reporting.assessments.age.curves import stored_curve
from reporting.assessments.age.history import stored_fit
from reporting.assessments.age.reference_points import AgeTask
from reporting.assessments.outcomes import record_outcomes, record_rules, stored_levels
from reporting.numerics.arrays import Floats
from reporting.results.findings import Findings
from reporting.results.query import Results
from reporting.results.schema import BASE


def project(task: AgeTask) -> Findings:
    findings, results, scenario = Findings(), task.earlier, task.part
    settings = task.settings.projection
    dynamics, levels = _dynamics(task), stored_levels(results)
    f_msy, f_current = (results.schedule(name).to_numpy() for name in ("f_msy", "f_current"))
    # The first row is the last year of the assessment, which is the same in every run.
    years = np.arange(results.facts["last_year"], settings.last_year + 1)
    multipliers = dynamics.multipliers(task.random("projection"), len(years) - 1, settings.runs)

    status_quo = constant_f(f_current)
    betas = settings.betas_with(task.settings.harvest_rule.beta)
    rules = {rule_name(beta): harvest_rule(f_msy, beta, levels) for beta in betas}
    tonnes = {f"b_{name}": value for name, value in vars(levels).items()}
    for name, fishing in (rules | {F_CURRENT: status_quo}).items():
        plan = [fishing if year >= settings.management_start else status_quo for year in years[1:]]
        futures = dict(vars(simulate(dynamics, plan, multipliers)))
        futures["exploitation_pct"] = 100 * futures["catch"] / futures["biomass"]
        futures["f_fmsy"] = futures["f"] / f_msy.mean()
        futures = {key: _from_last_year(results, key, values) for key, values in futures.items()}
        record_outcomes(findings, task.settings, scenario, name, years, futures, "ssb", tonnes)

    findings.facts["hatchery_recruits"] = {scenario: dynamics.hatchery_recruits}
    if scenario == BASE:
        # The catch assumes the age structure that is in equilibrium with each F.
        biology = dynamics.biology
        record_rules(
            findings,
            task.settings,
            levels,
            lambda k: biology.ypr(k * f_msy) / biology.spr(k * f_msy),
        )
    return findings


def _dynamics(task: AgeTask) -> Dynamics:
    results = task.earlier
    schedules = (
        results.schedule(n).to_numpy() for n in ("weight", "maturity", "natural_mortality")
    )
    biology = Biology(results.facts["ages"][0], *schedules)
    counted = "wild_recruits" if task.settings.projection.last_residual == "wild" else "recruits"
    last = results.series(counted).iloc[-1]
    dynamics = Dynamics.after(stored_fit(results), biology, stored_curve(results), last)
    if years := task.settings.projection.scenarios[task.part].hatchery_years:
        added = results.series("hatchery_recruits")[list(years)].mean()
        return replace(dynamics, hatchery_recruits=float(added))
    return dynamics


def _from_last_year(results: Results, quantity: str, values: Floats) -> Floats:
    return np.vstack([np.full(values.shape[1], results.series(quantity).iloc[-1]), values])
