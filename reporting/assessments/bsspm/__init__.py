"""The steps of an assessment by the Bayesian state-space surplus production model."""

from reporting.assessments.bsspm.candidate import CANDIDACY
from reporting.assessments.bsspm.loading import load, value_names
from reporting.assessments.bsspm.pooling import reference_points
from reporting.assessments.bsspm.projection import project
from reporting.assessments.bsspm.sampling import diagnose, fit
from reporting.numerics.mcmc import load_sampler as preload

__all__ = [
    "CANDIDACY",
    "diagnose",
    "fit",
    "load",
    "preload",
    "project",
    "reference_points",
    "value_names",
]
