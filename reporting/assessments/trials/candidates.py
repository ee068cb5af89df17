"""Each model as a candidate: from a stock's data to an `Estimate`, with any last years left out."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import pandas as pd
from pydantic import BaseModel

from reporting.advice.measures import Estimate
from reporting.assessments.registry import steps_of
from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.bsspm import BsspmModel, Sampling
from reporting.inputs.settings.linked import CatchAtAgeSettings, KalmanSettings, SamSettings
from reporting.inputs.settings.trials import Candidate
from reporting.inputs.settings.vpa import VpaSettings
from reporting.models.age_fit import AgeFit
from reporting.models.bsspm.dynamics import msy_points
from reporting.models.bsspm.fit import fit_bsspm
from reporting.models.kalman_cohort.fit import KalmanFit
from reporting.models.vpa import variants
from reporting.models.vpa.fit import fit_vpa

SETTINGS: dict[str, type[BaseModel]] = {
    "vpa": VpaSettings,
    "sam": SamSettings,
    "catch_at_age": CatchAtAgeSettings,
    "kalman_cohort": KalmanSettings,
    "bsspm": BsspmModel,
}
# Only medians are wanted, of very many fits.
SAMPLING = Sampling(
    chains=2, tune=200, draws=250, r_hat_below=1.1, least_ess=30, divergent_below=0.05
)


@dataclass(frozen=True)
class Fitted:
    """`peeled` refits without that many of the last years. `exponents` are the indices' b."""

    estimate: Estimate
    peeled: Callable[[int], Estimate]
    exponents: dict[str, float]


def settings_of(candidate: Candidate) -> Any:
    return SETTINGS[candidate.model].model_validate(candidate.assessment)


def fit_candidate(candidate: Candidate, data: CatchAtAge, rng: np.random.Generator) -> Fitted:
    """Raises `FitError` if the model does not converge."""
    settings = settings_of(candidate)
    if candidate.model == "bsspm":
        return _production(data, settings, rng)
    if candidate.model == "vpa":
        return _cohort_analysis(data, settings)
    peel = steps_of(candidate.model).STEPS.peels(data, settings)
    full = peel(0)
    exponents = {name: index.b for name, index in full.indices.items()}
    return Fitted(_of_linked(full), lambda years: _of_linked(peel(years)), exponents)


def _plain(fit: AgeFit, **changes: Any) -> AgeFit:
    return AgeFit(**{field.name: getattr(fit, field.name) for field in fields(AgeFit)} | changes)


def _of_linked(fit: Any) -> Estimate:
    if isinstance(fit, KalmanFit):
        cohorts = _plain(fit, numbers=fit.cohort_numbers, f=fit.cohort_f)
        return Estimate.of(cohorts, fit.catch, total_numbers=fit.numbers.sum(axis=1))
    return Estimate.of(_plain(fit), fit.catch)


def _cohort_analysis(data: CatchAtAge, settings: VpaSettings) -> Fitted:
    full = fit_vpa(data, settings)

    def peeled(years: int) -> Estimate:
        shorter, moved = variants.peeled(data, variants.for_peels(full), years)
        return Estimate.of(_plain(fit_vpa(shorter, moved)), shorter.catch)

    exponents = {name: index.b for name, index in full.indices.items()}
    return Fitted(Estimate.of(_plain(full), data.catch), peeled, exponents)


def as_production_data(data: CatchAtAge) -> CatchAndIndices:
    return CatchAndIndices(data.total_catch.loc[data.years].to_frame(), data.indices)


def _production(data: CatchAtAge, model: BsspmModel, rng: np.random.Generator) -> Fitted:
    def peeled(years: int) -> Estimate:
        fit = fit_bsspm(
            as_production_data(data).until(data.span.last - years), model, SAMPLING, rng
        )
        if not fit.meets(SAMPLING):
            raise FitError("The chains did not converge.")
        draws, catch, tonnes = fit.draws, fit.problem.catch, fit.problem.tonnes
        biomass = np.median(draws["biomass"], axis=0)
        series = pd.DataFrame({"biomass": biomass * tonnes, "exploitation": catch / biomass})
        points = msy_points(draws["r"], draws["k"] * tonnes, draws["shape"])
        b_msy, f_msy = (float(np.median(points[name])) for name in ("b_msy", "f_msy"))
        return Estimate(series, production=(b_msy, f_msy))

    return Fitted(peeled(0), peeled, {})
