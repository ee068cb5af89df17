"""The simulated saury stock through the workflow, and both document styles."""

import re
import runpy
import shutil
import tracemalloc
from contextlib import chdir
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from arviz_stats.base import array_stats
from workspace import PUBLISHED, ROOT, SAURY, Workspace, text_of

from reporting import FitError, InputError
from reporting.results.draws import open_draws, write_draws
from reporting.workflow import jobs

CASES = ["nb1", "nb2", "ns1", "ns2", "ns3", "ns4"]


@pytest.fixture
def copy(saury, tmp_path):
    return saury.copy_to(tmp_path / "work")


def stored_draws(workspace, case):
    with np.load(workspace.root / SAURY.draws(case)) as stored:
        return dict(stored)


def test_the_generator_gives_the_shipped_data():
    for name, table in runpy.run_path(ROOT / "scripts/simulate_saury.py")["tables"]().items():
        shipped = pd.read_csv(ROOT / SAURY.folder / "data" / f"{name}.csv", index_col=0)
        np.testing.assert_allclose(table, shipped, atol=0.001)


def test_every_case_converges(saury):
    sampled = saury.results().facts["sampling"]
    assert list(sampled) == CASES
    for run in sampled.values():
        assert run["r_hat"] < 1.01 and run["ess"] >= 400
        assert run["divergences"] / run["draws"] < 0.005


@pytest.mark.parametrize("case", ["nb1", "nb2"])
def test_medians_and_limits_agree_with_jags(saury, case):
    """Within four standard errors of the difference, as there are some 160 comparisons."""
    stored = stored_draws(saury, case)
    draws = {name.removesuffix("/0"): values for name, values in stored.items()}
    draws |= {f"biomass_{1980 + i}": stored[f"biomass/{i}"] for i in range(40)}
    jags = pd.read_csv(PUBLISHED / "simulated-saury" / "jags.csv").query("case == @case")
    assert len(jags) > 150
    for row in jags.itertuples():
        ours = draws[row.quantity] / (1e4 if re.match("k$|biomass", row.quantity) else 1)
        error = array_stats.mcse(ours.reshape(4, -1), method="quantile", prob=row.probability)
        difference = np.quantile(ours, row.probability) - row.value
        assert abs(difference) < 4 * np.hypot(error, row.error), row


def test_the_base_cases_are_pooled_and_the_risk_table_sums_to_one(saury):
    results = saury.results()
    draws = [stored_draws(saury, case)["biomass/39"] for case in CASES[:2]]
    count = min(map(len, draws))
    pooled = np.concatenate([one[:: len(one) // count] for one in draws])
    last = results.table("timeseries", case="base", quantity="biomass", year=2019)
    np.testing.assert_allclose(
        last[["lower", "estimate", "upper"]].iloc[0], np.quantile(pooled, [0.1, 0.5, 0.9])
    )
    table = results.table("projection").query("rule.str.startswith('catch=')")
    table = table.pivot(index=["rule", "year"], columns="quantity", values="value")
    assert len(table) == 8 * 5
    np.testing.assert_allclose(table[["p_green", "p_yellow", "p_orange", "p_red"]].sum(axis=1), 1)
    assert (table.loc["catch=0.0", ["p_orange", "p_red"]] == 0).all(axis=None)
    assert table.xs(2024, level="year")["p_green"].is_monotonic_decreasing
    recent = results.series("catch").iloc[-3:].mean()
    assert table.loc[("catch=0.7", 2020), "median_catch"] == pytest.approx(0.7 * recent)


def test_the_working_paper_numbers_straight_through(saury):
    text = text_of(saury.report("html").read_text())
    for kind in ("Figure", "Table", "Appendix Figure", "Appendix Table"):
        found = re.findall(rf"<strong>{kind}\s(\d+)\.", saury.report("html").read_text())
        assert found and list(map(int, found)) == list(range(1, len(found) + 1))
    assert "80% credible" in text and "90%" not in text and "confidence" not in text
    assert "The data are simulated" in text


def test_a_change_to_one_case_samples_only_that_case(copy):
    copy.set(assessment__cases__ns4__changes__first_year=1981)
    planned = copy.build(SAURY.report("en", "html"), "-n")
    assert set(re.findall(r"output: \S+/steps/((?:fit|diagnose)\.\w+)", planned)) == {
        *("fit.ns4", "diagnose.ns4")
    }


def test_no_later_step_holds_all_the_draws(copy, monkeypatch):
    monkeypatch.chdir(copy.root)
    copy.set(assessment__cases={"nb1": {}}, projection__runs=100)
    path, counts, peaks = SAURY.draws("nb1"), (3000, 18_000), []
    shutil.copy(path, "sampled.npz")
    for count in counts:
        write_draws(open_draws(copy.root / "sampled.npz").thinned(count), path)
        tracemalloc.start()
        jobs.compute(SAURY, "reference_points", "all")
        jobs.compute(SAURY, "project", "all")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    # One series alone would take eight bytes a draw for each of 40 years.
    assert (peaks[1] - peaks[0]) / (counts[1] - counts[0]) < 8 * 40 / 2


def test_draws_that_are_damaged_or_lost_give_no_advice(copy, monkeypatch):
    monkeypatch.chdir(copy.root)
    copy.set(reference_points__recent_years=4)  # which is why the draws are read again
    content = bytearray((path := SAURY.draws("nb2")).read_bytes())
    content[len(content) // 2] ^= 1
    for damaged in (content, content[:1000], b""):
        path.write_bytes(damaged)
        with pytest.raises(InputError, match=r"fit\.nb2\.npz: is damaged\. Delete it"):
            jobs.compute(SAURY, "reference_points", "all")
    path.unlink()
    SAURY.findings("reference_points", "all").unlink()  # as Snakemake does when a job fails
    planned = copy.build(SAURY.report("en", "html"), "-n")
    assert re.findall(r"output: \S+/steps/fit\.(\w+)", planned) == ["nb2"]


def spoil(workspace, *cases):
    """Samples these cases again, against a criterion that chains so short cannot meet."""
    workspace.set(sampling={"chains": 2, "tune": 100, "draws": 100, "least_ess": 100_000})
    with chdir(workspace.root):
        for case in cases:
            jobs.compute(SAURY, "fit", case)
            jobs.compute(SAURY, "diagnose", case)
        jobs.compute(SAURY, "reference_points", "all")
        jobs.compute(SAURY, "project", "all")
        jobs.collect(SAURY)


def test_an_unconverged_base_case_is_flagged_and_left_out(copy):
    spoil(copy, "nb2")
    results = copy.results()
    assert results.facts["base_cases"] == ["nb1"]
    assert results.reference("msy") == results.reference("msy", "nb1")
    text = text_of(copy.write())
    assert (
        "NB2 did not converge, so this base case is left out"
        in text.rpartition("1. Introduction")[0]
    )
    assert "NB2 (not converged)" in text
    with pytest.raises(FitError, match="No base case converged"):
        spoil(copy, "nb1")


def test_the_bayesian_model_in_the_fra_style_in_japanese(copy):
    copy.set(report__style="fra")
    (copy.folder / "text/ja/introduction.md").unlink()
    japanese = copy.in_language("ja")
    japanese.draw()
    text = text_of(japanese.write())
    assert "80%信用区間" in text and "補足表" in text and "神戸プロットの各領域に入る確率" in text


@pytest.mark.parametrize("name", ["seabream", "flounder"])
def test_other_models_as_working_papers(request, tmp_path, name):
    workspace = request.getfixturevalue(name).copy_to(tmp_path / "work")
    workspace.set(report__style="working_paper")
    text = text_of(workspace.write())
    assert "1. Introduction" in text and "Probability of each Kobe quadrant under each β" in text
    assert "Supplementary" not in text
    results, year = workspace.results(), workspace.results().facts["advice"]["target_year"]
    green, orange, target = (
        results.projected(quantity, "beta=0.8")[year]
        for quantity in ("p_green", "p_orange", "p_target")
    )
    assert green + orange == pytest.approx(target)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"priors__k": {"uniform": [1890, 63]}}, "priors.k: the lower limit must come first"),
        ({"priors__r": {"uniform": [0, 3], "fixed": 1}}, "priors.r: give exactly one of"),
        ({"unit": "t"}, "priors.k: does not suit a largest catch"),
        ({"cases__nb1__like": "ns4"}, "cases.nb1.like: must name a case above it"),
        ({"cases__nb2__changes__tunning": {}}, "cases.nb2.changes.tunning: unknown key"),
        ({"cases__ns4__changes__first_year": 1995}, "japan_early: has no value in the years"),
        ({"cases__nb2__changes__tuning__rusia": {"q": {"fixed": 1}}}, "Did you mean 'russia'"),
    ],
)
def test_faulty_settings(tmp_path, change, message):
    workspace = Workspace(tmp_path, replace(SAURY, precision="quick")).with_shipped_stock()
    workspace.set(**{f"assessment__{key}": value for key, value in change.items()})
    with pytest.raises(InputError, match=message):
        workspace.load()


def test_a_prior_in_a_case_replaces_one_of_another_family(tmp_path):
    workspace = Workspace(tmp_path, SAURY).with_shipped_stock()
    workspace.set(assessment__cases__nb2__changes__priors={"r": {"lognormal": [1, 0.5]}})
    prior = workspace.load().settings.assessment.of_case("ns2").priors.r
    assert (prior.uniform, prior.lognormal) == (None, (1, 0.5))
