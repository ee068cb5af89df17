"""Fitting every stock-recruit curve, and settling on the one that advice uses."""

from dataclasses import asdict
from itertools import product
from pathlib import Path
from typing import get_args

import numpy as np

from reporting.advice.recruitment import Recruitment
from reporting.advice.stock_recruit import MIN_PAIRS, fit_stock_recruit
from reporting.assessments.age.checks import adopted_recruitment
from reporting.assessments.records import Z
from reporting.errors import FitError, InputError
from reporting.inputs.settings.age_structured import Autocorrelation, Curve, Loss, StockRecruit
from reporting.inputs.settings.fields import Years
from reporting.inputs.stock_file import place_of
from reporting.results.findings import Findings
from reporting.results.query import Results
from reporting.results.schema import BASE


def record_curves(
    findings: Findings, folder: Path, settings: StockRecruit, results: Results
) -> tuple[Recruitment, Recruitment]:
    """Returns the curve that advice uses, and this year's fit of the same kind."""
    facts = results.facts
    lag = facts["ages"][0]
    # Recruitment that was assumed says nothing about the curve.
    years = settings.years or Years(facts["first_year"] + lag, facts["last_estimated_recruits"])
    if len(years) < MIN_PAIRS:
        raise FitError(f"A stock-recruit curve needs {MIN_PAIRS} years of estimated recruitment.")
    recruits = results.series("wild_recruits")[list(years)].to_numpy()
    ssb = results.series("ssb")[list(years.earlier(lag))].to_numpy()

    chosen = (settings.curve, settings.loss, settings.autocorrelation)
    kinds = product(get_args(Curve), get_args(Loss), get_args(Autocorrelation))
    fits = {kind: fit_stock_recruit(ssb, recruits, *kind) for kind in kinds}
    for kind, fit in fits.items():
        findings.add(
            "stock_recruit",
            **asdict(fit.recruitment),
            loss=kind[1],
            autocorrelation=kind[2],
            loglik=fit.log_likelihood,
            k=fit.parameters,
            aicc=fit.aicc,
            on_bound=fit.on_bound,
            chosen=kind == chosen,
        )
    if fits[chosen].on_bound:
        findings.warn("curve_on_bound", curve=settings.curve, adopted=bool(settings.adopted))

    refitted = fits[chosen].recruitment
    used = adopted_recruitment(settings) or refitted
    ratio = float(np.median(used.expected(ssb) / recruits))
    if settings.adopted and not 1 / 4 < ratio < 4:
        raise InputError(
            f"{place_of(folder, 'stock_recruit.adopted')}: the curve gives {ratio:.2g} times the "
            "estimated recruitment. Check a, b, recruits_unit and ssb_unit."
        )
    findings.facts["stock_recruit_years"] = [years.first, years.last]
    highest_ssb = results.series("ssb").max()
    _record_curve(findings, BASE, used, highest_ssb)
    if settings.adopted:
        _record_curve(findings, "refitted", refitted, highest_ssb)
    return used, refitted


def stored_curve(results: Results) -> Recruitment:
    chosen = results.table("stock_recruit", chosen=True)["curve"].item()
    values = results.table("parameters", case=BASE).set_index("quantity")["estimate"]
    return Recruitment(chosen, *(values[f"sr_{name}"] for name in ("a", "b", "sd", "rho")))


def _record_curve(findings: Findings, case: str, curve: Recruitment, highest_ssb: float) -> None:
    findings.add_values(
        "parameters", case, sr_a=curve.a, sr_b=curve.b, sr_sd=curve.sd, sr_rho=curve.rho
    )
    ssb = np.linspace(0, 1.3 * highest_ssb, 131)
    if curve.curve == "hockey_stick" and curve.b < ssb[-1]:
        ssb = np.union1d(ssb, [curve.b])
    spread = np.exp(Z * curve.marginal_sd)
    expected = curve.expected(ssb)
    findings.add_curve(
        f"stock_recruit_{case}",
        ssb,
        recruits=expected,
        lower=expected / spread,
        upper=expected * spread,
    )
