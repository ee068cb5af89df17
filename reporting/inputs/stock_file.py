"""Reading stock.yaml, and putting its faults into words."""

from collections.abc import Iterator, Mapping
from functools import lru_cache, reduce
from operator import getitem
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails
from ruamel.yaml import YAML
from ruamel.yaml.constructor import DuplicateKeyError
from ruamel.yaml.error import YAMLError

from reporting.errors import InputError, note, recoverable, suggest
from reporting.inputs.salvage import Location, disagreements, salvage
from reporting.inputs.settings.stock import STOCK_FORMAT, StockSettings
from reporting.inputs.text import read_text

STOCK_FILE = "stock.yaml"
Block = TypeVar("Block", bound=BaseModel)


def read_settings(folder: Path, kinds: Mapping[str, type[StockSettings]]) -> StockSettings:
    """Validate the folder's stock.yaml against the settings class of the model that it names.

    Inside `noting_faults`, a faulty section comes back `UNUSABLE` beside the sound ones.
    """
    path = folder / STOCK_FILE
    tree = _shared_tree(path)
    if tree.get("format") != STOCK_FORMAT:
        newer = isinstance(tree.get("format"), int) and tree["format"] > STOCK_FORMAT
        fix = "This file needs a newer Shigen" if newer else f"Write 'format: {STOCK_FORMAT}'"
        fault = InputError(f"{_place(path, tree, ['format'])}: is missing or not known. {fix}.")
        if newer:
            raise fault
        note(fault)
        tree = parse(path)
        tree["format"] = STOCK_FORMAT
    model = str(tree.get("model"))
    if model not in kinds:
        hint = suggest(model, kinds)
        raise InputError(f"{_place(path, tree, ['model'])}: is missing or not known. {hint}")
    kind = kinds[model]
    try:
        settings = kind.model_validate(tree)
    except ValidationError as error:
        refusal, faulty = _refusal(path, tree, [], error, kind), [e["loc"] for e in error.errors()]
    else:
        _check_cases(path, tree, settings)
        return settings
    note(refusal)
    settings = salvage(kind, tree, faulty)
    for disagreement in disagreements(settings):
        note(InputError(f"{path}: {_sentence(str(disagreement))}"))
    return settings


def _check_cases(path: Path, tree: Any, settings: StockSettings) -> None:
    for case in settings.parts("vary"):
        with recoverable():
            try:
                settings.for_part("vary", case)
            except ValidationError as error:
                within = ["sensitivity", case, "changes"]
                raise _refusal(path, tree, within, error, type(settings)) from None


def read_section(path: Path, kind: type[Block], key: str = "") -> Block:
    """A whole YAML file, or the block at a dotted `key`."""
    tree, within = _shared_tree(path), key.split(".") if key else []
    try:
        return kind.model_validate(reduce(getitem, within, tree))
    except ValidationError as error:
        raise _refusal(path, tree, within, error, kind) from None


def _refusal(
    path: Path, tree: Any, within: Location, error: ValidationError, kind: type[BaseModel]
) -> InputError:
    faults = _explain(error.errors(), kind)
    lines = [f"{_place(path, tree, [*within, *location])}: {text}" for location, text in faults]
    return InputError("\n".join(lines))


def place_of(folder: Path, key: str) -> str:
    """File, line and key, to open a message about a dotted `key`."""
    path = folder / STOCK_FILE
    return _place(path, _shared_tree(path), key.split("."))


def parse(path: Path) -> Any:
    """With its comments, so that it can be written back."""
    return _parsed(path, read_text(path))


def _shared_tree(path: Path) -> Any:
    """Not to be changed. Checking one stock looks its lines up a dozen times."""
    return _parsed_once(path, read_text(path))


def _parsed(path: Path, text: str) -> Any:
    try:
        tree = YAML().load(text)
    except YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{path}, line {mark.line + 1}" if mark else str(path)
        problem = getattr(error, "problem", None) or "a character is not allowed"
        if isinstance(error, DuplicateKeyError):
            key = problem.split('"')[1]
            raise InputError(f"{place}: '{key}' is given twice. Keep one.") from None
        raise InputError(
            f"{place}: {problem}. Indent with spaces, and quote text that holds a colon."
        ) from None
    if not isinstance(tree, dict):
        raise InputError(f"{path}: should hold keys such as 'format: {STOCK_FORMAT}'.")
    return tree


_parsed_once = lru_cache(maxsize=16)(_parsed)


def _place(path: Path, tree: Any, location: Location) -> str:
    keys = [key for key in location if key != "[key]"]
    line = None
    for key in keys:
        try:
            key = int(key) if key not in tree and str(key).isdigit() else key
            line = tree.lc.data[key][0] + 1
            tree = tree[key]
        except (AttributeError, KeyError, TypeError):
            break
    parts = [str(path), f"line {line}" if line else "", ".".join(map(str, keys))]
    return ", ".join(filter(None, parts))


def _explain(errors: list[ErrorDetails], root: type[BaseModel]) -> Iterator[tuple[Location, str]]:
    hints = {
        error["loc"]: suggest(str(error["loc"][-1]), _keys_at(root, error["loc"][:-1]))
        for error in errors
        if error["type"] == "extra_forbidden"
    }
    for error in errors:
        location, given = error["loc"], error["input"]
        if error["type"] == "extra_forbidden":
            yield location, f"unknown key. {hints[location]}"
        elif error["type"] == "missing":
            # A misspelt key is one fault, not an unknown key and a missing one.
            meant = f"Did you mean '{location[-1]}'?"
            if not any(at[:-1] == location[:-1] and h == meant for at, h in hints.items()):
                yield location, "is missing. Add it."
        elif error["type"] == "value_error":
            yield location, _sentence(error["msg"].removeprefix("Value error, "))
        elif error["type"] in ("model_type", "dict_type"):
            yield location, "should be a block of indented keys."
        else:
            found = "nothing" if given is None else f"'{given}'"
            yield location, f"{error['msg'].replace('Input ', '', 1)}, but is {found}."


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."


def _keys_at(root: type[BaseModel], location: Location) -> list[str]:
    """The keys that the block at `location` accepts."""
    block = root
    for key in location:
        if isinstance(key, str) and key in block.model_fields:
            block = _block_in(block.model_fields[key].annotation) or block
    return [field.alias or name for name, field in block.model_fields.items()]


def _block_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_block_in, get_args(annotation))), None)
