"""Drawing every figure that a stock's results allow."""

import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path

from matplotlib.figure import Figure

from reporting.files import replacing
from reporting.plots import (
    canvas,
    diagnostics,
    earlier,
    fishery,
    history,
    kobe,
    mortality,
    posterior,
    production,
    projection,
    reference,
    trials,
    tuning,
)
from reporting.plots.plotted import plotted_csv
from reporting.wording.words import Words

# A figure is named after its function, which returns None if the results lack its data.
_SINGLE: tuple[Callable[[Words], Figure | None], ...] = (
    history.summary,
    fishery.growth,
    fishery.maturity,
    fishery.catch_shares,
    fishery.catch,
    fishery.catch_numbers_at_age,
    fishery.catch_at_age,
    fishery.effort,
    fishery.indices,
    fishery.releases,
    history.biomass,
    history.ssb,
    history.f_at_age,
    history.spr,
    earlier.earlier,
    kobe.kobe,
    kobe.kobe_levels,
    kobe.kobe_by_case,
    kobe.kobe_draws,
    posterior.trajectories,
    posterior.trajectories_by_case,
    posterior.catch_multiples,
    posterior.catch_multiples_by_case,
    production.production,
    production.status_by_case,
    production.index_and_biomass,
    production.biomass_change,
    production.priors,
    production.draws,
    diagnostics.mortality_sensitivity,
    diagnostics.untuned,
    diagnostics.leave_one_out,
    diagnostics.sensitivity,
    tuning.index_fits,
    tuning.catch_residuals,
    trials.candidates,
    trials.errors_by_year,
    trials.errors_by_scenario,
    tuning.index_residuals,
    tuning.ridge_search,
    tuning.profile,
    tuning.jitter,
    tuning.bootstrap,
    tuning.survey,
    mortality.widrig,
    projection.alternatives,
    reference.per_recruit,
    reference.stock_recruit,
    reference.yield_curve,
    projection.harvest_rule,
    projection.projection_by_case,
)
# These are drawn once for each value in a column of a results table.
_REPEATED: dict[Callable[[Words, str], Figure | None], tuple[str, str]] = {
    diagnostics.index_fit: ("index_fit", "index"),
    posterior.posteriors: ("posterior", "case"),
    posterior.standardised_residuals: ("posterior", "case"),
    production.residuals: ("residuals", "case"),
    diagnostics.retrospective: ("retrospective", "case"),
    projection.projection: ("projection", "scenario"),
}


Job = tuple[str, Callable[[], Figure | None]]
_jobs: list[Job] = []


def figure_jobs(words: Words) -> list[Job]:
    canvas.use_style()
    jobs: list[Job] = [(draw.__name__, partial(draw, words)) for draw in _SINGLE]
    for draw_one, (table, column) in _REPEATED.items():
        for subject in words.results.distinct(table, column):
            jobs.append((f"{draw_one.__name__}_{subject}", partial(draw_one, words, subject)))
    return jobs


def write_figures(words: Words, folder: Path, processes: int = 1) -> None:
    # Forked workers inherit the jobs, along with matplotlib and the results already loaded.
    _jobs[:] = figure_jobs(words)[::-1]  # the slowest first
    if processes > 1 and sys.platform == "linux":
        with ProcessPoolExecutor(processes, get_context("fork")) as pool:
            drawn = list(pool.map(_draw, range(len(_jobs))))
    else:
        drawn = list(map(_draw, range(len(_jobs))))
    with replacing(folder) as scratch:
        scratch.mkdir()
        for (name, _), files in zip(_jobs, drawn, strict=True):
            for kind, content in files.items():
                (scratch / f"{name}.{kind}").write_bytes(content.encode())


def _draw(job: int) -> dict[str, str]:
    figure = _jobs[job][1]()
    return {} if figure is None else {"csv": plotted_csv(figure), "svg": canvas.as_svg(figure)}
