"""Abundance indices, for any model."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

import pandas as pd

from reporting.errors import InputError, attempt, needs, recoverable
from reporting.inputs.quantities import AMOUNT, INDEX
from reporting.inputs.series import DataFile
from reporting.inputs.settings.stock import Index


def read_indices(folder: Path, indices: Mapping[str, Index]) -> dict[str, pd.DataFrame]:
    """For each index, a table by year of `observed` and any of `nominal`, `effort` and `catch`."""
    return {name: attempt(partial(_read, folder, name, index)) for name, index in indices.items()}


def _read(folder: Path, name: str, index: Index) -> pd.DataFrame:
    file = DataFile.open(folder, f"data.indices.{name}", index)
    columns = {"observed": file.by_year(INDEX, gaps=True)}
    with recoverable():
        if columns["observed"].isna().all():
            raise InputError(f"{file.origin}: the index '{name}' has no values. Fill them in.")
    for role in ("nominal", "effort", "catch"):
        if column := getattr(index, role):
            columns[role] = file.raw_column(column, AMOUNT)
    needs(*columns.values())
    return pd.DataFrame(columns).dropna(how="all")
