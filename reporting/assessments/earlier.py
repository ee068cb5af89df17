"""Earlier assessments, checked against this one's years and recorded beside it."""

from pathlib import Path
from typing import Any

import pandas as pd

from reporting.errors import InputError
from reporting.inputs.earlier import COLUMNS, read_earlier
from reporting.inputs.stock_file import place_of
from reporting.results.findings import Findings
from reporting.results.query import Results


def record_earlier(folder: Path, sources: Any, results: Results) -> Findings:
    findings, listed = Findings(), []
    for fiscal_year, table in read_earlier(folder, sources).items():
        place = place_of(folder, f"earlier_assessments.{fiscal_year}")
        last_year = _last_comparable_year(place, table, results)
        for quantity, values in table.items():
            if results.has("timeseries", case="base", quantity=quantity) and values.notna().any():
                known = values.dropna()
                findings.add_series(f"fy{fiscal_year}", known.index, **{quantity: known})
        listed.append({"assessment": fiscal_year, "last_year": last_year})
    if listed:
        findings.facts["earlier"] = listed
    return findings


def _last_comparable_year(place: str, table: pd.DataFrame, results: Results) -> int:
    managed = results.facts["managed"]
    now = results.series(managed).loc[: results.facts["last_year"]]
    then = table.get(managed, pd.Series(dtype=float))
    ratios = (then[then > 0] / now).dropna()
    if ratios.empty:
        raise InputError(
            f"{place}: needs a column {COLUMNS[managed]} with a value in one of this "
            "assessment's years. Add it."
        )
    if not 1 / 100 < ratios.median() < 100:
        raise InputError(
            f"{place}: {COLUMNS[managed]} is {ratios.median():.3g} times this assessment's. "
            "Give it in tonnes."
        )
    return int(ratios.index[-1])
