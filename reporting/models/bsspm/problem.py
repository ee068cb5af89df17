"""One case's data, in the unit of its priors."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from reporting.errors import FitError
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.bsspm import BsspmModel, Prior
from reporting.inputs.units import FACTORS
from reporting.numerics.density import LogPrior

_FEWEST_YEARS, _FEWEST_VALUES = 5, 2


@dataclass(frozen=True)
class Problem:
    model: BsspmModel
    tonnes: float
    catch: pd.Series
    log_indices: dict[str, pd.Series]

    @classmethod
    def of(cls, data: CatchAndIndices, model: BsspmModel) -> "Problem":
        """An index with no value in the years of the model is left out."""
        tonnes = FACTORS[model.unit]
        catch = data.total_catch.loc[model.first_year :] / tonnes
        logs = {}
        for name, use in model.tuning.items():
            years = catch.index.intersection(list(use.years)) if use.years else catch.index
            if len(observed := data.indices[name]["observed"].reindex(years).dropna()):
                logs[name] = np.log(observed)
        if len(catch) < _FEWEST_YEARS or max(map(len, logs.values()), default=0) < _FEWEST_VALUES:
            raise FitError(
                f"The model needs {_FEWEST_YEARS} years of catch, and an index with "
                f"{_FEWEST_VALUES} values in them."
            )
        return cls(model, tonnes, catch, logs)

    @property
    def priors(self) -> dict[str, LogPrior]:
        """Of the parameters that this case has."""
        uses = {name: self.model.tuning[name] for name in self.log_indices}
        stated = dict(self.model.priors)
        walk = stated.pop("walk2")
        if all(use.exponent for use in uses.values()):
            del stated["b"]
        for name, use in uses.items():
            stated |= {f"q_{name}": use.q} | ({f"walk2_{name}": walk} if use.random_walk else {})
        return {name: _on_log_scale(prior) for name, prior in stated.items()}


def _on_log_scale(prior: Prior) -> LogPrior:
    ((family, numbers),) = prior.model_dump(exclude_none=True).items()
    return LogPrior(family, *np.atleast_1d(numbers).tolist())
