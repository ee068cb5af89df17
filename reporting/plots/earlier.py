"""This assessment beside those of earlier years."""

from itertools import cycle

from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.results.schema import BASE
from reporting.wording.words import Words

_MOST_SHOWN = 7


def earlier(words: Words) -> Figure | None:
    results = words.results
    years = [one["assessment"] for one in results.facts.get("earlier", [])][-_MOST_SHOWN:]
    if not years:
        return None
    names = {BASE: words("earlier.present")}
    names |= {f"fy{year}": words("earlier.name", year=year) for year in reversed(years)}
    quantities = results.distinct("timeseries", "quantity", case=f"fy{years[-1]}")
    figure, panels = c.panels(len(quantities), columns=2, row_height=4.2)
    colours = [c.INK, *c.PALETTE]
    for axes, quantity in zip(panels, quantities, strict=True):
        for (case, name), colour in zip(names.items(), cycle(colours)):
            if results.has("timeseries", case=case, quantity=quantity):
                series = results.series(quantity, case).loc[: results.facts["last_year"]]
                c.line(axes, series, colour, markevery=[-1], markersize=4, linewidth=1, label=name)
        c.finish_series(axes, words, quantity)
    c.legend(figure, 4)
    return figure
