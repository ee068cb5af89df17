"""What a printed number is, and where it is stored, for a reviewer who asks."""

import re

from reporting.results.schema import BASE
from reporting.wording.quantities import kind_of
from reporting.wording.values import Printed, Value
from reporting.wording.words import Words

_SUMMARY = re.compile("(mean|median|lower|upper|error|recent)_(.+)")


def explained(words: Words, number: Value | Printed) -> dict[str, str]:
    value = number if isinstance(number, Value) else number.of
    if not isinstance(value, Value):
        return {
            "full": f"{value:.12g}",
            "definition": words("review.derived"),
            "stored": words("review.not_stored"),
        }
    file, where = value.source
    quantity = where.get("quantity", value.quantity)
    dimension = kind_of(value.quantity).dimension
    full = words("review.full", number=f"{value:.12g}", dimension=dimension)
    case = where.get("case", BASE)
    return {
        "full": full,
        "definition": words(
            "review.definition",
            what=definition(words, quantity),
            year=value.year,
            case=None if case == BASE else case,
            rule=where.get("rule"),
            limit=where.get("column"),
        ),
        "stored": words("review.stored", file=file, where=where),
    }


def definition(words: Words, quantity: str) -> str:
    if f"definition.{quantity}" in words:
        return words(f"definition.{quantity}")
    if found := _SUMMARY.fullmatch(quantity):
        return words(f"summarised.{found[1]}", of=definition(words, found[2]))
    if quantity.startswith("f_spr"):
        return words("label.f_point", point=quantity)
    try:
        return words.parameter(quantity)
    except KeyError:
        return quantity
