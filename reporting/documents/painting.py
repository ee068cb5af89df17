"""Painting a plain drawing straight into the PDF.

WeasyPrint's own way with SVG, which sets text a letter at a time, took a quarter of a PDF's time.
"""

from functools import cache
from math import cos, inf, radians, sin
from typing import Any

import weasyprint
from tinycss2.color5 import parse_color

from reporting.documents.drawing import Drawing, Label, Shape, plain_drawing
from reporting.fonts import GOTHIC

_CHECKED_WITH = "70."  # this uses WeasyPrint's insides, so any other version draws by itself
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}
_CAPS, _JOINS = ("butt", "round", "square"), ("miter", "round", "bevel")


def paintings(svgs: dict[str, bytes], fonts: Any) -> dict[str, "Painting"]:
    """By address, to fill WeasyPrint's cache of images. It reads the others itself."""
    if not weasyprint.__version__.startswith(_CHECKED_WITH):
        return {}
    drawings = {address: plain_drawing(svg) for address, svg in svgs.items()}
    setter = _Typesetter(fonts)
    return {address: Painting(one, setter) for address, one in drawings.items() if one}


class _Typesetter:
    def __init__(self, fonts: Any) -> None:
        self._fonts = fonts
        self._line = cache(self._set)

    def _set(self, text: str, size: float) -> tuple[Any, float]:
        from weasyprint.css.properties import INITIAL_VALUES
        from weasyprint.svg.text import Style, TextBox
        from weasyprint.text.line_break import split_first_line

        style = Style(INITIAL_VALUES, font_family=[GOTHIC], font_size=size)
        style.font_config = self._fonts
        layout, _, _, width, _, baseline = split_first_line(text, style, None, inf, 0)
        layout.reactivate(style)
        line = TextBox(layout, style)
        line.baseline = baseline
        return line, width

    def paint(self, stream: Any, label: Label) -> None:
        from weasyprint.draw.text import draw_emojis, draw_first_line
        from weasyprint.matrix import Matrix

        line, width = self._line(label.text, float(label.style["font-size"].removesuffix("px")))
        c, s = cos(radians(label.degrees)), sin(radians(label.degrees))
        stream.transform(c, s, -s, c, label.x, label.y)
        stream.set_color(_colour(label.style.get("fill", "black")))
        left = -width * _ANCHORS[label.style.get("text-anchor", "start")]
        stream.begin_text()
        emojis = draw_first_line(stream, line, "none", "none", Matrix(d=-1, e=left))
        stream.end_text()
        draw_emojis(stream, line.style, left, 0, emojis)


class Painting:
    """Has the methods that WeasyPrint calls on an image."""

    def __init__(self, drawing: Drawing, setter: _Typesetter) -> None:
        self._drawing, self._setter = drawing, setter

    def get_intrinsic_size(self, *_: Any) -> tuple[float, float, float]:
        width, height = self._drawing.pixels
        return width, height, width / height

    def draw(self, stream: Any, width: float, height: float, _: Any) -> None:
        left, top, across, down = self._drawing.view
        scale = min(width / across, height / down)
        x, y = (
            (width - scale * across) / 2 - scale * left,
            (height - scale * down) / 2 - scale * top,
        )
        stream.transform(scale, 0, 0, scale, x, y)
        stream.set_miter_limit(4)  # SVG's default
        for clip, marks in self._drawing.layers:
            with stream.stacked():
                if clip:
                    stream.rectangle(*clip)
                    stream.clip()
                    stream.end()
                for mark in marks:
                    with stream.stacked():
                        if isinstance(mark, Label):
                            self._setter.paint(stream, mark)
                        elif mark.outline:
                            _paint_shape(stream, mark)


def _paint_shape(stream: Any, shape: Shape) -> None:
    style = shape.style
    fill, stroke = style.get("fill", "black"), style.get("stroke", "none")
    width = float(style.get("stroke-width", 1))
    if filled := fill != "none":
        stream.set_color(_colour(fill, style.get("fill-opacity", "1")))
    if stroked := stroke != "none" and width > 0:
        stream.set_color(_colour(stroke, style.get("stroke-opacity", "1")), stroke=True)
        stream.set_line_width(width)
        stream.set_line_cap(_CAPS.index(style.get("stroke-linecap", "butt")))
        stream.set_line_join(_JOINS.index(style.get("stroke-linejoin", "miter")))
        if dashes := style.get("stroke-dasharray"):
            offset = float(style.get("stroke-dashoffset", 0))
            stream.set_dash([float(dash) for dash in dashes.split(",")], offset)
    stream.stream += [shape.outline.encode(), (b"n", b"f", b"S", b"B")[filled + 2 * stroked]]


@cache
def _colour(name: str, opacity: str = "1") -> Any:
    colour = parse_color(name)
    colour.alpha = float(opacity)
    return colour
