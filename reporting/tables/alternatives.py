"""Tables that compare ways of managing a stock with each other."""

from reporting.results.schema import BASE
from reporting.tables.projection import shown_years
from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Table,
    cells,
    from_columns,
    numbers,
    probability,
)
from reporting.wording.numbers import ADVICE, Precision
from reporting.wording.words import Words


def by_year(words: Words, quantity: str) -> Table | None:
    """Every alternative under the β of the advice."""
    results, advice = words.results, words.results.facts["advice"]
    series = {
        name: results.projected(quantity, advice["rule"], name)
        for name in (BASE, *words.alternatives)
    }
    series = {name: values for name, values in series.items() if not values.empty}
    if quantity == "p_short":
        series = {name: values for name, values in series.items() if values.any()}
    if not words.alternatives or not series:
        return None
    unit = words.formats.unit(quantity, [values.max() for values in series.values()], below=1e4)
    years = [year for year in shown_years(words) if year >= results.facts["management_start"]]
    columns = [_names(words, list(series))]
    for year in years:
        values = [one[year] for one in series.values()]
        if quantity == "p_short":
            shown = numbers(words, (100 * share for share in values), Precision(2))
        elif quantity == "p_target":
            shown = [probability(words, share) for share in values]
        else:
            shown = numbers(words, (value / unit.size for value in values), ADVICE)
        columns.append(
            Column(
                str(year),
                [c.styled("strong") if year == advice["target_year"] else c for c in shown],
            )
        )
    return Table([from_columns(columns)], {"unit": unit.name})


def by_beta(words: Words) -> Table | None:
    if not words.alternatives:
        return None
    results, names = words.results, [BASE, *words.alternatives]
    year, rules = results.facts["advice"]["target_year"], list(results.facts["advice"]["criteria"])
    columns = [_names(words, names)]
    for level in ("target", "limit"):
        for rule in rules:
            shown = [
                probability(words, results.projected(f"p_{level}", rule, name)[year])
                for name in names
            ]
            columns.append(
                Column(
                    words.rule(rule, short=True), shown, words("label.above_by_beta", level=level)
                )
            )
    return Table([from_columns(columns)])


def recovery(words: Words) -> Table | None:
    if not words.results.has("recovery"):
        return None
    table = words.results.table("recovery").pivot(index="beta", columns="ssb", values="probability")
    unit = words.formats.unit("ssb", table.columns, below=1e3)
    chosen = (
        words.settings["reference_points"]["recovery"]["beta"],
        words.results.reference("b_ban", "simulated"),
    )
    head = cells(
        [words("label.beta"), *(words.formats.exact(ssb / unit.size) for ssb in table.columns)]
    )
    rows = [
        [Cell(str(beta))]
        + [
            probability(words, p).styled(*["strong"] * ((beta, ssb) == chosen))
            for ssb, p in row.items()
        ]
        for beta, row in table.iloc[::-1].iterrows()
    ]
    return Table([Grid([head], rows)], {"unit": unit.name})


def _names(words: Words, scenarios: list[str]) -> Column:
    return Column(
        words("label.alternative"),
        cells(words.heading(words.alternative(name)) for name in scenarios),
    )
