"""The works that a report may cite."""

import json
from pathlib import Path
from typing import Any

from reporting.documents.pandoc import converted
from reporting.errors import InputError, RenderError
from reporting.files import template_folders
from reporting.inputs.text import read_text
from reporting.wording.japanese import has_japanese
from reporting.wording.words import Words


def read_bibliography(stock: Path) -> dict[str, Any]:
    """CSL items by key: the standard methods, then the author's, which may replace them."""
    items: dict[str, Any] = {}
    for folder in (*reversed(template_folders()), stock / "text"):
        path = folder / "references.bib"
        if path.exists():
            try:
                found = converted(read_text(path), "--from=bibtex", "--to=csljson")
            except RenderError as error:
                detail = " ".join(str(error).split())
                raise InputError(f"{path}: is not valid BibTeX. {detail}") from None
            items |= {item["id"]: item for item in json.loads(found)}
    return items


def as_cited(item: dict[str, Any], words: Words) -> dict[str, Any]:
    """A work as the citation style of this report's language needs it."""
    item = dict(item)
    if item.get("note") == "in Japanese":
        item["note"] = str(words("front.in_japanese"))
    # CSL cannot test a name's script, so a variable that is never printed marks Japanese ones.
    item.pop("annote", None)
    if has_japanese(str(item.get("author") or item.get("editor"))):
        item["annote"] = "ja"
    return item
