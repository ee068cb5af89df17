"""Placing figures, tables and equations, each with its number and caption."""

import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import quote
from weakref import WeakKeyDictionary

from markupsafe import Markup

from reporting.documents.grids import grid_html
from reporting.documents.markdown import MarkdownWords, div, html_text, raw_html
from reporting.documents.numbers import unmarked
from reporting.documents.outline import Outline
from reporting.documents.support import anchor
from reporting.results.query import Results
from reporting.tables.library import TABLES
from reporting.tables.paging import within_page
from reporting.tables.table import Table
from reporting.wording.japanese import fixed_width
from reporting.wording.words import Words

# Kept as long as their results are, so that a preview builds each once.
_tables: WeakKeyDictionary[Results, dict[Any, Table | None]] = WeakKeyDictionary()
_CAPTION_LINE = 110  # a caption that fits one line is centred
_FULL_VALUE = re.compile(' data-full="[^"]*"')


class Exhibits:
    def __init__(self, words: MarkdownWords, plain: Words, figures: Path, report: Path) -> None:
        self._words, self._plain = words, plain
        self._figures, self._report = figures, report
        self._built = _tables.setdefault(plain.results, {})
        self.outline = Outline(words)
        self.traced = False  # whether cells carry their full values
        self.tables: dict[str, Table] = {}

    def drawn(self, name: str) -> bool:
        return (self._figures / f"{name}.svg").exists()

    def figure(self, name: str, subject: str | None = None) -> Markup:
        """Nothing, if the results lack its data."""
        caption_key, full_name = f"figure.{name}.caption", _full_name(name, subject)
        if caption_key not in self._words:
            raise KeyError(caption_key)
        if not self.drawn(full_name):
            return Markup()
        caption = self._words(caption_key, subject=subject)
        alt = self._plain(f"figure.{name}.alt", subject=subject)
        return self.place_figure(full_name, self._figures / f"{full_name}.svg", caption, alt)

    def table(self, name: str, subject: str | None = None) -> Markup:
        if (key := (self._plain.language, name, subject)) not in self._built:
            self._built[key] = TABLES[name](self._plain, *filter(None, [subject]))
        if (table := self._built[key]) is None:
            return Markup()
        caption, note = (
            self._words(entry, subject=subject, **table.details) if entry in self._words else ""
            for entry in (f"table.{name}.caption", f"table.{name}.note")
        )
        return self.place_table(_full_name(name, subject), table, caption, note)

    def equation(self, name: str, *, caller: Callable[[], str]) -> Markup:
        self.outline.number("equation", name)
        tag = self._words("number.equation_tag", number=len(self.outline.labels["equation"]))
        latex = " ".join(unmarked(str(caller())).split())
        return div(f"#{anchor('equation', name)} .equation", f"$${latex}$$", div(".tag", tag))

    def image(self, path: Path, alt: str, width_cm: float | None = None) -> str:
        described = html_text(alt).replace("\\", "&#92;")
        width = f' width="{width_cm:g}cm"' if width_cm else ""
        return f'![]({self.address(path)}){{alt="{described}" fig-alt="{described}"{width}}}'

    def address(self, path: Path) -> str:
        return quote(Path(os.path.relpath(path, self._report)).as_posix())

    def place_figure(
        self, name: str, path: Path, caption: str, alt: str, width_cm: float | None = None
    ) -> Markup:
        number = self.outline.number("figure", name)
        legend = self._words("format.caption", number=number, caption=Markup(caption))
        return div(
            f"#{anchor('figure', name)} .plate",
            self.image(path, alt, width_cm),
            div(
                ".legend .brief" if fixed_width(unmarked(legend)) <= _CAPTION_LINE else ".legend",
                legend,
            ),
        )

    def place_table(self, name: str, table: Table, caption: str, note: str = "") -> Markup:
        number = self.outline.number("table", name)
        identifier, self.tables[name] = anchor("table", name), table
        heading = self._words("format.caption", number=number, caption=Markup(caption))
        grids = [part for grid in table.grids for part in within_page(grid)]
        parts = [div(f"#{identifier}-caption .legend", heading)]
        continued = self._plain("format.continued", number=number)
        for grid in grids:
            markup = grid_html(grid, f"{identifier}-caption", continued)
            parts.append(raw_html(markup if self.traced else _FULL_VALUE.sub("", markup)))
        return div(f"#{identifier} .tabular", *parts, *([div(".note", note)] if note else []))


def _full_name(name: str, subject: str | None) -> str:
    return f"{name}_{subject}" if subject else name
