"""Numbers with thousands separators, decimal commas and footnote marks."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from reporting.inputs.sheets.cell import Cell
from reporting.inputs.text import plain

Mark = Literal["point", "comma"]

_BLANKS = {"", "na", "n/a", "n.a.", "nan", "null", "欠測", "…", "--", *"-‐‑–—―ーｰ─"}
# A bare superscript digit is not here: 10³ may be a power.
_FOOTNOTE = re.compile(r" ?(?:[*†‡※]{1,4}(?:\d\)?)?|\(?注\d?\)?|⁽?[¹²³⁴-⁹]⁾|[ᵃᵇᶜᵈ]⁾?)$|^[*※]+")
_MARKS: list[tuple[Mark, str, str]] = [("point", ".", ","), ("comma", ",", ".")]
_FORMS: dict[Mark, re.Pattern[str]] = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}([{group} '’])\d{{3}}(?:\1\d{{3}})*)(?:[{point}]\d*)?"
        rf"|[{point}]\d+)(?:[eE][+-]?\d+)?",
        re.ASCII,
    )
    for mark, point, group in _MARKS
}


def _bare(text: str) -> str:
    return _FOOTNOTE.sub("", plain(text))


def is_blank(text: str) -> bool:
    # A footnote mark on its own may stand for a number that is withheld.
    return not text or (_bare(text) or "*").lower() in _BLANKS


@lru_cache(maxsize=65536)
def _readings(text: str) -> dict[Mark, float]:
    """The value under each decimal mark that the text fits."""
    bare = _bare(text).removesuffix("%").rstrip()
    readings: dict[Mark, float] = {}
    for mark, form in _FORMS.items():
        if found := form.fullmatch(bare):
            digits = bare.replace(found[1], "") if found[1] else bare
            if math.isfinite(value := float(digits.replace(",", "."))):
                readings[mark] = value
    return readings


def is_number(cell: Cell) -> bool:
    return cell.value is not None or bool(cell.text and _readings(cell.text))


def is_percentage(cell: Cell) -> bool:
    return _bare(cell.text).endswith("%")


def marks_shown(cells: Iterable[Cell]) -> dict[Mark, Cell]:
    """The first cell that can only be read with a decimal point, and likewise a comma."""
    shown: dict[Mark, Cell] = {}
    for cell in cells:
        if cell.value is None and len(readings := _readings(cell.text)) == 1:
            shown.setdefault(next(iter(readings)), cell)
    return shown


@dataclass(frozen=True)
class Notation:
    """How a run of cells writes its numbers. Without a `mark`, 1,234 cannot be read."""

    mark: Mark | None
    # Small fractions beside 1,234 suggest a slip of the finger rather than a thousand.
    small_fractions: bool = False

    @classmethod
    def of(cls, cells: list[Cell], around: set[Mark], stated: Mark | None) -> "Notation":
        """What stock.yaml states, or else the cells show, or else their surroundings do."""
        if stated:
            return cls(stated)
        shown = marks_shown(cells)
        if len(shown) == 2:
            comma, point = shown["comma"], shown["point"]
            raise comma.fault(
                f"'{comma.text}' has a decimal comma, but '{point.text}' in row {point.row} does "
                "not. Write all the numbers one way."
            )
        marks = set(shown) or around
        certain = [value for cell in cells if (value := _certain(cell)) is not None]
        small = any(value % 1 for value in certain) and max(certain) < 100
        return cls(next(iter(marks)) if len(marks) == 1 else None, small)

    def read(self, cell: Cell) -> float:
        """NaN for a blank, and 4.9 for 4.9%."""
        if cell.problem:
            raise cell.fault(cell.problem)
        if cell.merged_into and not is_blank(cell.merged_into.text):
            raise cell.fault(
                f"is merged with {cell.merged_into.address}. Unmerge them and give each its value."
            )
        if cell.value is not None:
            return cell.value
        if is_blank(cell.text):
            return math.nan
        readings = _readings(cell.text)
        values = set(readings.values())
        if len(values) == 2 and (
            self.mark is None or (self.small_fractions and abs(readings[self.mark]) >= 1000)
        ):
            raise cell.fault(
                f"'{cell.text}' could be {min(values):g} or {max(values):g}. Write 'decimal: "
                "point' or 'decimal: comma' beside this file's name in stock.yaml."
            )
        if not readings:
            raise cell.fault(
                f"'{cell.text}' is not a number. Write digits only, and put a unit in the heading."
            )
        if self.mark and self.mark not in readings:
            raise cell.fault(
                f"'{cell.text}' is not a number with a decimal {self.mark}. Correct it, or "
                "'decimal' in stock.yaml."
            )
        return readings[self.mark] if self.mark else values.pop()


def _certain(cell: Cell) -> float | None:
    if cell.value is not None:
        return cell.value
    values = set(_readings(cell.text).values())
    return values.pop() if len(values) == 1 else None
