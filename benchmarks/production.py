"""The state-space production model, on pointhead flounder."""

import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

from reporting import fit_spict, load_stock
from reporting.advice.closed_loop import Futures
from reporting.models.spict.likelihood import likelihood_of

STOCK = "stocks/pointhead-flounder/2023"


def cases(root: Path) -> dict[str, Callable[[], object]]:
    stock = load_stock(root / STOCK)

    def fit() -> object:
        return fit_spict(stock.data, stock.settings.assessment).uncertainty.standard_errors

    def fit_with_new_graph() -> object:
        likelihood_of.cache_clear()
        return fit()

    return {
        "flounder, first fit from four starts, with standard errors": fit,
        "the same, with building the likelihood graph": fit_with_new_graph,
    }


def seconds_per_refit(root: Path) -> float:
    """Everything that the loop does, over the number of refits, once the graphs are built."""
    stock = load_stock(root / STOCK)
    settings, rng = stock.settings, np.random.default_rng(1)
    fits = [fit_spict(stock.data, settings.assessment, case) for case in settings.assessment.cases]
    truths = [fit.draw(rng, 50) for fit in fits]
    futures = Futures(fits, truths, settings.reference_points, settings.projection, rng)
    futures.under_rule(0.8)
    started = time.perf_counter()
    refits = sum(futures.under_rule(beta).refits for beta in settings.projection.default_betas())
    return (time.perf_counter() - started) / refits
