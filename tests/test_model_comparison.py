"""The measures, the operating model, and the comparison that is made of them."""

import runpy
from contextlib import chdir

import numpy as np
import pandas as pd
import pytest
from real_stocks import CHUB_TUNING, chub_ridge, write_chub_mackerel
from test_age_models import TUNING, simulate
from workspace import MACKEREL, ROOT, Workspace, text_of

from reporting import FitError, InputError, fit_vpa, load_stock
from reporting.advice.measures import Estimate, Key, measures
from reporting.advice.pseudo_data import OperatingModel
from reporting.assessments.trials import steps
from reporting.inputs.settings.linked import Link
from reporting.inputs.settings.trials import ModelComparison
from reporting.models.age_fit import AgeFit
from reporting.workflow import jobs
from reporting.workflow.layout import StockYear


def stated(**changes):
    candidates = {"a": {"name": "A", "model": "sam", "assessment": {}}}
    settings = {"candidates": candidates, "operating_models": ["a"], "periods": ["2016-2018"]}
    return ModelComparison(**settings | changes)


def truth():
    data, numbers, f = simulate()
    biology = data.weight, data.weight, data.maturity, data.natural_mortality
    return data, AgeFit(data.years, data.ages, numbers, f, *biology, "baranov")


def test_reference_points_match_closed_forms():
    """With one weight, one M and one F for all ages, and fish mature from age one."""
    years, m, f, h, beta = np.arange(2000, 2020), 0.3, 0.5, 0.7, 1e-3
    ones = np.ones((len(years), 3))

    def spr(f):
        return 1 / np.expm1(f + m)

    alpha, ssb = 4 * h / (spr(0) * (1 - h)), np.linspace(500, 5000, len(years))
    numbers = np.column_stack([alpha * ssb / (1 + beta * ssb), ssb / 2, ssb / 2])
    fit = AgeFit(
        years, np.arange(3), numbers, f * ones, ones, ones, ones * [0, 1, 1], m * ones, "baranov"
    )
    found = measures(Estimate.of(fit, numbers), stated())

    def of(measure, curve=None):
        return found[Key(measure, curve, "2016-2018")]

    assert of("f_spr30") == pytest.approx(np.log1p(np.expm1(m) / 0.3) - m)
    # Yield per recruit is F/(F + M), which has no peak.
    assert of("f_01") == pytest.approx(m * (10**0.5 - 1))
    assert Key("f_max", None, "2016-2018") not in found
    grid = np.linspace(0.01, 2, 200_000)
    recruits = (alpha * spr(grid) - 1) / (beta * spr(grid))
    best = (recruits * grid / (grid + m)).argmax()
    assert of("f_msy", "h=0.7") == pytest.approx(grid[best], rel=1e-4)
    assert of("sb_msy", "h=0.7") == pytest.approx(recruits[best] * spr(grid[best]), rel=1e-4)
    assert of("b_msy", "h=0.7") == pytest.approx(of("sb_msy", "h=0.7") + recruits[best], rel=1e-4)
    assert of("relative_f_msy", "h=0.7") == pytest.approx(f / grid[best], rel=1e-4)
    assert found[Key("ssb_max", None, "2000-2009")] == pytest.approx(ssb[:10].mean() / 5000)
    assert found[Key("ssb_median", None, "2010-2019")] == pytest.approx(ssb[10:].mean() / 2750)

    numbers[:, 0] = 4 * np.minimum(ssb, 2000)
    found = measures(Estimate.of(fit, numbers), stated())
    assert of("f_msy", "hockey_stick") == pytest.approx(np.log(5) - m, rel=1e-4)
    assert of("sb_msy", "hockey_stick") == pytest.approx(2000, rel=1e-4)


def test_series_are_weighted_by_the_catch():
    data, fit = truth()
    catch = np.zeros_like(data.catch)
    catch[:, [1, 3]] = 3e6, 1e6  # the same weight of each
    series = Estimate.of(fit, catch).series
    np.testing.assert_allclose(series["f"], fit.f[:, [1, 3]].mean(axis=1))
    np.testing.assert_allclose(series["exploitation"], 1200 / fit.biomass)
    smoothed = Estimate.of(fit, catch, total_numbers=np.full(len(catch), 1e8)).series
    np.testing.assert_allclose(smoothed[["biomass", "ssb"]].iloc[0], [3e4, 7500])


def test_per_recruit_points_against_frasyr(reference_data, tmp_path):
    write_chub_mackerel(reference_data, tmp_path)
    stock = load_stock(tmp_path)
    fit = fit_vpa(stock.data, stock.settings.assessment)
    found = measures(Estimate.of(fit, stock.data.catch), stated())
    theirs = pd.read_csv(reference_data / "chub-mackerel/reference/per_recruit.csv", index_col=0)
    names = {"Fmax": "f_max", "F0.1": "f_01", "F30%SPR": "f_spr30", "F40%SPR": "f_spr40"}
    for name, measure in names.items():
        ours = 1 / found[Key(f"relative_{measure}", None, "2016-2018")]
        assert ours == pytest.approx(theirs.loc[name].item(), rel=0.002)


def test_pseudo_data_have_the_stated_errors_and_extremes_are_excluded():
    data, fit = truth()
    links = {name: Link(**link) for name, link in TUNING.items()}
    model, rng = (
        OperatingModel(data, fit, links, dict.fromkeys(links, 1.0)),
        np.random.default_rng(0),
    )
    exact = model.replicate(stated(catch_sd=0, index_sd=0, recruitment_sd=0), rng)
    np.testing.assert_allclose(exact.truth.numbers, fit.numbers)
    np.testing.assert_allclose(exact.data.catch, data.catch, rtol=0.03)
    np.testing.assert_allclose(exact.data.indices["adults"], data.indices["adults"], rtol=0.03)

    settings = stated(catch_sd=0.3, recruitment_sd=0.6, crash=0.6, outburst=1.5)
    drawn = [model.replicate(settings, rng) for _ in range(40)]
    assert np.std([np.log(d.data.catch / d.catch) for d in drawn]) == pytest.approx(0.3, rel=0.05)
    assert sum(d.crashes for d in drawn) and sum(d.outbursts for d in drawn)
    assert min(d.truth.ssb.min() for d in drawn) >= 0.6 * fit.ssb.min()
    assert max(d.truth.biomass.max() for d in drawn) <= 1.5 * fit.biomass.max()
    with pytest.raises(FitError, match="crashed or burst out"):
        model.replicate(stated(recruitment_sd=2, crash=0.99, outburst=1.01), rng)


def test_the_generator_gives_the_shipped_data():
    for name, table in runpy.run_path(ROOT / "scripts/simulate_mackerel.py")["tables"]().items():
        shipped = pd.read_csv(ROOT / MACKEREL.folder / "data" / f"{name}.csv", index_col=0)
        np.testing.assert_allclose(table, shipped, atol=0.01)


def test_the_paper_reports_the_trials(mackerel):
    results, text = mackerel.results(), text_of(mackerel.report("html").read_text())
    attempts = results.table("attempts")
    assert len(attempts) == 2 * 2 * 5
    trials = results.table("trials", model="sam", measure="biomass", year=2019)
    errors = trials["estimate"] / trials["truth"] - 1
    summary = results.table(
        "performance", operating="all", scenario="all", model="sam", measure="last_biomass"
    )
    assert summary[["fits", "bias", "error"]].iloc[0].tolist() == pytest.approx(
        [len(trials), errors.median(), errors.abs().median()]
    )
    assert f"{100 * errors.abs().median():.0f}% for SAM" in text
    assert not results.has("trials", model="production", measure="recruits")
    aside = [one for one in results.warnings if not one["code"].startswith("candidate_")]
    assert ("ordinary assessment, and not the comparison" in text) == bool(aside)
    assert "n/a" in text and "It cannot rank models" in text and "The data are simulated" in text


def test_failures_are_counted_in_japanese_too(mackerel, tmp_path, monkeypatch):
    copy, real = mackerel.copy_to(tmp_path / "work").in_language("ja"), steps.fit_candidate

    def failing(candidate, *arguments):
        if candidate.model in ("sam", "bsspm"):
            raise FitError
        return real(candidate, *arguments)

    monkeypatch.setattr(steps, "fit_candidate", failing)
    with chdir(copy.root):
        jobs.compute(copy.stock, "trial", "a_1")
        jobs.collect(copy.stock)
    assert copy.results().table("attempts", model="sam")["converged"].tolist() == [0, 0, 1, 1]
    copy.draw()
    assert "SAMは、模擬データへの4回の当てはめのうち2回で失敗した" in text_of(copy.write())


def test_the_comparison_on_the_real_chub_mackerel(reference_data, tmp_path):
    chub = Workspace(tmp_path, StockYear("chub", "2019", "quick"))
    write_chub_mackerel(reference_data, chub.folder)
    plain = {n: {k: v for k, v in link.items() if k != "b"} for n, link in CHUB_TUNING.items()}
    index = {"q": {"log_uniform": [1e-6, 100]}, "exponent": 1}
    priors = {"k": {"lognormal": [5000, 0.5]}, "r": {"lognormal": [0.8, 0.3]}}
    priors |= {"shape": {"fixed": 1}, "tau2": {"inverse_gamma": [4, 0.3]}}
    production = {"unit": "thousand t", "first_year": 2003, "priors": priors}
    assessments = {
        "vpa": chub_ridge(**{"lambda": 0.5}),
        "sam": {"tuning": CHUB_TUNING, "process_sd": 0.01, "f_correlation": "ar1"},
        "catch_at_age": {"tuning": plain},
        # With normal errors, the recruit indices' few huge values would send F to zero.
        "kalman_cohort": {"tuning": {name: plain[name] for name in ("dipnet_ssb", "egg_ssb")}},
        "bsspm": production | {"tuning": {"dipnet_ssb": index, "egg_ssb": index}},
    }
    candidates = {m: {"name": m, "model": m, "assessment": a} for m, a in assessments.items()}
    comparison = {"candidates": candidates, "operating_models": ["vpa", "sam"]}
    chub.set(
        model_comparison=comparison | {"periods": ["2016-2018"]}, report__style="model_comparison"
    )
    results = chub.compute()
    assert results.distinct("measures", "model") == list(assessments)
    assert len(results.table("attempts")) == 10
    assert (
        results.table("measures", measure="biomass_max", model="sam")["period"].iloc[0]
        == "1970-1979"
    )
    chub.draw()
    assert "Five assessment models were fitted to 2 simulated data sets" in text_of(chub.write())


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"operating_models": ["production"]}, "'production' is no candidate with ages"),
        ({"periods": ["2018-2020"]}, "periods: is 2018-2020, but must lie within"),
        (
            {"candidates__kalman__assessment__process_sd": 1},
            "kalman.assessment.process_sd: unknown key",
        ),
        ({"scenarios__b__natural_mortality__column": "m"}, "scenarios.b: with its tables"),
        (
            {"candidates__kalman__assessment": {"tuning": {"egg": {"follows": "ssb"}}}},
            "'kalman' cannot simulate the index 'age_one'",
        ),
    ],
)
def test_faulty_settings(mackerel_inputs, change, message):
    mackerel_inputs.set(**{f"model_comparison__{key}": value for key, value in change.items()})
    with pytest.raises(InputError, match=message):
        load_stock(mackerel_inputs.folder)


def test_a_quick_draft_forgives_a_reference_to_a_scenario_that_it_leaves_out(mackerel, tmp_path):
    copy = mackerel.copy_to(tmp_path / "work")
    copy.say("summary", "See {{ ref.table.performance_c }} too.")
    assert "See ? too." in text_of(copy.write())
