"""Whether the years in stock.yaml agree with those of the data."""

from pathlib import Path

from reporting.errors import InputError, recoverable
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.stock import Projection
from reporting.inputs.stock_file import place_of


@recoverable()
def require_within(folder: Path, key: str, years: Years | None, span: Years) -> None:
    if years and not span.covers(years):
        raise InputError(f"{place_of(folder, key)}: is {years}, but must lie within {span}.")


@recoverable()
def require_management_ahead(folder: Path, projection: Projection, span: Years) -> None:
    start = projection.management_start
    if not span.last < start <= span.last + 10:
        raise InputError(
            f"{place_of(folder, 'projection.management_start')}: is {start}, but must be in the "
            f"ten years after {span.last}, the last year of the data."
        )
