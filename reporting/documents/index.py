"""The page that lists every report."""

from collections.abc import Iterable
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from reporting.documents.styling import stylesheet
from reporting.files import template_folders, write_file
from reporting.fonts import gothic_faces
from reporting.inputs.settings.stock import Report
from reporting.results.query import Results
from reporting.wording.japanese import has_japanese
from reporting.wording.words import Words


def write_index(stocks: Iterable[tuple[Report, Results]], target: Path) -> None:
    """One table for each language, of the reports that are written in it."""
    entries: dict[str, list[Words]] = {}
    for report, results in stocks:
        for language in dict.fromkeys(report.languages):
            words = Words(results, language)
            words.environment.globals["report"] = report.model_dump()
            entries.setdefault(language, []).append(words)
    environment = Environment(
        loader=FileSystemLoader(template_folders()),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    template, css = environment.get_template("index.html.j2"), stylesheet("report")
    if has_japanese(text := template.render(entries=entries, css="")):
        css += gothic_faces(text)
    write_file(target, template.render(entries=entries, css=css))
