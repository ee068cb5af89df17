"""The fit and the retrospective of one case."""

import numpy as np
import pandas as pd

from reporting.assessments.bsspm.derived import points_of, series_of, years_of
from reporting.assessments.records import record_retrospective
from reporting.assessments.task import Task
from reporting.errors import FitError
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.bsspm import BsspmStock
from reporting.models.bsspm.fit import BsspmFit, fit_bsspm
from reporting.numerics.draws import Draws
from reporting.results.findings import Findings

BsspmTask = Task[BsspmStock, CatchAndIndices]
_RETROSPECTIVE = ("biomass", "f", "b_bmsy", "f_fmsy")
_BINS = 30


def fit(task: BsspmTask) -> Findings:
    findings, case, sampling = Findings(), task.part, task.settings.sampling
    try:
        result = fit_bsspm(
            task.data, task.settings.assessment, sampling, task.random(f"fit {case}")
        )
    except FitError as error:
        raise FitError(f"case '{case}': {error}") from None
    findings.draws = _in_tonnes(result)
    findings.work["mixing"] = {case: result.mixing}
    findings.facts["sampling"] = {
        case: {
            "chains": sampling.chains,
            "draws": result.draws.count,
            "attempt": result.attempt,  # for whoever wonders at the number of draws
            "r_hat": result.r_hat,
            "ess": result.ess,
            "divergences": result.divergences,
            "converged": result.meets(sampling),
        }
    }
    model = result.problem.model.model_dump(mode="json", exclude={"cases"}, exclude_none=True)
    findings.facts["models"] = {case: model | {"first_year": int(result.problem.catch.index[0])}}
    _record_densities(findings, case, result)
    _record_residuals(findings, case, result)
    return findings


def diagnose(task: BsspmTask) -> Findings:
    findings, case, sampling = Findings(), task.part, task.settings.sampling.rough()

    def peel(years: int) -> pd.DataFrame:
        data = task.data.until(task.data.span.last - years)
        rng = task.random(f"peel {case}", years)
        if not (result := fit_bsspm(data, task.settings.assessment, sampling, rng)).meets(sampling):
            raise FitError("The chains did not converge.")
        return _medians(_in_tonnes(result), data.total_catch)

    if task.earlier.facts["sampling"][case]["converged"]:
        full = _medians(task.draws[case], task.data.total_catch)
        record_retrospective(
            findings, case, full, peel, task.settings.diagnostics, warn=["biomass"]
        )
    return findings


def _in_tonnes(result: BsspmFit) -> Draws:
    kept = {name: one for name, one in result.draws.columns.items() if name[:7] != "fitted_"}
    for name in ("k", "biomass"):
        kept[name] = kept[name].map(lambda values: values * result.problem.tonnes)
    return Draws(kept)


def _medians(draws: Draws, catch: pd.Series) -> pd.DataFrame:
    series = series_of(draws, points_of(draws), catch)
    medians = {name: series[name].medians() for name in _RETROSPECTIVE}
    return pd.DataFrame(medians, index=years_of(draws, catch))


def _record_densities(findings: Findings, case: str, result: BsspmFit) -> None:
    for name, prior in result.problem.priors.items():
        if prior.family == "fixed":
            continue
        values, size = result.draws[name], result.problem.tonnes if name == "k" else 1
        counts, edges = np.histogram(values, _BINS, (values.min(), np.quantile(values, 0.99)))
        middles = (edges[1:] + edges[:-1]) / 2
        findings.add_curve(
            f"density_{case}_{name}",
            middles * size,
            posterior=counts / len(values) / np.diff(edges) / size,
            prior=np.exp(prior.log_density(np.log(middles))) / middles / size,
        )


def _record_residuals(findings: Findings, case: str, result: BsspmFit) -> None:
    problem, errors = result.problem, []
    for name, observed in problem.log_indices.items():
        fitted = result.draws.columns[f"fitted_{name}"].medians()
        residuals = observed - fitted
        sd = np.sqrt(np.median(result.draws["sigma2"]) / problem.model.tuning[name].weight)
        findings.add(
            "index_fit",
            case=case,
            index=name,
            year=observed.index,
            observed=np.exp(observed),
            fitted=np.exp(fitted),
            residual=residuals,
        )
        findings.add_curve(f"standardised_{case}", observed.index, **{name: residuals / sd})
        errors.append(residuals.abs())
        findings.add("checks", case=case, subject=name, check="mean_error", value=errors[-1].mean())
    findings.add(
        "checks", case=case, subject="fit", check="mean_error", value=pd.concat(errors).mean()
    )
