import base64
import re
from collections import Counter
from contextlib import chdir
from io import BytesIO
from itertools import pairwise

import pytest
import uharfbuzz as hb
from jinja2 import nodes
from pypdf import PdfReader
from simulate import simulated_stock, write_stock
from workspace import ROOT, SEABREAM, Workspace, text_of

from reporting.documents.pandoc import pandoc
from reporting.documents.pdf import as_pdf
from reporting.documents.sanitise import sanitise
from reporting.documents.typesetting import typeset
from reporting.plots import canvas
from reporting.tables.library import TABLES
from reporting.wording.catalogue import load_catalogue
from reporting.wording.formats import Formats
from reporting.wording.japanese import CHARACTER, has_japanese
from reporting.wording.sandbox import sandbox
from reporting.wording.words import Words
from reporting.workflow import jobs
from reporting.workflow.layout import StockYear

SIZES = {"万": 1e4, "億": 1e8, "million": 1e6, "billion": 1e9, "": 1}
SYMBOLS = r"S?B\w*|[FU]msy|Fmax|AICc|Mohn"


@pytest.fixture(scope="module")
def japanese(built_once, seabream):
    """The English build's results, written up in Japanese."""

    def build(workspace):
        copy = seabream.copy_to(workspace.root).in_language("ja")
        copy.draw()
        copy.write()

    return Workspace(built_once("japanese", SEABREAM, build).root, SEABREAM, "ja")


def wording(language):
    """Languages count in different sizes of unit, so those keys may differ."""
    catalogue = load_catalogue(language)
    return {key: text for key, text in catalogue.items() if not re.match(r"(unit|phrase)\.", key)}


def paragraphs(workspace):
    page = re.sub(r"<math\b.*?</math>", "x", workspace.report("html").read_text(), flags=re.S)
    page = re.sub(r'<span class="citation".*?</span>', "x", page, flags=re.S)
    return [
        text_of(re.sub("[\xa0\u3000]", "_", p))
        for p in re.findall(r"<p(?: data-digest[^>]*)?>(.*?)</p>", page, re.S)
    ]


def test_the_catalogues_have_the_same_keys():
    assert wording("ja").keys() == wording("en").keys()


def test_each_japanese_entry_reads_the_results_and_references_of_the_english_one():
    def read(source):
        found = sandbox().parse(source).find_all(nodes.Getattr)
        paths = (n for n in found if isinstance(n.node, nodes.Name | nodes.Getattr))
        return {
            n.attr
            for n in paths
            if getattr(n.node, "name", None) == "value"
            or getattr(n.node, "attr", None) in ("figure", "table", "section", "equation")
        }

    japanese = wording("ja")
    assert {k for k, text in wording("en").items() if read(text) != read(japanese[k])} == set()


def test_no_branch_of_the_catalogue_holds_an_english_word():
    for key, source in wording("ja").items():
        literal = " ".join(n.data for n in sandbox().parse(source).find_all(nodes.TemplateData))
        literal = re.sub(r"\$.*?\$|\{\..*?\}|@\w+", "", literal)
        assert set(re.findall(r"\b[a-z]{3,}\b", literal, re.ASCII)) <= {
            *("msy", "target", "limit", "ban", "min")
        }, key


def test_every_shipped_english_text_has_a_japanese_one():
    for english in ROOT.glob("stocks/*/*/text/en"):
        names = [{p.name for p in folder.iterdir()} for folder in (english, english.parent / "ja")]
        assert names[0] == names[1]


@pytest.mark.parametrize(
    ("value", "quantity", "text"),
    [
        (52_345.4, "catch", "52,345トン"),
        (8960, "b_limit", "8,960トン"),
        (9996, "ssb", "1.00万トン"),
        (39_300, "b_target", "3.93万トン"),
        (5_595_000, "biomass", "560万トン"),
        (374_400, "recruits", "37.4万尾"),
        (12_340_000, "recruits", "1,230万尾"),
        (2.5e9, "recruits", "25.0億尾"),
        (1200, "rps", "1.20尾/kg"),
    ],
)
def test_amounts(value, quantity, text):
    assert Formats("ja").amount(value, quantity) == text


def test_an_interval_names_both_units_where_they_differ():
    assert Formats("ja").interval(9000, 12_000, "ssb") == "9,000トン〜1.20万トン"
    assert Formats("ja").interval(11_000, 12_000, "ssb") == "1.10万〜1.20万トン"


def test_each_unit_has_the_size_that_its_name_says():
    sizes = {"": 1, "千": 1e3, "万": 1e4, "百万": 1e6, "億": 1e8}
    units = {k: t for k, t in load_catalogue("ja").items() if re.match(r"\w+\.(mass|count)\.", k)}
    assert units
    for key, text in units.items():
        assert sizes[re.sub(r"\{\}|トン|尾", "", text)] == float(key.rpartition(".")[2])


@pytest.mark.parametrize(
    ("year", "text"),
    [(2018, "平成30（2018）年度"), (2019, "令和元（2019）年度"), (2022, "令和4（2022）年度")],
)
def test_fiscal_years_name_their_era(seabream, year, text):
    assert Words(seabream.results(), "ja")("format.fiscal_year", year=year) == text


def test_sentences_give_the_same_amounts_in_both_languages(seabream, japanese):
    def amounts(workspace, pattern):
        found = re.findall(rf"(\d[\d,.]*){pattern}", " ".join(paragraphs(workspace)))
        return Counter(round(float(n.replace(",", "")) * SIZES[size]) for n, size in found)

    tonnes = amounts(seabream, r"()[_ ]t\b")
    assert tonnes.total() > 40
    assert amounts(japanese, "(万?)トン") == tonnes
    assert amounts(seabream, "_(million)").keys() <= amounts(japanese, "(万|億)尾").keys()


@pytest.mark.parametrize(
    "table", [("summary_recent",), ("history",), ("at_age", "numbers"), ("beta", "mean_catch")]
)
def test_tables_hold_the_same_numbers_in_both_languages(seabream, table):
    def values(language):
        grids = TABLES[table[0]](Words(seabream.results(), language), *table[1:]).grids
        return [cell.value for grid in grids for row in grid.rows for cell in row]

    assert values("ja") == values("en")


def test_the_report_has_no_english_and_no_stray_space(japanese):
    page = japanese.report("html").read_text()
    cells = [text_of(cell) for cell in re.findall(r"<t[hd]\b.*?</t[hd]>", page)]
    figures = "".join(path.read_text() for path in japanese.figure("kobe").parent.iterdir())
    labels = re.findall(r">([^<>]*)</text>", figures)
    texts = [*paragraphs(japanese), *cells, *labels, *re.findall(r' alt="([^"]*)"', page)]
    for text in texts:
        assert not re.search(f"{CHARACTER} | {CHARACTER}", text), text
        assert not re.search("[a-z]{3}", re.sub(f"{SYMBOLS}|Shimamoto", "", text, flags=re.A)), text
    assert "Pope（1972）の近似式" in text_of(page)


def test_the_html_embeds_every_japanese_character(japanese):
    page = japanese.report("html").read_text()
    faces = re.findall(r'"Shigen Gothic"; font-weight[^}]*?base64,([^")]*)', page)
    needed = {ord(c) for c in text_of(page) if has_japanese(c)}
    assert len(faces) == 2
    for face in faces:
        assert needed <= set(hb.Face(base64.b64decode(face)).unicodes)


def test_the_pdf_uses_only_its_own_fonts_and_has_a_japanese_header(japanese):
    with chdir(japanese.root):
        jobs.pdf(japanese.stock, "ja")
    pages = PdfReader(japanese.report("pdf")).pages
    assert "公式の刊行物ではない" in pages[-1].extract_text()
    for page in pages:
        fonts = page["/Resources"]["/Font"].values()
        assert all("Shigen" in font.get_object()["/BaseFont"] for font in fonts)


def test_every_japanese_character_comes_from_one_font():
    page = '<p style="font-family: Shigen Serif, Shigen Gothic">資源の<b>量の</b></p>'
    fonts = PdfReader(BytesIO(as_pdf(page))).pages[0]["/Resources"]["/Font"].values()
    assert all("Gothic" in font.get_object()["/BaseFont"] for font in fonts)


def test_an_amount_stays_on_one_line_and_attributes_are_left_alone():
    assert typeset('<main><img alt="5トン">約2.11万トン') == (
        '<main><img alt="5トン">約<span class="whole">2.11万トン</span>'
    )


def test_wrapped_prose_closes_up_and_keeps_its_citations():
    source = (
        "値は\n2021年に\n増えた。式は@pope1972に、山田 太郎は @pope1972 に\n従う。Plain\nwords."
    )
    markdown = sanitise(source, "test", {"pope1972"}, str)
    assert pandoc("--to=native", text=markdown).count("AuthorInText") == 2
    assert pandoc("--to=plain", "--wrap=none", text=markdown).strip() == (
        "値は2021年に増えた。式は@pope1972に、山田 太郎は@pope1972に従う。Plain words."
    )


def test_japanese_authors_are_cited_in_their_own_way(japanese, tmp_path):
    workspace = japanese.copy_to(tmp_path / "work")
    with (workspace.folder / "text" / "references.bib").open("a") as bib:
        bib.write("@book{two, author={{田中} and {松宮}}, year={1986}, title={甲}}\n")
        bib.write("@book{three, author={{佐藤} and {鈴木} and {高橋}}, year={1990}, title={乙}}\n")
    workspace.say("comments", "既報がある[@two; @three; @tanaka1986]。")
    workspace.set(report__authors=["山田 太郎"], report__simulated=True)
    text = text_of(workspace.write())
    assert "既報がある（田中・松宮 1986、佐藤ほか 1990、Tanaka 1986）。" in text
    assert "山田 太郎" in text
    assert "模擬データ／公式の刊行物ではない" in text


def test_a_stock_with_plain_names_no_prose_and_an_adopted_rule(tmp_path):
    workspace = Workspace(tmp_path, StockYear("testfish", "2020", "quick"), "ja")
    write_stock(simulated_stock(level=0.08, noise=0.02, first_age=0).data, workspace.folder)
    workspace.set(
        report__species="マアジ",
        report__stock="試験系群",
        harvest_rule={"beta": 0.75, "adopted": True},
        status={"trend": "rising"},
    )
    results = workspace.compute()
    workspace.draw()
    text = text_of(workspace.write())
    assert results.series("b_bmsy")[2019] > 1 > results.series("f_fmsy")[2019]
    assert "マアジ試験系群の資源評価" in text
    assert "親魚量はSBmsyを上回り" in text
    assert "漁獲圧はMSYを実現する水準（Fmsy）を下回る" in text
    assert "著者の判断により「増加」とした" in text
    number, size = re.search(r"（ABC）は([\d,.]+)(万?)トンである", text).groups()
    catch = results.projected("mean_catch", "beta=0.75")[2021]
    assert float(number.replace(",", "")) * SIZES[size] == pytest.approx(float(f"{catch:.3g}"))
    assert "基準値案" not in text


def test_a_second_language_and_its_names_refit_nothing(built):
    built.edit("stock.yaml", "languages: [en]", "languages: [en, ja]")
    presentation = {"figures", "compose", "html", "pdf", "workbook", "index"}
    assert built.pending() == presentation
    built.edit("stock.yaml", "島根県大型定置網CPUE", "定置網CPUE")
    assert built.pending() == presentation | {"collect"}


@pytest.mark.parametrize(
    "name", ["北西太平洋調査によるCPUE（尾／網／60分）" * 2, "a long name " * 6]
)
def test_long_titles_stay_over_their_own_panels(name):
    canvas.use_style()
    figure, panels = canvas.panels(4, columns=4)
    for axes in panels:
        axes.set_title(name)
    canvas.as_svg(figure)
    figure.draw_without_rendering()
    boxes = [axes.title.get_window_extent() for axes in panels]
    assert all(left.x1 < right.x0 for left, right in pairwise(boxes))
    assert "".join(panels[0].get_title().split()) == "".join(name.split())
