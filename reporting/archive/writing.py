"""Writing a year's archive as its next revision."""

import os
import re
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from reporting.archive import bag, contents
from reporting.archive.freshness import require_fresh
from reporting.archive.packing import write_zip
from reporting.archive.record import RECORD, SOFTWARE, describe
from reporting.archive.unpacking import opened, require_limits
from reporting.archive.wheel import LOCK, write_wheel
from reporting.errors import InputError
from reporting.files import SHIPPED, TEMPLATES, scratch_for
from reporting.workflow.layout import StockYear


class Outcome(NamedTuple):
    path: Path
    written: bool
    notes: list[str]


def write_archive(stocks: list[StockYear]) -> Outcome:
    """`stocks` are those of one year, in the current workspace."""
    year, before = stocks[0].year, _stamps(stocks)
    folder = Path("archive", year)
    planned = require_fresh(stocks)
    files = [file for file in before if not contents.left_over(file, planned)]
    notes = []
    if dropped := [file for file in before if contents.left_over(file, planned)]:
        notes.append(f"Left out {len(dropped)} files of old languages or cases, as {dropped[0]}.")
    require_limits(folder, [before[file][0] for file in files])
    with tempfile.TemporaryDirectory(prefix="shigen-archive-") as scratch:
        staged = Path(scratch)
        _stage(stocks, files, staged / bag.PAYLOAD)
        if changed := sorted(_stamps(stocks).items() ^ before.items()):
            raise InputError(f"{changed[0][0]}: changed while it was being archived. Try again.")
        revision, latest = max(_revisions(folder), default=(0, None))
        if latest:
            try:
                with opened(latest) as earlier:
                    if bag.checksums(earlier) == bag.checksums(staged / bag.PAYLOAD):
                        return Outcome(latest, False, notes)
                notes.append(f"It follows {latest}, which is kept.")
            except InputError:
                notes.append(f"{latest} does not open. 'shigen verify {latest}' says why.")
        name = f"shigen-{year}-r{revision + 1}"
        info = {"External-Identifier": name, "Fiscal-Year": year, "Revision": revision + 1}
        bag.seal(staged, info)
        _publish(staged, folder / f"{name}.zip")
    return Outcome(folder / f"{name}.zip", True, notes)


def _stamps(stocks: list[StockYear]) -> dict[Path, tuple[int, int]]:
    return {f: (f.stat().st_size, f.stat().st_mtime_ns) for f in contents.files_of(stocks)}


def _stage(stocks: list[StockYear], files: list[Path], payload: Path) -> None:
    sources = {file: file for file in files} | {Path(SOFTWARE, LOCK): SHIPPED / LOCK}
    # Not in templates/, where they would replace those of a later release.
    sources |= {SOFTWARE / file.relative_to(SHIPPED): file for file in contents.walk(TEMPLATES)}
    for name, source in sources.items():
        (payload / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, payload / name)
    write_wheel(payload / SOFTWARE)
    record = describe(stocks)
    (payload / RECORD).write_bytes(f"{record.model_dump_json(indent=1)}\n".encode())


def _revisions(folder: Path) -> list[tuple[int, Path]]:
    """One that was unpacked in place counts too, so that its number is not used again."""
    pattern = re.compile(rf"shigen-{folder.name}-r([0-9]+)(\.zip)?")
    return [(int(found[1]), p) for p in folder.glob("*") if (found := pattern.fullmatch(p.name))]


def _publish(staged: Path, target: Path) -> None:
    files = bag.files_in(staged)
    require_limits(target, [file.stat().st_size for file in files.values()])
    with scratch_for(target) as scratch:
        members = ((f"{target.stem}/{name}", file) for name, file in files.items())
        write_zip(scratch, members, compressed=True)
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        with suppress(OSError):
            target.hardlink_to(scratch)  # unlike a rename, it fails if the name is taken
            return
        if target.exists():
            raise InputError(f"{target}: was written by another run meanwhile. Archive again.")
        scratch.rename(target)  # on a file system that has no links
