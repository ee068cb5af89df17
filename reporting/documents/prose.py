"""The author's text: Markdown files that take numbers and references by name."""

import re
import traceback
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import DictLoader, Template, TemplateNotFound, TemplateSyntaxError
from markupsafe import Markup

from reporting.documents.attachments import checked_image, read_author_table
from reporting.documents.exhibits import Exhibits
from reporting.documents.markdown import block
from reporting.documents.numbers import Numbers
from reporting.documents.outline import Labels, Outline, References
from reporting.documents.sanitise import ProseError, sanitise
from reporting.errors import InputError, suggest
from reporting.inputs.text import read_text
from reporting.wording.sandbox import sandbox
from reporting.wording.words import Words

# Trusted Markdown waits behind private-use characters while the author's is sanitised.
_HELD = re.compile("\ue000(\\d+)\ue001")
# Formulas, code and addresses, in which a number cannot be marked.
_VERBATIM = re.compile(
    r"\$\$.*?\$\$|\$[^$\n]+\$|(`+).+?\1|\]\([^)]*\)|<[^>\s]*>|^(?: {4}|\t)[^\n]*", re.S | re.M
)


class Prose:
    """`text/<language>/<slot>.md`, for each slot that the templates offer."""

    def __init__(
        self,
        stock: Path,
        words: Words,
        exhibits: Exhibits,
        citable: set[str],
        numbers: Numbers | None = None,
    ) -> None:
        self._stock, self._exhibits, self._numbers = stock, exhibits, numbers or Numbers(False)
        self._folder = stock / "text" / words.language
        self._quick = words.results.facts["precision"] == "quick"
        self._offered: set[str] = set()
        self._held: list[str] = []
        self._plain: dict[str, str] = {}
        self._clashes: set[tuple[str, str]] = set()
        self._sanitise = cache(lambda text, name: sanitise(text, name, citable, self._address))
        self._environment = sandbox(self._printed, loader=DictLoader({}))
        self._environment.globals.update(value=words.values, figure=self._figure, table=self._table)
        for name in ("number", "amount", "years"):
            self._environment.filters[name] = words.environment.filters[name]

    def offer(self, name: str, exhibit: Callable[..., str]) -> None:
        """Lets the author place what `exhibit` gives, which is trusted Markdown."""
        self._environment.globals[name] = lambda *a: f"\n\n{self._hold(exhibit(*a))}\n\n"

    def begin_pass(
        self, earlier: Outline | None, labels: Labels | None = None, linked: bool = True
    ) -> None:
        known = labels or (earlier.labels if earlier else None)
        self._environment.globals["ref"] = References(known, self._hold, None, linked, self._quick)
        self._clashes = earlier.clashes if earlier else set()

    def __call__(self, slot: str) -> Markup:
        self._offered.add(slot)
        return self.read(self._folder / f"{slot}.md", slot)

    def read(self, path: Path, slot: str) -> Markup:
        if not path.exists():
            return Markup()
        self._held, self._plain = [], {}
        try:
            written = _VERBATIM.sub(self._with_plain_numbers, self._template(path).render())
            text = self._sanitise(written, slot)
        except Exception as error:
            if (line := _line_of(error, path)) is None:
                raise
            raise InputError(f"{path}, line {line}: {_reason(error)}") from None
        return block(self._release(text)) if text else Markup()

    def check_all_used(self) -> None:
        """A misnamed file would otherwise drop out of the report unnoticed."""
        for path in sorted(self._stock.glob("text/**/*.md")):
            if path.name.startswith("."):
                continue
            if path.parent == self._stock / "text":
                raise InputError(f"{path}: belongs in a language's folder, such as {self._folder}.")
            if path.parent == self._folder and path.stem not in self._offered:
                raise InputError(
                    f"{path}: this report has no place named '{path.stem}'. "
                    f"{suggest(path.stem, self._offered)}"
                )

    def _template(self, path: Path) -> Template:
        source = re.sub("[\ue000\ue001]", "", read_text(path))
        code = self._environment.compile(source, filename=str(path))
        return Template.from_code(self._environment, code, self._environment.globals)

    def _checked_name(self, kind: str, name: str) -> str:
        if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
            raise InputError(f"the name '{name}' must be lower-case letters, digits and _.")
        if (kind, name) in self._clashes:
            raise InputError(f"there is already a {kind} named '{name}'. Choose another name.")
        return name

    def _printed(self, value: Any) -> Any:
        if not self._numbers.is_marked(value):
            return _printable(value)
        self._plain[held := self._hold(self._numbers.printed(value))] = str(value)
        return held

    def _with_plain_numbers(self, found: re.Match[str]) -> str:
        return _HELD.sub(lambda held: self._plain.get(held[0], held[0]), found[0])

    def _hold(self, markdown: str) -> str:
        self._held.append(markdown)
        return f"\ue000{len(self._held) - 1}\ue001"

    def _release(self, text: str, below: int | None = None) -> str:
        held = self._held[:below]
        return _HELD.sub(
            lambda m: self._release(held[i], i) if (i := int(m[1])) < len(held) else "", text
        )

    def _address(self, file: str) -> str:
        return self._exhibits.address(checked_image(self._stock, file))

    def _figure(
        self, name: str, file: str, caption: str, alt: str, width_cm: float | None = None
    ) -> str:
        path = checked_image(self._stock, file)
        legend = self._sanitise(caption, self._checked_name("figure", name))
        placed = self._exhibits.place_figure(name, path, legend, alt, width_cm and float(width_cm))
        return f"\n\n{self._hold(placed)}\n\n"

    def _table(self, name: str, file: str, caption: str, note: str = "") -> str:
        table = read_author_table(self._stock, file)
        legend = self._sanitise(caption, self._checked_name("table", name))
        footer = note and self._sanitise(note, f"{name}-note")
        return f"\n\n{self._hold(self._exhibits.place_table(name, table, legend, footer))}\n\n"


def _printable(value: Any) -> Any:
    """Stops a half-written name, such as `ref.figure`, from printing as a Python object."""
    if isinstance(value, str | int | float):
        return value
    str(value)  # an undefined name raises its own message here
    raise InputError("this gives neither a number nor text. Complete the name.")


def _line_of(error: Exception, path: Path) -> int | None:
    if isinstance(error, TemplateSyntaxError):
        return error.lineno
    frames = traceback.extract_tb(error.__traceback__)
    if lines := [frame.lineno for frame in frames if frame.filename == str(path)]:
        return lines[-1]
    if isinstance(error, ProseError):
        return error.line_in(read_text(path))
    return None


def _reason(error: Exception) -> str:
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, TemplateNotFound):
        return "prose cannot include other files. Paste the text in."
    reason = re.sub(r"Prose\._|Values\.", "", getattr(error, "message", None) or str(error))
    return f"{reason.rstrip('.')}. Inside {{{{ }}}}, use value, ref, figure() or table()."
