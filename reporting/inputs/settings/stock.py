"""The parts of stock.yaml that every model shares."""

import re
from collections.abc import Iterable, Mapping
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, model_validator

from reporting.errors import suggest
from reporting.inputs.settings.fields import (
    Identifier,
    Language,
    MassSource,
    Number,
    Positive,
    Runs,
    Section,
    Share,
    Source,
    Text,
    Whole,
    Year,
    YearRange,
    word_or_number,
)

STOCK_FORMAT = 1
STEPS = ("fit", "diagnose", "vary", "reference_points", "project", "condition", "trial")
WHOLE_STEP = "all"

Beta = Annotated[Number, Field(ge=0, le=2)]


class DataSet(Section):
    name: Text
    source: Text


class Report(Section):
    """Wording of the title block and the data table. Changing it recomputes nothing."""

    species: Text
    scientific_name: str | None = None
    stock: Text
    document_number: str | None = None
    organisation: Text | None = None
    participants: list[Text] = []
    authors: list[Text] = []
    credit: Text
    official: bool = False
    status: Literal["draft", "final"] | None = None
    simulated: bool = False
    languages: list[Language] = Field(default=["en"], min_length=1)
    style: Literal["fra", "working_paper", "model_comparison"] = "fra"
    engine: Literal["auto", "quarto", "pandoc"] = "auto"
    data_sets: list[DataSet] = []

    @property
    def is_draft(self) -> bool:
        return self.status == "draft" if self.status else not self.official


class Growth(Section):
    """Von Bertalanffy length in cm, and weight in g as a power of length."""

    length_name: Text
    l_infinity: Positive
    k: Positive
    t0: Number
    weight_coefficient: Positive
    weight_exponent: Positive
    oldest_age: Annotated[Whole, Field(ge=2, le=200)]


class Ecology(Section):
    growth: Growth | None = None


class Status(Section):
    trend_years: Annotated[Whole, Field(ge=3)] = 5
    trend_significance: Share = 0.10
    trend: Literal["rising", "stable", "falling"] | None = None


class CatchSource(MassSource):
    provisional: list[Year] = []
    parts: dict[str, Text] = {}


class Effort(Source):
    unit: Text
    series: dict[str, Text] = Field(min_length=1)


class Index(Source):
    """An abundance index, with optional columns that are shown but never fitted."""

    name: Text
    unit: Text | None = None
    nominal: str | None = None
    effort: str | None = None
    effort_unit: Text | None = None
    catch: str | None = None
    catch_unit: Text | None = None


class Data(Section):
    catch: CatchSource | None = None
    effort: Effort | None = None
    indices: Mapping[Identifier, Index] = {}

    def require_indices(self, names: Iterable[str], key: str = "assessment.tuning") -> None:
        for name in names:
            if name not in self.indices:
                hint = suggest(name, self.indices)
                raise ValueError(f"{key}: '{name}' is not under data.indices. {hint}")
            if name == "catch":
                raise ValueError(f"{key}: give the index 'catch' another name")


class CatchShare(Section):
    name: Text
    percent: Annotated[Number, Field(gt=0, le=100)]


class CatchShares(Section):
    """One way of dividing the last year's catch, such as by gear."""

    name: Text
    shares: list[CatchShare] = Field(min_length=1)

    @model_validator(mode="after")
    def _at_most_the_whole(self) -> Self:
        total = sum(share.percent for share in self.shares)
        if total > 100 + len(self.shares) / 2:  # each share may have been rounded up
            raise ValueError(f"the shares add up to {total:g}%. They may not exceed 100%")
        return self


class Fishery(Section):
    first_month: Annotated[Whole, Field(ge=1, le=12)] = 1
    catch_shares: dict[Identifier, CatchShares] = {}


class Diagnostics(Section):
    retrospective_years: Annotated[Whole, Field(ge=0, le=20)] = 5


class Levels(Section):
    """The limit and the ban, as the share of MSY that each yields unless a rule is named."""

    limit: Annotated[Literal["minimum"] | float, word_or_number("minimum", 0.01, 0.99)] = 0.6
    minimum_years: YearRange | None = None
    ban: Annotated[Number, Field(ge=0, lt=1)] = 0.1

    @model_validator(mode="after")
    def _ban_below_limit(self) -> Self:
        if isinstance(self.limit, float) and isinstance(self.ban, float) and self.ban >= self.limit:
            raise ValueError("ban must be a smaller share of MSY than limit")
        return self


class Projection(Section):
    management_start: Year
    last_year: Year
    runs: Runs = 10_000
    betas: Annotated[list[Beta], Field(min_length=1, max_length=50)] | None = None

    def default_betas(self) -> list[float]:
        return [tenth / 10 for tenth in range(11)]

    def scenario_names(self) -> list[str]:
        return ["base"]

    def betas_with(self, chosen: float | str) -> list[float]:
        """Highest first. One that the harvest rule states is always among them."""
        stated = [] if isinstance(chosen, str) else [chosen]
        return sorted({*(self.betas or self.default_betas()), *stated}, reverse=True)


def check_case_names(key: str, names: Iterable[str]) -> None:
    taken = {"base", "simulated", "refitted", "untuned", "m_low", "m_high", "multiple_of_current_f"}
    taken |= {
        "at_target",
        "at_limit",
        "at_ban",
        "bootstrap",
        "lambda_zero",
        "lambda_high",
        "widrig",
    }
    if clash := [
        name for name in names if name in taken or re.match(r"without_|regime_|fy\d{4}$", name)
    ]:
        raise ValueError(f"{key}: the results use the name '{clash[0]}' already. Choose another")


class Criteria(Section):
    """Least probabilities at the horizon, and the greatest one up to it, that a β may give."""

    above_target: Share | None = 0.5
    above_limit: Share | None = None
    ever_below_limit: Share | None = None


class HarvestRule(Section):
    beta: Annotated[Literal["auto"] | float, word_or_number("auto", 0, 2)] = 0.8
    adopted: bool = False
    scenario: Identifier = "base"
    horizon: Annotated[Whole, Field(ge=1)] = 10
    criteria: Criteria = Criteria()

    @model_validator(mode="after")
    def _something_to_choose_by(self) -> Self:
        if self.beta == "auto" and not self.criteria.model_dump(exclude_none=True):
            raise ValueError("beta is auto, so give at least one of the criteria")
        return self


def _capped(block: Any, path: list[str], most: int) -> Any:
    value = getattr(block, path[0])
    capped = _capped(value, path[1:], most) if path[1:] else min(value, most)
    return block.model_copy(update={path[0]: capped})


class StockSettings(Section):
    """The whole of stock.yaml. Each model adds its own sections in a subclass."""

    # The sections that each step may read. A change elsewhere does not rerun the step.
    SECTIONS: ClassVar[dict[str, tuple[str, ...]]]

    # The most replicates that each key may ask for at quick precision.
    QUICK: ClassVar[dict[str, int]]

    format: Literal[1]
    model: str
    seed: Annotated[Whole, Field(ge=0)] = 1
    report: Report
    ecology: Ecology = Ecology()
    fishery: Fishery = Fishery()
    status: Status = Status()
    harvest_rule: HarvestRule = HarvestRule()
    projection: Projection
    earlier_assessments: dict[Year, Source] = Field(default={}, max_length=100)

    @model_validator(mode="after")
    def _advice_is_projected(self) -> Self:
        rule, projection = self.harvest_rule, self.projection
        if rule.scenario not in projection.scenario_names():
            hint = suggest(rule.scenario, projection.scenario_names())
            raise ValueError(f"harvest_rule.scenario: '{rule.scenario}' is not projected. {hint}")
        target_year = projection.management_start + rule.horizon
        if not target_year <= projection.last_year <= target_year + 200:
            raise ValueError(
                f"projection.last_year must be from {target_year}, the year in which the harvest "
                f"rule is judged, to {target_year + 200}"
            )
        return self

    @model_validator(mode="after")
    def _a_comparison_to_report(self) -> Self:
        if self.report.style == "model_comparison" and not getattr(self, "model_comparison", None):
            raise ValueError("report.style: model_comparison needs a block of that name. Add it")
        return self

    def quick(self) -> Self:
        """A copy with fewer replicates, for drafts and tests."""
        settings = self
        for key, most in self.QUICK.items():
            settings = _capped(settings, key.split("."), most)
        return settings

    def parts(self, step: str) -> list[str]:
        """The jobs into which a step divides."""
        return [WHOLE_STEP] if step in self.SECTIONS else []

    def for_part(self, step: str, part: str) -> Self:
        """The settings under which one job runs."""
        return self

    def seen_by(self, step: str) -> Self:
        """A copy that lacks the sections which `step` has not declared, so it cannot use them."""
        view = self.model_copy()
        for section in set(type(self).model_fields) - set(self.SECTIONS[step]):
            del view.__dict__[section]
        return view
