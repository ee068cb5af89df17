"""The reference-point step: per-recruit points, MSY, and where the stock stands against them."""

import numpy as np

from reporting.advice.per_recruit import multiplier_at_f01, multiplier_at_fmax, multiplier_at_spr
from reporting.advice.recovery import Recoveries, candidates
from reporting.advice.recruitment import Recruitment
from reporting.assessments.age.basis import Basis, MsyLevels
from reporting.assessments.age.curves import Pairs, record_curves
from reporting.assessments.task import Task
from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.age_structured import AgeStock
from reporting.inputs.units import FACTORS
from reporting.numerics.arrays import Floats
from reporting.results.findings import Findings
from reporting.results.query import Results
from reporting.results.schema import BASE

AgeTask = Task[AgeStock, CatchAtAge]
SCHEDULES = ("weight", "catch_weight", "maturity", "natural_mortality")
# An adopted level this far from its re-estimate is worth a reader's attention.
_NOTABLE_DRIFT = 0.25
_MOST_CANDIDATES = 200


def reference_points(task: AgeTask) -> Findings:
    findings, basis = Findings(), Basis(task.settings.reference_points, task.earlier)
    pairs = Pairs.of(task.settings.stock_recruit, task.earlier)
    curves = record_curves(findings, task.folder, pairs, basis.fit.ssb.max())
    findings.facts.update(
        runs={"msy": basis.settings.runs},
        msy_years=basis.years,
        biology_years=str(basis.biology_years),
    )
    simulated = _record_msy(findings, task, "simulated", basis, curves["simulated"])
    if "refitted" in curves:
        try:
            _record_msy(findings, task, "refitted", basis, curves["refitted"])
        except FitError:
            findings.warn("refitted_msy_failed")

    tonnes, f_msy = _levels_for_advice(findings, basis, simulated)
    ratios = _record_status(findings, basis, tonnes["b_target"], f_msy)
    if basis.settings.ban == "recovery":
        ban = _record_recovery(findings, task, basis, curves["simulated"], ratios, tonnes)
        findings.add_values("reference_points", "simulated", b_ban=ban)
        tonnes.setdefault("b_ban", ban)
    if tonnes["b_ban"] >= tonnes["b_limit"]:
        raise FitError("The ban level comes out at or above the limit. Lower reference_points.ban.")
    findings.add_values(
        "reference_points",
        BASE,
        **tonnes,
        **basis.describe(f_msy),
        b_msy=tonnes["b_target"],
        b_min=basis.lowest_ssb,
        f_current=float(basis.f_current.mean()),
        spr_pct_current=basis.biology.spr_percent(basis.f_current),
        generation_time=basis.biology.generation_time(),
    )
    schedules = {"selectivity": basis.selectivity, "f_msy": f_msy, "f_current": basis.f_current}
    for quantity, values in (
        schedules | {name: getattr(basis.biology, name) for name in SCHEDULES}
    ).items():
        findings.add("schedules", quantity=quantity, age=basis.fit.ages, value=values)
    _record_yield_curve(findings, simulated, basis)
    _record_per_recruit(findings, basis, f_msy)
    return findings


def record_case_levels(findings: Findings, task: AgeTask, fitted: Results) -> None:
    """The reference points of a sensitivity case, under a curve fitted to that case."""
    basis, settings = Basis(task.settings.reference_points, fitted), task.settings.stock_recruit
    pairs = Pairs.of(settings, fitted)
    curve = pairs.for_future(pairs.fit(settings.regime).recruitment, settings.regime)
    _record_msy(findings, task, task.part, basis, curve)


def _record_msy(
    findings: Findings, task: AgeTask, case: str, basis: Basis, curve: Recruitment
) -> MsyLevels:
    levels = basis.simulate(curve, task.random("msy"))
    f_msy = levels.msy.multiplier * basis.selectivity
    findings.add_values(
        "reference_points",
        case,
        **basis.tonnes(levels),
        **basis.describe(f_msy),
        biomass_msy=levels.msy.biomass,
        msy_error=levels.msy.catch_error,
        b_target_error=levels.msy.ssb_error,
        last_b_bmsy=basis.fit.ssb[-1] / levels.msy.ssb,
        last_f_fmsy=basis.f_ratios(f_msy)[-1],
    )
    return levels


def _levels_for_advice(
    findings: Findings, basis: Basis, simulated: MsyLevels
) -> tuple[dict[str, float], Floats]:
    tonnes, f_msy = basis.tonnes(simulated), simulated.msy.multiplier * basis.selectivity
    if (adopted := basis.settings.adopted) is None:
        return tonnes, f_msy
    stated = {
        name: getattr(adopted, name) * FACTORS[adopted.unit]
        for name in ("msy", "b_target", "b_limit", "b_ban")
    }
    for name in ("msy", "b_target"):
        if abs(tonnes[name] / stated[name] - 1) > _NOTABLE_DRIFT:
            findings.warn("level_drift", quantity=name, adopted=stated[name], now=tonnes[name])
    return stated, np.array(adopted.f_msy) if adopted.f_msy else f_msy


def _record_status(findings: Findings, basis: Basis, ssb_msy: float, f_msy: Floats) -> Floats:
    fit, ratios = basis.fit, basis.f_ratios(f_msy)
    if np.isnan(ratios[-1]):
        raise FitError(
            f"No multiple of the F of {fit.years[-1]} gives the %SPR of Fmsy, so F/Fmsy is "
            "undefined. Check maturity and reference_points.selectivity."
        )
    if np.isnan(ratios).any():
        findings.warn("f_ratio_undefined", years=fit.years[np.isnan(ratios)].tolist())
    if ssb_msy > 2 * fit.ssb.max():
        findings.warn("target_beyond_data", times=float(ssb_msy / fit.ssb.max()))
    spr = [biology.spr_percent(f) for biology, f in zip(basis.yearly_biology(), fit.f, strict=True)]
    findings.add_series(BASE, fit.years, b_bmsy=fit.ssb / ssb_msy, f_fmsy=ratios, spr_pct=spr)
    return ratios


def _record_recovery(
    findings: Findings,
    task: AgeTask,
    basis: Basis,
    curve: Recruitment,
    ratios: Floats,
    tonnes: dict[str, float],
) -> float:
    settings, limit = basis.settings.recovery, tonnes["b_limit"]
    if settings.step and not 1 < limit / settings.step <= _MOST_CANDIDATES:
        raise FitError(
            f"reference_points.recovery.step must divide the limit of {limit:,.0f} t into at most "
            f"{_MOST_CANDIDATES} candidates. Give it in tonnes, or leave it out."
        )
    f_msy_by_year = basis.fit.f / ratios[:, None]
    recoveries = Recoveries(
        basis.fit, f_msy_by_year, curve, settings.years, settings.runs, task.random("recovery")
    )
    starts, chances = candidates(limit, settings.step), {}
    for beta in sorted({settings.beta, *(tenth / 10 for tenth in range(11))}, reverse=True):
        chances[beta] = np.array(
            [recoveries.chance(start, beta, limit, tonnes["b_target"]) for start in starts]
        )
        findings.add("recovery", beta=beta, ssb=starts, probability=chances[beta])
    findings.facts["runs"]["recovery"] = settings.runs
    enough = starts[chances[settings.beta] >= settings.probability]
    if not len(enough):
        raise FitError(
            f"With β = {settings.beta}, no SSB below the limit reaches the target in "
            f"{settings.years} years with a probability of {settings.probability:.0%}. Change "
            "reference_points.recovery, or give the ban as a share of MSY."
        )
    return float(enough[0])


def _record_yield_curve(findings: Findings, levels: MsyLevels, basis: Basis) -> None:
    try:
        nearly_gone = levels.long_run.at_share_of(levels.msy, 0.005)
    except FitError:
        nearly_gone = levels.long_run.at(10 * levels.msy.multiplier)
    curve = levels.long_run.yield_curve([levels.msy, *levels.shares.values(), nearly_gone])[::-1]
    catches = np.array([state.catch_at_age for state in curve])
    findings.add_curve(
        "equilibrium",
        [state.ssb for state in curve],
        catch=catches.sum(axis=1),
        **{f"catch_age_{age}": catches[:, i] for i, age in enumerate(basis.fit.ages)},
    )
    leading = {"msy": levels.msy, "overfished": levels.shares.get("b_limit")}
    findings.facts["leading_age"] = {
        name: int(basis.fit.ages[state.catch_at_age.argmax()])
        for name, state in leading.items()
        if state
    }


def _record_per_recruit(findings: Findings, basis: Basis, f_msy: Floats) -> None:
    biology, f_current = basis.biology, basis.f_current
    points = {
        "f_msy": basis.describe(f_msy)["f_msy_to_current"],
        "f_01": multiplier_at_f01(biology, f_current),
        "f_max": multiplier_at_fmax(biology, f_current),
        **{
            f"f_spr{p}": multiplier_at_spr(biology, f_current, p)
            for p in basis.settings.spr_percent
        },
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
