"""The steps of any age model that gives a `LinkedFit`."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import BaseModel

from reporting.advice.measures import Estimate
from reporting.assessments.age.checks import check_age_stock, check_sensitivity
from reporting.assessments.age.history import main_series, record_case, record_fit, record_index_fit
from reporting.assessments.age.mortality import record_mortality_estimates
from reporting.assessments.age.names import age_names
from reporting.assessments.age.reference_points import record_case_levels
from reporting.assessments.candidacy import Candidacy, Fitted, plain
from reporting.assessments.records import record_log_normal, record_retrospective
from reporting.assessments.task import Task
from reporting.assessments.windows import require_within
from reporting.errors import FitError, InputError, needs, recoverable
from reporting.inputs.age_data import CatchAtAge, read_age_data
from reporting.inputs.settings.fields import Years
from reporting.inputs.stock_file import place_of
from reporting.models.age_links import LinkedFit, observe
from reporting.results.findings import Findings
from reporting.results.names import ValueNames, each
from reporting.results.schema import BASE

LinkedTask = Task[Any, CatchAtAge]
# From a number of last years to leave out, to the fit.
Peels = Callable[[int], LinkedFit]


@dataclass(frozen=True)
class Steps:
    """`check` raises a FitError for settings that do not suit the data, without fitting."""

    solve: Callable[[CatchAtAge, Any], LinkedFit]
    peels: Callable[[CatchAtAge, Any], Peels]
    check: Callable[[CatchAtAge, Any], object]
    series: tuple[str, ...] = ()
    parameters: tuple[str, ...] = ()

    def load(self, folder: Path, settings: Any) -> CatchAtAge:
        data = read_age_data(folder, settings.data)
        with recoverable():
            self.check_assessment(folder, "assessment", settings.assessment, data)
        check_age_stock(folder, settings, data)
        check_sensitivity(folder, settings, self.load)
        return data

    def check_assessment(self, folder: Path, key: str, settings: Any, data: CatchAtAge) -> None:
        needs(data.catch, data.weight, data.maturity, data.natural_mortality)
        ages, sound = Years(int(data.ages[0]), int(data.ages[-1])), 0
        require_within(folder, f"{key}.mean_f_ages", getattr(settings, "mean_f_ages", None), ages)
        for name, link in settings.tuning.items():
            require_within(folder, f"{key}.tuning.{name}.ages", link.ages, ages)
            require_within(folder, f"{key}.tuning.{name}.years", link.years, data.span)
            with recoverable():
                _as_input(folder, f"{key}.tuning.{name}", observe, data, name, link)
                sound += 1
        if sound == len(settings.tuning):
            _as_input(folder, key, self.check, data, settings)

    def fit(self, task: LinkedTask) -> Findings:
        findings, settings = Findings(), task.settings
        fit = self.solve(task.data, settings.assessment)
        _record(findings, task, fit)
        record_index_fit(findings, BASE, fit.indices)
        findings.add_values("parameters", BASE, **fit.parameters)
        findings.facts["index_follows"] = {
            n: k.follows for n, k in settings.assessment.tuning.items()
        }
        for kind in dict.fromkeys(fit.at_limits):
            findings.warn("parameter_at_limit", kind=kind)
        if fit.catch is not task.data.catch:
            residuals = np.where(_missing(task.data), np.nan, np.log(task.data.catch / fit.catch))
            where = {"case": BASE, "year": fit.years[:, None], "age": fit.ages}
            findings.add("at_age", quantity="catch_residual", value=residuals, **where)
        return findings

    def diagnose(self, task: LinkedTask) -> Findings:
        findings, settings = Findings(), task.settings
        peel = self.peels(task.data, settings.assessment)
        record_retrospective(
            findings,
            BASE,
            main_series(peel(0)),
            lambda n: main_series(peel(n)),
            settings.diagnostics,
        )
        if stated := settings.mortality_estimates:
            record_mortality_estimates(findings, task.folder, stated, task.data.ages)
        return findings

    def vary(self, task: LinkedTask) -> Findings:
        findings, own = Findings(), Findings()
        try:
            fit = self.solve(task.data, task.settings.assessment)
            record_case(findings, task.part, fit)
            _record(own, task, fit)
            record_case_levels(findings, task, own.results())
        except FitError:
            findings.warn("case_levels_failed" if findings.rows else "case_failed", case=task.part)
        return findings

    def value_names(self, settings: Any, data: CatchAtAge) -> ValueNames:
        forms = ("q_*", "exponent_*", "sigma_*")
        of_indices = [n for form in forms for n in each(form, lambda: settings.assessment.tuning)]
        single = [*self.parameters, *of_indices]
        return age_names(settings, data, series=self.series, single=single, cases=())

    def candidacy(
        self,
        settings: type[BaseModel],
        estimate: Callable[[Any], Estimate] = lambda fit: Estimate.of(plain(fit), fit.catch),
    ) -> Candidacy:
        def fit(data: CatchAtAge, assessment: Any, rng: np.random.Generator) -> Fitted:
            peel = self.peels(data, assessment)
            full = peel(0)
            exponents = {name: index.b for name, index in full.indices.items()}
            return Fitted(estimate(full), lambda years: estimate(peel(years)), exponents)

        return Candidacy(settings, self.check_assessment, fit)


def by_refitting(
    solve: Callable[[CatchAtAge, Any], LinkedFit],
) -> Callable[[CatchAtAge, Any], Peels]:
    def peels(data: CatchAtAge, settings: Any) -> Peels:
        def peel(years: int) -> LinkedFit:
            if years > len(data.years) - 5:
                raise FitError("Too few years are left.")
            return solve(data.until(data.span.last - years), settings)

        return peel

    return peels


def _as_input(folder: Path, key: str, check: Callable[..., object], *arguments: Any) -> None:
    try:
        check(*arguments)
    except FitError as error:
        raise InputError(f"{place_of(folder, key)}: {error}") from None


def _missing(data: CatchAtAge) -> np.ndarray:
    cells = set(data.zero_catches)
    return np.array([[(year, age) in cells for age in data.ages] for year in data.years])


def _record(findings: Findings, task: LinkedTask, fit: LinkedFit) -> None:
    data = task.data
    if task.settings.data.GAPS and data.zero_catches:
        findings.warn("catch_estimated", years=sorted({year for year, _ in data.zero_catches}))
        data = replace(data, catch=np.where(_missing(data), fit.catch, data.catch), zero_catches=())
        if task.settings.data.catch is None:
            data = replace(data, total_catch=data.summed_catch)
    record_fit(findings, data, fit)
    findings.facts["last_estimated_recruits"] = data.span.last
    # The series that have errors are recorded again, with their intervals.
    series = fit.main_series() | fit.more_series
    rows = findings.rows["timeseries"]
    rows[:] = [row for row in rows if row[1] not in series]
    for name, values in series.items():
        pair = values, fit.errors.get(name, np.zeros(len(values)))
        record_log_normal(findings, "timeseries", BASE, {name: pair}, year=fit.years)
