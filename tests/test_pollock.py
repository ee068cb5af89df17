"""The simulated pollock against its truth, and its real mortality data against the source."""

import importlib.util
from dataclasses import replace

import numpy as np
import pytest
from workspace import POLLOCK, ROOT, Workspace, text_of

from reporting import InputError

QUICK = replace(POLLOCK, precision="quick")
# From Sakai's review document: ages 0-1 to 7-8 in rows, 1986-87 to 1992-93 in columns.
PUBLISHED_Z = [
    [1.279, 1.468, 1.327, 1.132, 0.173, -0.508, -0.363],
    [0.052, 1.206, 0.777, 0.235, -0.299, 0.326, -0.717],
    [-0.456, -1.060, -0.472, 0.609, 0.246, 0.630, 0.610],
    [-0.326, -0.490, -0.561, 0.889, -0.835, -0.519, 0.592],
    [0.204, 0.013, 0.233, 0.915, -0.928, -0.926, 0.292],
    [0.693, 0.644, 0.710, 1.509, 0.489, 0.113, 0.808],
    [1.060, 1.053, 1.204, 1.395, 1.077, 1.392, 0.599],
    [0.720, 0.878, 0.750, 0.626, 1.416, 0.387, 0.270],
]


@pytest.fixture(scope="module")
def results(pollock):
    return pollock.results()


def test_the_generator_gives_the_shipped_data_and_the_fit_finds_its_truth(
    pollock, results, tmp_path
):
    spec = importlib.util.spec_from_file_location("generator", ROOT / "scripts/simulate_pollock.py")
    generator = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(generator)
    truth = generator.write(tmp_path)
    assert len(list(tmp_path.iterdir())) == 4
    for path in tmp_path.iterdir():
        assert path.read_text() == (pollock.folder / "data" / path.name).read_text()
    # Cohorts that have passed through the fishery are known from their catch, whatever the tuning.
    np.testing.assert_allclose(results.series("ssb").loc[:2005], truth.ssb[:25], rtol=0.01)
    np.testing.assert_allclose(results.series("ssb"), truth.ssb, rtol=0.25)


def test_natural_mortality_as_published(results):
    np.testing.assert_allclose(results.at_age("z", "widrig").T, PUBLISHED_Z, atol=5e-4)
    mean_z = [0.278, 0.320, 0.377, 0.883, 0.167, 0.200, 0.351]
    np.testing.assert_allclose(results.series("z", "widrig"), mean_z, atol=5e-4)
    published = {
        "widrig": [0.25],
        "pauly=2": [0.17],
        "pauly=6": [0.28],
        "hoenig": [0.19],
        "gislason": [np.nan, 1.47, 0.76, 0.52, 0.41, 0.34, 0.30, 0.27, 0.26, 0.24, 0.23],
        # The published 0.21 for 10+ is left out: the formula cannot fall below k, which is 0.23.
        "chen_watanabe": [np.nan, 0.79, 0.53, 0.42, 0.36, 0.32, 0.30, 0.28, 0.27, 0.26],
    }
    for method, values in published.items():
        ours = results.table("mortality", method=method)["value"].iloc[: len(values)]
        np.testing.assert_allclose(ours, values, atol=0.005)


def test_the_limit_is_the_lowest_ssb_and_the_ban_the_lowest_that_recovers(results):
    assert results.reference("b_limit") == pytest.approx(results.series("ssb").min())
    table = results.table("recovery").pivot(index="ssb", columns="beta", values="probability")
    assert results.reference("b_ban") == table.index[table[0.8] >= 0.5].min()
    assert (table.diff(axis="columns").iloc[:, 1:] <= 0).all(axis=None)
    assert table.index.max() < results.reference("b_limit")


def test_alternatives_do_what_they_say(results):
    def catch(scenario, summary="mean"):
        return results.projected(f"{summary}_catch", "beta=0.8", scenario)

    for end in ("lower", "upper"):
        np.testing.assert_allclose(catch("catch_170000_for_3", end).loc[2021:2023], 170_000)
    assert (
        catch("catch_170000_for_3", "upper")[2024]
        > catch("catch_170000_for_3", "lower")[2024] + 1e4
    )
    assert catch("phased")[2021] == pytest.approx(results.projected("mean_catch", "beta=1.0")[2021])
    assert catch("capped")[2021] == pytest.approx(1.1 * catch("capped")[2020])
    assert catch("later_regime")[2031] < 0.9 * catch("base")[2031]
    assert catch("resampled")[2031] < 0.9 * catch("base")[2031]


def test_sensitivity_cases_reach_their_own_reference_points(results):
    for quantity in ("b_target", "b_limit"):
        low, base, high = (
            results.reference(quantity, case) for case in ("m_020", "simulated", "m_030")
        )
        assert low < base < high
    np.testing.assert_allclose(results.series("ssb", "ricker"), results.series("ssb"))
    assert results.reference("b_target", "ricker") != pytest.approx(
        results.reference("b_target"), rel=0.05
    )


def test_the_report_is_labelled_and_complete(pollock):
    text = text_of(pollock.report("html").read_text())
    for part in (
        "The data are simulated and describe no real stock.",
        "Quick-precision draft · Simulated data",
        "The plus group was 8+ in 1981–1997 and 9+ in 1998.",
        "The search for the ridge penalty.",
        "The fit to each index under three values of λ.",
        "Each index was left out in turn",
        "90% bootstrap intervals",
        "170,000 t for 3 years",
    ):
        assert part in text


def test_a_sensitivity_case_reruns_alone(pollock, tmp_path):
    copy = pollock.copy_to(tmp_path / "work")
    copy.set(sensitivity__ricker__changes__stock_recruit__curve="beverton_holt")
    plan = copy.build("--config", "precision=quick", "-n")
    assert plan.count("rule vary:") == 1
    assert "rule fit:" not in plan


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (
            "stock.yaml",
            "  plus_group: {8: 1981-1997, 9: 1998}\n",
            "",
            "row 11, column '1981': the catch is missing",
        ),
        (
            "stock.yaml",
            "1981-1997, 9: 1998",
            "1981-1998",
            "age 9 is beyond data.plus_group in 1998",
        ),
        ("stock.yaml", "lambda: auto", "lamda: auto", "Did you mean 'lambda'?"),
        (
            "stock.yaml",
            "ages: 7, b",
            "ages: 17, b",
            "tuning.trawl_7.ages: is 17, but must lie within 0-10",
        ),
        (
            "stock.yaml",
            "{column: m_020}",
            "{colum: m_020}",
            "sensitivity.m_020.changes.data.natural_mortality.colum",
        ),
        (
            "stock.yaml",
            "{column: m_020}",
            "{column: m_02}",
            "sensitivity.m_020: with these changes",
        ),
        (
            "stock.yaml",
            "{stock_recruit: {curve",
            "{projection: {curve",
            "'projection' cannot be varied",
        ),
        ("stock.yaml", "regime: later\n", "regime: late\n", "Did you mean 'later'?"),
        ("stock.yaml", "unit: thousand t, years", "unit: t, years", "Correct the unit"),
        ("data/indices.csv", "2020,", "2021,", "The survey 'survey' has no value for 2020"),
    ],
)
def test_bad_input(tmp_path, file, old, new, message):
    workspace = Workspace(tmp_path, POLLOCK).with_shipped_stock()
    workspace.edit(file, old, new)
    with pytest.raises(InputError) as raised:
        workspace.load()
    assert message in str(raised.value)
    assert "\n" not in str(raised.value)
