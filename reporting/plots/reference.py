"""Figures of reference points and the curves behind them."""

from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.plots.labels import label_years
from reporting.wording.words import Words


def per_recruit(words: Words) -> Figure | None:
    results = words.results
    if not results.has("curves", curve="per_recruit"):
        return None
    figure, (left, right) = c.canvas(1, 2, height=6)
    grams = results.curve("per_recruit", "ypr") * 1e6
    points = results.table("reference_points", case="multiple_of_current_f")
    points = points[points["estimate"] <= grams.index.max()]
    marked = [("f_current", 1.0), *zip(points["quantity"], points["estimate"], strict=True)]
    for axes, curve, name in (
        (left, grams, "ypr"),
        (right, results.curve("per_recruit", "spr_pct"), "spr_pct"),
    ):
        axes.plot(curve, color=c.INK, linewidth=1.1)
        for i, (point, multiple) in enumerate(marked):
            # Open markers of different shapes stay legible where two points coincide.
            axes.plot(
                multiple,
                np.interp(multiple, curve.index, curve),
                c.MARKERS[i % len(c.MARKERS)],
                color=c.PALETTE[i % len(c.PALETTE)],
                markerfacecolor="none",
                markersize=7,
                markeredgewidth=1.3,
                label=words("label.f_point", point=point),
            )
        axes.set_xlim(0, curve.index.max())
        c.scaled_axis(axes, words, "multiple_of_current_f", "x")
        c.scaled_axis(axes, words, "per_recruit", label=words.name(name))
    c.legend(figure, 7)
    return figure


def stock_recruit(words: Words) -> Figure | None:
    results = words.results
    if not results.has("curves", curve="stock_recruit_base"):
        return None
    figure, (axes,) = c.canvas(height=8, width=14)
    adopted = results.has("curves", curve="stock_recruit_refitted")
    label = words("label.adopted_curve" if adopted else "label.fitted_curve")
    curve = results.curve("stock_recruit_base", "recruits")
    axes.plot(curve, color=c.BLUE, label=label)
    for end in ("lower", "upper"):
        bound = results.curve("stock_recruit_base", end)
        axes.plot(bound, ":", color=c.BLUE, linewidth=1, label=words("label.recruit_interval"))
    if adopted:
        refitted = results.curve("stock_recruit_refitted", "recruits")
        axes.plot(
            refitted, "--", color=c.VERMILION, linewidth=1, label=words("label.refitted_curve")
        )
    for regime, colour in zip(words.settings["stock_recruit"]["regimes"], cycle(c.PALETTE[1:])):
        label = words("label.regime", regime=regime)
        axes.plot(
            results.curve(f"stock_recruit_regime_{regime}", "recruits"),
            "-.",
            color=colour,
            linewidth=1,
            label=label,
        )

    lag = results.facts["ages"][0]
    parents = results.series("ssb").rename(lambda year: year + lag)
    pairs = pd.DataFrame(
        {"ssb": parents, "wild": results.series("wild_recruits"), "all": results.series("recruits")}
    ).dropna()
    stocked = "hatchery_recruits" in words.values
    if stocked:
        axes.plot(
            pairs["ssb"],
            pairs["all"],
            "o",
            color="#BDBDBD",
            markersize=3.5,
            label=words("label.with_hatchery"),
        )
    label = words.name("wild_recruits" if stocked else "recruits")
    first, last = results.facts["stock_recruit_years"]
    fitted, others = pairs.loc[first:last], pairs.drop(range(first, last + 1), errors="ignore")
    dots: dict[str, Any] = {"color": c.INK, "markersize": 3.5}
    axes.plot(fitted["ssb"], fitted["wild"], "o", label=label, **dots)
    if not others.empty:
        label = words("label.not_fitted")
        axes.plot(others["ssb"], others["wild"], "o", markerfacecolor="white", label=label, **dots)
    axes.set_xlim(0, curve.index.max())
    c.scaled_axis(axes, words, "ssb", "x")
    c.scaled_axis(axes, words, "recruits")
    c.legend(figure, 3)
    label_years(axes, pairs["ssb"], pairs["wild"])
    return figure


def yield_curve(words: Words) -> Figure | None:
    results = words.results
    if not results.has("curves", curve="equilibrium"):
        return None
    ages = results.facts["ages"]
    catches = [results.curve("equilibrium", f"catch_age_{age}") for age in ages]
    figure, (axes,) = c.canvas(height=7.4, width=14)
    labels = [words("label.of_age", age=words.age(age)) for age in ages]
    axes.stackplot(
        catches[0].index,
        *catches,
        colors=c.ordered_colours(len(ages)),
        labels=labels,
        alpha=0.55,
        linewidth=0,
    )
    c.level_lines(axes, words, vertical=True)
    c.scaled_axis(axes, words, "ssb", "x", words.name("mean_ssb"))
    c.scaled_axis(axes, words, "catch", label=words.name("mean_catch"))
    c.legend(figure, 5)
    return figure
