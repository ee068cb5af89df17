"""Measures what docs/performance.md reports. Run it with `make benchmark` on an idle machine."""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # as in the workflow's jobs

import resource
import shutil
import subprocess
import sys
import tempfile
import threading
import time
import timeit
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import age_structured
import chub_mackerel
import production
import psutil

ROOT = Path(__file__).parent.parent


def median_seconds(work: Callable[[], object], repeats: int = 21) -> float:
    work()
    return sorted(timeit.repeat(work, number=1, repeat=repeats))[repeats // 2]


def build(stock: str, workspace: Path, *targets: str) -> None:
    shutil.copytree(ROOT / "stocks" / stock, workspace / "stocks" / stock)
    shutil.copytree(ROOT / "profiles", workspace / "profiles")
    shutil.copy(ROOT / "Snakefile", workspace)
    for label in targets or ("from nothing", "with nothing to do"):
        seconds, peak = run_snakemake(workspace, *targets)
        print(f"{stock}, {label}: {seconds:.1f} s, {peak / 1e6:.0f} MB for all processes together")


def run_snakemake(workspace: Path, *targets: str) -> tuple[float, int]:
    command = [sys.executable, "-m", "snakemake", *targets, "--cores", "8"]
    peak, finished = 0, threading.Event()

    def watch() -> None:
        nonlocal peak
        while not finished.wait(0.5):
            with suppress(psutil.NoSuchProcess):
                children = psutil.Process().children(recursive=True)
                peak = max(peak, sum(child.memory_full_info().pss for child in children))

    threading.Thread(target=watch).start()
    started = time.perf_counter()
    try:
        subprocess.run(command, cwd=workspace, check=True, capture_output=True)
    finally:
        finished.set()
    return time.perf_counter() - started, peak


def main() -> None:
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}")
    for stock in sorted(path.name for path in (ROOT / "stocks").iterdir()):
        with tempfile.TemporaryDirectory() as workspace:
            build(stock, Path(workspace))
    with tempfile.TemporaryDirectory() as workspace:
        build("red-seabream", Path(workspace), "reports/red-seabream/2022/report.en.pdf")
    largest = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    print(f"largest single job: {largest / 1e3:.0f} MB")
    for label, work in (age_structured.cases(ROOT) | production.cases(ROOT)).items():
        print(f"{label}: {1000 * median_seconds(work):.2f} ms")
    chub_mackerel.report(median_seconds)
    print(f"flounder, one closed-loop refit: {1000 * production.seconds_per_refit(ROOT):.2f} ms")


if __name__ == "__main__":
    main()
