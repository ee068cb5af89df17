"""The numbers that a figure shows, read back from it, in the units of its axes."""

from collections.abc import Iterator
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.collections import (
    FillBetweenPolyCollection,
    PathCollection,
    PolyCollection,
    QuadMesh,
)
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from reporting.spreadsheet import csv_text

# Axes hold stored values, and only their tick labels are divided by the size of the unit.
UNIT_SIZES: WeakKeyDictionary[Axis, float] = WeakKeyDictionary()
_COLUMNS = ("panel", "series", "part", "x_axis", "x", "y_axis", "y", "shade")
_Mark = tuple[Any, ...]  # an artist, its part, and x, y and shade or None


def plotted_csv(figure: Figure) -> str:
    rows: list[Any] = [_COLUMNS]
    for number, axes in enumerate(figure.axes, 1):
        if axes.get_label() == "<colorbar>":
            continue
        marks = list(_marks(axes))
        # A band or a single run has no label, but the colour of the line that has one.
        named = {_colour(m[0]): m[0].get_label() for m in marks[::-1] if _is_labelled(m[0])}
        panel = axes.get_title() or axes.get_title("left") or str(number)
        for artist, part, *values in marks:
            series = artist.get_label() if _is_labelled(artist) else named.get(_colour(artist), "")
            part = part if _is_labelled(artist) or part != "line" or not series else "other line"
            for x, y, shade in zip(*np.broadcast_arrays(*map(np.atleast_1d, values)), strict=True):
                x, y = _scaled(x, axes.xaxis), _scaled(y, axes.yaxis)
                rows.append(
                    (panel, series, part, axes.get_xlabel(), x, axes.get_ylabel(), y, shade)
                )
    return csv_text(rows)


def _marks(axes: Axes) -> Iterator[_Mark]:
    for line in axes.lines:
        x, y = np.asarray(line.get_xydata()).T
        transform = line.get_transform()
        if transform == axes.transData:
            yield line, "line" if line.get_linestyle() != "None" else "point", x, y, None
        elif transform == axes.get_yaxis_transform() and _is_labelled(line):
            yield line, "level", None, y[0], None
        elif transform == axes.get_xaxis_transform() and _is_labelled(line):
            yield line, "level", x[0], None, None
    for collection in axes.collections:
        yield from _collected(collection)
    for bars in axes.containers:
        upright, names = getattr(bars, "orientation", "") == "vertical", axes.get_yticklabels()
        for bar, name in zip(bars, names * len(bars) if upright else names, strict=False):
            if upright:
                yield bar, "bar", bar.get_center()[0], bar.get_height(), None
            else:
                yield bar, "bar", bar.get_width(), name.get_text(), None
    for patch in axes.patches:
        if isinstance(patch, Polygon):
            yield patch, "outline", *patch.get_xy().T, None


def _collected(collection: Any) -> Iterator[_Mark]:
    if isinstance(collection, FillBetweenPolyCollection):
        for path in collection.get_paths():
            x, y = np.asarray(path.vertices)[:-1].T
            places = np.unique(x)
            for part, end in (("lower", np.min), ("upper", np.max)):
                yield collection, part, places, [end(y[x == at]) for at in places], None
    elif isinstance(collection, PolyCollection):
        corners = np.array([np.asarray(path.vertices)[:4] for path in collection.get_paths()])
        heights = corners[:, 1, 1] - corners[:, 0, 1]
        yield collection, "bar", corners[..., 0].mean(axis=1), heights, None
    elif isinstance(collection, QuadMesh):
        edges = np.asarray(collection.get_coordinates())
        centres = ((edges[1:, 1:] + edges[:-1, :-1]) / 2).reshape(-1, 2)
        yield collection, "cell", *centres.T, _shades(collection)
    elif isinstance(collection, PathCollection):
        yield collection, "point", *np.asarray(collection.get_offsets()).T, _shades(collection)


def _shades(collection: Any) -> Any:
    shades = collection.get_array()
    return None if shades is None else np.ma.filled(shades.astype(float), np.nan).ravel()


def _is_labelled(artist: Any) -> bool:
    return (artist.get_label() or "")[:1] not in ("", "_")


def _colour(artist: Any) -> str:
    colour = artist.get_color() if hasattr(artist, "get_xydata") else artist.get_facecolor()
    return to_hex(colour[0] if np.ndim(colour) == 2 else colour) if len(colour) else ""


def _scaled(value: Any, axis: Axis) -> Any:
    return value if value is None or isinstance(value, str) else value / UNIT_SIZES.get(axis, 1)
