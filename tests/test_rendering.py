import re
import tempfile
from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader
from workspace import picture, text_of

from reporting.documents import pdf
from reporting.documents.engines import check_page, render_html
from reporting.documents.grids import grid_html
from reporting.documents.set_aside import SetAside
from reporting.documents.styling import stylesheet
from reporting.errors import RenderError
from reporting.tables.paging import column_shares, within_page
from reporting.tables.table import Cell, Grid, cells


@pytest.fixture(scope="module")
def reader(seabream):
    return PdfReader(seabream.report("pdf"))


def test_every_page_is_a4_with_its_header_and_number(reader):
    for number, page in enumerate(reader.pages, 1):
        assert [round(side) for side in page.mediabox[2:]] == [595, 842]
        text = page.extract_text()
        assert "SHIGEN-2022-RED-SEABREAM" in text
        assert "Not an official publication" in text
        assert str(number) in text.split()


def test_the_pdf_has_bookmarks_and_only_its_own_fonts(reader):
    titles = [entry.title for entry in reader.outline if not isinstance(entry, list)]
    assert titles[:3] == ["Summary", "1. Data sets", "2. Ecology"]
    fonts = {
        font["/BaseFont"]
        for page in reader.pages
        for font in (f.get_object() for f in page["/Resources"]["/Font"].values())
    }
    assert fonts
    assert all("Shigen" in name for name in fonts)


def test_every_figure_that_is_drawn_is_shown_with_alt_text(seabream):
    page = seabream.report("html").read_text()
    images = re.findall(r"<img [^>]*>", page)
    assert len(images) == len(list(seabream.figure("kobe").parent.glob("*.svg"))) == 25
    assert all(re.search(r' alt="[^"]{20,}"', image) for image in images)
    assert re.search(r'name="generator" content="Shigen [\d.]+; (pandoc|quarto) \d', page)


def test_the_index_links_to_the_report(seabream):
    links = re.findall(r'href="([^"]*)"', (seabream.root / "reports/index.html").read_text())
    assert [link.rpartition("/")[2] for link in links] == [
        "report.en.html",
        "report.en.pdf",
        "summary.en.pdf",
        "tables.xlsx",
    ]
    assert all((seabream.root / "reports" / link).exists() for link in links)


@pytest.mark.parametrize(
    "page",
    [
        '<a href="#gone">',
        '<a href="#a"><p id="a"><p id="a">',
        '<img src="https://example.org/a.png">',
        '<a href="file:///a">',
    ],
)
def test_dead_links_and_outside_resources_are_refused(page):
    with pytest.raises(RenderError):
        check_page(page)


def test_a_wide_table_is_split_with_nothing_lost():
    head = [[Cell(""), Cell("group", span=40)], cells(["β", *range(2000, 2040)])]
    grids = within_page(Grid(head, [cells(["0.8", *(f"{123_000 + i:,}" for i in range(40))])]))
    assert len(grids) == 3
    assert [cell.text for grid in grids for cell in grid.head[1][1:]] == [
        str(y) for y in range(2000, 2040)
    ]
    for grid in grids:
        assert grid.rows[0][0].text == "0.8"
        assert sum(cell.span for cell in grid.head[0]) == len(grid.rows[0])


def test_a_table_that_still_overflows_is_an_error(tmp_path):
    (tmp_path / "a.html").write_text(f"<table><tr><td>{'9' * 300}</td></tr></table>")
    with pytest.raises(RenderError, match="runs off page 1"):
        pdf.write_pdf(tmp_path / "a.html", tmp_path / "a.pdf")
    assert not (tmp_path / "a.pdf").exists()


def test_the_pdf_reads_no_file(tmp_path, seabream):
    with pytest.raises(RenderError, match="incomplete"):
        pdf.as_pdf(f'<img src="{seabream.figure("kobe").as_uri()}">')


def test_japanese_is_embedded_in_the_pdf(tmp_path):
    (tmp_path / "a.html").write_text(
        '<p style="font-family: Shigen Serif, Shigen Gothic">資源量</p>'
    )
    pdf.write_pdf(tmp_path / "a.html", tmp_path / "a.pdf")
    page = PdfReader(tmp_path / "a.pdf").pages[0]
    assert page.extract_text().strip() == "資源量"
    assert any(
        "Shigen-Gothic" in f.get_object()["/BaseFont"] for f in page["/Resources"]["/Font"].values()
    )


def test_a_drawing_that_fails_is_named_and_leaves_no_pdf(tmp_path):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">'
    svg += '<rect width="5" height="5" style="fill-opacity:unset"/></svg>'
    (tmp_path / "a.html").write_text(picture("image/svg+xml", svg.encode()))
    with pytest.raises(RenderError, match=r"'my map'.*save it as PNG"):
        pdf.write_pdf(tmp_path / "a.html", tmp_path / "a.pdf")
    assert not (tmp_path / "a.pdf").exists()


def test_laying_out_leaves_no_file(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert pdf.as_pdf(f"<style>{stylesheet('report')}</style>資源").startswith(b"%PDF")
    assert not list(tmp_path.iterdir())


def test_stated_column_widths_give_way_to_a_larger_font():
    grid = grid_html(Grid([], [cells(["1" * 30, "2"]), cells(["3", "4"])]), "caption", "")
    assert 'class="measured"' in grid
    css = stylesheet("report", "print") + "table { font-size: 60pt }"
    with pytest.raises(RenderError, match="runs off page"):
        pdf.as_pdf(f"<style>{css}</style>{grid}")


def test_a_table_is_named_again_only_on_the_pages_that_it_runs_on_to():
    def table(name, rows):
        grid = grid_html(
            Grid([], [cells([name, row]) for row in range(rows)]), "c", f"{name} again"
        )
        return f'<div class="tabular"><div class="legend">Caption</div>{grid}</div>'

    page = table("A", 80) + f'<div style="break-before: page">{table("B", 3)}</div>'
    page += '<section><h1 style="break-before: page">Text</h1></section>'
    page += table("C", 80) + '<p style="break-before: page">Text</p>'
    pages = PdfReader(BytesIO(pdf.as_pdf(f"<style>{stylesheet('report', 'print')}</style>{page}")))
    found = [re.findall(r"\w again", one.extract_text()) for one in pages.pages]
    assert found == [[], ["A again"], [], [], ["C again"], []]


@given(st.lists(st.integers(1, 12), min_size=1, max_size=9))
def test_column_shares_fill_the_page_and_hold_their_digits(digits):
    shares = column_shares(Grid([], [cells("8" * count for count in digits)]), wide=False)
    assert bool(shares) or sum(digits) > 80
    assert not shares or sum(shares) == pytest.approx(1)
    # A digit is half of 8.6 pt, and the page 170 mm.
    assert all(share * 482 > 4.3 * count for share, count in zip(shares, digits, strict=False))


def test_a_listing_that_looks_like_a_table_stays_text(built):
    listing = '```{=html}\n<div class="grid short"><table><td><b>mine</b></table></div>\n```'
    assert SetAside(listing).source != listing
    whole = text_of(built.write())
    qmd = built.report("qmd")
    qmd.write_text(f"{qmd.read_text()}\n\n~~~~\n{listing}\n~~~~\n")
    render_html([qmd], "en", "pandoc")
    page = built.report("html").read_text()
    assert "<b>mine" not in page and "set-aside" not in page
    assert text_of(page).replace(" ".join(listing.split()) + " ", "") == whole
