"""What other estimates of natural mortality are worked out from."""

from typing import Annotated, Literal

from pydantic import Field

from reporting.inputs.settings.fields import AgeRange, Number, Positive, Section, Source, Year


class GrowthCurve(Section):
    """Von Bertalanffy, in cm and years."""

    l_infinity: Positive
    k: Positive
    t0: Number


class EffortRegression(Section):
    """Widrig's method needs one fleet's catch at age and its effort, in any units."""

    catch_at_age: Source
    effort: Source
    ages: AgeRange
    effort_of: Literal["earlier", "later", "both"] = "both"
    leave_out: list[Year] = []


class MortalityEstimates(Section):
    growth: GrowthCurve | None = None
    temperatures: Annotated[list[Positive], Field(max_length=4)] = []
    longest_life: Positive | None = None
    widrig: EffortRegression | None = None
