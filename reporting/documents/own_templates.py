"""Faults in a workspace's own templates."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from reporting.errors import InputError, ShigenError
from reporting.files import template_folders


@contextmanager
def blaming_own_templates() -> Iterator[None]:
    """A template that the user wrote is their input, so its failure is a message."""
    try:
        yield
    except ShigenError:
        raise
    except Exception as error:
        own = template_folders()[:-1]
        places = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
        theirs = [p for p in places if any(Path(p[0]).is_relative_to(folder) for folder in own)]
        if not theirs:
            raise
        reason = str(getattr(error, "message", None) or repr(error)).rstrip(".")
        raise InputError(
            f"{theirs[-1][0]}, line {theirs[-1][1]}: {reason}. Correct it, or remove the file to "
            "use Shigen's own."
        ) from None
