"""The faults of an author's text that show without any results."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jinja2 import TemplateSyntaxError, nodes

from reporting.documents.attachments import checked_image, read_author_table
from reporting.documents.bibliography import read_bibliography
from reporting.documents.offered import Offered, offered_by
from reporting.documents.outline import KINDS
from reporting.documents.prose import Prose
from reporting.documents.prose_names import arguments, name_faults
from reporting.documents.sanitise import ProseError, sanitise
from reporting.errors import UNUSABLE, InputError, attempt, note, suggest
from reporting.inputs.settings.fields import LANGUAGES
from reporting.results.names import ValueNames, among
from reporting.wording.sandbox import sandbox

_TAGS = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|<!--.*?-->", re.S)
_PLACING: dict[str, Callable[..., str]] = {"figure": Prose._figure, "table": Prose._table}
Faults = Iterator[tuple[int, str]]


@dataclass(frozen=True)
class _Markdown:
    stock: Path
    citable: Collection[str] | None  # None while the bibliography is unreadable

    def faults(self, text: str) -> list[ProseError]:
        found: list[ProseError] = []
        citable = re.findall(r"@(\w+(?:[:.-]\w+)*)", text) if self.citable is None else self.citable
        sanitise(text, "text", citable, lambda f: checked_image(self.stock, f).name, found.append)
        return found


def check_prose(
    stock: Path,
    texts: Mapping[Path, str],
    model: str | None,
    style: str | None,
    values: ValueNames | None,
    subjects: Collection[str],
) -> None:
    """`texts` are the stock's prose files. `subjects` can each have a figure or a table."""
    citable = attempt(lambda: set(read_bibliography(stock)))
    markdown = _Markdown(stock, None if citable is UNUSABLE else citable)
    offered = attempt(lambda: offered_by(model, style, subjects))
    if offered is UNUSABLE:
        offered = Offered({"*"}, {kind: {"*"} for kind in KINDS})
    parsed = {path: _parsed(text) for path, text in texts.items()}
    for path, text in texts.items():
        _check_place(stock, path, offered.places)
        tree, faults = parsed[path]
        own = [(texts[other], parsed[other]) for other in texts if other.parent == path.parent]
        references = {kind: {*offered.references[kind], *_own(kind, own)} for kind in KINDS}
        faults = [*faults, *name_faults(tree, values, references), *_exhibit_faults(tree, markdown)]
        bare = _TAGS.sub(lambda tag: "1" + "\n" * tag[0].count("\n"), text)
        faults += [(e.line_in(bare), str(e)) for e in markdown.faults(_TAGS.sub("1", text))]
        for line, fault in sorted(faults, key=lambda found: found[0]):
            note(InputError(f"{path}, line {line}: {fault}"))


def untranslated(
    stock: Path, texts: Mapping[Path, str], languages: Collection[str]
) -> Iterator[str]:
    """Each report shows only its own language's prose."""
    for path, text in texts.items():
        written = re.sub(r"<!--.*?-->", "", text, flags=re.S).strip()
        for language in languages if written and path.parent.parent == stock / "text" else ():
            if not (twin := stock / "text" / language / path.name).exists():
                yield (
                    f"{path}: is missing from the '{language}' report. Write {twin}, or leave an "
                    "empty file there."
                )


def _check_place(stock: Path, path: Path, places: Collection[str]) -> None:
    if path.parent not in [stock / "text" / language for language in LANGUAGES]:
        note(InputError(f"{path}: belongs in text/ja or text/en. Move it."))
    elif not among(path.stem, places):
        hint = suggest(path.stem, places)
        note(InputError(f"{path}: this report has no place named '{path.stem}'. {hint}"))


def _parsed(text: str) -> tuple[nodes.Template, list[tuple[int, str]]]:
    """Without each paragraph that is not valid Jinja, so that the others can be checked."""
    faults: list[tuple[int, str]] = []
    lines = text.split("\n")
    while True:
        try:
            return sandbox().parse("\n".join(lines)), faults
        except TemplateSyntaxError as error:
            start = end = min(error.lineno, len(lines)) - 1
            reason = (error.message or "").rstrip(".")
        # A paragraph that was left out may have opened or closed a block.
        if not faults or not re.search("unknown tag|end of template.*block", reason):
            faults.append((start + 1, f"{reason}. Check the braces."))
        while start and lines[start - 1].strip():
            start -= 1
        while end < len(lines) and lines[end].strip():
            end += 1
        # A sound paragraph is blamed for braces left open before it, and dropping it cannot help.
        if _is_jinja("\n".join(lines[start:end])):
            return nodes.Template([]), faults
        lines[start:end] = [""] * (end - start)


def _is_jinja(text: str) -> bool:
    try:
        sandbox().parse(text)
    except TemplateSyntaxError:
        return False
    return True


def _calls(tree: nodes.Template, kind: str) -> Iterator[nodes.Call]:
    for call in tree.find_all(nodes.Call):
        if isinstance(call.node, nodes.Name) and call.node.name == kind:
            yield call


def _own(kind: str, files: list[tuple[str, tuple[nodes.Template, Any]]]) -> Iterator[str]:
    """The names of the author's figures or tables, even where the call has a fault."""
    for text, (tree, faults) in files if kind in _PLACING else ():
        if faults:
            yield from re.findall(rf"{kind}\(\s*(?:name\s*=\s*)?.(\w+)", text)
        for call in _calls(tree, kind):
            for name in (
                call.args[:1] or [k.value for k in call.kwargs if k.key == "name"] or [call]
            ):
                yield str(name.value) if isinstance(name, nodes.Const) else "*"


def _exhibit_faults(tree: nodes.Template, markdown: _Markdown) -> Faults:
    for kind, method in _PLACING.items():
        for call in _calls(tree, kind):
            try:
                given = {name: str(value) for name, value in arguments(call, method).items()}
            except TypeError as error:
                yield call.lineno, f"{kind}(): {error}"
                continue
            if not re.fullmatch(r"[a-z][a-z0-9_]*", name := given.get("name", "a")):
                yield call.lineno, f"the name '{name}' must be lower-case letters, digits and _."
            try:
                if "file" in given:
                    read = checked_image if kind == "figure" else read_author_table
                    read(markdown.stock, given["file"])
            except InputError as error:
                yield call.lineno, str(error)
            for words in filter(None, map(given.get, ("caption", "note"))):
                yield from ((call.lineno, str(error)) for error in markdown.faults(words))
