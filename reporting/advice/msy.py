"""Maximum sustainable yield under random recruitment."""

from dataclasses import dataclass
from itertools import islice

import numpy as np

from reporting.advice.per_recruit import HIGHEST_F
from reporting.advice.population import Dynamics, Population
from reporting.errors import FitError
from reporting.numerics.arrays import Floats
from reporting.numerics.search import first_crossing, minimise_over
from reporting.numerics.spool import Spool

GENERATIONS = 20
_CURVE_POINTS = 40


@dataclass(frozen=True)
class Equilibrium:
    """Means over runs in the last year of fishing at a constant `multiplier` of the selectivity."""

    multiplier: float
    ssb: float
    biomass: float
    catch_at_age: Floats
    ssb_error: float
    catch_error: float

    @property
    def catch(self) -> float:
        return float(self.catch_at_age.sum())


class LongRun:
    """Every F meets the same random recruitment, so yield is a smooth function of F."""

    def __init__(self, dynamics: Dynamics, selectivity: Floats, multipliers: Spool) -> None:
        self._dynamics = dynamics
        self._selectivity = selectivity
        self._multipliers = multipliers
        self._known: dict[float, Equilibrium] = {}

    def at(self, multiplier: float) -> Equilibrium:
        if multiplier not in self._known:
            self._known[multiplier] = self._simulate(multiplier)
        return self._known[multiplier]

    def msy(self) -> Equilibrium:
        grid = np.log(np.geomspace(2e-3, HIGHEST_F, 18) / self._selectivity.max())
        best = minimise_over(lambda x: -self.at(np.exp(x)).catch, grid, tolerance=1e-5, valleys=2)
        if best.on_bound or -best.value <= self.at(np.exp(grid[-1])).catch * (1 + 1e-6):
            raise FitError(
                "Long-run yield has no peak, so there is no MSY. Check the stock-recruit curve "
                "and the selectivity."
            )
        return self.at(np.exp(best.x))

    def at_share_of(self, msy: Equilibrium, share: float) -> Equilibrium:
        """The overfished state that yields `share` of MSY."""
        multiplier = first_crossing(
            lambda k: self.at(k).catch - share * msy.catch,
            msy.multiplier,
            HIGHEST_F / self._selectivity.max(),
            tolerance=1e-7,
        )
        if multiplier is None:
            raise FitError(
                f"No F is high enough to bring long-run yield down to {share:.0%} of MSY. "
                "Check the stock-recruit curve, or choose a higher share under reference_points."
            )
        return self.at(multiplier)

    def yield_curve(self, through: list[Equilibrium]) -> list[Equilibrium]:
        """From no fishing to the hardest of `through`, always halving the widest gap in SSB."""
        states = {state.multiplier: state for state in (self.at(0.0), *through)}
        while True:
            curve = [states[k] for k in sorted(states)]
            if len(curve) >= _CURVE_POINTS:
                return curve
            ssb = np.array([state.ssb for state in curve])
            catch = np.array([state.catch for state in curve])
            widest = int(np.hypot(np.diff(ssb) / ssb.max(), np.diff(catch) / catch.max()).argmax())
            middle = (curve[widest].multiplier + curve[widest + 1].multiplier) / 2
            if middle in states:
                return curve
            states[middle] = self.at(middle)

    def _simulate(self, multiplier: float) -> Equilibrium:
        biology = self._dynamics.biology
        f = multiplier * self._selectivity
        survival = np.exp(-f - biology.natural_mortality)[:, None]
        runs = len(last := self._multipliers[-1])
        population = Population(self._dynamics, runs)
        for multipliers in islice(self._multipliers, len(self._multipliers) - 1):
            population.recruit(multipliers)
            population.survive(survival)
        ssb = population.recruit(last)
        catch = biology.yield_per_fish(f)[:, None] * population.numbers
        return Equilibrium(
            float(multiplier),
            ssb=float(ssb.mean()),
            biomass=float((biology.weight @ population.numbers).mean()),
            catch_at_age=catch.mean(axis=1),
            ssb_error=float(ssb.std(ddof=1) / np.sqrt(runs)),
            catch_error=float(catch.sum(axis=0).std(ddof=1) / np.sqrt(runs)),
        )
