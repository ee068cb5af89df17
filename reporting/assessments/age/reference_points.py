"""The reference-point step: per-recruit points, MSY, and where the stock stands against them."""

from dataclasses import dataclass

import numpy as np

from reporting.advice.msy import GENERATIONS, Equilibrium, LongRun
from reporting.advice.per_recruit import (
    Biology,
    multiplier_at_f01,
    multiplier_at_fmax,
    multiplier_at_spr,
)
from reporting.advice.population import Dynamics
from reporting.advice.recruitment import Recruitment
from reporting.assessments.age.curves import record_curves
from reporting.assessments.age.history import stored_fit
from reporting.assessments.task import Task
from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.age_structured import AgeStock, ReferencePoints
from reporting.inputs.units import FACTORS
from reporting.models.age_fit import AgeFit, rows_of
from reporting.numerics.arrays import Floats
from reporting.results.findings import Findings
from reporting.results.schema import BASE

AgeTask = Task[AgeStock, CatchAtAge]
# An adopted level this far from its re-estimate is worth a reader's attention.
_NOTABLE_DRIFT = 0.25


@dataclass(frozen=True)
class MsyLevels:
    long_run: LongRun
    msy: Equilibrium
    shares: dict[str, Equilibrium]

    @classmethod
    def of(cls, long_run: LongRun, settings: ReferencePoints) -> "MsyLevels":
        msy = long_run.msy()
        stated = {"b_limit": settings.limit, "b_ban": settings.ban}
        shares = {
            name: long_run.at_share_of(msy, share)
            for name, share in stated.items()
            if share and not isinstance(share, str)
        }
        return cls(long_run, msy, shares)

    def tonnes(self, lowest_ssb: float) -> dict[str, float]:
        levels = {
            "msy": self.msy.catch,
            "b_target": self.msy.ssb,
            "b_limit": lowest_ssb,
            "b_ban": 0.0,
        }
        return levels | {name: state.ssb for name, state in self.shares.items()}


def reference_points(task: AgeTask) -> Findings:
    findings, settings, fit = Findings(), task.settings.reference_points, stored_fit(task.earlier)
    biology_years = settings.biology_years or settings.current_f_years
    biology = Biology.mean_of(fit, rows_of(biology_years, fit.years))
    selectivity, f_current = _current_fishing(settings, fit, biology)
    used, refitted = record_curves(findings, task.folder, task.settings.stock_recruit, task.earlier)
    years = settings.years or max(round(GENERATIONS * biology.generation_time()), 20)
    findings.facts.update(
        runs={"msy": settings.runs}, msy_years=years, biology_years=str(biology_years)
    )

    lowest_ssb = float(
        fit.ssb[
            rows_of(settings.minimum_years, fit.years) if settings.minimum_years else slice(None)
        ].min()
    )

    def simulate(case: str, curve: Recruitment) -> MsyLevels:
        dynamics = Dynamics.after(
            fit, biology, curve, task.earlier.series("wild_recruits").iloc[-1]
        )
        multipliers = dynamics.multipliers(task.random("msy"), years, settings.runs)
        levels = MsyLevels.of(LongRun(dynamics, selectivity, multipliers), settings)
        findings.add_values(
            "reference_points",
            case,
            **levels.tonnes(lowest_ssb),
            **_describe_f(biology, levels.msy.multiplier * selectivity),
            msy_error=levels.msy.catch_error,
            b_target_error=levels.msy.ssb_error,
        )
        return levels

    simulated = simulate("simulated", used)
    if used is not refitted:
        try:
            simulate("refitted", refitted)
        except FitError:
            findings.warn("refitted_msy_failed")

    tonnes, f_msy = _levels_for_advice(
        findings, settings, simulated.tonnes(lowest_ssb), simulated.msy.multiplier * selectivity
    )
    findings.add_values(
        "reference_points",
        BASE,
        **tonnes,
        **_describe_f(biology, f_msy),
        b_msy=tonnes["b_target"],
        b_min=lowest_ssb,
        f_current=float(f_current.mean()),
        spr_pct_current=biology.spr_percent(f_current),
        generation_time=biology.generation_time(),
    )
    schedules = {"selectivity": selectivity, "f_msy": f_msy, "f_current": f_current}
    schedules |= {
        name: getattr(biology, name) for name in ("weight", "maturity", "natural_mortality")
    }
    for quantity, values in schedules.items():
        findings.add("schedules", quantity=quantity, age=fit.ages, value=values)
    _record_yield_curve(findings, simulated, fit)
    _record_per_recruit(findings, settings, biology, f_current, f_msy)
    _record_status(findings, fit, tonnes["b_target"], biology.spr_percent(f_msy))
    return findings


def _current_fishing(
    settings: ReferencePoints, fit: AgeFit, biology: Biology
) -> tuple[Floats, Floats]:
    """The selectivity, and its multiple that fishes as hard, in %SPR, as the recent years did."""
    recent = fit.f[rows_of(settings.current_f_years, fit.years)].mean(axis=0)
    stated = (settings.adopted and settings.adopted.f_msy) or settings.selectivity
    if stated is None:
        return recent / recent.max(), recent
    selectivity = np.array(stated)
    multiplier = multiplier_at_spr(biology, selectivity, biology.spr_percent(recent))
    if multiplier is None:
        raise FitError(
            f"No F with the stated selectivity is as hard as that of {settings.current_f_years}. "
            "Check reference_points.selectivity."
        )
    return selectivity, multiplier * selectivity


def _levels_for_advice(
    findings: Findings, settings: ReferencePoints, tonnes: dict[str, float], f_msy: Floats
) -> tuple[dict[str, float], Floats]:
    if (adopted := settings.adopted) is None:
        return tonnes, f_msy
    stated = {name: getattr(adopted, name) * FACTORS[adopted.unit] for name in tonnes}
    for name in ("msy", "b_target"):
        if abs(tonnes[name] / stated[name] - 1) > _NOTABLE_DRIFT:
            findings.warn("level_drift", quantity=name, adopted=stated[name], now=tonnes[name])
    return stated, np.array(adopted.f_msy) if adopted.f_msy else f_msy


def _describe_f(biology: Biology, f_msy: Floats) -> dict[str, float]:
    biomass = biology.survivors(f_msy) @ biology.weight
    return {
        "f_msy": float(f_msy.mean()),
        "spr_pct_msy": biology.spr_percent(f_msy),
        "exploitation_pct_msy": float(100 * biology.ypr(f_msy) / biomass),
    }


def _record_yield_curve(findings: Findings, levels: MsyLevels, fit: AgeFit) -> None:
    try:
        nearly_gone = [levels.long_run.at_share_of(levels.msy, 0.005)]
    except FitError:
        nearly_gone = []
    curve = levels.long_run.yield_curve([levels.msy, *levels.shares.values(), *nearly_gone])[::-1]
    catches = np.array([state.catch_at_age for state in curve])
    findings.add_curve(
        "equilibrium",
        [state.ssb for state in curve],
        catch=catches.sum(axis=1),
        **{f"catch_age_{age}": catches[:, i] for i, age in enumerate(fit.ages)},
    )


def _record_per_recruit(
    findings: Findings,
    settings: ReferencePoints,
    biology: Biology,
    f_current: Floats,
    f_msy: Floats,
) -> None:
    points = {
        "f_msy": float(f_msy.mean() / f_current.mean()),
        "f_01": multiplier_at_f01(biology, f_current),
        "f_max": multiplier_at_fmax(biology, f_current),
        **{f"f_spr{p}": multiplier_at_spr(biology, f_current, p) for p in settings.spr_percent},
    }
    findings.add_values("reference_points", "multiple_of_current_f", **points)
    if undefined := [name for name, multiplier in points.items() if multiplier is None]:
        findings.warn("per_recruit_undefined", points=undefined)
    # Fmax of a flat curve can lie so far out that it would squeeze the rest into a corner.
    widest = max(k for name, k in points.items() if k and (name != "f_max" or k < 4))
    multipliers = np.linspace(0, max(2.0, 1.2 * widest), 201)
    findings.add_curve(
        "per_recruit",
        multipliers,
        ypr=[biology.ypr(k * f_current) for k in multipliers],
        spr_pct=[biology.spr_percent(k * f_current) for k in multipliers],
    )


def _record_status(findings: Findings, fit: AgeFit, ssb_msy: float, spr_msy: float) -> None:
    """F/Fmsy goes through %SPR, so that years with different selectivity can be compared."""
    yearly = [Biology.mean_of(fit, slice(row, row + 1)) for row in range(len(fit.years))]
    pairs = list(zip(yearly, fit.f, strict=True))
    ratio = np.array([1 / (multiplier_at_spr(b, f, spr_msy) or np.nan) for b, f in pairs])
    if np.isnan(ratio[-1]):
        raise FitError(
            f"No multiple of the F of {fit.years[-1]} gives the %SPR of Fmsy, so F/Fmsy is "
            "undefined. Check maturity and reference_points.selectivity."
        )
    if np.isnan(ratio).any():
        findings.warn("f_ratio_undefined", years=fit.years[np.isnan(ratio)].tolist())
    findings.add_series(
        BASE,
        fit.years,
        b_bmsy=fit.ssb / ssb_msy,
        f_fmsy=ratio,
        spr_pct=[b.spr_percent(f) for b, f in pairs],
    )
