"""The Bayesian production model: its density, its priors and its intervals."""

import errno
import tempfile

import casadi as ca
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from reporting.advice.posterior_projection import project_draws
from reporting.advice.status import kobe_shares
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.bsspm import BsspmModel, Sampling
from reporting.models.bsspm.dynamics import biomass_yielding, msy_points
from reporting.models.bsspm.fit import fit_bsspm
from reporting.models.bsspm.posterior import Posterior
from reporting.models.bsspm.problem import Problem
from reporting.numerics import mcmc, spool
from reporting.numerics.mcmc import NoStartError, sample

YEARS = np.arange(2000, 2016)
PRIORS = {
    "k": {"lognormal": [1000, 0.3]},
    "r": {"uniform": [0.3, 0.9]},
    "shape": {"uniform": [0.5, 2]},
    "p1": {"uniform": [0.4, 1]},
    "b": {"uniform": [0.5, 1]},
    "sigma2": {"inverse_gamma": [4, 0.2]},
    "tau2": {"inverse_gamma": [4, 0.1]},
    "walk2": {"inverse_gamma": [4, 0.03]},
}
TUNING = {
    "survey": {"q": {"uniform": [0.3, 1]}, "exponent": 1, "weight": 4},
    "fleet": {"q": {"log_uniform": [0.01, 1]}, "random_walk": True},
}


def distribution(prior):
    ((family, (a, b)),) = prior.items()
    return {
        "uniform": lambda: stats.uniform(a, b - a),
        "log_uniform": lambda: stats.loguniform(a, b),
        "lognormal": lambda: stats.lognorm(b, scale=a),
        "inverse_gamma": lambda: stats.invgamma(a, scale=b),
    }[family]()


def simulate(rng):
    """Parameters from the priors, so that right intervals have exactly their nominal cover."""
    true = {name: distribution(prior).rvs(random_state=rng) for name, prior in PRIORS.items()}
    true |= {f"q_{n}": distribution(u["q"]).rvs(random_state=rng) for n, u in TUNING.items()}
    catch, biomass = 50 * (1 + 0.6 * np.sin(YEARS / 2.5)), [true["k"] * true["p1"]]
    for landed in catch[:-1]:
        last = biomass[-1]
        expected = last + true["r"] * last * (1 - (last / true["k"]) ** true["shape"]) - landed
        if expected <= 0:
            return simulate(rng)
        biomass.append(expected * rng.lognormal(0, true["tau2"] ** 0.5))
    biomass, sd = np.array(biomass), true["sigma2"] ** 0.5
    drift = np.r_[0, rng.normal(0, true["walk2"] ** 0.5, len(YEARS) - 1).cumsum()]
    indices = {
        "survey": true["q_survey"] * biomass * rng.lognormal(0, sd / 2, len(YEARS)),
        "fleet": true["q_fleet"] * biomass ** true["b"] * rng.lognormal(drift, sd),
    }
    tables = {name: pd.DataFrame({"observed": v}, index=YEARS) for name, v in indices.items()}
    true["walk2_fleet"] = true.pop("walk2")
    return CatchAndIndices(pd.DataFrame(catch, index=YEARS), tables), true | {"last": biomass[-1]}


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"r": {"lognormal": [0.5, 0.5]}, "k": {"uniform": [200, 5000]}},
        {"shape": {"lognormal": [1, 0.5]}, "r": {"uniform": [0, 3]}},
        {"shape": {"uniform": [0, 3]}, "r": {"lognormal": [0.5, 0.5]}},
    ],
)
@pytest.mark.parametrize("anchored", [True, False])
def test_the_coordinates_leave_the_stated_posterior_unchanged(changes, anchored):
    """Against the equations in SciPy's terms, with the Jacobian of the whole map."""
    rng = np.random.default_rng(0)
    data, priors = simulate(rng)[0], PRIORS | changes
    survey = TUNING["survey"] | ({} if anchored else {"exponent": None})
    tuning = TUNING | {"survey": survey}
    posterior = Posterior(Problem.of(data, BsspmModel(priors=priors, tuning=tuning)))
    q = posterior.quantities
    scalars = [*(name for name in priors if name != "walk2"), "walk2_fleet", "q_survey", "q_fleet"]
    natural = ca.vertcat(*(q[name] for name in scalars), q["biomass"][1:], q["drift_fleet"][1:])
    outputs = [posterior.total, natural, ca.jacobian(natural, posterior.point)]
    evaluate = ca.Function("f", [posterior.point], outputs)
    for _ in range(3):
        point = posterior.start + rng.normal(0, 0.1, len(posterior.start))
        total, values, jacobian = (x.full() for x in evaluate(point))
        v = dict(zip(scalars, values[:, 0], strict=False))
        later, drift = np.split(values[len(scalars) :, 0], 2)
        biomass, drift = np.r_[v["k"] * v["p1"], later], np.r_[v["q_fleet"], drift]
        stated = priors | {"walk2_fleet": priors["walk2"]}
        stated |= {f"q_{name}": use["q"] for name, use in TUNING.items()}
        expected = (
            biomass * (1 + v["r"] * (1 - (biomass / v["k"]) ** v["shape"])) - data.total_catch
        )
        sd, logs = v["sigma2"] ** 0.5, {n: np.log(t["observed"]) for n, t in data.indices.items()}
        surveyed = v["q_survey"] * biomass ** (1 if anchored else v["b"])
        density = (
            sum(distribution(stated[name]).logpdf(v[name]) for name in scalars)
            + stats.lognorm(v["tau2"] ** 0.5, scale=expected[:-1]).logpdf(later).sum()
            + stats.lognorm(v["walk2_fleet"] ** 0.5, scale=drift[:-1]).logpdf(drift[1:]).sum()
            + stats.norm(np.log(surveyed), sd / 2).logpdf(logs["survey"]).sum()
            + stats.norm(np.log(drift * biomass ** v["b"]), sd).logpdf(logs["fleet"]).sum()
        )
        assert total.item() == pytest.approx(density + np.linalg.slogdet(jacobian)[1], abs=0.01)


def test_intervals_cover_the_truth_at_their_nominal_rate():
    rng, covered = np.random.default_rng(1), []
    model, sampling = (
        BsspmModel(priors=PRIORS, tuning=TUNING),
        Sampling(tune=200, draws=300).rough(),
    )
    for _ in range(40):
        data, true = simulate(rng)
        draws = fit_bsspm(data, model, sampling, rng).draws
        found = {name: draws[name] for name in true.keys() - {"last"}}
        found["last"] = draws.columns["biomass"][-1]
        covered.append({name: 0.1 < (found[name] < true[name]).mean() < 0.9 for name in true})
    rates = pd.DataFrame(covered).mean()
    # Three standard errors of one rate, and of their mean if half of them were independent.
    assert rates.between(0.61, 0.99).all(), rates
    assert rates.mean() == pytest.approx(0.8, abs=0.08)


def test_fixed_parameters_stay_fixed_and_a_seed_gives_the_same_draws():
    data = simulate(np.random.default_rng(2))[0]
    priors = PRIORS | {"shape": {"fixed": 1}, "k": {"fixed": 900}}
    model = BsspmModel(priors=priors, tuning={"survey": TUNING["survey"] | {"q": {"fixed": 0.6}}})
    first, again = (
        fit_bsspm(data, model, Sampling().rough(), np.random.default_rng(3)) for _ in range(2)
    )
    assert first.meets(Sampling().rough())
    np.testing.assert_allclose(first.draws["k"], 900)
    np.testing.assert_array_equal(*(list(fit.draws.columns["biomass"]) for fit in (first, again)))


@given(st.floats(0.05, 3), st.floats(0.02, 3), st.floats(0.05, 0.95))
def test_reference_points_lie_on_the_production_curve(r, shape, share):
    k, biomass = np.array([100.0]), np.linspace(0, 100, 100_001)
    production = r * biomass * (1 - (biomass / 100) ** shape)
    points = msy_points(np.array([r]), k, np.array([shape]))
    assert points["msy"] == pytest.approx(production.max())
    assert points["b_msy"] == pytest.approx(biomass[production.argmax()], abs=0.01)
    low = biomass_yielding(share, k, np.array([shape]))
    assert low < points["b_msy"]
    assert np.interp(low, biomass, production) == pytest.approx(share * production.max(), rel=1e-4)


def test_a_projection_follows_schaefer_and_takes_no_more_than_there_is():
    draws = {"r": 0.5, "k": 1000.0, "shape": 1.0, "tau2": 0.04, "last_biomass": np.array([400.0])}
    noise = np.array([[0.0], [1.0], [0.0]])
    years = list(project_draws(draws, 100, [lambda b: 50, lambda b: 1e4, lambda b: 0], noise))
    future = {name: np.array([year[name] for year in years]) for name in years[0]}
    second = (420 + 0.5 * 420 * 0.58 - 50) * np.exp(0.2)
    np.testing.assert_allclose(future["biomass"][:, 0], [420, second, 1])
    assert future["catch"][1, 0] == pytest.approx(second * (1.5 - second / 2000) - 1)
    assert future["short"][:, 0].tolist() == [0, 1, 0]


def test_the_quadrants():
    shares = kobe_shares(np.repeat([2, 0.5, 2, 0.5], [1, 2, 3, 4]), np.repeat([0.5, 2], [3, 7]))
    assert shares == {"p_green": 0.1, "p_yellow": 0.2, "p_orange": 0.3, "p_red": 0.4}


def test_a_density_with_no_finite_value_is_refused_before_the_sampler_starts():
    x = ca.SX.sym("x", 2)
    with pytest.raises(NoStartError):
        sample(
            *(x, ca.log(-1 - ca.sumsqr(x)), {"x": x}, np.zeros(2), np.random.default_rng(0)),
            chains=4,
            tune=100,
            draws=100,
            target_accept=0.9,
        )


def funnel():
    """Its neck makes some draws diverge."""
    x = ca.SX.sym("x", 3)
    density = -(x[0] ** 2) / 18 - x[0] - ca.sumsqr(x[1:]) * ca.exp(-x[0]) / 2
    quantities = {"scale": ca.exp(x[0]), "rest": x[1:]}
    draws, divergences = sample(
        *(x, density, quantities, np.zeros(3), np.random.default_rng(0)),
        chains=2,
        tune=100,
        draws=250,
        target_accept=0.6,
    )
    return {name: np.array(list(one)) for name, one in draws.columns.items()}, divergences


def test_a_trace_on_disk_gives_the_same_draws_and_leaves_nothing(tmp_path, monkeypatch):
    held, divergences = funnel()
    assert divergences > 0 and held["rest"].shape == (2, 500)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(spool, "_HELD", 0)
    monkeypatch.setattr(mcmc, "_TRACE_HELD", 0)
    monkeypatch.setattr(mcmc, "_BLOCK", 60)
    np.testing.assert_equal(funnel(), (held, divergences))
    assert not list(tmp_path.iterdir())


def test_a_trace_with_no_room_blames_the_disk_and_not_the_priors(monkeypatch):
    def no_room(*_, **__):
        raise RuntimeError("Chunk write operation failed: No space left on device (os error 28)")

    monkeypatch.setattr(mcmc, "_TRACE_HELD", 0)
    monkeypatch.setattr(mcmc.load_sampler(), "sample", no_room)
    data = simulate(np.random.default_rng(2))[0]
    with pytest.raises(OSError) as failed:
        fit_bsspm(
            data, BsspmModel(priors=PRIORS, tuning=TUNING), Sampling(), np.random.default_rng(0)
        )
    assert (failed.value.errno, failed.value.filename) == (errno.ENOSPC, tempfile.gettempdir())


def test_mixing_is_that_of_the_worst_column():
    rng = np.random.default_rng(0)
    mixed, apart = rng.normal(size=4000), rng.normal(np.repeat([0, 3], 2000))
    assert mcmc.mixing([mixed], 2) == pytest.approx((1, 4000), rel=0.1)
    r_hat, ess = mcmc.mixing([mixed, apart], 2)
    assert r_hat > 1.5 and ess < 10
    assert mcmc.mixing([mixed, np.ones(4000)], 2)[0] > 1.5
