"""A page's fonts and images: cut down to its characters, and handed to WeasyPrint directly."""

import base64
import html
import re
from contextlib import suppress
from io import BytesIO
from typing import Any

from PIL import Image

from reporting.fonts import (
    GOTHIC,
    SERIF,
    face_rule,
    gothic_faces,
    gothic_file,
    math_face,
    serif_file,
    subset_for_pdf,
)
from reporting.wording.japanese import has_japanese

_SCREEN_FONTS = '<style media="screen" id="fonts">'
_IMAGE = re.compile(r'(<img [^>]*?\bsrc=")data:([\w/+]+);base64,([^"]*)("[^>]*)')
_INNER_IMAGE = re.compile(rb"(data:image/(?:png|jpe?g);base64,)([^\"']*)")
_FIGURE_FONT = re.compile(rb'@font-face \{ font-family: "%s"[^}]*\}' % GOTHIC.encode())
_SVG = "image/svg+xml"
_EITHER = (False, True)


def with_screen_fonts(page: str, language: str) -> str:
    """Added after rendering, since pandoc takes a second to read a stylesheet that holds them."""
    # A draft's data holds names in every language, which an English page never shows.
    text = page if language == "ja" else re.sub(r"(?s)<script\b.*?</script>", "", page)
    text = "".join(set(html.unescape(text)))
    faces = [math_face()] if "<math" in page else []
    faces += [gothic_faces(text)] if has_japanese(text) else []
    return page.replace("</head>", f"{_SCREEN_FONTS}{' '.join(faces)}</style>\n</head>", 1)


class PrintFiles:
    """`page` and `css` name each file by a short address, which is far quicker to parse."""

    def __init__(self, page: str) -> None:
        self._files: dict[str, tuple[bytes, str]] = {}
        self._addresses: dict[bytes, str] = {}
        self._described: dict[str, str] = {}
        page = re.sub(f"{_SCREEN_FONTS}[^<]*</style>", "", page)
        self.page = _IMAGE.sub(self._image, page)
        self.css = self._font_faces()

    @property
    def svgs(self) -> dict[str, bytes]:
        return {at: content for at, (content, kind) in self._files.items() if kind == _SVG}

    def explained(self, message: str) -> str:
        """With an image's description in place of its address."""
        return re.sub(r"embedded:\d+", lambda at: f"'{self._described.get(at[0], '')}'", message)

    def fetcher(self) -> Any:
        """It reads no file and no network."""
        from weasyprint.urls import URLFetcher, URLFetcherResponse

        files = self._files

        class Fetcher(URLFetcher):  # type: ignore[misc]
            def fetch(self, url: str, headers: Any = None) -> Any:
                if url not in files:
                    return super().fetch(url, headers)
                content, media_type = files[url]
                return URLFetcherResponse(url, content, {"Content-Type": media_type})

        return Fetcher(allowed_protocols=["data"])

    def _keep(self, content: bytes, media_type: str) -> str:
        address = self._addresses.setdefault(content, f"embedded:{len(self._addresses)}")
        self._files[address] = content, media_type
        return address

    def _image(self, found: re.Match[str]) -> str:
        opening, media_type, content = found[1], found[2], base64.b64decode(found[3])
        if media_type == _SVG:  # the page's font serves every figure
            content = _INNER_IMAGE.sub(_inner_image, _FIGURE_FONT.sub(b"", content))
        else:
            content = _printable(content)
        address, alt = self._keep(content, media_type), re.search(' alt="([^"]*)', found[0])
        self._described[address] = html.unescape(alt[1]) if alt else ""
        return opening + address + found[4]

    def _font_faces(self) -> str:
        drawings = (svg.decode(errors="ignore") for svg in self.svgs.values())
        characters = {*html.unescape(self.page + "".join(drawings)), *"•◦▪‐"}  # and WeasyPrint's
        # STIX has a の of its own, for mathematics, which would stand out in Japanese text.
        latin = {character for character in characters if not has_japanese(character)}
        faces = [(SERIF, serif_file(b, i), latin, b, i) for b in _EITHER for i in _EITHER]
        faces += [(GOTHIC, gothic_file(bold), characters, bold, False) for bold in _EITHER]
        return "\n".join(
            face_rule(family, self._keep(subset_for_pdf(file, wanted), "font/sfnt"), bold, italic)
            for family, file, wanted, bold, italic in faces
        )


def _inner_image(found: re.Match[bytes]) -> bytes:
    try:
        content = base64.b64decode(html.unescape(found[2].decode()))
    except ValueError:
        return found[0]
    return found[1] + base64.b64encode(_printable(content))


def _printable(content: bytes) -> bytes:
    """PDF/A allows no CMYK beside sRGB, and WeasyPrint garbles greys of 16 bits."""
    converted = BytesIO()
    unreadable = (OSError, Image.DecompressionBombError)  # WeasyPrint will name it
    with suppress(*unreadable), Image.open(BytesIO(content)) as image:
        if image.mode == "CMYK":
            image.convert("RGB").save(converted, "JPEG", quality=95, exif=image.getexif())
        elif image.mode in ("I", "I;16"):
            image.point(lambda grey: grey / 257).convert("L").save(converted, "PNG")
    return converted.getvalue() or content
