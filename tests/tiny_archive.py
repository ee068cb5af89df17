"""One tiny stock, built and archived once, for the tests of archives and interruptions."""

import shutil
import subprocess
import sys
from contextlib import chdir

import pytest
from interruptions import TINY, write_tiny

from reporting import InputError
from reporting.archive import writing
from reporting.files import TEMPLATES

FIRST = "archive/2007/shigen-2007-r1.zip"
RESULTS = "results/tiny/2007"


@pytest.fixture(scope="session")
def tiny(built_once):
    """Built with 8 cores and archived. Do not change it."""

    def build(workspace):
        write_tiny(workspace)
        (workspace.root / "templates/style").mkdir(parents=True)
        (workspace.root / "templates/style/custom.css").write_text("h1 { color: navy; }")
        # Laying out the long report would double these tests' time. The benchmark keeps it.
        (workspace.root / "templates/fra").mkdir()
        short = (TEMPLATES / "fra/summary_sheet.qmd.j2").read_text() + '\n{{ prose("fishery") }}\n'
        (workspace.root / "templates/fra/report.qmd.j2").write_text(short)
        workspace.build("--config", "year=2007")
        # Neither litter nor a broken stock of another year may matter.
        (workspace.root / RESULTS / ".risk.csv.7.partial").write_text("scen")
        (workspace.root / "reports/tiny/2007/report.ja.html").write_text("a dropped language")
        (workspace.root / "reports/tiny/2007/minutes.txt").write_text("Agreed.")
        (workspace.root / "stocks/tiny/2008").mkdir()
        command = [sys.executable, "-m", "snakemake", "archive", "--config", "year=2007"]
        subprocess.run(command, cwd=workspace.root, check=True)

    return built_once("tiny", TINY, build)


@pytest.fixture
def copy(tiny, tmp_path):
    workspace = tiny.copy_to(tmp_path / "work")
    with chdir(workspace.root):
        yield workspace


@pytest.fixture
def unpacked(tiny, tmp_path):
    shutil.unpack_archive(tiny.root / FIRST, tmp_path / "unpacked")
    (top,) = (tmp_path / "unpacked").iterdir()
    return top


@pytest.fixture
def taken_as_fresh(monkeypatch, copy):
    """Spares asking Snakemake, which other tests do."""
    planned = {TINY.figures("en"), *(TINY.results / "steps").iterdir()}
    monkeypatch.setattr(writing, "require_fresh", lambda stocks: planned)


def refusal(action, *arguments):
    with pytest.raises(InputError) as refused:
        action(*arguments)
    return str(refused.value)
