"""Recording an age-structured fit, and getting it back."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from reporting.assessments.records import record_data
from reporting.inputs.age_data import CatchAtAge
from reporting.models.age_fit import AgeFit, IndexFit
from reporting.results.findings import Findings
from reporting.results.query import Results
from reporting.results.schema import BASE

# Rounded weights and catches rarely explain a larger gap between the two sources of catch.
_NOTABLE_DISCREPANCY = 0.05
_STORED = ("numbers", "f", "weight", "catch_weight", "maturity", "natural_mortality")


def main_series(fit: AgeFit) -> pd.DataFrame:
    return pd.DataFrame(fit.main_series(), index=fit.years)


def record_index_fit(findings: Findings, case: str, indices: Mapping[str, IndexFit]) -> None:
    for name, index in indices.items():
        findings.add(
            "index_fit",
            case=case,
            index=name,
            year=index.years,
            observed=index.observed,
            fitted=index.fitted,
            residual=index.residuals,
            abundance=index.abundance,
        )
        fitted = {f"q_{name}": index.q, f"exponent_{name}": index.b, f"sigma_{name}": index.sigma}
        findings.add_values("parameters", case, **fitted)


def record_case(findings: Findings, case: str, fit: AgeFit) -> None:
    findings.add_series(case, fit.years, **fit.main_series())


def record_fit(findings: Findings, data: CatchAtAge, fit: AgeFit) -> None:
    findings.facts.update(
        first_year=data.span.first,
        last_year=data.span.last,
        current_f_year=data.span.last + 1,
        ages=data.ages.tolist(),
        catch_equation=fit.catch_equation,
        managed="ssb",
        centre="mean",
    )
    at_age = {name: getattr(fit, name) for name in _STORED} | {
        "biomass": fit.numbers * fit.weight,
        "catch_numbers": data.catch,
        "catch": data.catch * data.catch_weight,
    }
    for quantity, values in at_age.items():
        findings.add(
            "at_age",
            case=BASE,
            quantity=quantity,
            year=fit.years[:, None],
            age=fit.ages,
            value=np.where(data.present, values, np.nan),
        )
    record_case(findings, BASE, fit)
    record_data(findings, data.total_catch, data.indices, data.fishery)
    findings.add_series(
        BASE,
        fit.years,
        catch_numbers=data.catch.sum(axis=1),
        exploitation_pct=100 * data.total_catch.loc[fit.years] / fit.biomass,
        ssb_share_pct=100 * fit.ssb / fit.biomass,
    )
    _record_recruits(findings, data, fit)
    _record_doubts(findings, data)


def stored_fit(results: Results) -> AgeFit:
    numbers, *rates = (results.at_age(name).astype(float) for name in _STORED)
    f, weight, catch_weight, maturity, m = (
        table.ffill(axis="columns").to_numpy() for table in rates
    )
    years, ages, counts = (
        numbers.index.to_numpy(),
        numbers.columns.to_numpy(),
        numbers.fillna(0).to_numpy(),
    )
    return AgeFit(
        years, ages, counts, f, weight, catch_weight, maturity, m, results.facts["catch_equation"]
    )


def _record_recruits(findings: Findings, data: CatchAtAge, fit: AgeFit) -> None:
    lag = int(fit.ages[0])
    wild = fit.recruits
    if data.releases is not None:
        of_year_class = data.releases.loc[fit.years - lag]
        hatchery = fit.recruits * of_year_class["contribution"].to_numpy()
        wild = fit.recruits - hatchery
        observed = of_year_class["observed"]
        # Survival is reported only where the contribution was measured.
        survival = (hatchery / of_year_class["released"]).where(observed.notna())
        findings.add_series(
            BASE,
            fit.years,
            hatchery_recruits=hatchery,
            contribution_pct=100 * observed,
            release_survival=survival,
        )
        released = data.releases["released"].dropna()
        findings.add_series(BASE, released.index, released=released)
        if (survival > 1).any():
            findings.warn("survival_above_one", years=fit.years[survival > 1].tolist())
    findings.add_series(BASE, fit.years, wild_recruits=wild)
    spawned = len(fit.years) - lag
    findings.add_series(BASE, fit.years[:spawned], rps=wild[lag:] / fit.ssb[:spawned])


def _record_doubts(findings: Findings, data: CatchAtAge) -> None:
    discrepancy = data.catch_discrepancy.abs()
    findings.add_values("parameters", BASE, catch_discrepancy_pct=100 * discrepancy.max())
    if (apart := discrepancy > _NOTABLE_DISCREPANCY).any():
        findings.warn(
            "catch_discrepancy",
            years=discrepancy.index[apart].tolist(),
            percent=100 * discrepancy.max(),
            threshold=100 * _NOTABLE_DISCREPANCY,
        )
    if data.zero_catches:
        years = sorted({year for year, _ in data.zero_catches})
        year, age = data.zero_catches[0]
        fish = float(data.catch[year - data.years[0], age - data.ages[0]])
        findings.warn(
            "zero_catch",
            count=len(data.zero_catches),
            years=years,
            last=data.span.last in years,
            fish=fish,
        )
