"""Tables of where the stock stands, for any model."""

import pandas as pd

from reporting.tables.history import in_full, year_column
from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Table,
    from_columns,
    quantity_column,
    text_row,
)
from reporting.wording.words import Words

_RECENT_YEARS = 5
_RECENT = ("biomass", "ssb", "catch", "f_fmsy", "exploitation_pct")


def summary_status(words: Words) -> Table:
    items = ("b_msy", "biomass_level", "fishing_level", "trend", "msy", "abc")
    rows = [text_row(words(f"status.{i}.name"), words(f"status.{i}.value")) for i in items]
    return Table([Grid([], rows)])


def summary_recent(words: Words) -> Table:
    """The last years of the assessment, then projections up to the first year of management."""
    facts = words.results.facts
    last, start = facts["last_year"], facts["management_start"]
    years = pd.RangeIndex(max(last - _RECENT_YEARS + 1, facts["first_year"]), start + 1)
    columns = [year_column(words, years)]
    for quantity in (q for q in _RECENT if q in words.values):
        past = words.results.series(quantity).loc[years[0] : last]
        future = words.results.projected(
            f"{facts['centre']}_{quantity}", "f_current", facts["advice"]["scenario"]
        )
        # Fishing in the first year of management is what remains to be decided.
        future = future.loc[last + 1 : start if quantity in ("biomass", "ssb") else start - 1]
        values = pd.concat([past, future]).reindex(years)
        landed = in_full(quantity, past) if quantity == "catch" else None
        column = quantity_column(words, quantity, values, landed)
        projected = quantity_column(words, f"mean_{quantity}", values, heading="").cells
        shown = [
            *column.cells[: len(past)],
            *(c.styled("projected") for c in projected[len(past) :]),
        ]
        columns.append(Column(column.heading, shown))
    return Table([from_columns(columns)])


def last_year(words: Words) -> Table:
    managed = words.results.facts["managed"]
    head = text_row(*(words.name(name) for name in ("item", "value", "description")))
    rows = [
        text_row(
            words(f"symbol.{quantity}"),
            words("format.estimate", v=words.values[quantity]),
            words(f"meaning.{quantity}"),
        )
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
