"""Results on disk: CSV tables, and a manifest that is written last."""

import hashlib
import io
import json
from pathlib import Path

import pandas as pd

from reporting.errors import InputError
from reporting.files import write_file
from reporting.inputs.text import read_text
from reporting.results.query import Results
from reporting.results.schema import MANIFEST, RESULTS_FORMAT, TABLES


def write_results(results: Results, folder: Path) -> None:
    checksums = {}
    for name in TABLES:
        path = folder / f"{name}.csv"
        if name in results.tables:
            text = results.tables[name].to_csv(index=False, lineterminator="\n")
            write_file(path, text)
            checksums[name] = _checksum(text)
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
    path = Path(folder) / MANIFEST
    remedy = f"Delete {path} and run the workflow again."
    try:
        manifest = json.loads(read_text(path))
    except json.JSONDecodeError:
        raise InputError(f"{path}: is damaged. {remedy}") from None
    if manifest["format"] > RESULTS_FORMAT:
        raise InputError(f"{path}: has format {manifest['format']}, which needs a newer Shigen.")
    tables = {}
    for name, checksum in manifest["tables"].items():
        table = path.with_name(f"{name}.csv")
        text = read_text(table, most=None)
        if _checksum(text) != checksum:
            raise InputError(f"{table}: was changed after it was computed. {remedy}")
        tables[name] = pd.read_csv(
            io.StringIO(text),
            keep_default_na=False,
            na_values=[""],
            dtype=dict.fromkeys(("series", "period", "curve"), str),
        )
    return Results(tables, manifest["facts"], manifest["warnings"])


def _checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
