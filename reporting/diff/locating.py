"""Finding what the two arguments of `shigen diff` name."""

import re
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from reporting.archive.unpacking import opened
from reporting.assessments.registry import load_settings
from reporting.diff.reading import Draft, read_draft
from reporting.diff.sides import Side, from_draft, from_folder
from reporting.errors import InputError, suggest
from reporting.inputs.settings.fields import LANGUAGES
from reporting.inputs.stock_file import STOCK_FILE


@dataclass
class _Place:
    """A draft, a stock's `folder`, or the `root` of a workspace from which to choose one."""

    label: str
    draft: Draft | None = None
    folder: Path | None = None
    root: Path | None = None
    chosen: str | None = None
    archived: bool = False

    @property
    def stock(self) -> str | None:
        if self.folder:
            return "/".join(self.folder.absolute().parts[-2:])
        stored = self.draft.snapshot if self.draft else None
        return f"{stored['stock']}/{stored['year']}" if stored else None


def open_sides(
    old: str, new: str, stock: str | None, language: str | None, stack: ExitStack
) -> tuple[Side, Side, str]:
    """Both sides and their language. Archives stay unpacked until `stack` closes."""
    if language not in (None, *LANGUAGES):
        raise InputError(f"--language: is '{language}'. {suggest(str(language), LANGUAGES)}")
    places = [_locate(old, stack), _locate(new, stack)]
    if stock and not any(place.root for place in places):
        raise InputError("--stock: chooses within an archive or a workspace. Leave it out here.")
    for place in sorted(places, key=lambda place: place.chosen is None):
        if place.root:
            beside = next((other.stock for other in places if other.stock), None)
            name = _choose(place, place.root, place.chosen or stock, beside)
            place.folder = place.root / "stocks" / name
            place.label = f"{place.label}:{name}"
    language = _language(places, language)
    first, second = (_side(place, language) for place in places)
    return first, second, language


def _locate(name: str, stack: ExitStack) -> _Place:
    path, chosen = Path(name), None
    if not path.exists() and ":" in name and Path(name.rpartition(":")[0] or name).exists():
        name, _, chosen = name.rpartition(":")
        path = Path(name)
    for folder in (path, "stocks" / path):
        if (folder / STOCK_FILE).is_file():
            plain = re.fullmatch(r"(?!\.\.)[^/]+/\d{4}", "/".join(folder.parts[-2:]))
            return _Place(name, folder=folder if plain else folder.resolve())
    if not path.exists():
        hint = suggest(name, _stocks_in(Path())) if _stocks_in(Path()) else ""
        raise InputError(
            f"{name}: is not a STOCK/YEAR, a folder, a report or an archive. "
            f"{hint or 'Check the path.'}"
        )
    if path.is_file() and path.suffix.lower() in (".html", ".htm"):
        return _Place(name, draft=read_draft(path))
    if path.is_dir() and not (path / "bagit.txt").exists():
        if not (path / "stocks").is_dir():
            raise InputError(f"{name}: has no {STOCK_FILE}. Name a folder stocks/<stock>/<year>.")
        return _Place(name, root=path, chosen=chosen)
    if path.suffix.lower() in (".pdf", ".qmd", ".xlsx", ".yaml", ".csv", ".md", ".json"):
        raise InputError(f"{name}: cannot be compared. Give the report's HTML file, or STOCK/YEAR.")
    return _Place(name, root=stack.enter_context(opened(path)), chosen=chosen, archived=True)


def _stocks_in(root: Path) -> list[str]:
    return sorted("/".join(p.parts[-3:-1]) for p in root.glob(f"stocks/*/*/{STOCK_FILE}"))


def _choose(place: _Place, root: Path, wanted: str | None, beside: str | None) -> str:
    """The other side's stock and year unless told otherwise, or else that stock's latest year."""
    known = _stocks_in(root)
    stock = (wanted or beside or "").strip("/").partition("/")[0]
    years = [name for name in known if name.partition("/")[0] == stock]
    if wanted and "/" in wanted.strip("/"):
        years = [name for name in years if name == wanted.strip("/")]
    elif not stock and len({name.partition("/")[0] for name in known}) == 1:
        years = known
    if years:
        return beside if beside and beside in years else years[-1]
    problem = f"has no '{wanted or stock}'" if stock else "does not hold just one stock"
    raise InputError(f"{place.label}: {problem}. Give --stock. {suggest(wanted or '', known)}")


def _language(places: list[_Place], wanted: str | None) -> str:
    offered = [
        load_settings(p.folder).report.languages
        if p.folder
        else [p.draft.language if p.draft else ""]
        for p in places
    ]
    shared = [one for one in offered[1] if one in offered[0] and one in LANGUAGES]
    for place, languages in zip(places, offered, strict=True):
        if wanted and wanted not in languages:
            raise InputError(
                f"{place.label}: is not written in '{wanted}'. Use --language {languages[0]}."
            )
    if not shared and all(place.draft for place in places):
        raise InputError(
            f"{places[0].label} and {places[1].label} are in different languages. "
            "Give two reports in the same one."
        )
    return wanted or next(one for one in (*shared, *offered[1], "en") if one in LANGUAGES)


def _side(place: _Place, language: str) -> Side:
    if place.folder:
        return from_folder(place.label, place.folder, language, place.archived)
    assert place.draft
    side = from_draft(place.label, place.draft)
    if place.draft.language != language:
        side.paragraphs = None
        side.notes.append("no_report")
    return side
