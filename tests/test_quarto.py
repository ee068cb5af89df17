"""Quarto must give the page that pandoc gives."""

import html
import os
import re
import tempfile

import pytest
from PIL import Image
from workspace import text_of

from reporting.documents import quarto
from reporting.documents.anchors import passages
from reporting.documents.engines import render_html
from reporting.documents.pandoc import converted
from reporting.documents.support import prepared_file, support_files
from reporting.documents.typesetting import typeset
from reporting.errors import RenderError

# All of it is plain text here, and means something to Quarto.
PROSE = """As @Lem-2001 found [@fig-2020].[^a] `{python} 1 + 1` {{ "{{< env HOME >}}" }}

[^a]: A note.

$$y = 2$$ {{ "{#eq-mine}" }}

::: callout-note

| a |
|---|
| 1 |

: Areas {a, b}

| a |
|---|
| 1 |

: Ports {{ "{#tbl-mine}" }}

![A teal sea](text/map.png)
"""
WORKS = "@misc{Lem-2001, title={One}, year=2001}\n@misc{fig-2020, title={Two}, year=2020}\n"


@pytest.fixture
def first_on_path(tmp_path, monkeypatch):
    def install(script):
        (path := tmp_path / "bin" / "quarto").parent.mkdir()
        path.write_text(script)
        path.chmod(0o755)
        monkeypatch.setenv("PATH", f"{path.parent}{os.pathsep}{os.environ['PATH']}")

    return install


@pytest.fixture
def real_quarto(program, first_on_path):
    first_on_path(f'#!/bin/sh\nexec "{program("quarto")}" "$@"\n')


def test_both_engines_give_the_same_page_even_inside_a_quarto_project(built, real_quarto):
    Image.new("RGB", (6, 4), "teal").save(built.folder / "text" / "map.png")
    built.say("comments", PROSE)
    built.edit("text/references.bib", "@", WORKS + "@")
    (built.root / "_quarto.yml").write_text(
        "project: {type: website, output-dir: site, pre-render: touch ran}\nnumber-sections: true\n"
    )
    by_pandoc, files = built.write("pandoc", "summary"), set(built.root.rglob("*"))
    summary = built.root / built.stock.report("en", "html", "summary")
    summary_by_pandoc = summary.read_text()
    by_quarto = built.write("quarto", "summary")
    assert "; quarto 1." in summary.read_text()
    assert text_of(summary.read_text()) == text_of(summary_by_pandoc)
    assert set(built.root.rglob("*")) == files
    assert re.search(r'name="generator" content="Shigen [\d.]+; quarto 1\.', by_quarto)
    assert text_of(by_quarto) == text_of(by_pandoc)
    assert by_quarto.count('class="mark"') > 50
    assert all(part in text_of(by_quarto) for part in ("{#eq-mine}", "Areas {a, b}", "2001"))
    for of in (
        lambda page: [(one.anchor, one.number) for one in passages(page)],
        lambda page: [re.findall(' alt="[^"]*', tag) for tag in re.findall("<img [^>]*", page)],
    ):
        assert of(by_quarto) == of(by_pandoc)


def test_a_warning_from_quarto_is_an_error_that_names_its_document(tmp_path, real_quarto):
    (folder := tmp_path / "work/reports/a/2020").mkdir(parents=True)
    for name in (*support_files("en").values(), prepared_file("en")):
        (folder / name).write_text("{}")
    qmds = [folder / "summary.en.qmd", folder / "report.en.qmd"]
    for qmd, cited in zip(qmds, ("absent", "a"), strict=True):
        qmd.write_text(f"---\ntheme: none\nreferences: [{{id: a, title: A}}]\n---\n\nSee @{cited}.")
    with pytest.raises(RenderError, match=r"summary.en.qmd: .*citation absent not found"):
        render_html(qmds, "en", "quarto")


def test_quarto_renders_wherever_temporary_files_are_kept(tmp_path, real_quarto, monkeypatch):
    (temporary := tmp_path / ".cache" / "a b[1]").mkdir(parents=True)
    monkeypatch.setattr(tempfile, "tempdir", str(temporary))
    (folder := tmp_path / "work/reports/_a/2020").mkdir(parents=True)
    words = {"report.en.qmd": "Anchovy", "summary.en.qmd": "Sardine"}
    sources = {name: f"---\ntheme: none\n---\n\n{word}" for name, word in words.items()}
    pages, _ = quarto.rendered(sources, folder, {})
    assert [re.findall("<p>(.*)</p>", page) for page in pages] == [["Anchovy"], ["Sardine"]]


def test_auto_chooses_a_quarto_that_works(built, first_on_path):
    if quarto.is_usable():
        pytest.skip("the report was already built with Quarto")
    first_on_path("#!/bin/sh\necho 1.10.2")
    assert built.pending() == {"html", "pdf", "workbook", "index"}


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("#!/bin/sh\necho 1.5.57", "1.5.57 is too old. Install 1.6"),
        ("#!/bin/sh\necho no version file >&2", r"does not run \(no version file\)"),
        ("#!/gone/sh", "does not run"),
    ],
)
def test_a_quarto_that_would_not_work_is_passed_over_or_named(
    tmp_path, first_on_path, script, message
):
    first_on_path(script)
    assert not quarto.is_usable()
    with pytest.raises(RenderError, match=message):
        quarto.rendered({}, tmp_path, {})


def test_an_older_quartos_function_names_are_set_like_pandocs():
    ours = html.unescape(converted(r"$\ln u$", "--to=html", "--mathml"))
    older = re.sub("<mrow><mi[^>]*>ln</mi>.*?</mrow>", "<mo>ln</mo>", ours)
    assert older != ours
    assert typeset(f"<main>{older}") == typeset(f"<main>{ours}")
