"""Numbering sections, figures, tables and equations, and referring to them by name."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from markupsafe import Markup

from reporting.documents.markdown import MarkdownWords, block
from reporting.documents.support import anchor
from reporting.errors import InputError, suggest

KINDS = ("figure", "table", "equation", "section")
Labels = dict[str, dict[str, str]]


@dataclass
class _Chapter:
    """A top-level part. Its `style` (summary, chapter or appendix) words the numbers inside it."""

    style: str
    number: int
    counts: Counter[str] = field(default_factory=Counter)


class Outline:
    def __init__(self, words: MarkdownWords, formats: str = "number") -> None:
        """Under any `formats` of the catalogue but FRA's, numbers run on across chapters."""
        self._words, self._formats, self._continuous = words, formats, formats != "number"
        self._counts: Counter[str] = Counter()
        self._chapter = _Chapter("summary", 0)
        self.labels: Labels = {kind: {} for kind in KINDS}
        self.clashes: set[tuple[str, str]] = set()

    def chapter(self, name: str, style: str = "chapter", *, caller: Callable[[], str]) -> Markup:
        """Left out if nothing is in it, in which case the numbering closes up."""
        self._chapter = _Chapter(style, self._counts[style] + 1)
        section = self._section(name, "#", style, caller, number=self._chapter.number)
        self._counts[style] += bool(section)
        return section

    def section(self, name: str, *, caller: Callable[[], str]) -> Markup:
        chapter = self._chapter
        number = chapter.counts["section"] + 1
        within = self._words(f"{self._formats}.{chapter.style}.reference", number=chapter.number)
        section = self._section(
            name,
            "##",
            "section",
            caller,
            number=number,
            within=within,
            chapter=chapter,
        )
        chapter.counts["section"] += bool(section)
        return section

    def number(self, kind: str, name: str) -> Markup:
        """Give the next number to a figure, table or equation."""
        if name in self.labels[kind]:
            self.clashes.add((kind, name))
        counts = self._counts if kind == "equation" or self._continuous else self._chapter.counts
        counter = kind if kind == "equation" else f"{self._chapter.style} {kind}"
        counts[counter] += 1
        key = (
            "number.equation"
            if kind == "equation"
            else f"{self._formats}.{self._chapter.style}.{kind}"
        )
        details = {"chapter": self._chapter.number, "number": counts[counter]}
        self.labels[kind][name] = self._words(key, **details)
        return Markup(self.labels[kind][name])

    def _section(
        self, name: str, marks: str, style: str, body: Callable[[], str], **details: object
    ) -> Markup:
        content = body()
        if not content.strip():
            return Markup()
        details["title"] = self._words(f"heading.{name}")
        self.labels["section"][name] = self._words(f"{self._formats}.{style}.reference", **details)
        heading = self._words(f"{self._formats}.{style}.heading", **details)
        return block(f"{marks} {heading} {{#{anchor('section', name)} .{style}}}") + Markup(content)


# A quick draft of a comparison has only its first scenarios, whose tables these are.
_FEWER_WHEN_QUICK = "performance_"


class References:
    """`ref.figure.kobe`. Without `labels`, as in the pass that collects them, any name will do."""

    def __init__(
        self,
        labels: Labels | None,
        wrap: Callable[[Markup], str],
        kind: str | None = None,
        linked: bool = True,
        quick: bool = False,
    ) -> None:
        self._labels, self._wrap, self._kind = labels, wrap, kind
        self._linked, self._quick = linked, quick

    def __contains__(self, name: str) -> bool:
        return self._labels is None or name in self._labels.get(self._kind or "", ())

    def __getitem__(self, name: str) -> "References | str":
        if self._kind is None:
            if name not in KINDS:
                raise InputError(f"'ref.{name}' is not a kind of reference. {suggest(name, KINDS)}")
            return References(self._labels, self._wrap, name, self._linked, self._quick)
        if self._labels is None:
            return self._wrap(Markup("?"))
        known = self._labels[self._kind]
        if name not in known and self._quick and name.startswith(_FEWER_WHEN_QUICK):
            return self._wrap(Markup("?"))
        if name not in known:
            raise InputError(f"the report has no {self._kind} '{name}'. {suggest(name, known)}")
        link = f"[{known[name]}](#{anchor(self._kind, name)})"
        return self._wrap(Markup(link if self._linked else known[name]))
