"""Ridge cohort analysis on real data, which SHIGEN_REFERENCE_DATA must point to."""

import os
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from reporting import fit_vpa, load_stock
from reporting.inputs.settings.vpa import VpaSettings
from reporting.models.vpa.graph import graph_of
from reporting.models.vpa.ridge import search_ridge


def report(median_seconds: Callable[[Callable[[], object]], float]) -> None:
    if not (reference := os.environ.get("SHIGEN_REFERENCE_DATA")):
        print("chub mackerel: skipped, because SHIGEN_REFERENCE_DATA is not set")
        return
    sys.path.append(str(Path(__file__).parent.parent / "tests"))
    from real_stocks import chub_ridge, write_chub_mackerel

    with tempfile.TemporaryDirectory() as folder:
        write_chub_mackerel(Path(reference), Path(folder))
        stock = load_stock(folder)

    def fit() -> object:
        return fit_vpa(stock.data, stock.settings.assessment)

    print(f"chub mackerel, ridge fit from three starts: {1000 * median_seconds(fit):.2f} ms")
    cold = median_seconds(lambda: (graph_of.cache_clear(), fit()))
    print(f"the same, with building its graph: {1000 * cold:.0f} ms")
    settings = VpaSettings(
        **chub_ridge(**{"lambda": "auto", "eta": "auto", "eta_ages": 0, "alpha": 20})
    )
    started = time.perf_counter()
    search = search_ridge(stock.data, settings)
    pairs = len(search.coarse) + len(search.fine)
    print(f"two-stage grid, {pairs} pairs with five peels: {time.perf_counter() - started:.1f} s")
