"""Drawing MathML as SVG, because WeasyPrint has no MathML."""

import html
import re
from functools import cache
from xml.etree.ElementTree import fromstring, tostring

from reporting.errors import RenderError
from reporting.fonts import data_url

_MATH = re.compile(r"<math\b.*?</math>", re.DOTALL)
_SOURCE = re.compile(r"<annotation\b[^>]*>(.*?)</annotation>", re.DOTALL)
_SIGN = re.compile("<mi>−</mi>")
_FUNCTION = re.compile(r"(?:(?<=</mi>)|(?<=</msub>)|(?<=\)</mo>))<mrow><mi[^>]*>\w+</mi><mo>\u2061")
_EM = 20  # the size at which formulas are drawn, before CSS scales them to the text


def with_drawn_formulas(page: str) -> str:
    return _MATH.sub(lambda found: _image(found[0]), page)


@cache
def _image(mathml: str) -> str:
    import ziamath  # slow to load, and a summary has no formula

    ziamath.config.svg2 = False  # WeasyPrint misplaces SVG 2's symbols
    source = _SOURCE.search(mathml)
    latex = html.unescape(source[1]) if source else ""
    bare = re.sub(r"</?semantics>", "", _SOURCE.sub("", mathml))
    # ziamath spaces a sign as if it were a subtraction, and sets no space before a function's name.
    bare = _SIGN.sub('<mo lspace="0" rspace="0">−</mo>', bare)
    bare = _FUNCTION.sub(r'<mspace width="0.2em"/>\g<0>', bare)
    try:
        formula = ziamath.Math(_flattened(bare), size=_EM)
        drawing = formula.svgxml()
    except Exception as error:  # ziamath has no error class of its own
        raise RenderError(
            f"The formula '{latex}' cannot be drawn ({error}). Simplify it."
        ) from None
    _, top, width, height = map(float, drawing.attrib["viewBox"].split())
    style = f"width:{width / _EM:.3f}em;vertical-align:{-(top + height) / _EM:.3f}em"
    address = data_url("image/svg+xml", tostring(drawing))
    return f'<img class="formula" alt="{html.escape(latex)}" style="{style}" src="{address}">'


def _flattened(mathml: str) -> str:
    """Without rows that hold one thing: each level of them doubles the time of a layout."""
    root = fromstring(re.sub(' xmlns="[^"]*"', "", mathml))
    for parent in root.iter():
        for i, child in enumerate(parent):
            while child.tag == "mrow" and len(child) == 1 and child[0].tag != "mo":
                parent[i] = child = child[0]
    if len(root) == 1 and root[0].tag == "mrow":
        root[:] = root[0]
    return tostring(root, "unicode")
