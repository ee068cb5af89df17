import re
from contextlib import chdir
from itertools import combinations

import numpy as np
import pytest
from workspace import text_of

from reporting.documents.index import write_index
from reporting.documents.index_entries import Entry, read_headlines
from reporting.errors import InputError
from reporting.plots import canvas
from reporting.plots.overview import overview
from reporting.wording.words import Words
from reporting.workflow import jobs


def index_of(workspace):
    with chdir(workspace.root):
        jobs.index()
    return (workspace.root / "reports/index.html").read_text()


def test_a_stock_has_its_status_numbers_and_warnings(seabream):
    page = (seabream.root / "reports/index.html").read_text()
    for expected in ("Draft", "Below SBmsy", "F/Fmsy = 1.64", "Falling", "6,720 t"):
        assert expected in text_of(page)
    warnings = re.search("<details>.*?</details>", page, re.S)[0]
    assert warnings.count("<li>") == len(seabream.results().warnings) > 0
    assert re.findall(r'<img src="data:image/svg[^>]*alt="(Kobe plot of \d+)', page) == [
        "Kobe plot of 1"
    ]


def test_faulty_simulated_and_reviewed_stocks_in_both_languages(built):
    (built.root / "stocks/other/2022").mkdir(parents=True)
    (built.root / "stocks/other/2022/stock.yaml").write_text("format: 1\n")
    (built.folder / "review").mkdir()
    (built.folder / "review/comments.json").write_text("{}")
    built.set(report__simulated=True, report__languages=["en", "ja"], report__species="<b>Tai")
    page = index_of(built)
    for expected in ("other Not built 2022", "other 未作成", "Simulated data", "<b>Tai"):
        assert expected in text_of(page)
    assert "<img" not in page
    assert 'href="red-seabream/2022/review.ja.html"' in page


def test_only_the_latest_year_is_plotted(seabream, tmp_path):
    report, results = seabream.load().settings.report, seabream.results()
    years = [("a", "2021"), ("a", "2022"), ("b", "2020")]
    write_index([Entry(*year, report, results) for year in years], tmp_path / "index.html")
    page = (tmp_path / "index.html").read_text()
    assert "Kobe plot of 2 stocks" in page
    assert re.findall(r'class="number">(\d).*?href="(\w/\d+)', page, re.S) == [
        ("1", "a/2022"),
        ("2", "b/2020"),
    ]


def test_an_index_can_be_written_with_nothing_built(tmp_path):
    write_index([Entry("cod", "2022")], tmp_path / "index.html")
    assert "cod Not built" in text_of((tmp_path / "index.html").read_text())


def test_only_two_tables_are_read_and_an_edited_one_is_refused(built):
    folder = built.root / built.stock.results
    assert set(read_headlines(folder).tables) == {"timeseries", "reference_points"}
    (folder / "timeseries.csv").write_text("edited")
    with pytest.raises(InputError, match="was changed after it was computed"):
        read_headlines(folder)


def test_a_workspace_template_keeps_its_variables_and_every_table(built):
    (built.root / "templates").mkdir()
    (built.root / "templates/index.html.j2").write_text(
        "{% for t in entries.en %}{{ t('index.name') }};{{ t.results.has('at_age') }}{% endfor %}"
        "<style>{{ css | safe }}</style>"
    )
    assert re.match(r"Japanese seabream, .* stock;True<style>/\*", index_of(built))


def test_the_numbers_of_200_crowded_stocks_do_not_overlap(seabream):
    ratios = np.random.default_rng(1).lognormal(0, 0.4, (200, 2))
    ratios[0] = 50, 0.1
    canvas.use_style()
    (axes,) = overview(Words(seabream.results(), "en"), dict(enumerate(ratios, 1))).axes
    boxes = [text.get_window_extent() for text in axes.texts]
    assert len(boxes) == 200
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert axes.get_xlim()[1] < 6
