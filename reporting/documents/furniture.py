"""What a draft carries for its reviewers: its exhibits' data, its numbers and its controls."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from reporting.documents.snapshot import snapshot
from reporting.documents.support import anchor
from reporting.files import template, template_folders
from reporting.inputs.text import read_text
from reporting.spreadsheet import csv_text
from reporting.tables.table import Table
from reporting.wording.definitions import explained
from reporting.wording.values import Printed, Value
from reporting.wording.words import Words

_SCRIPTS = ("explaining", "comment_store", "commenting")


def furniture(
    stock: Path,
    words: Words,
    numbers: Iterable[Value | Printed],
    tables: Mapping[str, Table],
    figures: Iterable[Path],
) -> dict[str, Any]:
    facts, origin = words.results.facts, [(words("front.running_mark"),)]
    downloads = {anchor("table", name): csv_text(_rows(one)) for name, one in tables.items()}
    for svg in figures:
        if (data := svg.with_suffix(".csv")).exists():
            downloads[anchor("figure", svg.stem)] = data.read_text("utf-8")
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(template_folders()), autoescape=True, undefined=StrictUndefined
    )
    details = {
        "stock": facts["stock"],
        "year": facts["year"],
        "language": words.language,
        "numbers": [explained(words, number) for number in numbers],
    }
    parts = environment.get_template("review/controls.html.j2").make_module(
        {
            "t": words,
            "details": _embedded(details),
            "snapshot": _embedded(snapshot(stock, words.results)),
        }
    )
    scripts = "".join(read_text(template(f"review/{name}.js")) for name in _SCRIPTS)
    simulated = csv_text([(), *origin]) * words.environment.globals["report"]["simulated"]
    return {
        "downloads": {name: text + simulated for name, text in downloads.items()},
        "download": words("review.download"),
        "bar": str(vars(parts)["bar"]),
        "dialogs": str(vars(parts)["dialogs"]),
        "css": read_text(template("review/controls.css")),
        "script": f'"use strict";\n{scripts}',
    }


def _embedded(data: Any) -> Markup:
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return Markup(text.replace("<", "\\u003c"))


def _rows(table: Table) -> Iterator[list[Any]]:
    """Numbers in full, unless the cell says more than its number."""
    for grid in table.grids:
        yield from [[grid.title]] * bool(grid.title)
        for row in (*grid.head, *grid.rows):
            yield [
                cell.text
                if cell.value is None or not re.search(r"[\d*]$", cell.text)
                else cell.value
                for cell in row
                for _ in range(cell.span)
            ]
