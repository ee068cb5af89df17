"""The Pella-Tomlinson curve. These work on arrays and on CasADi symbols alike."""

from typing import Any

from reporting.numerics.elementary import exp, expm1, log1p


def _shape_less_one(log_n: Any) -> Any:
    """n - 1, nudged off zero, where the curve is the limit of 0/0."""
    excess = expm1(log_n)
    return excess + 2e-7 * (excess * excess < 1e-14)


def log_bmsy_share(log_n: Any) -> Any:
    """log(Bmsy/K) without process error."""
    excess = _shape_less_one(log_n)
    return -log1p(excess) / excess


def log_growth_rate(log_m: Any, log_k: Any, log_n: Any) -> Any:
    """log r, from r = m·n^(n/(n-1))/K."""
    return log_m - log_k + log_n - log_bmsy_share(log_n)


def production_rate(log_b: Any, log_r: Any, log_k: Any, log_n: Any) -> Any:
    """Surplus production per tonne and year: r/(n-1)·(1 - (B/K)^(n-1))."""
    excess = _shape_less_one(log_n)
    return expm1(excess * (log_b - log_k)) * (-exp(log_r) / excess)
