"""Fitting SAM."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from reporting.errors import FitError
from reporting.inputs.age_data import CatchAtAge
from reporting.inputs.settings.linked import SamSettings
from reporting.models.age_fit import IndexFit
from reporting.models.age_links import (
    LinkedFit,
    baranov_catch,
    biology_of,
    require_plausible,
)
from reporting.models.sam.likelihood import Likelihood, inputs_of
from reporting.models.sam.problem import Problem
from reporting.numerics.arrays import Floats
from reporting.numerics.laplace import Mode

_graphs: dict[Any, Likelihood] = {}
_GRAPHS_KEPT = 4


class Sam:
    """One data set. A retrospective run gives its later observations no weight."""

    def __init__(self, data: CatchAtAge, settings: SamSettings) -> None:
        self._problem = problem = Problem.of(data, settings)
        inputs = inputs_of(problem, data.span.last)
        shapes = [
            (i.rows.tobytes(), i.per_fish.any(axis=0).tobytes()) for i in problem.indices.values()
        ]
        mature = data.maturity.any(axis=0).tobytes() * (settings.recruitment != "random_walk")
        key = settings.model_dump_json(), data.ages.tobytes(), len(data.years), mature, *shapes
        if key not in _graphs:
            if len(_graphs) >= _GRAPHS_KEPT:
                _graphs.clear()
            _graphs[key] = Likelihood(problem, inputs)
        self._likelihood = _graphs[key]
        engine, flat = self._likelihood.engine, _flat(inputs)
        rough = engine.fit(flat, self._likelihood.start(inputs), problem.starting_states().ravel())
        self._mode = self._checked(engine.polish(flat, rough))

    def fit(self) -> LinkedFit:
        """With standard errors."""
        fit = self._described(self._mode, last := self._problem.data.span.last)
        spread = self._likelihood.engine.uncertainty(
            _flat(inputs_of(self._problem, last)), self._mode
        )
        count = len(self._mode.parameters)
        found = spread.on_log_scale(lambda rows: self._series(rows[:, count:]))
        return replace(fit, errors={name: error for name, (_, error) in found.items()})

    def peeled(self, years: int) -> LinkedFit:
        data, full = self._problem.data, self._mode
        if not years:
            return self._described(full, data.span.last)
        if years > len(data.years) - 5:
            raise FitError("Too few years are left.")
        Problem.of(data.until(last := data.span.last - years), self._problem.settings)
        flat = _flat(inputs_of(self._problem, last))
        mode = self._likelihood.engine.refit(flat, *full[:2], full.inverse_hessian, 1e-6)
        return self._described(self._checked(mode), last)

    def _checked(self, mode: Mode) -> Mode:
        if not mode.converged:
            raise FitError("SAM did not converge. Let more ages or indices share parameters.")
        return mode

    def _at_age(self, states: Floats) -> tuple[Floats, Floats]:
        """Numbers and F, with any leading axes of `states`."""
        years, ages = self._problem.data.catch.shape
        by_year = states.reshape(*states.shape[:-1], years, -1)
        return np.exp(by_year[..., :ages]), np.exp(by_year[..., self._problem.f_columns])

    def _series(self, states: Floats) -> dict[str, Floats]:
        data, settings, (numbers, f) = (
            self._problem.data,
            self._problem.settings,
            self._at_age(states),
        )
        spawners = numbers * data.weight * data.maturity
        series = {
            "biomass": (numbers * data.weight).sum(axis=-1),
            "ssb": spawners.sum(axis=-1),
            "numbers": numbers.sum(axis=-1),
            "recruits": numbers[..., 0],
            "f": f.mean(axis=-1),
        }
        if time := settings.spawning_time:
            left = np.exp(-time.f * f - time.m * data.natural_mortality)
            series["ssb_at_spawning"] = (spawners * left).sum(axis=-1)
        if settings.mean_f_ages:
            series["f_bar"] = f[..., np.isin(data.ages, list(settings.mean_f_ages))].mean(axis=-1)
        return series

    def _described(self, mode: Mode, last_year: int) -> LinkedFit:
        problem, (numbers, f) = self._problem, self._at_age(mode.states)
        data, z = problem.data.until(last_year), f + problem.data.natural_mortality
        found = dict(zip(self._likelihood.names, mode.parameters.tolist(), strict=True))
        inputs, indices = inputs_of(problem, last_year), {}
        for name, index in problem.indices.items():
            link, kept = problem.settings.tuning[name], index.rows < len(data.years)
            b = math.exp(found[f"b {name}"]) if link.b == "estimate" else link.b
            origin = 0 if link.q else inputs[f"typical {name}"].item()
            indices[name] = IndexFit(
                data.years[index.rows[kept]],
                index.values[kept],
                index.abundance(numbers, z)[kept],
                math.exp(found[f"q {link.q or name}"] - b * origin),
                b,
                math.exp(found[f"sd_index {link.sigma or name}"]),
            )
        parameters = {
            name.replace(" ", "_"): math.exp(value)
            for name, value in found.items()
            if name.startswith("sd") and not name.startswith("sd_index")
        }
        parameters |= {"f_correlation": math.tanh(found["rho"])} if "rho" in found else {}
        years = slice(len(data.years))
        require_plausible(f[years])
        series = self._series(mode.states)
        return LinkedFit(
            *(data.years, data.ages, numbers[years], f[years], *biology_of(data), "baranov"),
            catch=baranov_catch(numbers[years], f[years], data.natural_mortality),
            indices=indices,
            parameters=parameters | {"objective": mode.value},
            at_limits=[name.split()[0] for name in self._likelihood.at_limits(mode.parameters)],
            more_series={n: series[n][years] for n in ("ssb_at_spawning", "f_bar") if n in series},
        )


def fit_sam(data: CatchAtAge, settings: SamSettings) -> LinkedFit:
    return Sam(data, settings).fit()


def _flat(inputs: dict[str, Floats]) -> Floats:
    return np.concatenate([values.ravel("F") for values in inputs.values()])
