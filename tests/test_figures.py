import numpy as np
import pytest

from reporting.plots import canvas, diagnostics, kobe, projection
from reporting.plots.draw import figure_jobs
from reporting.results.query import Results
from reporting.wording.words import Words


def words_without(results, table, query):
    canvas.use_style()
    tables = {**results.tables, table: results.table(table).query(f"not ({query})")}
    return Words(Results(tables, results.facts, results.warnings), "en")


def test_the_kobe_line_breaks_across_a_missing_year(seabream):
    figure = kobe.kobe(words_without(seabream.results(), "timeseries", "year == 2000"))
    gaps = np.isnan(figure.axes[0].lines[0].get_xydata()).any(axis=1)
    assert np.flatnonzero(gaps).tolist() == [2000 - 1986]


def test_a_missing_reference_point_costs_only_its_line(seabream):
    words = words_without(seabream.results(), "reference_points", "quantity == 'b_ban'")
    for figure in (kobe.kobe_levels(words), projection.projection(words, "base")):
        labels = [text.get_text() for text in figure.legends[0].get_texts()]
        assert "Limit (SBlimit)" in labels
        assert "Ban (SBban)" not in labels


def test_retrospective_legends_match_their_lines(seabream):
    words = words_without(seabream.results(), "retrospective", "last_year == 2019")
    figure = diagnostics.retrospective(words, "base")
    legend = figure.legends[0]
    colours = {
        t.get_text(): h.get_color()
        for t, h in zip(legend.texts, legend.legend_handles, strict=True)
    }
    assert list(colours) == ["2021", "2020", "2018", "2017", "2016"]
    for line in (line for axes in figure.axes for line in axes.lines):
        assert line.get_color() == colours[str(line.get_xdata()[-1])]


def test_figures_have_labelled_axes_and_legends_clear_of_the_data(seabream):
    for name, draw in figure_jobs(Words(seabream.results(), "en")):
        if (figure := draw()) is None:
            continue
        figure.draw_without_rendering()
        for axes in figure.axes:
            assert axes.get_xlabel(), name
            assert axes.get_ylabel() or name == "catch_shares"
            for legend in figure.legends:
                assert not legend.get_window_extent().overlaps(axes.bbox), name
        bounds = figure.get_tightbbox()
        assert bounds.x1 <= figure.get_figwidth() + 0.01, name
        assert bounds.y1 <= figure.get_figheight() + 0.01, name


def test_axis_ticks_are_in_the_unit_that_the_label_names(seabream):
    figure, (axes,) = canvas.canvas()
    axes.plot([0, 1], [0, 2.4e6])
    canvas.scaled_axis(axes, Words(seabream.results(), "en"), "recruits")
    assert axes.get_ylabel() == "Recruits (millions)"
    for tick, label in zip(axes.get_yticks(), axes.get_yticklabels(), strict=True):
        assert float(label.get_text()) * 1e6 == pytest.approx(tick)
    assert figure.axes == [axes]


def test_a_title_that_wraps_after_a_first_layout_still_has_room():
    canvas.use_style()
    figure, (left, _) = canvas.canvas(1, 2)
    left.set_title("A case with a long name " * 6)
    figure.get_layout_engine().execute(figure)
    canvas.as_svg(figure)
    assert left.get_title().count("\n") > 1
    assert left.title.get_window_extent().y1 <= figure.bbox.y1
