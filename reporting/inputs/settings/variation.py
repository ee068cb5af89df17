"""A case that is the stock with some settings changed."""

from collections.abc import Mapping
from typing import Any

from pydantic import field_validator

from reporting.errors import suggest
from reporting.inputs.settings.fields import Section, Text

_VARIABLE = ("data", "assessment", "stock_recruit", "reference_points")


class Variation(Section):
    name: Text | None = None
    changes: dict[str, Any]

    @field_validator("changes")
    @classmethod
    def _reaches_the_reference_points(cls, changes: dict[str, Any]) -> dict[str, Any]:
        for section in changes:
            if section not in _VARIABLE:
                raise ValueError(f"'{section}' cannot be varied. {suggest(section, _VARIABLE)}")
        return changes


def overridden(tree: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """Blocks merge key by key, anything else replaces, and null removes."""
    merged = dict(tree)
    for key, change in changes.items():
        if change is None:
            merged.pop(key, None)
        elif isinstance(change, Mapping):
            below = merged.get(key)
            merged[key] = overridden(below if isinstance(below, Mapping) else {}, change)
        else:
            merged[key] = change
    return merged
