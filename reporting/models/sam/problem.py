"""SAM's data and the couplings of its parameters."""

from dataclasses import dataclass

import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.linked import SamSettings
from reporting.models.age_links import Observed, observe_all
from reporting.numerics.arrays import Bools, Floats, Ints

_STARTING_F = 0.4


@dataclass(frozen=True)
class Problem:
    """Each of the lists by age names the first age of the group that the age belongs to."""

    data: CatchAtAge
    settings: SamSettings
    indices: dict[str, Observed]
    f_state: list[int]
    f_sd: list[int]
    catch_sd: list[int]
    process_sd: list[int]

    @classmethod
    def of(cls, data: CatchAtAge, settings: SamSettings) -> "Problem":
        ages = data.ages
        first, last = int(ages[0]), int(ages[-1])
        defaults = {
            "shared_f": Years(last - 1, last),
            "shared_f_sd": Years(first, last),
            "shared_catch_sd": Years(first, last),
            "shared_process_sd": Years(first + 1, last),
        }
        stated = {key: getattr(settings, key) for key in defaults}
        groups = (
            _groups(key, [defaults[key]] if runs is None else runs, ages)
            for key, runs in stated.items()
        )
        return cls(data, settings, observe_all(data, settings.tuning), *groups)

    @property
    def f_ages(self) -> list[int]:
        return sorted(set(self.f_state))

    @property
    def f_columns(self) -> list[int]:
        """For each age, the place of its log F among a year's states, which open with log N."""
        return [len(self.data.ages) + self.f_ages.index(age) for age in self.f_state]

    @property
    def observed_catch(self) -> Bools:
        observed = np.ones_like(self.data.present)
        for year, age in self.data.zero_catches:
            if year in self.data.span:
                observed[year - self.data.years[0], age - self.data.ages[0]] = False
        return observed

    def starting_states(self) -> Floats:
        """Numbers that would give the catch at a moderate F, as years by states."""
        logs = np.where(self.observed_catch, np.log(self.data.catch), np.nan)
        years = np.arange(len(logs))
        for column in logs.T:
            if not (known := np.isfinite(column)).any():
                raise FitError("An age has no catch in any year. Leave it out of the tables.")
            column[:] = np.interp(years, years[known], column[known])
        z = _STARTING_F + self.data.natural_mortality
        log_n = logs - np.log(_STARTING_F / z * -np.expm1(-z))
        # Young fish are caught less, so their numbers come from their cohort's later years.
        for age in range(log_n.shape[1] - 3, -1, -1):
            later = log_n[1:, age + 1] + self.data.natural_mortality[:-1, age]
            log_n[:-1, age] = np.logaddexp(later, logs[:-1, age])
            log_n[-1, age] = log_n[-2, age]
        log_f = np.minimum(logs - log_n + z / 2, 0.5)
        return np.hstack([log_n, log_f[:, np.array(self.f_ages) - self.data.ages[0]]])


def _groups(key: str, runs: list[Years], ages: Ints) -> list[int]:
    named = [age for run in runs for age in run]
    if len(named) > len(set(named)) or not set(named) <= set(ages):
        raise FitError(f"{key} must name ages from {ages[0]} to {ages[-1]}, each at most once.")
    return [next((run.first for run in runs if age in run), age) for age in ages.tolist()]
