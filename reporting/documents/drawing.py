"""Reading the plain SVG of our own figures and formulas: outlines and lines of text, no more."""

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, fromstring

from reporting.fonts import GOTHIC

Box = tuple[float, ...]  # left, top, width, height

_N = r"-?(?:\d+\.?\d*|\.\d+)"
_SIZE = r"\d+\.?\d*"
_POINT = rf" ?{_N} {_N}"
_STEP = rf"[ML]{_POINT}|Q{_POINT} {_POINT}|C{_POINT} {_POINT} {_POINT}|h{_N}|[Zz]"
_OUTLINE = re.compile(rf"(?:(?=M)(?:(?:{_STEP}) ?)++)?")
_COLOUR = "#[0-9a-f]{6}|black|none"
_OPACITY = r"0?\.\d+|[01]"
_SHAPE_STYLE = {
    "fill": _COLOUR,
    "fill-opacity": _OPACITY,
    "stroke": _COLOUR,
    "stroke-opacity": _OPACITY,
    "stroke-width": _SIZE,
    "stroke-linecap": "butt|round|square",
    "stroke-linejoin": "miter|round|bevel",
    "stroke-dasharray": rf"(?=.*[1-9]){_SIZE}(?:,{_SIZE})*",
    "stroke-dashoffset": _SIZE,
}
_TEXT_STYLE = {
    "fill": "#[0-9a-f]{6}",
    "font-family": f"'{GOTHIC}'",
    "font-size": f"{_SIZE}px",
    "text-anchor": "start|middle|end",
}
_MATPLOTLIB_SHEET = "*{stroke-linejoin: round; stroke-linecap: butt}"
_SVG = "{http://www.w3.org/2000/svg}"


class Shape(NamedTuple):
    outline: str  # as PDF operators
    style: dict[str, str]


class Label(NamedTuple):
    text: str
    x: float
    y: float
    degrees: float
    style: dict[str, str]


class Drawing(NamedTuple):
    pixels: tuple[float, float]
    view: Box
    layers: list[tuple[Box | None, list[Shape | Label]]]  # each with its clip


def plain_drawing(svg: bytes) -> Drawing | None:
    """None if it uses anything that is not known here, so that nothing is ever left out."""
    try:
        return _drawing(fromstring(svg))
    except (ParseError, ValueError, LookupError):
        return None


def _drawing(root: Element) -> Drawing:
    _require(root, "svg", "width", "height", "viewBox", "version")
    view = tuple(map(float, _matched(rf"({_N}) ({_N}) ({_N}) ({_N})", root.attrib["viewBox"])))
    sides = (_matched(f"({_SIZE})(pt)?", root.attrib[side]) for side in ("width", "height"))
    width, height = (float(size) * (4 / 3 if unit else 1) for size, unit in sides)
    if min(width, height, *view[2:]) <= 0:
        raise ValueError(view)
    clips, base = {}, {}
    for defined in root.iterfind(f"{_SVG}defs/*"):
        if defined.tag == f"{_SVG}style" and (defined.text or "").strip() == _MATPLOTLIB_SHEET:
            base = {"stroke-linejoin": "round"}
        else:
            _require(defined, "clipPath", "id")
            (frame,) = defined
            clips[f"url(#{defined.attrib['id']})"] = _box(frame)
    layers: list[tuple[Box | None, list[Shape | Label]]] = []
    for element in root:
        if element.tag == f"{_SVG}g":
            _require(element, "g", "clip-path")
            layers.append((clips[element.attrib["clip-path"]], [_mark(e, base) for e in element]))
        elif element.tag != f"{_SVG}defs":
            layers.append((None, [_mark(element, base)]))
    return Drawing((width, height), view, layers)


def _mark(element: Element, base: dict[str, str]) -> Shape | Label:
    if len(element):
        raise ValueError(element[0].tag)
    if element.tag == f"{_SVG}text":
        return _label(element)
    if element.tag == f"{_SVG}rect":
        outline = "{:.3f} {:.3f} {:.3f} {:.3f} re".format(*_box(element, "fill"))
    else:
        _require(element, "path", "d", "style", "fill")
        _matched(_OUTLINE, element.attrib["d"])
        outline = "\n".join(_operators(element.attrib["d"]))
    return Shape(outline, base | _style(element, _SHAPE_STYLE))


def _operators(outline: str) -> Iterator[str]:
    start = at = ""
    for step, numbers in re.findall(r"([A-Za-z]) ?([^A-Za-z]*)", outline):
        if step in "Zz":
            at = start
            yield "h"
        elif step == "h":
            x, y = at.split()
            at = f"{float(x) + float(numbers):.3f} {y}"
            yield f"{at} l"
        elif step in "ML":
            at, start = numbers, numbers if step == "M" else start
            yield f"{at} {step.lower()}"
        else:
            points = numbers.split()
            if step == "Q":  # PDF has only cubic curves
                x0, y0, x1, y1, x2, y2 = map(float, (*at.split(), *points))
                pulls = ((x0, x1), (y0, y1), (x2, x1), (y2, y1))
                points[:2] = (f"{(end + 2 * control) / 3:.3f}" for end, control in pulls)
            at = " ".join(points[4:])
            yield f"{' '.join(points)} c"


def _label(element: Element) -> Label:
    _require(element, "text", "x", "y", "transform", "style")
    style, turn = _style(element, _TEXT_STYLE), element.get("transform", "")
    if not {"font-size", "font-family"} <= set(style):
        raise ValueError(style)
    if {"x", "y"} & set(element.attrib):
        x, y = _matched(rf"({_N}) ({_N})", "{x} {y}".format_map(element.attrib))
        degrees, centre = _matched(rf"(?:rotate\(({_N}) (.*)\))?", turn)
        if turn and centre != f"{x} {y}":
            raise ValueError(turn)
    else:
        x, y, degrees = _matched(rf"translate\(({_N}) ({_N})\)(?: rotate\(({_N})\))?", turn)
    text = re.sub(r"[ \t\n]+", " ", element.text or "").strip(" ")
    return Label(text, float(x), float(y), float(degrees or 0), style)


def _box(rect: Element, *others: str) -> Box:
    _require(rect, "rect", *(sides := ("x", "y", "width", "height")), *others)
    stated = " ".join(rect.attrib[side] for side in sides)
    return tuple(map(float, _matched(rf"({_N}) ({_N}) ({_SIZE}) ({_SIZE})", stated)))


def _style(element: Element, known: dict[str, str]) -> dict[str, str]:
    style = {"fill": element.attrib["fill"]} if "fill" in element.attrib else {}
    for declaration in filter(None, element.get("style", "").split(";")):
        key, value = map(str.strip, declaration.split(":"))
        style[key] = value
    for key, value in style.items():
        _matched(known[key], value)
    return style


def _require(element: Element, tag: str, *attributes: str) -> None:
    if element.tag != _SVG + tag or not set(element.attrib) <= set(attributes):
        raise ValueError(element.tag)


def _matched(pattern: str | re.Pattern[str], text: str) -> tuple[str, ...]:
    if (found := re.fullmatch(pattern, text)) is None:
        raise ValueError(text)
    return found.groups()
