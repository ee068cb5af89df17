"""Series that describe the fishery in the report, but are not fitted."""

from pathlib import Path

import pandas as pd

from reporting.errors import InputError
from reporting.inputs.quantities import AMOUNT
from reporting.inputs.series import DataFile
from reporting.inputs.settings.stock import Data

_PARTS_TOLERANCE = 0.02


def read_fishery(folder: Path, settings: Data) -> dict[str, pd.DataFrame]:
    """Under `catch` and `effort`, a table of years by series."""
    tables = {}
    if settings.catch and settings.catch.parts:
        file = DataFile.open(folder, "data.catch", settings.catch)
        parts = pd.DataFrame(
            {name: file.converted_column(name, AMOUNT, gaps=True) for name in settings.catch.parts}
        )
        tables["catch"] = parts
        total, summed = file.by_year(AMOUNT), tables["catch"].sum(axis="columns")
        whole = ((parts.fillna(0) / file.factor).round(9) % 1 == 0).all(axis=None)
        rounding = len(parts.columns) * file.factor / 2 * whole
        if len(years := total.index[(summed - total).abs() > _PARTS_TOLERANCE * total + rounding]):
            raise InputError(
                f"{file.origin}, year {years[0]}: the parts add up to "
                f"{summed[years[0]]:,.0f} t, but the total is {total[years[0]]:,.0f} t."
                " Correct one."
            )
    if settings.effort:
        file = DataFile.open(folder, "data.effort", settings.effort)
        tables["effort"] = pd.DataFrame(
            {name: file.other_column(name, AMOUNT) for name in settings.effort.series}
        )
    return tables
