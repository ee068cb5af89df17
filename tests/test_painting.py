"""Our own way of putting figures and formulas into the PDF gives what WeasyPrint's gives."""

import os
import re
import shutil
import subprocess
from io import BytesIO

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfReader
from scipy.ndimage import uniform_filter
from workspace import picture

from reporting.documents import painting
from reporting.documents.drawing import plain_drawing
from reporting.documents.embedded import PrintFiles
from reporting.documents.formulas import with_drawn_formulas
from reporting.documents.pdf import as_pdf

FONT = "font-size: 9px; font-family: 'Shigen Gothic'"
EVERYTHING = f"""
<defs><style>*{{stroke-linejoin: round; stroke-linecap: butt}}</style>
<clipPath id="c"><rect x="0" y="0" width="50" height="40"/></clipPath></defs>
<g clip-path="url(#c)"><path d="M-5 5L70 5L20 60z" style="fill:#0072b2;fill-opacity:0.4"/></g>
<path d="M55 30L70 5L85 30" style="fill:none;stroke:#d55e00;stroke-width:7;stroke-opacity:0.5"/>
<path d="M0 50L90 50" style="stroke:#009e73;stroke-width:4;stroke-dasharray:12,6;stroke-dashoffset:5"/>
<path d="M5 62h.01M20 62h.01" style="fill:none;stroke:#000000;stroke-width:9;stroke-linecap:round"/>
<path d="M 30 70 Q 45 40 60 70 Z" fill="black"/>
<path d="M65 70C65 50 85 50 85 70z" style="fill:#f0e442;stroke:#000000;stroke-width:3;stroke-linejoin:miter"/>
<rect x="0" y="74" width="30" height="3" fill="black"/>
<text style="{FONT}; text-anchor: end; fill: #d7191c" x="88" y="86">1986年</text>
<text style="{FONT}; text-anchor: middle" x="-2" y="40" transform="rotate(-90 -2 40)">親魚量</text>
<text style="{FONT}" transform="translate(30 90) rotate(-20)">2022</text>
"""  # noqa: E501


def svg(content):
    size = 'width="200pt" height="200pt" viewBox="-10 -5 100 100"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{content}</svg>'.encode()


def shades(page):
    """Blurred a little, as a glyph may start on the next pixel."""
    if not shutil.which("pdftoppm"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("pdftoppm is not installed")
    command = ["pdftoppm", "-r", "150", "-png", "-singlefile", "-"]
    png = subprocess.run(command, input=as_pdf(page), capture_output=True, check=True).stdout
    return uniform_filter(np.asarray(Image.open(BytesIO(png)), float), (9, 9, 1))


def test_every_kind_of_mark_looks_as_weasyprint_draws_it(monkeypatch):
    assert painting.paintings({"a": svg(EVERYTHING)}, None), "check painting.py with this version"
    image = picture("image/svg+xml", svg(EVERYTHING))
    page = image + image.replace("<img", '<img style="width: 9cm; height: 5cm"')
    page += with_drawn_formulas("<math><msqrt><mfrac><mi>S</mi><mn>28</mn></mfrac></msqrt></math>")
    ours = shades(page)
    monkeypatch.setattr(painting, "_CHECKED_WITH", "another")
    assert ours.min() < 1 and np.abs(ours - shades(page)).max() < 40


def test_every_figure_and_formula_of_a_report_is_plain(seabream):
    svgs = PrintFiles(with_drawn_formulas(seabream.report("html").read_text())).svgs
    assert len(svgs) > 50 and all(map(plain_drawing, svgs.values()))


def test_labels_can_be_searched_for_whole():
    text = PdfReader(BytesIO(as_pdf(picture("image/svg+xml", svg(EVERYTHING))))).pages[0]
    assert re.findall(r"\w+", text.extract_text()) == ["1986年", "親魚量", "2022"]


@pytest.mark.parametrize(
    "content",
    [
        '<circle r="5"/>',
        '<path d="M0 0l5 5"/>',
        '<path d="M0 0L5 5 9 9"/>',
        '<path d="L5 5"/>',
        '<path d="M0 0L1e1 5"/>',
        '<path d="M0 0L5 5" transform="scale(2)"/>',
        '<path d="M0 0L5 5" style="opacity:0.5"/>',
        '<path d="M0 0L5 5" fill="url(#hatch)"/>',
        '<path d="M0 0L5 5" style="stroke-dasharray:0,0"/>',
        '<g><path d="M0 0L5 5"/></g>',
        '<g clip-path="url(#absent)"/>',
        "<defs><style>path { fill: red }</style></defs>",
        '<text x="1" y="1" style="font-size: 9px">a</text>',
        f'<text x="1" y="1" style="{FONT}; font-weight: 700">a</text>',
        f'<text x="1" y="1" style="{FONT}" transform="rotate(90 5 5)">a</text>',
        f'<text x="1" y="1" style="{FONT}">a<tspan>b</tspan></text>',
        "<path",
    ],
)
def test_anything_else_is_left_to_weasyprint(content):
    assert plain_drawing(svg(content)) is None


@given(st.lists(st.integers(-999, 999), min_size=6, max_size=6), st.floats(0, 1))
def test_a_quadratic_curve_becomes_the_same_cubic(numbers, t):
    drawing = plain_drawing(svg('<path d="M {} {} Q {} {} {} {}"/>'.format(*numbers)))
    outline = drawing.layers[0][1][0].outline
    cubic = np.reshape([float(x) for x in outline.split() if x not in "mc"], (4, 2))
    u = 1 - t
    np.testing.assert_allclose(
        np.dot([u**3, 3 * u**2 * t, 3 * u * t**2, t**3], cubic),
        np.dot([u**2, 2 * u * t, t**2], np.reshape(numbers, (3, 2))),
        atol=0.001,
    )
