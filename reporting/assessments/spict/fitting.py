"""Fitting the base cases of a production stock, and getting those fits back."""

import numpy as np

from reporting.assessments.records import record_data, record_log_normal
from reporting.assessments.task import Task
from reporting.errors import FitError
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.spict import SpictStock
from reporting.models.spict.estimates import Stocks
from reporting.models.spict.fit import SpictFit, fit_spict
from reporting.models.spict.layout import Problem
from reporting.numerics.laplace import Mode
from reporting.results.findings import Findings

SpictTask = Task[SpictStock, CatchAndIndices]


def fit(task: SpictTask) -> Findings:
    findings, settings = Findings(), task.settings.assessment
    for case in settings.cases:
        try:
            result = fit_spict(task.data, settings, case)
        except FitError as error:
            raise FitError(
                f"case '{case}': {error}" if len(settings.cases) > 1 else str(error)
            ) from None
        findings.work.setdefault("modes", {})[case] = [np.asarray(x).tolist() for x in result.mode]
        findings.add(
            "checks",
            case=case,
            subject="fit",
            check="starts_agreeing",
            value=result.starts_agreeing,
        )
        if result.starts_agreeing < 2:
            findings.warn("one_start", case=case, starts=result.starts)
        _record_parameters(findings, case, result)
        _record_index_fit(findings, case, result)
        for name, prior in settings.assumptions(case).priors.items():
            findings.add("priors", case=case, quantity=name, median=prior.median, sd=prior.sd)
        findings.facts.setdefault("fixed", {})[case] = settings.assumptions(case).fixed
    findings.facts.update(
        first_year=int(result.years[0]),
        last_year=int(result.years[-1]),
        current_f_year=int(result.years[-1]),
        managed="biomass",
        centre="median",
        base_cases=list(settings.cases),
        starts=result.starts,
    )
    record_data(findings, task.data.total_catch, task.data.indices, task.data.fishery)
    return findings


def stored_fits(task: SpictTask) -> dict[str, SpictFit]:
    return {
        case: SpictFit(
            Problem.of(task.data, task.settings.assessment, case), Mode._make(map(np.array, mode))
        )
        for case, mode in task.work["modes"].items()
    }


def _record_parameters(findings: Findings, case: str, result: SpictFit) -> None:
    def derive(rows: np.ndarray) -> dict[str, np.ndarray]:
        return {name: np.exp(values) for name, values in Stocks(result.problem, rows).logs.items()}

    record_log_normal(findings, "parameters", case, result.uncertainty.on_log_scale(derive))


def _record_index_fit(findings: Findings, case: str, result: SpictFit) -> None:
    layout = result.problem.layout
    for name, steps in layout.index_steps:
        biomass = np.exp(result.estimate.log_b[0, list(steps)])
        observed, fitted = (
            np.exp(result.problem.log_indices[name]),
            result.parameters[f"q_{name}"] * biomass,
        )
        findings.add(
            "index_fit",
            case=case,
            index=name,
            year=result.years[np.array(steps) // layout.steps_per_year],
            observed=observed,
            fitted=fitted,
            residual=np.log(observed / fitted),
            abundance=biomass,
        )
