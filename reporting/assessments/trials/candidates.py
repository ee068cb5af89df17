"""Each candidate's settings and fit, whatever its model."""

from typing import Any

import numpy as np

from reporting.assessments.candidacy import Candidacy, Fitted
from reporting.assessments.registry import steps_of
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.trials import Candidate


def candidacy_of(candidate: Candidate) -> Candidacy:
    return steps_of(candidate.model).CANDIDACY


def settings_of(candidate: Candidate) -> Any:
    return candidacy_of(candidate).settings.model_validate(candidate.assessment)


def fit_candidate(candidate: Candidate, data: CatchAtAge, rng: np.random.Generator) -> Fitted:
    """Raises `FitError` if the model does not converge."""
    return candidacy_of(candidate).fit(data, settings_of(candidate), rng)
