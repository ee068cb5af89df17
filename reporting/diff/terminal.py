"""A comparison as plain lines. The page has whatever is too long for them."""

from collections.abc import Iterator

from reporting.diff.changes import Listing, Part, remarks
from reporting.diff.phrases import Phrases, visible
from reporting.diff.sides import Side
from reporting.diff.text import Edit
from reporting.wording.japanese import fixed_width

_MOST = 25
_CONTEXT = 40
_WIDEST = 48
_MARKS = {"removed": "[-{}-]", "added": "{{+{}+}}"}


def as_text(old: Side, new: Side, parts: list[Part], say: Phrases) -> str:
    return "\n".join(visible(line).rstrip() for line in _lines(old, new, parts, say))


def _lines(old: Side, new: Side, parts: list[Part], say: Phrases) -> Iterator[str]:
    for name, side in (("old", old), ("new", new)):
        yield f"{say(name)}: {side.label}"
        yield from (f"  ! {remark}" for remark in remarks(side, say))
    for part in parts:
        yield from ("", f"{say(f'part.{part.name}')}: {part.verdict(say)}")
        yield from (f"  {note}" for note in part.notes)
        for listing in part.listings:
            if part.count and not listing.is_detail:
                yield from _table(listing, say)
        shown = [edit for edit in part.edits if not edit.paragraph.is_row][:_MOST]
        heading = None
        for edit in shown:
            if heading != (heading := edit.paragraph.heading) and heading:
                yield f"  {heading}"
            yield f"    {_marked(edit)}"
        if rest := len(part.edits) - len(shown):
            yield f"  {say('more_text', count=rest)}"


def _table(listing: Listing, say: Phrases) -> Iterator[str]:
    if listing.title:
        yield f"  {listing.title}"
    rows = [[visible(cell) for cell in row] for row in (listing.head, *listing.rows[:_MOST])]
    widths = [min(_WIDEST, max(map(fixed_width, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        gaps = [" " * (width - fixed_width(cell)) for cell, width in zip(row, widths, strict=True)]
        cells = (c + gaps[i] if i < listing.labels else gaps[i] + c for i, c in enumerate(row))
        yield f"    {'  '.join(cells)}"
    if len(listing.rows) > _MOST:
        yield f"    {say('more', count=len(listing.rows) - _MOST)}"


def _marked(edit: Edit) -> str:
    line = f"¶{edit.paragraph.number} " if edit.paragraph.number else ""
    for i, (kind, text) in enumerate(edit.pieces):
        if kind == "same" and len(text) > 2 * _CONTEXT + 1:
            start = text[:_CONTEXT] if i else ""
            text = f"{start}…{text[-_CONTEXT:] if i < len(edit.pieces) - 1 else ''}"
        line += _MARKS.get(kind, "{}").format(text)
    return line
