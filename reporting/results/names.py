"""The names that a stock's results may hold, as far as can be told without fitting."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase

from reporting.errors import UNUSABLE, attempt
from reporting.inputs.settings.fields import Years


@dataclass(frozen=True)
class ValueNames:
    """Too many rather than too few, since some appear only if the fit allows. `*` is any text."""

    # Of the base case: each time series with the years that it can reach, and the single numbers.
    series: Mapping[str, Years]
    single: Collection[str]
    cases: Collection[str]
    only_in_cases: Collection[str]
    projected: Collection[str]
    scenarios: Collection[str]


def each(pattern: str, names: Callable[[], Iterable[object]]) -> list[str]:
    """`pattern` with each name in place of `*`. If their settings are faulty, any name will do."""
    found = attempt(lambda: [pattern.replace("*", str(name)) for name in names()])
    return [pattern] if found is UNUSABLE else found


def among(name: str, known: Iterable[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in known)
