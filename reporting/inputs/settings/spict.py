"""stock.yaml for the state-space surplus production model."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from reporting.errors import suggest
from reporting.inputs.settings.fields import (
    Identifier,
    Number,
    Positive,
    Runs,
    Section,
    Share,
    Text,
    Whole,
    Year,
    YearRange,
)
from reporting.inputs.settings.stock import (
    CatchSource,
    Data,
    Diagnostics,
    Index,
    Levels,
    Projection,
    StockSettings,
    check_case_names,
)
from reporting.inputs.units import MassUnit

RUNS_PER_JOB = 250
SHARED_PARAMETERS = ("m", "k", "n", "sigma_b", "sigma_f", "sigma_c")
DERIVED_PARAMETERS = ("r", "bk_fraction")
SEASONS = ("season_2", "season_3", "season_4")


class SurvivingBiomass(Section):
    """The index is biomass from a cohort analysis, to be converted to what survives the year."""

    unit: MassUnit
    natural_mortality: Positive
    multiplier: Positive = 1.0


class ProductionIndex(Index):
    from_vpa: SurvivingBiomass | None = None


class ProductionCatch(CatchSource):
    quarters: Annotated[list[str], Field(min_length=4, max_length=4)] | None = None


class ProductionData(Data):
    catch: ProductionCatch
    indices: dict[Identifier, ProductionIndex] = Field(min_length=1)


class IndexUse(Section):
    timing: Annotated[Number, Field(ge=0, lt=1)] = 0.0
    years: YearRange | None = None
    scale_to_mean: bool = False


class Prior(Section):
    """Lognormal."""

    median: Positive
    sd: Annotated[Number, Field(ge=0.01)]


class Assumptions(Section):
    priors: dict[str, Prior] = {}
    fixed: dict[str, Positive] = {}


class Case(Assumptions):
    name: Text | None = None


class SpictSettings(Assumptions):
    first_year: Year | None = None
    steps_per_year: Annotated[Whole, Field(ge=1, le=16)] = 1
    tuning: dict[Identifier, IndexUse] = Field(min_length=1)
    cases: dict[Identifier, Case] = Field(default={"model": Case()}, min_length=1, max_length=8)

    @model_validator(mode="after")
    def _no_index_named_like_a_state(self) -> Self:
        if clash := {"b", "f", "c"} & set(self.tuning):
            raise ValueError(f"sigma_{clash.pop()} is taken, so give that index another name")
        return self

    def assumptions(self, case: str) -> Assumptions:
        """The case's own, and the shared ones for the parameters that it does not mention."""
        own = self.cases[case]
        stated = {*own.priors, *own.fixed}
        return Assumptions(
            priors={k: v for k, v in self.priors.items() if k not in stated} | own.priors,
            fixed={k: v for k, v in self.fixed.items() if k not in stated} | own.fixed,
        )


class ProductionLevels(Levels):
    kind: Literal["auto", "deterministic", "stochastic"] = "auto"
    draws: Runs = 30_000
    risk_shares: list[Share] = Field(default=[0.1, 0.2, 0.6, 0.7, 0.8, 0.9], max_length=99)


class ClosedLoop(Projection):
    runs: Runs = 2000
    f_cap: Positive = 2.0

    def default_betas(self) -> list[float]:
        return [tenth / 10 for tenth in range(5, 11)]


class SpictStock(StockSettings):
    SECTIONS: ClassVar[dict[str, tuple[str, ...]]] = {
        "fit": ("data", "assessment"),
        "diagnose": ("assessment", "diagnostics"),
        "reference_points": ("seed", "assessment", "reference_points"),
        "project": ("seed", "assessment", "reference_points", "harvest_rule", "projection"),
        "gather": ("harvest_rule", "projection"),
    }
    QUICK: ClassVar[dict[str, int]] = {"reference_points.draws": 2000, "projection.runs": 50}

    data: ProductionData
    assessment: SpictSettings
    diagnostics: Diagnostics = Diagnostics()
    reference_points: ProductionLevels = ProductionLevels()
    projection: ClosedLoop

    def parts(self, step: str) -> list[str]:
        if step != "project":
            return super().parts(step)
        return [str(chunk) for chunk in range(-(-self.projection.runs // RUNS_PER_JOB))]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        assessment = self.assessment
        self.data.require_indices(assessment.tuning)
        check_case_names("assessment.cases", assessment.cases)
        if self.data.catch.quarters and assessment.steps_per_year % 4:
            raise ValueError("catch by quarter needs assessment.steps_per_year of 4, 8, 12 or 16")
        known = [
            *SHARED_PARAMETERS,
            *DERIVED_PARAMETERS,
            *(SEASONS if self.data.catch.quarters else ()),
        ]
        known += [f"{kind}_{index}" for index in assessment.tuning for kind in ("q", "sigma")]
        for case in assessment.cases:
            stated = assessment.assumptions(case)
            for name in (*stated.priors, *stated.fixed):
                if name not in known:
                    raise ValueError(
                        f"assessment: '{name}' is not a parameter. {suggest(name, known)}"
                    )
                if name in stated.priors and name in stated.fixed:
                    raise ValueError(
                        f"assessment: '{name}' is both fixed and given a prior. Keep one"
                    )
            if {"r", "m", "k"} <= set(stated.fixed):
                raise ValueError("assessment: r, m and k determine each other, so fix at most two")
        return self
