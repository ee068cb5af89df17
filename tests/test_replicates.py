"""More replicates take no more memory, and give the same numbers however they are held."""

import tracemalloc
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from reporting.assessments import outcomes
from reporting.assessments.trials.performance import record_performance, trial_tables
from reporting.assessments.vpa import diagnostics
from reporting.numerics import spool
from reporting.numerics.draws import Columns, Draws, joined
from reporting.numerics.spool import Spool
from reporting.results.draws import open_draws, write_draws
from reporting.results.findings import Findings
from reporting.workflow import jobs


@given(sizes=st.lists(st.integers(1, 40), min_size=1, max_size=5), held=st.integers(0, 300))
def test_a_spool_gives_back_its_runs_side_by_side(sizes, held):
    blocks = [np.random.default_rng(size).random((3, size)) for size in sizes]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(spool, "_HELD", held)
        kept = Spool()
        for block in blocks:
            kept.add_runs(block)
            assert kept[-1][-1] == block[-1, -1]
    np.testing.assert_array_equal(list(kept), np.hstack(blocks))


def projection(workspace, monkeypatch):
    monkeypatch.chdir(workspace.root)
    jobs.compute(workspace.stock, "project", "base")
    return Findings.load(workspace.stock.findings("project", "base")).rows


def test_a_projection_is_the_same_a_year_at_a_time(built, monkeypatch):
    built.set(projection__runs=200)
    whole = projection(built, monkeypatch)
    monkeypatch.setattr(spool, "_HELD", 0)
    monkeypatch.setattr(outcomes, "_HELD_TOGETHER", 0)
    assert projection(built, monkeypatch) == whole


def test_a_projection_never_holds_all_its_years(built, monkeypatch):
    runs, peaks = (10_000, 60_000), []
    for count in runs:
        built.set(projection__runs=count, projection__betas=[0.8])
        tracemalloc.start()
        years = {row[2] for row in projection(built, monkeypatch)["projection"]}
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    # Holding them would take eight bytes a year for each of seven quantities.
    assert (peaks[1] - peaks[0]) / (runs[1] - runs[0]) < 8 * len(years) * 7 / 4


def bootstrapped(count, failing=lambda number: False):
    """Replicate n has the value n + year in each of 40 years."""

    def fit(number):
        years = np.arange(40)
        return SimpleNamespace(years=years, main_series=lambda: {"ssb": years + float(number)})

    findings = Findings()
    replicates = (None if failing(number) else fit(number) for number in range(count))
    diagnostics._record_bootstrap(findings, fit(0), replicates)
    return findings


def test_a_bootstrap_pools_its_batches_and_counts_its_failures():
    findings = bootstrapped(1301, failing=lambda number: number < 300)
    assert findings.facts["bootstrap"] == {"runs": 1301, "failed": 300}
    found = findings.results().table("timeseries", case="bootstrap")
    np.testing.assert_allclose(found["lower"], 350 + np.arange(40))
    np.testing.assert_allclose(found["upper"], 1250 + np.arange(40))
    assert "timeseries" not in bootstrapped(3, failing=lambda number: True).rows


def test_a_bootstrap_never_holds_all_its_replicates(monkeypatch):
    monkeypatch.setattr(spool, "_HELD", 0)
    counts, peaks = (1000, 10_000), []
    for count in counts:
        tracemalloc.start()
        bootstrapped(count)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert (peaks[1] - peaks[0]) / (counts[1] - counts[0]) < 8 * 40 / 4


def test_performance_pools_the_jobs_of_a_trial():
    def job(replicate, estimates):
        fit = ["om", "a", replicate, "vpa", "biomass", None, None]
        return {"trials": [[*fit, 2000 + i, value, 1.0] for i, value in enumerate(estimates)]}

    chunks = [job(1, [1.1, 1.3, 0.5]), {"trials": []}, job(2, [2, 2, 2]), job(3, [0.8, 0.8, 1])]
    attempts = Findings().results().table("attempts")
    results = record_performance(trial_tables(chunks), attempts).results()
    for measure, expected in (("biomass", [3, 0.1, 0.3]), ("last_biomass", [3, 0, 0.5])):
        row = results.table("performance", operating="all", scenario="a", measure=measure)
        assert row[["fits", "bias", "error"]].to_numpy()[0] == pytest.approx(expected)


def columns_of(table):
    return Columns(table.__getitem__, range(len(table)))


@given(shapes=st.lists(st.tuples(st.integers(1, 12), st.integers(1, 30)), min_size=1, max_size=3))
def test_stored_draws_are_pooled_over_their_last_years(tmp_path_factory, shapes):
    tables = [np.random.default_rng(shape).random(shape) for shape in shapes]
    (years, count), folder, each = np.min(shapes, axis=0), tmp_path_factory.mktemp("draws"), []
    for case, table in enumerate(tables):
        write_draws(Draws({"biomass": columns_of(table)}), folder / f"{case}.npz")
        each.append(open_draws(folder / f"{case}.npz").thinned(count).columns["biomass"])
    spaced = [t[-years:, np.arange(count) * t.shape[1] // count] for t in tables]
    np.testing.assert_array_equal(list(joined(each)), np.hstack(spaced))
