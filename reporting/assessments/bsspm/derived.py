"""What follows from each draw: its reference points, and its series by year."""

import pandas as pd

from reporting.models.bsspm.dynamics import msy_points
from reporting.numerics.arrays import Floats
from reporting.numerics.draws import Columns, Draws

Quantities = dict[str, Floats]


def points_of(draws: Draws) -> Quantities:
    points = msy_points(draws["r"], k := draws["k"], draws["shape"])
    return points | {"k": k, "bmsy_k": points["b_msy"] / k}


def series_of(draws: Draws, points: Quantities, catch: pd.Series) -> dict[str, Columns]:
    biomass, landed = draws.columns["biomass"], catch.to_numpy()
    f = Columns(lambda back: landed[back] / biomass[back], range(-len(biomass), 0))
    return {
        "biomass": biomass,
        "f": f,
        "b_bmsy": biomass.map(lambda values: values / points["b_msy"]),
        "f_fmsy": f.map(lambda values: values / points["f_msy"]),
        "b_k": biomass.map(lambda values: values / points["k"]),
    }


def years_of(draws: Draws, catch: pd.Series) -> pd.Index:
    return catch.index[-len(draws.columns["biomass"]) :]
