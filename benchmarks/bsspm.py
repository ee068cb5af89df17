"""The Bayesian production model on simulated saury, and beside SPiCT on the flounder's data."""

import os

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import runpy
from pathlib import Path

import numpy as np
import pandas as pd

from reporting import fit_spict, load_stock
from reporting.assessments.bsspm.derived import Quantities, points_of, series_of
from reporting.inputs.production_data import CatchAndIndices
from reporting.inputs.settings.bsspm import BsspmModel, Prior, Sampling
from reporting.models.bsspm.dynamics import msy_points
from reporting.models.bsspm.fit import fit_bsspm
from reporting.numerics.draws import Draws

ROOT = Path(__file__).parent.parent
DATA_SETS = 60
# The flounder's SPiCT priors, where n = s + 1 and r is on another scale, have no exact twin here.
FLOUNDER = {
    "first_year": 1985,
    "priors": {
        "k": {"log_uniform": [1e3, 1e6]},
        "r": {"lognormal": [0.32, 1]},
        "shape": {"lognormal": [1, 1]},
    },
    "tuning": {
        "survivors": {"q": {"lognormal": [1, 0.3]}, "exponent": 1},
        "trawl": {"q": {"log_uniform": [1e-8, 10]}, "exponent": 1},
    },
}


def in_the_last_year(draws: Draws, catch: pd.Series) -> Quantities:
    points = points_of(draws)
    series = {**draws.columns, **series_of(draws, points, catch)}
    return points | {name: columns[-1] for name, columns in series.items()}


def coverage(flat_in_log_q: bool) -> None:
    """Every data set has the generator's parameters, and its own history and errors."""
    generator = runpy.run_path(str(ROOT / "scripts/simulate_saury.py"))
    model = load_stock(ROOT / "stocks/simulated-saury/2019").settings.assessment.of_case("nb1")
    if flat_in_log_q:
        prior = {"q": Prior(log_uniform=(1e-4, 100))}
        fleets = {
            n: use.model_copy(update=prior) for n, use in model.tuning.items() if n != "survey"
        }
        model = model.model_copy(update={"tuning": model.tuning | fleets})
    true = {name.lower(): generator[name] for name in ("R", "K", "SHAPE", "B")}
    true |= msy_points(true["r"], true["k"], true["shape"]) | {"tau2": generator["TAU"] ** 2}
    covered = []
    for seed in range(DATA_SETS):
        tables = generator["tables"](seed)
        indices = {name: v.to_frame("observed") for name, v in tables["indices"].items()}
        data, rng = CatchAndIndices(tables["catch"], indices), np.random.default_rng(seed)
        draws = fit_bsspm(data, model, Sampling().rough(), rng).draws
        found = in_the_last_year(draws, data.total_catch / 1e4)
        last = tables["catch"].iloc[-1, 0] / 1e4 / generator["F"][-1]
        now = {"biomass": last, "b_bmsy": last / true["b_msy"]}
        now["f_fmsy"] = generator["F"][-1] / true["f_msy"]
        covered.append(
            {n: 0.1 < (found[n] < value).mean() < 0.9 for n, value in (true | now).items()}
        )
    print(
        f"Cover of 80% intervals in {DATA_SETS} data sets, {flat_in_log_q=}:",
        pd.DataFrame(covered).mean().round(2),
    )


def flounder() -> None:
    stock = load_stock(ROOT / "stocks/pointhead-flounder/2023")
    fit = fit_bsspm(stock.data, BsspmModel(**FLOUNDER), Sampling(), np.random.default_rng(1))
    print(f"Flounder: R-hat {fit.r_hat:.3f}, ESS {fit.ess:.0f}, divergent {fit.divergent:.2%}")
    ours = in_the_last_year(fit.draws, stock.data.total_catch)
    spict = fit_spict(stock.data, stock.settings.assessment, "model_1")
    theirs = {name: v.item() for name, v in spict.estimate.curve.deterministic().items()}
    theirs |= {"biomass": spict.biomass[-1], "b_bmsy": spict.biomass[-1] / theirs["b_msy"]}
    theirs["f_fmsy"] = spict.f[-1] / theirs["f_msy"]
    for name, value in theirs.items():
        print(f"{name}: {np.quantile(ours[name], [0.5, 0.1, 0.9]).round(2)}, SPiCT {value:.2f}")


if __name__ == "__main__":
    flounder()
    coverage(flat_in_log_q=False)
    coverage(flat_in_log_q=True)
