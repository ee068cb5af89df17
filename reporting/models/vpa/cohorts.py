"""Following cohorts back from the last year, by Pope's approximation."""

import numpy as np

from reporting.inputs.age_data import CatchAtAge
from reporting.numerics.arrays import Floats


def back_calculate(
    data: CatchAtAge, terminal_f: Floats, first_row: int = 0
) -> tuple[Floats, Floats]:
    """Numbers and F by year and age. Rows before `first_row` are left as NaN."""
    half = np.exp(data.natural_mortality / 2)
    taken = data.catch * half  # the catch, valued at the start of the year
    lost = data.catch / half  # and at its end
    f = np.full(data.catch.shape, np.nan)
    numbers = np.full(data.catch.shape, np.nan)
    f[-1] = terminal_f
    numbers[-1] = taken[-1] / -np.expm1(-f[-1])
    for y in range(len(data.years) - 2, first_row - 1, -1):
        f[y, :-2] = np.log1p(lost[y, :-2] / numbers[y + 1, 1:-1])
        # The two oldest ages share one F, and their survivors make next year's plus group.
        f[y, -2:] = np.log1p((lost[y, -2] + lost[y, -1]) / numbers[y + 1, -1])
        numbers[y] = taken[y] / -np.expm1(-f[y])
    return numbers, f


def f_from_catch(catch: float, numbers: float, natural_mortality: float) -> float:
    """F that takes `catch` from `numbers`; infinite if there are too few fish."""
    share = catch * np.exp(natural_mortality / 2) / numbers
    return float(-np.log1p(-share)) if share < 1 else float("inf")
