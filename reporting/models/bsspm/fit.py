"""Sampling one case until its chains agree, or saying that they do not."""

from dataclasses import dataclass

import numpy as np

from reporting.errors import FitError
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.bsspm import BsspmModel, Sampling
from reporting.models.bsspm.posterior import Posterior
from reporting.models.bsspm.problem import Problem
from reporting.numerics.draws import Draws
from reporting.numerics.mcmc import mixing, sample

# The multiple of the stated length, and the target acceptance rate, of each attempt.
_ATTEMPTS = ((1, 0.9), (2, 0.95), (4, 0.99))


@dataclass(frozen=True)
class BsspmFit:
    """Draws are in the unit of the priors. `mixing` is each one's R-hat and bulk effective size."""

    problem: Problem
    draws: Draws
    divergences: int
    mixing: dict[str, tuple[float, float]]
    attempt: int

    @property
    def r_hat(self) -> float:
        return max(r_hat for r_hat, _ in self.mixing.values())

    @property
    def ess(self) -> float:
        return min(ess for _, ess in self.mixing.values())

    @property
    def divergent(self) -> float:
        return self.divergences / self.draws.count

    def meets(self, sampling: Sampling) -> bool:
        return (
            self.r_hat < sampling.r_hat_below
            and self.ess >= sampling.least_ess
            and self.divergent < sampling.divergent_below
        )


def fit_bsspm(
    data: CatchAndIndices, model: BsspmModel, sampling: Sampling, rng: np.random.Generator
) -> BsspmFit:
    """The first attempt that meets the criteria of `sampling`, or else the last."""
    problem = Problem.of(data, model)
    posterior = Posterior(problem)
    judged = [name for name, prior in problem.priors.items() if prior.family != "fixed"]
    for attempt, (length, target_accept) in enumerate(_ATTEMPTS, 1):
        try:
            draws, divergences = sample(
                *(posterior.point, posterior.total, posterior.quantities, posterior.start, rng),
                chains=sampling.chains,
                tune=length * sampling.tune,
                draws=length * sampling.draws,
                target_accept=target_accept,
            )
        except RuntimeError:  # nutpie has no error class of its own
            raise FitError(
                "The sampler could not start. Check that the priors suit assessment.unit."
            ) from None
        mixed = {
            name: mixing(draws.columns[name], sampling.chains) for name in (*judged, "biomass")
        }
        if (fit := BsspmFit(problem, draws, divergences, mixed, attempt)).meets(sampling):
            break
    return fit
