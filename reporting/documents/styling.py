"""The stylesheets, and faults in a workspace's own templates."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from reporting.errors import InputError, ShigenError
from reporting.files import template, template_folders
from reporting.inputs.text import read_text


def stylesheet(*names: str) -> str:
    """custom.css comes last, so that a workspace can add rules without copying a whole sheet."""
    paths = (template(f"style/{name}.css") for name in (*names, "ja", "custom"))
    return "\n".join(read_text(path) for path in paths if path.exists())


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
