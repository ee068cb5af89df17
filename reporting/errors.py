"""Failures that are the user's to fix. They are shown as a message, never as a traceback."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from difflib import get_close_matches


class ShigenError(Exception):
    """Base of every expected failure."""


class InputError(ShigenError):
    """A file is missing, malformed or at odds with another."""


class FitError(ShigenError):
    """A model or a search gave no answer that advice could rest on."""


class RenderError(ShigenError):
    """A document could not be made whole."""


def suggest(name: str, known: Iterable[str]) -> str:
    """The sentence that follows "unknown name": the likely spelling, or else the choices."""
    choices = sorted(known)
    if close := get_close_matches(name, choices, n=1):
        return f"Did you mean '{close[0]}'?"
    return f"Choose from: {', '.join(choices)}." if choices else "There are none to choose from."


_noted: ContextVar[list[str] | None] = ContextVar("noted", default=None)


@contextmanager
def noting_faults() -> Iterator[list[str]]:
    """Gathers the faults of a block, which carries on past those that are `recoverable`."""
    faults: list[str] = []
    token = _noted.set(faults)
    try:
        with recoverable():
            yield faults
    finally:
        _noted.reset(token)


@contextmanager
def recoverable() -> Iterator[None]:
    """Changes nothing, except inside `noting_faults`."""
    try:
        yield
    except InputError as error:
        if (faults := _noted.get()) is None:
            raise
        faults.append(str(error))
