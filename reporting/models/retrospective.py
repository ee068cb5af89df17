"""Retrospective bias, for any model."""

from collections.abc import Iterable

import numpy as np
import pandas as pd


def mohns_rho(full: pd.Series, peels: Iterable[pd.Series]) -> float:
    """Mean relative difference of each peel's last estimate from the full fit's in that year."""
    return float(np.mean([peel.iloc[-1] / full[peel.index[-1]] - 1 for peel in peels]))
