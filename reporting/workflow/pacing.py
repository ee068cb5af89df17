"""How the workflow's processes use the machine."""

import atexit
import gc
import os
from pathlib import Path
from typing import Any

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


def limit_to_processors(workflow: Any, *resources: str) -> None:
    """Eight jobs that take turns on two processors need a fifth more time than two and two."""
    from snakemake.utils import available_cpu_count

    if workflow.resource_settings.nodes is None:  # a cluster is always given --jobs
        for name in resources:
            if name not in workflow.global_resources:
                workflow.register_resource(name, available_cpu_count())


def quieten_scheduler(workflow: Any) -> None:
    """Lifts Snakemake's default limit of 100 jobs a second, which no build comes near.

    Under any limit, each job that ends starts a timer that renews itself every second, and each
    tick weighs all waiting jobs. A long build would spend a whole core on that.
    """
    limit = workflow.scheduling_settings.max_jobs_per_timespan
    if limit and (limit.max_jobs, limit.timespan) == (100, 1):
        workflow.scheduler.job_rate_limiter = None


def favour(stock: Path) -> None:
    os.environ[_FAVOURED] = str(stock)


def pace(job: str, stock: Path) -> None:
    if job in ("figures", "pdf"):
        gc.disable()  # they keep almost all that they make
    if os.environ.get(_FAVOURED) != str(stock) and hasattr(os, "nice"):
        os.nice(10)  # so that the first report does not wait for the others
