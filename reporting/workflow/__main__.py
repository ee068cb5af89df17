"""Runs one job: `python -m reporting.workflow JOB [STOCK YEAR PRECISION [ARGUMENT ...]]`."""

import gc
import os
import sys

from reporting.errors import FitError, ShigenError
from reporting.files import explained
from reporting.workflow import jobs, killed, warm
from reporting.workflow.layout import FAILURE, StockYear

_THREAD_LIMITS = (
    "OPENBLAS_NUM_THREADS",
    "OMP_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


def main(*arguments: str) -> None:
    # Before NumPy loads: one thread keeps sums in one order, and jobs off each other's cores.
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    # Jobs are short and make little cyclic garbage; collecting it took a fifth of their time.
    gc.set_threshold(200_000, 50, 100)
    if arguments[0] == "--serve":
        warm.serve(int(arguments[1]), run)
        return
    killed.follow()
    if (status := warm.hand_over(list(arguments))) is None:
        run(*arguments)
    else:
        sys.exit(status)


def run(job: str, *arguments: str) -> None:
    if job == "compute" and hasattr(os, "nice"):
        os.nice(10)  # so that one stock's report does not wait for another's long computation
    stock = [StockYear(*arguments[:3])] if arguments else []
    try:
        getattr(jobs, job)(*stock, *arguments[3:])
    except FitError as error:
        sys.exit(f"{FAILURE}{stock[0].folder}: {error} No advice was written.")
    except ShigenError as error:
        sys.exit(f"{FAILURE}{error}")
    except OSError as error:
        sys.exit(f"{FAILURE}{explained(error, job)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
    gc.freeze()  # spares the interpreter a last sweep of every object on its way out
