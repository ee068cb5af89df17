"""Bias and error over the replicates: by operating model, by scenario, and over all of either."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from reporting.errors import FitError
from reporting.results.findings import Findings
from reporting.results.schema import ALL, TABLES

_MEASURE = ["measure", "curve", "period"]
_KEY = ["operating", "scenario", "model", *_MEASURE]
_MEDIAN_ERROR = 1.253 * 1.483  # of a median, in median absolute deviations over root n


def trial_tables(chunks: Iterable[dict[str, Any]]) -> Iterator[pd.DataFrame]:
    """The table `trials`, a job at a time: it has 200 rows for every fit."""
    for rows in filter(None, (chunk["trials"] for chunk in chunks)):
        yield pd.DataFrame(rows, columns=TABLES["trials"]).astype({"year": float})


def record_performance(tables: Iterable[pd.DataFrame], attempts: pd.DataFrame) -> Findings:
    findings, keys = Findings(), dict[tuple[str, ...], int]()
    kinds: list[list[pd.DataFrame]] = [[], [], []]
    biomass = defaultdict(list)
    for trials in tables:
        trials = trials.assign(bias=trials["estimate"] / trials["truth"] - 1)
        trials = trials.assign(error=trials["bias"].abs()).fillna({"curve": "", "period": ""})
        for kind, fits in zip(kinds, _once_for_each_fit(trials), strict=True):
            named = zip(*(fits[column].tolist() for column in _KEY), strict=True)
            codes = np.array([keys.setdefault(key, len(keys)) for key in named], dtype=np.int32)
            kind.append(fits[["bias", "error"]].assign(key=codes))
        for pair, rows in trials[trials["measure"] == "biomass"].groupby(["operating", "model"]):
            biomass[pair].append(rows.set_index("year")["bias"].copy())
    if not keys:
        raise FitError("No candidate could be fitted to any pseudo-data. Check their settings.")
    fits = pd.concat([fits for kind in kinds for fits in kind], ignore_index=True)
    for pooled in (["operating", "scenario"], ["operating"], ["scenario"], []):
        named_as = pd.DataFrame(list(keys), columns=_KEY).assign(**dict.fromkeys(pooled, ALL))
        _record_pooled(findings, fits, named_as)
    for (operating, model), parts in sorted(biomass.items()):
        by_year = pd.concat(parts).groupby("year")
        ends = {
            end: by_year.quantile(q) for end, q in (("lower", 0.1), ("bias", 0.5), ("upper", 0.9))
        }
        findings.add_curve(f"errors {operating} {model}", ends["bias"].index.astype(int), **ends)
    for model, converged in attempts.groupby("model", sort=False)["converged"]:
        if converged.mean() < 0.9:
            failed = int((~converged.astype(bool)).sum())
            findings.warn("candidate_often_failed", model=model, failed=failed, fits=len(converged))
    return findings


def _once_for_each_fit(trials: pd.DataFrame) -> list[pd.DataFrame]:
    """A series counts as its median over the years, and again as its last year."""
    yearly = trials[trials["year"].notna()]
    over_years = yearly.groupby(["replicate", *_KEY], sort=False)[["bias", "error"]].median()
    last = yearly[yearly["year"] == yearly["year"].max()]
    last = last.assign(measure="last_" + last["measure"])
    return [over_years.reset_index(), last, trials[trials["year"].isna()]]


def _record_pooled(findings: Findings, fits: pd.DataFrame, named_as: pd.DataFrame) -> None:
    """`named_as` has a row for each key of `fits`. Keys with the same names are pooled."""
    pools = named_as.groupby(_KEY, sort=False).ngroup()
    groups = fits.groupby(pool := pools.to_numpy()[fits["key"]], sort=False)
    spread = (fits["bias"] - groups["bias"].transform("median")).abs()
    table = groups.agg(fits=("bias", "size"), bias=("bias", "median"), error=("error", "median"))
    table["bias_error"] = spread.groupby(pool).median() * pd.Series(
        np.where(table["fits"] > 2, _MEDIAN_ERROR / np.sqrt(table["fits"]), np.nan), table.index
    )
    table = table.join(named_as.groupby(pools).first())
    table = table.replace({"curve": {"": None}, "period": {"": None}})
    findings.add("performance", **{name: values.to_numpy() for name, values in table.items()})
