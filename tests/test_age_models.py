"""SAM, the catch-at-age model and the Kalman cohort analysis."""

from dataclasses import replace

import casadi as ca
import numpy as np
import pandas as pd
import pytest
from real_stocks import write_herring
from workspace import Workspace, text_of

from reporting import FitError, InputError
from reporting.assessments.registry import steps_of
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.linked import CatchAtAgeSettings, KalmanSettings, SamSettings
from reporting.models.catch_at_age.fit import fit_catch_at_age
from reporting.models.kalman_cohort.fit import fit_kalman_cohort, smoothed
from reporting.models.sam.fit import Sam, fit_sam
from reporting.numerics.banded import BandedLaplace
from reporting.numerics.laplace import Laplace
from reporting.results.names import among
from reporting.workflow.layout import StockYear

YEARS, AGES = np.arange(1995, 2020), np.arange(6)
TUNING = {
    "young": {"follows": "numbers", "ages": 0},
    "adults": {"follows": "ssb", "timing": 0.4},
    "all": {"follows": "biomass"},
}


def simulate(equation="baranov", drift=0.0, b=1.0, noise=0.005):
    rng, shape = np.random.default_rng(0), (len(YEARS), len(AGES))
    m, weight, maturity = (
        np.broadcast_to(x, shape)
        for x in (0.3, np.array([1, 2, 4, 6, 8, 9]) * 1e-4, np.array([0, 0, 0.5, 1, 1, 1]))
    )
    steps = (
        rng.normal(0, 0.12, (len(YEARS), 1)) + rng.normal(0, drift, shape)[:, [0, 1, 2, 3, 4, 4]]
    )
    f = 0.6 * np.exp(steps.cumsum(axis=0)) * [0.2, 0.5, 0.8, 1, 1, 1]
    numbers = np.empty(shape)
    numbers[0] = 1e8 * np.exp(-0.6 * AGES)
    for year in range(1, len(YEARS)):
        left = numbers[year - 1] * np.exp(-f[year - 1] - m[0])
        numbers[year] = [1e8 * rng.lognormal(0, 0.4), *left[:-2], left[-2:].sum()]
    share = (
        f / (f + m) * -np.expm1(-f - m) if equation == "baranov" else -np.expm1(-f) * np.exp(-m / 2)
    )
    catch = numbers * share * rng.lognormal(0, noise, shape)
    followed = {
        "young": (numbers[:, 0] / 1e8) ** b,
        "adults": (numbers * np.exp(-0.4 * (f + m)) * weight * maturity).sum(axis=1) / 1e3,
        "all": (numbers * weight).sum(axis=1),
    }
    indices = {
        name: pd.DataFrame({"observed": x * rng.lognormal(0, noise, len(x))}, index=YEARS)
        for name, x in followed.items()
    }
    total = pd.Series((catch * weight).sum(axis=1), index=YEARS)
    return CatchAtAge(YEARS, AGES, catch, weight, weight, maturity, m, total, indices), numbers, f


@pytest.mark.parametrize(
    "options",
    [{}, {"f_correlation": "ar1", "recruitment": "ricker"}, {"f_correlation": "none"}],
)
def test_sam_recovers_its_own_kind(options):
    data, numbers, f = simulate(drift=0.06, b=1.4)
    tuning = {name: link | {"sigma": "one"} for name, link in TUNING.items()}
    tuning["young"]["b"] = "estimate"
    fit = fit_sam(data, SamSettings(tuning=tuning, process_sd=0.003, **options))
    np.testing.assert_allclose(fit.ssb, (numbers * data.weight * data.maturity).sum(1), rtol=0.02)
    np.testing.assert_allclose(fit.recruits, numbers[:, 0], rtol=0.02)
    np.testing.assert_allclose(fit.mean_f, f.mean(axis=1), rtol=0.05)
    assert fit.indices["young"].b == pytest.approx(1.4, rel=0.02)


def test_a_retrospective_run_of_sam_equals_a_fit_to_the_shorter_data():
    data = simulate(drift=0.06, noise=0.15)[0]
    settings = SamSettings(tuning=TUNING, process_sd=0.05)
    peeled, shorter = Sam(data, settings).peeled(3), fit_sam(data.until(2016), settings)
    np.testing.assert_allclose(peeled.numbers, shorter.numbers, rtol=2e-3)


def test_sam_follows_beverton_holt_and_shares_q():
    data, numbers, _ = simulate(drift=0.06, noise=0.05)
    older = pd.DataFrame({"observed": numbers[:, 1] / 1e8}, index=YEARS)
    tuning = TUNING | {
        n: {"follows": "numbers", "ages": a, "q": "net", "sigma": "net"}
        for n, a in (("young", 0), ("older", 1))
    }
    settings = SamSettings(tuning=tuning, process_sd=0.01, recruitment="beverton_holt")
    fit = fit_sam(replace(data, indices=data.indices | {"older": older}), settings)
    assert fit.indices["young"].q == fit.indices["older"].q == pytest.approx(1e-8, rel=0.05)
    # Recruits were drawn without regard to SB, which this curve can only approach.
    assert "sr_b" in fit.at_limits
    assert fit.parameters["sd_recruits"] == pytest.approx(np.log(numbers[1:, 0]).std(), rel=0.1)


def test_the_catch_at_age_model_recovers_its_own_kind():
    data, numbers, f = simulate(b=1.4)
    tuning = TUNING | {"young": TUNING["young"] | {"b": "estimate"}}
    settings = CatchAtAgeSettings(tuning=tuning, flat_from=3, catch_sd=0.005, sample_size=1e5)
    fit = fit_catch_at_age(data, settings)
    np.testing.assert_allclose(fit.numbers, numbers, rtol=0.02)
    np.testing.assert_allclose(fit.f, f, rtol=0.02)
    assert 0 < fit.errors["ssb"].max() < 0.02


def test_the_kalman_cohort_analysis_recovers_its_own_kind():
    data, numbers, f = simulate("pope", noise=0.002)
    fit = fit_kalman_cohort(data, KalmanSettings(tuning=TUNING))
    np.testing.assert_allclose(fit.numbers, numbers, rtol=0.02)
    np.testing.assert_allclose(fit.f, f, rtol=0.02)


def test_the_kalman_cohort_analysis_gives_sigma_of_logarithms_whatever_an_indexs_unit():
    fit = fit_kalman_cohort(simulate("pope", noise=0.02)[0], KalmanSettings(tuning=TUNING))
    assert all(0.005 < index.sigma < 0.04 for index in fit.indices.values())


def test_the_smoother_is_the_posterior_mean():
    rng = np.random.default_rng(1)
    carried, precision, pull = rng.uniform(0.2, 0.8, 7), rng.uniform(0, 50, 8), rng.normal(size=8)
    precision[2] = pull[2] = 0
    steps = np.eye(8) - np.diag(carried, -1)
    exact = np.linalg.solve(steps.T @ steps / 0.01 + np.diag(precision), pull)
    np.testing.assert_allclose(smoothed(carried, 0.01, precision, pull), exact)


def test_the_banded_engine_agrees_with_the_symbolic_one():
    states, parameters, data = ca.SX.sym("x", 11), ca.SX.sym("p", 2), ca.SX.sym("y", 11)
    steps = states[3:] - parameters[0] * ca.sin(states[:-3]) - 0.3 * states[2:-1]
    joint = ca.sumsqr(steps) * ca.exp(-2 * parameters[1]) / 2 + 8 * parameters[1]
    joint += ca.sum1(ca.exp(states) - data * states)
    counts = np.array([3, 40, 9, 6, 25, 2, 30, 8, 1, 60, 12.0])
    modes = []
    for kind in (Laplace, BandedLaplace):
        engine = kind(joint, parameters, states, data)
        modes.append(engine.polish(counts, engine.fit(counts, np.zeros(2), np.log(counts))))
    assert modes[0].converged and modes[1].converged
    for theirs, ours in zip(modes[0][:4], modes[1][:4], strict=True):
        np.testing.assert_allclose(ours, theirs, rtol=1e-4, atol=1e-5)


def test_an_index_that_says_nothing_gives_no_fit():
    data = simulate("pope")[0]
    rising = {"all": pd.DataFrame({"observed": 3.0 ** np.arange(len(YEARS))}, index=YEARS)}
    with pytest.raises(FitError, match="do not determine F in 2019"):
        fit_kalman_cohort(
            replace(data, indices=rising), KalmanSettings(tuning={"all": TUNING["all"]})
        )


def test_sam_against_its_own_fit_to_north_sea_herring(reference_data, tmp_path):
    herring = Workspace(tmp_path, StockYear("herring", "2015", "quick"))
    write_herring(reference_data, herring.folder)
    herring.set(diagnostics__retrospective_years=1)
    results = herring.compute()
    reference = pd.read_csv(reference_data / "north-sea-herring/reference/sam_timeseries.csv")
    names = {"ssb": "ssb_at_spawning", "fbar_2_6": "f_bar", "recruits": "recruits"}
    for name, theirs in reference.groupby("quantity"):
        ours = results.table("timeseries", case="base", quantity=names[name])
        assert ours["year"].tolist() == theirs["year"].tolist()
        fish = 1000 if name == "recruits" else 1
        np.testing.assert_allclose(ours["estimate"] / fish, theirs["estimate"], rtol=0.005)
        errors = np.log(ours["upper"] / ours["estimate"]) / 1.6449
        np.testing.assert_allclose(errors, theirs["sd_log"], rtol=0.03)
    assert results.parameter("objective") == pytest.approx(580, abs=0.01)
    herring.draw()
    text = text_of(herring.write())
    assert (
        "Some catches at age are missing or zero in" in text and "At spawning time it was" in text
    )
    recent = text.partition("Recent and projected years.")[2].partition("Brackets hold 90%")[0]
    estimated, _, projected = recent.partition(" 2016 ")
    assert estimated.count("(") > 10 and projected and "(" not in projected


@pytest.mark.parametrize(
    ("model", "language", "style", "words"),
    [
        ("catch_at_age", "en", "working_paper", "separable statistical catch-at-age model"),
        ("kalman_cohort", "ja", "fra", "総資源尾数をカルマン平滑化したコホート解析"),
    ],
)
def test_an_ordinary_report(mackerel_inputs, model, language, style, words):
    workspace = mackerel_inputs.in_language(language)
    tuning = {"egg": {"follows": "ssb"}, "recruit_summer": {"follows": "numbers", "ages": 0}}
    workspace.set(model=model, assessment={"tuning": tuning}, model_comparison=None)
    workspace.set(report__style=style, diagnostics__retrospective_years=2)
    (workspace.folder / "text" / language / "introduction.md").unlink()
    results = workspace.compute()
    assert results.has("mohn") and results.reference("msy") > 0
    declared = steps_of(model).value_names(
        *(getattr(workspace.load(), n) for n in ("settings", "data"))
    )
    for table, known in (("timeseries", declared.series), ("parameters", declared.single)):
        assert all(among(name, known) for name in results.distinct(table, "quantity", case="base"))
    workspace.draw()
    assert words in text_of(workspace.write())


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"assessment__shared_f": ["4-6", "5-6"]}, "shared_f must name ages from 0 to 6"),
        ({"assessment__tuning__egg__ages": "0"}, "follows ages with no mature fish"),
        ({"assessment__tuning__age_one__q": "a"}, "shares q needs b: 1"),
        ({"data__last_year": 2030}, "data.last_year: must be from 2019 to 2022"),
    ],
)
def test_faulty_settings(mackerel_inputs, change, message):
    mackerel_inputs.set(**change)
    with pytest.raises(InputError, match=message):
        mackerel_inputs.load()
