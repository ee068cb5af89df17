"""stock.yaml for comparing assessment models against operating models."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from reporting.errors import suggest
from reporting.inputs.settings.fields import (
    Identifier,
    MassSource,
    Number,
    Section,
    Share,
    Source,
    Text,
    Whole,
    YearRange,
)

REPLICATES_PER_JOB = 5
_Sd = Annotated[Number, Field(ge=0, le=2)]


class Candidate(Section):
    """`assessment` is that block of its model's stock.yaml."""

    name: Text
    model: Literal["vpa", "sam", "catch_at_age", "kalman_cohort", "bsspm"]
    assessment: dict[str, Any]


class BiologyScenario(Section):
    """Tables that replace the stock's own."""

    name: Text | None = None
    natural_mortality: Source | None = None
    weight: MassSource | None = None
    maturity: Source | None = None


class ModelComparison(Section):
    candidates: dict[Identifier, Candidate] = Field(min_length=1, max_length=8)
    operating_models: list[Identifier] = Field(min_length=1)
    scenarios: dict[Identifier, BiologyScenario] = Field(
        default={"base": BiologyScenario()}, min_length=1, max_length=20
    )
    replicates: Annotated[Whole, Field(ge=1, le=1000)] = 100
    catch_sd: _Sd = 0.2
    index_sd: _Sd | None = None
    recruitment_sd: _Sd = 0.2
    crash: Share = 0.2
    outburst: Annotated[Number, Field(gt=1)] = 2.0
    periods: list[YearRange] = Field(min_length=1, max_length=4)
    steepness: list[Annotated[Number, Field(gt=0.2, lt=1)]] = Field([0.5, 0.7, 0.9], max_length=5)
    spr_percent: list[Annotated[Whole, Field(gt=0, lt=100)]] = Field([20, 30, 40], max_length=5)
    retrospective_years: Annotated[Whole, Field(ge=0, le=20)] = 7

    def chunks(self) -> dict[str, tuple[str, range]]:
        """Each job's scenario and replicates."""
        every = range(1, self.replicates + 1)
        return {
            f"{scenario}_{start + 1}": (scenario, every[start : start + REPLICATES_PER_JOB])
            for scenario in self.scenarios
            for start in range(0, self.replicates, REPLICATES_PER_JOB)
        }

    @model_validator(mode="after")
    def _operating_models_have_ages(self) -> Self:
        by_age = [name for name, one in self.candidates.items() if one.model != "bsspm"]
        for name in self.operating_models:
            if name not in by_age:
                hint = suggest(name, by_age)
                raise ValueError(f"operating_models: '{name}' is no candidate with ages. {hint}")
        if len(set(self.operating_models)) < len(self.operating_models):
            raise ValueError("operating_models: name each once")
        if "all" in (*self.candidates, *self.scenarios):
            raise ValueError("the results use the name 'all' already. Choose another")
        return self
