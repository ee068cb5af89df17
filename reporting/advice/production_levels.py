"""Reference points of a surplus production model, for each row of a `Stocks`."""

import numpy as np

from reporting.advice.equilibrium import biomass_at_share
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.spict import ProductionLevels
from reporting.models.spict.estimates import Stocks
from reporting.numerics.arrays import Bools, Floats


def production_levels(
    stocks: Stocks, settings: ProductionLevels, stochastic: Bools | None = None
) -> dict[str, Floats]:
    """Unless `stochastic` is given, each row's own n decides which formulas it gets."""
    curve = stocks.curve
    stochastic = curve.is_stochastic(settings.kind) if stochastic is None else stochastic
    levels = curve.msy_points(stochastic)
    levels["b_target"] = levels["b_msy"]
    levels["b_min"] = _lowest(stocks, settings.minimum_years)
    levels["b_limit"] = (
        levels["b_min"]
        if settings.limit == "minimum"
        else biomass_at_share(curve, stochastic, settings.limit)
    )
    levels["b_ban"] = biomass_at_share(curve, stochastic, settings.ban)
    return levels


def _lowest(stocks: Stocks, years: Years | None) -> Floats:
    calendar = stocks.problem.first_year + np.arange(stocks.problem.layout.years)
    kept = np.isin(calendar, list(years)) if years else slice(None)
    return stocks.biomass[:, kept].min(axis=1)
