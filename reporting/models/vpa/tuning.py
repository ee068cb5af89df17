"""How well numbers at age explain the indices. q, b and σ have closed forms given the numbers."""

import math
from typing import NamedTuple

import casadi as ca

from reporting.models.vpa.cohorts import Cohorts, regression
from reporting.models.vpa.equations import Cells
from reporting.models.vpa.layout import Layout, Link

_LEAST_VARIANCE = 1e-14  # keeps the likelihood of an exact fit finite


class Tuned(NamedTuple):
    misfit: ca.SX  # the sum of squares, or the negative log-likelihood
    abundance: ca.SX  # for each observation
    parameters: ca.SX  # log q, b and σ for each index


def tuned(
    layout: Layout,
    cells: list[Cells],
    cohorts: Cohorts,
    per_fish: list[ca.SX],
    log_indices: list[ca.SX],
    exponents: list[ca.SX],
) -> Tuned:
    abundances, lines, squares = [], [], []
    for link, weights, observed, given in zip(
        layout.links, per_fish, log_indices, exponents, strict=True
    ):
        abundances.append(ca.sum1(_at_timing(link, cells, cohorts) * weights).T)
        x = ca.log(abundances[-1])
        log_q, b = (
            regression(x, observed)
            if link.estimates_b
            else (ca.sum1(observed - given * x) / x.numel(), given)
        )
        lines.append((log_q, b))
        squares.append(ca.sumsqr(observed - log_q - b * x))

    counts = dict.fromkeys((link.sigma for link in layout.links), 0.0)
    sums: dict[str, ca.SX] = {}
    for link, total in zip(layout.links, squares, strict=True):
        counts[link.sigma] += link.weight * len(link.rows)
        sums[link.sigma] = sums.get(link.sigma, 0) + link.weight * total
    variances = {name: sums[name] / count + _LEAST_VARIANCE for name, count in counts.items()}
    if layout.likelihood == "least_squares":
        misfit = sum(sums.values())
    else:
        misfit = sum(
            n / 2 * (ca.log(2 * math.pi * variances[name]) + 1) for name, n in counts.items()
        )
    rows = (
        (*line, ca.sqrt(variances[link.sigma]))
        for line, link in zip(lines, layout.links, strict=True)
    )
    return Tuned(
        ca.SX(misfit),
        ca.SX(ca.vertcat(*abundances)),
        ca.SX(ca.vertcat(*(x for row in rows for x in row))),
    )


def _at_timing(link: Link, cells: list[Cells], cohorts: Cohorts) -> ca.SX:
    """Ages by observations."""
    ages = list(link.ages)
    numbers = cohorts.numbers[ages, list(link.rows)]
    if not link.timing:
        return numbers
    known = [min(row, len(cells) - 1) for row in link.rows]
    mortality = ca.horzcat(*(cells[row].m[ages] for row in known))
    if not link.before_fishing:
        mortality += cohorts.f[ages, known]
    return numbers * ca.exp(-link.timing * mortality)
