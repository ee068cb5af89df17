"""The inputs that one table holds, going by its title and headings."""

import math
from dataclasses import dataclass, replace

import pandas as pd

from reporting.errors import InputError
from reporting.inputs import quantities
from reporting.inputs.quantities import Allowed, Quantity
from reporting.inputs.sheets.cell import Cell, Row
from reporting.inputs.sheets.labels import is_plus_group
from reporting.inputs.sheets.stated_units import Dimension, units_in, without_units
from reporting.inputs.sheets.table import Table
from reporting.inputs.text import plain
from reporting.inputs.units import FACTORS
from reporting.inputs.workbook import headings

_KINDS: dict[str, tuple[Allowed, Dimension | None]] = {
    "catch_at_age": (quantities.CATCH, "count"),
    "weight": (quantities.WEIGHT, "mass"),
    "catch_weight": (quantities.WEIGHT, "mass"),
    "maturity": (quantities.MATURITY, None),
    "natural_mortality": (quantities.NATURAL_MORTALITY, None),
    "catch": (quantities.CATCH, "mass"),
    "indices": (quantities.INDEX, None),
}
_UNITS = {
    "mass": ("t", "g", "kg", "thousand t", "ten thousand t"),
    "count": ("individuals", "thousand", "ten thousand", "million", "hundred million"),
}


@dataclass(frozen=True)
class Candidate:
    """`values` is laid out as it will be written. A `fallback` yields to any other.

    One that cannot be read has a `fault` and no values. It still counts as a rival, or one fleet's
    table would pass for the whole catch.
    """

    key: str
    name: str
    source: str
    values: pd.DataFrame
    unit: str | None
    fallback: bool
    fault: str | None = None

    @property
    def lacks_unit(self) -> bool:
        return self.unit is None and _KINDS[self.key][1] is not None


def candidates_in(table: Table) -> tuple[list[Candidate], list[str]]:
    """With a sentence for each thing that is left out."""
    if headings.is_projection(table.title):
        return [], [f"{table.description}: is a projection, which Shigen computes itself."]
    wanted = _recognise(table)
    if not wanted:
        words = [table.title, *(cell.text for cell in table.header)]
        result = any(map(headings.is_result, words)) or headings.is_analysis(table.title)
        why = "holds results, which Shigen computes itself" if result else "names no known input"
        return [], [f"{table.description}: {why}."]
    found = [_candidate(table, key, column) for key, column in wanted]
    faults = dict.fromkeys(candidate.fault for candidate in found if candidate.fault)
    skipped = [f"{table.description}: cannot be read. {fault}" for fault in faults]
    taken = [column for _, column in wanted]
    others = [cell.text for cell in table.header if cell not in taken]
    if others and None not in taken and table.age_column is None:
        skipped.append(f"{table.description}: other columns were left: {', '.join(others)}.")
    return found, skipped


def _recognise(table: Table) -> list[tuple[str, Cell | None]]:
    """Keys under `data`, each with its column, or None for the whole table."""
    title = table.title or table.corner
    stated = " ".join(unit.text for line in table.stated_units()[:1] for unit in line)
    if table.has_ages_across and not headings.is_index(title):
        key = _at_age_key(title, stated)
        return [(key, None)] if key else []
    if table.by == "age" or table.age_column is not None:
        columns = [cell for i, cell in enumerate(table.header) if i != table.age_column]
        keys = [_at_age_key(cell.text, cell.text) for cell in columns]
        if keys == [None] and not headings.is_result(columns[0].text):
            keys = [_at_age_key(title, f"{columns[0].text} ({stated})")]
        return [(key, cell) for key, cell in zip(keys, columns, strict=True) if key]
    if table.by != "year":
        return []
    indices = [cell for cell in table.header if _is_index(title, cell)]
    catches = _catch_columns(title, [cell for cell in table.header if cell not in indices])
    return [("catch" if cell in catches else "indices", cell) for cell in catches + indices]


def _at_age_key(text: str, with_units: str) -> str | None:
    units = units_in(with_units)
    in_tonnes = any(unit.dimension == "mass" and unit.factor >= 1 for unit in units)
    return headings.at_age_key(text, {unit.dimension for unit in units}, in_tonnes)


def _is_index(title: str, heading: Cell) -> bool:
    if headings.accompanies_index(heading.text):
        return False
    # Under an index's name, a lower line such as SSB says what the index follows.
    named_result = headings.is_result((heading.parts or [heading.text])[0])
    return headings.is_index(heading.text) or (headings.is_index(title) and not named_result)


def _catch_columns(title: str, columns: Row) -> Row:
    """The total, where the catch is divided. Under an index or effort, it is one fleet's."""
    if headings.is_index(title) or headings.is_effort(title):
        return []
    named = [cell for cell in columns if headings.is_catch(cell.text)]
    among = named or (columns if headings.is_catch(title) else [])
    totals = [
        cell
        for cell in (columns if among else [])
        if headings.is_total(without_units(cell.text).replace("_", " "))
    ]
    if totals:
        return totals
    return among if len(among) == 1 and not headings.is_result(among[0].text) else []


def _candidate(table: Table, key: str, heading: Cell | None) -> Candidate:
    source = f"{table.place}, column '{heading.text}'" if heading else table.place
    is_fallback = headings.is_analysis(table.title) if key == "catch" else table.by == "age"
    name = _name(table, heading) if heading else table.title or table.corner
    try:
        return Candidate(key, name, source, *_read(table, key, heading), is_fallback)
    except InputError as error:
        return Candidate(key, name, source, pd.DataFrame(), None, is_fallback, str(error))


def _read(table: Table, key: str, heading: Cell | None) -> tuple[pd.DataFrame, str | None]:
    if table.fault:
        raise table.fault
    allowed, dimension = _KINDS[key]
    quantity = Quantity(table, heading.text if heading else None)
    if key in ("catch", "indices"):
        series = quantity.by_year(replace(allowed, blank=True), gaps=True).dropna()
        values = series.rename_axis("year").to_frame(key)
    else:
        values = _by_age(quantity, key, replace(allowed, blank=True))
    if values.isna().all(axis=None):
        raise (heading or table.labels[0]).fault("has no values.")
    unit, scale = _unit(quantity, dimension)
    return values * scale, unit


def _by_age(quantity: Quantity, key: str, allowed: Allowed) -> pd.DataFrame:
    values = quantity.by_age_and_year(allowed, years=[0]).T
    if list(values.columns) == [0]:
        if key == "catch_at_age":
            raise quantity.table.labels[0].fault("a catch at age needs several years.")
        values.columns = [key]
    plus = "+" * any(is_plus_group(cell.text) for cell in quantity.ages_down().labels)
    ages = [*map(str, values.index[:-1]), f"{values.index[-1]}{plus}"]
    return values.set_axis(pd.Index(ages, name="age"))


def _unit(quantity: Quantity, dimension: Dimension | None) -> tuple[str | None, float]:
    """Its name in stock.yaml and 1 or, for a unit with no such name, the base unit and a factor."""
    stated = quantity.units(dimension) if dimension else []
    if not dimension or not stated:
        return None, 1.0
    if len(stated) > 1 or stated[0].dimension != dimension:
        found = " and ".join(unit.text for unit in stated)
        raise quantity.table.labels[0].fault(f"needs one unit of {dimension}, but has {found}.")
    names = _UNITS[dimension]
    named = [name for name in names if math.isclose(FACTORS[name], stated[0].factor)]
    return (named[0], 1.0) if named else (names[0], stated[0].factor)


def _name(table: Table, heading: Cell) -> str:
    """A column that is only numbered, as ① or ①', is explained by a note under the table."""
    mark = (heading.parts or [heading.text])[0]
    for note in table.notes:
        first, _, explanation = note.partition(" ")
        if explanation and first == plain(mark).rstrip("'’′"):
            return f"{mark} {explanation}"
    return heading.text
