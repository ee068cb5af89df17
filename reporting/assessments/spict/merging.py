"""The reference-point step: each base case by the delta method, and all of them merged by draws."""

from collections import defaultdict
from functools import partial

import numpy as np

from reporting.advice.production_levels import production_levels
from reporting.assessments.records import INTERVAL, QUANTILES, record_log_normal
from reporting.assessments.spict.fitting import SpictTask, stored_fits
from reporting.errors import FitError
from reporting.inputs.settings.spict import ProductionLevels
from reporting.models.spict.estimates import Stocks
from reporting.models.spict.fit import SpictFit
from reporting.numerics.arrays import Bools, Floats, Ints
from reporting.numerics.gaussian import log_ellipse
from reporting.numerics.spool import Spool
from reporting.results.findings import Findings
from reporting.results.schema import BASE

_BATCH = 5000  # draws hold every state, so they are reduced to what is reported a batch at a time
_CURVE_DRAWS = 2000
Quantities = dict[str, Floats]


def reference_points(task: SpictTask) -> Findings:
    findings, settings, fits = Findings(), task.settings.reference_points, stored_fits(task)
    per_case = -(-settings.draws // len(fits))
    series: dict[str, Spool] = defaultdict(Spool)
    drawn = []
    for case, fit in fits.items():
        _record_case(findings, case, fit, settings)
        rng, batches = task.random(f"draws {case}"), []
        catch = task.data.total_catch.loc[fit.years].to_numpy()
        for size in np.diff([*range(0, per_case, _BATCH), per_case]):
            batches.append(_spooled(_with_levels(fit.draw(rng, size), settings, catch), series))
        drawn.append(_joined(batches))
        _record_region(findings, case, drawn[-1])
    merged = _joined(drawn)
    _record_region(findings, BASE, merged)
    for name, years in series.items():
        limits = np.transpose([np.quantile(year, QUANTILES) for year in years])
        _record(findings, "timeseries", BASE, name, limits, year=fit.years[: len(years)])
    _record_merged(findings, merged)
    _record_curve(findings, task, list(fits.values()), float(np.quantile(merged["k"], 0.5)))
    findings.facts["runs"] = {"draws": per_case * len(fits)}
    return findings


def _quantities(
    stocks: Stocks, settings: ProductionLevels, stochastic: Bools | None = None
) -> Quantities:
    """Reference points have one value a row, and time series one for each year."""
    levels = production_levels(stocks, settings, stochastic)
    return levels | {
        "biomass": stocks.biomass,
        "f": stocks.f,
        "b_bmsy": stocks.biomass / levels["b_msy"][:, None],
        "f_fmsy": stocks.f / levels["f_msy"][:, None],
    }


def _with_levels(stocks: Stocks, settings: ProductionLevels, catch: Floats) -> Quantities:
    quantities = _quantities(stocks, settings)
    quantities["surplus_production"] = np.diff(stocks.biomass) + catch[:-1]
    quantities["k"] = np.exp(stocks.logs["k"])
    for level in ("limit", "ban"):
        with np.errstate(divide="ignore", over="ignore"):
            quantities[f"f_{level}"] = stocks.curve.rate(np.log(quantities[f"b_{level}"]))
    return quantities


def _spooled(batch: Quantities, series: dict[str, Spool]) -> Quantities:
    """Moves each time series to `series`, and leaves its last year as `last_<name>`."""
    for name in [name for name, values in batch.items() if values.ndim == 2]:
        series[name].add_runs(batch[name].T)
        batch[f"last_{name}"] = batch.pop(name)[:, -1].copy()
    return batch


def _joined(parts: list[Quantities]) -> Quantities:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def _record_case(findings: Findings, case: str, fit: SpictFit, settings: ProductionLevels) -> None:
    curve = fit.estimate.curve
    stochastic = curve.is_stochastic(settings.kind)
    if settings.kind == "stochastic" and not stochastic[0]:
        raise FitError(
            f"case '{case}': the stochastic reference points are undefined, because Fmsy or the "
            "process error is too high. Set reference_points.kind to deterministic."
        )
    findings.facts.setdefault("stochastic", {})[case] = bool(stochastic[0])

    def derive(rows: Floats) -> Quantities:
        stocks = Stocks(fit.problem, rows)
        quantities = _quantities(stocks, settings, stochastic)
        for kind in ("deterministic", "stochastic"):
            quantities |= {f"{name}_{kind}": v for name, v in getattr(stocks.curve, kind)().items()}
        return {name: values for name, values in quantities.items() if (values > 0).all()}

    if not settings.ban:
        findings.add_values("reference_points", case, b_ban=0.0)
    for name, pair in fit.uncertainty.on_log_scale(derive).items():
        record = partial(record_log_normal, findings, case=case, estimates={name: pair})
        if np.ndim(pair[0]):
            record(table="timeseries", year=fit.years)
        else:
            record(table="reference_points")


def _record_region(findings: Findings, case: str, draws: Quantities) -> None:
    x, y = log_ellipse(draws["last_b_bmsy"], draws["last_f_fmsy"], INTERVAL)
    findings.add_curve(f"kobe_{case}", x, f_fmsy=y)


def _record(
    findings: Findings, table: str, case: str, quantity: str, limits: Floats, **more: Ints
) -> None:
    lower, median, upper = limits
    findings.add(
        table, case=case, quantity=quantity, estimate=median, lower=lower, upper=upper, **more
    )


def _record_merged(findings: Findings, draws: Quantities) -> None:
    def record(case: str, quantity: str, values: Floats) -> None:
        _record(findings, "reference_points", case, quantity, np.quantile(values, QUANTILES))

    for name, values in draws.items():
        if name not in ("f_limit", "f_ban") and not name.startswith("last_"):
            record(BASE, name, values)
    for level, f in (
        ("target", draws["f_msy"]),
        ("limit", draws["f_limit"]),
        ("ban", draws["f_ban"]),
    ):
        biomass = draws[f"b_{level}"]
        described = {"biomass": biomass, "b_k": biomass / draws["k"]}
        if biomass.all():
            catch = draws["msy"] if level == "target" else f * biomass
            described |= {"f": f, "yield": catch, "f_to_current": f / draws["last_f"]}
        for name, values in described.items():
            record(f"at_{level}", name, values)
    # The standard error of a median, from the spread of the order statistics around it.
    reach = 0.5 / np.sqrt(len(draws["k"]))
    error = np.ptp(np.quantile(draws["b_msy"], [0.5 - reach, 0.5 + reach])) / 2
    findings.add_values("reference_points", BASE, b_msy_error=error)


def _record_curve(findings: Findings, task: SpictTask, fits: list[SpictFit], k: float) -> None:
    biomass = k * np.linspace(0.03, 1, 60) ** 2
    curves = [fit.draw(task.random("curve"), _CURVE_DRAWS).curve for fit in fits]
    production = biomass[:, None] * np.hstack(
        [curve.rate(np.log(biomass)[:, None]) for curve in curves]
    )
    lower, median, upper = np.quantile(production, QUANTILES, axis=1)
    findings.add_curve("production", biomass, production=median, lower=lower, upper=upper)
