"""The Bayesian production model in a comparison of models, where it sees only the total catch."""

import numpy as np
import pandas as pd

from reporting.advice.measures import Estimate
from reporting.assessments.candidacy import Candidacy, Fitted
from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.bsspm import BsspmModel, Sampling
from reporting.models.bsspm.dynamics import msy_points
from reporting.models.bsspm.fit import fit_bsspm
from reporting.models.bsspm.problem import Problem

_SAMPLING = Sampling().sketchy()


def _as_production(data: CatchAtAge) -> CatchAndIndices:
    return CatchAndIndices(data.total_catch.loc[data.years].to_frame(), data.indices)


def _fit(data: CatchAtAge, model: BsspmModel, rng: np.random.Generator) -> Fitted:
    def peeled(years: int) -> Estimate:
        fit = fit_bsspm(_as_production(data).until(data.span.last - years), model, _SAMPLING, rng)
        if not fit.meets(_SAMPLING):
            raise FitError("The chains did not converge.")
        draws, catch, tonnes = fit.draws, fit.problem.catch, fit.problem.tonnes
        biomass = draws.columns["biomass"].medians()
        series = pd.DataFrame({"biomass": biomass * tonnes, "exploitation": catch / biomass})
        points = msy_points(draws["r"], draws["k"] * tonnes, draws["shape"])
        b_msy, f_msy = (float(np.median(points[name])) for name in ("b_msy", "f_msy"))
        return Estimate(series, production=(b_msy, f_msy))

    return Fitted(peeled(0), peeled, {})


CANDIDACY = Candidacy(
    BsspmModel, lambda _, key, model, data: Problem.of(_as_production(data), model), _fit
)
