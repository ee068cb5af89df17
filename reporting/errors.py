"""Failures that are the user's to fix. They are shown as a message, never as a traceback."""

from collections.abc import Iterable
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
