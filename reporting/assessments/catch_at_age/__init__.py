"""The steps of an assessment by the separable catch-at-age model."""

from functools import partial

from reporting.assessments.age.linked import Steps, by_refitting
from reporting.assessments.age.projection import project
from reporting.assessments.age.reference_points import reference_points
from reporting.inputs.settings.linked import CatchAtAgeSettings
from reporting.models.catch_at_age.fit import fit_catch_at_age
from reporting.models.catch_at_age.likelihood import Likelihood

STEPS = Steps(
    solve=fit_catch_at_age,
    peels=by_refitting(partial(fit_catch_at_age, errors=False)),
    check=Likelihood,
    parameters=("objective", "unfished_recruits"),
)
load, value_names = STEPS.load, STEPS.value_names
fit, diagnose, vary = STEPS.fit, STEPS.diagnose, STEPS.vary
CANDIDACY = STEPS.candidacy(CatchAtAgeSettings)

__all__ = [
    "CANDIDACY",
    "diagnose",
    "fit",
    "load",
    "project",
    "reference_points",
    "value_names",
    "vary",
]
