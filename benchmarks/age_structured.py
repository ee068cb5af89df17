"""The age-structured calculations, on seabream."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from reporting import fit_vpa, load_stock
from reporting.advice.harvest_rule import Levels
from reporting.advice.msy import LongRun
from reporting.advice.per_recruit import Biology
from reporting.advice.population import Dynamics
from reporting.advice.projection import harvest_rule, project
from reporting.assessments.age.basis import MsyLevels
from reporting.assessments.age.curves import adopted_recruitment


def cases(root: Path) -> dict[str, Callable[[], object]]:
    stock = load_stock(root / "stocks/red-seabream/2022")
    settings = stock.settings
    fit = fit_vpa(stock.data, settings.assessment)
    biology = Biology.mean_of(fit, slice(-1, None))
    curve = adopted_recruitment(settings.stock_recruit)
    dynamics = Dynamics.after(fit, biology, curve, fit.recruits[-1])
    selectivity = np.array(settings.reference_points.selectivity)
    rng = np.random.default_rng(1)

    def msy_levels() -> MsyLevels:
        long_run = LongRun(dynamics, selectivity, dynamics.multipliers(rng, 100, 1000))
        return MsyLevels.of(long_run, settings.reference_points)

    found = msy_levels()
    levels = Levels(found.msy.ssb, found.shares["b_limit"].ssb, found.shares["b_ban"].ssb)

    def projections() -> None:
        multipliers = dynamics.multipliers(rng, 32, 1000)
        for beta in np.linspace(0, 1, 11):
            rule = harvest_rule(found.msy.multiplier * selectivity, beta, levels)
            list(project(dynamics, [rule] * 32, multipliers))

    return {
        "seabream, tuned cohort analysis": lambda: fit_vpa(stock.data, settings.assessment),
        "three MSY levels, 1,000 runs × 100 years": msy_levels,
        "projection, 11 β × 1,000 runs × 32 years": projections,
    }
