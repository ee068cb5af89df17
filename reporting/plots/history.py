"""Figures of the estimated stock through time."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.plots.fishery import draw_catch
from reporting.plots.kobe import draw_kobe, label_kobe
from reporting.wording.words import Words


def summary(words: Words) -> Figure:
    results = words.results
    figure, (landed, abundance, third, status) = c.canvas(2, 2, height=10)
    draw_catch(landed, words)
    both = results.has("timeseries", case="base", quantity="ssb")
    c.estimate(abundance, words, "biomass", label=words.name("biomass") if both else None)
    if both:
        c.estimate(abundance, words, "ssb", c.VERMILION, marker="^", label=words.name("ssb"))
    c.finish_series(abundance, words, "biomass")
    if results.has("timeseries", case="base", quantity="recruits"):
        _draw_recruits(third, words)
    else:
        c.estimate(third, words, "f")
        c.finish_series(third, words, "f")
    draw_kobe(status, words)
    c.legend(figure)
    label_kobe(status, words, every=None)
    return figure


def biomass(words: Words) -> Figure:
    second = "exploitation_pct" if "exploitation_pct" in words.values else "f"
    return _side_by_side(words, "biomass", second)


def ssb(words: Words) -> Figure | None:
    return _side_by_side(words, "ssb", "rps") if "ssb" in words.values else None


def _side_by_side(words: Words, *quantities: str) -> Figure:
    figure, panels = c.canvas(1, len(quantities), height=5)
    for axes, quantity in zip(panels, quantities, strict=True):
        c.estimate(axes, words, quantity)
        c.finish_series(axes, words, quantity)
    return figure


def _draw_recruits(axes: Axes, words: Words) -> None:
    stocked = "hatchery_recruits" in words.values
    parts = ("wild_recruits", "hatchery_recruits") if stocked else ("recruits",)
    table = pd.DataFrame({part: words.results.series(part) for part in parts})
    labels = [words.name(part) if stocked else "" for part in parts]
    c.stacked_bars(axes, table, [c.SKY, c.ORANGE], labels)
    c.finish_series(axes, words, "recruits")


def f_at_age(words: Words) -> Figure | None:
    if not words.results.has("at_age", quantity="f"):
        return None
    table = words.results.at_age("f")
    figure, (axes,) = c.canvas(height=6.2, width=14)
    for i, (age, colour) in enumerate(zip(table, c.ordered_colours(table.shape[1]), strict=True)):
        label = words("label.of_age", age=words.age(age))
        c.line(
            axes, table[age], colour, marker=c.MARKERS[i % len(c.MARKERS)], label=label, linewidth=1
        )
    c.finish_series(axes, words, "f_at_age")
    c.legend(figure, 7)
    return figure


def spr(words: Words) -> Figure | None:
    if "spr_pct" not in words.values:
        return None
    figure, (axes,) = c.canvas(height=5, width=c.NARROW)
    c.estimate(axes, words, "spr_pct")
    if "spr_pct_msy" in words.values:
        axes.axhline(words.values["spr_pct_msy"], label=words.name("spr_pct_msy"), **c.GUIDE)
    c.year_axis(axes, words)
    c.scaled_axis(axes, words, "spr", label=words.name("spr_pct"))
    c.legend(figure)
    return figure
