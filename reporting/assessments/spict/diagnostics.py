"""The diagnostic step of a production model."""

import numpy as np
import pandas as pd
from scipy.special import ndtri

from reporting.assessments.records import record_retrospective
from reporting.assessments.spict.fitting import SpictTask, stored_fits
from reporting.errors import FitError
from reporting.models.spict.checks import status_spans
from reporting.models.spict.diagnostics import biomass_change, residuals
from reporting.models.spict.fit import SpictFit, fit_spict
from reporting.numerics.residual_tests import LAGS, autocorrelations, p_values
from reporting.results.findings import Findings

_SIGNIFICANCE = 0.05
_FEWEST_TESTED = LAGS + 2


def diagnose(task: SpictTask) -> Findings:
    findings = Findings()
    for case, fit in stored_fits(task).items():
        spans = status_spans(fit.problem, fit.uncertainty)
        checks = {
            "largest_error": np.sqrt(np.diag(fit.mode.inverse_hessian)).max(),
            "b_span": spans["B/Bmsy"],
            "f_span": spans["F/Fmsy"],
        }
        findings.add(
            "checks", case=case, subject="fit", check=list(checks), value=list(checks.values())
        )
        _record_residuals(findings, case, fit)
        change = biomass_change(fit)
        findings.add_curve(f"change_{case}", change.index, **change.to_dict("series"))

        def peel(years: int, case: str = case) -> pd.DataFrame:
            if years >= len(task.data.span):
                raise FitError("No data are left.")
            data = task.data.until(task.data.span.last - years)
            return _main_series(fit_spict(data, task.settings.assessment, case))

        record_retrospective(findings, case, _main_series(fit), peel, task.settings.diagnostics)
    return findings


def _main_series(fit: SpictFit) -> pd.DataFrame:
    """With deterministic reference points, which always exist and do not jump at n = 1."""
    msy = fit.estimate.curve.deterministic()
    series = {
        "biomass": fit.biomass,
        "f": fit.f,
        "b_bmsy": fit.biomass / msy["b_msy"],
        "f_fmsy": fit.f / msy["f_msy"],
    }
    return pd.DataFrame(series, index=fit.years)


def _record_residuals(findings: Findings, case: str, fit: SpictFit) -> None:
    for name, series in residuals(fit).items():
        known = series.dropna()
        if len(known) < _FEWEST_TESTED:
            findings.warn("too_few_residuals", case=case, series=name)
            continue
        quantiles = ndtri((known.rank() - 0.5) / len(known))
        findings.add(
            "residuals",
            case=case,
            series=name,
            time=known.index,
            residual=known,
            quantile=quantiles,
        )
        findings.add_curve(
            f"acf_{case}_{name}", np.arange(1, LAGS + 1), acf=autocorrelations(series.to_numpy())
        )
        for test, p in p_values(series.to_numpy()).items():
            findings.add("checks", case=case, subject=name, check=test, value=p)
            if p < _SIGNIFICANCE:
                findings.warn("residual_test", case=case, series=name, test=test, p=p)
