"""The steps of an assessment by cohort analysis with Kalman-smoothed total numbers."""

from reporting.assessments.age.linked import Steps, by_refitting
from reporting.assessments.age.projection import project
from reporting.assessments.age.reference_points import reference_points
from reporting.models.age_links import observe_all
from reporting.models.kalman_cohort.fit import fit_kalman_cohort

STEPS = Steps(
    solve=fit_kalman_cohort,
    peels=by_refitting(fit_kalman_cohort),
    check=lambda data, settings: observe_all(data, settings.tuning),
    series=("smoothing_pct",),
)
load, value_names = STEPS.load, STEPS.value_names
fit, diagnose, vary = STEPS.fit, STEPS.diagnose, STEPS.vary

__all__ = ["STEPS", "diagnose", "fit", "load", "project", "reference_points", "value_names", "vary"]
