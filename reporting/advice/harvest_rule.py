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

    def fishing_allowed(self, biomass: Floats) -> Floats:
        """The share γ of β·Fmsy: one above the limit, falling in a line to zero at the ban."""
        return np.clip((biomass - self.ban) / (self.limit - self.ban), 0.0, 1.0)


def rule_name(beta: float) -> str:
    return f"beta={float(beta)}"


def betas_with(betas: list[float], chosen: float) -> list[float]:
    """The βs to project, highest first. The one that advice uses is always among them."""
    return sorted({*betas, chosen}, reverse=True)
