"""Projecting draws of a yearly production model, each of which knows its own stock."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import numpy as np

from reporting.models.bsspm.dynamics import FLOOR, before_catch
from reporting.numerics.arrays import Floats

# From biomass to the catch that is intended.
Fishing = Callable[[Floats], Floats | float]


def project_draws(
    draws: Mapping[str, Floats], last_catch: float, plan: Sequence[Fishing], noise: Iterable[Floats]
) -> Iterator[dict[str, Floats]]:
    """Each year after the data, by draw. `noise` is standard normal, years by draws."""
    k, tau = draws["k"], np.sqrt(draws["tau2"])

    def available(biomass: Floats) -> Floats:
        share = before_catch(np.log(biomass / k), draws["r"], draws["shape"])
        return k * np.maximum(share - FLOOR, 0)

    left = np.maximum(available(draws["last_biomass"]) - last_catch, 0)
    for fishing, errors in zip(plan, noise, strict=True):
        biomass = (left + k * FLOOR) * np.exp(tau * errors)
        most, intended = available(biomass), fishing(biomass)
        catch = np.minimum(intended, most)
        yield {"biomass": biomass, "catch": catch, "short": (intended > most).astype(float)}
        left = most - catch
