"""Figures of a production model and its base cases."""

from itertools import cycle
from statistics import NormalDist
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from reporting.plots import canvas as c
from reporting.results.query import by_year
from reporting.wording.words import Words


def _cases(words: Words) -> list[tuple[str, str]]:
    """Each base case with its colour."""
    return list(zip(words.results.facts.get("base_cases", []), cycle(c.PALETTE)))


def production(words: Words) -> Figure | None:
    results = words.results
    if not results.has("curves", curve="production"):
        return None
    figure, (by_biomass, through_time) = c.canvas(1, 2, height=6)
    curve, lower, upper = (
        results.curve("production", p).clip(lower=0) for p in ("production", "lower", "upper")
    )
    c.band(by_biomass, lower, upper, c.BLUE)
    by_biomass.plot(curve, color=c.BLUE, label=words("label.production_curve"))
    yearly = results.series("surplus_production")
    by_biomass.plot(
        results.series("biomass")[yearly.index],
        yearly,
        "o",
        color=c.INK,
        label=words("label.single_years"),
    )
    by_biomass.axvline(words.values["b_msy"], label=words("symbol.b_msy"), **c.LEVELS["b_target"])
    c.scaled_axis(by_biomass, words, "biomass", "x")
    c.scaled_axis(by_biomass, words, "surplus_production")
    c.estimate(through_time, words, "surplus_production", c.INK)
    c.finish_series(through_time, words, "surplus_production")
    c.legend(figure)
    return figure


def status_by_case(words: Words) -> Figure | None:
    if len(_cases(words)) < 2 or words.results.has("posterior"):
        return None
    figure, panels = c.canvas(1, 2, height=5.6)
    for axes, quantity in zip(panels, ("b_bmsy", "f_fmsy"), strict=True):
        for case, colour in _cases(words):
            c.estimate(axes, words, quantity, colour, case, marker="", label=words.case(case))
        axes.axhline(1, **c.GUIDE)
        c.finish_series(axes, words, quantity)
    c.legend(figure)
    return figure


def index_and_biomass(words: Words) -> Figure | None:
    if not _cases(words) or words.results.table("index_fit")["abundance"].isna().all():
        return None
    figure, (axes,) = c.canvas(height=6, width=14)
    c.estimate(axes, words, "biomass", c.INK, marker="", label=words.name("biomass"))
    fits = words.results.table("index_fit")
    scaled = fits.assign(value=fits["observed"] / fits["fitted"] * fits["abundance"])
    for (index, rows), colour, marker in zip(
        scaled.groupby("index", sort=False), cycle(c.PALETTE), cycle(c.MARKERS)
    ):
        series = by_year(rows.groupby("year", as_index=False)["value"].mean(), "value")
        c.line(
            axes,
            series,
            colour,
            marker=marker,
            markersize=3.5,
            linestyle="none",
            label=words.heading(words.index(index)),
        )
    c.finish_series(axes, words, "biomass")
    c.legend(figure)
    return figure


def biomass_change(words: Words) -> Figure | None:
    cases = [
        case for case, _ in _cases(words) if words.results.has("curves", curve=f"change_{case}")
    ]
    if not cases:
        return None
    figure, panels = c.panels(len(cases), row_height=5.4)
    for axes, case in zip(panels, cases, strict=True):
        parts = pd.DataFrame(
            {
                p: words.results.curve(f"change_{case}", p)
                for p in ("production", "catch", "process_error")
            }
        )
        parts["catch"] *= -1
        for signed in (parts.clip(lower=0), parts.clip(upper=0)):
            c.stacked_bars(axes, signed, (c.SKY, c.ORANGE, c.PINK), map(words.name, parts))
        c.line(
            axes, parts.sum(axis="columns"), c.INK, linewidth=0.8, label=words("label.net_change")
        )
        axes.set_title(words.case(case) if len(cases) > 1 else "")
        c.finish_series(axes, words, "biomass", words("label.biomass_change"))
    c.legend(figure)
    return figure


def priors(words: Words) -> Figure | None:
    names = words.results.distinct("priors", "quantity")
    if not names:
        return None
    figure, panels = c.panels(
        len(names), columns=4 if len(names) in (4, 7, 8) else 3, row_height=4.2
    )
    for axes, name in zip(panels, names, strict=True):
        for case, colour in _cases(words):
            for prior in words.results.table("priors", case=case, quantity=name).itertuples():
                label = words("label.prior_of", case=words.case(case))
                _log_normal(
                    axes,
                    prior.median,
                    prior.sd,
                    color=colour,
                    linestyle="--",
                    linewidth=0.9,
                    label=label,
                )
            value = words.values.of_case(case)[name]
            if value.upper is not None:
                sd = np.log(value.upper / value) / NormalDist().inv_cdf((1 + words.coverage) / 2)
                _log_normal(
                    axes,
                    value,
                    sd,
                    color=colour,
                    label=words("label.estimate_of", case=words.case(case)),
                )
        c.log_axis(axes, words, "x")
        axes.set(xlabel=words.parameter(name), ylabel=words("label.density"), ylim=(0, None))
    c.legend(figure, 4)
    return figure


def _log_normal(axes: Axes, median: float, sd: float, **style: Any) -> None:
    z = np.linspace(-3, 3, 61)
    axes.plot(median * np.exp(sd * z), np.exp(-(z**2) / 2) / (sd * np.sqrt(2 * np.pi)), **style)


def residuals(words: Words, case: str) -> Figure:
    names = words.results.distinct("residuals", "series", case=case)
    figure, panels = c.panels(3 * len(names), columns=3, row_height=3.3)
    for row, name in enumerate(names):
        through_time, by_lag, by_quantile = panels[3 * row : 3 * row + 3]
        rows = words.results.table("residuals", case=case, series=name)
        through_time.axhline(0, color=c.INK, linewidth=0.6)
        through_time.plot(rows["time"], rows["residual"], "o", color=c.BLUE)
        through_time.set_title(words.heading(words.series(name)), loc="left")
        through_time.set_ylabel(words("label.one_step_residual"))
        c.year_axis(through_time, words)

        acf = words.results.curve(f"acf_{case}_{name}", "acf")
        by_lag.bar(acf.index, acf, 0.3, color=c.BLUE)
        for sign in (-1, 1):
            by_lag.axhline(sign * 1.96 / np.sqrt(len(rows)), **c.GUIDE)
        by_lag.set(xlabel=words("label.lag"), ylabel=words("label.acf"), ylim=(-1, 1))
        by_lag.xaxis.set_major_locator(MaxNLocator(integer=True))

        by_quantile.axline((0, 0), slope=1, color=c.GREY, linewidth=0.8)
        by_quantile.plot(rows["quantile"], rows["residual"], "o", color=c.BLUE)
        by_quantile.set(
            xlabel=words("label.normal_quantile"), ylabel=words("label.one_step_residual")
        )
    return figure


def draws(words: Words) -> Figure | None:
    results = words.results
    if not _cases(words) or not results.has("curves", curve=f"shape_{_cases(words)[0][0]}"):
        return None
    figure, (shape, scale) = c.canvas(1, 2, height=5.8)
    for (case, colour), marker in zip(_cases(words), c.MARKERS, strict=False):
        style: dict[str, Any] = {
            "color": colour,
            "alpha": 0.6,
            "markeredgewidth": 0,
            "markersize": 3,
        }
        shape.plot(results.curve(f"shape_{case}", "r"), marker, label=words.case(case), **style)
        scale.plot(results.curve(f"scale_{case}", "msy"), marker, **style)
    if results.has("curves", curve="excluded"):
        shape.plot(
            results.curve("excluded", "r"),
            "x",
            color=c.INK,
            markersize=4,
            label=words("label.excluded"),
        )
    shape.set(xlabel=words.parameter("n"), ylabel=words.parameter("r"))
    for which in "xy":
        c.log_axis(shape, words, which)
    c.scaled_axis(scale, words, "k", "x", words.parameter("k"), from_zero=False)
    c.scaled_axis(scale, words, "msy", label=words("symbol.msy"), from_zero=False)
    c.legend(figure)
    return figure
