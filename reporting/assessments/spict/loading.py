"""Reading a production stock, and checking its settings against its data."""

from functools import partial
from pathlib import Path

from reporting.assessments.windows import require_management_ahead, require_within
from reporting.errors import FitError, InputError, attempt, needs, recoverable
from reporting.inputs.production_data import CatchAndIndices, read_production_data
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.spict import IndexUse, SpictSettings, SpictStock
from reporting.inputs.stock_file import place_of
from reporting.models.spict.checks import check_data
from reporting.models.spict.layout import Problem


def load(folder: Path, settings: SpictStock) -> CatchAndIndices:
    data, assessment = read_production_data(folder, settings.data), settings.assessment
    span = attempt(lambda: _fitted_years(folder, assessment, data))
    with recoverable():
        years = settings.reference_points.minimum_years
        require_within(folder, "reference_points.minimum_years", years, span)
    uses = {}
    with recoverable():
        for name, use in assessment.tuning.items():
            uses[name] = attempt(partial(_checked_use, folder, name, use, span))
    with recoverable():
        require_management_ahead(folder, settings.projection, data.span)
    for name, use in uses.items():
        with recoverable():
            needs(span, use, data.indices[name])
            _check_index(folder, name, assessment, data)
    return data


def _fitted_years(folder: Path, settings: SpictSettings, data: CatchAndIndices) -> Years:
    first = settings.first_year or data.span.first
    require_within(folder, "assessment.first_year", Years(first, first), data.span)
    return Years(first, data.span.last)


def _checked_use(folder: Path, name: str, use: IndexUse, span: Years) -> IndexUse:
    require_within(folder, f"assessment.tuning.{name}.years", use.years, span)
    return use


def _check_index(folder: Path, name: str, settings: SpictSettings, data: CatchAndIndices) -> None:
    """Alone and without priors, so that each index shows its own fault."""
    alone = SpictSettings.model_construct(
        first_year=settings.first_year,
        steps_per_year=settings.steps_per_year,
        tuning={name: settings.tuning[name]},
    )
    try:
        check_data(Problem.of(data, alone, next(iter(alone.cases))))
    except FitError as error:
        raise InputError(f"{place_of(folder, 'assessment.tuning')}: {error}") from None
