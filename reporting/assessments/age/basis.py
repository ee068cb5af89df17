"""What the reference points of one age-structured fit are worked out from."""

from dataclasses import dataclass

import numpy as np

from reporting.advice.msy import GENERATIONS, Equilibrium, LongRun
from reporting.advice.per_recruit import Biology, multiplier_at_spr
from reporting.advice.population import Dynamics
from reporting.advice.recruitment import Recruitment
from reporting.assessments.age.history import stored_fit
from reporting.errors import FitError
from reporting.inputs.settings.age_structured import ReferencePoints
from reporting.models.age_fit import rows_of
from reporting.numerics.arrays import Floats
from reporting.results.query import Results


@dataclass(frozen=True)
class MsyLevels:
    long_run: LongRun
    msy: Equilibrium
    shares: dict[str, Equilibrium]

    @classmethod
    def of(cls, long_run: LongRun, settings: ReferencePoints) -> "MsyLevels":
        msy = long_run.msy()
        stated = {"b_limit": settings.limit, "b_ban": settings.ban}
        shares = {
            name: long_run.at_share_of(msy, share)
            for name, share in stated.items()
            if share and not isinstance(share, str)
        }
        return cls(long_run, msy, shares)


class Basis:
    def __init__(self, settings: ReferencePoints, results: Results) -> None:
        self.settings, self.fit = settings, stored_fit(results)
        fit, lowest_in = self.fit, settings.minimum_years
        self.biology_years = settings.biology_years or settings.current_f_years
        self.biology = Biology.mean_of(fit, rows_of(self.biology_years, fit.years))
        self.selectivity, self.f_current = self._current_fishing()
        self.lowest_ssb = float(
            fit.ssb[rows_of(lowest_in, fit.years) if lowest_in else slice(None)].min()
        )
        self.years = settings.years or max(round(GENERATIONS * self.biology.generation_time()), 20)
        self._last_recruits = results.series("wild_recruits").iloc[-1]

    def simulate(self, curve: Recruitment, rng: np.random.Generator) -> MsyLevels:
        dynamics = Dynamics.after(self.fit, self.biology, curve, self._last_recruits)
        multipliers = dynamics.multipliers(rng, self.years, self.settings.runs)
        return MsyLevels.of(LongRun(dynamics, self.selectivity, multipliers), self.settings)

    def tonnes(self, levels: MsyLevels) -> dict[str, float]:
        """A ban level that comes from a recovery simulation is not among them."""
        found = {"msy": levels.msy.catch, "b_target": levels.msy.ssb, "b_limit": self.lowest_ssb}
        found |= {} if self.settings.ban else {"b_ban": 0.0}
        return found | {name: state.ssb for name, state in levels.shares.items()}

    def describe(self, f_msy: Floats) -> dict[str, float]:
        biomass = self.biology.survivors(f_msy) @ self.biology.weight
        return {
            "f_msy": float(f_msy.mean()),
            "f_msy_to_current": float(f_msy.mean() / self.f_current.mean()),
            "spr_pct_msy": self.biology.spr_percent(f_msy),
            "exploitation_pct_msy": float(100 * self.biology.ypr(f_msy) / biomass),
        }

    def yearly_biology(self) -> list[Biology]:
        return [
            Biology.mean_of(self.fit, slice(row, row + 1)) for row in range(len(self.fit.years))
        ]

    def f_ratios(self, f_msy: Floats) -> Floats:
        """F/Fmsy by year, through %SPR so that selectivities compare. NaN if undefined."""
        percent = self.biology.spr_percent(f_msy)
        pairs = zip(self.yearly_biology(), self.fit.f, strict=True)
        return np.array(
            [1 / (multiplier_at_spr(biology, f, percent) or np.nan) for biology, f in pairs]
        )

    def _current_fishing(self) -> tuple[Floats, Floats]:
        """The selectivity, and its multiple that fishes as hard, in %SPR, as recent years did."""
        settings = self.settings
        recent = self.fit.f[rows_of(settings.current_f_years, self.fit.years)].mean(axis=0)
        stated = (settings.adopted and settings.adopted.f_msy) or settings.selectivity
        if stated is None:
            return recent / recent.max(), recent
        selectivity = np.array(stated)
        multiplier = multiplier_at_spr(self.biology, selectivity, self.biology.spr_percent(recent))
        if multiplier is None:
            raise FitError(
                f"No F with the stated selectivity is as hard as in {settings.current_f_years}. "
                "Check reference_points.selectivity."
            )
        return selectivity, multiplier * selectivity
