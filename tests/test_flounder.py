"""The workflow's outputs against FRA's published tables and the R package spict."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from workspace import FLOUNDER, PUBLISHED, Workspace, text_of

from reporting import InputError

COLUMNS = ["lower", "estimate", "upper"]


def published(name):
    return pd.read_csv(PUBLISHED / "pointhead-flounder" / f"{name}.csv", index_col=0)


@pytest.fixture(scope="module")
def results(flounder):
    return flounder.results()


def assert_matches_spict(ours, theirs):
    ours, theirs = ours[COLUMNS].to_numpy(float), np.atleast_2d(theirs.to_numpy(float))
    np.testing.assert_allclose(ours[:, 1], theirs[:, 1], rtol=0.005)
    np.testing.assert_allclose(ours, theirs, rtol=0.02)


@pytest.mark.parametrize("model", [1, 2])
def test_each_model_against_spict(results, model):
    names = {"K": "k", "q1": "q_survivors", "q2": "q_trawl", "sdb": "sigma_b", "sdf": "sigma_f"}
    names |= {"sdi1": "sigma_survivors", "sdi2": "sigma_trawl", "Bmsyd": "b_msy", "Fmsyd": "f_msy"}
    estimates = pd.concat(
        results.table(t, case=f"model_{model}") for t in ("parameters", "reference_points")
    )
    for name, row in published("spict_parameters").loc[model].set_index("parameter").iterrows():
        assert_matches_spict(estimates[estimates["quantity"] == names.get(name, name)], row)
    series = published("spict_biomass_f").loc[model]
    for quantity, c in (("biomass", "b"), ("f", "f")):
        ours = results.table("timeseries", case=f"model_{model}", quantity=quantity)
        assert_matches_spict(ours, series[[f"{c}_lo", c, f"{c}_hi"]])


@pytest.mark.parametrize(
    ("table", "column", "quantity", "unit", "rounding"),
    [
        ("merged_biomass_f", "b", "biomass", 1000, 0.05),
        ("merged_biomass_f", "f", "f", 1, 0.005),
        ("merged_ratios", "b_bmsy", "b_bmsy", 1, 0.005),
        ("merged_ratios", "f_fmsy", "f_fmsy", 1, 0.005),
    ],
)
def test_merged_series(results, table, column, quantity, unit, rounding):
    ours = results.table("timeseries", case="base", quantity=quantity)[COLUMNS] / unit
    theirs = published(table)[[f"{column}_lo", column, f"{column}_hi"]]
    np.testing.assert_allclose(ours, theirs, rtol=0.02, atol=rounding)


@pytest.mark.parametrize(
    ("quantity", "expected", "rounding"),
    [
        ("b_target", [1800, 3000, 4400], 50),
        ("b_limit", [1800, 2500, 3400], 50),
        ("msy", [2600, 2700, 2900], 50),
        ("f_msy", [0.62, 0.92, 1.52], 0.005),
    ],
)
def test_merged_reference_points(results, quantity, expected, rounding):
    ours = results.table("reference_points", case="base", quantity=quantity)[COLUMNS]
    np.testing.assert_allclose(ours, [expected], rtol=0.02, atol=rounding)


@pytest.mark.parametrize(
    ("quantity", "unit", "tolerance"),
    [
        ("median_biomass", 1000, 250),
        ("median_catch", 1000, 250),
        ("p_target", 0.01, 0.06),
        ("p_limit", 0.01, 0.06),
    ],
)
def test_beta_tables(results, quantity, unit, tolerance):
    table = published(quantity)
    rules = ["f_current" if beta == "Current F" else f"beta={beta}" for beta in table.index]
    ours = [results.projected(quantity, rule) for rule in rules]
    np.testing.assert_allclose(ours, table * unit, atol=tolerance)


def test_first_catches_round_to_the_published_ones(results):
    # These hardly depend on random numbers, so they test the ABC calculation itself.
    for beta, catch in published("median_catch")["2024"].drop("Current F").items():
        assert round(results.projected("median_catch", f"beta={beta}")[2024] / 1000, 1) == catch


def test_risk_table(results):
    table = published("risk_below_once")
    levels = [f"b_{name[1:]}".replace("min", "limit") for name in table.columns]
    ours = results.table("risk").pivot(index="rule", columns="level", values="probability")
    np.testing.assert_allclose(
        100 * ours.loc[[f"beta={b}" for b in table.index], levels], table, atol=6
    )


def test_the_report_finds_beta_and_shows_its_margin(flounder, results):
    assert results.facts["closed_loop"]["refits"] == 2000 * 2 * 11 * 6
    text = text_of(flounder.report("html").read_text())
    for sentence in (
        "meets the stock’s risk criteria is β = 0.8.",
        "Its smallest margin is",
        "Each rule was run 2,000 times",
        "30,000 draws",
        "The trend in biomass over 2018–2022 is stable.",
        "biomass was above Bmsy",
    ):
        assert sentence in text
    assert "quick" not in text.lower()


def test_beta_reprojects_and_refits_no_base_case(flounder, tmp_path):
    copy = flounder.copy_to(tmp_path / "work")
    copy.set(harvest_rule__beta=0.75)
    assert copy.pending() == {
        "project",
        "collect",
        "figures",
        "compose",
        "html",
        "pdf",
        "workbook",
        "index",
    }


@pytest.fixture
def inputs(tmp_path):
    return Workspace(tmp_path, replace(FLOUNDER, precision="quick")).with_shipped_stock()


def test_a_quick_draft_with_one_case_and_an_adopted_rule(inputs):
    inputs.set(
        assessment__cases=None,
        assessment__priors__n={"median": 2, "sd": 0.1},
        reference_points={"limit": 0.6, "ban": 0.1},
        harvest_rule={"beta": 0.7, "adopted": True},
        projection__betas=[0],
    )
    results = inputs.compute()
    assert results.facts["stochastic"] == {"model": True}
    assert results.projected("median_catch", "beta=0.0").loc[2024:].max() == 0
    assert results.facts["advice"]["abc"] == results.projected("median_catch", "beta=0.7")[2024]
    inputs.draw()
    text = text_of(inputs.write())
    assert "This is a draft at quick precision" in text
    assert "Each rule was run 50 times" in text
    assert "base case" not in text


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("stock.yaml", "q_survivors:", "q_survivor:", "Did you mean 'q_survivors'?"),
        (
            "stock.yaml",
            "sigma_c: 0.01",
            "sigma_c: 0.01\n    q_survivors: 1",
            "both fixed and given a prior",
        ),
        ("stock.yaml", "model_1:", "base:", "Choose another"),
        ("stock.yaml", "beta: auto", "beta: automatic", "from 0 to 2 or auto"),
        ("data/catch.csv", ",1827\n", ",\n", "the catch of 2009 is missing"),
        ("data/catch.csv", ",1827\n", ",0\n", "must be above zero"),
        ("data/catch.csv", ",1827\n", ",2827\n", "year 2009: the parts add up to 1,827 t"),
    ],
)
def test_bad_input(inputs, file, old, new, message):
    inputs.edit(file, old, new)
    with pytest.raises(InputError) as raised:
        inputs.load()
    assert message in str(raised.value)
    assert "\n" not in str(raised.value)


def test_biomass_from_a_cohort_analysis_becomes_surviving_biomass(inputs):
    conversion = {"unit": "t", "natural_mortality": 0.25, "multiplier": 1.8}
    inputs.set(data__indices__survivors__from_vpa=conversion)
    index = inputs.load().data.indices["survivors"]["observed"]
    assert list(index.index) == list(range(1996, 2017))
    assert index[1996] == pytest.approx(1.8 * 1760 * np.exp(-0.25) - 2209 * np.exp(-0.125))
