"""The estimates of earlier assessments, kept in the stock's folder as they were issued."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

import pandas as pd

from reporting.errors import InputError, attempt, needs, note
from reporting.inputs.quantities import AMOUNT
from reporting.inputs.series import DataFile
from reporting.inputs.settings.fields import Source

# Quantities, and their columns. The file holds tonnes and individuals.
COLUMNS = {"biomass": "biomass_t", "ssb": "ssb_t", "recruits": "recruits", "f": "f"}


def read_earlier(folder: Path, sources: Mapping[int, Source]) -> dict[int, pd.DataFrame]:
    """By fiscal year, a table of years by quantities."""
    return {year: attempt(partial(_read, folder, year, sources[year])) for year in sorted(sources)}


def _read(folder: Path, fiscal_year: int, source: Source) -> pd.DataFrame:
    file = DataFile.open(folder, f"earlier_assessments.{fiscal_year}", source)
    headings = [cell.text for cell in file.quantity.table.header]
    for heading in headings:
        if heading not in COLUMNS.values():
            choices = f"Choose from: {', '.join(COLUMNS.values())}."
            note(InputError(f"{file.origin}: the column '{heading}' is not known. {choices}"))
    columns = {q: file.raw_column(c, AMOUNT) for q, c in COLUMNS.items() if c in headings}
    needs(*columns.values())
    return pd.DataFrame(columns)
