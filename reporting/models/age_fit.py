"""What any age-structured model hands to the advice."""

from dataclasses import dataclass

import numpy as np

from reporting.errors import FitError
from reporting.inputs.settings.fields import Years
from reporting.numerics.arrays import Floats, Ints


@dataclass(frozen=True)
class IndexFit:
    """An index as fitted: q times the b-th power of `abundance`."""

    years: Ints
    observed: Floats
    abundance: Floats
    q: float
    b: float
    sigma: float

    @property
    def fitted(self) -> Floats:
        return self.q * self.abundance**self.b

    @property
    def residuals(self) -> Floats:
        return np.log(self.observed / self.fitted)


@dataclass(frozen=True)
class AgeFit:
    """Arrays are years by ages. Numbers are individuals at the start of the year.

    Ages beyond a year's plus group have no fish, and repeat its F and biology.
    """

    years: Ints
    ages: Ints
    numbers: Floats
    f: Floats
    weight: Floats
    catch_weight: Floats
    maturity: Floats
    natural_mortality: Floats
    catch_equation: str

    @property
    def biomass(self) -> Floats:
        return (self.numbers * self.weight).sum(axis=1)

    @property
    def ssb(self) -> Floats:
        return (self.numbers * self.weight * self.maturity).sum(axis=1)

    @property
    def recruits(self) -> Floats:
        return self.numbers[:, 0]

    @property
    def mean_f(self) -> Floats:
        return np.mean(self.f, axis=1, where=self.numbers > 0)

    def main_series(self) -> dict[str, Floats]:
        return {
            "biomass": self.biomass,
            "ssb": self.ssb,
            "numbers": self.numbers.sum(axis=1),
            "recruits": self.recruits,
            "f": self.mean_f,
        }


def rows_of(window: Years, years: Ints) -> slice:
    """The rows of a years-by-ages array that a window of years selects."""
    if window.first < years[0] or window.last > years[-1]:
        raise FitError(f"The years {window} are outside the data, {years[0]}-{years[-1]}.")
    return slice(window.first - years[0], window.last - years[0] + 1)
