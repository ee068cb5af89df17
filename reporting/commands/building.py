"""Running the workflow, with its progress in place of Snakemake's own account."""

import re
import subprocess
import sys
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, TextIO

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskID, TextColumn, TimeElapsedColumn

from reporting.commands.workspace import chosen_stocks, require_workspace
from reporting.files import full_disk
from reporting.workflow import killed
from reporting.workflow.layout import FAILURE, INDEX
from reporting.workflow.plan import deliverables

_LOG = Path("logs/snakemake.txt")
_DOING = {
    "fit": "fitting",
    "diagnose": "diagnostics",
    "vary": "sensitivity case",
    "reference_points": "reference points",
    "project": "projections",
    "condition": "conditioning",
    "trial": "fits to pseudo-data",
    "collect": "storing results",
    "compose": "writing",
    "respond": "responses",
    "html": "HTML",
    "pdf": "PDF",
}


class _Event(NamedTuple):
    kind: str  # started, ended or total
    number: int
    label: str = ""


def build_stocks(names: list[str], year: int | None, cores: int | None, quick: bool) -> bool:
    require_workspace()
    stocks = chosen_stocks(names, year) if names or year else []
    targets = [target for stock in stocks for target in deliverables(stock)]
    if not run_workflow(targets, cores, quick):
        return False
    places = [str(stock.under("reports")) for stock in stocks] or [str(INDEX)]
    print(f"Up to date. Open {', '.join(places)}")
    return True


def run_workflow(
    targets: list[str], cores: int | None = None, quick: bool = False, engine: str = ""
) -> bool:
    command = [sys.executable, "-m", "snakemake", *targets, "--cores", str(cores or "all")]
    command += ["--keep-going", "--rerun-incomplete", "--nocolor"]
    if config := ["precision=quick"] * quick + [f"engine={engine}"] * bool(engine):
        command += ["--config", *config]  # a second --config would replace the first
    killed.lead()
    _LOG.parent.mkdir(exist_ok=True)
    with (
        _LOG.open("w", encoding="utf-8") as log,
        subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
        ) as process,
    ):
        _show(_events(_copied(process.stdout or [], log)))
    if process.returncode:
        print(_explanation(_LOG.read_text("utf-8")), file=sys.stderr)
    return not process.returncode


def _explanation(account: str) -> str:
    if FAILURE in account:
        ours = account[account.index(FAILURE) :]
        return re.split(r"^(?:WorkflowError|Complete log)", ours, flags=re.M)[0].strip()
    if message := full_disk():
        return f"{FAILURE}{message}"
    if "LockException" in account:
        return (
            f"{FAILURE}another build is running in this workspace. "
            "If none is, run 'snakemake --unlock'."
        )
    return f"{FAILURE}Snakemake failed. Its account is in {_LOG}."


def _copied(lines: Iterable[str], log: TextIO) -> Iterator[str]:
    for line in lines:
        log.write(line)
        yield line


def _events(lines: Iterable[str]) -> Iterator[_Event]:
    rule, job, failing = "", 0, False
    for line in lines:
        if found := re.match(r"total +(\d+)$", line):
            yield _Event("total", int(found[1]))
        elif found := re.match(r"(Error in |local)?rule (\w+):", line):
            rule, failing = found[2], found[1] == "Error in "
        elif found := re.match(r" +jobid: (\d+)", line):
            job = int(found[1])
            if failing:
                yield _Event("ended", job, "failed")
        elif line.startswith("    wildcards: ") and not failing:
            of = dict(re.findall(r"(\w+)=([^,\s]+)", line))
            details = [
                of[key] for key in ("part", "document", "lang") if of.get(key, "all") != "all"
            ]
            doing = _DOING.get(rule, rule) + (f" ({', '.join(details)})" if details else "")
            yield _Event("started", job, f"{of.get('stock')} {of.get('year')}: {doing}")
        elif found := re.match(r"Finished job(?:id:)? (\d+)", line):
            yield _Event("ended", int(found[1]))


def _show(events: Iterable[_Event]) -> None:
    """A terminal shows each running job with its time so far; a file gets a line for each."""
    console = Console()
    columns = (TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn())
    with Progress(*columns, console=console, transient=True) as progress:
        whole, done, total = progress.add_task("All steps", total=None), 0, 0
        running: dict[int, tuple[TaskID, str, float]] = {}
        for kind, number, label in events:
            if kind == "total":
                total = number
            elif kind == "started":
                running[number] = progress.add_task(label, total=None), label, time.monotonic()
            else:
                done += not label
                if number in running:
                    task, name, started = running.pop(number)
                    progress.remove_task(task)
                    outcome = label or f"{time.monotonic() - started:.0f} s"
                    console.print(
                        f"[{done}/{total}] {name}, {outcome}", markup=False, highlight=False
                    )
            progress.update(whole, total=total or None, completed=done)
