"""The reference-point step: each case's posterior, and the converged base cases together."""

from collections.abc import Iterable
from functools import reduce
from itertools import compress, pairwise

import numpy as np

from reporting.advice.status import kobe_shares
from reporting.assessments.bsspm.derived import Quantities, points_of, series_of, years_of
from reporting.assessments.bsspm.sampling import BsspmTask
from reporting.assessments.records import quantiles_of, record_data
from reporting.errors import FitError
from reporting.models.bsspm.dynamics import biomass_yielding
from reporting.numerics.arrays import Floats
from reporting.numerics.draws import Draws, joined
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
        _record_parameters(findings, task, name, task.draws[name])
        _record_case(findings, task, name, task.draws[name])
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
        first_year=last - len(draws.columns["biomass"]) + 1,
        last_year=last,
        current_f_year=last,
        managed="biomass",
        centre="median",
        interval=task.settings.reference_points.interval,
        interval_kind="credible",
        cases=list(cases),
        base_cases=pooled_cases,
        runs={"draws": draws.count},
    )
    record_data(findings, task.data.total_catch, task.data.indices, task.data.fishery)
    return findings


def pooled(task: BsspmTask, cases: list[str]) -> Draws:
    """Equally many draws from each, over the years that all of them cover."""
    count = min(task.draws[case].count for case in cases)
    each = [task.draws[case].thinned(count) for case in cases]
    return Draws({name: joined([one.columns[name] for one in each]) for name in _SHARED})


def levels_of(task: BsspmTask, draws: Draws, points: Quantities) -> Quantities:
    settings, k, shape = task.settings.reference_points, points["k"], draws["shape"]
    if settings.limit == "minimum":
        years = years_of(draws, task.data.total_catch)
        counted = years.isin(settings.minimum_years or years)
        limit = reduce(np.minimum, compress(draws.columns["biomass"], counted))
    else:
        limit = biomass_yielding(settings.limit, k, shape)
    return {
        "b_target": points["b_msy"],
        "b_limit": limit,
        "b_ban": biomass_yielding(settings.ban, k, shape),
    }


def _record_case(findings: Findings, task: BsspmTask, case: str, draws: Draws) -> None:
    catch, count = task.data.total_catch, task.settings.reference_points.recent_years
    points = points_of(draws)
    series = series_of(draws, points, catch)

    def recent(name: str) -> Floats:
        return reduce(np.add, columns := series[name].last(count)) / len(columns)

    for name, values in points.items():
        _record(findings, task, "reference_points", case, name, [values])
    for name, columns in series.items():
        _record(findings, task, "timeseries", case, name, columns, year=years_of(draws, catch))
    for name, values in levels_of(task, draws, points).items():
        _record(findings, task, "reference_points", case, name, [values])
    for name in series:
        _record(findings, task, "reference_points", case, f"recent_{name}", [recent(name)])
    findings.add_values("reference_points", case, recent_catch=catch.iloc[-count:].mean())
    for when, b, f in (
        ("", series["b_bmsy"][-1], series["f_fmsy"][-1]),
        ("_recent", recent("b_bmsy"), recent("f_fmsy")),
    ):
        shares = {f"{name}{when}": float(p) for name, p in kobe_shares(b, f).items()}
        findings.add_values("reference_points", case, **shares)
        if case == BASE:
            shown = slice(None, None, -(-len(b) // _DRAWS_SHOWN))
            findings.add_curve(f"kobe_draws{when}", b[shown], f_fmsy=f[shown])


def _record_parameters(findings: Findings, task: BsspmTask, case: str, draws: Draws) -> None:
    mixing, tuning = task.work["mixing"][case], task.settings.assessment.of_case(case).tuning
    for name, columns in draws.columns.items():
        if name.startswith("drift_"):
            years = task.earlier.distinct("index_fit", "year", case=case, index=name[6:])
            _record(findings, task, "timeseries", case, name, columns, year=np.array(years))
        elif name != "biomass":
            # A variance is reported as its standard deviation, whose ranks mix alike.
            kind, _, index = name.partition("_")
            shown = "_".join(filter(None, [kind.removesuffix("2"), index]))
            columns = columns.map(np.sqrt) if kind.endswith("2") else columns
            _record(findings, task, "parameters", case, shown, columns, mixing.get(name))
    for index, use in tuning.items():
        if use.weight != 1:
            sigma = np.sqrt(draws["sigma2"] / use.weight)
            _record(
                findings, task, "parameters", case, f"sigma_{index}", [sigma], mixing.get("sigma2")
            )


def _summary(task: BsspmTask, columns: Iterable[Floats]) -> Floats:
    """Rows of lower limits, medians, upper limits and means."""
    quantiles = quantiles_of(task.settings.reference_points.interval)
    return np.transpose([(*np.quantile(values, quantiles), values.mean()) for values in columns])


def _record(
    findings: Findings,
    task: BsspmTask,
    table: str,
    case: str,
    quantity: str,
    columns: Iterable[Floats],
    mixing: list[float] | None = None,
    **year: np.ndarray,
) -> None:
    lower, median, upper, mean = _summary(task, columns)
    row = {"case": case, "quantity": quantity, "lower": lower, "upper": upper, **year}
    findings.add(table, estimate=median, **row)
    # K is both a parameter and a reference point.
    if (table, quantity) != ("reference_points", "k") or case == BASE:
        r_hat, ess = mixing or (None, None)
        findings.add("posterior", mean=mean, median=median, r_hat=r_hat, ess=ess, **row)


def _record_production(findings: Findings, task: BsspmTask, draws: Draws) -> None:
    r, k, shape = draws["r"], draws["k"], draws["shape"]
    sizes = np.median(k) * np.linspace(0.02, 1, 50)
    lower, median, upper, _ = _summary(task, (r * b * (1 - (b / k) ** shape) for b in sizes))
    findings.add_curve("production", sizes, production=median, lower=lower, upper=upper)
    catch = task.data.total_catch[years_of(draws, task.data.total_catch)[:-1]]
    steps = zip(pairwise(draws.columns["biomass"]), catch, strict=True)
    surplus = (after - before + landed for (before, after), landed in steps)
    _record(findings, task, "timeseries", BASE, "surplus_production", surplus, year=catch.index)
