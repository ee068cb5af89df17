"""Measures what docs/performance.md reports. Run it with `make benchmark` on an idle machine."""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # as in the workflow's jobs

import argparse
import sys
import tempfile
import timeit
from collections.abc import Callable, Iterator
from pathlib import Path

import age_structured
import chub_mackerel
import herring
import production
from builds import ROOT, build, idle_seconds, make_workspace, preview_seconds
from scaling import replicates, scaling, years

from reporting.documents import quarto

STOCKS = sorted(path.name for path in (ROOT / "stocks").iterdir())


def median_seconds(work: Callable[[], object], repeats: int = 21) -> float:
    work()
    return sorted(timeit.repeat(work, number=1, repeat=repeats))[repeats // 2]


def seabream(scratch: Path) -> Iterator[str]:
    yield f"red-seabream: {build(make_workspace(scratch, 'red-seabream'))}"
    yield f"with nothing to do: {idle_seconds(scratch):.1f} s"
    yield f"a prose edit in the preview: {preview_seconds(scratch, 'red-seabream'):.1f} s"


def alone(scratch: Path) -> Iterator[str]:
    for stock in ("simulated-saury", "simulated-mackerel"):
        yield f"{stock}: {build(make_workspace(scratch / stock, stock))}"


def full(scratch: Path) -> Iterator[str]:
    yield f"all stocks: {build(make_workspace(scratch, *STOCKS))}"
    yield f"with nothing to do: {idle_seconds(scratch):.1f} s"


def quick(scratch: Path) -> Iterator[str]:
    found = build(make_workspace(scratch, *STOCKS), "--config", "precision=quick")
    yield f"all stocks at quick precision: {found}"


def calculations(scratch: Path) -> Iterator[str]:
    for label, work in (age_structured.cases(ROOT) | production.cases(ROOT)).items():
        yield f"{label}: {1000 * median_seconds(work):.2f} ms"
    chub_mackerel.report(median_seconds)
    herring.report()
    yield f"flounder, one closed-loop refit: {1000 * production.seconds_per_refit(ROOT):.2f} ms"


def main() -> None:
    parts = {part.__name__: part for part in (seabream, alone, full, quick, calculations)}
    parts |= {"years": years, "replicates": replicates}
    parts["scaling"] = lambda scratch: scaling(scratch, asked.whole)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(parts)}; all by default")
    parser.add_argument(
        "--whole",
        action=argparse.BooleanOptionalAction,
        default=True,
        help="write the reports of the 200 stocks, and not only their results",
    )
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the workspaces")
    asked = parser.parse_args()
    engine = "Quarto" if quarto.is_usable() else "pandoc"
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}, {engine}")
    for name in asked.parts or parts:
        with tempfile.TemporaryDirectory() as scratch:
            for line in parts[name]((asked.keep or Path(scratch)) / name):
                print(line, flush=True)


if __name__ == "__main__":
    main()
