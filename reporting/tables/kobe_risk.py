"""The chance of each Kobe quadrant under each way of fishing, for any model."""

from reporting.results.schema import QUADRANTS
from reporting.tables.projection import likely_rules
from reporting.tables.table import Cell, Column, Table, cells, from_columns, number
from reporting.wording.numbers import Precision
from reporting.wording.words import Words

_FIRST_YEARS = 5


def kobe_risk(words: Words) -> Table:
    """In two halves side by side, of whole rules."""
    advice, start = words.results.facts["advice"], words.results.facts["management_start"]
    rules, last = words.catch_multiples or likely_rules(words), advice["target_year"]
    years = sorted({*range(start, min(start + _FIRST_YEARS, last)), last})
    heading = words("label.catch_multiple" if words.catch_multiples else "label.beta")

    def half(part: list[str], length: int) -> list[Column]:
        names = [words.rule(rule, short=True) if y == start else "" for rule in part for y in years]
        columns = [
            Column(heading, cells(names)),
            Column(words("label.year"), cells(years * len(part))),
        ]
        for colour in QUADRANTS:
            shares = [words.results.projected(f"p_{colour}", r, advice["scenario"]) for r in part]
            shown = [_shaded(words, share[year], colour) for share in shares for year in years]
            columns.append(Column(words(f"quadrant.{colour}"), shown))
        for column in columns:
            column.cells.extend([Cell("")] * (length - len(column.cells)))
            column.cells[:: len(years)] = [c.styled("opens") for c in column.cells[:: len(years)]]
        return columns

    middle = -(-len(rules) // 2)
    left, right = (half(part, middle * len(years)) for part in (rules[:middle], rules[middle:]))
    right[0].cells[:] = [cell.styled("fold") for cell in right[0].cells]
    return Table([from_columns(left + right * (len(rules) > 1))])


def _shaded(words: Words, share: float, colour: str) -> Cell:
    cell = number(words, share, Precision(2))
    scale = {"green": "chance", "red": "risk"}.get(colour, colour)
    return cell.styled(f"{scale}-{int(100 * share + 0.5) // 20}")
