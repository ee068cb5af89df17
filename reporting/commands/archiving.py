"""Writing, verifying and reproducing a year's archive."""

import re
import subprocess
import tempfile
from contextlib import chdir
from pathlib import Path

from reporting.archive import bag
from reporting.archive.unpacking import opened
from reporting.commands.listing import print_list
from reporting.errors import InputError
from reporting.files import checksum


def archive_year(year: str) -> None:
    from reporting.archive.writing import write_archive
    from reporting.commands.workspace import chosen_stocks

    known = chosen_stocks([])
    if not re.fullmatch("[0-9]{4}", year):
        raise InputError(
            "Name the fiscal year with four digits, as in 'shigen archive 2022' or "
            "'snakemake archive --config year=2022'."
        )
    if not (stocks := [stock for stock in known if stock.year == year]):
        years = ", ".join(sorted({stock.year for stock in known}))
        fix = f"Choose from: {years}." if years else "Add one with 'shigen import' or 'shigen new'."
        raise InputError(f"There is no stocks/<stock>/{year} to archive. {fix}")
    path, written, notes = write_archive(stocks)
    if written:
        print(f"Wrote {path}, with {', '.join(s.stock for s in stocks)}.", *notes, sep="\n")
        print(f"Its SHA-256 is {checksum(path)}")
    else:
        print(f"Nothing has changed since {path}, so no revision was written.")


def verify_archive(path: Path) -> None:
    with opened(path) as payload:
        print(f"{path}: is whole. All {len(bag.files_in(payload))} files match their checksums.")


def reproduce_archive(
    path: Path, into: Path | None, cores: int | None, archived_environment: bool, trusted: bool
) -> bool:
    if into and into.exists() and (not into.is_dir() or any(into.iterdir())):
        raise InputError(f"{into}: is not an empty folder. Name a new one for --into.")
    with opened(path) as payload, tempfile.TemporaryDirectory(prefix="shigen-rebuild-") as scratch:
        folder = (into or Path(scratch, "workspace")).resolve()
        if archived_environment:
            return _with_archived_code(path, payload, folder, cores, Path(scratch))
        agrees = _with_installed_code(path, payload, folder, cores, trusted)
    if not agrees and not into:
        print("To keep the rebuilt files and their logs, add --into DIR.")
    return agrees


def _with_archived_code(
    path: Path, payload: Path, folder: Path, cores: int | None, scratch: Path
) -> bool:
    from reporting.archive.rebuilding import install_archived, isolated
    from reporting.archive.record import read_record

    print(
        f"This installs and runs the code in {path}, with your rights. "
        "Do so only with an archive that you trust.",
        flush=True,
    )
    python = install_archived(payload, read_record(payload, path), scratch / "venv", path)
    command = [str(python.with_name("shigen")), "reproduce", str(path.resolve()), "--trusted"]
    command += ["--into", str(folder), *(["--cores", str(cores)] if cores else [])]
    return not subprocess.run(command, cwd=scratch, env=isolated(), check=False).returncode


def _with_installed_code(
    path: Path, payload: Path, folder: Path, cores: int | None, trusted: bool
) -> bool:
    from reporting.archive import environment, rebuilding
    from reporting.archive.comparing import compare
    from reporting.archive.record import engine_of, read_record
    from reporting.commands.building import run_workflow
    from reporting.workflow.layout import StockYear
    from reporting.workflow.plan import deliverables

    record = read_record(payload, path)
    if not trusted:
        rebuilding.require_inert_styles(payload, path)
        print(
            "Rebuilding with the installed Shigen. --archived-environment would use the archive's "
            "own instead, which runs the archive's code."
        )
    rebuilding.lay_out_inputs(payload, folder)
    changes = environment.differences(record.environment, environment.current())
    with chdir(folder):
        # Never the index, whose template a workspace may replace and which has no sandbox.
        targets: dict[str, list[str]] = {}
        for name, made in record.stocks.items():
            engine = rebuilding.engine_for(payload, made.engine, trusted)
            targets.setdefault(engine, []).extend(deliverables(StockYear(name, record.year)))
        if not all(run_workflow(files, cores, engine=one) for one, files in targets.items()):
            return False
        for name, made in record.stocks.items():
            page = next(StockYear(name, record.year).under("reports").glob("report.*.html"))
            if (engine := engine_of(page)) != made.engine:
                changes.append(f"engine of {name}: {made.engine}, now {engine}")
    found = compare(payload, folder, exactly=not changes)
    if changes:
        print_list("The environment differs, so results are compared within tolerances", changes)
    else:
        print("The environment is the same, so files are compared byte for byte.")
    print_list("Not made by the workflow, and so not compared", found.not_built)
    print_list("Outside the tolerances" if changes else "Not the same", found.faults)
    counts = f"{found.identical} files are identical"
    if changes:
        counts += (
            f", and {found.within} within tolerances. {len(found.unjudged)} figures, documents "
            "and tables of single runs or checks have other bytes, and were not judged"
        )
    print(f"{path}: is {'not ' if found.faults else ''}reproduced. {counts}.")
    return not found.faults
