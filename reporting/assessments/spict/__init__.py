"""The steps of an assessment by the state-space surplus production model."""

from reporting.assessments.spict.diagnostics import diagnose
from reporting.assessments.spict.fitting import fit
from reporting.assessments.spict.gathering import gather
from reporting.assessments.spict.loading import load
from reporting.assessments.spict.merging import reference_points
from reporting.assessments.spict.names import value_names
from reporting.assessments.spict.projection import project

__all__ = ["diagnose", "fit", "gather", "load", "project", "reference_points", "value_names"]
