"""Timing whole builds, and watching their memory."""

import shutil
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

ROOT = Path(__file__).parent.parent


@dataclass
class Build:
    seconds: float = 0.0
    first_pdf: float = 0.0
    together: int = 0  # proportional set size, since forked jobs share their libraries
    largest_job: int = 0
    stolen: float = 0.0  # the share of processor time that a virtual machine's host took

    def __str__(self) -> str:
        first = f", first PDF report at {self.first_pdf:.0f} s" if self.first_pdf else ""
        memory = (
            f"{self.together / 1e6:.0f} MB together, {self.largest_job / 1e6:.0f} MB in one job"
        )
        busy = f"; the host took {self.stolen:.0%}" if self.stolen >= 0.02 else ""
        return f"{self.seconds:.1f} s{first}; {memory}{busy}"


def make_workspace(folder: Path, *stocks: str) -> Path:
    for stock in stocks:
        shutil.copytree(ROOT / "stocks" / stock, folder / "stocks" / stock)
    shutil.copytree(ROOT / "profiles", folder / "profiles")
    shutil.copy(ROOT / "Snakefile", folder)
    return folder


def build(workspace: Path, *arguments: str) -> Build:
    command = [sys.executable, "-m", "snakemake", *arguments, "--cores", "8"]
    found, started = Build(), time.perf_counter()
    psutil.cpu_times_percent()
    had_pdf = any(workspace.glob("reports/*/*/report.*.pdf"))
    with (workspace / "benchmark.log").open("w") as log:
        process = subprocess.Popen(command, cwd=workspace, stdout=log, stderr=log)
        while process.poll() is None:
            with suppress(subprocess.TimeoutExpired):
                process.wait(1)
            found.seconds = time.perf_counter() - started
            with suppress(psutil.Error):
                family = psutil.Process().children(recursive=True)
                found.largest_job = max([found.largest_job, *(p.memory_info().rss for p in family)])
                if int(found.seconds) % 3 == 0:  # reading it is slow enough to delay the build
                    found.together = max(
                        found.together, sum(p.memory_full_info().pss for p in family)
                    )
            if not (had_pdf or found.first_pdf) and any(workspace.glob("reports/*/*/report.*.pdf")):
                found.first_pdf = found.seconds
    found.stolen = getattr(psutil.cpu_times_percent(), "steal", 0) / 100
    if process.returncode:
        sys.exit((workspace / "benchmark.log").read_text()[-3000:])
    return found


def idle_seconds(workspace: Path, *arguments: str) -> float:
    """The median of five runs with nothing to do."""
    return sorted(build(workspace, *arguments).seconds for _ in range(5))[2]


def preview_seconds(workspace: Path, stock: str, saves: int = 5) -> float:
    """The median time from saving prose to the new draft."""
    command = [sys.executable, "-m", "reporting.commands", "preview", stock, "--port", "0"]
    prose, times = next(workspace.glob(f"stocks/{stock}/*/text/en")) / "comments.md", []
    with subprocess.Popen(command, cwd=workspace, stdout=subprocess.PIPE, text=True) as process:
        rebuilt = (line for line in process.stdout or () if line.startswith("Rebuilt"))
        next(rebuilt)
        for save in range(saves):
            started = time.perf_counter()
            prose.write_text(f"Save {save}: {{{{ value.ssb }}}}.")
            next(rebuilt)
            times.append(time.perf_counter() - started)
        process.terminate()
    return sorted(times)[saves // 2]
