"""A built stock's summary and workbook, its next year, and a workspace's own templates."""

import re
import zipfile
from contextlib import chdir

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook
from workspace import Workspace, text_of

from reporting import InputError
from reporting.commands.moving_years import move_on
from reporting.workflow import jobs
from reporting.workflow.layout import StockYear


def sheets_of(workspace):
    book = CalamineWorkbook.from_path(workspace.root / workspace.stock.workbook)
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def test_the_summary_has_two_pages_and_the_reports_numbers(seabream):
    pages = PdfReader(seabream.root / seabream.stock.report("en", "pdf", "summary")).pages
    first, second = (" ".join(page.extract_text().split()) for page in pages)
    assert f"F/Fmsy = {seabream.results().series('f_fmsy')[2021]:.2f}" in first
    catch = seabream.results().projected("mean_catch", "beta=0.8")[2023]
    assert f"β = 0.8 {round(catch, -1):,.0f}" in second


def test_the_workbook_holds_every_table_at_full_precision(seabream):
    sheets = sheets_of(seabream)
    assert len(sheets) - 1 == seabream.report("html").read_text().count('class="tabular"')
    head, *rows = sheets["Summary Table 2"][2:]
    last = dict(zip(head, next(row for row in rows if row[0] == 2021), strict=True))
    assert last["SB (t)"] == pytest.approx(seabream.results().series("ssb")[2021], rel=1e-12)
    texts = [cell for rows in sheets.values() for row in rows for cell in row if type(cell) is str]
    assert not [text for text in texts if re.fullmatch(r"[-−]?[\d,.]+", text)]


def test_text_never_becomes_a_formula(built):
    (built.folder / "text/en/spawning.csv").write_text('a,b\n=1+1,"@SUM(1,2)"\n007,+3-1\n')
    built.write()
    with chdir(built.root):
        jobs.workbook(built.stock)
    rows = sheets_of(built)["Table 2-1"]
    assert [row[:2] for row in rows[3:5]] == [["=1+1", "@SUM(1,2)"], ["007", "+3-1"]]
    with zipfile.ZipFile(built.root / built.stock.workbook) as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())


def test_a_rolled_over_stock_builds_and_compares_itself_with_last_year(built):
    before = {p: p.read_bytes() for p in built.folder.rglob("*") if p.is_file()}
    status, said = built.shigen("rollover", "red-seabream")
    assert status == 0, said
    assert "catch_at_age.csv: 2022" in said
    assert "releases.csv: 2021" in said
    assert "biology.csv" not in said
    assert before == {p: p.read_bytes() for p in built.folder.rglob("*") if p.is_file()}
    new = Workspace(built.root, StockYear("red-seabream", "2023", "quick"))
    assert "# Not surveyed before" in (new.folder / "stock.yaml").read_text()
    assert "must be complete" in built.shigen("rollover", "red-seabream")[1]

    data = new.folder / "data"
    head, *rows = (data / "catch_at_age.csv").read_text().splitlines()
    repeated = [f"{head},2022", *(f"{row},{row.rpartition(',')[2]}" for row in rows)]
    (data / "catch_at_age.csv").write_text("\n".join(repeated))
    for file in ("catch.csv", "cpue.csv", "releases.csv"):
        text = (data / file).read_text()
        year, _, values = text.splitlines()[-1].partition(",")
        (data / file).write_text(f"{text}{int(year) + 1},{values}\n")
    assert built.shigen("check") == (
        0,
        "stocks/red-seabream/2022: no problems\nstocks/red-seabream/2023: no problems\n",
    )
    results = new.compute()
    new.draw()
    text = text_of(new.write())
    then, now = built.results().series("ssb")[2021], results.series("ssb")[2021]
    assert results.series("ssb", "fy2022")[2021] == pytest.approx(then)
    assert results.reference("b_target") == 39300
    change = f"{abs(100 * (now / then - 1)):.1f}% {'higher' if now > then else 'lower'}"
    assert f"put SB in 2021 at 12,100 t. It is now estimated at {round(now, -2):,.0f} t" in text
    assert change in text
    assert "Boat seine" not in text


def own_template(workspace, name, text):
    path = workspace.root / "templates" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def test_a_workspace_overrides_templates_wording_style_and_organisation(built):
    (built.root / "shigen.yaml").write_text("format: 1\norganisation: Harbour Institute\n")
    assert "compose" in built.pending()
    own_template(built, "fra/conclusion.qmd.j2", "\n\nOur own ending.\n\n{{ ref.table.catch }}\n")
    own_template(built, "catalogues/en/ours.yaml", "heading: {ecology: Life history}\n")
    own_template(built, "style/custom.css", "h1 { color: #123456; }")
    assert "fit" not in built.pending()
    with pytest.raises(InputError, match="no section 'conclusion'"):
        built.write()
    ending = '{% call chapter("conclusion") %}\n\nOur own ending.\n\n{% endcall %}\n'
    own_template(built, "fra/conclusion.qmd.j2", ending)
    page = built.write()
    for part in ("Harbour Institute", "Our own ending.", "2. Life history"):
        assert part in text_of(page)
    assert "123456" in page


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("fra/ecology.qmd.j2", "\n{% if %}", r"ecology.qmd.j2, line 2"),
        ("fra/ecology.qmd.j2", "{{ nothing }}", r"ecology.qmd.j2, line 1: 'nothing' is undefined"),
        ("catalogues/en/a.yaml", "heading: {ecolgy: A}", "Did you mean 'heading.ecology'"),
        ("catalogues/en/a.yaml", "heading: {ecology: '{{ a }}'}", r"a.yaml, heading.ecology"),
    ],
)
def test_a_faulty_override_gets_a_message(built, name, text, message):
    own_template(built, name, text)
    with pytest.raises(InputError, match=message):
        built.write()


def test_broken_stocks_do_not_stop_a_sound_one(built):
    for folder in ("broken/2022", "red-seabream/2022 copy"):
        (built.root / "stocks" / folder).mkdir(parents=True)
        (built.root / "stocks" / folder / "stock.yaml").write_text("format: 1\nmodel: vap\n")
    summary = built.root / built.stock.report("en", "pdf", "summary")
    summary.unlink()
    status, said = built.shigen("build")
    assert status == 1
    assert "Not built: broken 2022." in said
    assert "2022 copy: must be named" in said
    assert "red-seabream 2022: PDF (summary, en)" in said
    assert summary.exists()


def test_the_windows_of_cases_and_candidates_move_with_the_base():
    def assessment():
        return {"tuning": {"cpue": {"years": "2005-2018"}}, "terminal_f": {"years": "2015-2017"}}

    case, candidate = assessment(), assessment()
    tree = {
        "assessment": {"cases": {"a": {"changes": case}}},
        "model_comparison": {"candidates": {"vpa": {"assessment": candidate}}},
    }
    move_on(tree, 2019, 2018)
    moved = {"tuning": {"cpue": {"years": "2005-2019"}}, "terminal_f": {"years": "2016-2018"}}
    assert case == candidate == moved
