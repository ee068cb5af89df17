"""Preparing an empty folder in which an archive's inputs are built again."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from reporting.archive.contents import walk
from reporting.archive.record import SOFTWARE, Record
from reporting.documents import quarto
from reporting.errors import InputError
from reporting.files import SHIPPED, TEMPLATES
from reporting.inputs.workspace_file import WORKSPACE_FILE

# matplotlib runs TeX for the first, and evaluates a cycler as Python.
_TEX = re.compile(r"^[^#\n]*(?:usetex|latex|pgf\.|backend)", re.M)
_CYCLER = re.compile(r"^[^#\n]*prop_cycle[^:\n]*:(.*)", re.M)
_PLAIN_CYCLER = re.compile(
    r"""(?:'[\w#:.\- ]*'|"[\w#:.\- ]*"|\w+ *=|cycler|\d\.\d|[\d\s()[\],+*])*+(?:#.*)?"""
)


def lay_out_inputs(payload: Path, folder: Path) -> None:
    """Only data is taken. A Snakefile, profile or module at the top would be run as code."""
    tops = (payload / name for name in ("stocks", "templates", WORKSPACE_FILE))
    sources = {file.relative_to(payload): file for top in tops for file in walk(top)}
    sources |= {file.relative_to(SHIPPED): file for file in walk(SHIPPED / "profiles")}
    sources[Path("Snakefile")] = TEMPLATES / "new" / "workspace.smk"
    for name, source in sources.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, folder / name)


def require_inert_styles(payload: Path, archive: Path) -> None:
    for style in payload.glob("templates/**/*.mplstyle"):
        text = style.read_text("utf-8", errors="replace")
        if _TEX.search(text) or not all(map(_PLAIN_CYCLER.fullmatch, _CYCLER.findall(text))):
            raise InputError(
                f"{archive}: its {style.relative_to(payload)} has settings that can run code. "
                "If you trust the archive, add --archived-environment."
            )


def engine_for(payload: Path, archived: str, trusted: bool) -> str:
    """Quarto runs the filters and cells that a template names, so own templates go to pandoc."""
    own = [file for file in walk(payload / "templates") if file.suffix not in (".css", ".bib")]
    wanted = archived.startswith("quarto") and (trusted or not own)
    return "quarto" if wanted and quarto.is_usable() else "pandoc"


def install_archived(payload: Path, record: Record, folder: Path, archive: Path) -> Path:
    """Returns the Python of a new virtual environment with the archive's wheel and versions."""
    pins = [f"{name}=={number}" for name, number in record.environment.get("packages", {}).items()]
    wheels = list((payload / SOFTWARE).glob("shigen-*.whl"))
    if len(wheels) != 1 or not all(re.fullmatch(r"\w[\w.\-]*==[\w.!+]+", pin) for pin in pins):
        raise InputError(
            f"{archive}: lacks its wheel or a plain list of versions. "
            "Leave out --archived-environment."
        )
    python = folder / ("Scripts" if os.name == "nt" else "bin") / "python"
    for command in (
        [sys.executable, "-m", "venv", str(folder)],
        [str(python), "-m", "pip", "install", "--quiet", "--no-deps", *pins, str(wheels[0])],
    ):
        if subprocess.run(command, cwd=folder.parent, env=isolated(), check=False).returncode:
            then = record.environment.get("platform", {}).get("python")
            raise InputError(
                f"{archive}: its environment could not be installed, for the reason above. It "
                f"was made with Python {then}. Use that, or leave out --archived-environment."
            )
    return python


def isolated() -> dict[str, str]:
    return {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "PYTHONHOME")}
