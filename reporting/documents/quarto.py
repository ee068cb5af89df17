"""Running the Quarto on PATH, so that it gives the page that pandoc would."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from reporting.errors import RenderError
from reporting.files import TEMPLATES

_MARK = "\ufdd0"  # which templates/quarto/hide.lua puts into text
_OTHERWISE = "or set report.engine to pandoc."
_DEPTH = 3  # of reports/<stock>/<year>/ in a workspace


def is_usable() -> bool:
    try:
        _installed()
    except RenderError:
        return False
    return True


def rendered(
    sources: Mapping[str, str], home: Path, support: Mapping[str, str]
) -> tuple[list[str], str]:
    """The page of each source, and Quarto's version. `support` names files in `home`."""
    quarto, release = _installed()
    with _project(home, support.values()) as folder:
        for name, source in sources.items():
            (folder / name).write_text(source, "utf-8")
        # Left to find them, it would pass over any below a hidden folder or one with [ in its name.
        done = _run(quarto, "render", *sources, "--to", "html", folder=folder)
        pages = [(folder / name).with_suffix(".html") for name in sources]
        log = re.sub(r"\x1b\[[\d;]*m", "", done.stderr + done.stdout)
        # Quarto exits with 0 after a missing citation or image, or a bad formula.
        faults = re.findall(r"^\W*(?:WARN|ERROR).*(?:\n(?!Stack trace).+)*", log, re.MULTILINE)
        if done.returncode or faults or not all(map(Path.exists, pages)):
            raise RenderError("Quarto reported: " + ("\n".join(faults) or log).strip())
        return [page.read_text("utf-8").replace(_MARK, "") for page in pages], release


def _installed() -> tuple[Path, str]:
    if (found := shutil.which("quarto")) is None:
        raise RenderError(f"Quarto is not on PATH. Install it, {_OTHERWISE}")
    quarto = Path(found).absolute()
    done = _run(quarto, "--version")
    if not (number := re.fullmatch(r"(\d+)\.(\d+)\S*", done.stdout.strip())):
        reason = done.stderr.strip().partition("\n")[0] or "it gives no version"
        raise RenderError(
            f"{quarto} does not run ({reason}). If it came from conda, activate its environment. "
            f"Otherwise install it again, {_OTHERWISE}"
        )
    if (int(number[1]), int(number[2])) < (1, 6):  # it would paste SVG files into the page
        raise RenderError(f"Quarto {number[0]} is too old. Install 1.6 or later, {_OTHERWISE}")
    return quarto, number[0]


@contextmanager
def _project(home: Path, support: Iterable[str]) -> Iterator[Path]:
    """Under a user's own _quarto.yml, Quarto would run its scripts and write into its site."""
    source = home.absolute()
    workspace = source.parents[_DEPTH - 1]
    with tempfile.TemporaryDirectory(prefix="shigen-") as root:
        folder = Path(root, source.relative_to(workspace))
        shutil.copytree(TEMPLATES / "quarto", folder, copy_function=shutil.copyfile)
        folder.chmod(0o700)  # an installed template folder may be read-only
        for name in support:
            shutil.copyfile(source / name, folder / name)
        for entry in workspace.glob("[!._]*"):  # images keep their relative addresses
            if not (link := Path(root, entry.name)).exists():
                link.symlink_to(entry)
        yield folder


def _run(
    quarto: Path, *arguments: str, folder: Path | None = None
) -> subprocess.CompletedProcess[str]:
    command = [str(quarto), *arguments]
    try:
        return subprocess.run(
            command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace"
        )
    except OSError as error:  # such as a script whose interpreter has gone
        return subprocess.CompletedProcess(command, 1, "", error.strerror or "")
