"""Tables of a sampled posterior and its cases."""

from itertools import groupby
from typing import Any

import pandas as pd

from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Row,
    Table,
    cells,
    from_columns,
    number,
    numbers,
    text_row,
    with_intervals,
)
from reporting.wording.numbers import ADVICE, DASH, WHOLE, Precision
from reporting.wording.quantities import kind_of
from reporting.wording.words import Words

_SUMMARIES = ["mean", "median", "lower", "upper"]
# A quantity, and how many years before the last; None for one that has no year.
_LEVELS = (
    *(("f", 0), ("recent_f", None), ("f_msy", None), ("f_fmsy", 0), ("recent_f_fmsy", None)),
    *(("msy", None), ("k", None), ("biomass", 1), ("biomass", 0), ("recent_biomass", None)),
    *(("b_msy", None), ("bmsy_k", None), ("b_k", 1), ("b_k", 0), ("recent_b_k", None)),
    *(("b_bmsy", 1), ("b_bmsy", 0), ("recent_b_bmsy", None)),
)
_ORDER = ("r", "k", "shape", "p1", "b", "tau", "sigma", "walk", "q")


def levels(words: Words, case: str) -> Table:
    last, values, rows = words.results.facts["last_year"], words.values, []
    for quantity in ("catch", "recent_catch"):
        name = _name(words, quantity, words(f"posterior.{quantity}", year=last))
        rows.append([name, *numbers(words, [values[quantity]] * 2 + [None] * 2, WHOLE)])
    for quantity, before in _LEVELS:
        year = None if before is None else last - before
        found = words.results.table("posterior", case=case, quantity=quantity)
        name = _name(words, quantity, words(f"posterior.{quantity}", year=year))
        rows.append(
            [name, *_summaries(words, quantity, found[found["year"] == year] if year else found)]
        )
    return Table([Grid([_head(words)], rows)])


def parameters(words: Words, case: str) -> Table:
    results, rows = words.results, []
    names = results.distinct("parameters", "quantity", case=case)
    for name in sorted(names, key=lambda name: _ORDER.index(name.partition("_")[0])):
        found = results.table("posterior", case=case, quantity=name)
        r_hat, ess = found[["r_hat", "ess"]].iloc[0]
        mixing = [number(words, r_hat, Precision(3)), number(words, ess, WHOLE)]
        rows.append(
            [_name(words, name, words.parameter(name)), *_summaries(words, name, found), *mixing]
        )
    for name in results.distinct("posterior", "quantity", case=case):
        if name.startswith("drift_"):
            found = results.table("posterior", case=case, quantity=name).iloc[-1:]
            label = words(
                "parameter.drift", index=words.index(name[6:]), year=int(found["year"].item())
            )
            rows.append([*text_row(label), *_summaries(words, name, found), *cells([DASH] * 2)])
    return Table([Grid([_head(words) + cells(map(words.name, ("r_hat", "ess")))], rows)])


def _head(words: Words) -> Row:
    return [Cell(""), *cells(words(f"posterior.{summary}") for summary in _SUMMARIES)]


def _name(words: Words, quantity: str, name: str) -> Cell:
    return text_row(words.with_unit(name, words.formats.unit(quantity, 1).name))[0]


def _summaries(words: Words, quantity: str, found: pd.DataFrame) -> Row:
    kind = kind_of(quantity)
    return numbers(
        words, found[_SUMMARIES].iloc[0], ADVICE if kind.dimension == "mass" else kind.precision
    )


def _case_column(words: Words, names: list[str]) -> Column:
    return Column(words("label.case"), cells(words("label.case_name", case=n) for n in names))


def by_case(words: Words) -> Table:
    results = words.results
    names = results.facts["cases"]
    columns = [_case_column(words, names)]
    for quantity in ("msy", "biomass", "b_bmsy", "f_fmsy"):
        rows = results.table("reference_points", quantity=quantity)
        if rows.empty:
            rows = results.table("timeseries", quantity=quantity, year=results.facts["last_year"])
        columns.append(with_intervals(words, quantity, rows.set_index("case").loc[names]))
    return Table([from_columns(columns)])


def cases(words: Words) -> Table:
    """What each case assumes. Neighbours that agree share a cell."""
    models, stated = words.results.facts["models"], words.settings["assessment"]["cases"]
    names = words.results.facts["cases"]

    def row(heading: str, texts: list[str]) -> Row:
        shared = (
            Cell(text, styles=("text", "merged"), span=len(list(same)))
            for text, same in groupby(texts)
        )
        return [*text_row(heading), *shared]

    def prior(model: dict[str, Any], name: str) -> str:
        return words("bsspm.prior", prior=model["priors"][name])

    def use(model: dict[str, Any], index: str) -> str:
        return words("bsspm.use", use=model["tuning"][index]) if index in model["tuning"] else DASH

    rows = [
        row(words("label.role"), [words(f"role.{stated[name]['role']}") for name in names]),
        row(words("label.first_year"), [str(models[name]["first_year"]) for name in names]),
    ]
    uses = [one for model in models.values() for one in model["tuning"].values()]
    for index in words.settings["data"]["indices"]:
        if any(index in model["tuning"] for model in models.values()):
            rows.append(
                row(words.heading(words.index(index)), [use(models[n], index) for n in names])
            )
    unused = {
        "b": all("exponent" in u for u in uses),
        "walk2": not any(u["random_walk"] for u in uses),
    }
    for parameter in models[names[0]]["priors"]:
        if not unused.get(parameter):
            heading = (
                words("parameter.walk2", index="")
                if parameter == "walk2"
                else words.parameter(parameter)
            )
            rows.append(row(heading, [prior(models[name], parameter) for name in names]))
    head = [
        Cell(""),
        *(Cell(words.heading(words.case(name)), styles=("merged",)) for name in names),
    ]
    return Table([Grid([head], rows)])


def convergence(words: Words) -> Table:
    names, sampled = words.results.facts["cases"], words.results.facts["sampling"]
    columns = [_case_column(words, names)]
    for key, decimals in (("draws", 0), ("r_hat", 3), ("ess", 0), ("divergences", 0)):
        shown = numbers(words, [sampled[name][key] for name in names], Precision(decimals))
        columns.append(Column(words(f"posterior.{key}"), shown))
    verdicts = [
        Cell(words("label.yes"))
        if sampled[n]["converged"]
        else Cell(words("label.not")).styled("strong")
        for n in names
    ]
    return Table([from_columns([*columns, Column(words("posterior.converged"), verdicts)])])


def mean_errors(words: Words) -> Table:
    table = words.results.table("checks", check="mean_error")
    subjects = [n for n in words.settings["data"]["indices"] if n in set(table["subject"])]
    names = [*(words.heading(words.index(n)) for n in subjects), words("label.all_indices")]
    columns = [Column(words("label.index"), text_row(*names))]
    for case, rows in table.groupby("case", sort=False):
        errors = rows.set_index("subject")["value"].reindex([*subjects, "fit"])
        columns.append(
            Column(words.heading(words.case(case)), numbers(words, errors, Precision(3)))
        )
    return Table([from_columns(columns)])


def mohn(words: Words) -> Table | None:
    table = words.results.table("mohn")
    if table.empty:
        return None
    columns = [_case_column(words, words.results.distinct("mohn", "case"))]
    for quantity, rows in table.groupby("quantity", sort=False):
        columns.append(Column(words.name(quantity), numbers(words, rows["rho"], Precision(2))))
    return Table([from_columns([*columns, Column(words("label.peels"), cells(rows["peels"]))])])
