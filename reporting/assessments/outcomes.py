"""Recording projections, in the same way for every model."""

from collections.abc import Callable, Mapping

import numpy as np

from reporting.advice.harvest_rule import F_CURRENT, Levels, fishing_allowed, rule_name
from reporting.advice.status import kobe_shares
from reporting.assessments.records import QUANTILES
from reporting.inputs.settings.stock import StockSettings
from reporting.numerics.arrays import Floats, Ints
from reporting.results.findings import Findings
from reporting.results.query import Results
from reporting.results.schema import BASE

_EXAMPLE_RUNS = 3


def stored_levels(results: Results) -> Levels:
    values = results.table("reference_points", case=BASE).set_index("quantity")["estimate"]
    return Levels(values["b_target"], values["b_limit"], values["b_ban"])


def record_outcomes(
    findings: Findings,
    settings: StockSettings,
    scenario: str,
    rule: str,
    years: Ints,
    futures: Mapping[str, Floats],
    managed: str,
    levels: Mapping[str, Floats | float],
    quantiles: tuple[float, float, float] = QUANTILES,
) -> None:
    """`futures` are years by runs. A level is one value, or one for each run."""
    where = {"scenario": scenario, "rule": rule}
    runs = futures[managed].shape[1]
    for name, values in futures.items():
        lower, median, upper = np.quantile(np.sort(values), quantiles, axis=1)
        summaries = {
            "mean": values.mean(axis=1),
            "median": median,
            "lower": lower,
            "upper": upper,
            "error": values.std(axis=1, ddof=1) / np.sqrt(runs),
        }
        for summary, value in summaries.items():
            findings.add(
                "projection", **where, year=years, quantity=f"{summary}_{name}", value=value
            )
        if rule == F_CURRENT or rule in _possible_advice(settings):
            shown = {"run": np.arange(1, _EXAMPLE_RUNS + 1), "value": values[:, :_EXAMPLE_RUNS]}
            findings.add("projection_paths", **where, **shown, year=years[:, None], quantity=name)

    quadrants = kobe_shares(futures[managed] / levels["b_target"], futures["f_fmsy"])
    for name, shares in quadrants.items():
        findings.add("projection", **where, year=years, quantity=name, value=shares)

    start = settings.projection.management_start
    judged = (years >= start) & (years <= start + settings.harvest_rule.horizon)
    for level, tonnes in levels.items():
        # A stock that sits exactly on a level, as at its own lowest, has not fallen below it.
        above = futures[managed] >= tonnes
        findings.add("risk", **where, level=level, probability=(~above[judged]).any(axis=0).mean())
        if level in ("b_target", "b_limit", "b_ban"):
            findings.add(
                "projection",
                **where,
                year=years,
                quantity=f"p_{level[2:]}",
                value=above.mean(axis=1),
            )
    findings.facts["management_start"] = start
    findings.facts.setdefault("runs", {})["projection"] = runs


def record_rules(
    findings: Findings,
    settings: StockSettings,
    levels: Levels,
    catch_per_tonne: Callable[[float], float],
) -> None:
    """Each rule as a function of biomass. `catch_per_tonne` takes F/Fmsy."""
    ramp = np.linspace(levels.ban, levels.limit, 25)
    biomass = np.union1d(ramp, [0, 1.5 * max(levels.target, levels.limit)])
    for rule, beta in _possible_advice(settings).items():
        ratio = beta * fishing_allowed(biomass, levels.limit, levels.ban)
        catch = biomass * np.array([catch_per_tonne(k) for k in ratio])
        findings.add_curve(f"rule_{rule}", biomass, f_fmsy=ratio, catch=catch)


def _possible_advice(settings: StockSettings) -> dict[str, float]:
    chosen = settings.harvest_rule.beta
    betas = settings.projection.betas_with(chosen) if chosen == "auto" else [chosen]
    return {rule_name(beta): beta for beta in betas}
