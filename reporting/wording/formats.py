"""Quantities with their units, in one language."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from babel.lists import format_list

from reporting.wording.catalogue import load_catalogue
from reporting.wording.numbers import ADVICE, DASH, WHOLE, Precision, number_text, rounded
from reporting.wording.quantities import Kind, kind_of

_NO_BREAK = "\N{NO-BREAK SPACE}"


@dataclass(frozen=True)
class Unit:
    """What to divide stored values by, and what to call the result."""

    size: float
    name: str


class Formats:
    def __init__(self, language: str) -> None:
        self.language = language
        self._catalogue = load_catalogue(language)
        self._by_size = cache(self._entries_by_size)

    def number(self, value: float | None, decimals: int = 0, figures: int | None = None) -> str:
        return number_text(value, Precision(decimals, figures), self.language)

    def exact(self, value: float) -> str:
        """A setting, with the digits that its author gave it."""
        return self.number(value, len(f"{value:.10f}".rstrip("0").partition(".")[2]))

    def amount(self, value: float | None, kind: Kind | str) -> str:
        """A value with its unit, as it stands in a sentence."""
        kind = kind_of(kind) if isinstance(kind, str) else kind
        if value is None or np.isnan(value):
            return DASH
        phrases = self._by_size(f"phrase.{kind.dimension}")
        # Whole tonnes would print the catch of a very small stock as zero.
        small = kind.dimension == "mass" and kind.precision == WHOLE and abs(value) < 100
        precision = ADVICE if small else kind.precision
        shown = abs(float(rounded(value, precision)))
        # A larger unit keeps significant figures, but would round a whole 52,345 t to 5万トン.
        larger = [size for size in phrases if size <= shown and precision.figures]
        size = max(larger, default=min(phrases))
        digits = number_text(value / size, precision, self.language)
        return phrases[size].format(digits).replace(" ", _NO_BREAK)

    def interval(self, lower: float, upper: float, quantity: str) -> str:
        """A range that names its unit once, where both ends have the same one."""
        low, high = self.amount(lower, quantity), self.amount(upper, quantity)
        unit = low.lstrip("−0123456789.,")
        # 万 belongs to the number: without it, 112〜487万トン could start at 112 tonnes.
        digits = low.removesuffix(unit.lstrip("万億"))
        same = high.lstrip("−0123456789.,") == unit
        return self._catalogue["interval"].format(digits if same else low, high)

    def unit(self, quantity: str, values: Any, below: float = 1e4) -> Unit:
        """The smallest unit in which all `values` stay `below` a size that is easy to read."""
        units = self._by_size(f"unit.{kind_of(quantity).dimension}")
        largest = np.nanmax(np.abs(np.asarray(values, dtype=float)), initial=0)
        size = min((size for size in units if largest / size < below), default=max(units))
        return Unit(size, units[size])

    def listed(self, items: Iterable[Any]) -> str:
        return format_list([str(item) for item in items], locale=self._catalogue["locale"])

    def _entries_by_size(self, prefix: str) -> dict[float, str]:
        return {
            float(key.removeprefix(f"{prefix}.")): text
            for key, text in self._catalogue.items()
            if key.startswith(f"{prefix}.")
        }
