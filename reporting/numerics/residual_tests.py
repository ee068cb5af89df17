"""Whether residuals look like independent normal noise."""

import numpy as np
from scipy import stats

from reporting.numerics.arrays import Floats

LAGS = 4


def autocorrelations(series: Floats) -> Floats:
    """At lags 1 to `LAGS`. The series has one value a period, with NaN for a gap."""
    centred = np.nan_to_num(series - np.nanmean(series))
    return np.array([centred[lag:] @ centred[:-lag] for lag in range(1, LAGS + 1)]) / (
        centred @ centred
    )


def p_values(series: Floats) -> dict[str, float]:
    """Student's t for bias, Shapiro-Wilk for normality and Ljung-Box for autocorrelation."""
    known = series[~np.isnan(series)]
    n = len(known)
    statistic = n * (n + 2) * (autocorrelations(series) ** 2 / (n - np.arange(1, LAGS + 1))).sum()
    return {
        "bias": float(stats.ttest_1samp(known, 0).pvalue),
        "normality": float(stats.shapiro(known).pvalue),
        "autocorrelation": float(stats.chi2.sf(statistic, LAGS)),
    }
