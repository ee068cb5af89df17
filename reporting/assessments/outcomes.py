"""Recording projections, in the same way for every model."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from typing import Any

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
_HELD_TOGETHER = 100_000  # values of each quantity


def stored_levels(results: Results) -> Levels:
    values = results.table("reference_points", case=BASE).set_index("quantity")["estimate"]
    return Levels(values["b_target"], values["b_limit"], values["b_ban"])


def record_outcomes(
    findings: Findings,
    settings: StockSettings,
    scenario: str,
    rule: str,
    years: Ints,
    futures: Iterable[Mapping[str, Floats]],
    managed: str,
    levels: Mapping[str, Floats | float],
    quantiles: tuple[float, float, float] = QUANTILES,
) -> None:
    """`futures` gives each year's quantities by run, with `short` where a catch is set.

    A level is one value, or one for each run.
    """
    where, start = {"scenario": scenario, "rule": rule}, settings.projection.management_start
    judged = (years >= start) & (years <= start + settings.harvest_rule.horizon)
    summaries: dict[str, list[Floats]] = defaultdict(list)
    examples: dict[str, list[Floats]] = defaultdict(list)
    fell: dict[str, Any] = dict.fromkeys(levels, False)
    short: list[float] = []
    for spell in _in_spells(_noting_short(futures, short)):
        stock, found = spell[managed], dict[str, Floats]()
        for name, values in spell.items():
            found |= _summarised(name, values, quantiles)
            examples[name].append(values[:, :_EXAMPLE_RUNS].copy())
        found |= kobe_shares(stock / levels["b_target"], spell["f_fmsy"])
        for level, tonnes in levels.items():
            # A stock that sits exactly on a level, as at its own lowest, has not fallen below it.
            above = stock >= tonnes
            fell[level] |= (~above[judged[: len(stock)]]).any(axis=0)
            if level in ("b_target", "b_limit", "b_ban"):
                found[f"p_{level[2:]}"] = above.mean(axis=1)
        for name, values in found.items():
            summaries[name].append(values)
        judged = judged[len(stock) :]

    for name, spells in summaries.items():
        findings.add("projection", **where, year=years, quantity=name, value=np.concatenate(spells))
    if short:
        findings.add(
            "projection", **where, year=years[-len(short) :], quantity="p_short", value=short
        )
    if rule == F_CURRENT or rule in _possible_advice(settings):
        for name, spells in examples.items():
            shown = {"run": np.arange(1, _EXAMPLE_RUNS + 1), "value": np.concatenate(spells)}
            findings.add("projection_paths", **where, **shown, year=years[:, None], quantity=name)
    for level, by_run in fell.items():
        findings.add("risk", **where, level=level, probability=by_run.mean())
    findings.facts["management_start"] = start
    findings.facts.setdefault("runs", {})["projection"] = stock.shape[1]


def _noting_short(
    futures: Iterable[Mapping[str, Floats]], shares: list[float]
) -> Iterator[dict[str, Floats]]:
    for year in map(dict, futures):
        if "short" in year:
            shares.append(float(year.pop("short").mean()))
        yield year


def _in_spells(futures: Iterable[Mapping[str, Floats]]) -> Iterator[dict[str, Floats]]:
    """As years by runs. The more runs there are, the fewer years are held together."""
    remaining = iter(futures)
    for first in remaining:
        spell = [first, *islice(remaining, _HELD_TOGETHER // len(first["catch"]))]
        yield {name: np.array([year[name] for year in spell]) for name in first}


def _summarised(name: str, values: Floats, quantiles: tuple[float, ...]) -> dict[str, Floats]:
    lower, median, upper = np.quantile(np.sort(values), quantiles, axis=1)
    return {
        f"mean_{name}": values.mean(axis=1),
        f"median_{name}": median,
        f"lower_{name}": lower,
        f"upper_{name}": upper,
        f"error_{name}": values.std(axis=1, ddof=1) / np.sqrt(values.shape[1]),
    }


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
