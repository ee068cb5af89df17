"""Series that describe the fishery in the report, but are not fitted."""

from pathlib import Path

import pandas as pd

from reporting.errors import InputError, needs, note, recoverable
from reporting.inputs.quantities import AMOUNT
from reporting.inputs.series import DataFile
from reporting.inputs.settings.stock import CatchSource, Data

_PARTS_TOLERANCE = 0.02


def read_fishery(folder: Path, settings: Data) -> dict[str, pd.DataFrame]:
    """Under `catch` and `effort`, a table of years by series."""
    tables = {}
    with recoverable():
        if settings.catch and settings.catch.parts:
            tables["catch"] = _read_parts(folder, settings.catch)
    if settings.effort:
        file = DataFile.open(folder, "data.effort", settings.effort)
        series = {name: file.raw_column(name, AMOUNT) for name in settings.effort.series}
        needs(*series.values())
        tables["effort"] = pd.DataFrame(series)
    return tables


def _read_parts(folder: Path, source: CatchSource) -> pd.DataFrame:
    file = DataFile.open(folder, "data.catch", source)
    columns = {name: file.converted_column(name, AMOUNT, gaps=True) for name in source.parts}
    total = file.by_year(AMOUNT)
    needs(total, *columns.values())
    parts = pd.DataFrame(columns)
    summed = parts.sum(axis="columns")
    whole = ((parts.fillna(0) / file.factor).round(9) % 1 == 0).all(axis=None)
    rounding = len(parts.columns) * file.factor / 2 * whole
    for year in total.index[(summed - total).abs() > _PARTS_TOLERANCE * total + rounding]:
        fault = (
            f"{file.origin}, year {year}: the parts add up to {summed[year]:,.0f} t, but the total "
            f"is {total[year]:,.0f} t. Correct one."
        )
        note(InputError(fault), table=str(file.origin))
    return parts
