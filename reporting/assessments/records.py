"""Recording findings that every model has."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from reporting.models.retrospective import mohns_rho
from reporting.numerics.arrays import Floats, Ints
from reporting.results.findings import Findings

INTERVAL = 0.90
_QUANTILES = ((1 - INTERVAL) / 2, 0.5, (1 + INTERVAL) / 2)
_EXAMPLE_RUNS = 3
# Mohn's ρ beyond this is commonly taken as a pattern that needs explaining.
_NOTABLE_RHO = 0.2


def record_indices(findings: Findings, indices: Mapping[str, pd.DataFrame]) -> None:
    for name, table in indices.items():
        for quantity, values in table.items():
            findings.add("indices", index=name, quantity=quantity, year=table.index, value=values)


def record_retrospective(
    findings: Findings, case: str, full: pd.DataFrame, peels: list[pd.DataFrame]
) -> None:
    """Each table is years by quantities."""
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
        rho = mohns_rho(full[quantity], (peel[quantity] for peel in peels))
        findings.add("mohn", case=case, quantity=quantity, rho=rho, peels=len(peels))
        if abs(rho) > _NOTABLE_RHO:
            findings.warn("retrospective_bias", case=case, quantity=quantity, rho=rho)


def record_futures(
    findings: Findings, scenario: str, rule: str, years: Ints, futures: Mapping[str, Floats]
) -> None:
    """Summarise arrays of years by runs."""
    for name, values in futures.items():
        lower, median, upper = np.quantile(np.sort(values), _QUANTILES, axis=1)
        summaries = {
            "mean": values.mean(axis=1),
            "median": median,
            "lower": lower,
            "upper": upper,
            "error": values.std(axis=1, ddof=1) / np.sqrt(values.shape[1]),
        }
        for summary, value in summaries.items():
            record_projected(findings, scenario, rule, years, f"{summary}_{name}", value)


def record_projected(
    findings: Findings, scenario: str, rule: str, years: Ints, quantity: str, value: Floats
) -> None:
    findings.add(
        "projection", scenario=scenario, rule=rule, year=years, quantity=quantity, value=value
    )


def record_examples(
    findings: Findings, scenario: str, rule: str, years: Ints, futures: Mapping[str, Floats]
) -> None:
    for name, values in futures.items():
        findings.add(
            "projection_paths",
            scenario=scenario,
            rule=rule,
            run=np.arange(1, _EXAMPLE_RUNS + 1),
            year=years[:, None],
            quantity=name,
            value=values[:, :_EXAMPLE_RUNS],
        )
