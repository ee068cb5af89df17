"""The Laplace engine on a linear Gaussian model, where the approximation is exact."""

import casadi as ca
import numpy as np
import pytest
from scipy import optimize, stats

from reporting.numerics.gaussian import log_ellipse, one_step_residuals
from reporting.numerics.laplace import Laplace
from reporting.numerics.residual_tests import p_values

N = 30
WALK = np.minimum.outer(np.arange(1, N + 1), np.arange(1, N + 1))


def covariance(log_sds):
    return np.exp(2 * log_sds[0]) * WALK + np.exp(2 * log_sds[1]) * np.eye(N)


def exact(log_sds, y):
    return -stats.multivariate_normal(cov=covariance(log_sds)).logpdf(y)


@pytest.fixture(scope="module")
def walk():
    """A random walk from zero, seen with noise."""
    log_sds, states, data = ca.SX.sym("p", 2), ca.SX.sym("u", N), ca.SX.sym("y", N)
    errors = (states - ca.vertcat(0, states[:-1]), data - states)
    joint = sum(
        ca.sumsqr(e / ca.exp(log_sds[i])) / 2 + N * (log_sds[i] + np.log(2 * np.pi) / 2)
        for i, e in enumerate(errors)
    )
    laplace = Laplace(joint, log_sds, states, data)
    y = np.random.default_rng(0).multivariate_normal(
        np.zeros(N), covariance([0, 0]), method="cholesky"
    )
    return laplace, y, laplace.polish(y, laplace.fit(y, np.array([2.0, -2]), np.zeros(N)))


def test_estimates_and_likelihood_are_the_exact_ones(walk):
    _, y, mode = walk
    best = optimize.minimize(exact, [0, 0], args=(y,))
    assert mode.converged
    assert mode.value == pytest.approx(best.fun)
    np.testing.assert_allclose(mode.parameters, best.x, atol=1e-4)


def test_joint_covariance_and_draws(walk):
    laplace, y, mode = walk

    def smoothed(log_sds):
        return np.exp(2 * log_sds[0]) * WALK @ np.linalg.solve(covariance(log_sds), y)

    def slopes(function, x):
        return np.array([function(x + h) - function(x - h) for h in 1e-3 * np.eye(2)]).T / 2e-3

    outer = np.linalg.inv(slopes(lambda x: slopes(lambda z: exact(z, y), x), mode.parameters))
    prior = np.exp(2 * mode.parameters[0]) * WALK
    inner = prior - prior @ np.linalg.solve(covariance(mode.parameters), prior)
    through = np.vstack([np.eye(2), slopes(smoothed, mode.parameters)])
    expected = through @ outer @ through.T + np.pad(inner, (2, 0))

    normal = laplace.uncertainty(y, mode)
    np.testing.assert_allclose(normal.factor @ normal.factor.T, expected, atol=1e-4)
    draws = normal.draw(np.random.default_rng(0), 100_000)
    np.testing.assert_allclose(draws.std(axis=0), normal.standard_errors, rtol=0.01)


def test_one_step_residuals_are_the_whitened_observations(walk):
    _, y, _ = walk
    at = np.linspace(-1, 1, N)  # any point will do for a linear model
    steps = np.eye(N) - np.eye(N, k=-1)
    ours = one_step_residuals(steps @ at / 0.7, steps / 0.7, (y - at) / 1.3, -np.eye(N) / 1.3)
    expected = np.linalg.solve(np.linalg.cholesky(covariance(np.log([0.7, 1.3]))), y)
    np.testing.assert_allclose(ours, expected, atol=1e-4)


def test_each_residual_test_detects_its_own_fault():
    noise = np.random.default_rng(0).standard_normal(200)
    faults = {
        "bias": noise + 0.5,
        "normality": noise**3,
        "autocorrelation": noise + np.roll(noise, 1),
    }
    for test, series in faults.items():
        assert p_values(series)[test] < 0.001 < p_values(noise)[test]


def test_the_region_of_a_lognormal_is_the_chi_squared_circle():
    x, y = log_ellipse(*np.exp(np.random.default_rng(0).standard_normal((2, 100_000))), 0.9)
    np.testing.assert_allclose(np.log(x) ** 2 + np.log(y) ** 2, stats.chi2.ppf(0.9, 2), rtol=0.03)
