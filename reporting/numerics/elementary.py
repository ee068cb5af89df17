"""Functions that take arrays and CasADi symbols alike, so that a formula is written once."""

from collections.abc import Callable
from typing import Any

import casadi as ca
import numpy as np


def _either(name: str) -> Callable[[Any], Any]:
    symbolic, numeric = getattr(ca, name), getattr(np, name)
    return lambda x: symbolic(x) if isinstance(x, ca.SX) else numeric(x)


exp, expm1, log1p = _either("exp"), _either("expm1"), _either("log1p")
