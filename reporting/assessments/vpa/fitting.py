"""The fitting step of a cohort analysis."""

import numpy as np

from reporting.assessments.age.history import record_fit, record_index_fit
from reporting.assessments.task import Task
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import VpaSettings, VpaStock
from reporting.models.vpa.analysis import Analysis, VpaFit
from reporting.models.vpa.ridge import RidgeSearch, search_ridge
from reporting.results.findings import Findings
from reporting.results.schema import BASE

VpaTask = Task[VpaStock, CatchAtAge]


def fit(task: VpaTask) -> Findings:
    findings, settings = Findings(), task.settings.assessment
    if settings.ridge and settings.ridge.is_searched:
        search = search_ridge(task.data, settings)
        _record_search(findings, search)
        findings.work["searched"] = settings.ridge.model_dump(mode="json")
        settings = search.settings
    analysis = Analysis(task.data, settings)
    result = analysis.solve()
    record_vpa(findings, task.data, result)
    record_index_fit(findings, BASE, result.indices)
    findings.facts["index_follows"] = {name: t.follows for name, t in settings.tuning.items()}
    findings.facts["estimated_ages"] = analysis.free_ages.tolist()
    estimates_b = any(t.b == "estimate" for t in settings.tuning.values())
    findings.facts["retrospective_b"] = settings.retrospective_b if estimates_b else None
    if settings.tuning:
        findings.add_values("parameters", BASE, objective=result.objective)
    if result.runaway_is_lower:
        findings.warn("runaway_is_lower")
    if settings.ridge:
        findings.facts["ridge"] = {"weight": settings.ridge.weight, "eta": settings.ridge.eta}
    _record_recent_recruitment(findings, task.data, result)
    return findings


def with_chosen_ridge(task: VpaTask) -> VpaSettings:
    """The task's settings, with the base case's λ and η if they ask for the same search."""
    settings = task.settings.assessment
    if settings.ridge and settings.ridge.model_dump(mode="json") == task.work.get("searched"):
        return settings.with_ridge(**task.earlier.facts["ridge"])
    return settings


def record_vpa(findings: Findings, data: CatchAtAge, result: VpaFit) -> None:
    record_fit(findings, data, result)
    recent = result.settings.recent_recruitment
    findings.facts["last_estimated_recruits"] = recent.years.first - 1 if recent else data.span.last


def _record_search(findings: Findings, search: RidgeSearch) -> None:
    for stage, scores in (("coarse", search.coarse), ("fine", search.fine)):
        weights, etas = zip(*scores, strict=True)
        findings.add(
            "ridge_search", stage=stage, weight=weights, eta=etas, score=list(scores.values())
        )
    for name in search.on_bound:
        findings.warn("ridge_on_bound", parameter=name)


def _record_recent_recruitment(findings: Findings, data: CatchAtAge, result: VpaFit) -> None:
    if (recent := result.settings.recent_recruitment) is None:
        return
    if not result.settings.replaces_during_tuning:
        last = slice(-len(recent.years), None)
        findings.add_series(
            BASE, result.years[last], unreplaced_recruits=result.unreplaced_recruits[last]
        )
    if not recent.survey:
        return
    intercept, slope = result.survey_line
    findings.add_values("parameters", BASE, survey_intercept=intercept, survey_slope=slope)
    age = recent.survey.age - data.ages[0]
    survey = (
        data.indices[recent.survey.index]["observed"]
        .dropna()
        .loc[data.years[age] : data.span.last + age]
    )
    assumed = survey.index >= recent.years.first + age
    used = survey[~assumed & ~survey.index.isin(recent.survey.leave_out)]
    findings.add_curve("survey", used, estimated=result.numbers[used.index - data.years[0], age])
    findings.add_curve(
        "survey", survey[assumed], assumed=np.exp(intercept) * survey[assumed] ** slope
    )
    if survey[assumed].max() > used.max() or survey[assumed].min() < used.min():
        findings.warn("survey_extrapolated")
