"""An archive's outputs against those that were rebuilt from its inputs."""

import json
import re
from dataclasses import dataclass, field
from pathlib import Path

from reporting.archive import tolerances
from reporting.archive.contents import OUTPUTS, is_step, walk
from reporting.files import checksum
from reporting.results.schema import MANIFEST, TABLES

# What a build must make again. Anything else in these folders was put there by hand.
_BUILT = re.compile(
    r"results/[^/]+/\d+/(?:results\.json|steps/.*|(?:" + "|".join(TABLES) + r")\.csv)"
    r"|figures/[^/]+/\d+/\w\w/\w+\.svg"
    r"|reports/[^/]+/\d+/(?:(?:report|summary)\.\w\w\.(?:qmd|html|pdf)|tables\.xlsx)"
)


@dataclass
class Comparison:
    identical: int = 0
    within: int = 0
    unjudged: list[str] = field(default_factory=list)  # rebuilt, with other bytes
    not_built: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)


def compare(archived: Path, rebuilt: Path, exactly: bool) -> Comparison:
    found = Comparison()
    then, now = _outputs(archived), _outputs(rebuilt)
    for name, old in then.items():
        if is_step(name) and not exactly:  # working files, which a release may change
            continue
        if name not in now:
            if _BUILT.fullmatch(name):
                found.faults.append(f"{name}: was not rebuilt")
            else:
                found.not_built.append(name)
        elif checksum(old) == checksum(now[name]):
            found.identical += 1
        elif exactly:
            found.faults.append(f"{name}: differs")
        elif not name.startswith("results/") or old.stem in tolerances.NOT_COMPARED:
            found.unjudged.append(name)
        elif fault := _beyond_tolerance(old, now[name]):
            found.faults.append(f"{name}: {fault}")
        else:
            found.within += 1
    if exactly:
        found.faults += [f"{name}: is not in the archive" for name in now if name not in then]
    return found


def _outputs(root: Path) -> dict[str, Path]:
    return {p.relative_to(root).as_posix(): p for top in OUTPUTS for p in walk(root / top)}


def _beyond_tolerance(old: Path, new: Path) -> str | None:
    try:
        if old.name == MANIFEST:
            return tolerances.verdict_fault(old, new)
        settings = json.loads(new.with_name(MANIFEST).read_bytes())["facts"]["settings"]
        return tolerances.table_fault(old, new, settings)
    except (ValueError, KeyError, TypeError):
        return "differs, and cannot be read as results"
