"""Builds one workspace locally and through a single-node SLURM, and compares every byte.

python benchmarks/cluster.py [--seabream] [--faults]

Run it as root, with the extra `cluster` and Debian's slurm-wlm. It builds a tiny stock, or with
--seabream the red seabream in English at quick precision. --faults adds a killed run and faulty
stocks.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

from interruptions import TINY, kill, outputs, wait_for, write_tiny
from workspace import ROOT, SEABREAM, Workspace

from reporting.workflow.layout import FAILURE

SNAKEMAKE = (sys.executable, "-m", "snakemake")
# Nobody else uses this controller, so it may be asked often.
SLURM = (
    *("--profile", "profiles/slurm", "--seconds-between-status-checks", "1"),
    *("--slurm-init-seconds-before-status-checks", "1"),
)
SUBMITTED = "has been submitted with SLURM jobid"


@contextmanager
def local_slurm(folder: Path) -> Iterator[None]:
    script = ROOT / "scripts/local-slurm.sh"
    subprocess.run([script, "start", folder], check=True, stdout=subprocess.DEVNULL)
    try:
        os.environ["PATH"] = f"{folder / 'bin'}{os.pathsep}{os.environ['PATH']}"
        yield
    finally:
        subprocess.run([script, "stop", folder], check=True)


def run(label: str, workspace: Workspace, *arguments: str, fails: bool = False) -> str:
    began = time.monotonic()
    done = subprocess.run(
        [*SNAKEMAKE, *arguments], cwd=workspace.root, capture_output=True, text=True
    )
    said = done.stdout + done.stderr
    assert bool(done.returncode) == fails, said
    print(f"{label}: {time.monotonic() - began:.0f} s, {said.count(SUBMITTED)} SLURM jobs")
    return said


def require_same(local: Workspace, remote: Workspace) -> None:
    expected, found = outputs(local.root), outputs(remote.root)
    assert any(name.endswith(".pdf") for name in expected)
    assert found == expected, sorted(dict(found.items() ^ expected.items()))
    print(f"All {len(found)} files are the same.")


def queue(*options: str) -> str:
    return subprocess.check_output(["squeue", "--noheader", *options], text=True)


def compare(local: Workspace, remote: Workspace, *config: str) -> None:
    run("local", local, *config)
    assert SUBMITTED in run("SLURM", remote, *SLURM, *config)
    print(queue("--states=all", "--format=%.6M %.2C CPUs %.6m %.8l %k"), end="")
    require_same(local, remote)
    assert "Nothing to be done" in run("second run", remote, *SLURM, *config)
    for file in remote.folder.glob("data/*"):
        file.touch()  # results follow content and not dates
    results = str(remote.stock.results / "results.json")
    assert "Nothing to be done" in run("data touched", remote, results, *SLURM, *config)


def rerun(local: Workspace, remote: Workspace) -> None:
    """Kills a run while SLURM holds its job, and resumes it."""
    for workspace in (local, remote):
        workspace.set(harvest_rule__beta=1.0)
    run("local, new harvest rule", local)
    partition = ["scontrol", "update", "PartitionName=local"]
    subprocess.run([*partition, "State=DOWN"], check=True)
    driver = subprocess.Popen(
        [*SNAKEMAKE, *SLURM], cwd=remote.root, stderr=subprocess.DEVNULL, start_new_session=True
    )
    try:
        wait_for(queue)
    finally:
        kill(driver, remote.root, whole_group=True)
    assert "scancel" in run("killed, job still queued", remote, *SLURM, fails=True)
    subprocess.run([*partition, "State=UP"], check=True)
    wait_for(lambda: not queue())
    assert "rule fit:" not in run("resumed", remote, *SLURM)
    require_same(local, remote)


def break_stocks(remote: Workspace) -> None:
    """One fault for a job of its own, one for a grouped job, and one for a local rule."""
    data, settings = (remote.root / "stocks" / name / TINY.year for name in ("data", "settings"))
    for folder in (data, settings):
        shutil.copytree(remote.folder, folder)
    shutil.rmtree(data / "data")
    (settings / "stock.yaml").write_text("model: none")
    remote.say("fishery", "{{ no_such_value }}")
    said = run("faulty stocks", remote, *SLURM, fails=True)
    messages = said[said.index(f"\n{FAILURE}") :]
    for expected in ("stocks/data/", "stocks/settings/", "no_such_value"):
        assert expected in messages, said
    print("Each fault was explained.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--seabream", action="store_true")
    choice.add_argument("--faults", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, local_slurm(Path(scratch, "slurm")):
        roots = Path(scratch, "local"), Path(scratch, "remote")
        if options.seabream:
            local, remote = (Workspace(root, SEABREAM).with_shipped_stock() for root in roots)
            compare(local, remote, "--config", "precision=quick")
        else:
            local, remote = (write_tiny(Workspace(root, TINY)) for root in roots)
            compare(local, remote)
        if options.faults:
            rerun(local, remote)
            break_stocks(remote)


if __name__ == "__main__":
    main()
