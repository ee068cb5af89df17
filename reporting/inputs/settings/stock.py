"""The parts of stock.yaml that every model shares."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from reporting.inputs.settings.fields import (
    Identifier,
    Language,
    MassSource,
    Number,
    Positive,
    Section,
    Share,
    Source,
    Text,
    Whole,
    Year,
)

STOCK_FORMAT = 1
STEPS = ("fit", "diagnose", "reference_points", "project")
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
    simulated: bool = False
    languages: list[Language] = Field(default=["en"], min_length=1)
    engine: Literal["auto", "quarto", "pandoc"] = "auto"
    data_sets: list[DataSet] = []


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


class Index(Source):
    """An abundance index, with optional columns that are shown but never fitted."""

    name: Text
    unit: Text | None = None
    nominal: str | None = None
    effort: str | None = None
    effort_unit: Text | None = None
    catch: str | None = None
    catch_unit: Text | None = None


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
    catch_shares: dict[Identifier, CatchShares] = {}


class Criteria(Section):
    """Least probabilities at the horizon, and the greatest one up to it, that a β may give."""

    above_target: Share | None = 0.5
    above_limit: Share | None = None
    ever_below_limit: Share | None = None


class HarvestRule(Section):
    beta: Beta = 0.8
    adopted: bool = False
    scenario: Identifier = "base"
    horizon: Annotated[Whole, Field(ge=1)] = 10
    criteria: Criteria = Criteria()


class StockSettings(Section):
    """The whole of stock.yaml. Each model adds its own sections in a subclass."""

    # The sections that each step may read. A change elsewhere does not rerun the step.
    SECTIONS: ClassVar[dict[str, tuple[str, ...]]]

    format: Literal[1]
    model: str
    seed: Annotated[Whole, Field(ge=0)] = 1
    report: Report
    ecology: Ecology = Ecology()
    fishery: Fishery = Fishery()
    status: Status = Status()
    harvest_rule: HarvestRule = HarvestRule()

    def parts(self, step: str) -> list[str]:
        """The jobs into which a step divides."""
        return [WHOLE_STEP]

    def seen_by(self, step: str) -> Self:
        """A copy that lacks the sections which `step` has not declared, so it cannot use them."""
        view = self.model_copy()
        for section in set(type(self).model_fields) - set(self.SECTIONS[step]):
            del view.__dict__[section]
        return view
