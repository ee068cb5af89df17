"""Writing the .qmd and the files that lie beside it."""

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
from reporting.documents.support import support_files
from reporting.files import TEMPLATES, write_file
from reporting.fonts import gothic_faces, math_face
from reporting.inputs.settings.stock import Report
from reporting.results.query import Results
from reporting.tables.table import Grid, Table, text_row
from reporting.wording.japanese import has_japanese
from reporting.wording.words import Words


def compose(
    stock: Path, report: Report, results: Results, language: str, figures: Path, qmd: Path
) -> None:
    words, plain = MarkdownWords(results, language), Words(results, language)
    bibliography = read_bibliography(stock)
    exhibits = Exhibits(words, plain, figures, qmd.parent)
    prose = Prose(stock, plain, exhibits, set(bibliography))
    for wording in (words, plain):
        wording.environment.globals["report"] = report.model_dump()
    environment = words.environment
    environment.loader = FileSystemLoader(TEMPLATES)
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

    def render(earlier: Outline | None) -> str:
        exhibits.outline = Outline(words)
        environment.globals["ref"] = References(earlier.labels if earlier else None, Markup)
        prose.begin_pass(earlier)
        return environment.get_template("fra/report.qmd.j2").render()

    # The first pass numbers everything, so that the second can refer forward.
    render(None)
    body = render(exhibits.outline)
    prose.check_all_used()

    names = support_files(language)
    style = TEMPLATES / "style"
    sheets = [(style / name).read_text("utf-8") for name in ("report.css", "print.css", "ja.css")]
    tidy = re.sub(r"\n(?:[ \t]*\n)+", "\n\n", body).strip()
    document = f"{_front_matter(words, names)}\n{tidy}\n"
    works = [as_cited(item, plain) for item in bibliography.values()]
    cited = json.dumps(works, ensure_ascii=False, indent=1)
    citation_style = (style / f"citations.{language}.csl").read_text("utf-8")
    shown = "".join([document, cited, citation_style, *sheets])
    faces = [math_face(), *([gothic_faces(shown)] if has_japanese(document + cited) else [])]
    support = {
        "template": (style / "page.html").read_text("utf-8"),
        "css": "\n".join([*sheets, f"@media screen {{ {' '.join(faces)} }}"]),
        "csl": citation_style,
        "bibliography": cited,
    }
    for key, content in support.items():
        write_file(qmd.with_name(names[key]), without_shortcodes(content))
    write_file(qmd, without_shortcodes(document))


def _data_sets(report: Report, plain: Words, words: MarkdownWords, exhibits: Exhibits) -> Markup:
    if not report.data_sets:
        return Markup()
    head = text_row(plain("label.data_set"), plain("label.data_source"))
    rows = [text_row(plain.text(row.name), plain.text(row.source)) for row in report.data_sets]
    caption = words("table.data_sets.caption")
    return exhibits.place_table("data_sets", Table([Grid([head], rows)]), caption)


def _front_matter(words: MarkdownWords, support: dict[str, str]) -> str:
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
    return f"---\n{_yaml(fields)}---\n"


def _yaml(fields: dict[str, Any], indent: str = "") -> str:
    """Values are written as JSON, which is YAML that no text can break out of."""
    return "".join(
        f"{indent}{key}:\n{_yaml(value, indent + '  ')}"
        if isinstance(value, dict)
        else f"{indent}{key}: {json.dumps(value, ensure_ascii=False)}\n"
        for key, value in fields.items()
    )
