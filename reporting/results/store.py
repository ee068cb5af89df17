"""Results on disk: CSV tables, and a manifest that is written last."""

import hashlib
import io
import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

import pandas as pd

from reporting.errors import InputError
from reporting.files import checksum, replacing, write_file
from reporting.inputs.text import read_text
from reporting.results.query import Results
from reporting.results.schema import MANIFEST, RESULTS_FORMAT, TABLES


def write_results(results: Results, folder: Path, **in_parts: Iterable[pd.DataFrame]) -> None:
    """`in_parts` are further tables, too long to hold whole."""
    tables = {name: [table] for name, table in results.tables.items()} | in_parts
    checksums = {}
    for name in TABLES:
        path = folder / f"{name}.csv"
        if name in tables:
            with replacing(path) as scratch, scratch.open("wb") as file:
                for number, part in enumerate(tables[name]):
                    part.to_csv(file, header=not number, index=False, lineterminator="\n")
            checksums[name] = checksum(path)
        else:
            path.unlink(missing_ok=True)
    manifest = {
        "format": RESULTS_FORMAT,
        "tables": checksums,
        "facts": results.facts,
        "warnings": results.warnings,
    }
    write_file(folder / MANIFEST, json.dumps(manifest, indent=1, ensure_ascii=False) + "\n")


def read_results(folder: Path | str) -> Results:
    """Open `results/<stock>/<year>`. A table that was edited since it was written is refused."""
    results = open_results(Path(folder))
    return Results(dict(results.tables), results.facts, results.warnings)


def open_results(folder: Path) -> Results:
    """Checks every table, but reads each only when it is used, so the folder must stay."""
    path = folder / MANIFEST
    try:
        manifest = json.loads(read_text(path))
    except json.JSONDecodeError:
        raise InputError(f"{path}: is damaged. {_remedy(folder)}") from None
    if manifest["format"] > RESULTS_FORMAT:
        raise InputError(f"{path}: has format {manifest['format']}, which needs a newer Shigen.")
    return Results(_Tables(folder, manifest["tables"]), manifest["facts"], manifest["warnings"])


class _Tables(Mapping[str, pd.DataFrame]):
    def __init__(self, folder: Path, checksums: dict[str, str]) -> None:
        self._folder, self._checksums = folder, checksums
        self._read: dict[str, pd.DataFrame] = {}
        for name, stated in checksums.items():
            with suppress(OSError):
                if checksum(folder / f"{name}.csv") == stated:
                    continue
            self._text(name)  # which forgives a change of line ends

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self._read:
            self._read[name] = pd.read_csv(
                io.StringIO(self._text(name)),
                keep_default_na=False,
                na_values=[""],
                dtype=dict.fromkeys(("series", "period", "curve"), str),
            )
        return self._read[name]

    def __contains__(self, name: object) -> bool:
        return name in self._checksums

    def __iter__(self) -> Iterator[str]:
        return iter(self._checksums)

    def __len__(self) -> int:
        return len(self._checksums)

    def _text(self, name: str) -> str:
        stated, path = self._checksums[name], self._folder / f"{name}.csv"
        text = read_text(path, most=None)
        if hashlib.sha256(text.encode()).hexdigest() != stated:
            raise InputError(f"{path}: was changed after it was computed. {_remedy(self._folder)}")
        return text


def _remedy(folder: Path) -> str:
    return f"Delete {folder / MANIFEST} and run the workflow again."
