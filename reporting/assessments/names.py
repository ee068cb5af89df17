"""The value names that every model shares."""

from collections.abc import Iterable

import pandas as pd

from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.stock import StockSettings
from reporting.results.names import each
from reporting.results.schema import BASE, QUADRANTS

LEVELS = ("msy", "b_msy", "f_msy", "b_target", "b_limit", "b_ban", "b_min")


def years_of(table: pd.Series | pd.DataFrame) -> Years:
    return Years(int(table.index.min()), int(table.index.max()))


def shared_cases(settings: StockSettings) -> list[str]:
    return [BASE, *each("fy*", lambda: settings.earlier_assessments)]


def projected_names(quantities: Iterable[str]) -> list[str]:
    summaries = ("mean", "median", "lower", "upper", "error")
    summarised = [f"{summary}_{name}" for name in quantities for summary in summaries]
    return [*summarised, "p_target", "p_limit", "p_ban", *(f"p_{name}" for name in QUADRANTS)]
