"""The Laplace engine for long series of many states, whose Hessian is a band.

A symbolic factorisation of such a Hessian takes longer to build than a whole fit does, so LAPACK
factorises it, and the slope of its log-determinant comes from the band of its inverse.
"""

import math

import casadi as ca
import numpy as np
from scipy.linalg import lapack

from reporting.numerics.arrays import Floats
from reporting.numerics.compiled import Compiled
from reporting.numerics.laplace import Laplace


class BandedLaplace(Laplace):
    """Order the states by time."""

    def _compile(self, joint: ca.SX) -> None:
        (parameters, states, _), hessian, gradient = self._symbols
        inputs, arrays = self._symbols[0], [self._parameters, self._states, self._data]
        upper = ca.triu(hessian)
        self._rows, self._columns = map(np.array, upper.sparsity().get_triplet())
        entries, size = upper.nz[:], states.numel()
        self._width = max(int((self._columns - self._rows).max()), 1)
        self._derivatives = Compiled(inputs, [joint, gradient, entries], arrays)

        weights, pull = ca.SX.sym("weights", entries.numel()), ca.SX.sym("pull", size)
        self._weights, self._pull = np.zeros(entries.numel()), np.zeros(size)
        slopes = ca.gradient(joint + ca.dot(weights, entries), ca.vertcat(parameters, states))
        self._slopes = Compiled([*inputs, weights], [slopes], [*arrays, self._weights], False)
        carried = ca.jtimes(gradient, parameters, pull, True)
        self._carried = Compiled([*inputs, pull], [carried], [*arrays, self._pull], False)
        self._stepped, self._progress = np.zeros(size), np.zeros(3)
        self._marginal = np.zeros(1 + parameters.numel())
        self._newton, self._evaluate = self._newton_step, self._value_and_slopes

    def _factor(self, damping: float) -> Floats | None:
        self._derivatives.run()
        band = np.zeros((self._width + 1, len(self._states)), order="F")
        band[self._width + self._rows - self._columns, self._columns] = self._derivatives.outputs[2]
        band[-1] += damping
        factor, failed = lapack.dpbtrf(band, overwrite_ab=True)
        return None if failed or not np.isfinite(factor[-1]).all() else factor

    def _newton_step(self) -> None:
        factor = self._factor(self._damping[0])
        value, gradient, _ = self._derivatives.outputs
        if factor is None:
            self._progress[:] = value[0], math.inf, -1
            return
        step = lapack.dpbtrs(factor, gradient)[0]
        self._stepped[:] = self._states - step
        self._progress[:] = value[0], gradient @ step, 1

    def _value_and_slopes(self) -> None:
        if (factor := self._factor(0.0)) is None:
            self._marginal[:] = math.inf
            return
        count = len(self._parameters)
        self._weights[:] = self._inverse(factor) * np.where(self._rows == self._columns, 0.5, 1)
        self._slopes.run()
        (slopes,) = self._slopes.outputs
        self._pull[:] = lapack.dpbtrs(factor, slopes[count:])[0]
        self._carried.run()
        volume = np.log(factor[-1]).sum() - len(self._states) * math.log(2 * math.pi) / 2
        self._marginal[0] = self._derivatives.outputs[0][0] + volume
        self._marginal[1:] = slopes[:count] - self._carried.outputs[0]

    def _inverse(self, factor: Floats) -> Floats:
        """The inverse at the Hessian's own entries, by Takahashi's recursion over blocks."""
        width, size = self._width, len(self._states)
        blocks = -(-size // width)
        padded = np.zeros((width + 2, (blocks + 1) * width))  # the last row stands for zero
        padded[:-1, :size], padded[width, size:] = factor, 1
        row, column = np.ogrid[:width, : 2 * width]
        diagonal = np.where((column >= row) & (column - row <= width), width + row - column, -1)
        strips = padded[diagonal, width * np.arange(blocks)[:, None, None] + column]
        inverses = np.linalg.inv(strips[..., :width])
        own, onward = inverses @ inverses.transpose(0, 2, 1), inverses @ strips[..., width:]
        found, later = np.zeros_like(strips), np.zeros((width, width))
        for i in range(blocks - 1, -1, -1):
            found[i, :, width:] = beside = -onward[i] @ later
            found[i, :, :width] = later = own[i] - beside @ onward[i].T
        block, within = np.divmod(self._rows, width)
        return found[block, within, self._columns - block * width]
