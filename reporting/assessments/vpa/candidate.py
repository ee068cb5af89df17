"""The cohort analysis in a comparison of models."""

import numpy as np

from reporting.advice.measures import Estimate
from reporting.assessments.candidacy import Candidacy, Fitted, plain
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.vpa import VpaSettings
from reporting.models.vpa import variants
from reporting.models.vpa.fit import fit_vpa
from reporting.models.vpa.layout import Problem


def _fit(data: CatchAtAge, settings: VpaSettings, rng: np.random.Generator) -> Fitted:
    full = fit_vpa(data, settings)

    def peeled(years: int) -> Estimate:
        shorter, moved = variants.peeled(data, variants.for_peels(full), years)
        return Estimate.of(plain(fit_vpa(shorter, moved)), shorter.catch)

    exponents = {name: index.b for name, index in full.indices.items()}
    return Fitted(Estimate.of(plain(full), data.catch), peeled, exponents)


CANDIDACY = Candidacy(VpaSettings, lambda _, key, settings, data: Problem.of(data, settings), _fit)
