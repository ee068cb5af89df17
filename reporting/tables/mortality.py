"""Tables of other estimates of natural mortality."""

from reporting.tables.table import (
    Cell,
    Grid,
    Table,
    cells,
    numbers,
)
from reporting.wording.numbers import Precision
from reporting.wording.words import Words


def mortality(words: Words) -> Table | None:
    results = words.results
    if not results.has("mortality"):
        return None
    ages = results.facts["ages"]
    rows = [
        [
            Cell(words("mortality.assumed")),
            *numbers(words, results.schedule("natural_mortality"), Precision(2)),
        ]
    ]
    for method, found in results.table("mortality").groupby("method", sort=False):
        name, _, temperature = method.partition("=")
        values = found["value"].tolist() * (len(ages) // len(found))
        rows.append(
            [
                Cell(words(f"mortality.{name}", temperature=temperature)),
                *numbers(words, values, Precision(2)),
            ]
        )
    return Table([Grid([cells([words("label.age"), *map(words.age, ages)])], rows)])


def total_mortality(words: Words) -> Table | None:
    if not words.results.has("at_age", case="widrig"):
        return None
    z = words.results.at_age("z", "widrig")
    head = cells(
        [words("label.age"), *(words("format.range", low=year, high=year + 1) for year in z.index)]
    )
    rows = [
        [Cell(words("format.range", low=age, high=age + 1)), *numbers(words, z[age], Precision(3))]
        for age in z
    ]
    mean = [
        Cell(words("label.mean_z")),
        *numbers(words, words.results.series("z", "widrig"), Precision(3)),
    ]
    return Table([Grid([head], [*rows, [cell.styled("strong") for cell in mean]])])
