"""The projection step: a scenario, or a few alternatives, under every harvest rule."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reporting.advice import projection as fishing
from reporting.advice.harvest_rule import F_CURRENT, rule_name
from reporting.advice.per_recruit import Biology
from reporting.advice.population import Dynamics
from reporting.assessments.age.curves import Pairs, stored_curve
from reporting.assessments.age.history import stored_fit
from reporting.assessments.age.reference_points import SCHEDULES, AgeTask
from reporting.assessments.outcomes import record_outcomes, record_rules, stored_levels
from reporting.inputs.settings.scenarios import Scenario
from reporting.numerics.arrays import Floats, Ints
from reporting.results.findings import Findings
from reporting.results.schema import BASE

_PROJECTED = ("ssb", "biomass", "catch", "recruits", "f", "exploitation_pct", "f_fmsy")


def project(task: AgeTask) -> Findings:
    findings, scenarios = Findings(), task.settings.projection.all_scenarios()
    for name in task.settings.alternative_jobs().get(task.part, [task.part]):
        _record_scenario(findings, task, name, scenarios[name])
    return findings


def _record_scenario(findings: Findings, task: AgeTask, name: str, scenario: Scenario) -> None:
    results, settings = task.earlier, task.settings.projection
    dynamics, levels = _dynamics(task, scenario), stored_levels(results)
    f_msy = results.schedule("f_msy").to_numpy()
    # The first row is the last year of the assessment, which is the same in every run.
    years = np.arange(results.facts["last_year"], settings.last_year + 1)
    multipliers = dynamics.multipliers(task.random("projection"), len(years) - 1, settings.runs)
    last = {quantity: results.series(quantity).iloc[-1] for quantity in _PROJECTED}
    tonnes = {f"b_{level}": value for level, value in vars(levels).items()}

    def futures(beta: float | None) -> Iterator[dict[str, Floats]]:
        plan = _plan(task, scenario, beta, years[1:])
        yield {quantity: np.full(settings.runs, value) for quantity, value in last.items()}
        for year in fishing.project(dynamics, plan, multipliers, last["catch"]):
            if not (scenario.constant_catch or scenario.catch_change):
                del year["short"]
            year["exploitation_pct"] = 100 * year["catch"] / year["biomass"]
            year["f_fmsy"] = year["f"] / f_msy.mean()
            yield year

    rules = {rule_name(beta): beta for beta in settings.betas_with(task.settings.harvest_rule.beta)}
    for rule, beta in [*rules.items(), (F_CURRENT, None)]:
        record_outcomes(findings, task.settings, name, rule, years, futures(beta), "ssb", tonnes)

    described = scenario.model_dump(mode="json") | {"hatchery_recruits": dynamics.hatchery_recruits}
    described["tonnes"] = scenario.constant_catch and scenario.constant_catch.tonnes
    described["alternative"] = name not in settings.scenarios
    del described["name"]  # wording is no part of a step's findings
    findings.facts.setdefault("scenarios", {})[name] = described
    if name == BASE:
        # The catch assumes the age structure that is in equilibrium with each F.
        biology = dynamics.biology
        record_rules(
            findings,
            task.settings,
            levels,
            lambda k: biology.ypr(k * f_msy) / biology.spr(k * f_msy),
        )


def _plan(
    task: AgeTask, scenario: Scenario, beta: float | None, years: Ints
) -> list[fishing.Fishing]:
    """Without a β, the current F throughout."""
    settings, levels = task.settings.projection, stored_levels(task.earlier)
    f_msy, f_current = (task.earlier.schedule(name).to_numpy() for name in ("f_msy", "f_current"))
    hardest = settings.highest_f * f_msy / f_msy.max()

    def of(year: int) -> fishing.Fishing:
        managed_for = year - settings.management_start
        if beta is None or managed_for < 0:
            return fishing.constant_f(f_current)
        if (constant := scenario.constant_catch) and managed_for < constant.years:
            return fishing.constant_catch(constant.tonnes, hardest)
        rule = fishing.harvest_rule(f_msy, scenario.beta_by_year.get(year, beta), levels)
        if (cap := scenario.catch_change) and (cap.years is None or managed_for < cap.years):
            return fishing.with_change_capped(rule, cap.up, cap.down, hardest)
        return rule

    return [of(year) for year in years]


def _dynamics(task: AgeTask, scenario: Scenario) -> Dynamics:
    results, settings, fit = task.earlier, task.settings.stock_recruit, stored_fit(task.earlier)
    schedules = {name: results.schedule(name).to_numpy() for name in SCHEDULES}
    biology = Biology(int(fit.ages[0]), **schedules, catch_equation=fit.catch_equation)
    curve = stored_curve(results, settings.curve, scenario.regime)
    curve = Pairs.of(settings, results).for_future(
        curve, scenario.regime or settings.regime, scenario.resample_years
    )
    counted = "wild_recruits" if task.settings.projection.last_residual == "wild" else "recruits"
    dynamics = Dynamics.after(fit, biology, curve, results.series(counted).iloc[-1])
    if years := scenario.hatchery_years:
        return replace(
            dynamics,
            hatchery_recruits=float(results.series("hatchery_recruits")[list(years)].mean()),
        )
    return dynamics
