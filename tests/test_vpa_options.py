"""Each option of cohort analysis, on simulated data that it should fit exactly."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from simulate import simulated_stock

from reporting import FitError, fit_vpa
from reporting.inputs.settings.vpa import VpaSettings
from reporting.models.vpa import ridge, uncertainty, variants
from reporting.models.vpa.analysis import Analysis

BIOMASS = {"survey": {"follows": "biomass"}}
UPDATE = {"rule": "selectivity_update", "years": "2016-2018"}


def with_indices(data, noise=0.0, **series):
    rng = np.random.default_rng(1)
    tables = {
        name: pd.DataFrame(
            {"observed": v * np.exp(rng.normal(0, noise, len(v)))}, 1995 + np.arange(len(v))
        )
        for name, v in series.items()
    }
    return replace(data, indices=tables)


def by_age(truth, noise=0.0, ages=range(5), **more):
    """An index for each age, and settings that estimate each terminal F."""
    data = with_indices(truth.data, noise, **{f"age_{a}": 1e-6 * truth.numbers[:, a] for a in ages})
    tuning = {f"age_{a}": {"follows": "numbers", "ages": a} for a in ages}
    return data, VpaSettings(**{"terminal_f": {"rule": "estimate"}, "tuning": tuning} | more)


def assert_recovered(fit, truth):
    np.testing.assert_allclose(fit.numbers, truth.numbers, rtol=1e-4)
    np.testing.assert_allclose(fit.f, truth.f, rtol=1e-4)


@pytest.mark.parametrize("equation", ["pope", "baranov"])
@pytest.mark.parametrize("level", [0.1, 1.2])
def test_every_terminal_rule_recovers_the_truth(equation, level):
    truth = simulated_stock(level=level, baranov=equation == "baranov")
    assert_recovered(fit_vpa(*by_age(truth, catch_equation=equation)), truth)
    fixed = {"rule": "fixed_selectivity", "selectivity": list(truth.f[-1] * 7)}
    for terminal in (UPDATE, fixed):
        settings = VpaSettings(terminal_f=terminal, tuning=BIOMASS, catch_equation=equation)
        assert_recovered(fit_vpa(truth.data, settings), truth)


@pytest.mark.parametrize("before_fishing", [False, True])
def test_an_index_of_some_ages_late_in_the_year_with_an_exponent(before_fishing):
    truth = simulated_stock()
    data = truth.data
    alive = truth.numbers * np.exp(-0.7 * (data.natural_mortality + truth.f * (not before_fishing)))
    index = 3 * (alive * data.weight * data.maturity)[:, 2:5].sum(axis=1) ** 0.6
    link = {
        "follows": "ssb",
        "ages": "2-4",
        "timing": 0.7,
        "before_fishing": before_fishing,
        "b": "estimate",
    }
    fit = fit_vpa(with_indices(data, a=index), VpaSettings(terminal_f=UPDATE, tuning={"a": link}))
    assert_recovered(fit, truth)
    assert (fit.indices["a"].q, fit.indices["a"].b) == pytest.approx((3, 0.6), rel=1e-3)


@given(changes=st.lists(st.tuples(st.integers(0, 20), st.integers(6, 8)), max_size=4))
def test_a_plus_group_that_moves_up_or_down_loses_no_fish(changes):
    truth = simulated_stock(ages=9)
    data, oldest = truth.data, np.full(25, 8)
    # From age 6 the fish are made alike, so that pooling them is exact.
    f, m = truth.f.copy(), np.full(truth.f.shape, 0.3)
    f[:, 5:] = f[:, 5:6]
    numbers = truth.numbers.copy()
    for y in range(1, 25):
        survivors = numbers[y - 1] * np.exp(-f[y - 1] - 0.3)
        numbers[y, 1:] = survivors[:-1]
        numbers[y, -1] += survivors[-1]
    for until, age in sorted(changes, reverse=True):
        oldest[: until + 1] = age
    for y, age in enumerate(oldest):
        numbers[y, age], numbers[y, age + 1 :] = numbers[y, age:].sum(), 0
    data = replace(data, natural_mortality=m, catch=numbers * (1 - np.exp(-f)) * np.exp(-0.15))
    terminal = {"rule": "fixed_selectivity", "selectivity": list(f[-1])}
    fit = fit_vpa(
        with_indices(data, a=numbers.sum(axis=1)),
        VpaSettings(terminal_f=terminal, tuning={"a": {"follows": "numbers"}}),
    )
    np.testing.assert_allclose(fit.numbers, numbers, rtol=1e-5)


def test_an_index_for_the_year_after_the_last_catch():
    truth = simulated_stock(years=26)
    data = truth.data.until(2019)
    data = with_indices(data, a=truth.numbers[:, 1:].sum(axis=1))
    link = {"follows": "numbers", "ages": "1-5"}
    settings = VpaSettings(terminal_f=UPDATE, tuning={"a": link}, indices_ahead=True)
    fit = fit_vpa(data, settings)
    assert fit.indices["a"].years[-1] == 2020
    np.testing.assert_allclose(fit.numbers, truth.numbers[:-1], rtol=1e-5)
    assert fit_vpa(*variants.peeled(data, settings, 2)).indices["a"].years[-1] == 2018
    with pytest.raises(FitError, match="recruits or catch, which are not known"):
        fit_vpa(
            data,
            VpaSettings(
                terminal_f=UPDATE, tuning={"a": {"follows": "numbers"}}, indices_ahead=True
            ),
        )


@pytest.mark.parametrize("baranov", [False, True])
@pytest.mark.parametrize("age", [0, 1])
def test_recent_recruits_from_a_survey(age, baranov):
    truth = simulated_stock(years=26, baranov=baranov)
    shorter = replace(
        truth, data=truth.data.until(2019), numbers=truth.numbers[:-1], f=truth.f[:-1]
    )
    recent = {"years": "2018-2019", "survey": {"index": "s", "age": age}}
    equation = "baranov" if baranov else "pope"
    data, settings = by_age(
        shorter, ages=range(2, 5), recent_recruitment=recent, catch_equation=equation
    )
    survey = with_indices(data, s=0.01 * truth.numbers[:, age] ** 0.5).indices
    fit = fit_vpa(replace(data, indices=data.indices | survey), settings)
    assert_recovered(fit, shorter)
    assert fit.survey_line[1] == pytest.approx(2, rel=1e-4)


def test_weights_shared_sigma_and_the_penalty_by_hand():
    data, plain = by_age(simulated_stock(), noise=0.2)
    tree = plain.model_dump(mode="json")
    tree["tuning"]["age_0"] |= {"sigma": "young", "weight": 2}
    tree["tuning"]["age_1"] |= {"sigma": "young"}
    tree |= {
        "likelihood": "maximum_likelihood",
        "ridge": {"lambda": 0.3, "eta": 0.8, "eta_ages": "0-1", "alpha": 5},
    }
    fit = fit_vpa(data, VpaSettings(**tree))
    squares = [(index.residuals**2).mean() for index in fit.indices.values()]
    sigmas = np.sqrt([(2 * squares[0] + squares[1]) / 3] * 2 + squares[2:])
    np.testing.assert_allclose([index.sigma for index in fit.indices.values()], sigmas)
    nll = (
        25
        * np.array([2, 1, 1, 1, 1])
        @ (np.log(2 * np.pi * sigmas**2) / 2 + squares / (2 * sigmas**2))
    )
    penalty = 0.8 * (fit.f[-1, :2] ** 2).sum() + 0.2 * (fit.f[-1, 2:5] ** 2).sum()
    assert fit.objective == pytest.approx(0.7 * nll + 5 * 0.3 * penalty)


def test_the_answer_does_not_depend_on_the_start():
    analysis = Analysis(*by_age(simulated_stock(), noise=0.3))
    best = analysis.solve()
    for end in uncertainty.jitter(analysis, np.random.default_rng(0), 20):
        np.testing.assert_allclose(end.f[-1], best.f[-1], rtol=5e-3)


def test_an_age_that_no_index_sees_is_a_failure_not_a_number():
    for penalty in (None, {"lambda": 0.5}):
        with pytest.raises(FitError, match="do not determine F in 2019: at age 0"):
            fit_vpa(*by_age(simulated_stock(), noise=0.1, ages=range(1, 5), ridge=penalty))


def test_leaving_an_index_out_keeps_the_options_of_the_others():
    data, settings = by_age(simulated_stock(), noise=0.2)
    tree = settings.model_dump(mode="json")
    tree["tuning"]["age_2"] |= {"b": 0.7, "timing": 0.5, "weight": 3}
    tree["tuning"]["age_4"] |= {"b": "estimate"}
    reduced = fit_vpa(*variants.without_index(data, VpaSettings(**tree), "age_1"))
    del tree["tuning"]["age_1"]
    tree["tuning"] = dict(reversed(tree["tuning"].items()))
    with pytest.raises(FitError):  # and without age 0 nothing sees the last recruits
        fit_vpa(*variants.without_index(data, VpaSettings(**tree), "age_0"))
    np.testing.assert_allclose(reduced.f, fit_vpa(data, VpaSettings(**tree)).f, rtol=1e-4)
    assert reduced.indices["age_2"].b == 0.7


def test_a_failed_bootstrap_replicate_costs_only_itself(monkeypatch):
    analysis = Analysis(*by_age(simulated_stock(), noise=0.2))
    fit, solve, calls = analysis.solve(), analysis.solve, []

    def sometimes_failing(**options):
        calls.append(None)
        if len(calls) == 2:
            raise FitError("no")
        return solve(**options)

    monkeypatch.setattr(analysis, "solve", sometimes_failing)
    replicates = list(uncertainty.bootstrap(analysis, fit, np.random.default_rng(0), 4))
    assert [replicate is None for replicate in replicates] == [False, True, False, False]


def test_bootstrap_and_profile_agree_on_the_uncertainty():
    analysis = Analysis(*by_age(simulated_stock(), noise=0.2, likelihood="maximum_likelihood"))
    fit = analysis.solve()
    replicates = uncertainty.bootstrap(analysis, fit, np.random.default_rng(0), 300)
    spread = np.log([replicate.f[-1, 2] for replicate in replicates]).std()
    f, rise = uncertainty.profile(analysis, fit)[2]
    assert rise.min() == pytest.approx(0, abs=1e-6)
    near = rise < 3
    assert (2 * np.polyfit(np.log(f[near]), rise[near], 2)[0]) ** -0.5 == pytest.approx(
        spread, rel=0.2
    )


def test_rmspe_counts_f_at_each_age():
    full = fit_vpa(*by_age(simulated_stock()))
    f = full.f[:-1].copy()
    f[-1, 3] *= 1.6
    tables = {name: getattr(full, name)[:-1] for name in ("years", "numbers", "weight", "maturity")}
    assert ridge.rmspe(full, [replace(full, f=f, **tables)], np.arange(5)) == pytest.approx(
        0.6 / 6**0.5 / 6
    )


@pytest.mark.parametrize("criterion", ["rmspe", "mohn"])
def test_the_search_refines_its_best_coarse_point(criterion):
    penalty = {"lambda": "auto", "alpha": 20, "criterion": criterion, "peels": 2}
    search = ridge.search_ridge(*by_age(simulated_stock(), noise=0.4, ridge=penalty))
    chosen, coarse = search.settings.ridge.weight, min(search.coarse, key=search.coarse.get)[0]
    assert [weight for weight, _ in search.coarse] == [i / 20 for i in range(20)]
    assert (
        search.fine[chosen, None]
        == np.nanmin(list(search.fine.values()))
        <= search.coarse[coarse, None] + 1e-6
    )
    assert abs(chosen - coarse) <= 0.0501


def test_the_search_says_when_it_ends_on_a_bound():
    search = ridge.search_ridge(*by_age(simulated_stock(), ridge={"lambda": "auto", "peels": 2}))
    assert (search.settings.ridge.weight, search.on_bound) == (0, ["lambda"])


def test_a_rough_search_covers_the_same_range_and_ends_near_the_fine_one():
    penalty = {"lambda": "auto", "alpha": 20, "peels": 2}
    fine, rough = (
        ridge.search_ridge(*by_age(simulated_stock(), noise=0.4, ridge=penalty | grid))
        for grid in ({}, {"grid": "rough"})
    )
    assert [weight for weight, _ in rough.coarse] == [0, *(i / 20 for i in range(1, 20, 2))]
    assert rough.settings.ridge.weight == pytest.approx(fine.settings.ridge.weight, abs=0.01)
