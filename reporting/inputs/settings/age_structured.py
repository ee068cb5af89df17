"""Sections of stock.yaml for any model that estimates numbers at age."""

from itertools import islice
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from reporting.errors import suggest
from reporting.inputs.settings.fields import (
    CountSource,
    Identifier,
    MassSource,
    Number,
    Positive,
    Runs,
    Section,
    Share,
    Source,
    Text,
    Whole,
    YearRange,
    word_or_number,
)
from reporting.inputs.settings.mortality import MortalityEstimates
from reporting.inputs.settings.scenarios import AgeProjection
from reporting.inputs.settings.stock import Beta, Data, Levels, StockSettings, check_case_names
from reporting.inputs.settings.trials import ModelComparison
from reporting.inputs.settings.variation import Variation, overridden
from reporting.inputs.units import CountUnit, MassUnit

Curve = Literal["hockey_stick", "beverton_holt", "ricker"]
Loss = Literal["least_squares", "least_absolute"]
Autocorrelation = Literal["none", "outer", "inner"]


class Releases(CountSource):
    """Hatchery fish by year of release, with their share of the recruits that they join."""

    contribution_pct: str
    assumed_contribution_pct: Annotated[Number, Field(ge=0, lt=100)] | None = None


class AgeData(Data):
    # Whether a blank, zero or negative catch at age is a missing value.
    GAPS: ClassVar[bool] = False

    catch_at_age: CountSource
    weight: MassSource
    catch_weight: MassSource | None = None
    maturity: Source
    natural_mortality: Source
    catch_tolerance: Positive = 0.3
    zero_catch: Positive = 0.001
    releases: Releases | None = None
    plus_group: dict[Whole, YearRange] = {}

    def beyond_plus_group(self, year: int, age: int) -> bool:
        return any(age > oldest and year in years for oldest, years in self.plus_group.items())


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
    deviations: Literal["lognormal", "resample"] = "lognormal"
    regimes: dict[Identifier, Annotated[list[YearRange], Field(min_length=1)]] = {}
    regime: Identifier | None = None

    @model_validator(mode="after")
    def _rho_needs_autocorrelation(self) -> Self:
        if self.adopted and self.adopted.rho and self.autocorrelation == "none":
            raise ValueError("adopted.rho is given, so set autocorrelation to outer or inner")
        if self.autocorrelation != "none" and (self.regimes or self.deviations == "resample"):
            raise ValueError("regimes and resampled deviations need autocorrelation: none")
        if self.regime and self.regime not in self.regimes:
            raise ValueError(
                f"regime '{self.regime}' is not under regimes. {suggest(self.regime, self.regimes)}"
            )
        if self.regime and self.adopted:
            raise ValueError("give an adopted curve or a regime for the advice, not both")
        years = [year for runs in self.regimes.values() for run in runs for year in run]
        if len(years) > len(set(years)):
            raise ValueError("a year may belong to one of the regimes only")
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


class Recovery(Section):
    """The ban level is the lowest SSB from which the rule rebuilds the stock in time."""

    beta: Beta = 0.8
    years: Annotated[Whole, Field(ge=1, le=50)] = 10
    probability: Share = 0.5
    step: Positive | None = None
    runs: Runs = 10_000


class ReferencePoints(Levels):
    ban: Annotated[Literal["recovery"] | float, word_or_number("recovery", 0, 0.99)] = 0.1  # type: ignore[assignment]
    recovery: Recovery = Recovery()
    current_f_years: YearRange
    biology_years: YearRange | None = None
    selectivity: list[Annotated[Number, Field(ge=0)]] | None = None
    spr_percent: list[Annotated[Whole, Field(gt=0, lt=100)]] = Field(default=[30], max_length=99)
    runs: Runs = 1000
    years: Annotated[Whole, Field(ge=20, le=2000)] | None = None
    adopted: AdoptedLevels | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.selectivity is not None and not any(self.selectivity):
            raise ValueError("selectivity must be above zero at some age")
        return self


class AgeStock(StockSettings):
    SECTIONS: ClassVar[dict[str, tuple[str, ...]]] = {
        "fit": ("data", "assessment"),
        "diagnose": ("seed", "data", "assessment", "diagnostics", "mortality_estimates"),
        "vary": ("seed", "data", "assessment", "stock_recruit", "reference_points"),
        "reference_points": ("seed", "stock_recruit", "reference_points"),
        "project": ("seed", "stock_recruit", "harvest_rule", "projection"),
        "condition": ("seed", "data", "model_comparison"),
        "trial": ("seed", "data", "model_comparison"),
    }
    QUICK: ClassVar[dict[str, int]] = {
        "reference_points.runs": 200,
        "reference_points.recovery.runs": 500,
        "projection.runs": 500,
    }

    data: AgeData
    stock_recruit: StockRecruit = StockRecruit()
    reference_points: ReferencePoints
    projection: AgeProjection
    mortality_estimates: MortalityEstimates | None = None
    sensitivity: dict[Identifier, Variation] = Field(default={}, max_length=30)
    model_comparison: ModelComparison | None = None

    def quick(self) -> Self:
        if (stated := self.model_comparison) is None:
            return super().quick()
        fewer = {
            "replicates": 1,
            "retrospective_years": min(stated.retrospective_years, 1),
            "operating_models": stated.operating_models[:2],
            "scenarios": dict(islice(stated.scenarios.items(), 2)),
        }
        return (
            super().quick().model_copy(update={"model_comparison": stated.model_copy(update=fewer)})
        )

    def parts(self, step: str) -> list[str]:
        if step in ("condition", "trial"):
            stated = self.model_comparison
            return list(
                (stated.scenarios if step == "condition" else stated.chunks()) if stated else ()
            )
        if step == "project":
            return [*self.projection.scenarios, *self.alternative_jobs()]
        return list(self.sensitivity) if step == "vary" else super().parts(step)

    def alternative_jobs(self) -> dict[str, list[str]]:
        """Alternatives are many and quick, so several share a job."""
        names = self.projection.scenario_names()[len(self.projection.scenarios) :]
        return {str(i // 6): names[i : i + 6] for i in range(0, len(names), 6)}

    def for_part(self, step: str, part: str) -> Self:
        if step != "vary":
            return self
        tree = self.model_dump(
            mode="json", exclude={"sensitivity", "model_comparison"}, exclude_none=True
        )
        tree["projection"] = {
            "management_start": self.projection.management_start,
            "last_year": self.projection.last_year,
        }
        tree["harvest_rule"] = {"horizon": self.harvest_rule.horizon}
        tree.pop("diagnostics", None)
        tree["report"].pop("style")
        # Adopted values belong to the base case's scale, so a case estimates its own.
        tree["stock_recruit"].pop("adopted", None)
        adopted = tree["reference_points"].pop("adopted", {})
        tree["reference_points"]["selectivity"] = (
            adopted.get("f_msy") or self.reference_points.selectivity
        )
        return self.model_validate(overridden(tree, self.sensitivity[part].changes))

    @model_validator(mode="after")
    def _cases_and_scenarios_make_sense(self) -> Self:
        check_case_names("sensitivity", self.sensitivity)
        for name, scenario in self.projection.all_scenarios().items():
            if scenario.regime and scenario.regime not in self.stock_recruit.regimes:
                hint = suggest(scenario.regime, self.stock_recruit.regimes)
                raise ValueError(
                    f"projection: the regime of '{name}' is not under stock_recruit.regimes. {hint}"
                )
        return self
