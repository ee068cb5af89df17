"""How the workflow's processes use the machine."""

import atexit
import gc
import os

from reporting.workflow.layout import StockYear

_FAVOURED = "SHIGEN_FIRST_STOCK"
_THREAD_LIMITS = (
    "OPENBLAS_NUM_THREADS",
    "OMP_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


def use_one_thread() -> None:
    """Before NumPy loads: one thread keeps sums in one order, and jobs off each other's cores."""
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))


def collect_garbage_seldom() -> None:
    """These processes make little cyclic garbage, and looking for it took a fifth of their time."""
    gc.set_threshold(200_000, 50, 100)
    atexit.register(gc.freeze)  # spares the interpreter a last sweep of every object


def favour(stock: StockYear) -> None:
    os.environ[_FAVOURED] = str(stock.folder)


def pace(job: str, stock: StockYear) -> None:
    if job in ("figures", "pdf"):
        gc.disable()  # they keep almost all that they make
    if job == "compute" and os.environ.get(_FAVOURED) != str(stock.folder) and hasattr(os, "nice"):
        os.nice(15)  # so that one stock's report does not wait for another's long computation
