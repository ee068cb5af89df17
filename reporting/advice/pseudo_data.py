"""An operating model like PopSim: a fitted stock, run forward and observed with error."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.trials import ModelComparison
from reporting.models.age_fit import AgeFit, IndexFit
from reporting.models.age_links import Observed, baranov_catch, observe
from reporting.numerics.arrays import Floats

_MOST_EXCLUDED = 50


@dataclass(frozen=True)
class Replicate:
    truth: AgeFit
    catch: Floats
    data: CatchAtAge
    crashes: int
    outbursts: int


class OperatingModel:
    """It keeps a fit's first numbers, recruits, F and catch equation, and has no process error."""

    def __init__(
        self,
        data: CatchAtAge,
        fit: AgeFit,
        links: Mapping[str, Any],
        exponents: Mapping[str, float],
    ) -> None:
        self._data, self._fit = data, fit
        self._conditioned = self._run_forward(np.ones(len(fit.years)))
        self._indices = {
            name: self._regressed(observe(data, name, link), exponents[name])
            for name, link in links.items()
        }

    def replicate(self, settings: ModelComparison, rng: np.random.Generator) -> Replicate:
        """A stock that crashes or bursts out is counted, and drawn again."""
        crashes = outbursts = 0
        while crashes + outbursts < _MOST_EXCLUDED:
            truth = self._run_forward(_errors(rng, settings.recruitment_sd, len(self._fit.years)))
            if truth.ssb.min() < settings.crash * self._conditioned.ssb.min():
                crashes += 1
            elif truth.biomass.max() > settings.outburst * self._conditioned.biomass.max():
                outbursts += 1
            else:
                catch = _catch(truth)
                data = self._observed(truth, catch, settings, rng)
                return Replicate(truth, catch, data, crashes, outbursts)
        raise FitError(
            f"{_MOST_EXCLUDED} simulated stocks in a row crashed or burst out. Lower "
            "model_comparison.recruitment_sd, or widen crash and outburst."
        )

    def _run_forward(self, recruitment_errors: Floats) -> AgeFit:
        fit = self._fit
        numbers, survival = fit.numbers.copy(), np.exp(-fit.f - fit.natural_mortality)
        numbers[:, 0] *= recruitment_errors
        for year in range(1, len(numbers)):
            left = numbers[year - 1] * survival[year - 1]
            numbers[year, 1:] = left[:-1]
            numbers[year, -1] += left[-1]
        return replace(fit, numbers=numbers)

    def _regressed(self, index: Observed, b: float) -> tuple[Observed, IndexFit]:
        fit = self._fit
        abundance = index.abundance(fit.numbers, fit.f + fit.natural_mortality)
        gaps = np.log(index.values) - b * np.log(abundance)
        q, years = np.exp(gaps.mean()), fit.years[index.rows]
        return index, IndexFit(years, index.values, abundance, q, b, gaps.std())

    def _observed(
        self, truth: AgeFit, catch: Floats, settings: ModelComparison, rng: np.random.Generator
    ) -> CatchAtAge:
        indices = {}
        for name, (index, line) in self._indices.items():
            abundance = index.abundance(truth.numbers, truth.f + truth.natural_mortality)
            sd = line.sigma if settings.index_sd is None else settings.index_sd
            values = replace(line, abundance=abundance).fitted * _errors(rng, sd, len(abundance))
            indices[name] = pd.DataFrame({"observed": values}, index=line.years)
        counted = catch * _errors(rng, settings.catch_sd, catch.shape)
        data = replace(self._data, catch=counted, indices=indices, zero_catches=())
        return replace(data, total_catch=data.summed_catch)


def _errors(rng: np.random.Generator, sd: float, shape: int | tuple[int, ...]) -> Floats:
    """Lognormal, with a mean of one."""
    return rng.lognormal(-(sd**2) / 2, sd, shape)


def _catch(truth: AgeFit) -> Floats:
    if truth.catch_equation == "pope":
        return truth.numbers * -np.expm1(-truth.f) * np.exp(-truth.natural_mortality / 2)
    return baranov_catch(truth.numbers, truth.f, truth.natural_mortality)
