"""Folders that a release stored still open. The archives in formats/ are never made again."""

import json
import zipfile

import pytest
from workspace import ROOT

from reporting import fit_vpa, load_stock, read_results
from reporting.results.findings import Findings, bulk_of


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("format")
    with zipfile.ZipFile(ROOT / "tests" / "formats" / "1.zip") as archive:
        archive.extractall(folder)
    return folder


def test_stock_folders_of_format_1(stored):
    spans = [str(load_stock(folder).data.span) for folder in sorted(stored.glob("stocks/*/*"))]
    assert spans == ["1985-2022", "1986-2021", "1981-2019"]


def test_results_of_format_1_open_whole_and_are_reproduced(stored):
    folder = stored / "results/red-seabream/2022"
    results = read_results(folder)
    for name in json.loads((folder / "results.json").read_text())["tables"]:
        assert len(results.table(name)) == (folder / f"{name}.csv").read_text().count("\n") - 1
    stock = load_stock(stored / "stocks/red-seabream/2022")
    fit = fit_vpa(stock.data, stock.settings.assessment)
    assert fit.ssb == pytest.approx(results.series("ssb").to_numpy(), rel=1e-6)


def test_steps_that_keep_their_replicates_among_the_findings_still_collect(tmp_path):
    def saved(name, **parts):
        path = tmp_path / name
        path.write_text(json.dumps({"rows": {}, "facts": {}, "warnings": [], "work": {}} | parts))
        return path

    paths = [
        saved("project", work={"chunks": {"0": {"case": ["a"]}}}),
        saved("trial", rows={"trials": [[1]], "attempts": [[2]]}),
        saved("fit", work={"mode": [3]}),
    ]
    assert list(bulk_of(paths)) == [{"case": ["a"]}, {"trials": [[1]]}]
    loaded = Findings.load(*paths)
    assert (loaded.rows, loaded.work) == ({"attempts": [[2]]}, {"mode": [3]})
