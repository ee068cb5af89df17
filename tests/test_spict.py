from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from workspace import FLOUNDER, ROOT

from reporting import FitError, fit_spict, load_stock
from reporting.advice.closed_loop import Futures
from reporting.advice.equilibrium import biomass_at_share
from reporting.advice.operating_model import Dynamics
from reporting.advice.reassessment import Reassessments
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.spict import ClosedLoop, ProductionLevels, SpictSettings
from reporting.models.spict.diagnostics import biomass_change, residuals
from reporting.models.spict.estimates import Curve

TRUTH = {"r": 0.6, "k": 50_000, "n": 2.0, "q_a": 2e-3, "q_z": 0.5}
SEASONS = np.array([0.4, 1.6, 1.2, 0.8])


def simulated(steps, quarterly=False, seed=0, noise=0.03, years=36):
    """Fished down and rebuilt, so that the data have contrast. Index z is seen in mid-year."""
    rng = np.random.default_rng(seed)
    time = np.arange(years * steps) / steps
    f = 0.25 * np.exp(
        -0.9 * np.cos(time / 4) + rng.normal(0, 0.08 / steps**0.5, len(time)).cumsum()
    )
    f *= SEASONS[(4 * time).astype(int) % 4] if quarterly else 1
    biomass = [0.8 * TRUTH["k"]]
    for rate in f[:-1]:
        drift = TRUTH["r"] * (1 - biomass[-1] / TRUTH["k"]) - rate - noise**2 / 2
        biomass.append(biomass[-1] * np.exp(drift / steps + rng.normal(0, noise / steps**0.5)))
    biomass, calendar = np.array(biomass), 1980 + np.arange(years)
    catch = (f * biomass / steps).reshape(years, 4 if quarterly else 1, -1).sum(axis=2)
    catch *= np.exp(rng.normal(0, noise, catch.shape))
    indices = {
        name: pd.DataFrame(
            {
                "observed": TRUTH[f"q_{name}"]
                * biomass[at::steps]
                * np.exp(rng.normal(0, noise, years))
            },
            calendar,
        )
        for name, at in (("a", 0), ("z", steps // 2))
    }
    indices["z"] = indices["z"].iloc[10:].drop(2000)
    settings = SpictSettings(
        steps_per_year=steps,
        tuning={"a": {}, "z": {"timing": 0.5}},
        priors={f"sigma_{name}": {"median": noise, "sd": 0.5} for name in "bcaz"},
    )
    return CatchAndIndices(pd.DataFrame(catch, calendar), indices), settings, biomass[::steps]


@pytest.fixture(scope="module")
def flounder():
    return load_stock(ROOT / FLOUNDER.folder)


@pytest.mark.parametrize(("steps", "quarterly"), [(1, False), (4, False), (4, True), (8, True)])
def test_truth_is_recovered(steps, quarterly):
    data, settings, biomass = simulated(steps, quarterly)
    fit = fit_spict(data, settings)
    errors = dict(zip(fit.problem.layout.free, fit.uncertainty.standard_errors, strict=False))
    truth = {name: TRUTH[name] for name in ("k", "n", "q_a", "q_z")} | {"m": 7500, "sigma_a": 0.03}
    truth |= {f"season_{i + 1}": SEASONS[i] / SEASONS[0] for i in range(1, 4) if quarterly}
    for name, value in truth.items():
        assert abs(np.log(fit.parameters[name] / value)) < 3 * errors[name] < 0.9, name
    np.testing.assert_allclose(fit.biomass / fit.biomass.mean(), biomass / biomass.mean(), rtol=0.1)
    assert 0.7 < pd.concat(residuals(fit).values()).std() < 1.3
    change = biomass_change(fit)
    np.testing.assert_allclose(
        change["production"] - change["catch"] + change["process_error"], np.diff(fit.biomass)
    )


def test_intervals_cover_the_truth_at_their_rate_if_variances_are_known():
    covered = []
    for seed in range(100):
        data, settings, _ = simulated(1, seed=seed, noise=0.03)
        known = {"priors": {}, "fixed": {f"sigma_{name}": 0.03 for name in "bcaz"}}
        fit = fit_spict(data, settings.model_copy(update=known))
        errors = dict(zip(fit.problem.layout.free, fit.uncertainty.standard_errors, strict=False))
        covered += [
            abs(np.log(fit.parameters[n] / v)) < 1.645 * errors[n]
            for n, v in (("m", 7500), ("k", 5e4))
        ]
    assert np.mean(covered) == pytest.approx(0.9, abs=0.05)


@given(unit=st.sampled_from([1e-4, 1e-3, 1e3, 1e6]))
def test_results_do_not_depend_on_the_unit_of_catch(unit):
    data, settings, _ = simulated(1)
    fit, scaled = (
        fit_spict(data, settings),
        fit_spict(replace(data, catch=data.catch * unit), settings),
    )
    np.testing.assert_allclose(scaled.biomass, fit.biomass * unit, rtol=1e-4)
    np.testing.assert_allclose(scaled.f, fit.f, rtol=1e-4)


@pytest.mark.parametrize(
    "fixed",
    [
        {"n": 1},
        {"n": 2},
        {"r": 0.5},
        {"r": 0.5, "m": 7000},
        {"k": 6e4},
        {"q_a": 2e-3},
        {"bk_fraction": 0.8},
    ],
)
def test_any_parameter_can_be_fixed(fixed):
    data, settings, _ = simulated(1)
    estimates = fit_spict(data, settings.model_copy(update={"fixed": fixed})).parameters
    assert {name: estimates[name] for name in fixed} == pytest.approx(fixed, rel=1e-4)


def with_index(data, name, change):
    table = data.indices[name]
    return replace(
        data, indices=data.indices | {name: table.assign(observed=change(table["observed"]))}
    )


@pytest.mark.parametrize("name", ["trawl", "survivors"])
@pytest.mark.parametrize(
    "change",
    [
        lambda index: 0 * index + index.mean(),
        lambda index: (
            index.mean() * np.exp(0 * index + np.random.default_rng(0).normal(0, 0.05, len(index)))
        ),
        lambda index: index.mean() ** 2 / index,
    ],
    ids=["flat", "noise", "inverted"],
)
def test_a_flat_or_contradictory_index_is_a_failure(flounder, name, change):
    with pytest.raises(FitError, match=r"assessment\.tuning|prior"):
        fit_spict(with_index(flounder.data, name, change), flounder.settings.assessment)


def test_a_peel_keeps_no_later_index(flounder):
    tampered = with_index(
        flounder.data, "trawl", lambda index: index.where(index.index < 2020, 999)
    )
    fits = [
        fit_spict(data.until(2019), flounder.settings.assessment)
        for data in (flounder.data, tampered)
    ]
    np.testing.assert_array_equal(fits[0].biomass, fits[1].biomass)


def curve(r=0.5, n=2.0, sd=0.0, count=1):
    return Curve(*(np.full(count, x) for x in (np.log(r), np.log(1000), np.log(n), sd**2)))


@given(share=st.floats(0.05, 0.95))
def test_levels_of_the_schaefer_curve(share):
    assert biomass_at_share(curve(), np.array([False]), share) == pytest.approx(
        500 * (1 - np.sqrt(1 - share))
    )


def test_the_curve_is_foxs_at_n_of_one():
    assert curve(n=1).deterministic()["b_msy"] == pytest.approx(1000 / np.e)
    assert curve(n=1).rate(np.log(100)) == pytest.approx(0.5 * np.log(10))


def test_stochastic_reference_points_against_simulation():
    stock, rng = curve(r=0.4, sd=0.12, count=20_000), np.random.default_rng(0)
    points, log_b = stock.stochastic(), np.full(20_000, np.log(500))
    for _ in range(150):
        log_b = Dynamics(stock, np.ones((20_000, 1))).step(
            log_b, points["f_msy"], rng.standard_normal(20_000)
        )
    catch = np.exp(log_b).mean() * points["f_msy"][0]
    assert catch == pytest.approx(points["msy"][0], rel=0.01)
    assert catch < 0.975 * stock.deterministic()["msy"][0]


def test_the_collapse_filter_drops_only_wild_dynamics():
    stocks = Curve(np.log([0.5, 6]), np.log([1000, 1000]), np.log([2, 3]), np.full(2, 0.01))
    gone = Dynamics(stocks, np.ones((2, 1))).collapses_unfished(
        np.log([500, 500]), np.random.default_rng(0)
    )
    assert gone.tolist() == [False, True]


def futures_of(fit, runs=6, **more):
    rng, last = np.random.default_rng(0), int(fit.years[-1])
    loop = ClosedLoop(management_start=last + 2, last_year=last + 4, **more)
    return Futures(
        [fit], [fit.draw(rng, runs)], ProductionLevels(limit="minimum", ban=0), loop, rng
    )


def test_a_refit_is_the_fit_to_the_longer_data(flounder):
    settings = flounder.settings.assessment.model_copy(
        update={"tuning": {"survivors": {}, "trawl": {}}}
    )
    settings = SpictSettings(**settings.model_dump(warnings=False))
    before, after = (
        fit_spict(flounder.data.until(2021), settings),
        fit_spict(flounder.data, settings),
    )
    assessor = Reassessments(before, before.problem.log_catch[None])
    assessor.add_year(np.log([[1612.0]]), {"trawl": np.log([75.4])}, {"trawl": 0})
    assert assessor.refit().all()
    np.testing.assert_allclose(assessor.stocks.biomass[0], after.biomass, rtol=0.003)


def test_a_failed_refit_reuses_the_last_abc_and_is_counted(flounder, monkeypatch):
    refit, calls = Reassessments.refit, []

    def failing_in_the_second_year(self):
        calls.append(refit(self))
        calls[-1][0] = len(calls) != 2
        return calls[-1]

    monkeypatch.setattr(Reassessments, "refit", failing_in_the_second_year)
    outcome = futures_of(fit_spict(flounder.data, flounder.settings.assessment)).under_rule(0.3)
    assert (outcome.refits, outcome.failed_refits, outcome.reused_abcs) == (18, 1, 1)
    assert np.isclose(outcome.catch[2], outcome.catch[1]).tolist() == [True] + [False] * 5


def test_true_f_is_capped(flounder):
    futures = futures_of(fit_spict(flounder.data, flounder.settings.assessment), f_cap=0.5)
    np.testing.assert_allclose(futures.under_rule(1.5).f[1], 0.5 * futures.levels["f_msy"])


def test_the_loop_runs_with_quarterly_catches():
    fit = fit_spict(*simulated(4, quarterly=True)[:2])
    futures = futures_of(fit)
    outcome = futures.under_rule(0.8)
    assert outcome.failed_refits == 0
    assert np.median(outcome.f[1:] / futures.levels["f_msy"]) == pytest.approx(0.8, abs=0.1)
