"""Sections of stock.yaml for any model that estimates numbers at age."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from reporting.inputs.settings.fields import (
    CountSource,
    Identifier,
    MassSource,
    Number,
    Positive,
    Runs,
    Section,
    Source,
    Text,
    Whole,
    YearRange,
)
from reporting.inputs.settings.stock import Data, Levels, Projection, StockSettings
from reporting.inputs.units import CountUnit, MassUnit

Curve = Literal["hockey_stick", "beverton_holt", "ricker"]
Loss = Literal["least_squares", "least_absolute"]
Autocorrelation = Literal["none", "outer", "inner"]


class Releases(CountSource):
    """Hatchery fish by year of release, with their share of the recruits that they join."""

    contribution_pct: str
    assumed_contribution_pct: Annotated[Number, Field(ge=0, lt=100)] | None = None


class AgeData(Data):
    catch_at_age: CountSource
    weight: MassSource
    maturity: Source
    natural_mortality: Source
    catch_tolerance: Positive = 0.3
    zero_catch: Positive = 0.001
    releases: Releases | None = None


class AdoptedCurve(Section):
    a: Positive
    b: Positive
    sd: Annotated[Number, Field(ge=0, le=3)]
    rho: Annotated[Number, Field(gt=-1, lt=1)] = 0.0
    recruits_unit: CountUnit
    ssb_unit: MassUnit
    by: Text | None = None


class StockRecruit(Section):
    curve: Curve = "hockey_stick"
    loss: Loss = "least_squares"
    autocorrelation: Autocorrelation = "none"
    years: YearRange | None = None
    adopted: AdoptedCurve | None = None

    @model_validator(mode="after")
    def _rho_needs_autocorrelation(self) -> Self:
        if self.adopted and self.adopted.rho and self.autocorrelation == "none":
            raise ValueError("adopted.rho is given, so set autocorrelation to outer or inner")
        return self


class AdoptedLevels(Section):
    unit: MassUnit
    msy: Positive
    b_target: Positive
    b_limit: Positive
    b_ban: Annotated[Number, Field(ge=0)]
    f_msy: list[Annotated[Number, Field(ge=0)]] | None = None
    by: Text | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.b_ban < self.b_limit <= self.b_target:
            raise ValueError("the levels must rise from b_ban through b_limit to b_target")
        if self.f_msy is not None and not any(self.f_msy):
            raise ValueError("f_msy must be above zero at some age")
        return self


class ReferencePoints(Levels):
    current_f_years: YearRange
    biology_years: YearRange | None = None
    selectivity: list[Annotated[Number, Field(ge=0)]] | None = None
    spr_percent: list[Annotated[Whole, Field(gt=0, lt=100)]] = [30]
    runs: Runs = 1000
    years: Annotated[Whole, Field(ge=20, le=2000)] | None = None
    adopted: AdoptedLevels | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.selectivity is not None and not any(self.selectivity):
            raise ValueError("selectivity must be above zero at some age")
        return self


class Scenario(Section):
    name: Text | None = None
    hatchery_years: YearRange | None = None


class AgeProjection(Projection):
    last_residual: Literal["wild", "total"] = "wild"
    scenarios: dict[Identifier, Scenario] = {"base": Scenario()}

    def scenario_names(self) -> list[str]:
        return list(self.scenarios)

    @model_validator(mode="after")
    def _base_first(self) -> Self:
        if next(iter(self.scenarios), None) != "base":
            raise ValueError("the first of the scenarios must be named base")
        return self


class AgeStock(StockSettings):
    SECTIONS: ClassVar[dict[str, tuple[str, ...]]] = {
        "fit": ("data", "assessment"),
        "diagnose": ("data", "assessment", "diagnostics"),
        "reference_points": ("seed", "stock_recruit", "reference_points"),
        "project": ("seed", "harvest_rule", "projection"),
    }
    QUICK: ClassVar[dict[str, int]] = {"reference_points.runs": 200, "projection.runs": 500}

    data: AgeData
    stock_recruit: StockRecruit = StockRecruit()
    reference_points: ReferencePoints
    projection: AgeProjection

    def parts(self, step: str) -> list[str]:
        return list(self.projection.scenarios) if step == "project" else super().parts(step)
