"""Projecting draws of a yearly production model, each of which knows its own stock."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from reporting.models.bsspm.dynamics import FLOOR, before_catch
from reporting.numerics.arrays import Floats

# From biomass to the catch that is intended.
Fishing = Callable[[Floats], Floats | float]


def project_draws(
    draws: Mapping[str, Floats], last_catch: float, plan: Sequence[Fishing], noise: Floats
) -> dict[str, Floats]:
    """Years by draws, from the year after the data. `noise` is standard normal, of that shape."""
    k, tau = draws["k"], np.sqrt(draws["tau2"])

    def available(biomass: Floats) -> Floats:
        share = before_catch(np.log(biomass / k), draws["r"], draws["shape"])
        return k * np.maximum(share - FLOOR, 0)

    left, years = np.maximum(available(draws["biomass"][:, -1]) - last_catch, 0), []
    for fishing, errors in zip(plan, noise, strict=True):
        biomass = (left + k * FLOOR) * np.exp(tau * errors)
        most, intended = available(biomass), fishing(biomass)
        catch = np.minimum(intended, most)
        years.append((biomass, catch, intended > most))
        left = most - catch
    return dict(zip(("biomass", "catch", "short"), np.stack(years, axis=1), strict=True))
