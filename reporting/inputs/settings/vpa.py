"""stock.yaml for cohort analysis."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reporting.inputs.settings.age_structured import AgeStock
from reporting.inputs.settings.fields import (
    AgeRange,
    Identifier,
    Number,
    Positive,
    Section,
    Share,
    Whole,
    YearRange,
    word_or_number,
)
from reporting.inputs.settings.stock import Diagnostics
from reporting.inputs.units import CountUnit


class TerminalF(Section):
    rule: Literal["estimate", "selectivity_update", "fixed_selectivity", "recent_mean"]
    years: YearRange | None = None
    selectivity: list[Positive] | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.rule in ("selectivity_update", "recent_mean") and self.years is None:
            raise ValueError(f"the rule {self.rule} needs the years that it averages")
        if (self.rule == "fixed_selectivity") != (self.selectivity is not None):
            raise ValueError("give a selectivity with the rule fixed_selectivity, and only with it")
        return self


class Tuning(Section):
    follows: Literal["biomass", "ssb", "numbers"]
    ages: AgeRange | None = None
    years: YearRange | None = None
    timing: Annotated[Number, Field(ge=0, le=1)] = 0.0
    before_fishing: bool = False
    b: Annotated[Literal["estimate"] | float, word_or_number("estimate", 0.01, 10)] = 1.0
    sigma: Identifier | None = None
    weight: Positive = 1.0


class Survey(Section):
    index: Identifier
    age: Annotated[Whole, Field(ge=0)]
    leave_out: list[Whole] = []


class RecentRecruitment(Section):
    years: YearRange
    mean_of: YearRange | None = None
    fixed: list[Positive] | None = None
    unit: CountUnit | None = None
    survey: Survey | None = None
    when: Literal["after_tuning", "during_tuning"] | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in (self.mean_of, self.fixed, self.survey)) != 1:
            raise ValueError("give exactly one of mean_of, fixed and survey")
        if self.mean_of and self.mean_of.last >= self.years.first:
            raise ValueError(f"mean_of must end before {self.years.first}")
        if self.fixed is not None and (len(self.fixed) != len(self.years) or not self.unit):
            raise ValueError(f"fixed needs one value for each of {self.years}, and a unit")
        return self


class Ridge(Section):
    weight: Annotated[Literal["auto"] | float, word_or_number("auto", 0, 0.9999)] = Field(
        alias="lambda"
    )
    eta: Annotated[Literal["auto"] | float, word_or_number("auto", 0, 1)] | None = None
    eta_ages: AgeRange | None = None
    alpha: Positive = 1.0
    criterion: Literal["rmspe", "mohn"] = "rmspe"
    mohn_of: Literal["ssb", "biomass", "numbers", "recruits", "f"] = "ssb"
    peels: Annotated[Whole, Field(ge=1, le=10)] = 5
    grid: Literal["rough"] | None = None

    @model_validator(mode="after")
    def _eta_with_its_ages(self) -> Self:
        if (self.eta is None) != (self.eta_ages is None):
            raise ValueError("give eta and eta_ages together")
        return self

    @property
    def is_searched(self) -> bool:
        return "auto" in (self.weight, self.eta)


class VpaSettings(Section):
    catch_equation: Literal["pope", "baranov"] = "pope"
    terminal_f: TerminalF
    tuning: dict[Identifier, Tuning] = {}
    likelihood: Literal["least_squares", "maximum_likelihood"] = "least_squares"
    indices_ahead: bool = False
    retrospective_b: Literal["held", "estimated"] = "held"
    recent_recruitment: RecentRecruitment | None = None
    ridge: Ridge | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        rule, recent = self.terminal_f.rule, self.recent_recruitment
        if bool(self.tuning) == (rule == "recent_mean"):
            raise ValueError(
                "the terminal_f rule recent_mean takes no index under tuning, "
                "and every other rule needs at least one"
            )
        if self.ridge and not self.tuning:
            raise ValueError("a ridge penalty needs an index under tuning")
        if rule == "estimate" and recent and recent.when == "after_tuning":
            raise ValueError("the rule estimate replaces recent recruitment during_tuning")
        if self.likelihood == "least_squares" and any(t.sigma for t in self.tuning.values()):
            raise ValueError("a shared sigma needs likelihood: maximum_likelihood")
        return self

    @property
    def replaces_during_tuning(self) -> bool:
        recent = self.recent_recruitment
        return bool(
            recent and (recent.when == "during_tuning" or self.terminal_f.rule == "estimate")
        )

    def holding_b(self, exponents: dict[str, float]) -> "VpaSettings":
        if self.retrospective_b == "estimated":
            return self
        tuning = {k: t.model_copy(update={"b": exponents[k]}) for k, t in self.tuning.items()}
        return self.model_copy(update={"tuning": tuning})

    def with_ridge(self, weight: float, eta: float | None = None) -> "VpaSettings":
        changes = {"weight": weight} if eta is None else {"weight": weight, "eta": eta}
        ridge = self.ridge and self.ridge.model_copy(update=changes)
        return self.model_copy(update={"ridge": ridge})


class VpaDiagnostics(Diagnostics):
    natural_mortality_change: Share | None = 0.3
    leave_one_out: bool = True
    jitter: Annotated[Whole, Field(ge=0, le=1000)] = 0
    profile: bool = False
    bootstrap: Annotated[Whole, Field(ge=0, le=10_000)] = 0


class VpaStock(AgeStock):
    QUICK = AgeStock.QUICK | {"diagnostics.bootstrap": 50, "diagnostics.jitter": 10}

    assessment: VpaSettings
    diagnostics: VpaDiagnostics = VpaDiagnostics()

    def quick(self) -> Self:
        fewer, ridge = super().quick(), self.assessment.ridge
        if not (ridge and ridge.is_searched):
            return fewer
        rough = {"ridge": ridge.model_copy(update={"grid": "rough"})}
        return fewer.model_copy(update={"assessment": self.assessment.model_copy(update=rough)})

    @model_validator(mode="after")
    def _tuned_to_known_indices(self) -> Self:
        recent, diagnostics = self.assessment.recent_recruitment, self.diagnostics
        self.data.require_indices(self.assessment.tuning)
        if recent and recent.survey:
            self.data.require_indices([recent.survey.index], "assessment.recent_recruitment.survey")
        if not self.assessment.tuning and (
            diagnostics.bootstrap or diagnostics.jitter or diagnostics.profile
        ):
            raise ValueError("diagnostics: bootstrap, jitter and profile need a tuned analysis")
        return self
