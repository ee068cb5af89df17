"""Writing the .qmd of the report and of its summary, and the files that lie beside them."""

import json
import re
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader
from markupsafe import Markup

from reporting.documents.bibliography import as_cited, read_bibliography
from reporting.documents.exhibits import Exhibits
from reporting.documents.markdown import MarkdownWords, block, div, without_shortcodes
from reporting.documents.narrative import turning_points
from reporting.documents.outline import Outline, References
from reporting.documents.prose import Prose
from reporting.documents.styling import stylesheet
from reporting.documents.support import support_files
from reporting.documents.workbook import save_tables
from reporting.files import template, template_folders, write_file
from reporting.fonts import gothic_faces, math_face
from reporting.inputs.settings.stock import Report
from reporting.inputs.text import read_text
from reporting.results.query import Results
from reporting.tables.table import Grid, Table, text_row
from reporting.wording.japanese import has_japanese
from reporting.wording.words import Words


def compose(
    stock: Path, report: Report, results: Results, language: str, figures: Path, folder: Path
) -> None:
    words, plain = MarkdownWords(results, language), Words(results, language)
    bibliography = read_bibliography(stock)
    exhibits = Exhibits(words, plain, figures, folder)
    prose = Prose(stock, plain, exhibits, set(bibliography))
    for wording in (words, plain):
        wording.environment.globals["report"] = report.model_dump()
    environment = words.environment
    environment.loader = FileSystemLoader(template_folders())
    environment.filters["turning_points"] = turning_points
    environment.globals.update(
        p=lambda key, **details: block(words(key, **details)),
        box=lambda style, caller: div(f".{style}", caller()),
        prose=prose,
        drawn=exhibits.drawn,
        figure=exhibits.figure,
        table=exhibits.table,
        equation=exhibits.equation,
        data_sets=lambda: _data_sets(report, plain, words, exhibits),
        chapter=lambda *name, caller: exhibits.outline.chapter(*name, caller=caller),
        section=lambda name, caller: exhibits.outline.section(name, caller=caller),
    )

    def render(name: str, earlier: Outline | None = None) -> str:
        exhibits.outline, exhibits.tables = Outline(words, continuous=report.style != "fra"), {}
        environment.globals["ref"] = References(earlier.labels if earlier else None, Markup)
        prose.begin_pass(earlier)
        body = environment.get_template(f"{report.style}/{name}.qmd.j2").render()
        return re.sub(r"\n(?:[ \t]*\n)+", "\n\n", body).strip()

    bodies = {}
    for document, name in (("summary", "summary_sheet"), ("report", "report")):
        # The first pass numbers everything, so that the second can refer forward.
        render(name)
        bodies[document] = render(name, exhibits.outline)
    prose.check_all_used()

    labels = exhibits.outline.labels["table"]
    save_tables(exhibits.tables, labels, folder / f"report.{language}.tables.json")
    sources = {name: f"{_front_matter(words, name)}\n{body}\n" for name, body in bodies.items()}
    works = [as_cited(item, plain) for item in bibliography.values()]
    _write_support("".join(sources.values()), works, language, report.style, folder)
    for document, source in sources.items():
        write_file(folder / f"{document}.{language}.qmd", without_shortcodes(source))


def _write_support(text: str, works: list[Any], language: str, style: str, folder: Path) -> None:
    css, cited = (
        stylesheet("report", style, "print"),
        json.dumps(works, ensure_ascii=False, indent=1),
    )
    citation_style = read_text(template(f"style/citations.{language}.csl"))
    faces = [math_face()]
    if has_japanese(text + cited):
        faces.append(gothic_faces(text + cited + citation_style + css))
    support = {
        "template": read_text(template("style/page.html")),
        "css": f"{css}\n@media screen {{ {' '.join(faces)} }}",
        "csl": citation_style,
        "bibliography": cited,
    }
    for key, name in support_files(language).items():
        write_file(folder / name, without_shortcodes(support[key]))


def _data_sets(report: Report, plain: Words, words: MarkdownWords, exhibits: Exhibits) -> Markup:
    if not report.data_sets:
        return Markup()
    head = text_row(plain("label.data_set"), plain("label.data_source"))
    rows = [text_row(plain.text(row.name), plain.text(row.source)) for row in report.data_sets]
    caption = words("table.data_sets.caption")
    return exhibits.place_table("data_sets", Table([Grid([head], rows)]), caption)


def _front_matter(words: MarkdownWords, document: str) -> str:
    support = support_files(words.language)
    shown = ("heading", "byline", "notice", "running_head", "running_mark", "contents")
    fields: dict[str, Any] = {
        "engine": "markdown",
        "from": "markdown-smart",
        "lang": words.language,
        "pagetitle": words("front.page_title"),
        **{f"shigen-{name.replace('_', '-')}": words(f"front.{name}") for name in shown},
        "shigen-people": [words(f"front.{role}") for role in ("authors", "participants")],
        "toc": True,
        "toc-depth": 2,
        **{key: support[key] for key in ("css", "csl", "bibliography")},
        "link-citations": True,
        "format": {
            "html": {
                "theme": "none",
                "minimal": True,
                "template": support["template"],
                "embed-resources": True,
                "html-math-method": "mathml",
                "html-table-processing": "none",
            }
        },
    }
    if document == "summary":
        fields |= {"pagetitle": words("sheet.title"), "shigen-heading": words("sheet.heading")}
        del fields["shigen-contents"], fields["shigen-people"]
    return f"---\n{_yaml(fields)}---\n"


def _yaml(fields: dict[str, Any], indent: str = "") -> str:
    """Values are written as JSON, which is YAML that no text can break out of."""
    return "".join(
        f"{indent}{key}:\n{_yaml(value, indent + '  ')}"
        if isinstance(value, dict)
        else f"{indent}{key}: {json.dumps(value, ensure_ascii=False)}\n"
        for key, value in fields.items()
    )
