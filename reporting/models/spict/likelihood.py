"""The model, written once as its likelihood."""

from functools import cached_property, lru_cache

import casadi as ca
import numpy as np

from reporting.models.spict.layout import Layout
from reporting.models.spict.production import production_rate
from reporting.numerics.laplace import Laplace


class Likelihood:
    """Every term is a normal error on the log scale. Constants are left out."""

    def __init__(self, layout: Layout) -> None:
        free = ca.SX.sym("parameters", len(layout.free))
        states = ca.SX.sym("states", 2 * layout.steps)
        stated, weights = (ca.SX.sym(name, len(layout.names)) for name in ("stated", "weights"))
        log_catch = ca.SX.sym("catch", layout.years * layout.seasons)
        log_indices = [ca.SX.sym(name, len(steps)) for name, steps in layout.index_steps]

        log_b, log_g = states[0::2], states[1::2]
        log = layout.logs(free, stated, log_b[0])
        dt = 1 / layout.steps_per_year
        log_f = log_g + ca.log(ca.vertcat(*layout.season_factors(log) * layout.years))
        drift = production_rate(log_b, log["r"], log["k"], log["n"]) - ca.exp(log_f)
        drift -= ca.exp(2 * log["sigma_b"]) / 2
        if layout.steps == log_catch.numel():
            predicted_catch = log_f + log_b + np.log(dt)
        else:
            by_period = ca.reshape(ca.exp(log_f + log_b) * dt, -1, log_catch.numel())
            predicted_catch = ca.log(ca.sum1(by_period)).T

        # Each is (errors, log of their standard deviation).
        process = [
            (log_b[1:] - log_b[:-1] - drift[:-1] * dt, log["sigma_b"] + np.log(dt) / 2),
            (log_g[1:] - log_g[:-1], log["sigma_f"] + np.log(dt) / 2),
        ]
        observation = [(log_catch - predicted_catch, log["sigma_c"])] + [
            (values - log[f"q_{name}"] - log_b[list(steps)], log[f"sigma_{name}"])
            for (name, steps), values in zip(layout.index_steps, log_indices, strict=True)
        ]
        priors = weights * (ca.vertcat(*(log[name] for name in layout.names)) - stated)

        joint = ca.sumsqr(priors) / 2
        for errors, log_sd in process + observation:
            joint += ca.sumsqr(errors) * ca.exp(-2 * log_sd) / 2 + errors.numel() * log_sd
        self._inputs = [free, states, ca.vertcat(stated, weights, log_catch, *log_indices)]
        self._errors = (
            ca.vertcat(*(errors / ca.exp(log_sd) for errors, log_sd in process), priors),
            ca.vertcat(*(errors / ca.exp(log_sd) for errors, log_sd in observation)),
        )
        self.laplace = Laplace(joint, *self._inputs)

    @cached_property
    def linearised(self) -> ca.Function:
        """Standardised process errors, their slopes by the states, and the same for the data."""
        outputs = [
            x for errors in self._errors for x in (errors, ca.jacobian(errors, self._inputs[1]))
        ]
        return ca.Function("linearised", self._inputs, outputs)


@lru_cache(maxsize=64)
def likelihood_of(layout: Layout) -> Likelihood:
    return Likelihood(layout)
