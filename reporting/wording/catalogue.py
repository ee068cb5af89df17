"""The wording of one language, as Jinja sources under dotted keys."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from reporting.errors import InputError, suggest
from reporting.files import TEMPLATES, template_folders
from reporting.inputs.stock_file import parse

# Every scalar stays text, and libyaml reads a language in a twentieth of ruamel's time.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def load_catalogue(language: str) -> dict[str, str]:
    """A workspace's own entries replace the shipped ones, key by key."""
    return _shipped(language) | {key: text for key, (text, _) in own_entries(language).items()}


def own_entries(language: str) -> dict[str, tuple[str, Path]]:
    entries = {}
    for folder in template_folders()[:-1]:
        for path in sorted((folder / "catalogues" / language).glob("[!.]*.yaml")):
            for key, text in _flatten(parse(path)):
                if key not in _shipped(language) and not _may_be_new(key):
                    near = [k for k in _shipped(language) if k.split(".")[0] == key.split(".")[0]]
                    hint = suggest(key, near or ["own.<any name>"])
                    raise InputError(f"{path}: the report has no wording '{key}'. {hint}")
                entries[key] = text, path
    return entries


def _may_be_new(key: str) -> bool:
    return key.startswith(("own.", "heading.own_"))


@cache
def _shipped(language: str) -> dict[str, str]:
    entries: dict[str, str] = {}
    for path in sorted((TEMPLATES / "catalogues" / language).glob("*.yaml")):
        for key, text in _flatten(yaml.load(path.read_bytes(), _LOADER)):
            if key in entries:
                raise KeyError(f"{path} repeats {key}")
            entries[key] = text
    return entries


def _flatten(tree: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", "" if value is None else str(value)
