"""The same analysis with one thing changed, for diagnostics."""

from dataclasses import replace

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import RecentRecruitment, TerminalF, VpaSettings

Case = tuple[CatchAtAge, VpaSettings]


def peeled(data: CatchAtAge, settings: VpaSettings, years: int) -> Case:
    """As it would have been run `years` earlier: later data gone, and every window moved back."""
    if years >= len(data.years):
        raise FitError(f"No data are left once {years} years are taken off {data.span}.")
    terminal = settings.terminal_f
    recent = settings.recent_recruitment
    changes = {
        "terminal_f": terminal.model_copy(update={"years": terminal.years.earlier(years)}),
        "recent_recruitment": recent
        and RecentRecruitment(
            years=recent.years.earlier(years), mean_of=recent.mean_of.earlier(years)
        ),
    }
    return data.until(data.span.last - years), settings.model_copy(update=changes)


def untuned(data: CatchAtAge, settings: VpaSettings) -> Case:
    terminal = TerminalF(rule="recent_mean", years=settings.terminal_f.years)
    return data, settings.model_copy(update={"terminal_f": terminal, "tuning": {}})


def with_mortality_scaled(data: CatchAtAge, settings: VpaSettings, factor: float) -> Case:
    return replace(data, natural_mortality=data.natural_mortality * factor), settings
