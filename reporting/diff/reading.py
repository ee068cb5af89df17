"""The paragraphs and the snapshot of a report's HTML."""

import json
import re
from dataclasses import dataclass
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

from reporting.documents.snapshot import SNAPSHOT_FORMAT, SNAPSHOT_ID
from reporting.errors import InputError
from reporting.inputs.text import read_text

_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
_BLOCKS = _HEADINGS | {
    "p",
    "li",
    "tr",
    "div",
    "section",
    "caption",
    "figcaption",
    "dt",
    "dd",
    "pre",
}
_VOID = {"area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"}
_UNSEEN = {"script", "style", "annotation", "annotation-xml", "template"}


@dataclass(frozen=True)
class Paragraph:
    text: str
    heading: str = ""  # for a row, its table's caption
    number: str = ""
    is_row: bool = False


@dataclass(frozen=True)
class Draft:
    language: str
    paragraphs: list[Paragraph]
    snapshot: dict[str, Any] | None
    notice: str


def read_draft(path: Path) -> Draft:
    reader = _Reader()
    reader.feed(read_text(path, most=None))
    if not reader.whole:
        raise InputError(f"{path}: is not a whole Shigen report. Give a report.<language>.html.")
    stored = _snapshot("".join(reader.stored), path) if reader.stored else None
    return Draft(reader.language, reader.paragraphs, stored, _tidy(reader.notice))


def _snapshot(text: str, path: Path) -> dict[str, Any]:
    try:
        stored = json.loads(text)
        if stored["format"] > SNAPSHOT_FORMAT:
            raise InputError(f"{path}: was written by a newer Shigen. Upgrade to compare it.")
        if _is_sound(stored):
            return stored
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        pass
    raise InputError(f"{path}: its record of inputs and results is damaged. Use an unedited copy.")


def _is_sound(stored: Any) -> bool:
    series = [
        *stored["series"].values(),
        *(s for t in stored["inputs"].values() for s in t.values()),
    ]
    texts = [stored["stock"], stored["precision"], *stored["files"].values()]
    return (
        all(isinstance(text, str) for text in [*texts, *stored["verdicts"].values()])
        and all(isinstance(one, int) for one in [stored["year"], *(s[0] for s in series if s)])
        and all(s and all(isinstance(v, int | float | None) for v in s) for s in series)
        and all(isinstance(value, int | float) for value, _ in stored["key"].values())
        and isinstance(stored["settings"]["report"], dict)
    )


def _tidy(pieces: list[str]) -> str:
    return re.sub(r"[ \t\r\n]+", " ", "".join(pieces).replace("\N{WORD JOINER}", "")).strip()


class _Reader(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.language, self.whole = "en", False
        self.paragraphs: list[Paragraph] = []
        self.stored: list[str] = []
        self.notice: list[str] = []
        # Each open element, with the roles that it has or inherits and its paragraph's number.
        self._open: list[tuple[str, set[str], str]] = [("", set(), "")]
        self._pieces: list[str] = []
        self._heading = self._caption = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        if tag == "html":
            self.language = given.get("lang", "en").partition("-")[0]
        if tag == "br":
            self.handle_data(" ")
        if tag in _VOID:
            return
        classes = set(given.get("class", "").split())
        _, roles, number = self._open[-1]
        roles = roles | ({tag} & {"main", "tr"}) | (classes & {"notice", "legend", "tabular"})
        if tag in _UNSEEN or classes & {"mark", "review-only"}:
            roles.add("unseen")
        if tag in _HEADINGS:
            roles.add("heading")
        if tag == "script" and given.get("id") == SNAPSHOT_ID:
            roles.add("snapshot")
        if tag in _BLOCKS and "unseen" not in roles and "tr" not in self._open[-1][1]:
            self._end_paragraph()
        if "mark" in classes:  # it numbers the paragraph that it opens
            self._open[-1] = (*self._open[-1][:2], given.get("data-number", number))
        self._open.append((tag, roles, number))

    def handle_endtag(self, tag: str) -> None:
        if all(name != tag for name, _, _ in self._open):
            return
        roles = self._open[-1][1]
        if tag in ("td", "th"):
            self.handle_data(" | ")
        ends = tag in ("tr", "main") or (tag in _BLOCKS and "tr" not in roles)
        if ends and "unseen" not in roles:
            self._end_paragraph()
        self.whole |= tag == "main"
        while self._open.pop()[0] != tag:
            pass

    def handle_data(self, data: str) -> None:
        roles = self._open[-1][1]
        if "snapshot" in roles:
            self.stored.append(data)
        elif "unseen" in roles:
            return
        elif "main" in roles:
            self._pieces.append(data)
        elif "notice" in roles:
            self.notice.append(data)

    def _end_paragraph(self) -> None:
        _, roles, number = self._open[-1]
        text, self._pieces = _tidy(self._pieces), []
        if not text:
            return
        if "heading" in roles:
            self._heading, self._caption = text, ""
        elif {"legend", "tabular"} <= roles:
            self._caption = text
        if "tr" in roles:
            row = Paragraph(text.removesuffix(" |"), self._caption or self._heading, is_row=True)
            self.paragraphs.append(row)
        else:
            self.paragraphs.append(Paragraph(text, self._heading, number))
