"""Numbers and F in every year, as expressions of F in the last."""

from typing import NamedTuple

import casadi as ca

from reporting.models.vpa.equations import EQUATIONS, Cells
from reporting.models.vpa.layout import Layout


class Cohorts(NamedTuple):
    """Ages by years. Numbers have one more year, which holds the survivors of the last."""

    numbers: ca.SX
    f: ca.SX


def back_calculated(layout: Layout, cells: list[Cells], terminal_f: ca.SX) -> Cohorts:
    equation, last = EQUATIONS[layout.equation], len(cells) - 1
    numbers, f = ca.SX.zeros(layout.ages, last + 2), ca.SX.zeros(layout.ages, last + 1)
    alive = slice(layout.oldest[last] + 1)
    f[alive, last] = terminal_f[alive]
    numbers[alive, last] = equation.numbers(cells[last].at(alive), terminal_f[alive])
    for y in reversed(range(last)):
        # The ages that merge into next year's plus group share one F. In a year after which the
        # plus group grows older, that is the plus group alone.
        first = min(layout.oldest[y], layout.oldest[y + 1] - 1)
        single, merging = slice(first), slice(first, layout.oldest[y] + 1)
        numbers[single, y], f[single, y] = equation.back(
            cells[y].at(single), numbers[1 : first + 1, y + 1]
        )
        survivors = ca.sum1(numbers[first + 1 :, y + 1])
        numbers[merging, y], f[merging, y] = equation.back(cells[y].at(merging), survivors)
    return _completed(layout, cells, numbers, f)


def with_recruits_replaced(
    layout: Layout, cells: list[Cells], cohorts: Cohorts, given: ca.SX
) -> tuple[Cohorts, ca.SX]:
    """Follows each replaced year class forward through its catches. Also gives any regression."""
    if (rule := layout.replacement) is None:
        return cohorts, ca.SX(0, 1)
    equation, years = EQUATIONS[layout.equation], len(cells)
    numbers, f, line = ca.SX(cohorts.numbers), ca.SX(cohorts.f), ca.SX(0, 1)
    starts, known = range(years - rule.cohorts, years), len(rule.rows)
    if rule.source == "fixed":
        recruits = [given[i] for i in range(rule.cohorts)]
    elif rule.source == "mean":
        recruits = [ca.sum2(numbers[0, list(rule.rows)]) / known] * rule.cohorts
    else:
        age = rule.survey_age
        log_numbers = ca.log(numbers[age, [row + age for row in rule.rows]]).T
        line = ca.vertcat(*regression(given[:known], log_numbers))
        surveyed = ca.exp(line[0] + line[1] * given[known:])
        recruits = [
            equation.back(cells[y].at(0), surveyed[i])[0] if age else surveyed[i]
            for i, y in enumerate(starts)
        ]
    for start, alive in zip(starts, recruits, strict=True):
        for age, y in enumerate(range(start, years)):
            numbers[age, y], f[age, y] = alive, equation.f(cells[y].at(age), alive)
            alive = alive * ca.exp(-f[age, y] - cells[y].m[age])
    return _completed(layout, cells, numbers, f), line


def regression(x: ca.SX, y: ca.SX) -> tuple[ca.SX, ca.SX]:
    """Intercept and slope."""
    mean_x, mean_y = ca.sum1(x) / x.numel(), ca.sum1(y) / x.numel()
    slope = ca.dot(x - mean_x, y - mean_y) / ca.sumsqr(x - mean_x)
    return mean_y - slope * mean_x, slope


def _completed(layout: Layout, cells: list[Cells], numbers: ca.SX, f: ca.SX) -> Cohorts:
    """Ages beyond a plus group repeat its F, and the last year's survivors grow a year older."""
    for y, oldest in enumerate(layout.oldest):
        if oldest + 1 < layout.ages:
            f[oldest + 1 :, y] = f[oldest, y]
    oldest, last = layout.oldest[-1], len(cells) - 1
    survivors = numbers[:, last] * ca.exp(-f[:, last] - cells[last].m)
    numbers[1 : oldest + 1, last + 1] = survivors[:oldest]
    numbers[oldest, last + 1] += survivors[oldest]
    return Cohorts(numbers, f)
