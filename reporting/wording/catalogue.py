"""The wording of one language, as Jinja sources under dotted keys."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from ruamel.yaml import YAML

from reporting.files import TEMPLATES


@cache
def load_catalogue(language: str) -> dict[str, str]:
    entries: dict[str, str] = {}
    for path in sorted((TEMPLATES / "catalogues" / language).glob("*.yaml")):
        for key, text in _flatten(YAML(typ="safe").load(path.read_bytes())):
            if key in entries:
                raise KeyError(f"{path} repeats {key}")
            entries[key] = text
    return entries


def _flatten(tree: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", str(value)
