"""Answers to the Snakefile's questions. It imports no numerical library, and fails on no stock."""

import re
import sys
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache, cached_property, partial
from itertools import product
from pathlib import Path
from typing import Any

from reporting.assessments.registry import load_settings
from reporting.documents import quarto
from reporting.errors import InputError, suggest
from reporting.inputs.comments import REVIEW_FOLDER, read_record
from reporting.inputs.settings.stock import STEPS, WHOLE_STEP, StockSettings
from reporting.inputs.stock_file import STOCK_FILE
from reporting.inputs.workspace_file import WORKSPACE_FILE
from reporting.workflow import fingerprints, pacing
from reporting.workflow.failures import explain_failures, explain_full_disk
from reporting.workflow.layout import (
    DOCUMENTS,
    FAILURE,
    INDEX,
    NAMES_CHECKED,
    PRECISIONS,
    StockYear,
)
from reporting.workflow.stocks import STOCK_PATTERN, find_stocks, naming_faults, require_stocks

__all__ = ["STOCK_PATTERN", "Plan", "deliverables", "explain_full_disk"]

_CONFIG = {"precision": PRECISIONS, "engine": ("pandoc", "quarto"), "year": ()}
_HISTORY = Path(".snakemake/shigen.since")


def deliverables(stock: StockYear) -> list[str]:
    """A stock whose stock.yaml is faulty gets only the check, which says what is wrong."""
    return _deliverables(stock, _settings_or_none(stock, stock.precision))


def _deliverables(stock: StockYear, settings: StockSettings | None) -> list[str]:
    if settings is None:
        return _names(stock.checked)
    documents = product(settings.report.languages, ("html", "pdf"), DOCUMENTS)
    reviews = product(_reviewed_in(stock), ("html", "pdf"), ["review"])
    return _names(*(stock.report(*one) for one in (*documents, *reviews)), stock.workbook)


def _reviewed_in(stock: StockYear) -> list[str]:
    try:
        return sorted({comment.language for comment in read_record(stock.folder).comments})
    except InputError:
        return ["en"]  # whose job will say what is wrong


class Plan:
    """Methods that take `wildcards` are Snakemake input or parameter functions."""

    def __init__(self, config: Mapping[str, Any], ancient: Callable[[str], Any]) -> None:
        self.precision = str(config.get("precision", "full"))
        self.year = str(config.get("year", ""))  # for the rule archive alone
        self._engine = config.get("engine")
        self._has_quarto = cache(quarto.is_usable)
        self._ancient = ancient
        self._started = time.time()
        self._settings = cache(partial(_settings_or_none, precision=self.precision))
        self._made_from = cache(self._look_up)
        self._within = cache(lambda folder: _files(folder, "**/*"))
        pacing.collect_garbage_seldom()
        try:
            _check_config(config)
            require_stocks()
            self._stocks = find_stocks()
        except InputError as error:
            sys.exit(f"{FAILURE}{error}")
        self.history = _start_of_history()

    def everything(self, wildcards: Any) -> list[str]:
        files = [file for s in self._stocks for file in _deliverables(s, self._settings(s))]
        index = [INDEX] if any(map(self._settings, self._stocks)) else []
        return files + _names(*index, *([NAMES_CHECKED] if naming_faults() else []))

    def pages(self, wildcards: Any) -> list[str]:
        return [page for stock in self._stocks for page in self._pages(stock)]

    def listing(self, wildcards: Any) -> list[str]:
        """What the index shows that no page would make it rerun for: faulty stocks, and reviews."""
        reviews = [file for s in self._stocks for file in _files(s.folder, "review/comments.json")]
        return _names(*(stock.folder for stock in self._stocks), *reviews)

    def own_pages(self, wildcards: Any) -> list[str]:
        return self._pages(_stock(wildcards)) or _names(_stock(wildcards).checked)

    def _pages(self, stock: StockYear) -> list[str]:
        languages = settings.report.languages if (settings := self._settings(stock)) else []
        return _names(*(stock.report(language, "html") for language in languages))

    def authored_files(self, wildcards: Any) -> list[str]:
        own = set(self._within(_stock(wildcards).folder)) - set(self.review_files(wildcards))
        return sorted(own) + _files(Path(), WORKSPACE_FILE)

    def review_files(self, wildcards: Any) -> list[str]:
        return self._within(_stock(wildcards).folder / REVIEW_FOLDER)

    def review_content(self, wildcards: Any) -> str:
        return fingerprints.of_files(map(Path, self.review_files(wildcards)), Path())

    def authored_content(self, wildcards: Any) -> str:
        files = map(Path, self.authored_files(wildcards))
        return fingerprints.of_files(files, Path()) + fingerprints.of_code("compose")

    def inputs(self, step: str) -> Callable[[Any], list[Any]]:
        """Earlier findings and the stock's files, whose dates count only if the key is stale."""

        def of(wildcards: Any) -> list[Any]:
            stock = _stock(wildcards)
            if self._settings(stock) is None:
                return _names(stock.checked)
            part = wildcards.get("part", WHOLE_STEP)
            fingerprint, files, findings = self._made_from(stock, step, part)
            files = [*files, *self.history]
            if (key := stock.key(step, part)).exists() and key.read_text() == fingerprint:
                files = [self._ancient(file) for file in files]
            return [*files, *findings]

        return of

    def fingerprint(self, step: str) -> Callable[[Any], str]:
        def of(wildcards: Any) -> str:
            return self._made_from(_stock(wildcards), step, wildcards.get("part", WHOLE_STEP))[0]

        return of

    def _look_up(self, stock: StockYear, step: str, part: str) -> tuple[str, list[str], list[str]]:
        """A job's fingerprint, the stock's files that it reads, and the earlier findings."""
        if (settings := self._settings(stock)) is None:
            return "", [], []
        own = settings.for_part(step, part)
        if own is settings and part != (first := (settings.parts(step) or [part])[0]):
            return self._made_from(stock, step, first)  # every chunk is made from the same
        return (
            fingerprints.of_step(stock.folder, own, step),
            _names(stock.folder / STOCK_FILE, *fingerprints.tables(stock.folder, own, step)),
            _names(*stock.needed_by(step, own), *stock.draws_for(step, own).values()),
        )

    def engine(self, wildcards: Any) -> str:
        settings = self._settings(_stock(wildcards))
        stated = self._engine or (settings.report.engine if settings else "auto")
        return stated if stated != "auto" else "quarto" if self._has_quarto() else "pandoc"

    def priority(self, wildcards: Any) -> int:
        """One stock after another, the smallest first, so that reports arrive all along."""
        return self._ranks.get(_stock(wildcards), 0)

    def pdf_priority(self, wildcards: Any) -> int:
        """After the next stock's HTML, so that the run does not end on one core. Not the first."""
        rank = self.priority(wildcards)
        return rank if rank == len(self._ranks) else rank - 2

    @cached_property
    def _ranks(self) -> dict[StockYear, int]:
        def jobs(stock: StockYear) -> int:
            settings = self._settings(stock)
            return sum(len(settings.parts(step)) for step in STEPS) if settings else 0

        return {stock: rank for rank, stock in enumerate(sorted(self._stocks, key=jobs)[::-1], 1)}

    def hurry_first_stock(self) -> None:
        if self._ranks:
            pacing.favour(max(self._ranks, key=self._ranks.__getitem__).folder)

    def figure_threads(self, wildcards: Any) -> int:
        """Two only where no other job could use the second core."""
        return 2 if len(self._stocks) == len(self._pages(self._stocks[0])) == 1 else 1

    def explain_failures(self) -> None:
        explain_failures(since=self._started)


def _start_of_history() -> list[str]:
    """A file that is newer than every output of which Snakemake has lost its record.

    Without a record it goes by dates alone, and would miss new code, deleted prose, or data that
    were restored with an old date.
    """
    with suppress(OSError):
        _HISTORY.parent.mkdir(exist_ok=True)
        _HISTORY.touch(exist_ok=False)
    return _names(_HISTORY) if _HISTORY.exists() else []


def _check_config(config: Mapping[str, Any]) -> None:
    for key, value in config.items():
        if key not in _CONFIG:
            raise InputError(f"--config: '{key}' is not a setting. {suggest(key, _CONFIG)}")
        if (choices := _CONFIG[key]) and value not in choices:
            raise InputError(f"--config {key}: is '{value}'. {suggest(str(value), choices)}")


def _settings_or_none(stock: StockYear, precision: str) -> StockSettings | None:
    try:
        return load_settings(stock.folder, precision)
    except InputError:
        return None


def _stock(wildcards: Any) -> StockYear:
    return StockYear(wildcards.stock, wildcards.year)


def _names(*paths: Path | str) -> list[str]:
    return [str(path) for path in paths]


def _files(folder: Path, *patterns: str) -> list[str]:
    """Without editors' lock and backup files, or names that Snakemake would take for wildcards."""
    found = (path for pattern in patterns for path in folder.glob(pattern) if path.is_file())
    return sorted(str(path) for path in found if not re.search(r"/[.~]|~$|[{}]", path.as_posix()))
