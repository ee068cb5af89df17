import os
import re
import shutil

import pytest
from pypdf import PdfReader
from workspace import text_of

from reporting.documents import pdf
from reporting.documents.engines import check_page
from reporting.documents.pandoc import _executable
from reporting.errors import RenderError
from reporting.tables.paging import within_page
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


@pytest.mark.skipif(not shutil.which("quarto"), reason="Quarto is not installed")
def test_quarto_and_pandoc_give_the_same_text(built):
    assert text_of(built.write("quarto")) == text_of(built.write("pandoc"))


@pytest.fixture
def stand_in_quarto(tmp_path, monkeypatch):
    """Takes Quarto's command line. It tests how we call Quarto, not what Quarto makes."""

    def install(message):
        script = tmp_path / "bin" / "quarto"
        script.parent.mkdir()
        script.write_text(
            '#!/bin/sh\n[ "$1" = --version ] && { echo 1.7.34; exit; }\n'
            '[ "$1 $3 $4 $5" = "render --to html --output" ] || exit 2\n'
            f'echo "{message}" >&2\n'
            f'"{_executable()}" "$2" -f markdown -s --template en.template.html --embed-resources '
            '--mathml --citeproc -o "$6"\n'
        )
        script.chmod(0o755)
        monkeypatch.setenv("PATH", f"{script.parent}{os.pathsep}{os.environ['PATH']}")

    return install


def test_quarto_is_used_when_on_path_and_recorded(built, stand_in_quarto):
    if shutil.which("quarto"):
        pytest.skip("the report was already built with Quarto")
    stand_in_quarto("Output created")
    assert built.pending() == {"html", "pdf", "workbook", "index"}
    assert "; quarto 1.7.34" in built.write("quarto")
    assert not list(built.report("html").parent.glob("*partial*"))


def test_a_warning_from_quarto_is_an_error(built, stand_in_quarto):
    stand_in_quarto("[WARNING] Citeproc: citation x not found")
    with pytest.raises(RenderError, match="citation x not found"):
        built.write("quarto")
