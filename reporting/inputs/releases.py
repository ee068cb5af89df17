"""Hatchery releases."""

from pathlib import Path

import pandas as pd

from reporting.errors import InputError, needs, note
from reporting.inputs.quantities import AMOUNT, Allowed
from reporting.inputs.series import DataFile
from reporting.inputs.settings.age_structured import Releases
from reporting.numerics.arrays import Ints

_CONTRIBUTION = Allowed(
    "contribution", lambda x: 0 <= x < 100, "from 0 to under 100", blank=True, whole=100
)


def read_releases(folder: Path, settings: Releases, year_classes: Ints) -> pd.DataFrame:
    """By year of release: `released`, and `contribution` to the recruits of that year class."""
    file = DataFile.open(folder, "data.releases", settings)
    released = file.by_year(AMOUNT)
    observed = file.raw_column(settings.contribution_pct, _CONTRIBUTION)
    needs(released, observed, year_classes)
    table = pd.DataFrame({"released": released, "observed": observed / 100})
    table = table.reindex(table.index.union(year_classes))
    table["contribution"] = table["observed"]
    for year in year_classes[table.loc[year_classes, "observed"].isna()]:
        if year < released.index[0] or released.get(year) == 0:
            table.loc[year, "contribution"] = 0.0
        elif settings.assumed_contribution_pct is not None and year in released.index:
            table.loc[year, "contribution"] = settings.assumed_contribution_pct / 100
        else:
            fault = (
                f"{file.origin}: has no contribution for the fish released in {year}. Add it, "
                "or keep a row for that year and set data.releases.assumed_contribution_pct."
            )
            note(InputError(fault), table=str(file.origin))
    return table
