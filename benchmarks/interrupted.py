"""Kills builds at random moments, or fills their disk, and compares with an unbroken build.

python benchmarks/interrupted.py [--kills N] [--seed N] [--small-disk DIR]

DIR is an empty folder on a file system of its own with about 8 MB, such as a tmpfs.
"""

import argparse
import random
import shutil
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

from interruptions import TINY, kill, outputs, start, write_tiny
from workspace import Workspace


def require_whole(workspace: Workspace, expected: dict[str, str]) -> int:
    found = outputs(workspace.root)
    assert found.items() <= expected.items(), dict(found.items() - expected.items())
    for folder in workspace.root.glob("figures/*/*/[a-z]*"):
        assert len(list(folder.glob("*.svg"))) == sum(name.endswith(".svg") for name in expected)
    return len(found)


def finish(workspace: Workspace, expected: dict[str, str]) -> None:
    workspace.build()
    assert outputs(workspace.root) == expected
    assert not list(workspace.root.rglob("*.partial"))
    print(f"A rerun gave the same {len(expected)} files.", flush=True)


def kill_often(workspace: Workspace, expected: dict[str, str], kills: int, span: float) -> None:
    for _ in range(kills):
        delay, group, warm = random.uniform(0.5, span), random.random() < 0.5, random.choice("01")
        run = start(workspace.root, SHIGEN_WARM=warm)
        time.sleep(delay)
        assert run.poll() in (None, 0), "the run after a kill failed"
        took = kill(run, workspace.root, group)
        whole = require_whole(workspace, expected)
        print(f"{delay:4.1f} s, {group=}, {warm=}: stopped in {took:.2f} s, {whole} whole files")
    finish(workspace, expected)


def fill_disk(workspace: Workspace, expected: dict[str, str]) -> None:
    filler = workspace.root.parent / "filler"
    for room in (0, 30_000, 300_000, 700_000, 900_000):
        filler.unlink(missing_ok=True)
        filler.write_bytes(bytes(shutil.disk_usage(workspace.root).free - room))
        done = workspace.snakemake()
        if done.returncode:
            assert "Free some space" in done.stdout, done.stdout
        whole = require_whole(workspace, expected)
        print(f"{room} bytes free, {whole} whole files: {done.stdout.splitlines()[-1]}", flush=True)
    filler.unlink()
    finish(workspace, expected)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=12)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--small-disk", type=Path)
    options = parser.parse_args()
    random.seed(options.seed)
    with tempfile.TemporaryDirectory() as scratch:
        unbroken, began = write_tiny(Workspace(Path(scratch, "unbroken"), TINY)), time.monotonic()
        unbroken.build()
        span, expected = (time.monotonic() - began) / 3, outputs(unbroken.root)
        if options.small_disk:
            fill_disk(write_tiny(Workspace(options.small_disk / "full", TINY)), expected)
        killed = write_tiny(Workspace(Path(scratch, "killed"), TINY))
        kill_often(killed, expected, options.kills, span)


if __name__ == "__main__":
    main()
