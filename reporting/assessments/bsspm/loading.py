"""Reading a stock for the Bayesian model, and the names that its results will hold."""

from pathlib import Path

from reporting.assessments.names import LEVELS, projected_names, shared_cases
from reporting.assessments.windows import require_management_ahead, require_within
from reporting.errors import FitError, InputError, attempt, needs, recoverable
from reporting.inputs.production_data import CatchAndIndices, read_production_data
from reporting.inputs.settings.bsspm import BsspmModel, BsspmStock
from reporting.inputs.settings.fields import Years
from reporting.inputs.stock_file import place_of
from reporting.models.bsspm.problem import Problem
from reporting.results.names import ValueNames, each
from reporting.results.schema import QUADRANTS

_SERIES = ("biomass", "f", "b_bmsy", "f_fmsy", "b_k", "catch")
_PARAMETERS = ("r", "shape", "p1", "b", "sigma", "tau")


def load(folder: Path, settings: BsspmStock) -> CatchAndIndices:
    data = read_production_data(folder, settings.data)
    with recoverable():
        require_management_ahead(folder, settings.projection, data.span)
    with recoverable():
        cases, years = settings.assessment.cases, settings.reference_points.minimum_years
        first = max(settings.assessment.of_case(name).first_year or 0 for name in cases)
        shared = Years(max(first, data.span.first), data.span.last)
        require_within(folder, "reference_points.minimum_years", years, shared)
    with recoverable():
        # A fault of the shared settings is met here once, and not again in every case.
        needs(attempt(lambda: _check_case(folder, "assessment", settings.assessment, data)))
        for name in settings.assessment.cases:
            with recoverable():
                model = settings.assessment.of_case(name)
                _check_case(folder, f"assessment.cases.{name}.changes", model, data)
    return data


def _check_case(folder: Path, key: str, model: BsspmModel, data: CatchAndIndices) -> None:
    first = model.first_year or data.span.first
    require_within(folder, f"{key}.first_year", Years(first, first), data.span)
    for name, use in model.tuning.items():
        require_within(folder, f"{key}.tuning.{name}.years", use.years, data.span)
    try:
        problem = Problem.of(data, model)
    except FitError as error:
        raise InputError(f"{place_of(folder, f'{key}.tuning')}: {error}") from None
    for name in model.tuning.keys() - problem.log_indices.keys():
        raise InputError(
            f"{place_of(folder, f'{key}.tuning.{name}')}: has no value in the years that are "
            "fitted. Remove it, or in a case set it to null."
        )
    prior, largest = problem.priors["k"], problem.catch.max()
    limits = [prior.first, prior.second] if prior.limits[1] is not None else [prior.first] * 2
    if limits[1] < largest / 2 or limits[0] > 1000 * largest:
        raise InputError(
            f"{place_of(folder, f'{key}.priors.k')}: does not suit a largest catch of "
            f"{largest:,.4g} {model.unit}. Give it in that unit, or change assessment.unit."
        )


def value_names(settings: BsspmStock, data: CatchAndIndices) -> ValueNames:
    recent = [f"recent_{name}" for name in _SERIES]
    kobe = [f"p_{colour}{when}" for colour in QUADRANTS for when in ("", "_recent")]
    of_indices = ("q_*", "walk_*", "sigma_*", "drift_*")
    return ValueNames(
        series=dict.fromkeys((*_SERIES, "surplus_production"), attempt(lambda: data.span)),
        single=[*LEVELS, "k", "bmsy_k", *recent, *kobe],
        cases=[*shared_cases(settings), *each("*", lambda: settings.assessment.cases)],
        only_in_cases=[
            *_PARAMETERS,
            *(name for form in of_indices for name in each(form, lambda: settings.data.indices)),
        ],
        projected=[*projected_names(_SERIES), "p_short"],
        scenarios=each("*", lambda: settings.projection.scenario_names()),
    )
