"""The same analysis with one thing changed, for diagnostics."""

from dataclasses import replace

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.fields import Years
from reporting.inputs.settings.vpa import RecentRecruitment, TerminalF, VpaSettings
from reporting.models.vpa.analysis import VpaFit

Case = tuple[CatchAtAge, VpaSettings]
_RECENT_YEARS = 3


def peeled(data: CatchAtAge, settings: VpaSettings, years: int) -> Case:
    """As it would have been run `years` earlier: later data gone, and every window moved back."""
    if years == 0:
        return data, settings
    if years >= len(data.years) - _RECENT_YEARS:
        raise FitError(f"Too few data are left once {years} years are taken off {data.span}.")
    terminal, recent = settings.terminal_f, settings.recent_recruitment
    changes = {
        "terminal_f": terminal.model_copy(
            update={"years": terminal.years and terminal.years.earlier(years)}
        ),
        "recent_recruitment": recent and _earlier(recent, years),
    }
    return data.until(data.span.last - years), settings.model_copy(update=changes)


def for_peels(full: VpaFit) -> VpaSettings:
    """The settings of a fit's retrospective runs, which may hold each b at its estimate."""
    exponents = {name: index.b for name, index in full.indices.items()}
    return full.settings.holding_b(exponents)


def _earlier(recent: RecentRecruitment, by: int) -> RecentRecruitment:
    years = recent.years.earlier(by)
    mean_of = recent.mean_of.earlier(by) if recent.mean_of else None
    if recent.fixed:  # those values belong to their own year classes
        mean_of = _before(years.first)
    return recent.model_copy(update={"years": years, "mean_of": mean_of, "fixed": None})


def untuned(data: CatchAtAge, settings: VpaSettings) -> Case:
    terminal = TerminalF(
        rule="recent_mean", years=settings.terminal_f.years or _before(data.span.last)
    )
    return data, settings.model_copy(update={"terminal_f": terminal, "tuning": {}, "ridge": None})


def without_index(data: CatchAtAge, settings: VpaSettings, index: str) -> Case:
    tuning = {name: link for name, link in settings.tuning.items() if name != index}
    return data, settings.model_copy(update={"tuning": tuning})


def with_mortality_scaled(data: CatchAtAge, settings: VpaSettings, factor: float) -> Case:
    return replace(data, natural_mortality=data.natural_mortality * factor), settings


def _before(year: int) -> Years:
    return Years(year - _RECENT_YEARS, year - 1)
