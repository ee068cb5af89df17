"""Naming the paragraphs and exhibits of a page, and telling when one has changed.

A standard paragraph is named after its catalogue entry, and an author's after its section and its
opening letters. So neither name depends on a number, or on the paragraphs around it.
"""

import hashlib
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from html.parser import HTMLParser

_VOID = {"area", "br", "col", "hr", "img", "input", "link", "meta", "wbr"}
_KEY = re.compile(r'<span class="at" data-at="([\w-]+)"></span>')
_OPENING_LETTERS = 24


@dataclass
class Passage:
    """A paragraph, which has a `number`, or an exhibit. Offsets are in the page."""

    anchor: str
    number: int | None
    section: str
    start: int  # of the > that closes its opening tag
    end: int = 0  # of its closing tag
    text: str = ""
    own_words: str = ""  # without computed numbers and the labels of references
    compared: list[str] = field(default_factory=list)

    @property
    def digest(self) -> str:
        return hashlib.sha256(" ".join("".join(self.compared).split()).encode()).hexdigest()[:12]


class _Reader(HTMLParser):
    def __init__(self, page: str) -> None:
        super().__init__()
        self.passages: list[Passage] = []
        self._lines = [0, *(found.end() for found in re.finditer("\n", page))]
        self._open: list[tuple[str, dict[str, str]]] = []
        self._within: tuple[Passage, int] | None = None
        self._paragraphs = 0
        self.feed(page)

    def _offset(self) -> int:
        line, column = self.getpos()
        return self._lines[line - 1] + column

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        if self._within:
            passage = self._within[0]
            passage.compared.append(given.get("src", ""))
            passage.anchor = passage.anchor or given.get("data-at", "")
        elif sections := [one.get("id", "") for name, one in self._open if name == "section"]:
            parents = [name for name, _ in self._open[-2:]]
            exhibit = {"plate", "tabular", "equation"} & set(given.get("class", "").split())
            listed = tag == "li" and parents[0] == "section" and sections[-1] != "footnotes"
            if exhibit or listed or (tag == "p" and parents[-1] in ("section", "blockquote")):
                self._paragraphs += not exhibit
                start = self._offset() + len(self.get_starttag_text() or "") - 1
                section = next((name for name in sections[::-1] if name), "")
                number = None if exhibit else self._paragraphs
                self.passages.append(Passage(given.get("id", ""), number, section, start))
                self._within = self.passages[-1], len(self._open)
        if tag not in _VOID:
            self._open.append((tag, given))

    def handle_endtag(self, tag: str) -> None:
        if tag not in _VOID and self._open:
            self._open.pop()
            if self._within and len(self._open) == self._within[1]:
                self._within[0].end, self._within = self._offset(), None

    def handle_data(self, data: str) -> None:
        if not self._within:
            return
        passage, inside = self._within[0], self._open[self._within[1] :]
        classes = {name for _, one in inside for name in one.get("class", "").split()}
        if "review-only" in classes:
            return
        passage.text += data * (inside[-1][0] != "annotation")
        # A reference that was only renumbered changes nothing that a reviewer wrote about.
        if not any(one.get("href", "").startswith("#") for _, one in inside):
            passage.compared.append(data)
            passage.own_words += data * ("value" not in classes)


def passages(page: str) -> list[Passage]:
    return _Reader(page).passages


def anchored(page: str, numbered: bool, endings: Mapping[str, str]) -> str:
    """Every paragraph gets an id, and every passage a digest and its markup from `endings`."""
    pieces, done, used = [], 0, Counter[str]()
    for passage in passages(page):
        attributes, mark = f' data-digest="{passage.digest}"', ""
        if passage.number:
            name = f"p-{passage.anchor or _named_by_opening(passage)}"
            used[name] += 1
            name += f"-{used[name]}" * (used[name] > 1)
            attributes += f' id="{name}"'
            if numbered:
                number = f'data-number="{passage.number}" aria-label="¶ {passage.number}"'
                mark = f'<a class="mark" href="#{name}" {number}></a>'
        content, ending = page[passage.start + 1 : passage.end], endings.get(passage.anchor, "")
        pieces += [page[done : passage.start], attributes, ">", mark, content, ending]
        done = passage.end
    return _KEY.sub("", "".join(pieces) + page[done:])


def _named_by_opening(passage: Passage) -> str:
    letters = re.sub(r"[\W\d_]|[万億]?(?:トン|尾)", "", passage.own_words)[:_OPENING_LETTERS]
    digest = hashlib.sha256(letters.encode()).hexdigest()[:5]
    return f"{passage.section.removeprefix('section-')}-{digest}"
