"""Builds that are killed, or run out of room."""

import errno
import os
import random
import resource
import shutil
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from interruptions import TINY, kill, outputs, start, wait_for, working_in, write_tiny
from tiny_archive import FIRST, RESULTS
from workspace import ROOT, Workspace

from reporting.commands.archiving import archive_year
from reporting.files import explained
from reporting.workflow import jobs

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")


@linux
def test_after_kills_a_plain_rerun_gives_the_same_bytes(tiny, tmp_path):
    workspace = write_tiny(Workspace(tmp_path / "work", TINY))
    expected, target = outputs(tiny.root), f"{RESULTS}/results.json"
    chance = random.Random(1)
    for step, group in (("fit", True), ("reference_points", False)):
        run = start(workspace.root, target)
        wait_for((workspace.root / f"logs/tiny/2007/{step}.all.log").exists)
        time.sleep(chance.uniform(0, 0.5))
        kill(run, workspace.root, group)
        assert outputs(workspace.root).items() <= expected.items()
    assert list(workspace.root.glob(".snakemake/locks/*"))
    (workspace.root / RESULTS / ".risk.csv.7.partial").write_text("scen")
    done = workspace.snakemake(target, env=os.environ | {"SHIGEN_WARM": "0"})
    assert done.returncode == 0, done.stdout
    assert outputs(workspace.root) == {k: v for k, v in expected.items() if k.startswith("results")}
    assert not list(workspace.root.rglob("*.partial"))


@linux
@pytest.mark.parametrize("warm", ["0", "1"])
def test_killing_the_command_alone_stops_its_jobs(tiny, tmp_path, warm):
    """The job waits for ever on a pipe, so it cannot have ended by itself."""
    workspace = write_tiny(Workspace(tmp_path / "work", TINY))
    os.mkfifo(pipe := tmp_path / "pipe")
    (tmp_path / "hooks").mkdir()
    (tmp_path / "hooks/sitecustomize.py").write_text(
        "import sys, tempfile\n"
        "if 'reporting.workflow' in sys.orig_argv:\n"
        "    from reporting.workflow import jobs\n"
        f"    jobs.compute = lambda *_: tempfile.mkdtemp('.trace') and open({str(pipe)!r}).read()\n"
    )
    variables = {"SHIGEN_WARM": warm, "PYTHONPATH": f"{tmp_path / 'hooks'}{os.pathsep}{ROOT}"}
    temporary = Path(tempfile.mkdtemp())  # tmp_path is too long for a socket
    variables["TMPDIR"] = str(temporary)
    run = start(workspace.root, "build", module="reporting.commands", **variables)
    writers = []

    def job_is_reading():
        try:
            writers.append(os.open(pipe, os.O_WRONLY | os.O_NONBLOCK))
        except OSError:
            return False
        return True

    wait_for(job_is_reading)
    try:
        assert len(working_in(workspace.root)) >= 3 and any(temporary.rglob("*.trace"))
        if warm == "1":  # and while it lives, its locks are not cleared
            assert "LockException" in workspace.snakemake().stdout
        assert kill(run, workspace.root, whole_group=False) < 20
        if warm == "1":
            assert not any(temporary.glob("shigen-*"))
            assert not any(temporary.rglob("*.trace"))
    finally:
        shutil.rmtree(temporary)
        os.close(writers[0])


@contextmanager
def files_limited_to(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize(
    ("job", "name"),
    [(jobs.collect, f"{RESULTS}/"), (jobs.workbook, "reports/tiny/2007/tables.xlsx")],
)
def test_a_write_with_no_room_names_its_file_and_spoils_nothing(tiny, copy, job, name):
    with pytest.raises(OSError) as failed, files_limited_to(3000):
        job(TINY)
    message = explained(failed.value, "")
    assert message.startswith(name) and "Free some space" in message
    assert outputs(copy.root) == outputs(tiny.root)
    assert len(list(copy.root.rglob("*.partial"))) == 1  # which the fixture put there


def test_an_archive_with_no_room_leaves_nothing(copy, taken_as_fresh, monkeypatch):
    def no_room(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    first = (copy.root / FIRST).read_bytes()
    (copy.root / FIRST).unlink()
    with monkeypatch.context() as patch, pytest.raises(OSError, match=FIRST):
        patch.setattr(os, "fsync", no_room)
        archive_year("2007")
    assert not list(copy.root.glob("archive/2007/*"))
    archive_year("2007")
    assert (copy.root / FIRST).read_bytes() == first
