"""What can still be used of a faulty stock.yaml, so that the rest of a stock can be checked."""

import re
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches
from typing import Any, TypeVar

from pydantic import BaseModel, TypeAdapter

from reporting.errors import UNUSABLE, recoverable

Location = Sequence[str | int]
Block = TypeVar("Block", bound=BaseModel)
# Their keys stand alone. In any other section, one fault puts the whole in doubt.
_KEY_BY_KEY = ("data", "report")


def salvage(kind: type[Block], tree: Mapping[str, Any], faulty: Sequence[Location]) -> Block:
    """With `UNUSABLE` for each section, table or index that holds a `faulty` location."""
    keys = [field.alias or name for name, field in kind.model_fields.items()]
    # A misspelt key must not pass for one that was left out.
    meant = {
        close
        for key in tree
        if key not in keys
        for close in get_close_matches(str(key), keys, n=1)
        if close not in tree
    }
    values: dict[str, Any] = {}
    for key, (name, field) in zip(keys, kind.model_fields.items(), strict=True):
        below = [at[1:] for at in faulty if at and at[0] == key]
        block, given = field.annotation, tree.get(key)
        if key in meant or not all(below):
            values[name] = UNUSABLE
        elif key not in tree:
            continue
        elif not below:
            values[name] = TypeAdapter(field.rebuild_annotation()).validate_python(given)
        elif key in _KEY_BY_KEY and isinstance(block, type) and issubclass(block, BaseModel):
            values[name] = salvage(block, tree[key], below)
        elif key == "indices":
            sound = {k: v for k, v in tree[key].items() if all(at[0] != k for at in below)}
            values[name] = dict.fromkeys(tree[key], UNUSABLE)
            values[name] |= TypeAdapter(field.rebuild_annotation()).validate_python(sound)
        else:
            values[name] = UNUSABLE
    return kind.model_construct(**values)


def disagreements(settings: BaseModel) -> list[ValueError]:
    """Faults between the sections of salvaged settings. Those at fault become `UNUSABLE`."""
    errors = list(_refusals(settings))
    sections = set(type(settings).model_fields) - set(_KEY_BY_KEY)
    for error in errors:
        for section in sections & set(re.findall(r"\w+", str(error))) or sections:
            vars(settings)[section] = UNUSABLE
    return errors


def _refusals(settings: BaseModel) -> Iterator[ValueError]:
    # pydantic stops at the first of these, and runs none once a field has failed.
    for name, validator in settings.__pydantic_decorators__.model_validators.items():
        if validator.info.mode == "after":
            try:
                with recoverable():
                    getattr(settings, name)()
            except ValueError as error:
                yield error


def is_whole(settings: Any) -> bool:
    if settings is UNUSABLE:
        return False
    if isinstance(settings, BaseModel):
        settings = vars(settings)
    return not isinstance(settings, dict) or all(map(is_whole, settings.values()))
