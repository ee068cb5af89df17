"""Judging, without building anything, whether a year's outputs follow from its inputs."""

import subprocess
import sys
from pathlib import Path

from reporting.assessments.registry import load_settings
from reporting.errors import InputError
from reporting.results.schema import MANIFEST
from reporting.results.store import open_results
from reporting.workflow.layout import StockYear
from reporting.workflow.plan import deliverables


def require_fresh(stocks: list[StockYear]) -> set[Path]:
    """Returns the outputs that the workflow has for these stocks."""
    fix = f"Run 'shigen build --year {stocks[0].year}', and archive again."
    for stock in stocks:
        load_settings(stock.folder)
        if not (manifest := stock.results / MANIFEST).exists():
            raise InputError(f"{stock.folder}: has not been built. {fix}")
        if open_results(stock.results).facts["precision"] != "full":
            raise InputError(f"{manifest}: is a draft at quick precision. {fix}")
    outputs = _summary(stocks)
    # Asked first, since a build would keep the fits and so never give them a record.
    present = [row for row in outputs if row["status"] != "missing"]
    if unknown := [row["output_file"] for row in present if row["log-file(s)"] == "-"]:
        raise InputError(
            f"{unknown[0]}: may be out of date, since .snakemake/ has no record of how it was "
            f"made. Delete results/*/{stocks[0].year}. {fix}"
        )
    if stale := sorted(row["output_file"] for row in outputs if row["plan"] != "no update"):
        first = min(stale, key=lambda name: not name.endswith(MANIFEST))
        others = f", as are {len(stale) - 1} other outputs" if stale[1:] else ""
        raise InputError(f"{first}: is out of date or missing{others}. {fix}")
    return {Path(row["output_file"]) for row in outputs}


def _summary(stocks: list[StockYear]) -> list[dict[str, str]]:
    targets = [target for stock in stocks for target in deliverables(stock)]
    command = [sys.executable, "-m", "snakemake", *targets, "--summary", "--cores", "1"]
    command += ["--nolock", "--rerun-incomplete", "--config", "precision=full"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    rows = [line.split("\t") for line in done.stdout.splitlines() if line.count("\t") >= 4]
    if done.returncode or len(rows) < 2:
        raise InputError(
            "Snakefile: Snakemake could not tell what is up to date. "
            "Run 'snakemake --dry-run' to see why."
        )
    return [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
