"""SAM on North Sea herring, which SHIGEN_REFERENCE_DATA must point to."""

import os
import sys
import tempfile
import time
from pathlib import Path

from reporting import load_stock
from reporting.models.sam.fit import fit_sam


def report() -> None:
    if not (reference := os.environ.get("SHIGEN_REFERENCE_DATA")):
        print("herring: skipped, because SHIGEN_REFERENCE_DATA is not set")
        return
    sys.path.append(str(Path(__file__).parent.parent / "tests"))
    from real_stocks import write_herring

    with tempfile.TemporaryDirectory() as scratch:
        write_herring(Path(reference), folder := Path(scratch) / "herring")
        stock = load_stock(folder)
    started = time.perf_counter()
    fit_sam(stock.data, stock.settings.assessment)
    print(f"herring, SAM with its graph and standard errors: {time.perf_counter() - started:.1f} s")
