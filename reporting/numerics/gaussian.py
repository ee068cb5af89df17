"""What follows from a normal approximation: errors, draws, regions and one-step residuals."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reporting.numerics.arrays import Floats

# From rows of parameters and states to named quantities, each with one row for each of those.
Derivation = Callable[[Floats], dict[str, Floats]]


@dataclass(frozen=True)
class JointNormal:
    """The covariance is `factor @ factor.T`."""

    mean: Floats
    factor: Floats

    @property
    def standard_errors(self) -> Floats:
        return np.linalg.norm(self.factor, axis=1)

    def draw(self, rng: np.random.Generator, count: int) -> Floats:
        return self.mean + rng.standard_normal((count, len(self.mean))) @ self.factor.T

    def on_log_scale(self, derive: Derivation) -> dict[str, tuple[Floats, Floats]]:
        """Each positive quantity, and the standard error of its logarithm by the delta method."""
        step = 1e-5
        derived = derive(np.vstack([self.mean, self.mean + step * self.factor.T]))
        return {
            name: (rows[0], np.linalg.norm(np.log(rows[1:] / rows[0]), axis=0) / step)
            for name, rows in derived.items()
        }


def log_ellipse(x: Floats, y: Floats, share: float) -> tuple[Floats, Floats]:
    """The outline that holds `share` of the draws, and is an ellipse on log scales."""
    logs = np.log([x, y])
    centre = logs.mean(axis=1, keepdims=True)
    factor = np.linalg.cholesky(np.cov(logs))
    radius = np.quantile(np.linalg.norm(np.linalg.solve(factor, logs - centre), axis=0), share)
    angles = np.linspace(0, 2 * np.pi, 73)
    outline = np.exp(centre + radius * factor @ np.array([np.cos(angles), np.sin(angles)]))
    return outline[0], outline[1]


def one_step_residuals(
    process: Floats, process_slopes: Floats, observed: Floats, observed_slopes: Floats
) -> Floats:
    """Each observation against its prediction from those before it, in standard deviations.

    The arguments are the standardised process and observation errors at the mode, and their
    derivatives by the states; the model is taken as linear about that point. An observation that
    earlier ones cannot predict at all gives NaN.
    """
    diffuse = 1e-6
    precision = process_slopes.T @ process_slopes + diffuse * np.eye(process_slopes.shape[1])
    covariance = np.linalg.inv(precision)
    mean = -covariance @ (process_slopes.T @ process)
    residuals = np.full(len(observed), np.nan)
    for i, slopes in enumerate(observed_slopes):
        gain = covariance @ slopes
        surprise, variance = observed[i] + slopes @ mean, 1 + slopes @ gain
        if slopes @ gain < 10 * (slopes @ slopes):
            residuals[i] = surprise / np.sqrt(variance)
        mean = mean - gain * surprise / variance
        covariance = covariance - np.outer(gain, gain) / variance
    return residuals
