"""The draft in a real browser, from a file and offline."""

import csv
import io
import json
import re
import shutil
from contextlib import chdir

import pytest
from axe_playwright_python.sync_playwright import Axe
from pypdf import PdfReader
from workspace import text_of

from reporting.commands import reviewing
from reporting.documents.anchors import passages
from reporting.documents.draft import is_final
from reporting.workflow import jobs

HOSTILE = (
    '<img src=x onerror="document.title=1"> </script> {{< include /x >}} {{ value.msy }} '
    "**b** $x^2$ [a](https://example.org) @pope1972 `c`"
)
PHONE = {"viewport": {"width": 375, "height": 700}, "has_touch": True}


@pytest.fixture
def visit(chromium):
    """Opens a file, and fails the test if any page asks for a network or throws."""
    contexts, faults = [], []

    def open_page(path, context=None, **options):
        if context is None:
            contexts.append(context := chromium.new_context(offline=True, **options))
            context.set_default_timeout(15_000)
        page = context.new_page()
        page.on("request", lambda r: r.url.startswith("http") and faults.append(r.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda note: note.type == "error" and faults.append(note.text))
        page.goto(path.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


def serious_faults(page, within=None):
    found = Axe().run(page, within).response["violations"]
    serious = (v for v in found if v["impact"] in ("serious", "critical"))
    return [(fault["id"], fault["nodes"][0]["html"][:200]) for fault in serious]


def comment_on(page, words, text):
    assert page.evaluate("words => (getSelection().empty(), find(words))", words)
    page.click("#comment-on")
    page.fill("#comment-text", text)


def downloaded(page, selector):
    with page.expect_download() as download:
        page.click(selector)
    return download.value.path().read_text("utf-8-sig")


def respond(workspace):
    with chdir(workspace.root):
        jobs.respond(workspace.stock, "en", "pandoc")
    return workspace.root / workspace.stock.report("en", "html", "review")


def test_from_a_selection_to_the_response(built, visit, tmp_path):
    built.say("comments", "Anglers take an unknown amount of these fish.\n\nSampling is thin.\n")
    built.write()
    attachment = shutil.copy(built.report("html"), tmp_path / "draft.html")
    page = visit(attachment)
    comment_on(page, "Sampling is thin", "Say how thin.")
    page.fill("#reviewer", "<b>Reviewer A</b>")
    page.click("#editor .close")
    comment_on(page, "Maximum sustainable yield (MSY) is", f"{HOSTILE}\n# next\n\n- item")
    page.keyboard.press("Escape")
    comment_on(page, "take an unknown amount of these", "Half-written")
    page.close()

    page = visit(attachment, page.context)
    page.click("#show-comments")
    assert page.locator("#comment-list li").count() == 3
    assert HOSTILE in page.inner_text("#comment-list") and not page.locator("#comments img").count()
    (saved := tmp_path / "comments.json").write_text(downloaded(page, "#save"))

    elsewhere = visit(attachment)
    elsewhere.set_input_files("#file", saved)
    elsewhere.wait_for_selector("#comment-count:text('3')")

    assert "3 new" in built.shigen("review", saved)[1]
    assert "0 new, 0 revised" in built.shigen("review", saved)[1]
    (built.folder / "review/responses/01.md").write_text(
        'MSY is {{ value.msy }} ({{ ref.figure.kobe }}).\n\n{{ report_figure("projection_base") }}'
    )
    built.say("comments", "New.\n\nBoats and anglers take an unknown amount of these fish.\n")
    built.write()
    review = visit(respond(built))
    text = " ".join(review.inner_text("main").replace("\N{WORD JOINER}", "").split())
    first, second, third = re.split(r"Comment \d \(<b>Reviewer A</b>\)", text)[1:]
    assert f"{HOSTILE} # next - item" in first and "changed" not in first
    assert "MSY is 6,720 t (Fig. 4-10). Fig. R1." in first
    assert "Half-written" in second and "It now reads: Boats and anglers" in second
    assert "Say how thin." in third and "removed or rewritten" in third and "Not answered" in third
    assert review.locator("main img").count() == 1
    assert not review.locator("main a, main math, main code, main b, script").count()
    assert serious_faults(review) == []
    with chdir(built.root):
        jobs.pdf(built.stock, "en", "review")
    pdf = PdfReader(built.root / built.stock.report("en", "pdf", "review"))
    assert "Say how thin." in "".join(page.extract_text() for page in pdf.pages)


def test_numbers_references_figures_and_data(seabream, visit):
    page, results = visit(seabream.report("html")), seabream.results()
    page.locator(".value", has_text="1.64").first.click()
    shown = page.inner_text("#popup")
    assert f"{results.series('f_fmsy')[2021]:.12g}" in shown and "over Fmsy" in shown
    assert "timeseries.csv (case = base, quantity = f_fmsy, year = 2021)" in shown
    page.locator("#table-history tbody tr").last.locator("td").nth(1).click()
    assert f"{results.series('biomass')[2021]:.12g}" in page.inner_text("#popup")
    assert "Biomass (t) · 2021" in page.inner_text("#popup")

    page.locator('main a[href="#figure-kobe"]').first.hover()
    assert "Kobe plot" in page.inner_text("#popup") and page.locator("#popup img").count()
    page.click("#figure-kobe img")
    widths = [
        page.locator(f"{at} img").bounding_box()["width"] for at in ("#enlarged", "#figure-kobe")
    ]
    assert widths[0] > 1.5 * widths[1]
    page.keyboard.press("Escape")

    assert page.locator(".tools a").count() == page.locator("main .plate, main .tabular").count()
    table = list(csv.reader(io.StringIO(downloaded(page, "#table-history .tools a"))))
    assert float(table[-1][2]) == pytest.approx(results.series("biomass")[2021])
    drawn = csv.DictReader(io.StringIO(downloaded(page, "#figure-biomass .tools a")))
    last = [row for row in drawn if row["y_axis"] == "Biomass (thousand t)"][-1]
    assert (last["x"], float(last["y"])) == ("2021", pytest.approx(float(table[-1][2]) / 1000))
    assert page.locator("#attention li").count() == len(results.warnings) > 0


@pytest.mark.parametrize("name", ["seabream", "flounder", "pollock", "saury", "mackerel"])
def test_every_number_is_where_its_note_says_and_every_figure_has_data(request, name):
    workspace = request.getfixturevalue(name)
    page, results = workspace.report("html").read_text(), workspace.results()
    numbers = json.loads(re.search(r'id="shigen-details"[^>]*>(.*?)</script>', page)[1])["numbers"]
    assert len(numbers) == len(re.findall(r'<span class="value"', page)) > 5
    for number in numbers:
        assert "_" not in number["definition"].partition("“")[0], number
        if found := re.search(r"(\w+)\.csv \((.*)\)", number["stored"]):
            where = dict(part.split(" = ") for part in found[2].split(", "))
            where |= {"year": int(where["year"])} if "year" in where else {}
            column = where.pop("column", "value" if found[1] == "projection" else "estimate")
            stored = results.table(found[1], **where)[column].iloc[0]
            assert float(number["full"].split()[0]) == pytest.approx(stored, rel=1e-11)
    for figure in workspace.figure("kobe").parent.glob("*.svg"):
        assert len(figure.with_suffix(".csv").read_text().splitlines()) > 3, figure


def test_by_keyboard_on_a_phone_with_no_serious_accessibility_fault(seabream, visit):
    page = visit(seabream.report("html"), **PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    page.focus("#section-summary .mark")
    page.keyboard.press("Enter")
    page.keyboard.type("Typed.")
    assert serious_faults(page, "#editor") == []
    page.keyboard.press("Escape")
    page.wait_for_selector("#comment-count:text('1')")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    box = page.locator("#popup").bounding_box()
    assert "Full value" in page.inner_text("#popup") and box["x"] + box["width"] <= 375
    page.keyboard.press("Escape")
    assert serious_faults(page) == []


def test_with_scripts_off(seabream, visit):
    page = visit(seabream.report("html"), java_script_enabled=False)
    assert "Maximum sustainable yield" in page.inner_text("main")
    assert page.locator(".contents").bounding_box()["x"] == 0
    assert not page.locator("button:visible").count()
    assert downloaded(page, "#table-history .tools a").startswith("Year,")


def test_anchors_outlast_new_paragraphs_and_new_numbers(built):
    before = {p.anchor: p for p in passages(built.report("html").read_text())}
    built.edit("text/en/fishery.md", "", "An added paragraph, of {{ value.ssb }}.\n\n")
    after = {p.anchor: p for p in passages(built.write())}
    assert len(after) == len(before) + 1 and set(before) < set(after)
    assert all(after[anchor].digest == passage.digest for anchor, passage in before.items())
    assert [p.number for p in after.values() if p.number] == list(
        range(1, 1 + sum(bool(p.number) for p in after.values()))
    )


def test_the_pdf_of_a_draft_has_its_marks_and_a_final_one_is_pdf_a(built, monkeypatch):
    draft = PdfReader(built.report("pdf"))
    assert all("Draft" in page.extract_text() for page in draft.pages)
    assert "p-summary-status" in draft.named_destinations
    assert "need attention" not in draft.pages[0].extract_text()

    built.say("comments", "TODO")
    status, said = built.shigen("finalise", "red-seabream")
    assert status == 1 and "is still a draft" in said
    built.say("comments", "")
    asked = []
    monkeypatch.setattr(reviewing, "run_workflow", lambda targets: not asked.extend(targets))
    monkeypatch.chdir(built.root)
    assert reviewing.finalise("red-seabream", None)
    assert str(built.stock.report("en", "pdf")) in asked
    page = built.write()
    # The summary takes the report's path to PDF, in a fifth of the time.
    jobs.html(built.stock, "en", "pandoc", "summary")
    jobs.pdf(built.stock, "en", "summary")
    assert not re.search(r'<script|class="(mark|value|attention)', page)
    assert "draft" not in text_of(page).lower() and 'id="p-summary-status"' in page
    final = PdfReader(built.stock.report("en", "pdf", "summary"))
    assert (final.xmp_metadata.pdfaid_part, final.xmp_metadata.pdfaid_conformance) == ("2", "B")
    assert "/OutputIntents" in final.root_object
    assert "Draft" not in final.pages[0].extract_text() and is_final(page)


def test_names_and_cells_stay_text_in_the_page_and_its_downloads(built, visit):
    (built.folder / "text/own.csv").write_text('a,b\n"=1+1",-2\n"<script>x</script>",@SUM(1)\n')
    built.say("comments", '{{ table("own", "text/own.csv", caption="Own.") }} $x = {{ value.f }}$')
    built.set(report__species=HOSTILE)
    built.write()
    page = visit(built.report("html"))
    assert HOSTILE in page.inner_text("h1.title").replace("\N{WORD JOINER}", "")
    assert downloaded(page, "#table-own .tools a") == "a,b\n'=1+1,-2\n<script>x</script>,'@SUM(1)\n"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"stock": "../other"}, "which is not under stocks/"),
        ({"format": 2}, "needs a newer Shigen"),
        ({"comments": [{"id": "abcdefgh", "anchor": "p"}]}, "comments.1.text: Field required"),
        (None, "is not a whole file of comments"),
    ],
)
def test_a_faulty_file_merges_nothing(fresh, change, message):
    sound = {"format": 1, "kind": "shigen-comments", "stock": "red-seabream", "year": 2022}
    sound |= {"language": "en", "comments": [{"id": "abcdefgh", "anchor": "p", "text": "A."}]}
    (fresh.root / "a.json").write_text(json.dumps(sound))
    (fresh.root / "b.json").write_text(json.dumps(sound | change) if change else "{")
    status, said = fresh.shigen("review", "a.json", "b.json")
    assert status == 1 and message in said and "b.json" in said
    assert not (fresh.folder / "review").exists()
