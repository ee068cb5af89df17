"""The reference-point step: each case's posterior, and the converged base cases together."""

import numpy as np

from reporting.advice.status import kobe_shares
from reporting.assessments.bsspm.sampling import BsspmTask, Quantities, derived, stored_draws
from reporting.assessments.records import quantiles_of, record_data
from reporting.errors import FitError
from reporting.models.bsspm.dynamics import biomass_yielding
from reporting.numerics.arrays import Floats
from reporting.results.findings import Findings
from reporting.results.schema import BASE

_SHARED = ("r", "k", "shape", "tau2", "biomass")
_DRAWS_SHOWN = 400


def reference_points(task: BsspmTask) -> Findings:
    findings, cases = Findings(), task.settings.assessment.cases
    sampled = task.earlier.facts["sampling"]
    for name, case in cases.items():
        if not sampled[name]["converged"]:
            findings.warn("not_converged", case=name, base=case.role == "base")
        draws = stored_draws(task, name)
        _record_parameters(findings, task, name, draws)
        _record_case(findings, task, name, draws)
    base = [name for name, case in cases.items() if case.role == "base"]
    if not (pooled_cases := [name for name in base if sampled[name]["converged"]]):
        one = sampled[base[0]]
        raise FitError(
            f"No base case converged: '{base[0]}' has R-hat {one['r_hat']:.3f}, an effective size "
            f"of {one['ess']:.0f} and {one['divergences']} divergences. Narrow its priors, or "
            "raise sampling.draws."
        )
    draws = pooled(task, pooled_cases)
    _record_case(findings, task, BASE, draws)
    _record_production(findings, task, draws)
    last = task.data.span.last
    findings.facts.update(
        first_year=last - draws["biomass"].shape[1] + 1,
        last_year=last,
        current_f_year=last,
        managed="biomass",
        centre="median",
        interval=task.settings.reference_points.interval,
        interval_kind="credible",
        cases=list(cases),
        base_cases=pooled_cases,
        runs={"draws": len(draws["k"])},
    )
    record_data(findings, task.data.total_catch, task.data.indices, task.data.fishery)
    return findings


def pooled(task: BsspmTask, cases: list[str]) -> Quantities:
    """Equally many draws from each, over the years that all of them cover."""
    each = [stored_draws(task, case) for case in cases]
    count, years = np.min([draws["biomass"].shape for draws in each], axis=0)
    for draws in each:
        draws["biomass"] = draws["biomass"][:, -years:]
    return {
        name: np.concatenate([d[name][np.arange(count) * len(d[name]) // count] for d in each])
        for name in _SHARED
    }


def levels_of(task: BsspmTask, draws: Quantities) -> Quantities:
    settings, k, shape = task.settings.reference_points, draws["k"], draws["shape"]
    if settings.limit == "minimum":
        years = task.data.total_catch.index[-draws["biomass"].shape[1] :]
        limit = draws["biomass"][:, years.isin(settings.minimum_years or years)].min(axis=1)
    else:
        limit = biomass_yielding(settings.limit, k, shape)
    return {
        "b_target": derived(draws, task.data.total_catch)["b_msy"],
        "b_limit": limit,
        "b_ban": biomass_yielding(settings.ban, k, shape),
    }


def _record_case(findings: Findings, task: BsspmTask, case: str, draws: Quantities) -> None:
    catch, recent = task.data.total_catch, task.settings.reference_points.recent_years
    found = derived(draws, catch) | levels_of(task, draws)
    years = catch.index[-draws["biomass"].shape[1] :].to_numpy()
    found |= {f"recent_{n}": v[:, -recent:].mean(axis=1) for n, v in found.items() if v.ndim == 2}
    for name, values in found.items():
        if values.ndim == 2:
            _record(findings, task, "timeseries", case, name, values, year=years)
        else:
            _record(findings, task, "reference_points", case, name, values)
    findings.add_values("reference_points", case, recent_catch=catch.iloc[-recent:].mean())
    for when, b, f in (
        ("", found["b_bmsy"][:, -1], found["f_fmsy"][:, -1]),
        ("_recent", found["recent_b_bmsy"], found["recent_f_fmsy"]),
    ):
        shares = {f"{name}{when}": float(p) for name, p in kobe_shares(b, f).items()}
        findings.add_values("reference_points", case, **shares)
        if case == BASE:
            shown = slice(None, None, -(-len(b) // _DRAWS_SHOWN))
            findings.add_curve(f"kobe_draws{when}", b[shown], f_fmsy=f[shown])


def _record_parameters(findings: Findings, task: BsspmTask, case: str, draws: Quantities) -> None:
    mixing, tuning = task.work["mixing"][case], task.settings.assessment.of_case(case).tuning
    for name, values in draws.items():
        if name.startswith("drift_"):
            years = task.earlier.distinct("index_fit", "year", case=case, index=name[6:])
            _record(findings, task, "timeseries", case, name, values, year=np.array(years))
        elif name != "biomass":
            # A variance is reported as its standard deviation, whose ranks mix alike.
            kind, _, index = name.partition("_")
            shown = "_".join(filter(None, [kind.removesuffix("2"), index]))
            values = np.sqrt(values) if kind.endswith("2") else values
            _record(findings, task, "parameters", case, shown, values, mixing.get(name))
    for index, use in tuning.items():
        if use.weight != 1:
            sigma = np.sqrt(draws["sigma2"] / use.weight)
            _record(
                findings, task, "parameters", case, f"sigma_{index}", sigma, mixing.get("sigma2")
            )


def _record(
    findings: Findings,
    task: BsspmTask,
    table: str,
    case: str,
    quantity: str,
    values: Floats,
    mixing: list[float] | None = None,
    **year: np.ndarray,
) -> None:
    quantiles = quantiles_of(task.settings.reference_points.interval)
    lower, median, upper = np.quantile(values, quantiles, axis=0)
    row = {"case": case, "quantity": quantity, "lower": lower, "upper": upper, **year}
    findings.add(table, estimate=median, **row)
    # K is both a parameter and a reference point.
    if (table, quantity) != ("reference_points", "k") or case == BASE:
        r_hat, ess = mixing or (None, None)
        findings.add(
            "posterior", mean=values.mean(axis=0), median=median, r_hat=r_hat, ess=ess, **row
        )


def _record_production(findings: Findings, task: BsspmTask, draws: Quantities) -> None:
    quantiles = quantiles_of(task.settings.reference_points.interval)
    biomass = np.median(draws["k"]) * np.linspace(0.02, 1, 50)[:, None]
    production = draws["r"] * biomass * (1 - (biomass / draws["k"]) ** draws["shape"])
    lower, median, upper = np.quantile(production, quantiles, axis=1)
    findings.add_curve("production", biomass[:, 0], production=median, lower=lower, upper=upper)
    catch = task.data.total_catch.iloc[-draws["biomass"].shape[1] : -1]
    surplus = np.diff(draws["biomass"]) + catch.to_numpy()
    _record(findings, task, "timeseries", BASE, "surplus_production", surplus, year=catch.index)
