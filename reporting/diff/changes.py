"""Everything that differs between two sides, worded for the page and the terminal alike."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from reporting.diff.cells import Cells, changed_cells, file_cells, stored_cells
from reporting.diff.phrases import Phrases
from reporting.diff.sides import Side, prose_sources
from reporting.diff.text import Edit, edits
from reporting.wording.numbers import DASH

_NOISE = 1e-8  # two machines may disagree in the last stored digits


@dataclass
class Listing:
    """A table, whose first `labels` columns are text and the rest numbers."""

    title: str
    head: list[str]
    rows: list[list[str]]
    labels: int
    is_detail: bool = False


@dataclass
class Part:
    """`count` is None if the sides do not allow a comparison."""

    name: str
    count: int | None = None
    notes: list[str] = field(default_factory=list)
    listings: list[Listing] = field(default_factory=list)
    edits: list[Edit] = field(default_factory=list)

    def verdict(self, say: Phrases) -> str:
        if self.count is None:
            return say("not_compared")
        return say("changes", count=self.count) if self.count else say("unchanged")


def compare(old: Side, new: Side, say: Phrases) -> list[Part]:
    return [part(old, new, say) for part in (_inputs, _settings, _results, _text)]


def remarks(side: Side, say: Phrases) -> list[str]:
    return [*(say(f"note.{note}") for note in side.notes), *filter(None, [side.notice])]


def _inputs(old: Side, new: Side, say: Phrases) -> Part:
    if old.files is None or new.files is None:
        return Part("inputs")
    part, files = Part("inputs"), []
    for name in sorted(old.files | new.files):
        if not name.startswith("data/") or old.files.get(name) == new.files.get(name):
            continue
        kind = "added" if name not in old.files else "changed" if name in new.files else "removed"
        if kind == "changed" and old.folder and new.folder:
            cells = file_cells(old.folder / name, new.folder / name)
            if cells and (listing := _cells(name, *cells, say)).rows:
                part.listings.append(listing)
                continue
            kind = "same_cells" if cells else kind
        files.append([name, say(f"kind.{kind}")])
    if not (old.folder and new.folder) and old.snapshot and new.snapshot:
        before, after = old.snapshot["inputs"], new.snapshot["inputs"]
        for name in before | after:
            stored = (stored_cells(tables.get(name, {})) for tables in (before, after))
            if (listing := _cells(say.name("input", name), next(stored), next(stored), say)).rows:
                part.listings.append(listing)
        if files or part.listings:
            part.notes.append(say("from_results"))
    # A file and its cells are one change, not two.
    cell_count = sum(len(listing.rows) for listing in part.listings)
    part.count = max(cell_count, len(files)) if part.notes else cell_count + len(files)
    if files:
        part.listings.insert(0, Listing(say("files"), [say("file"), say("change")], files, 2))
    return part


def _cells(title: str, old: Cells, new: Cells, say: Phrases) -> Listing:
    changed = changed_cells(old, new)
    used = [i for i in range(3) if any(place[i] for place, _, _ in changed)]
    head = [say(("year", "age", "column")[i]) for i in used]
    rows = [[*(place[i] for i in used), was or DASH, now or DASH] for place, was, now in changed]
    return Listing(title, [*head, say("old"), say("new")], rows, len(used))


def _settings(old: Side, new: Side, say: Phrases) -> Part:
    if old.settings is None or new.settings is None:
        return Part("settings")
    before, after = dict(_flattened(old.settings)), dict(_flattened(new.settings))
    rows = [
        [key, _setting(before.get(key)), _setting(after.get(key))]
        for key in before | after
        if before.get(key) != after.get(key)
    ]
    listing = Listing("", [say("key"), say("old"), say("new")], rows, 3)
    return Part("settings", len(rows), listings=[listing] if rows else [])


def _flattened(tree: Any, key: str = "") -> Iterator[tuple[str, Any]]:
    if isinstance(tree, dict):
        for name, child in tree.items():
            yield from _flattened(child, f"{key}.{name}" if key else name)
    elif isinstance(tree, list) and any(isinstance(child, dict) for child in tree):
        for number, child in enumerate(tree, 1):
            yield from _flattened(child, f"{key}[{number}]")
    elif tree != []:
        yield key, tree


def _setting(value: Any) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if value is None or isinstance(value, str):
        return DASH if value is None else value
    return json.dumps(value, ensure_ascii=False)


def _results(old: Side, new: Side, say: Phrases) -> Part:
    if not (old.snapshot and new.snapshot):
        return Part("results")
    before, after, rows, count = old.snapshot, new.snapshot, [], 0
    for name in before["key"] | after["key"]:
        (was, then), (now, year) = (one["key"].get(name, (None, None)) for one in (before, after))
        years = " → ".join(str(y) for y in dict.fromkeys((then, year)) if y)
        rows.append([say.name("quantity", name), years, *_figures(name, was, now, say)])
        count += _differ(was, now)
    for name in before["verdicts"] | after["verdicts"]:
        was, now = (one["verdicts"].get(name, DASH) for one in (before, after))
        shown = [say.name("trend", one).replace("beta=", "β = ") for one in (was, now)]
        rows.append([say.name("quantity", name), "", *shown, say("kind.changed") * (was != now)])
        count += was != now
    head = [say(word) for word in ("item", "year", "old", "new", "relative")]
    revised = list(_revisions(before["series"], after["series"], say))
    listings = [Listing("", head, rows, 2)]
    if revised:
        summary = [row for row, _ in revised]
        head = [say(word) for word in ("item", "shared", "largest_in", "largest", "last_shared")]
        listings += [Listing(say("revisions"), head, summary, 3), *(one for _, one in revised)]
    return Part("results", count + len(revised), listings=listings)


def _revisions(
    before: dict[str, list[Any]], after: dict[str, list[Any]], say: Phrases
) -> Iterator[tuple[list[str], Listing]]:
    """For each series that was revised, a row that sums it up and a table of its years."""
    for name in (name for name in before if name in after):
        was, now = (
            {year: v for year, v in enumerate(one[name][1:], one[name][0]) if v is not None}
            for one in (before, after)
        )
        shared = [year for year in was if year in now]
        if not (years := [year for year in shared if _differ(was[year], now[year])]):
            continue
        most = max(years, key=lambda year: abs(now[year] / was[year] - 1) if was[year] else 0)
        title, span = say.name("quantity", name), say("span", first=shared[0], last=shared[-1])
        sizes = [_relative(was[year], now[year], say) or "0%" for year in (most, shared[-1])]
        rows = [[str(year), *_figures(name, was[year], now[year], say)] for year in years]
        head = [say(word) for word in ("year", "old", "new", "relative")]
        yield [title, span, str(most), *sizes], Listing(title, head, rows, 1, is_detail=True)


def _differ(old: float | None, new: float | None) -> bool:
    if old is None or new is None:
        return old != new
    return abs(new - old) > _NOISE * max(abs(old), abs(new))


def _figures(name: str, old: float | None, new: float | None, say: Phrases) -> list[str]:
    return [*(say.formats.amount(value, name) for value in (old, new)), _relative(old, new, say)]


def _relative(old: float | None, new: float | None, say: Phrases) -> str:
    if not _differ(old, new):
        return ""
    if not old or new is None:
        return DASH
    percent = 100 * (new - old) / abs(old)
    if abs(percent) < 0.05:
        return "<0.1%"
    return f"{'+' * (percent > 0)}{say.formats.number(percent, 1)}%"


def _text(old: Side, new: Side, say: Phrases) -> Part:
    if old.paragraphs is not None and new.paragraphs is not None:
        found, notes = edits(old.paragraphs, new.paragraphs), []
    elif old.folder and new.folder:
        sources = [prose_sources(folder, say.language) for folder in (old.folder, new.folder)]
        found, notes = edits(*sources), [say("from_sources")]
    else:
        return Part("text")
    return Part("text", len(found), notes, edits=found)
