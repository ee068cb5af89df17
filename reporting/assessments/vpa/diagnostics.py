"""The diagnostic and sensitivity steps of a cohort analysis."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import islice

import numpy as np
import pandas as pd

from reporting.assessments.age.history import main_series, record_case, record_index_fit
from reporting.assessments.age.mortality import record_mortality_estimates
from reporting.assessments.age.reference_points import record_case_levels
from reporting.assessments.records import QUANTILES, record_retrospective
from reporting.assessments.vpa.fitting import (
    VpaTask,
    record_vpa,
    with_chosen_ridge,
)
from reporting.errors import FitError
from reporting.models.vpa import uncertainty, variants
from reporting.models.vpa.analysis import Analysis, VpaFit
from reporting.models.vpa.fit import fit_vpa
from reporting.numerics.spool import Spool
from reporting.results.findings import Findings
from reporting.results.schema import BASE

_NEARLY_ONE = 0.999
_SAME_OPTIMUM = 1e-4
_NOTABLE_FAILURES = 0.05
_HELD_TOGETHER = 250  # bootstrap replicates


def diagnose(task: VpaTask) -> Findings:
    findings, data, wanted = Findings(), task.data, task.settings.diagnostics
    settings = with_chosen_ridge(task)
    for name, case in _cases(task).items():
        try:
            result = _solve(name, case)
        except FitError:
            findings.warn("case_failed", case=name)
            continue
        record_case(findings, name, result)
        if name.startswith("lambda_"):
            record_index_fit(findings, name, result.indices)

    analysis = Analysis(data, settings)
    base = analysis.solve()
    compared = {BASE: base}
    if (
        settings.ridge
        and settings.ridge.weight
        and findings.results().has("timeseries", case="lambda_zero")
    ):
        compared["lambda_zero"] = _solve("lambda_zero", (data, settings.with_ridge(0.0)))
    for name, full in compared.items():

        def peel(years: int, name: str = name, full: VpaFit = full) -> pd.DataFrame:
            return main_series(_solve(name, variants.peeled(data, variants.for_peels(full), years)))

        record_retrospective(findings, name, main_series(full), peel, wanted, warn=name == BASE)

    if wanted.jitter:
        _record_jitter(
            findings, base, list(uncertainty.jitter(analysis, task.random("jitter"), wanted.jitter))
        )
    if wanted.profile:
        for age, (f, rise) in uncertainty.profile(analysis, base).items():
            findings.add_curve("profile", f, **{f"age_{age}": rise})
    if wanted.bootstrap:
        _record_bootstrap(
            findings,
            base,
            uncertainty.bootstrap(analysis, base, task.random("bootstrap"), wanted.bootstrap),
        )
    if task.settings.mortality_estimates:
        record_mortality_estimates(
            findings, task.folder, task.settings.mortality_estimates, data.ages
        )
    return findings


def vary(task: VpaTask) -> Findings:
    """One sensitivity case, from its fit to its reference points. Its failure costs only itself."""
    findings, own = Findings(), Findings()
    try:
        result = fit_vpa(task.data, with_chosen_ridge(task))
        record_case(findings, task.part, result)
        record_vpa(own, task.data, result)
        record_case_levels(findings, task, own.results())
    except FitError:
        findings.warn("case_levels_failed" if findings.rows else "case_failed", case=task.part)
    return findings


def _solve(name: str, case: variants.Case) -> VpaFit:
    return Analysis(*case).illustrate() if name.startswith("lambda_") else fit_vpa(*case)


def _cases(task: VpaTask) -> dict[str, variants.Case]:
    data, settings, wanted = task.data, with_chosen_ridge(task), task.settings.diagnostics
    cases = {"untuned": variants.untuned(data, settings)} if settings.tuning else {}
    if change := wanted.natural_mortality_change:
        cases["m_low"] = variants.with_mortality_scaled(data, settings, 1 - change)
        cases["m_high"] = variants.with_mortality_scaled(data, settings, 1 + change)
    if wanted.leave_one_out and len(settings.tuning) > 1:
        cases |= {
            f"without_{name}": variants.without_index(data, settings, name)
            for name in settings.tuning
        }
    if settings.ridge:
        cases["lambda_zero"] = data, settings.with_ridge(0.0)
        cases["lambda_high"] = data, settings.with_ridge(_NEARLY_ONE)
    return cases


def _record_jitter(findings: Findings, base: VpaFit, ends: list[VpaFit | None]) -> None:
    found = [fit for fit in ends if fit]
    rise = np.array([fit.objective - base.objective for fit in found])
    if (rise < -_SAME_OPTIMUM).any():
        raise FitError(
            "A random starting value found a better fit than the standard ones, so terminal F has "
            "several minima. Add a ridge penalty, or raise its lambda."
        )
    findings.add_curve("jitter", [fit.ssb[-1] for fit in found], rise=rise)
    findings.facts["jitter"] = {
        "starts": len(ends),
        "same": int((rise <= _SAME_OPTIMUM).sum()),
        "failed": len(ends) - len(found),
    }


def _record_bootstrap(
    findings: Findings, base: VpaFit, replicates: Iterable[VpaFit | None]
) -> None:
    series = (fit and fit.main_series() for fit in replicates)
    spools: dict[str, Spool] = defaultdict(Spool)
    counts = {"runs": 0, "failed": 0}
    while batch := list(islice(series, _HELD_TOGETHER)):
        kept = [one for one in batch if one]
        counts["runs"] += len(batch)
        counts["failed"] += len(batch) - len(kept)
        for quantity in kept[0] if kept else ():
            spools[quantity].add_runs(np.column_stack([one[quantity] for one in kept]))
    findings.facts["bootstrap"] = counts
    if counts["failed"] > _NOTABLE_FAILURES * counts["runs"]:
        findings.warn("bootstrap_failures", **counts)
    for quantity, estimate in base.main_series().items() if spools else ():
        lower, _, upper = np.transpose([np.quantile(runs, QUANTILES) for runs in spools[quantity]])
        findings.add(
            "timeseries",
            case="bootstrap",
            quantity=quantity,
            year=base.years,
            estimate=estimate,
            lower=lower,
            upper=upper,
        )
