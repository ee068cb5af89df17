"""One fleet's catch at age and effort, from which total mortality can be read."""

from pathlib import Path

import pandas as pd

from reporting.errors import InputError, attempt, recoverable
from reporting.inputs.quantities import Allowed
from reporting.inputs.series import DataFile
from reporting.inputs.settings.mortality import EffortRegression
from reporting.inputs.stock_file import place_of

_KEY = "mortality_estimates.widrig"
_POSITIVE = Allowed("value", lambda x: x > 0, "above zero")


def read_fleet(folder: Path, settings: EffortRegression) -> tuple[pd.DataFrame, pd.Series]:
    """Catch as years by ages, and effort in the same years."""
    catch = attempt(
        lambda: DataFile.open(
            folder, f"{_KEY}.catch_at_age", settings.catch_at_age
        ).by_age_and_year(_POSITIVE)
    )
    effort = attempt(lambda: _read_effort(folder, settings, catch))
    with recoverable():
        if not set(settings.ages) <= set(catch.columns[:-1]):
            raise InputError(
                f"{place_of(folder, f'{_KEY}.ages')}: must be within {catch.columns[0]}-"
                f"{catch.columns[-2]}, since each age is followed to the next."
            )
    used = catch.index[:-1].difference(settings.leave_out)
    if not set(settings.leave_out) <= set(catch.index[:-1]) or effort[used].nunique() < 3:
        raise InputError(
            f"{place_of(folder, f'{_KEY}.leave_out')}: give first years of pairs in the data, and "
            "keep at least three pairs that differ in effort."
        )
    return catch, effort


def _read_effort(folder: Path, settings: EffortRegression, catch: pd.DataFrame) -> pd.Series:
    file = DataFile.open(folder, f"{_KEY}.effort", settings.effort)
    effort = file.by_year(_POSITIVE).reindex(catch.index)
    if effort.isna().any():
        raise InputError(f"{file.origin}: year {effort.isna().idxmax()} is missing. Add it.")
    return effort
