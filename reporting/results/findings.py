"""Collecting what a step computes, and passing it to the next step."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from reporting.files import write_file
from reporting.numerics.draws import Draws
from reporting.results.query import Results
from reporting.results.schema import TABLES


@dataclass
class Findings:
    """`work` is for later steps only, and stays out of the results.

    So is `bulk`, which grows with the replicates, and so is read one job at a time by `bulk_of`.
    A fit's `draws` go into a file of their own.
    """

    rows: dict[str, list[list[Any]]] = field(default_factory=dict)
    facts: dict[str, Any] = field(default_factory=dict)
    warnings: list[dict[str, Any]] = field(default_factory=list)
    work: dict[str, Any] = field(default_factory=dict)
    bulk: dict[str, Any] = field(default_factory=dict)
    draws: Draws = field(default_factory=lambda: Draws({}))

    def add(self, table: str, **columns: Any) -> None:
        """Append rows. Columns broadcast against each other, and one that is left out is blank."""
        if unknown := set(columns) - set(TABLES[table]):
            raise KeyError(f"{table} has no column {unknown}")
        arrays = np.broadcast_arrays(*(np.asarray(columns.get(name)) for name in TABLES[table]))
        values = (_blank_if_not_finite(array).ravel().tolist() for array in arrays)
        self.rows.setdefault(table, []).extend(map(list, zip(*values, strict=True)))

    def add_series(self, case: str, years: Any, **quantities: Any) -> None:
        for quantity, values in quantities.items():
            self.add("timeseries", case=case, quantity=quantity, year=years, estimate=values)

    def add_values(self, table: str, case: str, **quantities: float | None) -> None:
        for quantity, value in quantities.items():
            if value is not None:
                self.add(table, case=case, quantity=quantity, estimate=value)

    def add_curve(self, curve: str, x: Any, **quantities: Any) -> None:
        for quantity, values in quantities.items():
            self.add("curves", curve=curve, quantity=quantity, x=x, value=values)

    def warn(self, code: str, **details: Any) -> None:
        """Something that a reader must know. The catalogue words it under `warning.<code>`."""
        self.warnings.append({"code": code, **details})

    def absorb(self, other: "Findings") -> None:
        for table, rows in other.rows.items():
            self.rows.setdefault(table, []).extend(rows)
        _merge(self.facts, other.facts)
        _merge(self.work, other.work)
        self.warnings.extend(other.warnings)

    def results(self) -> Results:
        tables = {
            name: pd.DataFrame(rows, columns=TABLES[name]) for name, rows in self.rows.items()
        }
        return Results(tables, self.facts, self.warnings)

    def save(self, path: Path) -> None:
        parts = {name: part for name, part in vars(self).items() if name != "draws"}
        write_file(path, json.dumps(parts, allow_nan=False, ensure_ascii=False))

    @classmethod
    def load(cls, *paths: Path) -> "Findings":
        merged = cls()
        for path in paths:
            merged.absorb(cls(**_read(path)))
        return merged


def bulk_of(paths: Iterable[Path]) -> Iterator[dict[str, Any]]:
    return filter(None, (_read(path)["bulk"] for path in paths))


def _read(path: Path) -> dict[str, Any]:
    saved = json.loads(path.read_bytes())
    if "bulk" not in saved:  # as an older archive or workspace holds it
        saved["bulk"] = next(iter(saved["work"].pop("chunks", {}).values()), {})
        if "trials" in saved["rows"]:
            saved["bulk"] = {"trials": saved["rows"].pop("trials")}
    return saved


def _blank_if_not_finite(array: Any) -> Any:
    if array.dtype.kind != "f":
        return array
    return np.where(np.isfinite(array), array.astype(object), None)


def _merge(facts: dict[str, Any], more: dict[str, Any]) -> None:
    for key, value in more.items():
        if isinstance(value, dict):
            _merge(facts.setdefault(key, {}), value)
        else:
            facts[key] = value
