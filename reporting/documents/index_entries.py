"""What the index knows of each stock and year, read and worded at little cost for each."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import pandas as pd

from reporting.files import template_folders
from reporting.inputs.settings.stock import Report
from reporting.results.query import Results
from reporting.results.schema import BASE
from reporting.results.store import open_results
from reporting.wording.words import Words


@dataclass(frozen=True)
class Entry:
    """Without `report` its stock.yaml is faulty, and without `results` it is not built."""

    stock: str
    year: str
    report: Report | None = None
    results: Results | None = None
    reviewed: bool = False

    @property
    def languages(self) -> list[str]:
        return list(dict.fromkeys(self.report.languages)) if self.report else []

    @property
    def is_draft(self) -> bool:
        return self.report is None or self.report.is_draft


def read_headlines(folder: Path) -> Results:
    """Only what the shipped index shows. A workspace's own may ask for anything."""
    results, own = open_results(folder), template_folders()[:-1]
    if any((one / name).exists() for one in own for name in ("index.html.j2", "catalogues")):
        return results
    tables = {
        "timeseries": _latest(results.table("timeseries"), results.facts["last_year"]),
        "reference_points": results.table("reference_points"),
    }
    return Results(tables, results.facts, results.warnings)


def _latest(series: pd.DataFrame, last_year: int) -> pd.DataFrame:
    """Wording a value words every year of its series, which would be most of the index's time."""
    known = series[(series["case"] == BASE) & (series["year"] <= last_year)]
    return known.dropna(subset="estimate").sort_values("year").groupby("quantity").tail(1)


class IndexWords(Words):
    """Plain text for one entry of the index."""

    @classmethod
    def of(cls, entry: Entry, language: str) -> Self | None:
        if entry.report is None or entry.results is None:
            return None
        words = cls(entry.results, language)
        words.environment.globals["report"] = entry.report.model_dump()
        return words

    def warnings(self) -> list[str]:
        keys = [f"warning.{warning['code']}" for warning in self.results.warnings]
        for key in keys:  # these entries are Markdown, with symbols in italics
            self._catalogue[key] = re.sub(r"\*(\w+)\*", r"\1", self._catalogue[key])
        return [self(key, **one) for key, one in zip(keys, self.results.warnings, strict=True)]
