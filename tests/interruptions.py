"""A tiny stock, and ways to stop its build. benchmarks/interrupted.py uses them too."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

from simulate import simulated_stock, write_stock

from reporting.archive.contents import OUTPUTS, walk
from reporting.commands.workspace import make_workspace
from reporting.files import checksum
from reporting.workflow.layout import StockYear

TINY = StockYear("tiny", "2007")


def write_tiny(workspace):
    make_workspace(workspace.root, examples=False)
    write_stock(simulated_stock(ages=4, years=12, noise=0.1).data, workspace.folder)
    workspace.set(
        report__languages=["en"],
        report__engine="pandoc",
        diagnostics__retrospective_years=1,
        projection__last_year=2018,
        projection__betas=[0.8, 1.0],
    )
    workspace.say("fishery", "Trawlers take most of the catch.")
    return workspace


def outputs(root):
    files = (file for top in OUTPUTS for file in walk(root / top))
    return {file.relative_to(root).as_posix(): checksum(file) for file in files}


def start(root, *arguments, module="snakemake", **environment):
    return subprocess.Popen(
        [sys.executable, "-m", module, *map(str, arguments), "--cores", "8"],
        cwd=root,
        env=os.environ | environment,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )


def working_in(root):
    """The processes whose folder is inside `root`."""
    found = []
    for link in Path("/proc").glob("[0-9]*/cwd"):
        with suppress(OSError):
            if link.readlink().is_relative_to(root):
                found.append(int(link.parent.name))
    return found


def kill(run, root, whole_group):
    """Returns the seconds until nothing is at work in `root`."""
    with suppress(ProcessLookupError):
        (os.killpg if whole_group else os.kill)(run.pid, signal.SIGKILL)
    run.wait()
    killed = time.monotonic()
    wait_for(lambda: not working_in(root))
    return time.monotonic() - killed


def wait_for(condition, seconds=120):
    end = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < end, "timed out"
        time.sleep(0.05)
