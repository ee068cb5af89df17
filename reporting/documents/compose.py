"""Writing the .qmd of the report and of its summary, and the files that lie beside them."""

import json
from pathlib import Path
from typing import Any

from markupsafe import Markup

from reporting.documents.composer import Composer
from reporting.documents.furniture import furniture
from reporting.documents.numbers import unmarked
from reporting.documents.outline import Outline, References
from reporting.documents.prose import Prose
from reporting.documents.support import prepared_file
from reporting.documents.workbook import save_tables
from reporting.files import write_file
from reporting.inputs.settings.stock import Report
from reporting.results.query import Results


def compose(
    stock: Path, report: Report, results: Results, language: str, figures: Path, folder: Path
) -> None:
    composer = Composer(stock, report, results, language, figures, folder)
    words, exhibits = composer.words, composer.exhibits
    prose = Prose(stock, composer.plain, exhibits, set(composer.bibliography), composer.numbers)

    def begin(earlier: Outline | None) -> None:
        references = References(earlier.labels if earlier else None, Markup)
        composer.environment.globals.update(ref=references, prose=prose)
        prose.begin_pass(earlier)

    numbering = "number" if report.style == "fra" else "running_number"
    sheet = unmarked(composer.render(f"{report.style}/summary_sheet.qmd.j2", numbering, begin))
    body = composer.render(f"{report.style}/report.qmd.j2", numbering, begin)
    prose.check_all_used()

    labels = exhibits.outline.labels
    prepared: dict[str, Any] = {"draft": composer.draft, "labels": labels}
    if composer.draft:
        attention = composer.environment.get_template("review/attention.qmd.j2").render()
        body, numbers = composer.numbers.renumbered(f"{attention}\n\n{body}")
        shown = [figures / f"{name}.svg" for name in labels["figure"]]
        prepared |= furniture(stock, composer.plain, numbers, exhibits.tables, shown)
    sources = {
        "report": composer.source(body, language),
        "summary": composer.source(
            sheet,
            language,
            pagetitle=words("sheet.title"),
            shigen_heading=words("sheet.heading"),
            shigen_contents=None,
            shigen_people=None,
        ),
    }
    save_tables(exhibits.tables, labels["table"], folder / f"report.{language}.tables.json")
    write_file(folder / prepared_file(language), json.dumps(prepared, ensure_ascii=False))
    composer.write_support(language, "draft")
    for document, source in sources.items():
        write_file(folder / f"{document}.{language}.qmd", source)
