"""Digests of exactly what each job depends on, so that a change reruns no more than it must."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from reporting.files import PACKAGE, TEMPLATES, template_folders
from reporting.inputs.settings.fields import SCIENCE_ONLY, Source
from reporting.inputs.settings.stock import StockSettings

_FITTING = ("inputs", "numerics", "models", "results", "assessments")
_ADVISING = (*_FITTING, "advice")
_CODE = {
    "fit": _FITTING,
    "diagnose": _FITTING,
    "figures": ("results", "wording", "plots"),
    "compose": ("results", "wording", "tables", "documents"),
}
_TEMPLATES = {
    "figures": ("catalogues/*/labels.yaml", "catalogues/*/terms.yaml", "style/*.mplstyle"),
    "compose": ("**/*.*",),
}


@cache
def of_code(job: str) -> str:
    templates = [
        of_files(_templates_of(job, folder), folder)
        for folder in (template_folders() if job in _TEMPLATES else ())
    ]
    return _digest(_of_packages(_CODE.get(job, _ADVISING)), templates)


@cache
def _of_packages(names: tuple[str, ...]) -> str:
    sources = (path for name in names for path in (PACKAGE / name).rglob("*.py"))
    return of_files([*sources, *PACKAGE.glob("*.py")], PACKAGE)


def _templates_of(job: str, folder: Path) -> set[Path]:
    # A workspace may put a label in a catalogue file of any name.
    patterns = _TEMPLATES[job] + (() if folder == TEMPLATES else ("catalogues/*/*.yaml",))
    return {path for pattern in patterns for path in folder.glob(pattern) if path.is_file()}


def of_step(folder: Path, settings: StockSettings, step: str) -> str:
    if step == "collect":
        stated = settings.model_dump(mode="json", exclude={"report"})
    else:
        sections = {"model", *settings.SECTIONS[step]}
        stated = settings.model_dump(mode="json", include=sections, context=SCIENCE_ONLY)
    return _digest(of_code(step), stated, of_files(tables(folder, settings, step), folder))


def tables(folder: Path, settings: StockSettings, step: str) -> list[Path]:
    """The data files that a step reads. One that is missing is left for the step to report."""
    names = ("earlier_assessments",) if step == "collect" else settings.SECTIONS.get(step, ())
    sections = [getattr(settings, name) for name in names]
    paths = {folder / "data" / source.file for source in _sources(sections)}
    return sorted(path for path in paths if path.is_file() and path.is_relative_to(folder))


def of_files(paths: Iterable[Path], root: Path) -> str:
    return _digest(
        [
            (p.relative_to(root).as_posix(), hashlib.sha256(p.read_bytes()).hexdigest())
            for p in sorted(paths)
        ]
    )


def _sources(setting: Any) -> Iterator[Source]:
    if isinstance(setting, Source):
        yield setting
    if isinstance(setting, BaseModel):
        setting = vars(setting)
    if isinstance(setting, dict | list):
        for child in setting.values() if isinstance(setting, dict) else setting:
            yield from _sources(child)


def _digest(*parts: Any) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:20]
