"""The estimates of earlier assessments, kept in the stock's folder as they were issued."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from reporting.errors import InputError
from reporting.inputs.quantities import AMOUNT
from reporting.inputs.series import DataFile
from reporting.inputs.settings.fields import Source

# Quantities, and their columns. The file holds tonnes and individuals.
COLUMNS = {"biomass": "biomass_t", "ssb": "ssb_t", "recruits": "recruits", "f": "f"}


def read_earlier(folder: Path, sources: Mapping[int, Source]) -> dict[int, pd.DataFrame]:
    """By fiscal year, a table of years by quantities."""
    tables = {}
    for fiscal_year, source in sorted(sources.items()):
        file = DataFile.open(folder, f"earlier_assessments.{fiscal_year}", source)
        headings = [cell.text for cell in file.quantity.table.header]
        if unknown := [heading for heading in headings if heading not in COLUMNS.values()]:
            raise InputError(
                f"{file.origin}: the column '{unknown[0]}' is not known. "
                f"Choose from: {', '.join(COLUMNS.values())}."
            )
        columns = {q: file.other_column(c, AMOUNT) for q, c in COLUMNS.items() if c in headings}
        tables[fiscal_year] = pd.DataFrame(columns)
    return tables
