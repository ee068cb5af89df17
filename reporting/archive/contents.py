"""Which of a workspace's files belong to a fiscal year."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from reporting.archive.unpacking import name_fault
from reporting.errors import InputError
from reporting.files import template_folders
from reporting.inputs.workspace_file import WORKSPACE_FILE
from reporting.workflow.layout import StockYear

OUTPUTS = ("results", "figures", "reports")
# Hidden files, which include scratch files, and what editors, Quarto and Python leave behind.
_LITTER = re.compile(r"^[.~]|~$|\.partial\.html$|\.(en|ja)(\.partial)?_files$|^__pycache__$")
_OF_A_LANGUAGE = re.compile(r"figures/[^/]+/\d+/(en|ja)/|reports/[^/]+/\d+/(?:\w+\.)?(en|ja)\.")
_STEP = re.compile(r"results/[^/]+/\d+/steps/")


def walk(top: Path) -> Iterator[Path]:
    """Links are followed, since the build followed them."""
    if top.is_file():
        yield top
    elif top.is_dir():
        for name in sorted(os.listdir(top)):  # noqa: PTH208
            if not _LITTER.search(name):
                yield from walk(top / name)


def files_of(stocks: list[StockYear]) -> list[Path]:
    tops = [Path("Snakefile"), Path(WORKSPACE_FILE), Path("profiles"), *template_folders()[:-1]]
    tops += [stock.under(top) for stock in stocks for top in ("stocks", *OUTPUTS)]
    files = [file for top in tops for file in walk(top)]
    for file in files:
        if fault := name_fault(f"bag/data/{file.as_posix()}"):
            raise InputError(f"{file.as_posix()!r}: {fault}, which no archive holds. Rename it.")
    return files


def is_step(name: str) -> bool:
    return bool(_STEP.match(name))


def left_over(file: Path, planned: set[Path]) -> bool:
    """The output of a language or a case that stock.yaml no longer has."""
    if is_step(file.as_posix()):
        return file not in planned
    if found := _OF_A_LANGUAGE.match(file.as_posix()):
        return StockYear(*file.parts[1:3]).figures(found[1] or found[2]) not in planned
    return False
