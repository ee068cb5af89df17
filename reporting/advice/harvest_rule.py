"""The harvest control rule, for any model."""

from dataclasses import dataclass

import numpy as np

from reporting.numerics.arrays import Floats

F_CURRENT = "f_current"


@dataclass(frozen=True)
class Levels:
    """Tonnes of the biomass that management follows."""

    target: float
    limit: float
    ban: float


def fishing_allowed(biomass: Floats, limit: Floats | float, ban: Floats | float) -> Floats:
    """The share γ of β·Fmsy: one above the limit, falling in a line to zero at the ban."""
    return np.clip((biomass - ban) / np.maximum(limit - ban, 1e-12), 0.0, 1.0)


def rule_name(beta: float) -> str:
    return f"beta={float(beta)}"
