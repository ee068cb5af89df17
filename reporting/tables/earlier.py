"""How the estimates of earlier assessments have been revised."""

import pandas as pd

from reporting.tables.history import year_column
from reporting.tables.table import Column, Table, from_columns, numbers, text_row
from reporting.wording.numbers import Precision
from reporting.wording.quantities import kind_of
from reporting.wording.words import Words


def earlier(words: Words) -> Table | None:
    results = words.results
    if not (past := results.facts.get("earlier")):
        return None
    names = (words("earlier.name", year=one["assessment"]) for one in past)
    last_years = year_column(words, pd.Index([one["last_year"] for one in past]))
    columns = [
        Column(words("earlier.assessment"), text_row(*names)),
        Column(words("earlier.last_year"), last_years.cells),
    ]
    for quantity in dict.fromkeys(["biomass", results.facts["managed"]]):
        then = pd.Series(
            [results.series(quantity, f"fy{p['assessment']}").get(p["last_year"]) for p in past],
            dtype=float,
        )
        now = pd.Series([results.series(quantity)[p["last_year"]] for p in past])
        unit = words.formats.unit(quantity, now, 1e8)
        group, precision = words.label(quantity, unit), kind_of(quantity).precision
        change = numbers(words, 100 * (now / then - 1), Precision(1))
        columns += [
            Column(words("earlier.then"), numbers(words, then / unit.size, precision), group),
            Column(words("earlier.now"), numbers(words, now / unit.size, precision), group),
            Column(words("earlier.change"), change, group),
        ]
    return Table([from_columns(columns)])
