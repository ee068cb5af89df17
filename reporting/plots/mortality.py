"""A figure of other estimates of natural mortality."""

import numpy as np
from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.wording.words import Words


def widrig(words: Words) -> Figure | None:
    results = words.results
    if not results.has("timeseries", case="widrig"):
        return None
    z, effort = results.series("z", "widrig"), results.series("effort", "widrig")
    left_out = z.index.isin(words.settings["mortality_estimates"]["widrig"]["leave_out"])
    figure, (axes,) = c.canvas(height=5.2, width=11)
    x = np.array([0, effort.max()])
    axes.plot(
        x,
        words.values["widrig_m"] + words.values["widrig_slope"] * x,
        color=c.BLUE,
        label=words("label.regression"),
    )
    axes.plot(
        effort[~left_out],
        z[~left_out],
        "o",
        color=c.INK,
        markersize=3.5,
        label=words("label.pairs_of_years"),
    )
    if left_out.any():
        axes.plot(
            effort[left_out],
            z[left_out],
            "x",
            color=c.VERMILION,
            markersize=5,
            label=words("label.excluded"),
        )
    c.scaled_axis(axes, words, "effort", "x")
    c.scaled_axis(axes, words, "z")
    c.legend(figure)
    return figure
