"""What a model offers in order to take part in a comparison of models."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import BaseModel

from reporting.advice.measures import Estimate
from reporting.inputs.age_data import CatchAtAge
from reporting.models.age_fit import AgeFit


@dataclass(frozen=True)
class Fitted:
    """`peeled` refits without that many of the last years. `exponents` are the indices' b."""

    estimate: Estimate
    peeled: Callable[[int], Estimate]
    exponents: dict[str, float]


@dataclass(frozen=True)
class Candidacy:
    """`check` takes the folder, the key of the settings, the settings and the data.

    It and `fit` raise `FitError` for settings that do not suit the data, or do not converge.
    """

    settings: type[BaseModel]
    check: Callable[[Path, str, Any, CatchAtAge], object]
    fit: Callable[[CatchAtAge, Any, np.random.Generator], Fitted]


def plain(fit: AgeFit, **changes: Any) -> AgeFit:
    """Without what only its own model has."""
    return AgeFit(**{field.name: getattr(fit, field.name) for field in fields(AgeFit)} | changes)
