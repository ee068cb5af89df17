"""Text, paragraph by paragraph and then word by word."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher

from reporting.diff.reading import Paragraph
from reporting.wording.japanese import CHARACTER

# A number stays whole. Japanese has no spaces, so each of its characters is a word.
_WORD = re.compile(rf"−?[0-9]+(?:[.,][0-9]+)*|(?:(?!{CHARACTER})[^\W\d])+|.", re.DOTALL)
_ALIKE = 0.45
_REACH = 30  # how far ahead a paragraph's counterpart is sought
_MOST_WORDS = 4000  # beyond this, marking words would take too long


@dataclass(frozen=True)
class Edit:
    """`pieces` are ("same" | "removed" | "added", text)."""

    kind: str
    paragraph: Paragraph
    pieces: list[tuple[str, str]]


def edits(old: list[Paragraph], new: list[Paragraph]) -> list[Edit]:
    matcher = SequenceMatcher(None, [p.text for p in old], [p.text for p in new], autojunk=False)
    return [
        edit
        for action, a, b, c, d in matcher.get_opcodes()
        if action != "equal"
        for edit in _paired(old[a:b], new[c:d])
    ]


def _paired(old: list[Paragraph], new: list[Paragraph]) -> Iterator[Edit]:
    before, after = ([_bag(p) for p in side] for side in (old, new))

    def likeness(i: int, j: int) -> float:
        if old[i].is_row != new[j].is_row:
            return 0
        shared = 2 * (before[i] & after[j]).total() / (before[i].total() + after[j].total() or 1)
        # Every number in a row may change, but its label stays.
        labels = {p.text.partition("|")[0] for p in (old[i], new[j])}
        return shared + (old[i].is_row and len(labels) == 1)

    done = 0
    for i, paragraph in enumerate(old):
        scores = {j: likeness(i, j) for j in range(done, min(done + _REACH, len(new)))}
        best = max(scores, key=lambda j: scores[j] - 0.02 * (j - done), default=None)
        if best is None or scores[best] < _ALIKE:
            yield _whole("removed", paragraph)
            continue
        yield from (_whole("added", one) for one in new[done:best])
        if paragraph.text != new[best].text:
            yield Edit("changed", new[best], marked(paragraph.text, new[best].text))
        done = best + 1
    yield from (_whole("added", one) for one in new[done:])


def _bag(paragraph: Paragraph) -> Counter[str]:
    return Counter(word for word in _WORD.findall(paragraph.text) if word.isalpha() or word[1:])


def _whole(kind: str, paragraph: Paragraph) -> Edit:
    return Edit(kind, paragraph, [(kind, paragraph.text)])


def marked(old: str, new: str) -> list[tuple[str, str]]:
    before, after = _WORD.findall(old), _WORD.findall(new)
    if max(len(before), len(after)) > _MOST_WORDS:
        return [("removed", old), ("added", new)]
    pieces: list[tuple[str, str]] = []
    removed = added = ""
    for action, a, b, c, d in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        was, now = "".join(before[a:b]), "".join(after[c:d])
        # A lone space between two changes would chop a rewritten phrase into words.
        if action == "equal" and not (was == " " and removed and added):
            pieces += [("removed", removed), ("added", added), ("same", was)]
            removed = added = ""
        else:
            removed, added = removed + was, added + now
    return [piece for piece in [*pieces, ("removed", removed), ("added", added)] if piece[1]]
