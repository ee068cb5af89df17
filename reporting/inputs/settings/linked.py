"""stock.yaml for SAM, the catch-at-age model and the Kalman cohort analysis."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from reporting.inputs.settings.age_structured import AgeData, AgeStock
from reporting.inputs.settings.fields import (
    AgeRange,
    Identifier,
    Number,
    Positive,
    Section,
    Whole,
    Year,
    YearRange,
    word_or_number,
)
from reporting.inputs.settings.stock import Diagnostics

_Fraction = Annotated[Number, Field(ge=0, le=1)]
_Sd = Annotated[Number, Field(ge=0.001, le=5)]


class Link(Section):
    """What an index follows, after `timing` of a year's mortality."""

    follows: Literal["biomass", "ssb", "numbers"]
    ages: AgeRange | None = None
    years: YearRange | None = None
    timing: _Fraction = 0.0


class PowerLink(Link):
    """Indices that name the same `sigma`, or the same `q`, share that parameter."""

    b: Annotated[Literal["estimate"] | float, word_or_number("estimate", 0.01, 10)] = 1.0
    sigma: Identifier | None = None
    q: Identifier | None = None

    @model_validator(mode="after")
    def _a_shared_q_has_one_unit(self) -> Self:
        if self.q and self.b != 1:
            raise ValueError("an index that shares q needs b: 1")
        return self


class SpawningTime(Section):
    """The shares of a year's F and M that pass before spawning."""

    f: _Fraction
    m: _Fraction


class SamSettings(Section):
    """Each list of age ranges names ages that share a parameter. Any other age has its own."""

    tuning: dict[Identifier, PowerLink] = Field(min_length=1, max_length=100)
    shared_f: list[AgeRange] | None = None
    shared_f_sd: list[AgeRange] | None = None
    shared_catch_sd: list[AgeRange] | None = None
    shared_process_sd: list[AgeRange] | None = None
    f_correlation: Literal["none", "equal", "ar1"] = "equal"
    process_sd: Annotated[Literal["estimate"] | float, word_or_number("estimate", 0.001, 2)] = (
        "estimate"
    )
    recruitment: Literal["random_walk", "beverton_holt", "ricker"] = "random_walk"
    mean_f_ages: AgeRange | None = None
    spawning_time: SpawningTime | None = None


class CatchAtAgeSettings(Section):
    tuning: dict[Identifier, PowerLink] = Field(min_length=1, max_length=100)
    flat_from: Whole | None = None
    catch_sd: _Sd = 0.05
    sample_size: Annotated[Positive, Field(le=1e6)] = 100
    steepness: Annotated[Number, Field(gt=0.2, le=1)] = 0.9
    recruitment_sd: _Sd = 0.8


class KalmanSettings(Section):
    tuning: dict[Identifier, Link] = Field(min_length=1, max_length=100)
    selectivity_years: Annotated[Whole, Field(ge=1, le=20)] = 3
    process_cv: Annotated[Number, Field(ge=0, le=1)] = 0.1


class _LinkedStock(AgeStock):
    assessment: SamSettings | CatchAtAgeSettings | KalmanSettings
    diagnostics: Diagnostics = Diagnostics()

    @model_validator(mode="after")
    def _tuned_to_known_indices(self) -> Self:
        self.data.require_indices(self.assessment.tuning)
        return self


class GappedAgeData(AgeData):
    """`last_year` carries the model past the catch, to years that have only indices."""

    GAPS: ClassVar[bool] = True

    last_year: Year | None = None


class SamStock(_LinkedStock):
    data: GappedAgeData
    assessment: SamSettings


class CatchAtAgeStock(_LinkedStock):
    assessment: CatchAtAgeSettings


class KalmanStock(_LinkedStock):
    assessment: KalmanSettings
