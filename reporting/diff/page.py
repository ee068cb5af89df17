"""A comparison as one offline page."""

from itertools import groupby
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from reporting.diff.changes import Part, remarks
from reporting.diff.phrases import Phrases, visible
from reporting.diff.sides import Side
from reporting.diff.text import Edit
from reporting.documents.styling import stylesheet
from reporting.files import template_folders
from reporting.fonts import gothic_faces
from reporting.wording.japanese import has_japanese


def as_page(old: Side, new: Side, parts: list[Part], say: Phrases) -> str:
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(template_folders()),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        finalize=lambda value: value if isinstance(value, Markup) else visible(value),
    )
    environment.globals.update(
        sides={"old": old, "new": new}, parts=parts, say=say, remarks=remarks, grouped=_grouped
    )
    template, css = environment.get_template("diff.html.j2"), stylesheet("report", "diff")
    if has_japanese(text := template.render(css="")):
        css += gothic_faces(text)
    return template.render(css=Markup(css))


def _grouped(edits: list[Edit]) -> list[tuple[Any, ...]]:
    runs = groupby(edits, lambda edit: (edit.paragraph.heading, edit.paragraph.is_row))
    return [(*key, list(run)) for key, run in runs]
