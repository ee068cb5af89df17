"""Judgements drawn from the finished tables, in the same way for every model."""

from dataclasses import asdict
from typing import Any

import numpy as np

from reporting.advice.harvest_rule import rule_name
from reporting.advice.status import trend_of
from reporting.inputs.settings.stock import Growth, HarvestRule, Status, StockSettings
from reporting.results.findings import Findings
from reporting.results.query import Results


def conclude(results: Results, settings: StockSettings) -> Findings:
    findings = Findings()
    findings.facts["trend"] = _trend(results, settings.status)
    findings.facts["advice"] = _advice(results, settings.harvest_rule)
    advice = findings.facts["advice"]
    checks = advice["criteria"][advice["rule"]]
    if not all(check["met"] for check in checks):
        findings.warn(
            "criteria_not_met", rule=advice["rule"], auto=settings.harvest_rule.beta == "auto"
        )
    if (results.reference("b_limit") or 0) > (results.reference("b_target") or 0):
        findings.warn("limit_above_target")
    short = results.table(
        "projection", quantity="p_short", rule=advice["rule"], scenario=advice["scenario"]
    )
    if (short["value"] > 0).any():
        findings.warn("catch_not_supplied", probability=float(short["value"].max()))
    if settings.ecology.growth:
        _record_growth(findings, settings.ecology.growth)
    return findings


def _trend(results: Results, status: Status) -> dict[str, Any]:
    recent = results.series(results.facts["managed"]).loc[: results.facts["last_year"]]
    recent = recent.iloc[-status.trend_years :]
    trend = trend_of(recent.to_numpy(), status.trend_significance)
    return {
        **asdict(trend),
        "first_year": int(recent.index[0]),
        "tested": trend.verdict,
        "verdict": status.trend or trend.verdict,
        "overridden": status.trend is not None,
    }


def _advice(results: Results, rule: HarvestRule) -> dict[str, Any]:
    start = results.facts["management_start"]
    target_year = start + rule.horizon
    names = [name for name in results.distinct("projection", "rule") if name.startswith("beta=")]
    verdicts = {name: _criteria(results, rule, name, target_year) for name in names}
    # The highest β that passes, along with every β below it.
    best = None
    for name in reversed(names):
        if not verdicts[name] or not all(check["met"] for check in verdicts[name]):
            break
        best = name
    used = (best or names[-1]) if rule.beta == "auto" else rule_name(rule.beta)
    advised = rule.adopted and (best is not None or rule.beta != "auto")
    catch = results.projected(f"{results.facts['centre']}_catch", used, rule.scenario)
    return {
        "rule": used,
        "scenario": rule.scenario,
        "target_year": target_year,
        "criteria": verdicts,
        "highest_passing": best,
        "abc": float(catch[start]) if advised else None,
    }


def _criteria(results: Results, rule: HarvestRule, name: str, year: int) -> list[dict[str, Any]]:
    ever_below = results.table("risk", scenario=rule.scenario, rule=name, level="b_limit")
    probabilities = {
        "above_target": results.projected("p_target", name, rule.scenario)[year],
        "above_limit": results.projected("p_limit", name, rule.scenario)[year],
        "ever_below_limit": ever_below["probability"].item(),
    }
    checks = []
    for criterion, threshold in rule.criteria.model_dump(exclude_none=True).items():
        p = float(probabilities[criterion])
        margin = threshold - p if criterion == "ever_below_limit" else p - threshold
        checks.append(
            {
                "criterion": criterion,
                "threshold": threshold,
                "probability": p,
                "margin": margin,
                "error": float(np.sqrt(p * (1 - p) / results.facts["runs"]["projection"])),
                "met": margin >= 0,
            }
        )
    return checks


def _record_growth(findings: Findings, growth: Growth) -> None:
    ages = np.linspace(0, growth.oldest_age, 4 * growth.oldest_age + 1)
    length = np.maximum(growth.l_infinity * -np.expm1(-growth.k * (ages - growth.t0)), 0)
    grams = growth.weight_coefficient * length**growth.weight_exponent
    findings.add_curve("growth", ages, length=length, weight=grams / 1e6)
