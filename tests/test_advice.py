"""Advice against closed forms."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

from reporting.advice import per_recruit
from reporting.advice.harvest_rule import Levels, rule_name
from reporting.advice.msy import LongRun
from reporting.advice.population import Dynamics, aged
from reporting.advice.projection import (
    Outlook,
    constant_catch,
    constant_f,
    harvest_rule,
    project,
    with_change_capped,
)
from reporting.advice.recovery import Recoveries
from reporting.advice.recruitment import Recruitment
from reporting.advice.status import trend_of
from reporting.advice.stock_recruit import fit_stock_recruit
from reporting.inputs.settings.stock import Projection
from reporting.models.age_fit import AgeFit
from reporting.numerics.streams import stream

WEIGHT = np.array([0.1, 0.4, 0.9, 1.5, 2.0]) / 1000
MATURITY = np.array([0, 0.3, 1, 1, 1])
SELECTIVITY = np.array([0.3, 0.8, 1, 1, 1])


def dynamics(curve, first_age=1):
    biology = per_recruit.Biology(first_age, WEIGHT, MATURITY, np.full(5, 0.3))
    survivors = np.array([0, 5e6, 3e6, 1e6, 1e6])
    return Dynamics(biology, curve, survivors, np.array([7000.0, 8000, 9000]), 0.0)


@given(m=st.floats(0.05, 1), f=st.floats(0, 2))
def test_per_recruit_of_identical_ages_is_a_geometric_series(m, f):
    biology = per_recruit.Biology(1, np.ones(4), np.ones(4), np.full(4, m))
    lifetime = 1 / (1 - np.exp(-m - f))
    assert biology.spr(np.full(4, f)) == pytest.approx(lifetime)
    assert biology.ypr(np.full(4, f)) == pytest.approx(lifetime * (1 - np.exp(-f)) * np.exp(-m / 2))
    assert biology.generation_time() == pytest.approx(1 / (1 - np.exp(-m)))


def test_points_that_do_not_exist_are_not_invented():
    biology = per_recruit.Biology(1, np.ones(4), np.ones(4), np.full(4, 0.5))
    assert per_recruit.multiplier_at_fmax(biology, np.ones(4)) is None
    assert per_recruit.multiplier_at_spr(biology, np.ones(4), 10) is None


@pytest.mark.parametrize("first_age", [0, 1, 3])
@pytest.mark.parametrize("curve", ["beverton_holt", "ricker"])
def test_msy_without_noise_is_the_closed_form(curve, first_age):
    a, b = 4000, 1e-4
    stock = dynamics(Recruitment(curve, a, b, 0.0), first_age)

    def equilibrium(k):
        spr = stock.biology.spr(k * SELECTIVITY)
        ssb = (a * spr - 1) / b if curve == "beverton_holt" else np.log(a * spr) / b
        return ssb, ssb / spr * stock.biology.ypr(k * SELECTIVITY)

    best = optimize.minimize_scalar(lambda k: -equilibrium(k)[1], bounds=(0, 1), method="bounded")
    long_run = LongRun(stock, SELECTIVITY, np.ones((600, 2)))
    msy = long_run.msy()
    assert (msy.ssb, msy.catch) == pytest.approx(equilibrium(best.x), rel=1e-3)
    limit = long_run.at_share_of(msy, 0.6)
    assert limit.ssb < msy.ssb
    assert equilibrium(limit.multiplier) == pytest.approx((limit.ssb, 0.6 * msy.catch), rel=1e-3)


def projected(*arguments):
    years = list(project(*arguments))
    return SimpleNamespace(**{name: np.array([year[name] for year in years]) for name in years[0]})


def test_recruitment_noise_is_unbiased_autocorrelated_and_starts_from_the_last_residual():
    curve = Recruitment("ricker", 1, 1, sd=0.4, rho=0.7)
    factors = np.array(curve.multipliers(stream(1, "a", "b"), 40, 100_000, last_residual=0.5))
    assert factors[-1].mean() == pytest.approx(1, abs=0.01)
    assert np.corrcoef(np.log(factors[-2:]))[0, 1] == pytest.approx(0.7, abs=0.01)
    assert np.log(factors[0]).mean() == pytest.approx(0.35 - 0.08 / 0.51, abs=0.005)


@pytest.mark.parametrize(("first_age", "parents"), [(1, [9000]), (3, [7000, 8000, 9000])])
def test_recruits_come_from_the_right_parents(first_age, parents):
    stock = dynamics(Recruitment("hockey_stick", 100, 1e9, 0.0), first_age)
    futures = projected(stock, [constant_f(0.2 * SELECTIVITY)] * 6, np.ones((6, 1)))
    np.testing.assert_allclose(futures.recruits[:, 0], 100 * np.r_[parents, futures.ssb[:, 0]][:6])


def test_harvest_rule_by_hand():
    fishing = harvest_rule(np.array([0.5]), 0.8, Levels(target=100, limit=40, ban=10))
    outlook = Outlook(None, None, np.array([0, 10, 25, 40, 500.0]), None)
    np.testing.assert_allclose(fishing(outlook).f[0], [0, 0, 0.2, 0.4, 0.4])
    projection = Projection(management_start=2020, last_year=2030, betas=[0, 1])
    assert [rule_name(b) for b in projection.betas_with(0.75)] == [
        "beta=1.0",
        "beta=0.75",
        "beta=0.0",
    ]


@pytest.mark.parametrize("loss", ["least_squares", "least_absolute"])
@pytest.mark.parametrize(
    ("curve", "b"), [("hockey_stick", 5000), ("beverton_holt", 3e-4), ("ricker", 2e-4)]
)
def test_a_stock_recruit_curve_is_recovered(curve, b, loss):
    rng = np.random.default_rng(0)
    truth = Recruitment(curve, 900, b, sd=0.1, rho=0.6)
    ssb = rng.uniform(500, 12000, 300)
    recruits = truth.expected(ssb) * np.ravel(truth.multipliers(rng, 300, 1, 0))
    fit = fit_stock_recruit(ssb, recruits, curve, loss, "inner")
    assert (fit.recruitment.a, fit.recruitment.b) == pytest.approx((900, b), rel=0.1)
    assert fit.recruitment.rho == pytest.approx(0.6, abs=0.15)
    assert not fit.on_bound


@pytest.mark.parametrize("curve", ["hockey_stick", "beverton_holt", "ricker"])
def test_adopted_parameters_mean_the_same_in_any_unit(curve):
    stated = Recruitment(curve, 1.2, 0.7, 0.1)
    converted = Recruitment.in_units(curve, 1.2, 0.7, 0.1, 0, fish=1e6, tonnes=1e3)
    ssb = np.array([0.2, 0.9, 3])
    np.testing.assert_allclose(converted.expected(ssb * 1e3), stated.expected(ssb) * 1e6)


@given(seed=st.integers(0, 999), slope=st.floats(-0.2, 0.2))
def test_trend_is_the_regression_of_the_logarithm(seed, slope):
    logs = slope * np.arange(5) + np.random.default_rng(seed).normal(0, 0.1, 5)
    expected, trend = stats.linregress(np.arange(5), logs), trend_of(np.exp(logs), 0.1)
    assert trend.p_value == pytest.approx(expected.pvalue)
    direction = "rising" if expected.slope > 0 else "falling"
    assert trend.verdict == (direction if expected.pvalue < 0.1 else "stable")


def test_a_constant_series_is_stable():
    assert trend_of(np.full(5, 1234.5), 0.1).verdict == "stable"


def test_streams_differ_by_every_part_of_their_name():
    names = [
        (1, "a", "t", 0),
        (2, "a", "t", 0),
        (1, "b", "t", 0),
        (1, "a", "u", 0),
        (1, "a", "t", 1),
    ]
    assert len({stream(*name).random() for name in names * 2}) == len(names)


@pytest.mark.parametrize("equation", ["pope", "baranov"])
@given(tonnes=st.floats(0, 12_000))
def test_a_constant_catch_is_landed_or_marked_short(equation, tonnes):
    stock = dynamics(Recruitment("hockey_stick", 900, 5000, 0.5))
    stock = replace(stock, biology=replace(stock.biology, catch_equation=equation))
    factors = stock.multipliers(stream(1, "a", "b"), 3, 20)
    futures = projected(stock, [constant_catch(tonnes, 5 * SELECTIVITY)] * 3, factors)
    short = futures.short == 1
    np.testing.assert_allclose(futures.catch[~short], tonnes, rtol=1e-6, atol=1e-9)
    assert (futures.catch[short] < tonnes).all()
    np.testing.assert_allclose(futures.f[short], 5 * SELECTIVITY.mean())


def test_caps_bind_each_run_but_yield_to_a_closure():
    stock = dynamics(Recruitment("hockey_stick", 900, 5000, 0.8))
    factors = stock.multipliers(stream(1, "a", "b"), 8, 200)

    def catches(ban):
        rule = harvest_rule(0.2 * SELECTIVITY, 1, Levels(2 * ban, ban + 1, ban))
        return projected(
            stock, [with_change_capped(rule, 0.1, 0.05, 5 * SELECTIVITY)] * 8, factors, 1200
        ).catch

    change = catches(0)[1:] / catches(0)[:-1]
    assert (change.min(), change.max()) == pytest.approx((0.95, 1.1))
    assert not catches(1e9).any()


def test_catch_uses_its_own_weights_and_equation():
    biology = per_recruit.Biology(0, WEIGHT, MATURITY, np.full(5, 0.3), 2 * WEIGHT, "baranov")
    np.testing.assert_allclose(
        biology.yield_per_fish(np.full(5, 0.2)), 0.4 * (1 - np.exp(-0.5)) * 2 * WEIGHT
    )
    assert biology.spr(SELECTIVITY) == replace(biology, catch_weight=None).spr(SELECTIVITY)


def test_resampling_keeps_a_poor_period_poor():
    curve, residuals = Recruitment("ricker", 1, 1, 0.5), np.log([0.5, 0.5, 1, 2])
    factors = curve.resampling(residuals, residuals).multipliers(stream(1, "a", "b"), 5, 100, 0)
    assert set(np.ravel(factors).round(9)) == {0.5, 1, 2}
    assert curve.resampling(residuals[:2] + 1, residuals + 1).pool == pytest.approx((0.5, 0.5))


@pytest.mark.parametrize("first_age", [0, 2])
def test_recovery_without_noise_is_a_plain_projection(first_age):
    stock = dynamics(Recruitment("hockey_stick", 900, 5000, 0.0), first_age)
    biology, numbers = stock.biology, stock.biology.survivors(SELECTIVITY)
    tables = (numbers, SELECTIVITY, WEIGHT, WEIGHT, MATURITY, biology.natural_mortality)
    fit = AgeFit(np.array([2000]), first_age + np.arange(5), *(row[None] for row in tables), "pope")
    start = 800 * numbers / biology.spr(SELECTIVITY)
    # F is zero in the first year, when the stock sits on its ban level.
    after = replace(stock, survivors=aged(start * np.exp(-0.3)), past_ssb=np.full(3, 800.0))
    rule = harvest_rule(0.3 * SELECTIVITY, 0.8, Levels(0, 3000, 800))
    reached = projected(after, [rule] * 10, np.ones((10, 1))).ssb[-1, 0]
    recoveries = Recoveries(
        fit, 0.3 * SELECTIVITY[None], stock.recruitment, 10, 3, stream(1, "a", "b")
    )
    assert [recoveries.chance(800, 0.8, 3000, reached * k) for k in (0.9999, 1.0001)] == [1, 0]
