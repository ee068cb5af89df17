"""The page that lists every report."""

from collections.abc import Iterable
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from reporting.files import TEMPLATES, write_file
from reporting.inputs.settings.stock import Report
from reporting.results.query import Results
from reporting.wording.words import Words


def write_index(stocks: Iterable[tuple[Report, Results]], target: Path) -> None:
    entries = []
    for report, results in stocks:
        words = Words(results, "en")
        words.environment.globals["report"] = report.model_dump()
        entries.append({"t": words, "facts": results.facts, "languages": report.languages})
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    template = environment.from_string((TEMPLATES / "index.html.j2").read_text("utf-8"))
    css = (TEMPLATES / "style" / "report.css").read_text("utf-8")
    write_file(target, template.render(entries=entries, t=entries[0]["t"], css=css))
