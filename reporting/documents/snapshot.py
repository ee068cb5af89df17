"""What a draft carries, so that its HTML file alone can be compared with a later one."""

import hashlib
import math
from pathlib import Path
from typing import Any

import pandas as pd

from reporting.inputs.settings.stock import Report
from reporting.inputs.stock_file import STOCK_FILE, parse
from reporting.results.query import Results
from reporting.results.schema import BASE

SNAPSHOT_FORMAT = 1
SNAPSHOT_ID = "shigen-snapshot"
SERIES = ("biomass", "ssb", "recruits", "f", "b_bmsy", "f_fmsy")
_LEVELS = ("msy", "b_msy", "b_target", "b_limit", "b_ban", "f_msy")
_GIVEN_AT_AGE = ("catch_numbers", "weight", "maturity", "natural_mortality")
_GIVEN_BY_YEAR = ("catch", "released", "contribution_pct")


def snapshot(stock_folder: Path, results: Results) -> dict[str, Any]:
    """A series is `[first year, value, value, ...]`, with null for a missing year."""
    facts = results.facts
    report = Report.model_validate(parse(stock_folder / STOCK_FILE)["report"])
    return {
        "format": SNAPSHOT_FORMAT,
        **{name: facts[name] for name in ("stock", "year", "precision", "last_year")},
        "settings": {**facts["settings"], "report": report.model_dump(mode="json")},
        "files": checksums(stock_folder),
        "inputs": _inputs(results),
        "key": _key_results(results),
        "series": {q: packed for q in SERIES if (packed := _packed(results.series(q)))},
        "verdicts": {"trend": facts["trend"]["verdict"], "rule": facts["advice"]["rule"]},
    }


def checksums(stock_folder: Path) -> dict[str, str]:
    """Of what a report is made from, without editors' lock and backup files."""
    paths = [stock_folder / STOCK_FILE]
    paths += [path for part in ("data", "text") for path in (stock_folder / part).rglob("*")]
    names = sorted(path.relative_to(stock_folder).as_posix() for path in paths if path.is_file())
    return {
        name: hashlib.sha256((stock_folder / name).read_bytes()).hexdigest()
        for name in names
        if not ("/." in name or "/~" in name or name.endswith("~"))
    }


def _inputs(results: Results) -> dict[str, dict[str, list[Any]]]:
    """Each table's series, under an age or a name."""
    tables = {name: {"": results.series(name)} for name in _GIVEN_BY_YEAR}
    for name in _GIVEN_AT_AGE:
        tables[name] = {str(age): values for age, values in results.at_age(name).items()}
    for name, columns in (("indices", ["index", "quantity"]), ("fishery", ["quantity", "series"])):
        groups = results.table(name).groupby(columns)
        tables[name] = {", ".join(key): rows.set_index("year")["value"] for key, rows in groups}
    packed = {
        name: {key: one for key, series in table.items() if (one := _packed(series))}
        for name, table in tables.items()
    }
    return {name: table for name, table in packed.items() if table}


def _key_results(results: Results) -> dict[str, list[Any]]:
    """Each as `[value, year]`."""
    facts, advice = results.facts, results.facts["advice"]
    last, start, target = facts["last_year"], facts["management_start"], advice["target_year"]
    found = {q: (results.series(q).get(last), last) for q in (*SERIES, "catch")}
    found |= {q: (results.reference(q, BASE), None) for q in _LEVELS}
    found["abc"] = advice["abc"], start
    ahead = {f"{facts['centre']}_catch": start, "p_target": target, "p_limit": target}
    for name, year in ahead.items():
        found[name] = results.projected(name, advice["rule"], advice["scenario"]).get(year), year
    return {q: [_short(v), year] for q, (v, year) in found.items() if _short(v) is not None}


def _packed(series: pd.Series) -> list[Any]:
    known = {int(year): _short(value) for year, value in series.dropna().items()}
    return [min(known), *map(known.get, range(min(known), max(known) + 1))] if known else []


def _short(value: float | None) -> float | None:
    """Ten figures keep every digit of the data, and drop the noise of converting units."""
    if value is None or not math.isfinite(value):
        return None
    short = float(f"{value:.10g}")
    return int(short) if short.is_integer() else short
