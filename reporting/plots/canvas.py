"""The look that all figures share."""

import html
import io
import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

import matplotlib as mpl
import matplotlib.style
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG, RendererSVG
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from reporting.files import template
from reporting.fonts import GOTHIC, font_face, gothic_file
from reporting.plots.compact import compacted
from reporting.plots.panel import Panel
from reporting.plots.plotted import UNIT_SIZES
from reporting.plots.titles import wrap_titles
from reporting.wording.words import Words

# Okabe and Ito's palette, which stays distinct under the common colour-vision deficiencies.
BLUE, ORANGE, GREEN, PINK, SKY, VERMILION, YELLOW = (
    "#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442",
)  # fmt: skip
INK, GREY = "#222222", "#8C8C8C"
PALETTE = (BLUE, ORANGE, GREEN, PINK, SKY, VERMILION, GREY)
MARKERS = "o^sDv<>PX*hp"
# The customary colours. Each level also has its own dashes, so colour is never the only cue.
LEVELS: dict[str, dict[str, Any]] = {
    "b_target": {"color": "#00843D", "linestyle": (0, (6, 2))},
    "b_limit": {"color": "#E0B000", "linestyle": (0, (4, 1.5, 1, 1.5))},
    "b_ban": {"color": "#D7191C", "linestyle": (0, (1.5, 1.5))},
}
GUIDE: dict[str, Any] = {"color": INK, "linestyle": (0, (4, 2)), "linewidth": 0.8}
FULL_WIDTH, NARROW = 17.0, 12.5


class _MeasuringCanvas(FigureCanvasSVG):
    """One renderer measures the text of every figure, so matplotlib measures each label once."""

    _renderer = RendererSVG(1, 1, io.StringIO())  # type: ignore[no-untyped-call]

    def get_renderer(self) -> RendererSVG:
        return self._renderer


def use_style() -> None:
    fontManager.addfont(gothic_file())
    matplotlib.style.use(["default", template("style/figures.mplstyle")])


def canvas(
    rows: int = 1, columns: int = 1, height: float = 5.6, width: float = FULL_WIDTH
) -> tuple[Figure, list[Axes]]:
    """A figure, sized in centimetres as it will be printed, and its panels in reading order."""
    figure = Figure(figsize=(width / 2.54, height / 2.54), dpi=72, layout="constrained")
    _MeasuringCanvas(figure)
    made = figure.subplots(rows, columns, squeeze=False, subplot_kw={"axes_class": Panel})
    return figure, list(made.flat)


def panels(count: int, columns: int = 2, row_height: float = 4.8) -> tuple[Figure, list[Axes]]:
    """Room for `count` panels and a legend."""
    columns = min(columns, count)
    rows = -(-count // columns)
    width = FULL_WIDTH if count > 1 else NARROW
    figure, axes = canvas(rows, columns, min(rows * row_height + 0.8, 21), width)
    for spare in axes[count:]:
        spare.remove()
    return figure, axes[:count]


def columns_for(count: int) -> int:
    return 2 if count < 5 else 4 if count in (7, 8) else 3


def as_svg(figure: Figure) -> str:
    """Text stays text, which a PDF can search and lays out faster, and brings its own font."""
    wrap_titles(figure)
    # Left to savefig, the layout would cost a whole drawing that is thrown away.
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine(None)
    buffer = io.StringIO()
    figure.savefig(buffer, format="svg", metadata={"Date": None, "Creator": None})
    svg = compacted(buffer.getvalue()).replace(f"'{mpl.rcParams['font.family'][0]}'", f"'{GOTHIC}'")
    text = html.unescape("".join(re.findall(r">([^<>]*)</text>", svg)))
    style = '<style type="text/css">'
    return svg.replace(style, style + font_face(GOTHIC, gothic_file(), text), 1)


def ordered_colours(count: int) -> list[Any]:
    """For ages or years, where neighbours should look like neighbours."""
    return [mpl.colormaps["viridis"](0.92 * i / max(count - 1, 1)) for i in range(count)]


def year_axis(axes: Axes, words: Words) -> None:
    ticks = {1: 7, 2: 7, 3: 4}.get(axes.get_gridspec().ncols, 3)  # type: ignore[union-attr]
    axes.xaxis.set_major_locator(MaxNLocator(ticks, integer=True, steps=[1, 2, 5, 10]))
    axes.set_xlabel(words("label.year"))


def scaled_axis(
    axes: Axes,
    words: Words,
    quantity: str,
    which: str = "y",
    label: str | None = None,
    from_zero: bool = True,
) -> None:
    """Call after plotting stored values, to label the axis in a readable unit."""
    axis = axes.yaxis if which == "y" else axes.xaxis
    fixed = not getattr(axes, f"get_autoscale{which}_on")()
    top = (axis.get_view_interval()[1] if fixed else 1.06 * axis.get_data_interval()[1]) or 1.0
    if from_zero:
        bottom = 0 if fixed else min(0, 1.06 * axis.get_data_interval()[0])
        axes.set(**{f"{which}lim": (bottom, top)})
    # Tonnes read well up to four digits, where "8,000 thousands" does not.
    unit = words.formats.unit(quantity, top, below=1e4 if top < 1e4 else 1e3)
    UNIT_SIZES[axis] = unit.size
    axis.set_major_locator(MaxNLocator(5 if from_zero else 3, steps=[1, 2, 5, 10]))
    step = np.diff(axis.get_majorticklocs())[0] / unit.size
    decimals = max(0, -int(np.floor(np.log10(step) + 1e-9)))
    # Layout and drawing ask for every label several times.
    label_of = cache(lambda x: words.formats.number(x / unit.size, decimals))
    axis.set_major_formatter(FuncFormatter(lambda x, _: label_of(x)))
    axis.set_label_text(words.with_unit(label or words.name(quantity), unit.name))


def log_axis(axes: Axes, words: Words, which: str) -> None:
    axes.set(**{f"{which}scale": "log"})
    axis = axes.xaxis if which == "x" else axes.yaxis
    low, high = axis.get_view_interval()
    axis.set_major_locator(
        LogLocator(subs=(1,) if high / low > 60 else (1, 3) if high / low > 12 else (1, 2, 5))
    )
    axis.set_minor_locator(NullLocator())
    axis.set_major_formatter(FuncFormatter(lambda x, _: words.formats.exact(x)))


def finish_series(axes: Axes, words: Words, quantity: str, label: str | None = None) -> None:
    year_axis(axes, words)
    scaled_axis(axes, words, quantity, label=label)


def line(axes: Axes, series: pd.Series, colour: Any = BLUE, **style: Any) -> None:
    """Markers keep a year that stands alone between two gaps visible."""
    axes.plot(series.index, series.to_numpy(), **{"color": colour, "marker": "o", **style})


def band(axes: Axes, lower: pd.Series, upper: pd.Series, colour: Any, **style: Any) -> None:
    if lower.notna().any():
        axes.fill_between(lower.index, lower, upper, color=colour, alpha=0.2, linewidth=0, **style)


def estimate(
    axes: Axes, words: Words, quantity: str, colour: Any = BLUE, case: str = "base", **style: Any
) -> None:
    """A stored series, with its interval if it has one."""
    series, lower, upper = (
        words.results.series(quantity, case, column) for column in ("estimate", "lower", "upper")
    )
    band(axes, lower, upper, colour)
    line(axes, series, colour, **style)


def stacked_bars(
    axes: Axes, table: pd.DataFrame, colours: Sequence[Any], labels: Iterable[str]
) -> None:
    base = pd.Series(0.0, index=table.index)
    for (_, values), colour, label in zip(table.fillna(0).items(), colours, labels, strict=False):
        left, right = table.index - 0.4, table.index + 0.4
        corners = zip(left, right, base, base + values, strict=True)
        # One collection draws several times faster than a patch for each bar.
        bars = [[(x0, y0), (x0, y1), (x1, y1), (x1, y0)] for x0, x1, y0, y1 in corners]
        axes.add_collection(PolyCollection(bars, facecolors=colour, linewidths=0, label=label))
        base = base + values
    axes.autoscale_view()


def level_lines(
    axes: Axes, words: Words, vertical: bool = False, per: float = 1.0, case: str = "base"
) -> None:
    """Target, limit and ban. One that the stock lacks is left out."""
    draw = axes.axvline if vertical else axes.axhline
    for level in LEVELS:
        if (tonnes := words.results.reference(level, case)) is not None:
            draw(
                tonnes / per, label=words.name(level), linewidth=1.3, clip_on=False, **LEVELS[level]
            )


def legend(figure: Figure, columns: int = 5) -> None:
    """Above the panels, where it can cover no data. Labels that would not fit go in more rows."""
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= {
            label: h for h, label in zip(handles, labels, strict=True) if label not in entries
        }
    while entries:
        made = figure.legend(entries.values(), entries, loc="outside upper center", ncols=columns)
        if columns == 1 or made.get_window_extent().width <= figure.bbox.width:
            return
        made.remove()
        columns = min(columns, len(entries)) - 1
