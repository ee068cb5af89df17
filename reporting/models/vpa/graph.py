"""The whole analysis as one CasADi graph, built once for each shape of problem."""

from functools import cached_property, lru_cache

import casadi as ca
import numpy as np

from reporting.models.vpa.cohorts import back_calculated, with_recruits_replaced
from reporting.models.vpa.equations import Cells
from reporting.models.vpa.layout import Layout
from reporting.models.vpa.tuning import tuned
from reporting.numerics.compiled import Compiled


class Graph:
    """Fill `log_f`, `fixed`, `log_indices`, `exponents` and `weights`, then run an output.

    `log_f` is terminal F at the estimated ages, or else at all ages. `weights` are that of the
    misfit, and then that of F² for each entry of `log_f`.
    """

    def __init__(self, layout: Layout) -> None:
        ages, years, rule = layout.ages, len(layout.oldest), layout.replacement
        catch, m, half = (ca.SX.sym(name, ages, years) for name in ("catch", "m", "half"))
        per_fish = [ca.SX.sym("per_fish", len(link.ages), len(link.rows)) for link in layout.links]
        observed = [ca.SX.sym("index", len(link.rows)) for link in layout.links]
        sizes = (
            {"mean": 0, "fixed": rule.cohorts, "survey": rule.cohorts + len(rule.rows)}
            if rule
            else {}
        )
        given = ca.SX.sym("recruitment", sizes[rule.source] if rule else 0)
        log_f = ca.SX.sym("log_f", ages if layout.estimated is None else len(layout.estimated))
        exponents = [ca.SX.sym("b") for _ in layout.links]
        weights = ca.SX.sym("weights", 1 + log_f.numel())

        terminal_f = ca.exp(log_f)
        if layout.estimated is not None:
            # The plus group shares the F below it; the ages of replaced cohorts are overwritten.
            terminal_f = terminal_f[
                np.clip(np.arange(ages) - layout.estimated[0], 0, log_f.numel() - 1).tolist()
            ]
        cells = [Cells(catch[:, y], m[:, y], half[:, y]) for y in range(years)]
        raw = back_calculated(layout, cells, terminal_f)
        final, line = with_recruits_replaced(layout, cells, raw, given)
        self._seen = final if rule and rule.during_tuning else raw
        self._tuned = tuned(layout, cells, self._seen, per_fish, observed, exponents)
        self._value = weights[0] * self._tuned.misfit + ca.dot(weights[1:], ca.exp(2 * log_f))
        self._tables = [final.numbers[:, :years], final.f, raw.numbers[0, :years], line]

        fixed = ca.vertcat(*(ca.vec(x) for x in (catch, m, half, *per_fish, given)))
        by_index = [ca.vertcat(ca.SX(0, 1), *parts) for parts in (observed, exponents)]
        self._inputs = [log_f, fixed, *by_index, weights]
        self._arrays = [np.zeros(x.numel()) for x in self._inputs]
        self.log_f, self.fixed, self.log_indices, self.exponents, self.weights = self._arrays

    @cached_property
    def objective(self) -> Compiled:
        """Its value, followed by its gradient."""
        return self._compile(ca.vertcat(self._value, ca.gradient(self._value, self._inputs[0])))

    @cached_property
    def f(self) -> Compiled:
        """F by year and age, as the terminal rules see it."""
        return self._compile(self._seen.f)

    @cached_property
    def everything(self) -> Compiled:
        """Numbers, F, unreplaced recruits, the survey's line, the parts of `Tuned`, the value."""
        return self._compile(*self._tables, *self._tuned, self._value)

    def _compile(self, *outputs: ca.SX) -> Compiled:
        return Compiled(self._inputs, list(outputs), self._arrays)


@lru_cache(maxsize=32)
def graph_of(layout: Layout) -> Graph:
    return Graph(layout)
