"""Figures of how a cohort analysis is tuned, and how firmly."""

from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.results.query import by_year
from reporting.results.schema import BASE
from reporting.wording.words import Words

_LAMBDA_CASES = {BASE: (c.BLUE, "-"), "lambda_zero": (c.ORANGE, "--"), "lambda_high": (c.PINK, ":")}


def index_fits(words: Words) -> Figure | None:
    """All indices together; with a ridge penalty, at three values of λ."""
    results = words.results
    names = results.distinct("index_fit", "index", case=BASE)
    if not names or (len(names) <= words.FEW and "ridge" not in results.facts):
        return None
    figure, panels = c.panels(len(names), columns=c.columns_for(len(names)), row_height=3.9)
    for axes, name in zip(panels, names, strict=True):
        observed = by_year(results.table("index_fit", case=BASE, index=name), "observed")
        c.line(axes, observed, c.INK, linestyle="none", label=words("label.observed"))
        for case, (colour, dashes) in _LAMBDA_CASES.items():
            if not (rows := results.table("index_fit", case=case, index=name)).empty:
                label = words("label.fitted_at", case=case)
                c.line(
                    axes, by_year(rows, "fitted"), colour, marker="", linestyle=dashes, label=label
                )
        axes.set_title(words.heading(words.index(name)))
        c.finish_series(axes, words, "index")
    c.legend(figure)
    return figure


def index_residuals(words: Words) -> Figure | None:
    names = words.results.distinct("index_fit", "index", case=BASE)
    if len(names) <= words.FEW:
        return None
    figure, panels = c.panels(len(names), columns=c.columns_for(len(names)), row_height=3.3)
    for axes, name in zip(panels, names, strict=True):
        draw_residuals(axes, words, name)
        axes.set_title(words.heading(words.index(name)))
    return figure


def catch_residuals(words: Words) -> Figure | None:
    rows = words.results.table("at_age", quantity="catch_residual").dropna()
    if rows.empty:
        return None
    figure, (axes,) = c.canvas(height=6)
    reach = max(rows["value"].abs().max(), 0.01)
    table = words.results.at_age("catch_residual").astype(float)
    cells = axes.pcolormesh(
        table.index, table.columns, table.T, cmap="RdBu_r", vmin=-reach, vmax=reach
    )
    scale = figure.colorbar(cells, label=words("label.residual"), pad=0.02)
    scale.solids.set_rasterized(False)  # type: ignore[union-attr]
    axes.set_yticks(table.columns[:: 1 + table.shape[1] // 12])
    axes.set_ylabel(words("label.age"))
    axes.grid(visible=False)
    c.year_axis(axes, words)
    return figure


def draw_residuals(axes: Axes, words: Words, index: str) -> None:
    rows = words.results.table("index_fit", case=BASE, index=index)
    axes.axhline(0, color=c.INK, linewidth=0.6)
    axes.vlines(rows["year"], 0, rows["residual"], color=c.GREY, linewidth=0.8)
    axes.plot(rows["year"], rows["residual"], "o", color=c.INK, markersize=3)
    reach = 1.15 * max(np.abs(rows["residual"]).max(), 0.01)
    axes.set(ylabel=words("label.residual"), ylim=(-reach, reach))
    c.year_axis(axes, words)


def ridge_search(words: Words) -> Figure | None:
    results = words.results
    if not results.has("ridge_search"):
        return None
    chosen, criterion = results.facts["ridge"], words("label.ridge_criterion")
    figure, panels = c.canvas(1, 2, height=7)
    for axes, stage in zip(panels, ("coarse", "fine"), strict=True):
        rows = results.table("ridge_search", stage=stage)
        varied = [name for name in ("weight", "eta") if rows[name].nunique() > 1]
        mark = {
            "markerfacecolor": "none",
            "markersize": 7,
            "markeredgewidth": 1.5,
            "clip_on": False,
        }
        if len(varied) == 2:
            grid = rows.pivot(index="eta", columns="weight", values="score")
            # A few wild scores would otherwise leave all the good ones the same colour.
            top = np.nanquantile(grid, 0.9)
            cells = axes.pcolormesh(grid.columns, grid.index, grid, cmap="viridis", vmax=top)
            bar = figure.colorbar(cells, label=criterion, extend="max", aspect=25)
            bar.ax.grid(visible=False)
            if bar.solids:
                bar.solids.set_rasterized(False)
            axes.grid(visible=False)
            point, vertical = (chosen["weight"], chosen["eta"]), words.name("eta")
        else:
            axes.plot(rows[varied[0]], rows["score"], "o-", color=c.BLUE)
            point, vertical = (
                (chosen[varied[0]], results.table("ridge_search")["score"].min()),
                criterion,
            )
        axes.plot(*point, "o", color=c.VERMILION, label=words("label.chosen"), **mark)  # type: ignore[arg-type]
        axes.set(
            xlabel=words.name("lambda" if varied[0] == "weight" else "eta"),
            ylabel=vertical,
            title=words.name(stage),
        )
    c.legend(figure)
    return figure


def profile(words: Words) -> Figure | None:
    names = words.results.distinct("curves", "quantity", curve="profile")
    if not names:
        return None
    figure, (axes,) = c.canvas(height=5.8, width=14)
    for name, colour, marker in zip(names, c.ordered_colours(len(names)), cycle(c.MARKERS)):
        label = words("label.of_age", age=words.age(int(name.removeprefix("age_"))))
        c.line(
            axes,
            words.results.curve("profile", name),
            colour,
            marker=marker,
            markevery=3,
            label=label,
        )
    c.log_axis(axes, words, "x")
    axes.set_xlabel(words("label.terminal_f"))
    axes.set_ylim(0, min(axes.get_ylim()[1], 6))
    c.scaled_axis(axes, words, "rise")
    c.legend(figure, 7)
    return figure


def jitter(words: Words) -> Figure | None:
    """Only if some starts ended elsewhere; otherwise it would be a single point."""
    rise = words.results.curve("jitter", "rise")
    counts = words.results.facts.get("jitter")
    if not counts or counts["same"] == len(rise):
        return None
    figure, (axes,) = c.canvas(height=4.4, width=10)
    axes.plot(rise.clip(lower=0), "o", color=c.BLUE, alpha=0.5, markersize=5, clip_on=False)
    c.scaled_axis(axes, words, "ssb", "x", words("label.last_ssb"), from_zero=False)
    c.scaled_axis(axes, words, "rise")
    return figure


def bootstrap(words: Words) -> Figure | None:
    if not words.results.has("timeseries", case="bootstrap"):
        return None
    quantities = ("biomass", "ssb", "recruits", "f")
    figure, panels = c.panels(len(quantities), row_height=3.8)
    for axes, quantity in zip(panels, quantities, strict=True):
        c.estimate(axes, words, quantity, case="bootstrap", marker="")
        c.finish_series(axes, words, quantity)
    return figure


def survey(words: Words) -> Figure | None:
    results = words.results
    if not results.has("curves", curve="survey"):
        return None
    estimated, assumed = results.curve("survey", "estimated"), results.curve("survey", "assumed")
    figure, (axes,) = c.canvas(height=5.6, width=11)
    seen = np.concatenate([estimated.index, assumed.index])
    x = np.linspace(seen.min(), seen.max())
    line = np.exp(words.values["survey_intercept"]) * x ** float(words.values["survey_slope"])
    axes.plot(x, line, color=c.BLUE, label=words("label.regression"))
    axes.plot(estimated, "o", color=c.INK, markersize=3.5, label=words("label.estimated_classes"))
    axes.plot(assumed, "D", color=c.VERMILION, markersize=4, label=words("label.assumed_classes"))
    source = words.settings["assessment"]["recent_recruitment"]["survey"]
    unit = words.text(words.settings["data"]["indices"][source["index"]]["unit"])
    c.scaled_axis(
        axes,
        words,
        "index",
        "x",
        words.with_unit(words.heading(words.index(source["index"])), unit),
    )
    c.scaled_axis(axes, words, "numbers", label=words("label.numbers_of_age", age=source["age"]))
    c.legend(figure)
    return figure
