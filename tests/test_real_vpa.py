"""Cohort analysis of two real stocks, against the R package frasyr and through to a report."""

import re

import numpy as np
import pandas as pd
import pytest
from real_stocks import chub_ridge, write_chub_mackerel, write_sea_of_japan_pollock
from workspace import text_of

from reporting import InputError, fit_vpa, load_stock
from reporting.inputs.settings.vpa import VpaSettings
from reporting.models.vpa import variants
from reporting.workflow.layout import StockYear

UNTUNED = {"terminal_f": {"rule": "recent_mean", "years": "2015-2017"}}
CASES = {
    "untuned": UNTUNED,
    "untuned_baranov": UNTUNED | {"catch_equation": "baranov"},
    "ridge_0.5": chub_ridge(**{"lambda": 0.5}),
    "ridge_0.9": chub_ridge(**{"lambda": 0.9}),
    "ridge_0.5_eta_0.9": chub_ridge(**{"lambda": 0.5, "eta": 0.9, "eta_ages": 0}),
}


def built(built_once, reference_data, stock, write):
    def build(workspace):
        write(reference_data, workspace.folder)
        workspace.with_workflow().build(stock.report("en", "pdf"))

    return built_once(stock.stock, stock, build)


@pytest.fixture(scope="module")
def chub(built_once, reference_data):
    return built(built_once, reference_data, StockYear("chub", "2019"), write_chub_mackerel)


@pytest.fixture(scope="module")
def pollock(built_once, reference_data):
    return built(
        built_once, reference_data, StockYear("sea-of-japan", "2012"), write_sea_of_japan_pollock
    )


@pytest.mark.parametrize("case", CASES)
def test_chub_mackerel_fits(reference_data, tmp_path, case):
    write_chub_mackerel(reference_data, tmp_path)
    fit = fit_vpa(load_stock(tmp_path).data, VpaSettings(**CASES[case]))
    folder = reference_data / "chub-mackerel" / "reference"
    expected = pd.read_csv(folder / "vpa_n_f.csv").query("case == @case")
    np.testing.assert_allclose(fit.numbers.ravel() / 1e6, expected["n"], rtol=1e-3)
    np.testing.assert_allclose(fit.f.ravel(), expected["f"], rtol=1e-3)
    indices = pd.read_csv(folder / "vpa_index_fit.csv").query("case == @case")
    assert list(indices["index"]) == list(fit.indices)
    for _, row in indices.iterrows():
        ours = fit.indices[row["index"]]
        unit = (
            1e3 if "ssb" in row["index"] else 1e6
        )  # the reference's q is per thousand t or million
        found = (ours.q * unit**ours.b, ours.b, ours.sigma, fit.objective)
        assert found == pytest.approx(tuple(row[["q", "b", "sigma", "objective"]]), rel=1e-3)


def test_chub_mackerel_retrospective(chub):
    rho = chub.results().table("mohn", case="base").set_index("quantity")["rho"]
    expected = {"numbers": 0.150, "biomass": 0.107, "ssb": -0.080, "recruits": 0.048}
    assert rho[list(expected)].to_dict() == pytest.approx(expected, abs=0.005)


def test_peels_can_estimate_b_afresh(reference_data, tmp_path):
    write_chub_mackerel(reference_data, tmp_path)
    data = load_stock(tmp_path).data
    for choice, same in (("held", True), ("estimated", False)):
        full = fit_vpa(data, VpaSettings(**CASES["ridge_0.5"], retrospective_b=choice))
        peel = fit_vpa(*variants.peeled(data, variants.for_peels(full), 2))
        assert (peel.indices["recruit_summer"].b == full.indices["recruit_summer"].b) == same


def test_sea_of_japan_pollock(pollock, reference_data):
    expected = pd.read_csv(reference_data / "pollock-sea-of-japan/reference/terminal_year.csv")
    results = pollock.results()
    np.testing.assert_allclose(
        results.at_age("numbers").loc[2011] / 1e3, expected["n_2011"], rtol=1e-3
    )
    np.testing.assert_allclose(results.at_age("f").loc[2011], expected["f_2011"], rtol=1e-3)


def test_maturity_under_the_wrong_ages_is_refused(reference_data, tmp_path):
    write_sea_of_japan_pollock(reference_data, tmp_path, relabel_maturity=False)
    with pytest.raises(InputError, match=r"maa.csv: has ages 0 to 8, but caa.csv has ages 2 to 10"):
        load_stock(tmp_path)


@pytest.mark.parametrize("name", ["chub", "pollock"])
def test_the_reports_say_what_the_results_hold(request, name):
    workspace = request.getfixturevalue(name)
    results, text = workspace.results(), text_of(workspace.report("html").read_text())
    assert workspace.report("pdf").exists()
    assert not re.search(r"\b(nan|None|inf)\b|\{\{|\( | \)| ,", text)
    b, f = (results.series(quantity).iloc[-1] for quantity in ("b_bmsy", "f_fmsy"))
    assert f"SB was {'above' if b > 1 else 'below'} SBmsy (SB/SBmsy = {b:.2f})" in text
    assert f"fishing mortality was {'above' if f > 1 else 'below'} Fmsy" in text
    assert ("ridge penalty" in text) == (name == "chub")
    assert ("was fixed beforehand" in text) == (name == "pollock")
