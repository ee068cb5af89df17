"""Rounding, and numbers as text."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from functools import cache

from babel.numbers import get_decimal_symbol, get_group_symbol

DASH = "–"


@dataclass(frozen=True)
class Precision:
    """A count of significant `figures`, or else of `decimals`."""

    decimals: int = 0
    figures: int | None = None


WHOLE = Precision()
ADVICE = Precision(figures=3)


def rounded(value: float, precision: Precision) -> Decimal:
    """Half away from zero. Every number in a report is rounded here."""
    # Twelve figures drop binary noise, so that 100 × 0.285 still counts as a half.
    exact = Decimal(f"{value:.12g}")
    if precision.figures is None:
        exponent = -precision.decimals
    elif exact == 0:
        exponent = 0
    else:
        carried = _quantised(exact, exact.adjusted() - precision.figures + 1)
        exponent = carried.adjusted() - precision.figures + 1
    return _quantised(exact, exponent)


def number_text(value: float | None, precision: Precision, language: str) -> str:
    """A missing value is a dash."""
    if value is None or not math.isfinite(value):
        return DASH
    number = rounded(value, precision)
    if precision.figures and number and not -7 < number.adjusted() < 10:
        power = number.adjusted()
        mantissa = number_text(float(number.scaleb(-power)), precision, language)
        return f"{mantissa}e{power}".replace("-", "−")
    digits = f"{abs(number):,f}".translate(_separators(language))
    return f"−{digits}" if number < 0 else digits


def _quantised(number: Decimal, exponent: int) -> Decimal:
    return number.quantize(Decimal(1).scaleb(exponent), ROUND_HALF_UP)


@cache
def _separators(language: str) -> dict[int, str]:
    return {ord(","): get_group_symbol(language), ord("."): get_decimal_symbol(language)}
