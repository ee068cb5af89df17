"""Fonts, all from Python packages, so that every machine sets the same pages."""

import base64
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path

import uharfbuzz as hb

SERIF, GOTHIC = "Shigen Serif", "Shigen Gothic"


def gothic_file(bold: bool = False) -> Path:
    """Noto Sans CJK JP, for figures and for Japanese."""
    weight = "Bold" if bold else "Regular"
    return _package(f"noto_cjk_sans_jp_{weight.lower()}") / f"NotoSansCJKjp-{weight}.otf"


def serif_file(bold: bool = False, italic: bool = False) -> Path:
    """STIX, which comes with matplotlib."""
    face = ["", "Italic", "Bol", "BolIta"][2 * bold + italic]
    return _package("matplotlib") / "mpl-data" / "fonts" / "ttf" / f"STIXGeneral{face}.ttf"


def math_face() -> str:
    """Browsers stretch brackets and sums only with a mathematical font, which few readers have."""
    blocks = ((0x20, 0x7E), (0x391, 0x3F5), (0x1D434, 0x1D467), (0x1D6E2, 0x1D71B))
    letters = "".join(chr(code) for first, last in blocks for code in range(first, last + 1))
    file = _package("ziamath") / "fonts" / "STIXTwoMath-Regular.ttf"
    return font_face("Shigen Math", file, letters + "ℎ−×·≤≥∞∑∏∫√∂∼‾")


def gothic_faces(text: str) -> str:
    """Both weights, for a page whose reader may have no Japanese font."""
    return "\n".join(
        font_face(GOTHIC, gothic_file(bold), set(text), bold) for bold in (False, True)
    )


def font_face(
    family: str, file: Path, characters: Iterable[str], bold: bool = False, italic: bool = False
) -> str:
    """A CSS rule that embeds just these characters of a font."""
    return face_rule(family, data_url("font/sfnt", subset(file, characters)), bold, italic)


def face_rule(family: str, address: str, bold: bool, italic: bool) -> str:
    return (
        f'@font-face {{ font-family: "{family}"; font-weight: {"bold" if bold else "normal"}; '
        f'font-style: {"italic" if italic else "normal"}; src: url("{address}") }}'
    )


def subset(file: Path, characters: Iterable[str]) -> bytes:
    wanted = hb.SubsetInput()
    wanted.unicode_set.update(map(ord, characters))
    wanted.flags = hb.SubsetFlags.NO_HINTING | hb.SubsetFlags.DESUBROUTINIZE
    return hb.subset(_face(file), wanted).blob.data


def subset_for_pdf(file: Path, characters: Iterable[str]) -> bytes:
    """With each glyph's CID made equal to its new number, which WeasyPrint takes for granted.

    Otherwise a reader that follows the standard draws other glyphs, such as a 7 for a 9.
    """
    from fontTools.ttLib import TTFont

    content = subset(file, characters)
    font = TTFont(BytesIO(content), recalcBBoxes=False, recalcTimestamp=False)
    if "CFF " not in font:
        return content
    outlines = font["CFF "].cff.topDictIndex[0]
    drawn, old = outlines.CharStrings, outlines.charset
    outlines.charset = [".notdef", *(f"cid{number:05d}" for number in range(1, len(old)))]
    drawn.charStrings = {name: number for number, name in enumerate(outlines.charset)}
    font.save(renumbered := BytesIO())
    return renumbered.getvalue()


def data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


@cache
def _face(file: Path) -> hb.Face:
    return hb.Face(hb.Blob.from_file_path(str(file)))


def _package(name: str) -> Path:
    spec = find_spec(name)
    assert spec and spec.origin
    return Path(spec.origin).parent
