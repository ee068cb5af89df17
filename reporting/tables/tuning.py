"""Tables of how a cohort analysis is tuned, and of what its assumptions change."""

import pandas as pd

from reporting.results.schema import BASE
from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Table,
    cells,
    from_columns,
    numbers,
    quantity_column,
    text_row,
)
from reporting.wording.numbers import ADVICE, Precision
from reporting.wording.words import Words


def index_fit(words: Words) -> Table | None:
    names = words.results.distinct("index_fit", "index", case=BASE)
    if not names:
        return None
    head = text_row(words("label.index"), words("label.follows"))
    head += cells(
        words.name(name) for name in ("index_years", "index_weight", "q", "exponent", "sigma")
    )
    rows = []
    for name in names:
        link = words.settings["assessment"]["tuning"][name]
        count = len(words.results.table("index_fit", case=BASE, index=name))
        fitted = numbers(
            words, (words.values[f"{p}_{name}"] for p in ("q", "exponent", "sigma")), ADVICE
        )
        described = text_row(words.heading(words.index(name)), words("format.link", link=link))
        rows.append(
            [
                *described,
                Cell(str(count), count),
                Cell(words.formats.exact(link.get("weight", 1))),
                *fitted,
            ]
        )
    return Table([Grid([head], rows)])


def model_parameters(words: Words) -> Table | None:
    names = words.results.distinct("parameters", "quantity", case=BASE)
    rows = [
        [*text_row(words.parameter(name)), *numbers(words, [words.values[name]], ADVICE)]
        for name in names
        if name.startswith("sd_") or name == "f_correlation"
    ]
    head = [*text_row(words("label.parameter")), Cell(words("label.estimate"))]
    return Table([Grid([head], rows)]) if rows else None


def ridge_fits(words: Words) -> Table | None:
    results = words.results
    cases = [
        case for case in ("lambda_zero", BASE, "lambda_high") if results.has("index_fit", case=case)
    ]
    if len(cases) < 2:
        return None
    names = results.distinct("index_fit", "index", case=BASE)
    columns = [
        Column(words("label.index"), cells(words.heading(words.index(name)) for name in names))
    ]
    for parameter in ("sigma", "exponent"):
        for case in cases:
            values = (results.parameter(f"{parameter}_{name}", case) for name in names)
            columns.append(
                Column(
                    words("format.lambda", case=case),
                    numbers(words, values, Precision(3)),
                    words.name(parameter),
                )
            )
    return Table([from_columns(columns)])


def sensitivity(words: Words) -> Table | None:
    results = words.results
    cases = [
        case
        for case in words.settings.get("sensitivity", {})
        if results.has("timeseries", case=case)
    ]
    if not cases:
        return None
    # The base case is compared by its own refit too, since no case can use adopted values.
    own = "refitted" if words.settings["stock_recruit"]["adopted"] else "simulated"
    columns = [Column(words("label.case"), text_row(*map(words.case, [BASE, *cases])))]
    last = words("label.in_year", year=results.facts["last_year"])
    for quantity in ("biomass", "ssb"):
        values = pd.Series([results.series(quantity, case).iloc[-1] for case in (BASE, *cases)])
        columns.append(quantity_column(words, quantity, values, group=last))
    points = {"last_b_bmsy": "b_bmsy", "last_f_fmsy": "f_fmsy"}
    points |= {
        name: name
        for name in ("b_target", "b_limit", "msy", "exploitation_pct_msy", "f_msy_to_current")
    }
    for stored, quantity in points.items():
        values = pd.Series([results.reference(stored, case) for case in (own, *cases)], dtype=float)
        group = last if stored.startswith("last_") else words("label.reference_points")
        columns.append(
            quantity_column(
                words, quantity, values, heading=words(f"symbol.{quantity}"), group=group
            )
        )
    return Table([from_columns(columns)])
