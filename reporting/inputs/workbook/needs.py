"""What a cohort analysis still needs after an import."""

from collections.abc import Iterator

import pandas as pd

from reporting.inputs.workbook.candidates import Candidate

NAMES = {
    "catch_at_age": "catch at age",
    "weight": "weight at age",
    "catch_weight": "weight at age in the catch",
    "maturity": "maturity at age",
    "natural_mortality": "natural mortality",
    "catch": "total catch",
}
_REQUIRED = ("catch_at_age", "weight", "maturity", "natural_mortality")


def still_needed(chosen: dict[str, Candidate], has_indices: bool) -> Iterator[str]:
    for key in _REQUIRED:
        if key not in chosen:
            yield f"Add the {NAMES[key]} as a table in data/, and name it under data.{key}."
    for key, candidate in chosen.items():
        if candidate.lacks_unit:
            yield f"Give data.{key}.unit: the workbook states no unit for the {NAMES[key]}."
        if candidate.values.isna().any(axis=None):
            yield (
                f"Fill in the blanks of the {NAMES[key]}, or set data.plus_group if the oldest age "
                "changes."
            )
    if "catch_at_age" in chosen:
        yield from _against_catch_at_age(chosen)
    if has_indices:
        yield "Choose the indices to tune to, and what each follows, under assessment.tuning."
    else:
        yield "Add an abundance index under data.indices, unless the analysis is untuned."


def ages_of(values: pd.DataFrame) -> tuple[int, int]:
    return int(values.index[0].rstrip("+")), int(values.index[-1].rstrip("+"))


def _against_catch_at_age(chosen: dict[str, Candidate]) -> Iterator[str]:
    catch = chosen["catch_at_age"].values
    if zeros := int((catch == 0).sum(axis=None)):
        yield (
            f"The catch at age is 0 in {zeros} of its cells. If the workbook rounds it, use the "
            "unrounded numbers, since a cohort analysis is sensitive to small catches."
        )
    for key, candidate in chosen.items():
        values = candidate.values
        if key != "catch" and ages_of(values) != ages_of(catch):
            yield (
                f"Give the {NAMES[key]} the ages of the catch at age, {catch.index[0]} to "
                f"{catch.index[-1]}. It has {values.index[0]} to {values.index[-1]}."
            )
        years = list(values.index if key == "catch" else values.columns)
        first = min(catch.columns[0], years[0]) if key == "catch" else catch.columns[0]
        missing = [year for year in range(first, catch.columns[-1] + 1) if year not in years]
        if years != [key] and missing:
            yield f"Add the {NAMES[key]} of {', '.join(map(str, missing))}."
        if key == "catch" and years[-1] > catch.columns[-1]:
            yield f"End the total catch in {catch.columns[-1]}, as the catch at age does."
