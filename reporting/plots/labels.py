"""Labelling points without covering other points or labels."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.transforms import Bbox

from reporting.plots.canvas import GREY

_SIZE = 7.0
_DISTANCES = (14, 22, 32, 44, 58)  # points from the marker to the label's centre


def label_years(axes: Axes, x: pd.Series, y: pd.Series, every: int | None = 10) -> None:
    """The last and first years, and round ones where there is room. Call this last."""
    points = pd.DataFrame({"x": x, "y": y}).dropna()
    years = [points.index[-1], points.index[0]]
    years += [year for year in points.index[1:-1] if every and year % every == 0]
    label_points(axes, {str(year): tuple(points.loc[year]) for year in years}, points.to_numpy())


def label_points(axes: Axes, labels: Mapping[str, tuple[float, float]], avoid: np.ndarray) -> None:
    figure = axes.get_figure(root=True)
    assert figure is not None
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    pixels = figure.dpi / 72
    markers = axes.transData.transform(avoid)
    drawn = np.vstack([_points_along(line) for line in axes.lines])
    taken: list[Bbox] = []
    for text, point in labels.items():
        half = np.array([0.3 * _SIZE * len(text) + 1, 0.6 * _SIZE]) * pixels
        centre = axes.transData.transform(point)
        away = np.arctan2(*(centre - markers.mean(axis=0))[::-1])
        turns = sorted(np.linspace(-np.pi, np.pi, 16, endpoint=False), key=abs)
        offsets = (
            d * np.array([np.cos(away + a), np.sin(away + a)]) for d in _DISTANCES for a in turns
        )
        for offset in offsets:
            box = Bbox([centre + offset * pixels - half, centre + offset * pixels + half])
            clear = not box.padded(2.5 * pixels).count_contains(drawn) and not box.count_overlaps(
                taken
            )
            if clear and axes.bbox.count_contains(box.corners()) == 4:
                taken.append(box)
                leader = {
                    "arrowstyle": "-",
                    "color": GREY,
                    "linewidth": 0.5,
                    "shrinkA": 0,
                    "shrinkB": 2,
                }
                axes.annotate(
                    text,
                    point,
                    tuple(offset),
                    textcoords="offset points",
                    ha="center",
                    va="center",
                    fontsize=_SIZE,
                    arrowprops=leader,
                    bbox={"pad": 0.5, "visible": False},
                ).set_in_layout(False)
                break


def _points_along(line: Line2D) -> np.ndarray:
    path = line.get_transform().transform_path(line.get_path())
    if line.get_linestyle() != "None":
        path = path.interpolated(60 if len(line.get_path()) < 3 else 4)
    return np.asarray(path.vertices)
