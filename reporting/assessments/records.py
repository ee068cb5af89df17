"""Recording the data and the estimates that every model has."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

import numpy as np
import pandas as pd
from scipy.special import ndtri

from reporting.errors import FitError
from reporting.inputs.settings.stock import Diagnostics
from reporting.models.retrospective import mohns_rho
from reporting.numerics.arrays import Floats
from reporting.results.findings import Findings
from reporting.results.schema import BASE


def quantiles_of(interval: float) -> tuple[float, float, float]:
    return (1 - interval) / 2, 0.5, (1 + interval) / 2


INTERVAL = 0.90
QUANTILES = quantiles_of(INTERVAL)
Z = float(ndtri(QUANTILES[-1]))
# Mohn's ρ beyond this is commonly taken as a pattern that needs explaining.
_NOTABLE_RHO = 0.2


def record_data(
    findings: Findings,
    catch: pd.Series,
    indices: Mapping[str, pd.DataFrame],
    fishery: Mapping[str, pd.DataFrame],
) -> None:
    findings.add_series(BASE, catch.index, catch=catch)
    for name, table in indices.items():
        for quantity, values in table.items():
            findings.add("indices", index=name, quantity=quantity, year=table.index, value=values)
    for quantity, table in fishery.items():
        for series, values in table.items():
            findings.add(
                "fishery", quantity=quantity, series=series, year=table.index, value=values
            )


def record_log_normal(
    findings: Findings,
    table: str,
    case: str,
    estimates: Mapping[str, tuple[Floats, Floats]],
    **more: Any,
) -> None:
    """Each is an estimate and the standard error of its log. A fixed one has no interval."""
    for name, (estimate, error) in estimates.items():
        spread = np.where(error > 1e-3, np.exp(Z * error), np.nan)
        findings.add(
            table,
            case=case,
            quantity=name,
            estimate=estimate,
            lower=estimate / spread,
            upper=estimate * spread,
            **more,
        )


def record_retrospective(
    findings: Findings,
    case: str,
    full: pd.DataFrame,
    peel: Callable[[int], pd.DataFrame],
    settings: Diagnostics,
    warn: bool | Collection[str] = True,
) -> None:
    """Tables are years by quantities. `peel` refits without that many of the last years."""
    peels, failed = [], []
    for years in range(1, settings.retrospective_years + 1):
        try:
            peels.append(peel(years))
        except FitError:
            failed.append(int(full.index[-1]) - years)
    if failed:
        findings.warn("peel_failed", case=case, years=sorted(failed))
    for quantity in full.columns if peels else ():
        for table in (full, *peels):
            findings.add(
                "retrospective",
                case=case,
                last_year=table.index[-1],
                quantity=quantity,
                year=table.index,
                estimate=table[quantity],
            )
        rho = mohns_rho(full[quantity], (table[quantity] for table in peels))
        findings.add("mohn", case=case, quantity=quantity, rho=rho, peels=len(peels))
        if (warn is True or quantity in (warn or ())) and abs(rho) > _NOTABLE_RHO:
            findings.warn("retrospective_bias", case=case, quantity=quantity, rho=rho)
