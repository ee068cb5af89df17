"""The steps of an assessment by SAM."""

from reporting.assessments.age.linked import Steps
from reporting.assessments.age.projection import project
from reporting.assessments.age.reference_points import reference_points
from reporting.inputs.settings.linked import SamSettings
from reporting.models.sam.fit import Sam, fit_sam
from reporting.models.sam.problem import Problem

STEPS = Steps(
    solve=fit_sam,
    peels=lambda data, settings: Sam(data, settings).peeled,
    check=lambda data, settings: Problem.of(data, settings).starting_states(),
    series=("ssb_at_spawning", "f_bar"),
    parameters=("objective", "f_correlation", "sd_*"),
)
load, value_names = STEPS.load, STEPS.value_names
fit, diagnose, vary = STEPS.fit, STEPS.diagnose, STEPS.vary
CANDIDACY = STEPS.candidacy(SamSettings)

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
