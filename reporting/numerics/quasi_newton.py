"""BFGS for small problems that are solved very many times.

SciPy's optimisers spend longer on their own bookkeeping than a Laplace objective takes to evaluate.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from reporting.numerics.arrays import Floats

# From a point to its value and gradient. The value is infinite where there is none.
Objective = Callable[[Floats], tuple[float, Floats]]
_LONGEST_STEP = 1.5
_HALVINGS = 25
_ITERATIONS = 300


class Descent(NamedTuple):
    """If `converged`, `x` is where the objective was last evaluated."""

    x: Floats
    value: float
    inverse_hessian: Floats
    converged: bool


def descend(
    objective: Objective,
    x: Floats,
    inverse_hessian: Floats,
    tolerance: float,
    within: tuple[float, float] | None = None,
) -> Descent:
    """Stops when the squared distance to the minimum, in standard errors, is under `tolerance`.

    It gives up once any coordinate has left the range `within`.
    """
    value, gradient = objective(x)
    for _ in range(_ITERATIONS if math.isfinite(value) else 0):
        step = inverse_hessian.dot(gradient)
        decrement = float(gradient.dot(step))
        if decrement < tolerance:
            return Descent(x, value, inverse_hessian, bool(decrement >= 0))
        length = min(1.0, _LONGEST_STEP / math.sqrt(step.dot(step)))
        for _ in range(_HALVINGS):
            moved = step * -length
            trial = x + moved
            trial_value, trial_gradient = objective(trial)
            if trial_value <= value - 1e-4 * length * decrement:
                break
            length *= 0.4
        else:
            break
        change = trial_gradient - gradient
        if (curvature := float(moved.dot(change))) > 0:
            image = inverse_hessian.dot(change)
            lead = moved * (0.5 + 0.5 * float(change.dot(image)) / curvature) - image
            update = lead[:, None].dot(moved[None] / curvature)
            inverse_hessian = inverse_hessian + update + update.T
        x, value, gradient = trial, trial_value, trial_gradient
        if within and not within[0] < min(point := x.tolist()) <= max(point) < within[1]:
            break
    return Descent(x, value, inverse_hessian, False)


def hessian_at(objective: Objective, x: Floats, step: float = 1e-4) -> Floats:
    """By central differences of the gradient."""
    rows = np.array([objective(x + h)[1] - objective(x - h)[1] for h in step * np.eye(len(x))])
    return (rows + rows.T) / (4 * step)


def settle(objective: Objective, x: Floats, rounds: int = 8) -> Descent:
    """From a rough guess, with the Hessian renewed until it proves a minimum."""
    value, gradient = objective(x)
    inverse = np.eye(len(x))
    for _ in range(rounds):
        if not np.isfinite(hessian := hessian_at(objective, x)).all():
            break
        sizes, directions = np.linalg.eigh(hessian)
        inverse = (directions / np.maximum(np.abs(sizes), 1e-6)) @ directions.T
        if sizes[0] > 1e-6 and gradient @ inverse @ gradient < 1e-6:
            return Descent(x, value, inverse, True)
        x = descend(objective, x, inverse, 1e-10).x
        value, gradient = objective(x)
    return Descent(x, value, inverse, False)
