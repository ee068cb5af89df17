import json
import re
import shutil
from contextlib import chdir

import pytest
import xlsxwriter
from workspace import SEABREAM, text_of

from reporting.archive import bag
from reporting.commands.comparing import compare_sides
from reporting.diff.cells import changed_cells, file_cells
from reporting.diff.reading import Paragraph, read_draft
from reporting.diff.text import edits, marked
from reporting.documents.snapshot import snapshot
from reporting.errors import InputError

HERE = "red-seabream/2022"
SNAPSHOT = re.compile(r'<script[^>]*id="shigen-snapshot".*?</script>', re.S)


@pytest.fixture
def diff(built, capsys):
    """What the command prints in the copied workspace, with single spaces."""

    def run(old, new=HERE, stock=None, language=None, output=None):
        with chdir(built.root):
            compare_sides(str(old), str(new), stock, language, output)
        return re.sub("[ \xa0]+", " ", capsys.readouterr().out)

    return run


def keep(workspace, path, change=lambda stored: None):
    stored = snapshot(workspace.folder, workspace.results())
    change(stored)
    record = json.dumps(stored).replace("<", "\\u003c")
    script = f'<script type="application/json" id="shigen-snapshot">{record}</script>'
    page = SNAPSHOT.sub("", workspace.report("html").read_text())
    path.write_text(page.replace("</body>", f"{script}</body>"))
    return path


def test_a_snapshot_is_small_and_the_same_anywhere(seabream, built):
    first, second = (
        json.dumps(snapshot(w.folder, w.results()), allow_nan=False) for w in (seabream, built)
    )
    assert first == second
    assert len(first) < 30_000
    assert json.loads(first)["key"]["msy"] == [6720, None]


def test_the_command_finds_nothing_between_a_draft_and_its_source(built, tmp_path):
    status, said = built.shigen("diff", keep(built, tmp_path / "old.html"), HERE)
    assert (status, said.count(": no changes")) == (0, 4)
    assert "!" not in said


def test_edited_inputs_are_shown_by_cell_and_key_and_the_results_called_old(seabream, built, diff):
    built.edit("data/catch_at_age.csv", "4290", "4390")
    built.edit("data/catch.csv", "11166", "11166.0")
    built.set(harvest_rule__beta=0.7, report__simulated=True)
    said = diff(seabream.root)
    assert "Year Age Old New\n 1986 1 4290 4390\n" in said
    assert "data/catch.csv Saved again with the same cells" in said
    assert "harvest_rule.beta 0.8 0.7" in said
    for remark in ("results are older than its inputs", "Simulated data"):
        assert said.count(remark) == said.partition("New:")[2].count(remark) == 1


def test_a_prose_edit_dates_only_the_report(seabream, built, diff):
    built.say("comments", "Changed.")
    assert re.findall("! (.*?)\\.", diff(seabream.folder)) == ["Its report is older than its files"]


def test_a_draft_alone_gives_cells_results_and_revisions(built, diff, tmp_path):
    def a_year_earlier(stored):
        stored["inputs"]["catch_numbers"]["1"][1] = 4_000_000
        stored["key"]["msy"][0] = 6000
        stored["key"]["ssb"][1] = 2020
        stored["series"]["ssb"].pop()
        stored["series"]["ssb"][-1] /= 1.25

    said = diff(keep(built, tmp_path / "old.html", a_year_earlier))
    assert "1986 1 4000000 4290000" in said
    assert "MSY 6,000 t 6,720 t +12.0%" in said
    assert "(SB) 2020 → 2021" in said
    assert "(SB) 1986–2020 2020 +25.0% +25.0%" in said


def test_an_unbuilt_year_compares_inputs_and_prose(built, diff):
    later = shutil.copytree(built.folder, built.folder.with_name("2023"))
    with (later / "data/catch.csv").open("a") as file:
        file.write("2022,5000\n")
    (later / "text/en/summary.md").write_text("Brand new.")
    said = diff(HERE, "red-seabream/2023")
    for expected in ("2022 catch_t – 5000", "Key results: not compared", "{+Brand new.+}"):
        assert expected in said


def test_prose_stays_text_and_a_bare_page_compares_text_only(built, diff, tmp_path):
    page = SNAPSHOT.sub("", built.report("html").read_text())
    odd = "<p>&lt;script&gt;x&lt;/script&gt; \x1b[31m\u202e</p></main>"
    (tmp_path / "old.html").write_text(page.replace("</main>", odd))
    said = diff(tmp_path / "old.html")
    assert "only the text is compared" in said
    assert said.count("not compared") == 3
    assert "[-<script>x</script> \\x1b[31m\\u202e-]" in said
    written = (built.root / "reports/diff.html").read_text()
    assert not re.search('<script|\x1b|src=|href="[^#]', written)
    assert "<script>x</script>" in text_of(written)


def test_an_archive_is_compared_with_the_stock_beside_it(built, diff, tmp_path):
    for top in ("stocks", "results", "reports"):
        shutil.copytree(built.root / top, tmp_path / "bag" / bag.PAYLOAD / top)
    shutil.copytree(built.folder, tmp_path / "bag" / bag.PAYLOAD / "stocks/other/2022")
    bag.seal(tmp_path / "bag", {})
    archive = shutil.make_archive(tmp_path / "kept", "zip", tmp_path, "bag")
    built.edit("data/cpue.csv", "13.24", "15")
    said = diff(archive)
    assert f"kept.zip:{HERE}\nNew" in said
    assert "2007 standardized 13.24 15" in said
    assert "kept.zip:other/2022" in diff(f"{archive}:other")
    with pytest.raises(InputError, match=r"kept\.zip: does not hold just one stock. Give --stock"):
        diff(archive, archive)
    assert diff(archive, archive, stock=SEABREAM.stock).count("no changes") == 4


def test_bad_arguments_get_a_message(built, diff, tmp_path):
    kept = keep(built, tmp_path / "old.html")
    newer = keep(built, tmp_path / "newer.html", lambda stored: stored.update(format=99))
    damaged = keep(built, tmp_path / "damaged.html", lambda stored: stored.update(key={"a": 1}))
    (tmp_path / "cut.html").write_text(kept.read_text()[:5000])
    for message, old, options in [
        ("Did you mean 'red-seabream/2022'", "red-seabream/2021", {}),
        ("newer.html: was written by a newer Shigen", newer, {}),
        ("damaged.html: its record .* is damaged", damaged, {}),
        ("cut.html: is not a whole Shigen report", tmp_path / "cut.html", {}),
        ("Give the report's HTML", built.report("pdf"), {}),
        ("old.html: is not written in 'ja'", kept, {"language": "ja"}),
        ("old.html: is being compared", kept, {"output": kept}),
    ]:
        with pytest.raises(InputError, match=message):
            diff(old, **options)


def test_only_what_a_reader_sees_in_main_is_text(tmp_path):
    (tmp_path / "a.html").write_text(
        '<html><p>Header</p><main><h1>Catch</h1><p id="p3"><a class="mark" data-number="3">3</a>'
        'It was <span class="value">5 t</span><span class="review-only"><b>No</b></span>, '
        "<math><mi>x</mi><annotation>tex</annotation></math>.</p><style>p{}</style>"
        '<div class="review-only"><p>No</p></div>'
        "<table><tr><th>a</th><td>1</td></tr></table></main>"
    )
    assert read_draft(tmp_path / "a.html").paragraphs == [
        Paragraph("Catch", "Catch"),
        Paragraph("It was 5 t, x.", "Catch", "3"),
        Paragraph("a | 1", "Catch", is_row=True),
    ]


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("It rose to 1,200 t.", "It rises to 1,250 t.", ["rose", "rises", "1,200", "1,250"]),
        ("水準を上回る。", "水準を下回る。", ["上", "下"]),
        ("ρ is −0.1", "ρ is 0.1", ["−0.1", "0.1"]),
    ],
)
def test_marks(old, new, changed):
    assert [text for kind, text in marked(old, new) if kind != "same"] == changed


def test_an_inserted_paragraph_does_not_upset_the_pairing():
    old = [Paragraph("The catch rose in May.")]
    new = [Paragraph("Something else."), Paragraph("The catch fell in May.")]
    assert [edit.kind for edit in edits(old, new)] == ["added", "changed"]


def test_long_tables_and_workbooks_are_compared_by_cell(tmp_path):
    for name, value in (("a", 5), ("b", 6)):
        (tmp_path / f"{name}.csv").write_text(f"year,age,n\n2020,1,3\n2020,2,{value}\n")
        with xlsxwriter.Workbook(tmp_path / f"{name}.xlsx") as book:
            sheet = book.add_worksheet("漁獲")
            sheet.write_row(0, 0, ["年齢", 2020, 2021])
            sheet.write_row(1, 0, [1, 3, value])
    long, book = (
        changed_cells(*file_cells(tmp_path / f"a.{kind}", tmp_path / f"b.{kind}"))
        for kind in ("csv", "xlsx")
    )
    assert long == [(("2020", "2", "n"), "5", "6")]
    assert [(place, float(new)) for place, _, new in book] == [(("2021", "1", "漁獲"), 6)]
