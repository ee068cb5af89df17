"""Figures of a sampled posterior and its cases."""

from itertools import cycle

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.results.schema import BASE
from reporting.wording.words import Words

_SERIES = ("biomass", "f", "b_bmsy", "f_fmsy", "b_k")


def trajectories(words: Words) -> Figure | None:
    if not words.results.has("posterior"):
        return None
    cases = words.results.facts["base_cases"]
    return _trajectories(words, cases if len(cases) > 1 else [], pooled=True)


def trajectories_by_case(words: Words) -> Figure | None:
    cases = words.results.facts.get("cases", [])
    return _trajectories(words, cases, pooled=False) if len(cases) > 1 else None


def _trajectories(words: Words, cases: list[str], pooled: bool) -> Figure:
    figure, panels = c.panels(len(_SERIES), columns=3, row_height=4.4)
    for axes, quantity in zip(panels, _SERIES, strict=True):
        if pooled:
            label = words("label.pooled")
            c.estimate(axes, words, quantity, c.INK, marker="", linewidth=1.3, label=label)
        for case, colour, dashes in zip(
            cases, cycle(c.PALETTE), cycle(("-", "--", "-.")), strict=False
        ):
            series, label = (
                words.results.series(quantity, case),
                words("label.case_name", case=case),
            )
            c.line(axes, series, colour, marker="", linewidth=0.9, linestyle=dashes, label=label)
        if quantity.endswith("msy"):
            axes.axhline(1, **c.GUIDE)
        c.finish_series(axes, words, quantity)
    c.legend(figure, 6)
    return figure


def posteriors(words: Words, case: str) -> Figure | None:
    results, opening = words.results, f"density_{case}_"
    stated = results.facts["models"].get(case)
    if not stated:
        return None
    of_indices = [f"{kind}_{name}" for kind in ("q", "walk2") for name in stated["tuning"]]
    names = [
        n for n in (*stated["priors"], *of_indices) if results.has("curves", curve=opening + n)
    ]
    figure, panels = c.panels(len(names), columns=4, row_height=2.35)
    for axes, name in zip(panels, names, strict=True):
        density, prior = (results.curve(opening + name, part) for part in ("posterior", "prior"))
        axes.fill_between(density.index, density, color=c.SKY, label=words("label.posterior"))
        axes.plot(prior, color=c.VERMILION, linestyle="--", label=words("label.prior"))
        axes.set(ylim=(0, 1.1 * density.max()), yticks=[])
        axes.spines["left"].set_visible(False)
        c.scaled_axis(axes, words, name, "x", from_zero=False, label=words.parameter(name))
        # A title wraps where an axis label would run into its neighbour.
        axes.set(title=axes.get_xlabel(), xlabel="")
    c.legend(figure)
    return figure


def standardised_residuals(words: Words, case: str) -> Figure | None:
    results, curve = words.results, f"standardised_{case}"
    if not (names := results.distinct("curves", "quantity", curve=curve)):
        return None
    reach = 1.1 * max(results.table("curves", curve=curve)["value"].abs().max(), 2)
    figure, panels = c.panels(len(names), columns=c.columns_for(len(names)), row_height=3.1)
    for axes, name in zip(panels, names, strict=True):
        residuals = results.curve(curve, name)
        axes.axhline(0, color=c.INK, linewidth=0.6)
        axes.vlines(residuals.index, 0, residuals, color=c.GREY, linewidth=0.8)
        axes.plot(residuals, "o", color=c.BLUE)
        axes.set(title=words.heading(words.index(name)), ylim=(-reach, reach))
        c.year_axis(axes, words)
        axes.set_xlabel("")
    figure.supylabel(words("label.standardised_residual"), fontsize=8)
    return figure


def catch_multiples(words: Words) -> Figure | None:
    if not words.catch_multiples:
        return None
    figure, (axes,) = c.canvas(height=6.6, width=14)
    paths = {r: words.results.projected("median_biomass", r) for r in words.catch_multiples}
    _draw_futures(axes, words, BASE, paths)
    c.legend(figure, 5)
    return figure


def catch_multiples_by_case(words: Words) -> Figure | None:
    results = words.results
    cases = [
        case
        for case in results.facts.get("cases", [])
        if results.has("curves", curve=f"projected_{case}")
    ]
    if not cases:
        return None
    figure, panels = c.panels(len(cases), columns=c.columns_for(len(cases)), row_height=4.4)
    for axes, case in zip(panels, cases, strict=True):
        paths = {rule: results.curve(f"projected_{case}", rule) for rule in words.catch_multiples}
        _draw_futures(axes, words, case, paths, since=results.facts["last_year"] - 10)
        axes.set_title(words.case(case))
    c.legend(figure, 5)
    return figure


def _draw_futures(
    axes: Axes, words: Words, case: str, paths: dict[str, pd.Series], since: int = 0
) -> None:
    past = words.results.series("biomass", case).loc[since:]
    c.line(axes, past, c.INK, marker="", label=words("label.past"))
    for (rule, path), colour in zip(paths.items(), c.ordered_colours(len(paths)), strict=True):
        joined = pd.concat([past.iloc[-1:], path])
        c.line(
            axes, joined, colour, marker="", linewidth=1.1, label=words.heading(words.rule(rule))
        )
    b_msy = words.values.of_case(case)["b_msy"]
    axes.axhline(b_msy, label=words("symbol.b_msy"), **c.LEVELS["b_target"])
    c.finish_series(axes, words, "biomass")
