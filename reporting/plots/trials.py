"""Figures of a comparison of models."""

from itertools import cycle
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from reporting.plots import canvas as c
from reporting.results.query import by_year
from reporting.results.schema import ALL
from reporting.wording.trials import headline_measures, measure_name
from reporting.wording.words import Words


def _styled(words: Words) -> list[tuple[str, dict[str, Any]]]:
    names = words.settings["model_comparison"]["candidates"]
    return [
        (name, {"color": colour, "marker": marker, "label": words.candidate(name)})
        for name, colour, marker in zip(names, cycle(c.PALETTE), cycle(c.MARKERS))
    ]


def candidates(words: Words) -> Figure | None:
    results = words.results
    if not results.has("measures"):
        return None
    scenario = results.distinct("measures", "scenario")[0]
    figure, panels = c.panels(4, row_height=4.2)
    for axes, measure in zip(panels, ("biomass", "recruits", "f", "exploitation"), strict=True):
        for name, style in _styled(words):
            rows = results.table("measures", scenario=scenario, model=name, measure=measure)
            if not rows.empty:
                axes.plot(by_year(rows, "value"), linewidth=1, markevery=4, **style)
        c.finish_series(axes, words, measure, words(f"measure.{measure}"))
    c.legend(figure)
    return figure


def errors_by_scenario(words: Words) -> Figure | None:
    if not words.results.has("performance"):
        return None
    scenarios, models = list(words.settings["model_comparison"]["scenarios"]), _styled(words)
    measures = headline_measures(words)
    figure, panels = c.panels(len(measures), row_height=4.4)
    for axes, key in zip(panels, measures, strict=True):
        for i, (name, style) in enumerate(models):
            rows = words.performance(key, operating=ALL, model=name).set_index("scenario")
            places = [n + 0.7 * ((i + 0.5) / len(models) - 0.5) for n in range(len(scenarios))]
            axes.plot(
                places, 100 * rows["bias"].reindex(scenarios), ls="none", markersize=4, **style
            )
        axes.set_xticks(range(len(scenarios)), [str(n + 1) for n in range(len(scenarios))])
        axes.set(title=measure_name(words, key), xlabel=words("label.scenario"))
        _relative_axis(axes, words("label.bias"))
    c.legend(figure)
    return figure


def errors_by_year(words: Words) -> Figure | None:
    results = words.results
    operating = results.distinct("attempts", "operating")
    if not operating:
        return None
    figure, panels = c.panels(len(operating), row_height=4.6)
    for axes, truth in zip(panels, operating, strict=True):
        for name, style in _styled(words):
            lower, bias, upper = (
                100 * results.curve(f"errors {truth} {name}", part).astype(float)
                for part in ("lower", "bias", "upper")
            )
            if name == truth:
                c.band(axes, lower, upper, style["color"])
            axes.plot(bias, linewidth=1, markevery=4, **style)
        axes.set_title(words("label.truth_from", model=truth))
        c.year_axis(axes, words)
        _relative_axis(axes, words("label.relative_error"))
    c.legend(figure)
    return figure


def _relative_axis(axes: Axes, label: str) -> None:
    axes.axhline(0, color=c.INK, linewidth=0.6, zorder=1)
    axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    axes.set_ylabel(label)
