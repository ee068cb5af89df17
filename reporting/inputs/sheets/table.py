"""A table by year or by age, whichever way round its file has it."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

from reporting.errors import InputError, suggest
from reporting.inputs.sheets.cell import Cell, Origin, Row
from reporting.inputs.sheets.labels import Axis, age_in, is_summary, names_axis, read_label
from reporting.inputs.sheets.numbers import Mark, marks_shown
from reporting.inputs.sheets.stated_units import Unit, units_in, without_units
from reporting.inputs.text import plain

_JAPANESE = re.compile("[ぁ-ヶ一-龥]")
_NOT_THE_SUBJECT = re.compile(
    r"(?:補足|付)?表 ?\d[\d-]*\.?|(?:supplementary )?table [a-z]?\d[\d.-]*|の?続き|つづき|その\d"
    r"|\bcont(?:inued|'d|\.)|\d{4}年?度? ?[-–~〜] ?\d{4}年?度?(?:漁期)?"
)


@dataclass(frozen=True)
class Table:
    """One row for each label. Labels are years if the table has any, or else ages."""

    origin: Origin
    by: Axis | None
    header: Row
    labels: Row
    rows: list[Row]
    titles: tuple[str, ...] = ()
    corner: str = ""
    notes: tuple[str, ...] = ()
    ranges: tuple[tuple[str | None, str], ...] = ()
    # Raised only if the table is used, so that one odd table does not spoil its neighbours.
    fault: InputError | None = None

    @property
    def title(self) -> str:
        """The nearest line above that says more than a number, a unit, a note or "continued"."""
        return next((line for line in reversed(self.titles) if _names_subject(line)), "")

    @property
    def place(self) -> str:
        return ", ".join(f"{sheet}!{cells}" if sheet else cells for sheet, cells in self.ranges)

    @property
    def description(self) -> str:
        return f"'{self.title}' ({self.place})" if self.title else self.place

    @property
    def age_column(self) -> int | None:
        """Where a table in long form has its ages."""
        found = (i for i, cell in enumerate(self.header) if names_axis(last_line(cell), "age"))
        return next(found, None) if self.by == "year" else None

    @property
    def has_ages_across(self) -> bool:
        ages = [age_in(last_line(c)) is not None for c in self.header if not is_summary(c.text)]
        return self.by == "year" and sum(ages) > len(ages) / 2

    @cached_property
    def marks(self) -> set[Mark]:
        """The decimal marks that the table's cells, separator and language point to."""
        marks = set(marks_shown(cell for row in self.rows for cell in row))
        words = [*self.titles, self.corner, *(cell.text for cell in self.header + self.labels)]
        if self.origin.separator == "," or _JAPANESE.search("".join(words)):
            marks.add("point")
        return marks

    def stated_units(self) -> list[list[Unit]]:
        """For the table as a whole, line by line from the nearest."""
        notes = [note for note in self.notes if re.search(r"単位|\bunits?\b", note.lower())]
        lines = [self.corner, *reversed(self.titles), *notes]
        return [units for line in lines if (units := units_in(line))]

    def position(self, name: str | None) -> int:
        """Of the named column. A table with a single column of values needs no name."""
        names = [cell.text for cell in self.header]
        if name is None:
            values = [i for i in range(len(names)) if i != self.age_column]
            values = [i for i in values if not _is_remark(names[i])] or values
            if len(values) == 1:
                return values[0]
            raise InputError(
                f"{self.origin}: has several columns. Name one with 'column' in stock.yaml: "
                f"{', '.join(names)}."
            )
        for form in (plain, without_units):
            whole = [i for i, text in enumerate(names) if form(text) == form(name)]
            partly = [i for i, c in enumerate(self.header) if form(name) in map(form, c.parts)]
            if len(found := whole or partly) > 1:
                raise InputError(
                    f"{self.origin}: has two columns named '{name}'. Rename one, or give the "
                    f"whole heading: {', '.join(names[i] for i in found)}."
                )
            if found and (form is plain or units_in(name) in ([], units_of(self.header[found[0]]))):
                return found[0]
        raise InputError(f"{self.origin}: has no column '{name}'. {suggest(name, names)}")

    def column(self, position: int) -> Row:
        return [row[position] for row in self.rows]

    def transposed(self) -> "Table":
        """Years and ages change places, and totals over ages are left out."""
        kept = [i for i, cell in enumerate(self.header) if not is_summary(last_line(cell))]
        ages = [replace(self.header[i], text=last_line(self.header[i])) for i in kept]
        rows = [self.column(i) for i in kept]
        return replace(self, by="age", header=self.labels, labels=ages, rows=rows)

    def widened(self, position: int) -> "Table":
        """From long form to one column for each age. A pair that is not listed is blank."""
        assert self.age_column is not None
        years: dict[int, Cell] = {}
        ages: dict[int, Cell] = {}
        cells: dict[tuple[int, int], Cell] = {}
        for label, row in zip(self.labels, self.rows, strict=True):
            age_cell = row[self.age_column].shown
            if is_summary(age_cell.text):
                continue
            year, age = read_label(label, "year"), read_label(age_cell, "age")
            if (year, age) in cells:
                raise label.fault(f"age {age} appears twice in {year}. Keep one.")
            years.setdefault(year, label)
            ages.setdefault(age, age_cell)
            cells[year, age] = row[position]
        rows = [
            [
                cells.get((year, age)) or replace(label, text="", value=None, heading=f"age {age}")
                for age in ages
            ]
            for year, label in years.items()
        ]
        return replace(self, header=[*ages.values()], labels=[*years.values()], rows=rows)


def last_line(heading: Cell) -> str:
    """The lowest line of a heading that is more than a unit."""
    lines = [part for part in heading.parts if without_units(part) or age_in(part) is not None]
    return lines[-1] if lines else heading.text


def units_of(heading: Cell) -> list[Unit]:
    lines = heading.parts or [heading.text]
    return list(dict.fromkeys(unit for line in lines for unit in units_in(line)))


def subject_of(title: str) -> str:
    """What is the same in the titles of all the blocks of a wrapped table."""
    return re.sub(r"[\s.]", "", _NOT_THE_SUBJECT.sub("", without_units(title)))


def _names_subject(line: str) -> bool:
    return bool(subject_of(line)) and not re.match(
        r"[#\s]*(?:[*※]|注|出典|source|note)", line.lower()
    )


def _is_remark(heading: str) -> bool:
    return bool(re.fullmatch("備考|notes?|remarks?|comments?", plain(heading).lower()))
