"""Reading a stock for cohort analysis, and checking its settings against its data."""

from pathlib import Path

from reporting.assessments.age.checks import check_age_stock, require_one_per_age
from reporting.assessments.windows import require_within
from reporting.errors import FitError, InputError, recoverable
from reporting.inputs.age_data import CatchAtAge, read_age_data
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.vpa import RecentRecruitment, VpaSettings, VpaStock
from reporting.inputs.stock_file import place_of
from reporting.models.vpa.layout import Problem


def load(folder: Path, settings: VpaStock) -> CatchAtAge:
    data = read_age_data(folder, settings.data)
    _check_assessment(folder, settings.assessment, data)
    check_age_stock(folder, settings, data)
    for case in settings.sensitivity:
        try:
            load(folder, settings.for_part("vary", case))
        except InputError as error:
            raise InputError(
                f"{place_of(folder, f'sensitivity.{case}')}: with these changes, {error}"
            ) from None
    return data


@recoverable()
def _check_assessment(folder: Path, settings: VpaSettings, data: CatchAtAge) -> None:
    span, ages = data.span, Years(int(data.ages[0]), int(data.ages[-1]))
    terminal = settings.terminal_f
    require_within(
        folder, "assessment.terminal_f.years", terminal.years, Years(span.first, span.last - 1)
    )
    require_one_per_age(folder, "assessment.terminal_f.selectivity", terminal.selectivity, data)
    for name, tuning in settings.tuning.items():
        require_within(folder, f"assessment.tuning.{name}.ages", tuning.ages, ages)
        reach = Years(span.first, span.last + settings.indices_ahead)
        require_within(folder, f"assessment.tuning.{name}.years", tuning.years, reach)
    if settings.ridge:
        require_within(
            folder,
            "assessment.ridge.eta_ages",
            settings.ridge.eta_ages,
            Years(ages.first, ages.last - 1),
        )
    if settings.recent_recruitment:
        _check_recent_recruitment(folder, settings.recent_recruitment, data)
    try:
        Problem.of(data, settings)
    except FitError as error:
        raise InputError(f"{place_of(folder, 'assessment')}: {error}") from None


@recoverable()
def _check_recent_recruitment(folder: Path, recent: RecentRecruitment, data: CatchAtAge) -> None:
    key, first_age = "assessment.recent_recruitment", int(data.ages[0])
    require_within(folder, f"{key}.mean_of", recent.mean_of, data.span)
    if recent.years.last != data.span.last:
        raise InputError(
            f"{place_of(folder, f'{key}.years')}: is {recent.years}, but must end in "
            f"{data.span.last}, the last year of the data."
        )
    if recent.survey:
        age = Years(recent.survey.age, recent.survey.age)
        require_within(folder, f"{key}.survey.age", age, Years(first_age, first_age + 1))
