"""Fitting a cohort analysis."""

from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import VpaSettings
from reporting.models.vpa.analysis import Analysis, VpaFit
from reporting.models.vpa.ridge import search_ridge


def fit_vpa(data: CatchAtAge, settings: VpaSettings) -> VpaFit:
    """Estimate numbers and F at age. Raises `FitError` rather than return a doubtful fit."""
    if settings.ridge and settings.ridge.is_searched:
        settings = search_ridge(data, settings).settings
    return Analysis(data, settings).solve()
