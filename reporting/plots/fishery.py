"""Figures of the stock's biology and its fishery."""

from itertools import cycle

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from reporting.plots import canvas as c
from reporting.wording.words import Words


def growth(words: Words) -> Figure | None:
    if not words.results.has("curves", curve="growth"):
        return None
    figure, (left, right) = c.canvas(1, 2, height=4.8)
    left.plot(words.results.curve("growth", "length"), color=c.BLUE)
    right.plot(words.results.curve("growth", "weight") * 1000, color=c.BLUE)
    for axes, label in ((left, "label.length"), (right, "label.weight")):
        axes.set(xlabel=words("label.age"), xmargin=0)
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
        c.scaled_axis(axes, words, "size", label=words(label))
    return figure


def maturity(words: Words) -> Figure | None:
    share = words.results.schedule("maturity")
    if share.empty:
        return None
    figure, (axes,) = c.canvas(height=4.2, width=9)
    c.line(axes, 100 * share, markersize=4, clip_on=False)
    axes.set_xticks(share.index, [words.age(age) for age in share.index])
    axes.set_xlabel(words("label.age"))
    c.scaled_axis(axes, words, "maturity_pct")
    return figure


def catch_shares(words: Words) -> Figure | None:
    splits = list(words.settings["fishery"]["catch_shares"].values())
    if not splits:
        return None
    longest = max(len(split["shares"]) for split in splits) + 1
    figure, panels = c.panels(len(splits), row_height=0.9 + 0.45 * longest)
    for axes, split in zip(panels, splits, strict=True):
        shares = [(words.text(share["name"]), share["percent"]) for share in split["shares"]]
        if (rest := 100 - sum(percent for _, percent in shares)) > 0.5:
            shares.append((words("label.others"), rest))
        colours = [c.BLUE] * len(split["shares"]) + [c.GREY]
        bars = axes.barh(range(len(shares)), [percent for _, percent in shares], 0.7, color=colours)
        axes.bar_label(bars, [words.formats.exact(percent) for _, percent in shares], padding=2)
        axes.set_yticks(range(len(shares)), [name for name, _ in shares])
        axes.set(ylim=(longest - 0.4, -0.6), title=words.text(split["name"]))
        axes.set_xlim(0, 1.12 * max(percent for _, percent in shares))
        axes.grid(visible=False)
        c.scaled_axis(axes, words, "catch_share_pct", "x")
    return figure


def draw_catch(axes: Axes, words: Words) -> None:
    c.stacked_bars(axes, words.results.series("catch").to_frame(), [c.BLUE], [""])
    c.finish_series(axes, words, "catch")


def catch(words: Words) -> Figure:
    parts = words.results.fishery("catch")
    if parts.empty:
        figure, (axes,) = c.canvas(height=5, width=c.NARROW)
        draw_catch(axes, words)
        return figure
    figure, (axes,) = c.canvas(height=6, width=14)
    names = words.settings["data"]["catch"]["parts"]
    colours = c.PALETTE if len(names) <= len(c.PALETTE) else c.ordered_colours(len(names))
    c.stacked_bars(axes, parts, colours, (words.text(names[part]) for part in parts))
    c.finish_series(axes, words, "catch")
    c.legend(figure, 4)
    return figure


def effort(words: Words) -> Figure | None:
    table, settings = words.results.fishery("effort"), words.settings["data"]["effort"]
    if table.empty:
        return None
    figure, (axes,) = c.canvas(height=5.4, width=c.NARROW)
    for name, colour, marker in zip(table, cycle(c.PALETTE), cycle(c.MARKERS)):
        c.line(axes, table[name], colour, marker=marker, label=words.text(settings["series"][name]))
    c.finish_series(
        axes, words, "effort", words.with_unit(words.name("effort"), words.text(settings["unit"]))
    )
    c.legend(figure)
    return figure


def catch_numbers_at_age(words: Words) -> Figure | None:
    return _by_age(words, "catch_numbers")


def catch_at_age(words: Words) -> Figure | None:
    return _by_age(words, "catch")


def _by_age(words: Words, quantity: str) -> Figure | None:
    if not words.results.has("at_age", quantity=quantity):
        return None
    table = words.results.at_age(quantity)
    figure, (axes,) = c.canvas(height=5.8, width=14)
    labels = [words("label.of_age", age=words.age(age)) for age in table.columns]
    c.stacked_bars(axes, table, c.ordered_colours(len(labels)), labels)
    c.finish_series(axes, words, quantity)
    c.legend(figure, 7)
    return figure


def indices(words: Words) -> Figure | None:
    names = words.results.distinct("indices", "index")
    if not names:
        return None
    figure, panels = c.panels(
        len(names), columns=c.columns_for(len(names)), row_height=4.8 if len(names) < 3 else 3.7
    )
    for axes, name in zip(panels, names, strict=True):
        nominal = words.results.relative_index(name, "nominal")
        compared = not nominal.empty
        if compared:
            c.line(
                axes, nominal, c.ORANGE, marker="^", linestyle="--", label=words("label.nominal")
            )
        label = words("label.standardised") if compared else None
        c.line(axes, words.results.relative_index(name), label=label)
        axes.set_title(words.heading(words.index(name)))
        c.finish_series(axes, words, "relative_index")
    c.legend(figure)
    return figure


def releases(words: Words) -> Figure | None:
    released = words.results.series("released")
    if released.empty:
        return None
    figure, (axes,) = c.canvas(height=4.8, width=c.NARROW)
    c.stacked_bars(axes, released.to_frame(), [c.ORANGE], [""])
    c.finish_series(axes, words, "released")
    return figure
