"""A PDF must read alike everywhere. Poppler and Chromium forgive faults that other readers show."""

import subprocess
from io import BytesIO

import pytest
from fontTools.pens.recordingPen import RecordingPen
from fontTools.ttLib import TTFont
from PIL import Image
from pypdf import PdfReader
from workspace import picture

from reporting.documents.draft import finished
from reporting.documents.pdf import as_pdf
from reporting.errors import RenderError
from reporting.fonts import data_url, gothic_file


def final(page):
    return finished(page, {"draft": False}, is_report=False)


def saved(mode, colour, kind):
    Image.new(mode, (4, 4), colour).save(content := BytesIO(), kind)
    return f"image/{kind}", content.getvalue()


def inside_svg(media_type, content):
    image = f'<image width="9" height="9" href="{data_url(media_type, content)}"/>'
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{image}</svg>'
    return "image/svg+xml", svg.encode()


GREY_OF_16_BITS = saved("I;16", 100 * 257, "png")
PHOTOGRAPH = saved("CMYK", (0, 99, 99, 0), "jpeg")
IMAGES = [PHOTOGRAPH, saved("RGBA", (9, 9, 9, 9), "png"), GREY_OF_16_BITS]


def test_each_code_leads_to_its_own_glyph_by_the_fonts_table_of_cids():
    def outline(font, name):
        font.getGlyphSet()[name].draw(pen := RecordingPen())
        return pen.value

    text = "1986年の資源量は5,217トン"
    page = PdfReader(BytesIO(as_pdf(f'<p style="font-family: Shigen Gothic">{text}</p>'))).pages[0]
    (font,) = (one.get_object() for one in page["/Resources"]["/Font"].values())
    file = font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile3"]
    embedded, whole = TTFont(BytesIO(file.get_data())), TTFont(gothic_file())
    listed = font["/ToUnicode"].get_data().decode().split("beginbfchar")[1].split("endbfchar")[0]
    codes = [int(code.strip("<>"), 16) for code in listed.split()]
    assert set(map(chr, codes[1::2])) == set(text)
    for cid, character in zip(codes[::2], codes[1::2], strict=True):
        assert outline(embedded, f"cid{cid:05d}") == outline(whole, whole.getBestCmap()[character])


@pytest.mark.parametrize("image", [PHOTOGRAPH, inside_svg(*PHOTOGRAPH)], ids=["jpeg", "svg"])
def test_a_photograph_is_embedded_as_pdf_a_asks(image):
    (found,) = PdfReader(BytesIO(as_pdf(picture(*image)))).pages[0].images
    embedded = found.indirect_reference.get_object()
    assert (embedded["/ColorSpace"], embedded["/Interpolate"].value) == ("/DeviceRGB", False)


def test_verapdf_accepts_a_final_report_with_an_authors_images(seabream, program, tmp_path):
    verapdf = program("verapdf")
    added = "".join(picture(*one) + picture(*inside_svg(*one)) for one in IMAGES)
    added += '<p>資源量 <b>親魚量</b> <code>code</code> <a href="https://example.org">link</a></p>'
    page = seabream.report("html").read_text().replace("</main>", f"{added}</main>")
    (path := tmp_path / "final.pdf").write_bytes(as_pdf(final(page)))
    done = subprocess.run([verapdf, "--format", "text", "-v", path], capture_output=True, text=True)
    assert done.stdout.split() == ["PASS", str(path), "2b"]


@pytest.mark.parametrize(
    "image", [GREY_OF_16_BITS, inside_svg(*GREY_OF_16_BITS)], ids=["png", "svg"]
)
def test_a_grey_image_of_16_bits_keeps_its_shade(image):
    (found,) = PdfReader(BytesIO(as_pdf(picture(*image)))).pages[0].images
    assert found.image.getcolors() == [(16, 100)]


def test_a_character_in_no_font_stops_a_final_pdf_but_not_a_draft():
    page = "<head></head><p>a \U0010fff0</p>"
    assert as_pdf(page).startswith(b"%PDF")
    with pytest.raises(RenderError, match=r"no font has .*U\+10FFF0"):
        as_pdf(final(page))
