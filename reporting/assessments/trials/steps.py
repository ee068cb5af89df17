"""Fitting the candidates to each scenario's own data, and then to pseudo-data from those fits."""

from contextlib import suppress

import numpy as np

from reporting.advice.measures import Estimate, measures
from reporting.advice.pseudo_data import OperatingModel
from reporting.assessments.age.reference_points import AgeTask
from reporting.assessments.candidacy import Fitted
from reporting.assessments.trials.candidates import fit_candidate, settings_of
from reporting.assessments.trials.loading import data_of
from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.trials import ModelComparison
from reporting.models.age_fit import AgeFit
from reporting.models.age_links import biology_of
from reporting.models.retrospective import mohns_rho
from reporting.results.findings import Findings

_RETROSPECTIVE = ["biomass", "ssb", "f", "exploitation"]


def condition(task: AgeTask) -> Findings:
    findings, scenario, stated = Findings(), task.part, _stated(task)
    data = data_of(task.folder, task.settings, scenario)
    findings.work["conditioned"] = {scenario: {}}
    for name, candidate in stated.candidates.items():
        in_full = {
            "model": candidate.model,
            "assessment": settings_of(candidate).model_dump(mode="json"),
        }
        findings.facts.setdefault("candidates", {})[name] = in_full
        try:
            fitted = fit_candidate(candidate, data, task.random(f"condition {scenario} {name}"))
        except FitError:
            operating = name in stated.operating_models
            findings.warn("candidate_failed", model=name, scenario=scenario, operating=operating)
            continue
        where, series = {"scenario": scenario, "model": name}, fitted.estimate.series
        for measure, values in series.items():
            findings.add("measures", **where, measure=measure, year=series.index, value=values)
        for key, value in measures(fitted.estimate, stated).items():
            findings.add("measures", **where, **key._asdict(), value=value)
        # A production model sees nothing of M or maturity, and its runs are slow.
        if fitted.estimate.by_age or scenario == next(iter(stated.scenarios)):
            _record_rho(findings, where, fitted, stated.retrospective_years)
        if (fit := fitted.estimate.by_age) and name in stated.operating_models:
            findings.work["conditioned"][scenario][name] = {
                "numbers": fit.numbers.tolist(),
                "f": fit.f.tolist(),
                "catch_equation": fit.catch_equation,
                "exponents": fitted.exponents,
            }
    return findings


def trial(task: AgeTask) -> Findings:
    findings, stated = Findings(), _stated(task)
    scenario, replicates = stated.chunks()[task.part]
    data = data_of(task.folder, task.settings, scenario)
    for operating, kept in task.work["conditioned"][scenario].items():
        numbers, f = np.array(kept["numbers"]), np.array(kept["f"])
        fit = AgeFit(data.years, data.ages, numbers, f, *biology_of(data), kept["catch_equation"])
        links = settings_of(stated.candidates[operating]).tuning
        model = OperatingModel(data, fit, links, kept["exponents"])
        for number in replicates:
            where = {"operating": operating, "scenario": scenario, "replicate": number}
            drawn = model.replicate(stated, task.random(f"trial {scenario} {operating}", number))
            findings.add("pseudo_data", **where, crashes=drawn.crashes, outbursts=drawn.outbursts)
            _try_candidates(
                findings, task, where, drawn.data, Estimate.of(drawn.truth, drawn.catch)
            )
    findings.bulk["trials"] = findings.rows.pop("trials", [])
    return findings


def _stated(task: AgeTask) -> ModelComparison:
    assert task.settings.model_comparison
    return task.settings.model_comparison


def _record_rho(findings: Findings, where: dict[str, str], fitted: Fitted, years: int) -> None:
    peels = []
    for peel in range(1, years + 1):
        with suppress(FitError):
            peels.append(fitted.peeled(peel).series)
    if len(peels) < years:
        findings.warn("candidate_peels_failed", **where, failed=years - len(peels))
    full = fitted.estimate.series
    for name in full.columns.intersection(_RETROSPECTIVE) if peels else ():
        rho = mohns_rho(full[name], (peel[name] for peel in peels))
        findings.add("measures", **where, measure=f"rho_{name}", value=rho)


def _try_candidates(
    findings: Findings, task: AgeTask, where: dict[str, object], data: CatchAtAge, truth: Estimate
) -> None:
    stated, true = _stated(task), measures(truth, _stated(task))
    for name, candidate in stated.candidates.items():
        rng = task.random(" ".join(map(str, ["fit", *where.values(), name])))
        try:
            estimate = fit_candidate(candidate, data, rng).estimate
        except FitError:
            findings.add("attempts", **where, model=name, converged=False)
            continue
        findings.add("attempts", **where, model=name, converged=True)
        for measure, values in estimate.series.items():
            pair = {"estimate": values, "truth": truth.series[measure].loc[values.index]}
            findings.add("trials", **where, model=name, measure=measure, year=values.index, **pair)
        found = measures(estimate, stated)
        if keys := [key for key in found if key in true]:
            columns = dict(zip(keys[0]._fields, np.array(keys, dtype=object).T, strict=True))
            pair = {"estimate": [found[key] for key in keys], "truth": [true[key] for key in keys]}
            findings.add("trials", **where, model=name, **columns, **pair)
