"""The Kobe plot, for any model."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from reporting.plots import canvas as c
from reporting.plots.labels import label_years
from reporting.results.schema import BASE
from reporting.wording.words import Words

# By whether biomass and F are above their levels at MSY.
_QUADRANTS = {
    (1, 0): ("green", "#BFE3CE"),
    (0, 0): ("yellow", "#FBF3B9"),
    (1, 1): ("orange", "#FBDDB0"),
    (0, 1): ("red", "#F4BFB4"),
}


def kobe(words: Words) -> Figure:
    return _kobe(words, levels=False)


def kobe_levels(words: Words) -> Figure:
    return _kobe(words, levels=True)


def kobe_by_case(words: Words) -> Figure | None:
    cases = words.results.facts.get("base_cases", [])
    if len(cases) < 2 or not words.results.has("curves", curve=f"kobe_{cases[0]}"):
        return None
    figure, panels = c.panels(len(cases), row_height=6)
    for axes, case in zip(panels, cases, strict=True):
        draw_kobe(axes, words, case)
        values = words.values.of_case(case)
        c.level_lines(axes, words, vertical=True, per=values["b_msy"], case=case)
        axes.set_title(words.case(case))
    c.legend(figure)
    for axes, case in zip(panels, cases, strict=True):
        label_kobe(axes, words, case=case)
    return figure


def kobe_draws(words: Words) -> Figure | None:
    """Where the stock may be: in the last year, and on average over the recent ones."""
    results = words.results
    if not results.has("curves", curve="kobe_draws"):
        return None
    figure, panels = c.canvas(1, 2, height=7)
    for axes, when, mean in zip(panels, ("", "_recent"), ("", "recent_"), strict=True):
        cloud = results.curve(f"kobe_draws{when}", "f_fmsy")
        axes.plot(cloud, "o", color=c.GREY, markersize=1.2, label=words("label.draws"))
        for case, colour, marker in zip(
            results.facts["base_cases"], c.PALETTE, c.MARKERS, strict=False
        ):
            values = words.values.of_case(case)
            point = values[f"{mean}b_bmsy"], values[f"{mean}f_fmsy"]
            label = words("label.median_of", case=case)
            axes.plot(
                *point, marker, color=colour, markersize=6, markeredgecolor=c.INK, label=label
            )
        reach = cloud.reset_index().quantile(0.99)
        draw_quadrants(axes, words, 1.3 * reach["x"], 1.3 * reach["value"])
        for (right, top), (name, _) in _QUADRANTS.items():
            axes.annotate(
                str(words.values[f"p_{name}{when}"]),
                (0.02 + 0.96 * right, 0.02 + 0.96 * top),
                xycoords="axes fraction",
                ha="right" if right else "left",
                va="top" if top else "bottom",
                fontsize=9,
            )
        axes.set_title(words("label.kobe_period", recent=bool(when)))
    c.legend(figure)
    return figure


def _kobe(words: Words, levels: bool) -> Figure:
    figure, (axes,) = c.canvas(height=7.4, width=c.NARROW)
    draw_kobe(axes, words)
    if levels:
        c.level_lines(axes, words, vertical=True, per=words.values["b_msy"])
        c.legend(figure)
    label_kobe(axes, words)
    return figure


def draw_kobe(axes: Axes, words: Words, case: str = BASE) -> None:
    x, y = words.results.series("b_bmsy", case), words.results.series("f_fmsy", case)
    region = words.results.curve(f"kobe_{case}", "f_fmsy")
    if not region.empty:
        axes.fill(
            region.index, region, facecolor=(0.2, 0.2, 0.2, 0.22), edgecolor=c.GREY, linewidth=0.5
        )
    last = words.results.facts["last_year"]
    axes.plot(x, y.reindex(x.index), color=c.INK, marker="o", linewidth=0.7, markersize=2.2)
    axes.plot(x[last], y[last], "o", color=c.INK, markerfacecolor="white", markersize=6, zorder=4)
    draw_quadrants(axes, words, 1.12 * axes.dataLim.x1, 1.18 * axes.dataLim.y1)


def draw_quadrants(axes: Axes, words: Words, right: float, top: float) -> None:
    right, top = max(1.5, right), max(1.5, top)
    axes.set(xlim=(0, right), ylim=(0, top))
    for (left, bottom), (_, colour) in _QUADRANTS.items():
        size = (right - 1 if left else 1, top - 1 if bottom else 1)
        axes.add_patch(
            Rectangle((left, bottom), *size, facecolor=colour, edgecolor="white", zorder=0)
        )
    axes.grid(visible=False)
    c.scaled_axis(axes, words, "b_bmsy", "x")
    c.scaled_axis(axes, words, "f_fmsy")


def label_kobe(axes: Axes, words: Words, every: int | None = 10, case: str = BASE) -> None:
    x, y = words.results.series("b_bmsy", case), words.results.series("f_fmsy", case)
    label_years(axes, x, y, every)
