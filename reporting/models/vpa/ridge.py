"""Choosing the ridge penalty that makes the assessment most stable from year to year."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np
import pandas as pd

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import Ridge, VpaSettings
from reporting.models.retrospective import mohns_rho
from reporting.models.vpa import variants
from reporting.models.vpa.analysis import Analysis, VpaFit

# Grids are in thousandths, which keeps their points exact.
_STEPS = {None: (50, 5), "rough": (100, 10)}
_REACH = 50
_HIGHEST = {"weight": 999, "eta": 1000}
Point = tuple[float, float | None]
Scores = dict[Point, float]


@dataclass(frozen=True)
class RidgeSearch:
    """Scores are by (λ, η), and NaN where a fit or one of its peels failed."""

    settings: VpaSettings
    coarse: Scores
    fine: Scores
    on_bound: list[str]


def search_ridge(data: CatchAtAge, settings: VpaSettings) -> RidgeSearch:
    ridge = settings.ridge
    assert ridge
    held = settings.holding_b(dict.fromkeys(settings.tuning, 1.0))  # each fit then gives its own
    analyses = [Analysis(data, settings)] + [
        Analysis(*variants.peeled(data, held, years)) for years in range(1, ridge.peels + 1)
    ]

    def fits(point: Point, near: Sequence[VpaFit | None]) -> list[VpaFit]:
        full = analyses[0].solve(settings.with_ridge(*point), near=near[0])
        tried = variants.for_peels(full)
        peels = zip(analyses[1:], near[1:], strict=True)
        return [full, *(one.solve(tried, near=fit) for one, fit in peels)]

    def score(point: Point, near: Sequence[VpaFit | None]) -> float:
        try:
            full, *peels = fits(point, near)
        except FitError:
            return np.nan
        if ridge.criterion == "mohn":
            return _absolute_rho(full, peels, ridge.mohn_of)
        return rmspe(full, peels, analyses[0].free_ages - data.ages[0])

    def grid(around: Point | None) -> Iterable[Point]:
        weight, eta = around or (None, None)
        return product(_axis(ridge, "weight", weight), _axis(ridge, "eta", eta))

    nowhere = [None] * len(analyses)
    afresh = cache(lambda point: score(point, nowhere))
    # Without a penalty, η has nothing to share out.
    coarse = {(w, eta): afresh((w, eta if w or eta is None else 0.5)) for w, eta in grid(None)}
    if np.isnan(list(coarse.values())).all():
        raise FitError(
            "No ridge penalty gives a fit for the full data and for every peel. Check the indices, "
            "or try fewer assessment.ridge.peels."
        )
    # The fine grid starts from the best coarse fits, which is quicker. Its winner must then hold
    # when searched afresh, as the assessment and its retrospective will be.
    near = fits(_best(coarse), nowhere)
    fine = {point: score(point, near) for point in grid(_best(coarse))}
    confirmed = set()
    while (winner := _best(fine)) not in confirmed:
        confirmed.add(winner)
        fine[winner] = afresh(winner)
    weight, eta = winner
    edges = {
        "lambda": ridge.weight == "auto" and weight in (0, _axis(ridge, "weight", 0.95)[-1]),
        "eta": ridge.eta == "auto" and eta in (0, 1) and weight > 0,
    }
    return RidgeSearch(
        settings.with_ridge(weight, eta),
        coarse,
        fine,
        [name for name, edge in edges.items() if edge],
    )


def rmspe(full: VpaFit, peels: list[VpaFit], ages: np.ndarray) -> float:
    """The mean, over peels and over SSB and F at each of `ages`, of the root mean square relative
    error in a peel's last years. As many years count as there are ages in the data."""
    reference = np.column_stack([full.ssb, full.f[:, ages]])
    errors = []
    for peel in peels:
        relative = np.column_stack([peel.ssb, peel.f[:, ages]]) / reference[: len(peel.years)] - 1
        errors.append(np.sqrt((relative[-len(full.ages) :] ** 2).mean(axis=0)))
    return float(np.mean(errors))


def _absolute_rho(full: VpaFit, peels: list[VpaFit], quantity: str) -> float:
    def series(fit: VpaFit) -> pd.Series:
        return pd.Series(fit.main_series()[quantity], fit.years)

    return abs(mohns_rho(series(full), map(series, peels)))


def _axis(ridge: Ridge, name: str, centre: float | None) -> list[float]:
    if (stated := getattr(ridge, name)) != "auto":
        return [stated]
    coarse, fine = _STEPS[ridge.grid]
    if centre is None:
        # From the top, so that the fine grid can reach it.
        points: Iterable[int] = sorted({0, *range(_HIGHEST[name] // _REACH * _REACH, 0, -coarse)})
    else:
        middle = round(1000 * centre)
        points = range(max(middle - _REACH, 0), min(middle + _REACH, _HIGHEST[name]) + 1, fine)
    return [point / 1000 for point in points]


def _best(scores: Scores) -> Point:
    return list(scores)[int(np.nanargmin(list(scores.values())))]
