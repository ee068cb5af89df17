"""The projection step: one scenario under every harvest rule."""

from dataclasses import replace

import numpy as np

from reporting.advice.harvest_rule import F_CURRENT, Levels, betas_with, rule_name
from reporting.advice.per_recruit import Biology
from reporting.advice.population import Dynamics
from reporting.advice.projection import constant_f, harvest_rule
from reporting.advice.projection import project as simulate
from reporting.assessments.age.curves import stored_curve
from reporting.assessments.age.history import stored_fit
from reporting.assessments.age.reference_points import AgeTask
from reporting.assessments.records import record_examples, record_futures, record_projected
from reporting.numerics.arrays import Floats
from reporting.results.findings import Findings
from reporting.results.query import Results
from reporting.results.schema import BASE


def project(task: AgeTask) -> Findings:
    findings, results, scenario = Findings(), task.earlier, task.part
    settings, rule = task.settings.projection, task.settings.harvest_rule
    dynamics, levels = _dynamics(task), _levels(results)
    f_msy, f_current = (results.schedule(name).to_numpy() for name in ("f_msy", "f_current"))
    # The first row is the last year of the assessment, which is the same in every run.
    years = np.arange(results.facts["last_year"], settings.last_year + 1)
    judged = (years >= settings.management_start) & (
        years <= settings.management_start + rule.horizon
    )
    multipliers = dynamics.multipliers(task.random("projection"), len(years) - 1, settings.runs)

    status_quo = constant_f(f_current)
    rules = {
        rule_name(b): harvest_rule(f_msy, b, levels) for b in betas_with(settings.betas, rule.beta)
    }
    for name, fishing in (rules | {F_CURRENT: status_quo}).items():
        plan = [fishing if year >= settings.management_start else status_quo for year in years[1:]]
        futures = dict(vars(simulate(dynamics, plan, multipliers)))
        futures["exploitation_pct"] = 100 * futures["catch"] / futures["biomass"]
        futures["f_fmsy"] = futures["f"] / f_msy.mean()
        futures = {key: _from_last_year(results, key, values) for key, values in futures.items()}
        record_futures(findings, scenario, name, years, futures)
        if name in (rule_name(rule.beta), F_CURRENT):
            record_examples(findings, scenario, name, years, futures)
        for level, tonnes in vars(levels).items():
            above = futures["ssb"] > tonnes
            record_projected(findings, scenario, name, years, f"p_{level}", above.mean(axis=1))
            ever = (~above[judged]).any(axis=0).mean()
            findings.add("risk", scenario=scenario, rule=name, level=f"b_{level}", probability=ever)

    findings.facts.update(
        management_start=settings.management_start,
        runs={"projection": settings.runs},
        hatchery_recruits={scenario: dynamics.hatchery_recruits},
    )
    if scenario == BASE:
        _record_rule(findings, dynamics.biology, f_msy, rule.beta, levels)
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


def _levels(results: Results) -> Levels:
    values = results.table("reference_points", case=BASE).set_index("quantity")["estimate"]
    return Levels(values["b_target"], values["b_limit"], values["b_ban"])


def _from_last_year(results: Results, quantity: str, values: Floats) -> Floats:
    return np.vstack([np.full(values.shape[1], results.series(quantity).iloc[-1]), values])


def _record_rule(
    findings: Findings, biology: Biology, f_msy: Floats, beta: float, levels: Levels
) -> None:
    """The rule as a function of SSB. Catch assumes the age structure in equilibrium with each F."""
    ssb = np.union1d(np.linspace(0, 1.5 * levels.target, 301), [levels.ban, levels.limit])
    ratio = beta * levels.fishing_allowed(ssb)
    per_tonne = np.array([biology.ypr(k * f_msy) / biology.spr(k * f_msy) for k in ratio])
    findings.add_curve("harvest_rule", ssb, f_fmsy=ratio, catch=ssb * per_tonne)
