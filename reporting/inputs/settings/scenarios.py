"""How the future of an age-structured stock is projected."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reporting.inputs.settings.fields import (
    Identifier,
    Number,
    Positive,
    Section,
    Text,
    Whole,
    Year,
    YearRange,
)
from reporting.inputs.settings.stock import Beta, Projection
from reporting.inputs.units import FACTORS, MassUnit

Duration = Annotated[Whole, Field(ge=1, le=50)]


class ConstantCatch(Section):
    catch: Positive
    unit: MassUnit
    years: Duration

    @property
    def tonnes(self) -> float:
        return self.catch * FACTORS[self.unit]


class ConstantCatches(Section):
    """Short for one alternative for each catch and duration."""

    catches: list[Positive] = Field(min_length=1, max_length=20)
    unit: MassUnit
    years: list[Duration] = Field(min_length=1, max_length=5)


class CatchChange(Section):
    """The largest change from one year's catch to the next, as a share."""

    up: Annotated[Number, Field(ge=0)] | None = None
    down: Annotated[Number, Field(ge=0, lt=1)] | None = None
    years: Duration | None = None


class Scenario(Section):
    name: Text | None = None
    hatchery_years: YearRange | None = None
    constant_catch: ConstantCatch | None = None
    beta_by_year: dict[Year, Beta] = {}
    catch_change: CatchChange | None = None
    resample_years: YearRange | None = None
    regime: Identifier | None = None

    @model_validator(mode="after")
    def _one_source_of_recruits(self) -> Self:
        if self.resample_years and self.regime:
            raise ValueError("give resample_years or regime, not both")
        return self


class AgeProjection(Projection):
    """A scenario is shown in full. Alternatives are compared with each other in shorter tables."""

    last_residual: Literal["wild", "total"] = "wild"
    highest_f: Positive = 5.0
    scenarios: dict[Identifier, Scenario] = Field(default={"base": Scenario()}, max_length=50)
    alternatives: dict[Identifier, Scenario] = Field(default={}, max_length=50)
    constant_catch: ConstantCatches | None = None

    def all_scenarios(self) -> dict[str, Scenario]:
        constant = {}
        if grid := self.constant_catch:
            for years in grid.years:
                for catch in grid.catches:
                    plan = ConstantCatch(catch=catch, unit=grid.unit, years=years)
                    name = f"catch_{plan.tonnes:.10g}_for_{years}".replace(".", "_")
                    constant[name] = Scenario(constant_catch=plan)
        return self.scenarios | constant | self.alternatives

    def scenario_names(self) -> list[str]:
        return list(self.all_scenarios())

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if next(iter(self.scenarios), None) != "base":
            raise ValueError("the first of the scenarios must be named base")
        if both := set(self.scenarios) & set(self.alternatives):
            raise ValueError(f"'{both.pop()}' is both a scenario and an alternative. Rename one")
        for name, scenario in self.all_scenarios().items():
            if any(not self.management_start <= y <= self.last_year for y in scenario.beta_by_year):
                raise ValueError(
                    f"beta_by_year of '{name}' must be within "
                    f"{self.management_start}-{self.last_year}"
                )
        return self
