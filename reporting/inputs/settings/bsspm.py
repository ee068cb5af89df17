"""stock.yaml for the Bayesian state-space surplus production model."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, ValidationError, model_validator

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
from reporting.inputs.settings.spict import ProductionData
from reporting.inputs.settings.stock import (
    Diagnostics,
    Levels,
    Projection,
    StockSettings,
    check_case_names,
)
from reporting.inputs.settings.variation import overridden
from reporting.inputs.units import MassUnit

_Amount = Annotated[Number, Field(ge=0)]
_Multiple = Annotated[Number, Field(ge=0, le=10)]


class Prior(Section):
    """One of the keys: two limits, a median and the S.D. of the log, or a shape and a scale."""

    uniform: tuple[_Amount, Positive] | None = None
    log_uniform: tuple[Positive, Positive] | None = None
    lognormal: tuple[Positive, Positive] | None = None
    inverse_gamma: tuple[Positive, Positive] | None = None
    fixed: Positive | None = None

    @model_validator(mode="after")
    def _one_family(self) -> Self:
        if len(self.model_dump(exclude_none=True)) != 1:
            raise ValueError(f"give exactly one of: {', '.join(type(self).model_fields)}")
        if (limits := self.uniform or self.log_uniform) and limits[0] >= limits[1]:
            raise ValueError("the lower limit must come first, and be below the upper one")
        return self


_VAGUE = Prior(inverse_gamma=(0.001, 0.001))


class Priors(Section):
    k: Prior
    r: Prior
    shape: Prior = Prior(uniform=(0, 3))
    p1: Prior = Prior(uniform=(0, 1))
    b: Prior = Prior(uniform=(0, 1))
    sigma2: Prior = _VAGUE
    tau2: Prior = _VAGUE
    walk2: Prior = _VAGUE


class IndexModel(Section):
    """Its observation variance is sigma2 over `weight`. Without `exponent`, it shares b."""

    q: Prior
    exponent: Positive | None = None
    weight: Positive = 1.0
    random_walk: bool = False
    years: YearRange | None = None


class BsspmModel(Section):
    """One case. The priors of k and q are for biomass in `unit`."""

    unit: MassUnit = "t"
    first_year: Year | None = None
    priors: Priors
    tuning: dict[Identifier, IndexModel] = Field(min_length=1, max_length=50)


class BayesianCase(Section):
    name: Text | None = None
    role: Literal["base", "sensitivity"] = "base"
    like: Identifier | None = None
    changes: dict[str, Any] = {}


class BsspmSettings(BsspmModel):
    cases: dict[Identifier, BayesianCase] = Field(
        default={"model": BayesianCase()}, min_length=1, max_length=12
    )

    def of_case(self, name: str) -> BsspmModel:
        case = self.cases[name]
        parent = self.of_case(case.like) if case.like else self
        tree = parent.model_dump(mode="json", exclude={"cases"}, exclude_none=True)
        return BsspmModel.model_validate(overridden(tree, _whole_priors(case.changes)))

    @model_validator(mode="after")
    def _cases_are_models(self) -> Self:
        for position, (name, case) in enumerate(self.cases.items()):
            if case.like and case.like not in (above := list(self.cases)[:position]):
                hint = suggest(case.like, above)
                raise ValueError(f"cases.{name}.like: must name a case above it. {hint}")
            if "unit" in case.changes:
                raise ValueError(f"cases.{name}.changes.unit: all cases share one unit. Remove it")
            try:
                self.of_case(name)
            except ValidationError as error:
                fault = error.errors()[0]
                key = ".".join(map(str, fault["loc"]))
                reason = {"extra_forbidden": "unknown key", "missing": "is missing"}.get(
                    fault["type"], fault["msg"].removeprefix("Value error, ")
                )
                raise ValueError(f"cases.{name}.changes.{key}: {reason}. Correct it") from None
        return self


def _whole_priors(changes: Any) -> Any:
    """A prior replaces the one before it, where other blocks merge."""
    if not isinstance(changes, dict):
        return changes
    if set(changes) & set(Prior.model_fields):
        return dict.fromkeys(Prior.model_fields) | changes
    return {key: _whole_priors(change) for key, change in changes.items()}


class Sampling(Section):
    """`tune` and `draws` are for each chain. The last three keys say what counts as converged."""

    chains: Annotated[Whole, Field(ge=2, le=16)] = 4
    tune: Annotated[Whole, Field(ge=100, le=20_000)] = 500
    draws: Annotated[Whole, Field(ge=100, le=20_000)] = 1500
    r_hat_below: Annotated[Number, Field(gt=1, le=1.2)] = 1.01
    least_ess: Annotated[Whole, Field(ge=20)] = 400
    divergent_below: Share = 0.005

    def rough(self) -> Self:
        """Enough for the medians of a retrospective run."""
        return self._eased(tune=400, draws=500, r_hat=1.05, ess=100, divergent=0.02)

    def sketchy(self) -> Self:
        """The least that gives medians: for a draft, or for very many fits."""
        return self._eased(tune=200, draws=250, r_hat=1.1, ess=30, divergent=0.05)

    def _eased(self, tune: int, draws: int, r_hat: float, ess: int, divergent: float) -> Self:
        return self.model_copy(
            update={
                "chains": 2,
                "tune": min(self.tune, tune),
                "draws": min(self.draws, draws),
                "r_hat_below": max(self.r_hat_below, r_hat),
                "least_ess": min(self.least_ess, ess),
                "divergent_below": max(self.divergent_below, divergent),
            }
        )


class PosteriorLevels(Levels):
    interval: Annotated[Number, Field(ge=0.5, le=0.99)] = 0.8
    recent_years: Annotated[Whole, Field(ge=1, le=5)] = 3


class PosteriorProjection(Projection):
    runs: Runs = 10_000
    catch_multiples: list[_Multiple] = Field([0, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3], max_length=20)


class BsspmStock(StockSettings):
    SECTIONS: ClassVar[dict[str, tuple[str, ...]]] = {
        "fit": ("seed", "data", "assessment", "sampling"),
        "diagnose": ("seed", "assessment", "sampling", "diagnostics"),
        "reference_points": ("assessment", "reference_points"),
        "project": ("seed", "reference_points", "harvest_rule", "projection"),
    }
    QUICK: ClassVar[dict[str, int]] = {
        "projection.runs": 1000,
        "diagnostics.retrospective_years": 1,
    }

    data: ProductionData
    assessment: BsspmSettings
    sampling: Sampling = Sampling()
    diagnostics: Diagnostics = Diagnostics()
    reference_points: PosteriorLevels = PosteriorLevels()
    projection: PosteriorProjection

    def quick(self) -> Self:
        return super().quick().model_copy(update={"sampling": self.sampling.sketchy()})

    def parts(self, step: str) -> list[str]:
        return list(self.assessment.cases) if step in ("fit", "diagnose") else super().parts(step)

    def for_part(self, step: str, part: str) -> Self:
        """One case alone, so that a change to another does not sample it again."""
        if step not in ("fit", "diagnose") or part not in self.assessment.cases:
            return self
        alone = BsspmSettings(**dict(self.assessment.of_case(part)), cases={part: BayesianCase()})
        return self.model_copy(update={"assessment": alone})

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        cases = self.assessment.cases
        check_case_names("assessment.cases", cases)
        if all(case.role != "base" for case in cases.values()):
            raise ValueError("assessment.cases: give at least one case the role base")
        self.data.require_indices(self.assessment.tuning)
        for name in cases:
            key = f"assessment.cases.{name}.changes.tuning"
            self.data.require_indices(self.assessment.of_case(name).tuning, key)
        return self
