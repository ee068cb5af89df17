"""stock.yaml for cohort analysis."""

from typing import Literal, Self

from pydantic import model_validator

from reporting.inputs.settings.age_structured import AgeStock
from reporting.inputs.settings.fields import Identifier, Section, Share, YearRange
from reporting.inputs.settings.stock import Diagnostics


class TerminalF(Section):
    rule: Literal["selectivity_update", "recent_mean"]
    years: YearRange


class Tuning(Section):
    follows: Literal["biomass", "ssb", "numbers"]


class RecentRecruitment(Section):
    years: YearRange
    mean_of: YearRange

    @model_validator(mode="after")
    def _from_earlier_years(self) -> Self:
        if self.mean_of.last >= self.years.first:
            raise ValueError(f"mean_of must end before {self.years.first}")
        return self


class VpaSettings(Section):
    terminal_f: TerminalF
    tuning: dict[Identifier, Tuning] = {}
    recent_recruitment: RecentRecruitment | None = None

    @model_validator(mode="after")
    def _rule_suits_tuning(self) -> Self:
        if bool(self.tuning) == (self.terminal_f.rule == "recent_mean"):
            raise ValueError(
                "the terminal_f rule recent_mean takes no index under tuning, "
                "and every other rule needs at least one"
            )
        return self


class VpaDiagnostics(Diagnostics):
    natural_mortality_change: Share | None = 0.3


class VpaStock(AgeStock):
    assessment: VpaSettings
    diagnostics: VpaDiagnostics = VpaDiagnostics()

    @model_validator(mode="after")
    def _tuned_to_known_indices(self) -> Self:
        self.data.require_indices(self.assessment.tuning)
        return self
