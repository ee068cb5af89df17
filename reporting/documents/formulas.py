"""Drawing MathML as SVG, because WeasyPrint has no MathML."""

import html
import re
from functools import cache

import ziamath

from reporting.documents.fonts import data_url
from reporting.errors import RenderError

_MATH = re.compile(r"<math\b.*?</math>", re.DOTALL)
_SOURCE = re.compile(r"<annotation\b[^>]*>(.*?)</annotation>", re.DOTALL)
_EM = 20  # the size at which formulas are drawn, before CSS scales them to the text


def with_drawn_formulas(page: str) -> str:
    ziamath.config.svg2 = False  # WeasyPrint misplaces SVG 2's symbols
    return _MATH.sub(lambda found: _image(found[0]), page)


@cache
def _image(mathml: str) -> str:
    source = _SOURCE.search(mathml)
    latex = html.unescape(source[1]) if source else ""
    bare = re.sub(r"</?semantics>", "", _SOURCE.sub("", mathml))
    try:
        formula = ziamath.Math(bare, size=_EM)
        drawing = formula.svgxml()
    except Exception as error:  # ziamath has no error class of its own
        raise RenderError(
            f"The formula '{latex}' cannot be drawn ({error}). Simplify it."
        ) from None
    _, top, width, height = map(float, drawing.attrib["viewBox"].split())
    style = f"width:{width / _EM:.3f}em;vertical-align:{-(top + height) / _EM:.3f}em"
    address = data_url("image/svg+xml", formula.svg().encode())
    return f'<img class="formula" alt="{html.escape(latex)}" style="{style}" src="{address}">'
