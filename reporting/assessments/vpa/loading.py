"""Reading a stock for cohort analysis, and checking its settings against its data."""

from functools import partial
from pathlib import Path

from reporting.assessments.age.checks import check_age_stock, check_sensitivity, require_one_per_age
from reporting.assessments.windows import require_within
from reporting.errors import FitError, InputError, attempt, needs, recoverable
from reporting.inputs.age_data import CatchAtAge, read_age_data
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.vpa import RecentRecruitment, Tuning, VpaSettings, VpaStock
from reporting.inputs.stock_file import place_of
from reporting.models.vpa.layout import Problem


def load(folder: Path, settings: VpaStock) -> CatchAtAge:
    data = read_age_data(folder, settings.data)
    _check_assessment(folder, settings.assessment, data)
    check_age_stock(folder, settings, data)
    check_sensitivity(folder, settings, load)
    return data


@recoverable()
def _check_assessment(folder: Path, settings: VpaSettings, data: CatchAtAge) -> None:
    span, ages = data.span, Years(int(data.ages[0]), int(data.ages[-1]))
    terminal = settings.terminal_f
    require_within(
        folder, "assessment.terminal_f.years", terminal.years, Years(span.first, span.last - 1)
    )
    require_one_per_age(folder, "assessment.terminal_f.selectivity", terminal.selectivity, data)
    links = {
        name: attempt(partial(_checked_tuning, folder, name, settings, data))
        for name in settings.tuning
    }
    if settings.ridge:
        require_within(
            folder,
            "assessment.ridge.eta_ages",
            settings.ridge.eta_ages,
            Years(ages.first, ages.last - 1),
        )
    recent = attempt(lambda: _checked_recruitment(folder, settings.recent_recruitment, data))
    # One part at a time, so that each shows its own fault.
    for name, tuning in links.items():
        with recoverable():
            needs(tuning)
            _check_layout(folder, data, settings, {name: tuning}, None)
    needs(recent)
    _check_layout(folder, data, settings, {}, recent)


def _checked_tuning(folder: Path, name: str, settings: VpaSettings, data: CatchAtAge) -> Tuning:
    key, tuning = f"assessment.tuning.{name}", settings.tuning[name]
    require_within(folder, f"{key}.ages", tuning.ages, Years(int(data.ages[0]), int(data.ages[-1])))
    reach = Years(data.span.first, data.span.last + settings.indices_ahead)
    require_within(folder, f"{key}.years", tuning.years, reach)
    return tuning


def _check_layout(
    folder: Path,
    data: CatchAtAge,
    settings: VpaSettings,
    tuning: dict[str, Tuning],
    recent: RecentRecruitment | None,
) -> None:
    needs(data.catch, data.weight)
    part = settings.model_copy(update={"tuning": tuning, "recent_recruitment": recent})
    try:
        Problem.of(data, part)
    except FitError as error:
        raise InputError(f"{place_of(folder, 'assessment')}: {error}") from None


def _checked_recruitment(
    folder: Path, recent: RecentRecruitment | None, data: CatchAtAge
) -> RecentRecruitment | None:
    if recent is None:
        return None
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
    return recent
