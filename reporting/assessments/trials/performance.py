"""Bias and error over the replicates: by operating model, by scenario, and over all of either."""

import numpy as np
import pandas as pd

from reporting.errors import FitError
from reporting.results.findings import Findings
from reporting.results.query import Results
from reporting.results.schema import ALL

_FIT = ["operating", "scenario", "replicate", "model"]
_MEASURE = ["measure", "curve", "period"]
_MEDIAN_ERROR = 1.253 * 1.483  # of a median, in median absolute deviations over root n


def record_performance(results: Results) -> Findings:
    findings, trials = Findings(), results.table("trials")
    if trials.empty:
        raise FitError("No candidate could be fitted to any pseudo-data. Check their settings.")
    trials = trials.assign(bias=trials["estimate"] / trials["truth"] - 1)
    trials = trials.assign(error=trials["bias"].abs()).fillna({"curve": "", "period": ""})
    yearly = trials[trials["year"].notna()]
    # A series counts once for each fit: as its median over the years, and as its last year.
    over_years = yearly.groupby(_FIT + _MEASURE, sort=False)[["bias", "error"]].median()
    last = yearly[yearly["year"] == yearly["year"].max()]
    fits = pd.concat(
        [
            over_years.reset_index(),
            last.assign(measure="last_" + last["measure"]),
            trials[trials["year"].isna()],
        ]
    )
    for pooled in (["operating", "scenario"], ["operating"], ["scenario"], []):
        together = fits.assign(**dict.fromkeys(pooled, ALL))
        groups = together.groupby(keys := ["operating", "scenario", "model", *_MEASURE], sort=False)
        together["spread"] = (together["bias"] - groups["bias"].transform("median")).abs()
        table = together.groupby(keys, sort=False).agg(
            fits=("bias", "size"),
            bias=("bias", "median"),
            error=("error", "median"),
            bias_error=("spread", "median"),
        )
        table["bias_error"] *= np.where(
            table["fits"] > 2, _MEDIAN_ERROR / np.sqrt(table["fits"]), np.nan
        )
        table = table.reset_index().replace({"curve": {"": None}, "period": {"": None}})
        findings.add("performance", **{name: values.to_numpy() for name, values in table.items()})
    for (operating, model), rows in yearly.query("measure == 'biomass'").groupby(
        ["operating", "model"]
    ):
        by_year = rows.groupby("year")["bias"]
        ends = {
            end: by_year.quantile(q) for end, q in (("lower", 0.1), ("bias", 0.5), ("upper", 0.9))
        }
        findings.add_curve(f"errors {operating} {model}", ends["bias"].index.astype(int), **ends)
    attempts = results.table("attempts").groupby("model", sort=False)["converged"]
    for model, converged in attempts:
        if converged.mean() < 0.9:
            failed = int((~converged.astype(bool)).sum())
            findings.warn("candidate_often_failed", model=model, failed=failed, fits=len(converged))
    return findings
