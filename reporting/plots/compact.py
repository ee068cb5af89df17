"""The same drawing in fewer SVG elements, since the PDF pays for each one.

matplotlib wraps every tick in four groups and repeats a shape for every marker.
"""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

_NUMBER = r"-?[\d.]+(?:e[-+]?\d+)?"
_POINT = re.compile(rf"({_NUMBER}) ({_NUMBER})")
_CIRCLE = re.compile(rf"M 0 ({_NUMBER})\s+(?:C[^CLMz]+){{8}}z\s*")


class _Mark(NamedTuple):
    clip: str | None
    element: Element


def compacted(svg: str) -> str:
    root = fromstring(re.sub(r' xmlns(:xlink)?="[^"]*"|xlink:(?=href)', "", svg))
    shapes = {path.attrib["id"]: path for path in root.iterfind(".//defs/path")}
    drawing = Element("svg", root.attrib, xmlns="http://www.w3.org/2000/svg")
    definitions = SubElement(drawing, "defs")
    for clip, marks in groupby(_marks(root, None, shapes), lambda mark: mark.clip):
        parent = SubElement(drawing, "g", {"clip-path": clip}) if clip else drawing
        for _, element in marks:
            if len(parent) and _joins(parent[-1], element):
                parent[-1].attrib["d"] += element.attrib["d"]
            else:
                parent.append(element)
    still_used = {use.get("href", "")[1:] for use in drawing.iter("use")}
    definitions.extend(
        one
        for one in root.iterfind(".//defs/*")
        if one.tag != "path" or one.get("id") in still_used
    )
    for element in drawing.iter():
        element.tail = None
    return tostring(drawing, "unicode")


def _marks(group: Element, clip: str | None, shapes: dict[str, Element]) -> Iterator[_Mark]:
    for element in group:
        if element.tag in ("defs", "metadata"):
            continue
        within = element.attrib.pop("clip-path", clip)
        if element.tag == "g" and set(element.attrib) <= {"id"}:
            marks = list(_marks(element, within, shapes))
            # The ticks, grid lines and labels of an axis do not overlap, so like can go with like.
            if element.get("id", "").startswith("matplotlib.axis"):
                marks.sort(key=lambda mark: (not mark.clip, mark.element.get("style", "")))
            yield from marks
        elif element.tag == "use" and "transform" not in element.attrib:
            yield _Mark(within, _placed(shapes[element.attrib["href"][1:]], element))
        else:
            if element.tag == "path":
                element.set("d", _moved(element.get("d", ""), 0, 0))
            if element.get("transform", "").startswith("rotate(-0 "):
                del element.attrib["transform"]
            yield _Mark(within, element)


def _placed(shape: Element, use: Element) -> Element:
    x, y = float(use.get("x", 0)), float(use.get("y", 0))
    style, outline = _style(shape) | _style(use), shape.get("d", "")
    circle = _CIRCLE.fullmatch(outline)
    if circle and "fill" in style and style["fill"] == style.get("stroke") and _opaque(style):
        # A round cap on a line of no length is a disc, at a twelfth of the coordinates.
        width = 2 * float(circle[1]) + float(style.get("stroke-width", 1))
        dot = f"fill:none;stroke:{style['fill']};stroke-width:{width:.2f};stroke-linecap:round"
        return Element("path", d=f"M{x:.2f} {y:.2f}h.01", style=dot)
    text = ";".join(f"{key}:{value}" for key, value in style.items())
    return Element("path", d=_moved(outline, x, y), style=text)


def _moved(outline: str, x: float, y: float) -> str:
    moved = _POINT.sub(lambda at: f"{float(at[1]) + x:.2f} {float(at[2]) + y:.2f}", outline)
    return re.sub(r"\s*([MLQCz])\s*", r"\1", moved).strip()


def _joins(first: Element, second: Element) -> bool:
    """Only marks of one opaque colour look the same whichever is on top."""
    if first.tag != "path" or second.tag != "path" or first.get("style") != second.get("style"):
        return False
    style = _style(first)
    colours = {style.get("fill"), style.get("stroke")} - {None, "none"}
    plain = set(first.attrib) == set(second.attrib) == {"d", "style"}
    return plain and len(colours) == 1 and _opaque(style)


def _style(element: Element) -> dict[str, str]:
    return dict(re.findall(r"([\w-]+): ?([^;]+)", element.get("style", "")))


def _opaque(style: dict[str, str]) -> bool:
    return not any(key.endswith("opacity") for key in style)
