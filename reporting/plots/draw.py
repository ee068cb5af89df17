"""Drawing every figure that a stock's results allow."""

from collections.abc import Callable, Iterator
from pathlib import Path

from matplotlib.figure import Figure

from reporting.files import replacing
from reporting.plots import canvas, diagnostics, fishery, history, kobe, projection, reference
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
    fishery.indices,
    fishery.releases,
    history.biomass,
    history.ssb,
    history.f_at_age,
    history.spr,
    kobe.kobe,
    kobe.kobe_levels,
    diagnostics.mortality_sensitivity,
    diagnostics.untuned,
    reference.per_recruit,
    reference.stock_recruit,
    reference.yield_curve,
    projection.harvest_rule,
)
# These are drawn once for each value in a column of a results table.
_REPEATED: dict[Callable[[Words, str], Figure], tuple[str, str]] = {
    diagnostics.index_fit: ("index_fit", "index"),
    diagnostics.retrospective: ("retrospective", "case"),
    projection.projection: ("projection", "scenario"),
}


def figures(words: Words) -> Iterator[tuple[str, Figure]]:
    canvas.use_style()
    for draw in _SINGLE:
        if (figure := draw(words)) is not None:
            yield draw.__name__, figure
    for draw_one, (table, column) in _REPEATED.items():
        for subject in words.results.distinct(table, column):
            yield f"{draw_one.__name__}_{subject}", draw_one(words, subject)


def write_figures(words: Words, folder: Path) -> None:
    with replacing(folder) as scratch:
        scratch.mkdir()
        for name, figure in figures(words):
            (scratch / f"{name}.svg").write_bytes(canvas.as_svg(figure))
