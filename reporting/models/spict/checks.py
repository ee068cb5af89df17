"""Whether a fit is sound enough to advise on, and what to try if it is not."""

from collections.abc import Callable

import numpy as np

from reporting.errors import FitError
from reporting.models.spict.estimates import Stocks
from reporting.models.spict.layout import Problem
from reporting.numerics.gaussian import JointNormal
from reporting.numerics.laplace import Mode

MIN_YEARS, MIN_INDEX_YEARS = 10, 5
# Beyond this standard error of a logarithm, draws span over a hundredfold and mean nothing.
LARGEST_ERROR = 1.5
# The 90% interval of last year's B/Bmsy or F/Fmsy may span at most this factor.
WIDEST_STATUS = 10.0
# An index should rise with biomass at a log-log slope of one. This far under, it clearly does not.
_LEAST_SLOPE = 0.3
_DROP_IT = "Check it for errors, or take it out of assessment.tuning."


def check_data(problem: Problem) -> None:
    if problem.layout.years < MIN_YEARS:
        raise FitError(f"The model needs at least {MIN_YEARS} years of catch.")
    for name, values in problem.log_indices.items():
        if len(values) < MIN_INDEX_YEARS:
            raise FitError(
                f"The index '{name}' needs {MIN_INDEX_YEARS} values in the years fitted."
            )
        if values.std() < 0.01:
            raise FitError(
                f"The index '{name}' is flat, so it cannot show what fishing does. {_DROP_IT}"
            )


def check_fit(estimate: Stocks, mode: Mode, uncertainty: Callable[[], JointNormal]) -> None:
    if not np.isfinite(mode.value):
        raise FitError(
            "No starting value gave a likelihood. Check the units of the catch and of any priors "
            "and fixed values."
        )
    _check_indices(estimate)
    errors = np.sqrt(np.abs(np.diag(mode.inverse_hessian)))
    if not mode.converged or errors.max() > LARGEST_ERROR:
        worst = int(errors.argmax())
        name = estimate.problem.layout.free[worst]
        outcome = "leaves a parameter undetermined" if mode.converged else "did not converge"
        raise FitError(
            f"The fit {outcome}: the data say least about {name}, which went to "
            f"{np.exp(mode.parameters[worst]):.3g}. Give {name} a prior or a fixed value under "
            "assessment; priors on n and r usually help too."
        )
    for name, span in status_spans(estimate.problem, uncertainty()).items():
        if span > WIDEST_STATUS:
            raise FitError(
                f"The 90% interval of {name} in the last year spans a factor of {span:.3g}, so the "
                "data cannot tell the stock's status. Add an index with more contrast, or priors "
                "on n, r and bk_fraction."
            )


def status_spans(problem: Problem, uncertainty: JointNormal) -> dict[str, float]:
    def ratios(rows: np.ndarray) -> dict[str, np.ndarray]:
        stocks = Stocks(problem, rows)
        msy = stocks.curve.deterministic()
        return {
            "B/Bmsy": stocks.biomass[:, -1] / msy["b_msy"],
            "F/Fmsy": stocks.f[:, -1] / msy["f_msy"],
        }

    errors = uncertainty.on_log_scale(ratios)
    return {name: float(np.exp(2 * 1.645 * error)) for name, (_, error) in errors.items()}


def _check_indices(estimate: Stocks) -> None:
    for name, steps in estimate.problem.layout.index_steps:
        x, y = estimate.log_b[0, list(steps)], estimate.problem.log_indices[name]
        x, y = x - x.mean(), y - y.mean()
        if x @ x < 1e-12:
            continue
        slope = x @ y / (x @ x)
        error = np.sqrt(((y - slope * x) ** 2).sum() / (len(x) - 2) / (x @ x))
        if slope + 2 * error < _LEAST_SLOPE:
            behaviour = (
                "falls as the biomass rises"
                if slope + 2 * error < 0
                else "does not follow the biomass"
            )
            raise FitError(
                f"The index '{name}' {behaviour} that the other data imply (log-log slope "
                f"{slope:.2f}, where 1 is expected). The data contradict each other. {_DROP_IT}"
            )
