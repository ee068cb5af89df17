"""The measures by which assessment models are compared, for any model and for the truth."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from reporting.advice.per_recruit import (
    HIGHEST_F,
    Biology,
    multiplier_at_f01,
    multiplier_at_fmax,
    multiplier_at_spr,
)
from reporting.advice.stock_recruit import fit_stock_recruit
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.trials import ModelComparison
from reporting.models.age_fit import AgeFit, rows_of
from reporting.numerics.arrays import Floats
from reporting.numerics.search import first_crossing, minimise_over


class Key(NamedTuple):
    measure: str
    curve: str | None = None
    period: str | None = None


@dataclass(frozen=True)
class Estimate:
    """`series` is years by `biomass`, `exploitation` and any of `ssb`, `recruits` and `f`.

    A model with ages gives `by_age`. A production model gives `production`: its Bmsy and Fmsy.
    """

    series: pd.DataFrame
    by_age: AgeFit | None = None
    production: tuple[float, float] | None = None

    @classmethod
    def of(cls, fit: AgeFit, catch: Floats, total_numbers: Floats | None = None) -> "Estimate":
        """`total_numbers` are weighed at the mean weight and maturity of the catch."""
        biomass, ssb, landed = fit.biomass, fit.ssb, catch * fit.catch_weight
        if total_numbers is not None:
            biomass = total_numbers * np.average(fit.weight, axis=1, weights=catch)
            ssb = biomass * np.average(fit.maturity, axis=1, weights=catch)
        series = {
            "biomass": biomass,
            "ssb": ssb,
            "recruits": fit.recruits,
            "f": np.average(fit.f, axis=1, weights=landed),
            "exploitation": landed.sum(axis=1) / biomass,
        }
        return cls(pd.DataFrame(series, index=fit.years), fit)


@dataclass(frozen=True)
class _Equilibrium:
    f: float
    recruits: float


def measures(estimate: Estimate, settings: ModelComparison) -> dict[Key, float]:
    """One that the model cannot give, or that no finite F reaches, is left out."""
    found = dict(_depletion(estimate.series))
    for period in settings.periods:
        if estimate.by_age:
            found |= _reference_points(estimate, period, settings)
        elif estimate.production:
            b_msy, u_msy = estimate.production
            current = estimate.series["exploitation"].loc[period.first : period.last].mean()
            values = {"b_msy": b_msy, "u_msy": u_msy, "relative_f_msy": current / u_msy}
            for curve in curves_of(settings):
                found |= {Key(name, curve, str(period)): v for name, v in values.items()}
    return {key: float(value) for key, value in found.items()}


def curves_of(settings: ModelComparison) -> dict[str, float | None]:
    """Each stock-recruit curve's name, with its steepness if it is Beverton-Holt."""
    return {f"h={h}": h for h in settings.steepness} | {"hockey_stick": None}


def _depletion(series: pd.DataFrame) -> Iterator[tuple[Key, float]]:
    for name in series.columns.intersection(["ssb", "biomass"]):
        for level in ("max", "median"):
            relative = series[name] / series[name].agg(level)
            for _, decade in relative.groupby(series.index // 10):
                period = Years(int(decade.index[0]), int(decade.index[-1]))
                yield Key(f"{name}_{level}", None, str(period)), decade.mean()


def _reference_points(
    estimate: Estimate, period: Years, settings: ModelComparison
) -> dict[Key, float]:
    """An F is that of the plus group, under the period's mean selectivity."""
    fit = estimate.by_age
    assert fit
    rows, when = rows_of(period, fit.years), str(period)
    biology, current = Biology.mean_of(fit, rows), fit.f[rows].mean(axis=0)
    selectivity = current / current[-1]
    points = {f"f_spr{p}": multiplier_at_spr(biology, selectivity, p) for p in settings.spr_percent}
    points["f_01"] = multiplier_at_f01(biology, selectivity)
    points["f_max"] = multiplier_at_fmax(biology, selectivity)
    found = {Key(name, None, when): f for name, f in points.items() if f}

    lag = int(fit.ages[0])
    ssb, recruits = estimate.series["ssb"].to_numpy()[: len(fit.years) - lag], fit.recruits[lag:]
    for curve, steepness in curves_of(settings).items():
        if steepness:
            msy = _beverton_holt_msy(biology, selectivity, ssb, recruits, steepness)
        else:
            msy = _hockey_stick_msy(biology, selectivity, ssb, recruits, points["f_max"])
        if msy:
            f = msy.f * selectivity
            per_recruit = float(biology.survivors(f) @ biology.weight)
            found[Key("f_msy", curve, when)] = msy.f
            found[Key("u_msy", curve, when)] = biology.ypr(f) / per_recruit
            found[Key("b_msy", curve, when)] = msy.recruits * per_recruit
            found[Key("sb_msy", curve, when)] = msy.recruits * biology.spr(f)
    of_f = {key: f for key, f in found.items() if key.measure.startswith("f_")}
    return found | {
        key._replace(measure=f"relative_{key.measure}"): current[-1] / f for key, f in of_f.items()
    }


def _beverton_holt_msy(
    biology: Biology, selectivity: Floats, ssb: Floats, recruits: Floats, h: float
) -> _Equilibrium | None:
    """Steepness fixes the slope at the origin, which leaves one parameter to fit."""
    alpha = 4 * h / (biology.spr(0 * selectivity) * (1 - h))

    def squares(log_beta: float) -> float:
        return float((np.log(recruits * (1 + np.exp(log_beta) * ssb) / (alpha * ssb)) ** 2).sum())

    best = minimise_over(squares, np.linspace(-10, 12, 23) - np.log(ssb.mean()))

    def at(f: float) -> _Equilibrium:
        spr = biology.spr(f * selectivity)
        return _Equilibrium(f, (alpha * spr - 1) / (np.exp(best.x) * spr))

    def lost(log_f: float) -> float:
        return -at(f := np.exp(log_f)).recruits * biology.ypr(f * selectivity)

    peak = minimise_over(lost, np.log(np.geomspace(1e-3, HIGHEST_F, 24) / selectivity.max()))
    return None if best.on_bound or peak.on_bound else at(np.exp(peak.x))


def _hockey_stick_msy(
    biology: Biology, selectivity: Floats, ssb: Floats, recruits: Floats, f_max: float | None
) -> _Equilibrium | None:
    """Recruitment is flat up to the F at which the stock only just replaces itself."""
    curve = fit_stock_recruit(ssb, recruits, "hockey_stick", "least_squares", "none").recruitment
    if curve.a * biology.spr(0 * selectivity) <= 1:
        return None
    replacing = first_crossing(
        lambda f: curve.a * biology.spr(f * selectivity) - 1, 0.1, HIGHEST_F / selectivity.max()
    )
    f = min(filter(None, (f_max, replacing)), default=None)
    return _Equilibrium(f, curve.a * curve.b) if f else None
