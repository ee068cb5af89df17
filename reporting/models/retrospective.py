"""Retrospective bias, for any model."""

from collections.abc import Iterable

import numpy as np
import pandas as pd


def mohns_rho(full: pd.Series, peels: Iterable[pd.Series]) -> float:
    """Mean relative difference between each peel's last estimate and the full fit's for that year."""
    return float(np.mean([peel.iloc[-1] / full[peel.index[-1]] - 1 for peel in peels]))
