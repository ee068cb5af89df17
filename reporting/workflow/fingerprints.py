"""Digests of exactly what each job depends on, so that a change reruns no more than it must."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from reporting.files import PACKAGE, TEMPLATES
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
    sources = (p for name in _CODE.get(job, _ADVISING) for p in (PACKAGE / name).rglob("*.py"))
    templates = (p for pattern in _TEMPLATES.get(job, ()) for p in TEMPLATES.glob(pattern))
    return _digest(of_files(sources, PACKAGE), of_files(templates, TEMPLATES))


def of_step(folder: Path, settings: StockSettings, step: str) -> str:
    if step == "collect":
        return _digest(of_code(step), settings.model_dump(mode="json", exclude={"report"}))
    sections = settings.SECTIONS[step]
    stated = settings.model_dump(mode="json", include={"model", *sections}, context=SCIENCE_ONLY)
    tables = {
        folder / "data" / source.file
        for section in sections
        for source in _sources(getattr(settings, section))
    }
    return _digest(of_code(step), stated, of_files(tables, folder))


def of_files(paths: Iterable[Path], root: Path) -> str:
    """A file that cannot be read counts as absent here; the check step reports it."""
    digests = {}
    for path in sorted(paths):
        if path.is_relative_to(root) and path.is_file():
            digests[path.relative_to(root).as_posix()] = hashlib.sha256(
                path.read_bytes()
            ).hexdigest()
    return _digest(digests)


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
