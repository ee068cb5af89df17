"""Fitting panels' titles, which may be an author's long names, to their panels."""

import re
from collections.abc import Callable

from matplotlib.figure import Figure
from matplotlib.text import Text

from reporting.wording.japanese import CHARACTER

# A Japanese character or a word, with the brackets and spaces that must stay beside it.
_PIECE = re.compile(rf"[（(]?(?:{CHARACTER}|(?:(?!{CHARACTER})\S)+)[）、。／]* *")
_SHARE_OF_COLUMN = 0.74  # the rest holds the axis and its label


def wrap_titles(figure: Figure) -> None:
    """The figure grows by the added lines, so the panels keep their height."""
    added: dict[int, float] = {}
    for axes in figure.axes:
        place = axes.get_subplotspec()
        for side in ("left", "center"):
            if not place or not (title := axes.get_title(side)):
                continue
            text = axes.set_title(title, loc=side)
            share = len(place.colspan) / place.get_gridspec().ncols
            lines = _wrapped(title, _SHARE_OF_COLUMN * share * figure.bbox.width, _measure(text))
            text.set_text("\n".join(lines))
            inches = (len(lines) - 1) * 1.35 * float(text.get_fontsize()) / 72
            added[place.rowspan.start] = max(added.get(place.rowspan.start, 0), inches)
    figure.set_figheight(figure.get_figheight() + sum(added.values()))


def _measure(text: Text) -> Callable[[str], float]:
    def width(line: str) -> float:
        text.set_text(line.rstrip())
        return text.get_window_extent().width

    return width


def _wrapped(title: str, most: float, width: Callable[[str], float]) -> list[str]:
    if width(title) <= most:
        return [title]
    lines = [""]
    for piece in _PIECE.findall(title):
        if lines[-1] and width(lines[-1] + piece) > most:
            lines.append("")
        lines[-1] += piece
    return [line.rstrip() for line in lines]
