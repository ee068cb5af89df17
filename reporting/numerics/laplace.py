"""Maximum likelihood with random effects, by the Laplace approximation.

A model hands over its joint negative log-likelihood as a CasADi graph of parameters, states and
data. Data are inputs of the graph, so one `Laplace` serves every data set of the same shape.
"""

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import casadi as ca
import numpy as np

from reporting.numerics.arrays import Floats
from reporting.numerics.compiled import Compiled
from reporting.numerics.gaussian import JointNormal
from reporting.numerics.quasi_newton import descend, hessian_at

# Squared distances from the optimum, in standard errors.
PRECISE, ROUGH = 1e-10, 1e-4
_NEWTON_STEPS = 200


class Mode(NamedTuple):
    parameters: Floats
    states: Floats
    value: float
    inverse_hessian: Floats
    converged: bool


class Laplace:
    """Not for use from two threads at once: evaluations share their buffers."""

    def __init__(self, joint: ca.SX, parameters: ca.SX, states: ca.SX, data: ca.SX) -> None:
        hessian, gradient = ca.hessian(joint, states)
        inputs = [parameters, states, data]
        self._symbols = inputs, hessian, gradient
        self._parameters, self._states, self._data = (np.zeros(x.numel()) for x in inputs)
        self._damping = np.zeros(1)
        self._compile(joint)

    def _compile(self, joint: ca.SX) -> None:
        """`_newton` fills `_stepped` and `_progress`, and `_evaluate` fills `_marginal`."""
        inputs, hessian, gradient = self._symbols
        parameters, states, _ = inputs
        arrays = [self._parameters, self._states, self._data]

        damping = ca.SX.sym("damping")
        factors = ca.ldl(hessian + damping * ca.SX.eye(states.numel()), True)
        step = ca.ldl_solve(gradient, *factors)
        progress = ca.vertcat(joint, ca.dot(gradient, step), ca.mmin(factors[0]))
        newton = Compiled([*inputs, damping], [states - step, progress], [*arrays, self._damping])
        self._stepped, self._progress = newton.outputs

        factors = ca.ldl(hessian, True)
        value = joint + (ca.sum1(ca.log(factors[0])) - states.numel() * math.log(2 * math.pi)) / 2
        slopes = ca.gradient(value, ca.vertcat(parameters, states))
        # The mode moves with the parameters; the implicit function theorem gives the effect.
        pull = ca.ldl_solve(slopes[parameters.numel() :], *factors)
        total = slopes[: parameters.numel()] - ca.jtimes(gradient, parameters, pull, True)
        evaluate = Compiled(inputs, [ca.vertcat(value, total)], arrays)
        (self._marginal,) = evaluate.outputs
        self._graphs = newton, evaluate  # `run` does not keep its buffers alive
        self._newton: Callable[[], None] = newton.run
        self._evaluate: Callable[[], None] = evaluate.run

    def fit(self, data: Floats, parameters: Floats, states: Floats) -> Mode:
        """From a rough guess."""
        guess = np.eye(len(parameters)) / 50
        return self.refit(data, parameters, states, guess, tolerance=1e-6)

    def refit(
        self,
        data: Floats,
        parameters: Floats,
        states: Floats,
        inverse_hessian: Floats,
        tolerance: float = ROUGH,
    ) -> Mode:
        """From the fit to similar data."""
        objective = self._objective(data, states, tolerance)
        found = descend(objective, parameters, inverse_hessian, tolerance)
        return Mode(found.x, self._states.copy(), *found[1:])

    def polish(self, data: Floats, mode: Mode) -> Mode:
        """Finish with the true Hessian. Not converged unless that is positive definite."""
        for _ in range(4):
            objective = self._objective(data, mode.states, PRECISE)
            hessian = hessian_at(objective, mode.parameters)
            if not np.isfinite(hessian).all():
                break
            sizes, directions = np.linalg.eigh(hessian)
            inverse = (directions / np.maximum(np.abs(sizes), 1e-8)) @ directions.T
            start = mode.parameters
            mode = self.refit(data, start, mode.states, inverse, PRECISE)
            # The Hessian was taken at the start, so it stands only if that was the optimum.
            if np.abs(mode.parameters - start).max() < 1e-5:
                gradient = objective(mode.parameters)[1]
                settled = sizes[0] > 1e-8 and gradient @ inverse @ gradient < 1e-6
                return mode._replace(inverse_hessian=inverse, converged=bool(settled))
        return mode._replace(converged=False)

    def uncertainty(self, data: Floats, mode: Mode) -> JointNormal:
        """Parameters followed by states. The states carry the parameters' uncertainty too."""
        hessian, cross = (
            block.full() for block in self._curvature(mode.parameters, mode.states, data)
        )
        outer = np.linalg.cholesky(mode.inverse_hessian)
        inner = np.linalg.inv(np.linalg.cholesky(hessian)).T
        following = -inner @ (inner.T @ cross)
        factor = np.block([[outer, np.zeros(cross.T.shape)], [following @ outer, inner]])
        return JointNormal(np.concatenate([mode.parameters, mode.states]), factor)

    @cached_property
    def _curvature(self) -> ca.Function:
        inputs, hessian, gradient = self._symbols
        return ca.Function("curvature", inputs, [hessian, ca.jacobian(gradient, inputs[0])])

    def _objective(
        self, data: Floats, states: Floats, tolerance: float
    ) -> Callable[[Floats], tuple[float, Floats]]:
        self._data[:] = data
        last_mode = states.copy()

        def marginal(parameters: Floats) -> tuple[float, Floats]:
            self._parameters[:] = parameters
            self._states[:] = last_mode
            if self._find_mode(tolerance):
                self._evaluate()
                if math.isfinite(self._marginal.dot(self._marginal)):
                    last_mode[:] = self._states
                    return self._marginal[0], self._marginal[1:].copy()
            return math.inf, np.full(len(parameters), np.nan)

        return marginal

    def _find_mode(self, tolerance: float) -> bool:
        """Newton's method on the states, damped where the Hessian is not positive definite."""
        states, best, damping = self._states, math.inf, 0.0
        accepted = None
        for _ in range(_NEWTON_STEPS):
            self._damping[0] = damping
            self._newton()
            value, decrement, smallest_pivot = self._progress.tolist()
            if not value <= best + 1e-9:
                if accepted is None:
                    return False
                states += accepted
                states /= 2
            elif not smallest_pivot > 0:
                damping = 4 * damping or 1.0
            elif decrement < tolerance and not damping:
                states[:] = self._stepped
                return True
            else:
                best, accepted = value, states.copy()
                states[:] = self._stepped
                damping = damping / 4 if damping > 1 else 0.0
        return False
