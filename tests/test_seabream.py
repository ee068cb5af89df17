"""The workflow's outputs against FRA's published tables."""

import numpy as np
import pandas as pd
import pytest
from workspace import PUBLISHED, text_of


def published(name):
    return pd.read_csv(PUBLISHED / "red-seabream" / f"{name}.csv", index_col=0)


@pytest.fixture(scope="module")
def results(seabream):
    return seabream.results()


@pytest.mark.parametrize(
    ("quantity", "table", "unit"), [("numbers", "n_at_age", 1e3), ("biomass", "biomass_at_age", 1)]
)
def test_at_age(results, quantity, table, unit):
    np.testing.assert_allclose(results.at_age(quantity), published(table) * unit, rtol=0.01)


def test_f_at_age(results):
    np.testing.assert_allclose(results.at_age("f"), published("f_at_age").iloc[:, :7], atol=0.011)


@pytest.mark.parametrize(
    ("quantity", "column", "unit", "tolerance"),
    [
        ("biomass", "biomass_t", 1, {"rtol": 0.01}),
        ("ssb", "ssb_t", 1, {"rtol": 0.01}),
        ("wild_recruits", "wild_recruits_k", 1e3, {"rtol": 0.01}),
        # The contribution rate is given to 0.1% of about 18 million recruits.
        ("hatchery_recruits", "hatchery_recruits_k", 1e3, {"atol": 9500}),
        ("f_fmsy", "f_fmsy", 1, {"atol": 0.03}),
        ("spr_pct", "spr_pct", 1, {"rtol": 0.01}),
        ("exploitation_pct", "exploitation_pct", 1, {"atol": 0.55}),
    ],
)
def test_time_series(results, quantity, column, unit, tolerance):
    expected = published("summary")[column] * unit
    assert list(results.series(quantity).index) == list(expected.index)
    np.testing.assert_allclose(results.series(quantity), expected, **tolerance)


def test_hatchery_survival(results):
    expected = published("releases")["survival"].dropna()
    survival = results.series("release_survival").dropna()
    assert list(survival.index) == list(expected.index + 1)
    np.testing.assert_allclose(survival, expected, atol=0.01)


@pytest.mark.parametrize(
    ("quantity", "adopted", "share"),
    [
        ("msy", 6720, 0.01),
        ("b_target", 39300, 0.02),
        ("b_limit", 8960, 0.05),
        ("b_ban", 1440, 0.05),
    ],
)
def test_reference_points(results, quantity, adopted, share):
    assert results.reference(quantity) == adopted
    assert results.reference(quantity, "simulated") == pytest.approx(adopted, rel=share)
    assert results.reference(quantity, "simulated") != adopted


def test_fishing_mortality_schedules(results):
    f_msy = [0.14, 0.28, 0.26, 0.15, 0.16, 0.14, 0.14]
    np.testing.assert_allclose(results.schedule("f_msy"), f_msy, atol=0.006)
    f_current = [0.25, 0.52, 0.48, 0.28, 0.29, 0.26, 0.26]
    np.testing.assert_allclose(results.schedule("f_current"), f_current, atol=0.01)


def rounding_of(values, quantity):
    """Half a unit in the last place that the table kept."""
    step = 10.0 ** (np.floor(np.log10(np.maximum(values, 1))) - 2)
    return np.maximum(step, 10 if quantity == "mean_catch" else 100) / 2


@pytest.mark.parametrize("quantity", ["mean_ssb", "mean_catch", "p_target", "p_limit"])
@pytest.mark.parametrize(("scenario", "name"), [("base", "wild"), ("release", "release")])
def test_beta_tables(results, quantity, scenario, name):
    assert results.facts["runs"]["projection"] == 10_000
    table = published(f"{quantity}_{name}")
    assert table.shape == (12, 15)
    for beta, expected in table.iterrows():
        rule = "f_current" if beta == "F2022" else f"beta={beta}"
        ours = results.projected(quantity, rule, scenario)[expected.index.astype(int)].to_numpy()
        expected = expected.to_numpy()
        if quantity.startswith("p_"):
            np.testing.assert_allclose(100 * ours, expected, atol=6)
            continue
        rounding = rounding_of(expected, quantity)
        if (quantity, beta) == ("mean_catch", "0.1"):
            rounding[-5:] = 50  # from 2031 this row was printed to the nearest hundred
        assert (np.abs(ours - expected) <= 0.015 * expected + rounding).all(), rule


def test_sensitivity_to_natural_mortality(results):
    for quantity in ("biomass", "ssb", "recruits"):
        low, high = (
            results.series(quantity, c) / results.series(quantity) for c in ("m_low", "m_high")
        )
        # Published: 83 to 124% across the three.
        assert 0.82 < low[2021] < 0.9
        assert 1.15 < high[2021] < 1.25


def test_summary_says_what_the_tables_hold(seabream):
    text = text_of(seabream.report("html").read_text())
    for sentence in (
        "SB was below SBmsy (SB/SBmsy = 0.31), and fishing mortality was above Fmsy",
        "(F/Fmsy = 1.64)",
        "survival from release to recruitment was 0.16",
        "The trend in SB over 2017–2021 is falling.",
        "ABC for 2023 –",
        "This is not an official publication.",
    ):
        assert sentence in text


def test_tables_that_other_programs_read(seabream):
    folder = seabream.root / seabream.stock.results
    expected = {
        "timeseries": (
            "case,quantity,year,estimate,lower,upper",
            "biomass ssb catch recruits f b_bmsy f_fmsy spr_pct",
        ),
        "reference_points": ("case,quantity,estimate,lower,upper", "msy b_target b_limit b_ban"),
        "projection": (
            "scenario,rule,year,quantity,value",
            "mean_ssb mean_catch median_biomass median_catch p_target p_limit",
        ),
    }
    for name, (header, quantities) in expected.items():
        table = pd.read_csv(folder / f"{name}.csv")
        assert ",".join(table.columns) == header
        assert set(quantities.split()) <= set(table[table.iloc[:, 0] == "base"]["quantity"])
        assert not table.duplicated(
            [c for c in table if c not in ("estimate", "lower", "upper", "value")]
        ).any()
