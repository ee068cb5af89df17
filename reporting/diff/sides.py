"""One side of a comparison, from a stock's folder or from a draft."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from reporting.assessments.registry import load_settings
from reporting.diff.reading import Draft, Paragraph, read_draft
from reporting.documents.snapshot import checksums, snapshot
from reporting.inputs.settings.stock import STEPS, WHOLE_STEP
from reporting.inputs.text import read_text
from reporting.results.query import Results
from reporting.results.schema import MANIFEST
from reporting.results.store import read_results
from reporting.workflow import fingerprints
from reporting.workflow.layout import StockYear


@dataclass
class Side:
    """What it lacks is None. `notes` are keys under `diff.note` in the catalogue."""

    label: str
    stock: StockYear | None = None
    folder: Path | None = None
    settings: dict[str, Any] | None = None
    files: dict[str, str] | None = None
    snapshot: dict[str, Any] | None = None
    paragraphs: list[Paragraph] | None = None
    notes: list[str] = field(default_factory=list)
    notice: str = ""


def from_draft(label: str, draft: Draft) -> Side:
    if (stored := draft.snapshot) is None:
        # Its notice is the only place where it says that its data are simulated.
        return Side(label, paragraphs=draft.paragraphs, notes=["text_only"], notice=draft.notice)
    stock = StockYear(stored["stock"], str(stored["year"]), stored["precision"])
    side = Side(label, stock, None, stored["settings"], stored["files"], stored, draft.paragraphs)
    return _labelled(side)


def from_folder(label: str, folder: Path, language: str, archived: bool) -> Side:
    real = folder.absolute()
    root, stock = real.parent.parent.parent, StockYear(real.parent.name, real.name)
    built = real.parent.parent.name == "stocks" and (root / stock.results / MANIFEST).exists()
    results = read_results(root / stock.results) if built else None
    if results:
        stock = StockYear(stock.stock, stock.year, results.facts["precision"])
    settings = load_settings(folder, stock.precision).model_dump(mode="json")
    side = Side(label, stock, folder, settings, checksums(folder))
    page = root / stock.report(language, "html")
    draft = read_draft(page) if built and page.exists() else None
    side.paragraphs = draft.paragraphs if draft else None
    if results is None:
        side.notes.append("no_results")
        return _labelled(side)
    side.snapshot = snapshot(folder, results)
    if draft is None:
        side.notes.append("no_report")
    # An archive was checked when it was made, perhaps by other code, and its dates mean nothing.
    if not archived:
        side.notes += _age_of_results(root, stock, results) or _age_of_report(side, page, draft)
    return _labelled(side)


def prose_sources(folder: Path, language: str) -> list[Paragraph]:
    return [
        Paragraph(" ".join(text.split()), path.relative_to(folder).as_posix())
        for path in sorted((folder / "text" / language).glob("[!.~]*.md"))
        for text in read_text(path).split("\n\n")
        if text.strip()
    ]


def _labelled(side: Side) -> Side:
    if side.settings and side.settings["report"].get("simulated"):
        side.notes.append("simulated")
    if side.stock and side.stock.precision == "quick":
        side.notes.append("quick")
    return side


def _age_of_results(root: Path, stock: StockYear, results: Results) -> list[str]:
    folder = root / stock.folder
    settings = load_settings(folder, stock.precision)
    jobs = [(step, part) for step in STEPS for part in settings.parts(step)]
    if all(
        (key := root / stock.key(step, part)).exists()
        and key.read_text() == fingerprints.of_step(folder, settings.for_part(step, part), step)
        for step, part in [*jobs, ("collect", WHOLE_STEP)]
    ):
        return []
    # A fingerprint covers the code too, so look for a sign that it was the inputs that changed.
    made = (root / stock.results / MANIFEST).stat().st_mtime
    tables = [
        p for step in (*STEPS, "collect") for p in fingerprints.tables(folder, settings, step)
    ]
    edited = settings.model_dump(mode="json", exclude={"report"}) != results.facts["settings"]
    return ["stale" if edited or any(p.stat().st_mtime > made for p in tables) else "unconfirmed"]


def _age_of_report(side: Side, page: Path, draft: Draft | None) -> list[str]:
    if draft is None or side.folder is None or side.files is None:
        return []
    if draft.snapshot:
        behind = draft.snapshot["files"] != side.files
    else:
        made = page.stat().st_mtime
        behind = any((side.folder / name).stat().st_mtime > made for name in side.files)
    return ["stale_report"] if behind else []
