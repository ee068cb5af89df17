"""Choosing which years of a series a sentence should mention."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeVar

Point = TypeVar("Point", bound=float)
# A swing smaller than this share of the whole range is noise to a reader.
_NOTABLE = 0.2
# A change by this factor always counts, however small it is beside a later peak.
_COLLAPSE = 10


def turning_points(series: Sequence[Point], most_legs: int = 4) -> list[Point]:
    """The ends of the series and its main peaks and troughs. Rises and falls alternate."""
    points = [series[0]]
    for point in series[1:]:
        continues = len(points) > 1 and (points[-1] - points[-2]) * (point - points[-1]) >= 0
        points[len(points) - continues :] = [point]
    notable = _NOTABLE * (max(series) - min(series))
    while len(points) > 2:
        legs = [_swing(a, b, notable) for a, b in pairwise(points)]
        if len(legs) <= most_legs and min(legs) >= notable:
            break
        # Dropping a swing removes its two points, but never an end of the series.
        inner = [slice(max(i, 1), min(i + 2, len(points) - 1)) for i in range(len(legs))]
        extreme = [bool({min(series), max(series)} & set(points[part])) for part in inner]
        # The smallest goes first; a notable one is spared if it holds the highest or lowest value.
        costs = [(leg >= notable and held, leg) for leg, held in zip(legs, extreme, strict=True)]
        del points[inner[costs.index(min(costs))]]
    return points


def _swing(a: float, b: float, notable: float) -> float:
    size = abs(b - a) * (str(a) != str(b))
    return max(size, notable) if 0 < _COLLAPSE * min(a, b) <= max(a, b) else size
