"""The steps of an assessment by cohort analysis."""

from pathlib import Path

from reporting.assessments.age.checks import check_age_stock
from reporting.assessments.age.history import main_series, record_case, record_fit, stored_fit
from reporting.assessments.age.projection import project
from reporting.assessments.age.reference_points import reference_points
from reporting.assessments.records import record_retrospective
from reporting.assessments.task import Task
from reporting.assessments.windows import require_within
from reporting.errors import FitError, InputError
from reporting.inputs.age_data import CatchAtAge, read_age_data
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.vpa import VpaStock
from reporting.inputs.stock_file import place_of
from reporting.models.vpa import variants
from reporting.models.vpa.fit import MIN_INDEX_YEARS, VpaFit, fit_vpa
from reporting.results.findings import Findings
from reporting.results.schema import BASE

__all__ = ["diagnose", "fit", "load", "project", "reference_points"]

VpaTask = Task[VpaStock, CatchAtAge]


def load(folder: Path, settings: VpaStock) -> CatchAtAge:
    data = read_age_data(folder, settings.data)
    assessment, span = settings.assessment, data.span
    before_last = Years(span.first, span.last - 1)
    require_within(folder, "assessment.terminal_f.years", assessment.terminal_f.years, before_last)
    if recent := assessment.recent_recruitment:
        key = "assessment.recent_recruitment"
        require_within(folder, f"{key}.mean_of", recent.mean_of, span)
        if recent.years.last != span.last or len(recent.years) > len(data.ages) - 1:
            raise InputError(
                f"{place_of(folder, f'{key}.years')}: is {recent.years}, but must end in "
                f"{span.last}, the last year of the data, and span under {len(data.ages)} years."
            )
    for name in assessment.tuning:
        if data.indices[name]["observed"].loc[span.first : span.last].count() < MIN_INDEX_YEARS:
            raise InputError(
                f"{folder / 'data' / settings.data.indices[name].file}: the index '{name}' needs "
                f"at least {MIN_INDEX_YEARS} values in {span} to be used for tuning."
            )
    check_age_stock(folder, settings, data)
    return data


def fit(task: VpaTask) -> Findings:
    findings, settings = Findings(), task.settings.assessment
    result = fit_vpa(task.data, settings)
    record_fit(findings, task.data, result)
    _record_index_fit(findings, result)
    findings.facts["index_follows"] = {name: t.follows for name, t in settings.tuning.items()}
    recent = settings.recent_recruitment
    findings.facts["last_estimated_recruits"] = (
        recent.years.first - 1 if recent else task.data.span.last
    )
    if recent:
        replaced = slice(-len(recent.years), None)
        findings.add_series(
            BASE, result.years[replaced], unreplaced_recruits=result.unreplaced_recruits[replaced]
        )
    return findings


def diagnose(task: VpaTask) -> Findings:
    findings, data, settings = Findings(), task.data, task.settings.assessment
    cases = {"untuned": variants.untuned(data, settings)} if settings.tuning else {}
    if change := task.settings.diagnostics.natural_mortality_change:
        cases["m_low"] = variants.with_mortality_scaled(data, settings, 1 - change)
        cases["m_high"] = variants.with_mortality_scaled(data, settings, 1 + change)
    for name, case in cases.items():
        try:
            record_case(findings, name, fit_vpa(*case))
        except FitError:
            findings.warn("case_failed", case=name)

    record_retrospective(
        findings,
        BASE,
        main_series(stored_fit(task.earlier)),
        lambda years: main_series(fit_vpa(*variants.peeled(data, settings, years))),
        task.settings.diagnostics,
    )
    return findings


def _record_index_fit(findings: Findings, result: VpaFit) -> None:
    for name, index in result.indices.items():
        findings.add(
            "index_fit",
            case=BASE,
            index=name,
            year=index.years,
            observed=index.observed,
            fitted=index.fitted,
            residual=index.residuals,
            abundance=index.abundance,
        )
        findings.add_values(
            "parameters", BASE, **{f"q_{name}": index.q, f"sigma_{name}": index.sigma}
        )
