"""Each scenario's data, and whether the comparison's settings suit them."""

from pathlib import Path
from typing import Any

from reporting.assessments.trials.candidates import candidacy_of, settings_of
from reporting.assessments.windows import require_within
from reporting.errors import FitError, InputError, faults_opening_with, needs, recoverable
from reporting.inputs.age_data import CatchAtAge, read_age_data
from reporting.inputs.settings.age_structured import AgeStock
from reporting.inputs.settings.trials import Candidate
from reporting.inputs.stock_file import STOCK_FILE, place_of, read_section
from reporting.models.age_links import observe_all

_KEY = "model_comparison"


def data_of(folder: Path, settings: AgeStock, scenario: str) -> CatchAtAge:
    """Its total catch is the sum over ages, at the scenario's weights."""
    assert settings.model_comparison
    stated = dict(settings.model_comparison.scenarios[scenario])
    tables = {key: source for key, source in stated.items() if source and key != "name"}
    return read_age_data(folder, settings.data.model_copy(update=tables | {"catch": None}))


def check_comparison(folder: Path, settings: AgeStock, data: CatchAtAge) -> None:
    if (stated := settings.model_comparison) is None:
        return
    for period in stated.periods:
        require_within(folder, f"{_KEY}.periods", period, data.span)
    needs(data.catch, data.weight, data.maturity, data.natural_mortality, data.total_catch)
    if settings.data.GAPS and data.zero_catches:
        year, age = data.zero_catches[0]
        raise InputError(
            f"{place_of(folder, _KEY)}: needs every catch at age, but that of age {age} in {year} "
            "is missing. Fill it in."
        )
    for scenario in stated.scenarios:
        with faults_opening_with(
            f"{place_of(folder, f'{_KEY}.scenarios.{scenario}')}: with its tables, "
        ):
            data_of(folder, settings, scenario)
    used = {}
    for name, candidate in stated.candidates.items():
        with recoverable():
            used[name] = _checked(
                folder, f"{_KEY}.candidates.{name}.assessment", candidate, settings, data
            )
    for name in used.keys() & stated.operating_models:
        for index in sorted(set().union(*used.values()) - used[name]):
            raise InputError(
                f"{place_of(folder, f'{_KEY}.operating_models')}: '{name}' cannot simulate the "
                f"index '{index}', which another candidate uses. Add it to its tuning."
            )


def _checked(
    folder: Path, key: str, candidate: Candidate, stock: AgeStock, data: CatchAtAge
) -> set[str]:
    """The indices that it uses."""
    read_section(folder / STOCK_FILE, candidacy_of(candidate).settings, key)
    settings: Any = settings_of(candidate)
    try:
        stock.data.require_indices(settings.tuning, "tuning")
        observe_all(data, {})
        candidacy_of(candidate).check(folder, key, settings, data)
    except (FitError, ValueError) as error:
        raise InputError(f"{place_of(folder, key)}: {error}") from None
    return set(settings.tuning)
