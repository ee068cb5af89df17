"""Tables of the data and of the estimated past."""

import pandas as pd

from reporting.results.query import by_year
from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Table,
    cells,
    from_columns,
    numbers,
    quantity_column,
    side_by_side,
    with_intervals,
)
from reporting.wording.numbers import WHOLE, Precision
from reporting.wording.quantities import kind_of
from reporting.wording.words import Words

_YEARS_IN_A_ROW = 10
_HISTORY = (
    *(
        "catch",
        "biomass",
        "ssb",
        "ssb_at_spawning",
        "recruits",
        "wild_recruits",
        "hatchery_recruits",
    ),
    *("f_bar", "exploitation_pct", "spr_pct", "f_fmsy"),
)


def year_column(words: Words, years: pd.Index, heading: str = "label.year") -> Column:
    return Column(words(heading), cells(years))


def in_full(quantity: str, values: pd.Series | pd.DataFrame) -> Precision:
    """Tables of record keep whole tonnes and fish, unless that would leave too few figures."""
    kind = kind_of(quantity)
    if kind.dimension not in ("mass", "count"):
        return kind.precision
    return WHOLE if values.max(axis=None) >= 100 else Precision(decimals=2)


def catch(words: Words) -> Table:
    series, parts = words.results.series("catch"), words.results.fishery("catch")
    if not parts.empty:
        names = words.settings["data"]["catch"]["parts"]
        table = parts.rename(columns=lambda part: words.text(names[part]))
        return _by_year(
            words, pd.concat([table, series.rename(words("label.total"))], axis="columns")
        )
    rows = []
    for start in range(0, len(series), _YEARS_IN_A_ROW):
        part = series.iloc[start : start + _YEARS_IN_A_ROW]
        padding = [Cell("")] * (min(_YEARS_IN_A_ROW, len(series)) - len(part))
        years = cells([words("label.year"), *part.index]) + padding
        rows.append([cell.styled("subhead") for cell in years])
        amounts = numbers(words, part, in_full("catch", series))
        rows.append([Cell(words.name("catch")), *amounts, *padding])
    return Table([Grid([], rows)])


def effort(words: Words) -> Table | None:
    table = words.results.fishery("effort")
    if table.empty:
        return None
    names = words.settings["data"]["effort"]["series"]
    return _by_year(words, table.rename(columns=lambda name: words.text(names[name])))


def indices(words: Words) -> Table:
    """All indices side by side, for a stock with more than a few."""
    groups = words.results.table("indices", quantity="observed").groupby("index", sort=False)
    named = {
        words.with_unit(words.heading(words.index(name)), _unit(words, name)): by_year(
            rows, "value"
        )
        for name, rows in groups
    }
    return _by_year(words, pd.DataFrame(named).dropna(how="all"))


def _unit(words: Words, index: str) -> str:
    """One that comes from a cohort analysis is stored as the tonnes that survive."""
    stated = words.settings["data"]["indices"][index]
    return words("unit.mass.1") if stated.get("from_vpa") else words.text(stated["unit"])


def _by_year(words: Words, table: pd.DataFrame) -> Table:
    columns = [
        Column(name, numbers(words, values, _as_given(values))) for name, values in table.items()
    ]
    return Table([side_by_side([year_column(words, table.index), *columns])])


def index(words: Words, name: str) -> Table:
    settings = words.settings["data"]["indices"][name]
    table = pd.DataFrame(
        {
            quantity: by_year(rows, "value")
            for quantity, rows in words.results.table("indices", index=name).groupby("quantity")
        }
    ).dropna(how="all")
    columns = [year_column(words, table.index)]
    for quantity in ("effort", "catch"):
        if quantity in table:
            heading = words.with_unit(
                words.name(quantity), words.text(settings[f"{quantity}_unit"])
            )
            columns.append(
                Column(heading, numbers(words, table[quantity], _as_given(table[quantity])))
            )
    compared = "nominal" in table
    kinds = (
        {"nominal": "nominal", "observed": "standardised"} if compared else {"observed": "observed"}
    )
    as_measured = words.with_unit(words("label.index"), _unit(words, name))
    for group, relative in ((as_measured, False), (words("label.relative_index"), True)):
        for quantity, label in kinds.items():
            values = words.results.relative_index(name, quantity) if relative else table[quantity]
            values = values.reindex(table.index)
            shown = numbers(words, values, Precision(2) if relative else _as_given(values))
            columns.append(
                Column(words.name(label), shown, group) if compared else Column(group, shown)
            )
    return Table([side_by_side(columns)])


def _as_given(values: pd.Series) -> Precision:
    """The decimals that the data came with, up to what four figures need."""
    known = values.dropna()
    enough = next((d for d in range(9) if known.abs().median() * 10**d >= 1000), 8)
    return Precision(next((d for d in range(enough) if (known.round(d) == known).all()), enough))


def estimates(words: Words, case: str) -> Table:
    """The main series with their intervals."""
    rows = {
        q: words.results.table("timeseries", case=case, quantity=q)
        for q in ("biomass", "f", "b_bmsy", "f_fmsy")
    }
    years = rows["biomass"]["year"]
    catch = words.results.series("catch").reindex(years)
    columns = [
        year_column(words, years),
        quantity_column(words, "catch", catch, in_full("catch", catch)),
    ]
    return Table([from_columns(columns + [with_intervals(words, q, r) for q, r in rows.items()])])


def history(words: Words) -> Table:
    facts = words.results.facts
    years = pd.RangeIndex(facts["first_year"], facts["last_year"] + 1)
    stocked = "hatchery_recruits" in words.values
    shown = [
        q
        for q in _HISTORY
        if q in words.values and q != ("recruits" if stocked else "wild_recruits")
    ]
    columns = [year_column(words, years)]
    for quantity in shown:
        values = words.results.series(quantity).reindex(years)
        columns.append(quantity_column(words, quantity, values, in_full(quantity, values)))
    return Table([from_columns(columns)])


def releases(words: Words) -> Table | None:
    released = words.results.series("released")
    if released.empty:
        return None
    lag = words.results.facts["ages"][0]
    columns = [
        year_column(words, released.index, "label.release_year"),
        quantity_column(words, "released", released, WHOLE),
    ]
    measured = words.results.series("contribution_pct").notna()
    for quantity in ("recruits", "contribution_pct", "hatchery_recruits", "release_survival"):
        values = words.results.series(quantity)
        if quantity == "hatchery_recruits":
            values = values.where(measured)
        values = values.reindex(released.index + lag)
        group = words("label.at_recruitment", lag=lag)
        columns.append(
            quantity_column(words, quantity, values, in_full(quantity, values), group=group)
        )
    return Table([from_columns(columns)])


def at_age(words: Words, quantity: str) -> Table | None:
    if not words.results.has("at_age", quantity=quantity):
        return None
    table = words.results.at_age(quantity)
    additive = kind_of(quantity).dimension in ("mass", "count")
    total = table.sum(axis="columns")
    unit = words.formats.unit(quantity, total, below=1e6)
    precision = in_full(quantity, table / unit.size)
    columns = [year_column(words, table.index)]
    for age in table:
        heading = words("label.of_age", age=words.age(age))
        columns.append(Column(heading, numbers(words, table[age] / unit.size, precision)))
    if additive:
        columns.append(Column(words("label.total"), numbers(words, total / unit.size, precision)))
    else:
        columns.append(quantity_column(words, "spr_pct", words.results.series("spr_pct")))
    return Table([from_columns(columns)], {"unit": unit.name})
