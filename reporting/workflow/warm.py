"""A process that loads the libraries once in a run, and forks a copy of itself for each job.

Loading them takes longer than most jobs do. On a cluster there is no such process, and each
job runs by itself and gives the same bytes.
"""

import gc
import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from select import select
from typing import NoReturn

_ADDRESS = "SHIGEN_WARM_SOCKET"
_RESULTS = ("reporting.workflow.jobs", "reporting.assessments.registry", "reporting.results.store")
_LIBRARIES = {
    "compute": (*_RESULTS, "reporting.assessments.stock", "reporting.workflow.fingerprints"),
    "collect": _RESULTS,
    "figures": (*_RESULTS, "reporting.plots.draw"),
    "compose": (*_RESULTS, "reporting.documents.compose"),
    "html": ("reporting.documents.engines",),
    "workbook": (*_RESULTS, "reporting.documents.workbook"),
    "index": (*_RESULTS, "reporting.documents.index"),
    "pdf": ("reporting.documents.pdf", "reporting.documents.painting", "ziamath"),
}
_LONGEST_REQUEST = 1 << 20
_running: list[subprocess.Popen[bytes]] = []


def start() -> None:
    """Only on Linux, as the text libraries of macOS do not survive a fork."""
    if sys.platform != "linux" or os.environ.get("SHIGEN_WARM") == "0":
        return
    with suppress(OSError), socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as listener:
        address = str(Path(tempfile.mkdtemp(prefix="shigen-"), "jobs"))  # for this user alone
        listener.bind(address)
        listener.listen(256)
        command = [sys.executable, "-m", "reporting.workflow", "--serve", str(listener.fileno())]
        # It ends when its input closes, which happens however this process ends. In a session of
        # its own, it outlives a kill of the whole group for long enough to remove its folder.
        _running.append(
            subprocess.Popen(
                command, stdin=subprocess.PIPE, pass_fds=[listener.fileno()], start_new_session=True
            )
        )
        os.environ[_ADDRESS] = address


def hand_over(arguments: list[str]) -> int | None:
    """The job's exit status, or None if no process took it."""
    if _ADDRESS not in os.environ:
        return None
    with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as server:
        request = json.dumps([arguments, str(Path.cwd()), dict(os.environ)])
        try:
            server.connect(os.environ[_ADDRESS])
            socket.send_fds(server, [request.encode()], [1, 2])
            if not server.recv(1):
                return None
        except OSError:
            return None
        if status := server.recv(1):
            return status[0]
    print("Traceback: none, as the job was killed. Memory may have run out.", file=sys.stderr)
    return 1


def serve(descriptor: int, run: Callable[..., None]) -> None:
    listener = socket.socket(fileno=descriptor)
    address = Path(listener.getsockname())
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Snakemake decides what an interrupt stops
    coming = [library for libraries in _LIBRARIES.values() for library in libraries]
    wait: float | None = None
    try:
        while sys.stdin not in (ready := select([listener, sys.stdin], [], [], wait)[0]):
            if not ready:  # that step leaves a core idle, and later ones will want these
                with suppress(Exception):
                    import_module(coming.pop(0))
                wait = 0 if coming else None
                continue
            with listener.accept()[0] as client, suppress(OSError, ValueError):
                if "reference_points" in _fork_job(client, run, address.parent) and coming:
                    wait = 0
            with suppress(ChildProcessError):
                while os.waitpid(-1, os.WNOHANG)[0]:
                    pass
    finally:
        address.unlink()
        listener.close()
        with suppress(ChildProcessError):
            while os.wait():  # a job that was killed leaves its temporary files here
                pass
        shutil.rmtree(address.parent, ignore_errors=True)


def _fork_job(client: socket.socket, run: Callable[..., None], scratch: Path) -> list[str]:
    request, streams, _, _ = socket.recv_fds(client, _LONGEST_REQUEST, 2)
    try:
        arguments, folder, environment = json.loads(request)
        with suppress(Exception):  # the job will meet the same fault, and report it
            for library in _LIBRARIES.get(arguments[0], ()):
                import_module(library)
            if arguments[0] == "compute":
                # By the job's own name for it, so that the job finds stock.yaml already parsed.
                _load_model(Path(os.path.relpath(folder), "stocks", *arguments[1:3]))
        gc.freeze()  # or each job would copy every page of the libraries, by looking at it
        if not os.fork():
            for number, stream in enumerate(streams, 1):
                os.dup2(stream, number)
            os.chdir(folder)
            os.environ.update(environment)
            tempfile.tempdir = None
            if Path(tempfile.gettempdir()) == scratch.parent:  # unless the job was given another
                tempfile.tempdir = str(scratch)
            _run_and_exit(client, lambda: run(*arguments))
        return arguments
    finally:
        for stream in streams:
            os.close(stream)


@cache
def _load_model(stock: Path) -> None:
    from reporting.assessments.registry import load_settings, steps_of

    settings = load_settings(stock)
    compared = getattr(settings, "model_comparison", None)
    candidates = compared.candidates.values() if compared else ()
    for model in [settings.model, *(one.model for one in candidates)]:
        getattr(steps_of(model), "preload", lambda: None)()


def _run_and_exit(client: socket.socket, job: Callable[[], None]) -> NoReturn:
    def stop_with_client() -> None:
        with suppress(OSError):
            client.recv(1)
        os.killpg(0, signal.SIGKILL)

    status = 1
    try:
        os.setpgid(0, 0)  # so that the job's own children stop with it
        client.send(b"\1")
        threading.Thread(target=stop_with_client, daemon=True).start()
        job()
        status = 0
    except SystemExit as stop:
        print(stop.code, file=sys.stderr)
    except BaseException:
        traceback.print_exc()
    finally:
        with suppress(OSError):
            sys.stdout.flush()
            sys.stderr.flush()
        with suppress(OSError):
            client.send(bytes([status]))
        os._exit(status)
