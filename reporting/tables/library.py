"""The tables that templates can ask for, by name."""

from collections.abc import Callable

from reporting.tables import (
    alternatives,
    earlier,
    history,
    parameters,
    production,
    projection,
    status,
    tuning,
)
from reporting.tables.table import Table

# Each takes `Words` and perhaps a subject, and returns None if the results lack its data.
TABLES: dict[str, Callable[..., Table | None]] = {
    "summary_status": status.summary_status,
    "summary_recent": status.summary_recent,
    "last_year": status.last_year,
    "catch": history.catch,
    "effort": history.effort,
    "estimates": history.estimates,
    "index": history.index,
    "parameters": production.parameters,
    "levels": production.levels,
    "checks": production.checks,
    "history": history.history,
    "releases": history.releases,
    "at_age": history.at_age,
    "biology": parameters.biology,
    "msy_settings": parameters.msy_settings,
    "projection_settings": parameters.projection_settings,
    "per_recruit": parameters.per_recruit,
    "stock_recruit": parameters.stock_recruit,
    "stock_recruit_fits": parameters.stock_recruit_fits,
    "reference_points": parameters.reference_points,
    "index_fit": tuning.index_fit,
    "indices": history.indices,
    "ridge_fits": tuning.ridge_fits,
    "sensitivity": tuning.sensitivity,
    "mortality": tuning.mortality,
    "total_mortality": tuning.total_mortality,
    "recovery": alternatives.recovery,
    "alternatives": alternatives.by_year,
    "alternatives_by_beta": alternatives.by_beta,
    "beta": projection.by_year,
    "first_year": projection.first_year,
    "target_year": projection.target_year,
    "earlier": earlier.earlier,
    "outlook": projection.outlook,
    "overview": projection.overview,
    "criteria": projection.criteria,
    "risk": projection.risk,
}
