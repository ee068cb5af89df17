"""One Kobe plot of many stocks."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from reporting.plots import canvas as c
from reporting.plots.kobe import draw_quadrants
from reporting.wording.words import Words

FEW = 30  # more stocks than this would crowd one corner of linear axes
_EDGE = 5.0  # a ratio beyond this is drawn here, so that one stock cannot squeeze the rest
_STEPS = 3  # places for a number, in its own width or height


def overview_svg(words: Words, points: Mapping[int, tuple[float, float]]) -> str:
    c.use_style()
    return c.as_svg(overview(words, points))


def width_cm(count: int) -> float:
    """The area grows with the stocks, so that each number has room."""
    return 10.0 if count <= FEW else max(17.0, 1.7 * count**0.5)


def placed(points: Mapping[int, tuple[float, float]]) -> tuple[np.ndarray, np.ndarray]:
    """Where each stock is drawn, and whether it had to be moved to the edge."""
    ratios = np.array(list(points.values()))
    shown = ratios.clip(0 if len(points) <= FEW else 1 / _EDGE, _EDGE)
    return shown, (shown != ratios).any(axis=1)


def overview(words: Words, points: Mapping[int, tuple[float, float]]) -> Figure:
    """`points` holds B/Bmsy and F/Fmsy under the number of each stock."""
    width = width_cm(len(points))
    figure, (axes,) = c.canvas(height=0.8 * width, width=width)
    shown, beyond = placed(points)
    size = 6 if len(points) <= FEW else 3.5
    for chosen, marker in ((~beyond, "o"), (beyond, "^")):
        axes.plot(*shown[chosen].T, marker, color=c.INK, markersize=size, clip_on=False)
    draw_quadrants(axes, words, *np.maximum(2, 1.12 * shown.max(axis=0)))
    if len(points) > FEW:
        for which, least in zip("xy", shown.min(axis=0), strict=True):
            top = getattr(axes, f"get_{which}lim")()[1]
            axes.set(**{f"{which}lim": (min(0.5, least / 1.12), top)})
            c.log_axis(axes, words, which)
    axes.set_xlabel(words("index.kobe_axis"))
    _number(figure, axes, list(points), shown)
    return figure


def _number(figure: Figure, axes: Axes, numbers: list[int], points: np.ndarray) -> None:
    """Each number takes the nearest free place on a grid, clear of the others and of points."""
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    size, clearance = (9.0, 4.0) if len(numbers) <= FEW else (7.5, 1.5)
    cell = np.array([0.56 * len(str(max(numbers))) + 0.5, 1.15]) * size
    corner, extent = axes.bbox.min, axes.bbox.size
    across, up = (np.arange(0.5, n - 0.5, 1 / _STEPS) for n in extent // cell)
    centres = corner + cell * np.stack(np.meshgrid(across, up), axis=-1).reshape(-1, 2)
    markers, free = axes.transData.transform(points), np.ones(len(centres), dtype=bool)
    for marker in markers:
        free &= (np.abs(centres - marker) > cell / 2 + clearance).any(axis=1)
    to_data, leaders = axes.transData.inverted().transform, []
    for number, marker in zip(numbers, markers, strict=True):
        nearest = np.where(free, np.hypot(*(centres - marker).T), np.inf).argmin()
        free &= (np.abs(centres - centres[nearest]) > 0.99 * cell).any(axis=1)
        away = marker - centres[nearest]
        border = centres[nearest] + away / max(1, np.abs(away / (0.45 * cell)).max())
        leaders.append(to_data([marker, border]))
        x, y = to_data(centres[nearest])
        label = axes.text(x, y, str(number), ha="center", va="center_baseline", fontsize=size)
        label.set_in_layout(False)
    lines = LineCollection(leaders, colors=c.GREY, linewidths=0.5, zorder=1)
    axes.add_collection(lines, autolim=False)
