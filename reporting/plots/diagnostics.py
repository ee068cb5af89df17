"""Figures that test a fit."""

from itertools import cycle

from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.plots.tuning import draw_residuals
from reporting.results.query import by_year
from reporting.results.schema import BASE
from reporting.wording.words import Words


def mortality_sensitivity(words: Words) -> Figure | None:
    return _compare(words, ["m_low", "m_high"])


def untuned(words: Words) -> Figure | None:
    return _compare(words, ["untuned"])


def leave_one_out(words: Words) -> Figure | None:
    return _compare(words, [f"without_{name}" for name in words.settings["assessment"]["tuning"]])


def sensitivity(words: Words) -> Figure | None:
    return _compare(words, list(words.settings.get("sensitivity", {})))


def _compare(words: Words, cases: list[str]) -> Figure | None:
    cases = [case for case in cases if words.results.has("timeseries", case=case)]
    if not cases:
        return None
    quantities = [q for q in ("biomass", "ssb", "recruits") if q in words.values]
    figure, panels = c.panels(len(quantities), columns=3, row_height=4.6 + 0.4 * (len(cases) // 3))
    for axes, quantity in zip(panels, quantities, strict=True):
        for case, colour, marker in zip(cases, cycle(c.PALETTE), cycle(c.MARKERS)):
            series = words.results.series(quantity, case)
            c.line(
                axes,
                series,
                colour,
                marker=marker,
                markevery=slice(-1, None, -4),
                markersize=3,
                linewidth=0.9,
                label=words.case(case),
            )
        c.line(
            axes,
            words.results.series(quantity),
            c.INK,
            marker="",
            linewidth=1,
            label=words.case(BASE),
        )
        c.finish_series(axes, words, quantity)
    c.legend(figure)
    return figure


def index_fit(words: Words, index: str) -> Figure | None:
    rows = words.results.table("index_fit", case=BASE, index=index)
    if rows.empty or len(words.results.distinct("index_fit", "index")) > words.FEW:
        return None
    figure, (through_time, residuals, against_stock) = c.canvas(1, 3, height=5.2)
    observed = {"linestyle": "none", "markersize": 3, "label": words("label.observed")}
    c.line(through_time, by_year(rows, "observed"), c.INK, **observed)
    c.line(through_time, by_year(rows, "fitted"), marker="", label=words("label.fitted"))
    name = words("label.index")
    c.finish_series(through_time, words, "index", name)

    draw_residuals(residuals, words, index)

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
    figure, panels = c.panels(
        len(quantities), columns=2 if len(quantities) < 5 else 3, row_height=4.2
    )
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
