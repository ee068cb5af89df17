"""Tables of where the stock stands, for any model."""

from dataclasses import replace

import pandas as pd

from reporting.tables.history import year_column
from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Table,
    estimate,
    from_columns,
    text_row,
    with_intervals,
)
from reporting.wording.words import Words

_RECENT_YEARS = 5
_RECENT = ("biomass", "ssb", "catch", "f_fmsy", "exploitation_pct")
_RECENT_WITH_F = ("biomass", "ssb", "catch", "f", "f_fmsy")


def summary_status(words: Words) -> Table:
    items = ("b_msy", "biomass_level", "fishing_level", "trend", "msy", "abc")
    rows = [text_row(words(f"status.{i}.name"), words(f"status.{i}.value")) for i in items]
    for item, row in zip(items, rows, strict=True):
        if item in words.values and not pd.isna(value := words.values[item]):
            row[1] = replace(row[1], value=float(value))
    return Table([Grid([], rows)])


def summary_recent(words: Words) -> Table:
    """The last years of the assessment, then projections up to the first year of management."""
    facts = words.results.facts
    last, start = facts["last_year"], facts["management_start"]
    years = pd.RangeIndex(max(last - _RECENT_YEARS + 1, facts["first_year"]), start + 1)
    columns = [year_column(words, years)]
    shown = _RECENT if "exploitation_pct" in words.values else _RECENT_WITH_F
    columns += [
        _recent_column(words, quantity, years) for quantity in shown if quantity in words.values
    ]
    return Table([from_columns(columns)])


def _recent_column(words: Words, quantity: str, years: pd.RangeIndex) -> Column:
    results, facts = words.results, words.results.facts
    last, start = facts["last_year"], facts["management_start"]
    past = results.table("timeseries", case="base", quantity=quantity).set_index("year")
    parts = {"estimate": facts["centre"]}
    # Age models project from point estimates, so their intervals would look falsely narrow here.
    if words.values["msy"].lower is not None:
        parts |= {"lower": "lower", "upper": "upper"}
    future = pd.DataFrame(
        {
            column: results.projected(
                f"{summary}_{quantity}", "f_current", facts["advice"]["scenario"]
            )
            for column, summary in parts.items()
        }
    )
    # Fishing in the first year of management is what remains to be decided.
    future = future.loc[last + 1 : start if quantity in ("biomass", "ssb") else start - 1]
    rows = pd.concat([past.loc[:last], future]).reindex(years)
    known = last - years[0] + 1
    column = with_intervals(words, quantity, rows)
    projected = with_intervals(words, f"mean_{quantity}", rows).cells[known:]
    return Column(
        column.heading, [*column.cells[:known], *(c.styled("projected") for c in projected)]
    )


def last_year(words: Words) -> Table:
    managed = words.results.facts["managed"]
    head = text_row(*(words.name(name) for name in ("item", "value", "description")))
    rows = [
        [
            *text_row(words(f"symbol.{quantity}")),
            estimate(words, words.values[quantity], "text"),
            *text_row(words(f"meaning.{quantity}")),
        ]
        for quantity in (managed, "f", "exploitation_pct", "spr_pct", "b_bmsy", "f_fmsy")
        if quantity in words.values
    ]
    if words.results.has("at_age", quantity="f"):
        f = ", ".join(words.formats.number(f, 2) for f in words.results.at_age("f").iloc[-1])
        rows.insert(2, text_row(words("symbol.f_at_age"), f, words("meaning.f_at_age")))
    for item in ("biomass_level", "fishing_level", "trend"):
        verdict = Cell(words(f"status.{item}.value"), styles=("text",), span=2)
        rows.append([*text_row(words(f"status.{item}.name")), verdict])
    return Table([Grid([head], rows)])
