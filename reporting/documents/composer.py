"""What every document of a stock is written with: its words, exhibits and supporting files."""

import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader
from markupsafe import Markup

from reporting.documents.bibliography import as_cited, read_bibliography
from reporting.documents.exhibits import Exhibits
from reporting.documents.markdown import MarkdownWords, block, div, without_shortcodes
from reporting.documents.numbers import Numbers
from reporting.documents.outline import Outline
from reporting.documents.styling import stylesheet
from reporting.documents.support import support_files
from reporting.files import template, template_folders, write_file
from reporting.inputs.settings.stock import Report
from reporting.inputs.text import read_text
from reporting.results.query import Results
from reporting.tables.table import Grid, Table, text_row
from reporting.wording.words import Words


class Composer:
    def __init__(
        self,
        stock: Path,
        report: Report,
        results: Results,
        language: str,
        figures: Path,
        folder: Path,
        traced: bool = True,
    ) -> None:
        """With `traced`, the computed numbers of a draft are marked."""
        self.report, self.folder = report, folder
        self.draft = report.is_draft or results.facts["precision"] == "quick"
        self.numbers = Numbers(marked=self.draft and traced)
        self.words = MarkdownWords(results, language, self.numbers.printed)
        self.plain = Words(results, language)
        self.bibliography = read_bibliography(stock)
        self.exhibits = exhibits = Exhibits(self.words, self.plain, figures, folder)
        exhibits.traced = self.draft and traced
        for wording in (self.words, self.plain):
            wording.environment.globals["report"] = report.model_dump() | {"draft": self.draft}
        self.environment = self.words.environment
        self.environment.loader = FileSystemLoader(template_folders())
        self.environment.globals.update(
            p=self._paragraph,
            box=lambda style, caller: div(f".{style}", caller()),
            drawn=exhibits.drawn,
            figure=exhibits.figure,
            table=exhibits.table,
            equation=exhibits.equation,
            data_sets=self._data_sets,
            chapter=lambda *name, caller: exhibits.outline.chapter(*name, caller=caller),
            section=lambda name, caller: exhibits.outline.section(name, caller=caller),
        )

    def render(self, name: str, numbering: str, begin: Callable[[Outline | None], None]) -> str:
        """The first pass numbers everything, so that the second can refer forward."""
        earlier = None
        for _ in range(2):
            self.exhibits.outline, self.exhibits.tables = Outline(self.words, numbering), {}
            begin(earlier)
            body = self.environment.get_template(name).render()
            earlier = self.exhibits.outline
        return re.sub(r"\n(?:[ \t]*\n)+", "\n\n", body).strip()

    def source(self, body: str, support: str, **changes: Any) -> str:
        """With its front matter. A field that `changes` sets to None is left out."""
        words, files = self.words, support_files(support)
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
            **{key: files[key] for key in ("css", "csl", "bibliography")},
            "link-citations": True,
            "format": {
                "html": {
                    "theme": "none",
                    "minimal": True,
                    "section-divs": True,  # Quarto's default only under a Bootstrap theme
                    "template": files["template"],
                    "embed-resources": True,
                    "html-math-method": "mathml",
                    "html-table-processing": "none",
                }
            },
        }
        fields |= {key.replace("_", "-"): value for key, value in changes.items()}
        stated = {key: value for key, value in fields.items() if value is not None}
        return without_shortcodes(f"---\n{_yaml(stated)}---\n\n{body}\n")

    def write_support(self, support: str, *styles: str) -> None:
        works = [as_cited(item, self.plain) for item in self.bibliography.values()]
        cited = json.dumps(works, ensure_ascii=False, indent=1)
        css = stylesheet(
            "report", *["working_paper"] * (self.report.style != "fra"), "print", *styles
        )
        citation_style = read_text(template(f"style/citations.{self.words.language}.csl"))
        contents = {
            "template": read_text(template("style/page.html")),
            "css": css,
            "csl": citation_style,
            "bibliography": cited,
        }
        for key, name in support_files(support).items():
            write_file(self.folder / name, without_shortcodes(contents[key]))

    def _paragraph(self, key: str, **details: Any) -> Markup:
        text = self.words(key, **details)
        subjects = [
            value for name, value in details.items() if type(value) is str and name != "method"
        ]
        name = re.sub(r"[\W_]+", "-", " ".join([key, *subjects]), flags=re.ASCII)
        return block(f'{text}[]{{.at data-at="{name}"}}') if text else Markup()

    def _data_sets(self) -> Markup:
        plain, stated = self.plain, self.report.data_sets
        if not stated:
            return Markup()
        head = text_row(plain("label.data_set"), plain("label.data_source"))
        rows = [text_row(plain.text(row.name), plain.text(row.source)) for row in stated]
        caption = self.words("table.data_sets.caption")
        return self.exhibits.place_table("data_sets", Table([Grid([head], rows)]), caption)


def _yaml(fields: dict[str, Any], indent: str = "") -> str:
    """Values are written as JSON, which is YAML that no text can break out of."""
    return "".join(
        f"{indent}{key}:\n{_yaml(value, indent + '  ')}"
        if isinstance(value, dict)
        else f"{indent}{key}: {json.dumps(value, ensure_ascii=False)}\n"
        for key, value in fields.items()
    )
