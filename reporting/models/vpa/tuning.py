"""How well numbers at age explain an abundance index."""

from dataclasses import dataclass

import numpy as np

from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import Tuning
from reporting.numerics.arrays import Floats, Ints


@dataclass(frozen=True)
class IndexFit:
    years: Ints
    observed: Floats
    abundance: Floats
    q: float

    @property
    def fitted(self) -> Floats:
        return self.q * self.abundance

    @property
    def residuals(self) -> Floats:
        return np.log(self.observed / self.fitted)

    @property
    def sigma(self) -> float:
        return float(np.sqrt(np.mean(self.residuals**2)))


@dataclass(frozen=True)
class IndexLink:
    """An index and the part of the stock that it follows."""

    years: Ints
    rows: Ints
    observed: Floats
    per_fish: Floats

    @classmethod
    def of(cls, data: CatchAtAge, name: str, tuning: Tuning) -> "IndexLink":
        observed = data.indices[name]["observed"].dropna().loc[data.years[0] : data.years[-1]]
        years = observed.index.to_numpy()
        rows = years - data.years[0]
        per_fish = {
            "numbers": np.ones_like(data.weight),
            "biomass": data.weight,
            "ssb": data.weight * data.maturity,
        }[tuning.follows]
        return cls(years, rows, observed.to_numpy(), per_fish[rows])

    def fit(self, numbers: Floats) -> IndexFit:
        abundance = (numbers[self.rows] * self.per_fish).sum(axis=1)
        q = np.exp(np.mean(np.log(self.observed / abundance)))
        return IndexFit(self.years, self.observed, abundance, float(q))
