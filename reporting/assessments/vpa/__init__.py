"""The steps of an assessment by cohort analysis."""

from reporting.assessments.age.projection import project
from reporting.assessments.age.reference_points import reference_points
from reporting.assessments.vpa.candidate import CANDIDACY
from reporting.assessments.vpa.diagnostics import diagnose, vary
from reporting.assessments.vpa.fitting import fit
from reporting.assessments.vpa.loading import load
from reporting.assessments.vpa.names import value_names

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
