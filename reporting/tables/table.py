"""A table as cells of plain text, independent of how it is written out."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from reporting.wording.formats import Unit
from reporting.wording.numbers import Precision, number_text
from reporting.wording.quantities import kind_of
from reporting.wording.values import Value
from reporting.wording.words import Words


@dataclass(frozen=True)
class Cell:
    """`value` is the number behind `text`, if any. `styles` are classes of the stylesheet."""

    text: str
    value: float | None = None
    styles: tuple[str, ...] = ()
    span: int = 1

    def styled(self, *styles: str) -> "Cell":
        return replace(self, styles=self.styles + styles)


Row = list[Cell]


@dataclass(frozen=True)
class Grid:
    """The first cell of each row is its heading."""

    head: list[Row]
    rows: list[Row]
    title: str = ""


@dataclass(frozen=True)
class Table:
    """`details` fill in the caption and the note, which the catalogue holds."""

    grids: list[Grid]
    details: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Column:
    heading: str
    cells: list[Cell]
    group: str = ""


def text_row(*texts: str) -> Row:
    return [Cell(text, styles=("text",)) for text in texts]


def cells(texts: Iterable[Any]) -> Row:
    return [Cell(str(text)) for text in texts]


def number(words: Words, value: float | None, precision: Precision) -> Cell:
    known = None if value is None or pd.isna(value) else float(value)
    return Cell(number_text(known, precision, words.language), known)


def numbers(words: Words, values: Iterable[float | None], precision: Precision) -> list[Cell]:
    return [number(words, value, precision) for value in values]


def probability(words: Words, share: float, good: bool = True) -> Cell:
    """In percent, shaded by value: green for the chance of a `good` outcome, else red."""
    cell = number(words, 100 * share, Precision())
    return cell.styled(f"{'chance' if good else 'risk'}-{int((cell.value or 0) + 0.5) // 20}")


def estimate(words: Words, value: Value, *styles: str) -> Cell:
    """With its unit and any interval, as in a sentence."""
    return Cell(words("format.estimate", v=value), float(value), styles)


def _column_unit(words: Words, quantity: str, values: pd.Series) -> Unit:
    # Tonnes fit even the largest stocks, and keep neighbouring columns in the same unit.
    return words.formats.unit(
        quantity, values, 1e8 if kind_of(quantity).dimension == "mass" else 1e6
    )


def quantity_column(
    words: Words,
    quantity: str,
    values: pd.Series,
    precision: Precision | None = None,
    heading: str | None = None,
    group: str = "",
) -> Column:
    """Stored values in a readable unit, which the heading names."""
    unit = _column_unit(words, quantity, values)
    shown = numbers(words, values / unit.size, precision or kind_of(quantity).precision)
    name = words.name(quantity) if heading is None else heading
    return Column(name if "%" in name else words.with_unit(name, unit.name), shown, group)


def with_intervals(words: Words, quantity: str, rows: pd.DataFrame) -> Column:
    """A column of "estimate (lower–upper)" from rows of a results table."""
    unit = _column_unit(words, quantity, rows["estimate"])
    precision = kind_of(quantity).precision
    shown = []
    for values in rows[["estimate", "lower", "upper"]].to_numpy(dtype=float) / unit.size:
        centre, lower, upper = numbers(words, values, precision)
        if lower.value is not None:
            text = words("format.bracketed", estimate=centre.text, low=lower.text, high=upper.text)
            centre = replace(centre, text=text)
        shown.append(centre)
    name = words.name(quantity)
    return Column(name if "%" in name else words.with_unit(name, unit.name), shown)


def from_columns(columns: list[Column], title: str = "") -> Grid:
    head = [cells(column.heading for column in columns)]
    if any(column.group for column in columns):
        groups: Row = []
        for column in columns:
            if groups and groups[-1].text == column.group:
                groups[-1] = replace(groups[-1], span=groups[-1].span + 1)
            else:
                groups.append(Cell(column.group, styles=("group",) if column.group else ()))
        head.insert(0, groups)
    rows = [list(row) for row in zip(*(column.cells for column in columns), strict=True)]
    return Grid(head, rows, title)


def side_by_side(columns: list[Column]) -> Grid:
    """Folds a long, narrow table in two, so that it does not leave most of a page bare."""
    half = -(-len(columns[0].cells) // 2)
    if len(columns) > 3 or half <= 8:
        return from_columns(columns)
    first = [replace(column, cells=column.cells[:half]) for column in columns]
    second = [replace(column, cells=[*column.cells[half:], Cell("")][:half]) for column in columns]
    second[0] = replace(second[0], cells=[cell.styled("fold") for cell in second[0].cells])
    return from_columns(first + second)
