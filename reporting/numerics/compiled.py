"""CasADi graphs as calls on fixed arrays, which skips its slow conversion of arguments."""

from collections.abc import Sequence

import casadi as ca
import numpy as np

from reporting.numerics.arrays import Floats


class Compiled:
    """`run()` reads the `sources` and overwrites `outputs`, flat and column by column."""

    def __init__(
        self,
        inputs: list[ca.SX],
        outputs: list[ca.SX],
        sources: Sequence[Floats],
        merge: bool = True,
    ) -> None:
        """`merge` finds repeated terms, which on a large graph costs more than it saves."""
        self._function = ca.Function("f", inputs, [ca.densify(x) for x in outputs], {"cse": merge})
        self._sources = sources
        self.outputs = [np.zeros(x.numel()) for x in outputs]
        self._buffer, self.run = self._function.buffer()
        for i, array in enumerate(sources):
            self._buffer.set_arg(i, array.data)  # type: ignore[call-arg]
        for i, array in enumerate(self.outputs):
            self._buffer.set_res(i, array.data)  # type: ignore[call-arg]
