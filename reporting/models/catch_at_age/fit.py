"""Fitting the catch-at-age model."""

import math
from dataclasses import replace

import casadi as ca
import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.linked import CatchAtAgeSettings
from reporting.models.age_fit import IndexFit
from reporting.models.age_links import (
    LinkedFit,
    baranov_catch,
    biology_of,
    require_plausible,
)
from reporting.models.catch_at_age.likelihood import Likelihood
from reporting.numerics.arrays import Floats
from reporting.numerics.compiled import Compiled
from reporting.numerics.gaussian import JointNormal
from reporting.numerics.quasi_newton import settle


def fit_catch_at_age(
    data: CatchAtAge, settings: CatchAtAgeSettings, errors: bool = True
) -> LinkedFit:
    model = Likelihood(data, settings)
    point, position = model.point, model.start
    graph = Compiled([point], [-model.total, -ca.gradient(model.total, point)], [position], False)

    def objective(x: Floats) -> tuple[float, Floats]:
        position[:] = x
        graph.run()
        value, gradient = graph.outputs
        return value.item() if np.isfinite(gradient).all() else math.inf, gradient.copy()

    found = settle(objective, model.start)
    if not found.converged:
        raise FitError("The catch-at-age model did not converge. Try a lower flat_from.")
    outputs = [ca.exp(model.log_n), model.f, model.unfished_recruits, *model.lines.values()]
    derive = ca.Function("derive", [point], outputs)

    def described(x: Floats) -> LinkedFit:
        numbers, f, r0, *lines = (one.full() for one in derive(x))
        indices = {
            name: IndexFit(
                data.years[index.rows],
                index.values,
                index.abundance(numbers, f + data.natural_mortality),
                math.exp(line[0, 0]),
                *line[1:, 0].tolist(),
            )
            for (name, index), line in zip(model.indices.items(), lines, strict=True)
        }
        return LinkedFit(
            *(data.years, data.ages, numbers, f, *biology_of(data), "baranov"),
            catch=baranov_catch(numbers, f, data.natural_mortality),
            indices=indices,
            parameters={"unfished_recruits": r0.item(), "objective": found.value},
        )

    def series(rows: Floats) -> dict[str, Floats]:
        each = [described(row).main_series() for row in rows]
        return {name: np.array([one[name] for one in each]) for name in each[0]}

    require_plausible((fit := described(found.x)).f)
    if not errors:
        return fit
    spread = JointNormal(
        found.x, np.linalg.cholesky(found.inverse_hessian).astype(float)
    ).on_log_scale(series)
    return replace(fit, errors={name: error for name, (_, error) in spread.items()})
