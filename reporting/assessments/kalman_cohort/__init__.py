"""The steps of an assessment by cohort analysis with Kalman-smoothed total numbers."""

from reporting.advice.measures import Estimate
from reporting.assessments.age.linked import Steps, by_refitting
from reporting.assessments.age.projection import project
from reporting.assessments.age.reference_points import reference_points
from reporting.assessments.candidacy import plain
from reporting.inputs.settings.linked import KalmanSettings
from reporting.models.age_links import observe_all
from reporting.models.kalman_cohort.fit import KalmanFit, fit_kalman_cohort


def _estimate(fit: KalmanFit) -> Estimate:
    cohorts = plain(fit, numbers=fit.cohort_numbers, f=fit.cohort_f)
    return Estimate.of(cohorts, fit.catch, total_numbers=fit.numbers.sum(axis=1))


STEPS = Steps(
    solve=fit_kalman_cohort,
    peels=by_refitting(fit_kalman_cohort),
    check=lambda data, settings: observe_all(data, settings.tuning),
    series=("smoothing_pct",),
)
load, value_names = STEPS.load, STEPS.value_names
fit, diagnose, vary = STEPS.fit, STEPS.diagnose, STEPS.vary
CANDIDACY = STEPS.candidacy(KalmanSettings, _estimate)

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
