"""A run that is killed: its jobs stop with it, and the next run clears what it left. Linux only."""

import os
import platform
import shutil
import signal
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from select import poll

_LEADER = "SHIGEN_LEADER"
_RUNNING = Path(".snakemake/shigen.running")
_LOCKS = Path(".snakemake/locks")
_ON_CLUSTER = " cluster"
_OUTPUTS = ("results", "figures", "reports")


def lead() -> None:
    """Lets the processes that this one starts `follow` it."""
    if sys.platform == "linux":
        os.environ[_LEADER] = f"{os.getpid()} {_place()}"


def follow() -> None:
    """Ends this process with its leader. A job on a cluster is elsewhere, and has none."""
    leader, _, place = os.environ.get(_LEADER, "").partition(" ")
    if sys.platform != "linux" or place != _place():
        return
    try:
        ending = poll()
        ending.register(os.pidfd_open(int(leader)))
    except ProcessLookupError:
        sys.exit(1)
    except (OSError, AttributeError):  # an old kernel
        return

    def stop_with_leader() -> None:
        ending.poll()
        _kill_tree(os.getpid())

    threading.Thread(target=stop_with_leader, daemon=True).start()


def _place() -> str:
    return f"{platform.node()} {os.getpgid(0)}"


def _kill_tree(process: int) -> None:
    for listing in Path(f"/proc/{process}/task").glob("*/children"):
        with suppress(OSError):
            for child in listing.read_text().split():
                with suppress(ProcessLookupError):
                    if os.getsid(int(child)) != int(child):  # the warm process ends by itself
                        _kill_tree(int(child))
    with suppress(OSError):
        os.kill(process, signal.SIGKILL)


def clear_remains() -> None:
    """Removes Snakemake's locks and the scratch files, if the run that made them is dead.

    Every run holds a shared lock that the kernel drops when it dies. That proves nothing about
    another machine on a network disk, so the last run to start must have been on this one.
    """
    if sys.platform != "linux":
        return
    import fcntl

    with suppress(OSError):
        _RUNNING.parent.mkdir(exist_ok=True)
        held = os.open(_RUNNING, os.O_RDWR | os.O_CREAT, 0o666)  # open until this process ends
        with suppress(BlockingIOError):
            fcntl.flock(held, fcntl.LOCK_EX | fcntl.LOCK_NB)
            if any(_LOCKS.glob("*")) and _has_ended(os.read(held, 256).decode()):
                for scratch in [p for top in _OUTPUTS for p in Path(top).rglob(".*.partial")]:
                    shutil.rmtree(scratch) if scratch.is_dir() else scratch.unlink()
                shutil.rmtree(_LOCKS)
        fcntl.flock(held, fcntl.LOCK_SH)
        if not any(_LOCKS.glob("*")):
            os.ftruncate(held, os.pwrite(held, platform.node().encode(), 0))


def note_cluster() -> None:
    """Records that this run's jobs would outlive it."""
    with suppress(OSError):
        _RUNNING.write_text(platform.node() + _ON_CLUSTER)


def _has_ended(last_run: str) -> bool:
    """Given that no run on this machine is alive."""
    if last_run != platform.node() + _ON_CLUSTER:
        return last_run == platform.node()
    command = ["squeue", "--me", "--noheader", "--format=%i %Z"]
    try:
        queue = subprocess.check_output(command, text=True, timeout=60)
    except (OSError, subprocess.SubprocessError):
        return False
    listed = (line.partition(" ") for line in queue.splitlines())
    here = {job for job, _, folder in listed if Path(folder).resolve() == Path.cwd()}
    if jobs := " ".join(sorted(here - {os.environ.get("SLURM_JOB_ID", "")})):
        print(
            "The last run was killed, and SLURM still has jobs in this workspace. "
            f"Wait for them, or run 'scancel {jobs}'.",
            file=sys.stderr,
        )
    return not jobs
