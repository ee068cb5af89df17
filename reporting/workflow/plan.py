"""Answers to the Snakefile's questions. It imports no numerical library, and fails on no stock."""

import re
import sys
import time
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from shutil import which
from typing import Any

from reporting.assessments.registry import load_settings
from reporting.errors import InputError, suggest
from reporting.inputs.settings.stock import WHOLE_STEP, StockSettings
from reporting.inputs.stock_file import STOCK_FILE
from reporting.workflow import fingerprints
from reporting.workflow.layout import INDEX, PRECISIONS, StockYear

FAILURE = "Shigen stopped: "
STOCK_PATTERN = r"\w[\w.\-]*"


def find_stocks() -> list[StockYear]:
    found = []
    for folder in sorted(Path("stocks").glob("[!.]*/[!.]*/")):
        stock, year = folder.parent.name, folder.name
        if re.fullmatch(STOCK_PATTERN, stock) and re.fullmatch("[0-9]{4}", year):
            found.append(StockYear(stock, year))
        elif (folder / STOCK_FILE).exists():
            raise InputError(
                f"{folder}: must be named stocks/<stock>/<year>, with four digits for the year "
                "and only letters, digits, '.', '_' and '-' for the stock. Rename it."
            )
    if not found:
        raise InputError(
            f"There is no stocks/<stock>/<year>/{STOCK_FILE} in {Path.cwd()}. Add one."
        )
    return found


class Plan:
    """Methods that take `wildcards` are Snakemake input or parameter functions."""

    def __init__(self, config: Mapping[str, Any], ancient: Callable[[str], Any]) -> None:
        self.precision = str(config.get("precision", "full"))
        self._ancient = ancient
        self._started = time.time()
        self._settings = cache(partial(_settings_or_none, precision=self.precision))
        try:
            _check_config(config)
            self._stocks = find_stocks()
        except InputError as error:
            sys.exit(f"{FAILURE}{error}")

    def everything(self, wildcards: Any) -> list[str]:
        """A stock whose stock.yaml is faulty gets only the check, which says what is wrong."""
        faulty = [s.checked for s in self._stocks if self._settings(s) is None]
        return _names(*self._reports("html"), *self._reports("pdf"), *(faulty or [INDEX]))

    def pages(self, wildcards: Any) -> list[str]:
        return self._reports("html")

    def _reports(self, kind: str) -> list[str]:
        return [
            str(stock.report(language, kind))
            for stock in self._stocks
            if (settings := self._settings(stock))
            for language in settings.report.languages
        ]

    def authored_files(self, wildcards: Any) -> list[str]:
        return _files(_stock(wildcards).folder, "**/*")

    def authored_content(self, wildcards: Any) -> str:
        files = map(Path, self.authored_files(wildcards))
        return fingerprints.of_files(files, Path()) + fingerprints.of_code("compose")

    def inputs(self, step: str) -> Callable[[Any], list[Any]]:
        """Earlier findings and the stock's files, whose dates count only if the key is stale."""

        def of(wildcards: Any) -> list[Any]:
            stock = _stock(wildcards)
            if (settings := self._settings(stock)) is None:
                return _names(stock.checked)
            part = wildcards.get("part", WHOLE_STEP)
            own = settings.for_part(step, part)
            files = _names(stock.folder / STOCK_FILE, *fingerprints.tables(stock.folder, own, step))
            key = stock.key(step, part)
            if key.exists() and key.read_text() == self.fingerprint(step)(wildcards):
                files = [self._ancient(file) for file in files]
            return [*files, *_names(*stock.needed_by(step, settings))]

        return of

    def fingerprint(self, step: str) -> Callable[[Any], str]:
        def of(wildcards: Any) -> str:
            stock = _stock(wildcards)
            if (settings := self._settings(stock)) is None:
                return ""
            own = settings.for_part(step, wildcards.get("part", WHOLE_STEP))
            return fingerprints.of_step(stock.folder, own, step)

        return of

    def engine(self, wildcards: Any) -> str:
        settings = self._settings(_stock(wildcards))
        chosen = settings.report.engine if settings else "auto"
        return chosen if chosen != "auto" else "quarto" if which("quarto") else "pandoc"

    def explain_failures(self) -> None:
        """Print this run's messages last, below Snakemake's own account."""
        logs = [
            log
            for log in sorted(Path("logs").rglob("*.log"))
            if log.stat().st_mtime >= self._started
        ]
        texts = (log.read_text("utf-8", errors="replace").partition(FAILURE)[2] for log in logs)
        for message in dict.fromkeys(filter(None, texts)):
            print(f"\n{FAILURE}{message}", file=sys.stderr)


def _check_config(config: Mapping[str, Any]) -> None:
    for key, value in config.items():
        if key != "precision":
            raise InputError(f"--config: '{key}' is not a setting. {suggest(key, ['precision'])}")
        if value not in PRECISIONS:
            raise InputError(f"--config precision: is '{value}'. {suggest(str(value), PRECISIONS)}")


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
