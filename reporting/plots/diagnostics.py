"""Figures that test a fit."""

import numpy as np
from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.results.query import by_year
from reporting.results.schema import BASE
from reporting.wording.words import Words


def mortality_sensitivity(words: Words) -> Figure | None:
    return _compare(words, ["m_low", "m_high"])


def untuned(words: Words) -> Figure | None:
    return _compare(words, ["untuned"])


def _compare(words: Words, cases: list[str]) -> Figure | None:
    cases = [case for case in cases if words.results.has("timeseries", case=case)]
    if not cases:
        return None
    quantities = [q for q in ("biomass", "ssb", "recruits") if q in words.values]
    figure, panels = c.panels(len(quantities), columns=3, row_height=4.6)
    for axes, quantity in zip(panels, quantities, strict=True):
        for case, colour, marker in zip([BASE, *cases], c.PALETTE, c.MARKERS, strict=False):
            series = words.results.series(quantity, case)
            c.line(axes, series, colour, marker=marker, markersize=2, label=words.case(case))
        c.finish_series(axes, words, quantity)
    c.legend(figure)
    return figure


def index_fit(words: Words, index: str) -> Figure | None:
    rows = words.results.table("index_fit", case=BASE, index=index)
    if rows.empty:
        return None
    figure, (through_time, residuals, against_stock) = c.canvas(1, 3, height=5.2)
    observed = {"linestyle": "none", "markersize": 3, "label": words("label.observed")}
    c.line(through_time, by_year(rows, "observed"), c.INK, **observed)
    c.line(through_time, by_year(rows, "fitted"), marker="", label=words("label.fitted"))
    name = words("label.index")
    c.finish_series(through_time, words, "index", name)

    residuals.axhline(0, color=c.INK, linewidth=0.6)
    residuals.vlines(rows["year"], 0, rows["residual"], color=c.GREY, linewidth=0.8)
    residuals.plot(rows["year"], rows["residual"], "o", color=c.INK, markersize=3)
    reach = 1.15 * max(np.abs(rows["residual"]).max(), 0.01)
    residuals.set(ylabel=words("label.residual"), ylim=(-reach, reach))
    c.year_axis(residuals, words)

    ordered = rows.sort_values("abundance")
    against_stock.plot(ordered["abundance"], ordered["observed"], "o", color=c.INK, markersize=3)
    against_stock.plot(ordered["abundance"], ordered["fitted"], color=c.BLUE)
    follows = words.results.facts["index_follows"][index]
    c.scaled_axis(against_stock, words, follows, "x", from_zero=False)
    c.scaled_axis(against_stock, words, "index", label=name, from_zero=False)
    c.legend(figure)
    return figure


def retrospective(words: Words, case: str) -> Figure:
    results = words.results
    quantities = results.distinct("retrospective", "quantity", case=case)
    last_years = results.distinct("retrospective", "last_year", case=case)
    colours = [c.INK, *c.ordered_colours(len(last_years))[1:]]
    figure, panels = c.panels(len(quantities), row_height=4.4)
    for axes, quantity in zip(panels, quantities, strict=True):
        for last_year, colour in zip(last_years, colours, strict=True):
            rows = results.table("retrospective", case=case, quantity=quantity, last_year=last_year)
            series = by_year(rows, "estimate")
            c.line(
                axes,
                series,
                colour,
                markevery=[-1],
                zorder=last_year,
                markersize=4,
                linewidth=1,
                label=str(last_year),
            )
        rho = results.table("mohn", case=case, quantity=quantity)["rho"].item()
        axes.set_title(words("label.mohn", rho=rho))
        c.finish_series(axes, words, quantity)
    c.legend(figure, 8)
    return figure
