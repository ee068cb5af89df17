"""Keeping data as text inside Markdown. Only `Markup` is trusted to be Markdown already."""

import html
import re
from collections.abc import Callable, Iterable
from typing import Any

from markupsafe import Markup

from reporting.results.query import Results
from reporting.wording.sandbox import sandbox
from reporting.wording.words import Words

_SPECIAL = re.compile(r"[\\`*_{}\[\]<>#|$@~^&!\"]")
# What would open a list, a definition or a rule if it began a line.
_OPENER = re.compile(r"^(\(?\w{1,9}(?=[.)](?:\s|$))|(?=[-+:=]))(.)")


def escape(value: Any) -> Markup:
    if isinstance(value, Markup):
        return value
    text = _SPECIAL.sub(r"\\\g<0>", re.sub(r"[ \t\r\n\f\v]+", " ", str(value)))
    return Markup(_OPENER.sub(r"\1\\\2", text))


def block(markdown: str) -> Markup:
    """Set apart by blank lines, so that templates may indent freely."""
    return Markup(f"\n\n{markdown}\n\n")


def div(attributes: str, *contents: str) -> Markup:
    return block(f"::: {{{attributes}}}" + "".join(map(block, contents)) + ":::")


def raw_html(markup: str) -> Markup:
    return block(f"```{{=html}}\n{markup}\n```")


def html_text(text: str) -> str:
    """For raw HTML. A backtick could end the block that holds it."""
    return html.escape(text).replace("`", "&#96;").replace("\n", "&#10;")


def without_shortcodes(text: str) -> str:
    """Quarto expands `{{<` even where it is escaped, so put an invisible character inside it."""
    return re.sub(r"\{(?=\\?\{(\\?<|&lt;|&#60;))", "{\N{WORD JOINER}", text)


class MarkdownWords(Words):
    """Catalogue entries as Markdown, with everything that fills them in escaped."""

    def __init__(
        self, results: Results, language: str, printed: Callable[[Any], Markup] = escape
    ) -> None:
        self._printed = printed
        super().__init__(results, language)
        self.environment.filters["listed"] = self._listed

    def _environment(self) -> Any:
        return sandbox(self._printed, autoescape=True, trim_blocks=True, lstrip_blocks=True)

    def __call__(self, key: str, /, **details: Any) -> Markup:
        return Markup(super().__call__(key, **details))

    def _listed(self, items: Iterable[Any]) -> Markup:
        return Markup(self.formats.listed(map(self._printed, items)))
