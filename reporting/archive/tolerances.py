"""How far results may move in another environment. docs/archive.md states the same rules."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

FITTED = 1e-3
STANDARD_ERRORS = 5
_TYPICAL_CV = 0.5
# Single runs, and measures of the search or the sampler, which no tolerance describes.
NOT_COMPARED = ("projection_paths", "checks")
_VALUES = (
    *("estimate", "lower", "upper", "value", "probability", "mean", "median", "sd", "x", "ssb"),
    *("observed", "fitted", "residual", "abundance", "quantile", "score", "rho", "a", "b"),
    *("loglik", "aicc"),
)
_NOISE = ("r_hat", "ess")
# Single draws, and histograms on a grid that they set. Their summaries are judged in other tables.
_PICTURES_OF_DRAWS = "density_|shape_|scale_|kobe_draws"
_GIVEN = ("indices", "fishery", "priors", "mortality")
_SIMULATED = ("projection", "risk", "recovery", "reference_points", "schedules", "curves")
# Numbers around zero, whose own size says nothing about their error.
_ON_A_UNIT_SCALE = ("residual", "quantile", "rho")


def table_fault(old: Path, new: Path, settings: dict[str, Any]) -> str | None:
    """What is outside the tolerances, if anything. Rows that only `new` has are allowed."""
    then, now = (pd.read_csv(path, dtype=str, keep_default_na=False) for path in (old, new))
    if lost := [column for column in then if column not in now]:
        return f"the column {lost[0]} is gone"
    keys = [column for column in then if column not in (*_VALUES, *_NOISE)]
    for frame in (then, now):
        frame["nth"] = frame.groupby(keys).cumcount()
    now = then[[*keys, "nth"]].merge(now, how="left", on=[*keys, "nth"], indicator=True)

    def row(number: int) -> str:
        return ", ".join(then.loc[number, keys])

    if (gone := now["_merge"] != "both").any():
        return f"{gone.sum()} rows are gone, as {row(gone.idxmax())}"
    count, worst = 0, (0.0, "")
    for column in (column for column in _VALUES if column in then):
        a, b = (pd.to_numeric(frame[column].replace("", np.nan)) for frame in (then, now))
        allowed = _allowed(old.stem, then, column, a, b, settings)
        excess = ((a - b).abs() / allowed).fillna(0).mask(a.isna() != b.isna(), np.inf)
        if outside := int((excess > 1).sum()):
            i, count = excess.idxmax(), count + outside
            words = f"{row(i)}: {column} {a[i]:.6g}, now {b[i]:.6g} (±{allowed[i]:.3g} allowed)"
            worst = max(worst, (excess[i], words))
    return f"{count} values are outside, the furthest being {worst[1]}" if count else None


def _allowed(
    table: str, rows: pd.DataFrame, column: str, a: Any, b: Any, settings: dict[str, Any]
) -> Any:
    quantity = rows.get("quantity", pd.Series("", rows.index))
    series = [rows[name] for name in ("case", "curve", "index") if name in rows] + [quantity]
    # A value near zero is judged by the size of its series.
    size = np.maximum(a.abs(), a.abs().groupby(series).transform("median"))
    size = size.clip(lower=1 if column in _ON_A_UNIT_SCALE else 1e-12)
    limits = column in ("lower", "upper")
    replicates = _replicates(settings, limits and table not in _SIMULATED)
    # The difference of two independent estimates, for a unit standard deviation.
    error = STANDARD_ERRORS * np.sqrt(2 / replicates)
    tail = quantity.str.match("lower|upper") | limits
    spread = size
    if "upper" in rows:  # an estimate with a wide interval has a large error
        lower, upper = (pd.to_numeric(rows[end], errors="coerce") for end in ("lower", "upper"))
        spread = np.fmax(size, upper - lower)
    simulated = spread * _TYPICAL_CV * error * (1 + tail)
    p = ((a + b) / 2).clip(0, 1)
    chance = (quantity.str.match("p_") & (table in _SIMULATED)) | (column == "probability")
    simulated = simulated.mask(chance, error * np.sqrt(p * (1 - p)) + 1 / replicates)
    simulated = simulated.mask(quantity.str.match("error_"), np.inf)
    if table == "curves":
        simulated = simulated.mask(rows["curve"].str.match(_PICTURES_OF_DRAWS), np.inf)
    drawn = table not in _GIVEN and (
        limits
        or table in _SIMULATED
        or "sampling" in settings
        or (table in ("timeseries", "parameters") and "draws" in settings["reference_points"])
    )
    return simulated.where(quantity.str.contains("msy") | drawn, size * FITTED)


def _replicates(settings: dict[str, Any], bootstrapped: bool) -> int:
    """The fewest that any step used, since later steps carry its error."""
    keys = [("projection", "runs"), ("reference_points", "runs"), ("reference_points", "draws")]
    keys += [("sampling", "least_ess")] + [("diagnostics", "bootstrap")] * bootstrapped
    return min(filter(None, ((settings.get(section) or {}).get(key) for section, key in keys)))


def verdict_fault(old: Path, new: Path) -> str | None:
    """Every word and yes-or-no of results.json must stand, and so must its kinds of warning."""
    then, now = (dict(_verdicts(json.loads(path.read_bytes()))) for path in (old, new))
    changed = [f"{k} {v}, now {now.get(k)}" for k, v in then.items() if now.get(k) != v]
    return "; ".join(changed) or None


def _verdicts(manifest: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    def words(place: str, value: Any) -> Iterator[tuple[str, Any]]:
        if isinstance(value, dict | list):
            for key, child in value.items() if isinstance(value, dict) else enumerate(value):
                yield from words(f"{place}.{key}".lstrip("."), child)
        elif isinstance(value, str | bool):
            yield place, value

    yield from words("", {**manifest["facts"], "settings": None})
    yield "warnings", sorted({warning["code"] for warning in manifest["warnings"]})
