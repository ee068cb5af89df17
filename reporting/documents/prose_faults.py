"""The faults of an author's text that show without any results."""

import re
from collections.abc import Collection, Iterator
from pathlib import Path

from jinja2 import TemplateSyntaxError

from reporting.documents.attachments import checked_image
from reporting.documents.bibliography import read_bibliography
from reporting.documents.sanitise import ProseError, sanitise
from reporting.errors import InputError, recoverable, suggest
from reporting.files import template_folders
from reporting.inputs.settings.fields import LANGUAGES
from reporting.inputs.text import read_text
from reporting.wording.words import sandbox

_TAGS = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|<!--.*?-->", re.S)


def check_prose(stock: Path) -> None:
    citable = set(read_bibliography(stock))
    templates = (path for folder in template_folders() for path in folder.rglob("*.qmd.j2"))
    places = {name for t in templates for name in re.findall(r'prose\("(\w+)"\)', read_text(t))}
    for path in sorted(stock.glob("text/**/[!.]*.md")):
        with recoverable():
            if path.parent not in [stock / "text" / language for language in LANGUAGES]:
                raise InputError(f"{path}: belongs in text/ja or text/en. Move it.")
            if path.stem not in places:
                hint = suggest(path.stem, places)
                raise InputError(f"{path}: reports have no place named '{path.stem}'. {hint}")
        with recoverable():
            _check_file(stock, path, citable)


def untranslated(stock: Path, languages: Collection[str]) -> Iterator[str]:
    """Each report shows only its own language's prose."""
    for path in sorted(stock.glob("text/*/[!.]*.md")):
        written = re.sub(r"<!--.*?-->", "", read_text(path), flags=re.S).strip()
        for language in languages if written else ():
            if not (twin := stock / "text" / language / path.name).exists():
                yield (
                    f"{path}: is missing from the '{language}' report. Write {twin}, or leave an "
                    "empty file there."
                )


def _check_file(stock: Path, path: Path, citable: set[str]) -> None:
    text = read_text(path)
    try:
        sandbox().parse(text)
        sanitise(_TAGS.sub("1", text), "text", citable, lambda f: checked_image(stock, f).name)
    except TemplateSyntaxError as error:
        reason = (error.message or "").rstrip(".")
        raise InputError(f"{path}, line {error.lineno}: {reason}. Check the braces.") from None
    except ProseError as error:
        raise InputError(f"{path}, line {error.line_in(text)}: {error}") from None
