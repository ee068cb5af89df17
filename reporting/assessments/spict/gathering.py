"""Putting the chunks of a closed-loop projection together."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from reporting.assessments.outcomes import record_outcomes, record_rules, stored_levels
from reporting.assessments.records import QUANTILES
from reporting.assessments.spict.fitting import SpictTask
from reporting.numerics.arrays import Floats, Ints
from reporting.numerics.spool import Spool
from reporting.results.findings import Findings
from reporting.results.schema import BASE

_SERIES = ("biomass", "catch", "f")
_COUNTS = ("refits", "failed_refits", "reused_abcs")
_NOTABLE_SHARE = 0.01
_DRAWS_SHOWN = 200


def gather(task: SpictTask, chunks: Iterable[dict[str, Any]]) -> Findings:
    findings, settings = Findings(), task.settings
    outcomes: dict[str, dict[str, Spool]] = defaultdict(lambda: defaultdict(Spool))
    counts, described = Counter[str](), []
    for chunk in chunks:
        for rule, outcome in chunk.pop("outcomes").items():
            counts.update({name: sum(outcome[name]) for name in _COUNTS})
            for name in _SERIES:
                outcomes[rule][name].add_runs(outcome[name])
        described.append(_joined([chunk]))
    runs = _joined(described)
    levels, cases = runs["levels"], task.earlier.facts["base_cases"]
    risks = {name: levels[name] for name in levels if name.startswith("b_0")}
    risks |= {name: levels[name] for name in ("b_target", "b_limit", "b_ban")}
    years = np.arange(task.earlier.facts["last_year"], settings.projection.last_year) + 1
    for rule, series in outcomes.items():
        futures = _futures(series, levels)
        record_outcomes(findings, settings, BASE, rule, years, futures, "biomass", risks)
        for case in cases:
            futures = _futures(series, levels)
            _record_case(findings, f"{case}_{rule}", years, futures, runs["case"] == case)

    totals = {**counts, "excluded": len(runs["excluded"]["n"])}
    findings.facts.update(closed_loop=totals)
    if totals["failed_refits"] > _NOTABLE_SHARE * totals["refits"]:
        findings.warn("refits_failed", **totals)
    _record_draws(findings, runs, cases)
    f_msy = task.earlier.table("reference_points", case=BASE, quantity="f_msy")["estimate"].item()
    record_rules(findings, settings, stored_levels(task.earlier), lambda ratio: ratio * f_msy)
    return findings


def _futures(
    series: Mapping[str, Spool], levels: Mapping[str, Floats]
) -> Iterator[dict[str, Floats]]:
    for biomass, catch, f in zip(*(series[name] for name in _SERIES), strict=True):
        ratios = {"b_bmsy": biomass / levels["b_msy"], "f_fmsy": f / levels["f_msy"]}
        yield {"biomass": biomass, "catch": catch, "f": f, **ratios}


def _record_case(
    findings: Findings, curve: str, years: Ints, futures: Iterable[dict[str, Floats]], own: Any
) -> None:
    limits = defaultdict(list)
    for year in futures:
        for name, values in year.items():
            limits[name].append(np.quantile(values[own], QUANTILES))
    for name, by_year in limits.items():
        lower, median, upper = np.transpose(by_year)
        findings.add_curve(f"{name}_{curve}", years, median=median, lower=lower, upper=upper)


def _record_draws(findings: Findings, runs: Any, cases: list[str]) -> None:
    for case in cases:
        shown = np.flatnonzero(runs["case"] == case)[:_DRAWS_SHOWN]
        findings.add_curve(f"shape_{case}", runs["kept"]["n"][shown], r=runs["kept"]["r"][shown])
        findings.add_curve(
            f"scale_{case}", runs["kept"]["k"][shown], msy=runs["levels"]["msy"][shown]
        )
    findings.add_curve(
        "excluded", runs["excluded"]["n"][:_DRAWS_SHOWN], r=runs["excluded"]["r"][:_DRAWS_SHOWN]
    )


def _joined(chunks: list[Any]) -> Any:
    """Chunks side by side, with an array of runs in place of each list."""
    if isinstance(chunks[0], dict):
        return {key: _joined([chunk[key] for chunk in chunks]) for key in chunks[0]}
    return np.concatenate(chunks)
