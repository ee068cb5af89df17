"""Figures of the harvest rule and its projections, for any model."""

from collections import defaultdict
from itertools import cycle

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.results.query import by_year
from reporting.wording.words import Words

_GUIDES = {"catch": "msy", "exploitation_pct": "exploitation_pct_msy", "f": "f_msy"}


def harvest_rule(words: Words) -> Figure | None:
    results = words.results
    name = f"rule_{results.facts['advice']['rule']}"
    if not results.has("curves", curve=name):
        return None
    figure, (by_f, by_catch) = c.canvas(1, 2, height=6.4)
    rule = words.rule(results.facts["advice"]["rule"])
    by_f.axhline(1, label=words.name("f_msy"), **c.GUIDE)
    for axes, quantity in ((by_f, "f_fmsy"), (by_catch, "catch")):
        curve = results.curve(name, quantity)
        axes.plot(
            curve, color=c.INK, linewidth=2, label=words("label.rule", rule=rule), clip_on=False
        )
        c.level_lines(axes, words, vertical=True)
        axes.set_xlim(0, curve.index.max())
        c.scaled_axis(axes, words, results.facts["managed"], "x")
        c.scaled_axis(axes, words, quantity)
    c.legend(figure)
    return figure


def projection(words: Words, scenario: str) -> Figure | None:
    if scenario not in words.scenarios:
        return None
    results = words.results
    managed = results.facts["managed"]
    by_age = ("recruits", "ssb", "biomass", "catch", "exploitation_pct", "f_fmsy")
    shown = [
        quantity
        for quantity in (by_age if managed == "ssb" else ("biomass", "catch", "f", "f_fmsy"))
        if results.has("projection", scenario=scenario, quantity=f"lower_{quantity}")
    ]
    figure, panels = c.panels(len(shown), columns=3 if len(shown) > 4 else 2, row_height=4.3)
    for axes, quantity in zip(panels, shown, strict=True):
        c.estimate(
            axes, words, quantity, c.INK, marker="", linewidth=1.1, label=words("label.past")
        )
        for rule, colour in (("f_current", c.BLUE), (results.facts["advice"]["rule"], c.VERMILION)):
            _draw_fan(axes, words, scenario, rule, quantity, colour)
        if quantity == managed:
            c.level_lines(axes, words)
        elif guide := 1.0 if quantity == "f_fmsy" else results.reference(_GUIDES.get(quantity, "")):
            axes.axhline(guide, label=words("label.at_msy"), **c.GUIDE)
        axes.set_xlim(left=results.facts["first_year"])
        c.finish_series(axes, words, quantity)
    c.legend(figure, 4)
    return figure


def _draw_fan(
    axes: Axes, words: Words, scenario: str, rule: str, quantity: str, colour: str
) -> None:
    results = words.results
    centre, lower, upper = (
        results.projected(f"{summary}_{quantity}", rule, scenario)
        for summary in (results.facts["centre"], "lower", "upper")
    )
    c.band(axes, lower, upper, colour)
    examples = results.table("projection_paths", scenario=scenario, rule=rule, quantity=quantity)
    for _, run in examples.groupby("run"):
        c.line(axes, by_year(run, "value"), colour, marker="", linewidth=0.35)
    c.line(axes, centre, colour, marker="", linewidth=1.7, label=words.heading(words.rule(rule)))


def projection_by_case(words: Words) -> Figure | None:
    results = words.results
    cases, rule = results.facts.get("base_cases", []), results.facts["advice"]["rule"]
    if len(cases) < 2 or not results.has("curves", curve=f"biomass_{cases[0]}_{rule}"):
        return None
    quantities = ("biomass", "f", "catch", "b_bmsy", "f_fmsy")
    figure, panels = c.panels(len(quantities), columns=3, row_height=4.2)
    for axes, quantity in zip(panels, quantities, strict=True):
        for case, colour in zip(cases, cycle(c.PALETTE)):
            median, lower, upper = (
                results.curve(f"{quantity}_{case}_{rule}", part)
                for part in ("median", "lower", "upper")
            )
            c.band(axes, lower, upper, colour)
            c.line(axes, median, colour, marker="", label=words.case(case))
        c.finish_series(axes, words, quantity)
    c.legend(figure)
    return figure


def alternatives(words: Words) -> Figure | None:
    """Mean paths, in one row for each duration of constant catch and one for the rest."""
    results, groups = words.results, defaultdict(list)
    for name in words.alternatives:
        constant = results.facts["scenarios"][name]["constant_catch"]
        groups[constant and constant["years"]].append(name)
    if not groups:
        return None
    rule, described = results.facts["advice"]["rule"], results.facts["scenarios"]
    figure, panels = c.panels(2 * len(groups), row_height=4.5)
    amounts = sorted({described[name]["tonnes"] for name in words.alternatives} - {None})
    shades = dict(zip(amounts, c.ordered_colours(len(amounts)), strict=True))
    for row, (years, names) in enumerate(groups.items()):
        for axes, quantity in zip(panels[2 * row :], ("mean_ssb", "mean_catch"), strict=False):
            for name, colour in zip(names, cycle(c.PALETTE)):
                path, tonnes = results.projected(quantity, rule, name), described[name]["tonnes"]
                if years:
                    c.line(
                        axes,
                        path,
                        shades[tonnes],
                        marker="",
                        linewidth=1,
                        label=words.formats.amount(tonnes, "catch"),
                    )
                else:
                    c.line(
                        axes, path, colour, linewidth=1, label=words.heading(words.scenario(name))
                    )
            plain = words.heading(words.alternative("base"))
            c.line(
                axes,
                results.projected(quantity, rule),
                c.INK,
                marker="",
                linestyle=":",
                label=plain,
            )
            if quantity == "mean_ssb":
                c.level_lines(axes, words)
            axes.set_title(words("label.alternative_group", years=years))
            c.finish_series(axes, words, quantity)
    c.legend(figure)
    return figure
