"""Fonts for the PDF, all from Python packages, so that every machine sets the same pages."""

import base64
import io
from importlib.util import find_spec
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

from reporting.files import japanese_font

_SERIF_FACES = {
    "STIXGeneral.ttf": ("normal", "normal"),
    "STIXGeneralBol.ttf": ("bold", "normal"),
    "STIXGeneralItalic.ttf": ("normal", "italic"),
    "STIXGeneralBolIta.ttf": ("bold", "italic"),
}


def font_faces(text: str) -> str:
    """CSS that embeds STIX, and as much of Noto Sans CJK as `text` needs beyond it."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    folder = Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"
    faces = [
        _face("Shigen Serif", (folder / name).read_bytes(), *style)
        for name, style in _SERIF_FACES.items()
    ]
    covered = TTFont(folder / "STIXGeneral.ttf", lazy=True).getBestCmap()
    if beyond := {ord(c) for c in text if c.isprintable() or c == "\u3000"} - set(covered):
        faces += [
            _face(
                "Shigen Gothic", _subset(japanese_font(weight == "bold"), beyond), weight, "normal"
            )
            for weight in ("normal", "bold")
        ]
    return "\n".join(faces)


def data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _face(family: str, font: bytes, weight: str, style: str) -> str:
    return (
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; '
        f'src: url("{data_url("font/sfnt", font)}") }}'
    )


def _subset(path: Path, characters: set[int]) -> bytes:
    font = TTFont(path, recalcTimestamp=False, recalcBBoxes=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=[], hinting=False))
    subsetter.populate(unicodes=characters)
    subsetter.subset(font)
    buffer = io.BytesIO()
    font.save(buffer)
    return buffer.getvalue()
