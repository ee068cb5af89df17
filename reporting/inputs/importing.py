"""From a published table workbook to a stock's data files."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from reporting.errors import InputError
from reporting.files import write_file
from reporting.inputs.sheets.finding import find_tables, hidden_sheets
from reporting.inputs.workbook.candidates import Candidate, candidates_in
from reporting.inputs.workbook.needs import NAMES, ages_of, still_needed

_INDICES_FILE = "indices.csv"


@dataclass(frozen=True)
class Taken:
    what: str
    source: str
    path: Path


@dataclass(frozen=True)
class Imported:
    """`data_settings` is the `data` section of stock.yaml for what was written."""

    taken: list[Taken]
    needed: list[str]
    skipped: list[str]
    data_settings: dict[str, Any]
    years: tuple[int, int] | None
    ages: tuple[int, int] | None


def import_workbook(file: Path, folder: Path, overwrite: bool = False) -> Imported:
    """Write the inputs that `file` holds into `folder`/data. A conflict stops all writing."""
    candidates, skipped = _survey(file)
    chosen, undecided = _choose(candidates)
    indices = _keyed([c for c in candidates if c.key == "indices" and not c.fault])
    skipped += undecided
    if not chosen and not indices:
        raise InputError("\n".join([f"{file}: no table could be taken as an input.", *skipped]))
    data = folder / "data"
    tables, taken = {}, []
    settings: dict[str, Any] = {}
    for key, candidate in chosen.items():
        name = f"{key}.csv"
        tables[data / name] = candidate.values
        taken.append(Taken(f"{NAMES[key]}: {candidate.name}", candidate.source, data / name))
        settings[key] = {"file": name} | ({"unit": candidate.unit} if candidate.unit else {})
    for key, index in indices.items():
        taken.append(Taken(f"index {key}: {index.name}", index.source, data / _INDICES_FILE))
        entry = {"name": index.name, "file": _INDICES_FILE, "column": key}
        settings.setdefault("indices", {})[key] = entry
    if indices:
        columns = {key: index.values["indices"] for key, index in indices.items()}
        tables[data / _INDICES_FILE] = pd.DataFrame(columns).sort_index()
    _write_all(tables, file, overwrite)
    catch = chosen["catch_at_age"].values if "catch_at_age" in chosen else None
    return Imported(
        taken=taken,
        needed=list(still_needed(chosen, bool(indices))),
        skipped=skipped,
        data_settings=settings,
        years=None if catch is None else (int(catch.columns[0]), int(catch.columns[-1])),
        ages=None if catch is None else ages_of(catch),
    )


def _survey(file: Path) -> tuple[list[Candidate], list[str]]:
    candidates, skipped = [], []
    for table in find_tables(file):
        if table.labels and table.header:
            found, left = candidates_in(table)
            candidates += found
            skipped += left
        elif table.fault:
            skipped.append(f"{table.description}: cannot be read. {table.fault}")
    return candidates, skipped + [f"Sheet '{name}': is hidden." for name in hidden_sheets(file)]


def _choose(candidates: list[Candidate]) -> tuple[dict[str, Candidate], list[str]]:
    """One table for each key. Between equals that differ, such as two fleets, none is chosen."""
    chosen, skipped = {}, []
    for key, name in NAMES.items():
        rivals = [candidate for candidate in candidates if candidate.key == key]
        best = [candidate for candidate in rivals if not candidate.fallback] or rivals
        if any(candidate.fault for candidate in best):
            why = f"another table of the {name} cannot be read. Correct that one first"
        elif best and all(_same(best[0], other) for other in best):
            chosen[key] = best[0]
            why = f"the {name} was taken from {best[0].source}"
        else:
            why = f"several tables give different values for the {name}. Choose one in stock.yaml"
        left = [c for c in rivals if c is not chosen.get(key) and not c.fault]
        skipped += [f"'{c.name}' ({c.source}): {why}." for c in left]
    # With one set of weights, it serves for both the stock and the catch.
    if "catch_weight" in chosen and not any(c.key == "weight" for c in candidates):
        chosen["weight"] = chosen.pop("catch_weight")
    return chosen, skipped


def _same(one: Candidate, other: Candidate) -> bool:
    return one.unit == other.unit and bool(one.values.equals(other.values))


def _keyed(indices: list[Candidate]) -> dict[str, Candidate]:
    """An English name gives its own key, and any other is numbered."""
    keyed: dict[str, Candidate] = {}
    for number, index in enumerate(indices, 1):
        key = "_".join(re.findall("[a-z0-9]+", index.name.lower().partition("(")[0]))
        usable = index.name.isascii() and re.match("[a-z].", key) and not re.match(r"index_\d", key)
        keyed[key if usable and key not in {*keyed, "year", "age"} else f"index_{number}"] = index
    return keyed


def _write_all(tables: dict[Path, pd.DataFrame], source: Path, overwrite: bool) -> None:
    contents = {
        path: table.to_csv(float_format="%.15g", lineterminator="\n").encode()
        for path, table in tables.items()
    }
    try:
        changed = [p for p, text in contents.items() if not p.exists() or p.read_bytes() != text]
        existing = [path for path in changed if path.exists()]
        if any(path.samefile(source) for path in existing):
            raise InputError(f"{source}: would be replaced by its own import. Move it elsewhere.")
        if existing and not overwrite:
            raise InputError(
                f"{', '.join(map(str, existing))}: already there with other contents, so nothing "
                "was written. Move what you want to keep, or ask to overwrite."
            )
        for path in changed:
            write_file(path, contents[path])
    except OSError as error:
        raise InputError(f"{error.filename}: cannot be written ({error.strerror}).") from None
