"""Tables of a production model and its base cases."""

import pandas as pd

from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Table,
    cells,
    estimate,
    from_columns,
    number,
    text_row,
    with_intervals,
)
from reporting.wording.numbers import DASH, Precision
from reporting.wording.words import Words

_SIGNIFICANCE = 0.05


def parameters(words: Words) -> Table:
    results, cases = words.results, words.results.facts["base_cases"]
    groups = [Cell(""), *(Cell(words.case(case), styles=("group",), span=2) for case in cases)]
    head = text_row(words("label.parameter")) + cells(
        [words("label.prior"), words("label.estimate")] * len(cases)
    )
    derived = [
        f"{name}_{kind}"
        for kind in ("deterministic", "stochastic")
        for name in ("b_msy", "f_msy", "msy")
    ]
    rows = []
    for name in results.distinct("parameters", "quantity") + derived:
        row = text_row(words.parameter(name))
        for case in cases:
            values, prior = (
                words.values.of_case(case),
                results.table("priors", case=case, quantity=name),
            )
            if name in results.facts["fixed"][case]:
                row.append(Cell(words("label.fixed")))
            else:
                row.append(Cell(DASH if prior.empty else words("format.prior", **prior.iloc[0])))
            row.append(estimate(words, values[name]) if name in values else Cell(DASH))
        rows.append(row)
    return Table([Grid([groups, head] if len(cases) > 1 else [head], rows)])


def levels(words: Words) -> Table:
    """What each reference point means at equilibrium."""
    names = ("target", "limit", "ban")
    columns = [Column("", cells(words.name(f"b_{name}") for name in names))]
    for quantity in ("biomass", "b_k", "f", "yield", "f_to_current"):
        rows = words.results.table("reference_points", quantity=quantity).set_index("case")
        columns.append(
            with_intervals(words, quantity, rows.reindex([f"at_{name}" for name in names]))
        )
    return Table([from_columns(columns)])


def checks(words: Words) -> Table:
    table = words.results.table("checks")
    cases = words.results.facts["base_cases"]
    rows = []
    for (subject, check), found in table.groupby(["subject", "check"], sort=False):
        name = words(f"check.{check}", series=subject)
        values: pd.Series = found.set_index("case")["value"].reindex(cases)
        precision = Precision(0 if check == "starts_agreeing" else 2 if subject == "fit" else 3)
        shown = (number(words, value, precision) for value in values)
        tested = subject != "fit"
        rows.append(
            [
                *text_row(name),
                *(
                    c.styled("strong")
                    if tested and c.value is not None and c.value < _SIGNIFICANCE
                    else c
                    for c in shown
                ),
            ]
        )
    return Table([Grid([text_row(words("label.check")) + cells(map(words.case, cases))], rows)])
