import re
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reporting.documents.markdown import escape
from reporting.documents.pandoc import pandoc
from reporting.wording.formats import Formats
from reporting.wording.narrative import turning_points
from reporting.wording.numbers import ADVICE, WHOLE, Precision, number_text
from reporting.wording.words import Words


@pytest.mark.parametrize(
    ("value", "precision", "text"),
    [
        (2.5, WHOLE, "3"),
        (-2.5, WHOLE, "−3"),
        (100 * 0.285, WHOLE, "29"),
        (1.005, Precision(2), "1.01"),
        (-0.001, Precision(2), "0.00"),
        (12050, ADVICE, "12,100"),
        (9.996, ADVICE, "10.0"),
        (0, ADVICE, "0"),
        (0.00012345, ADVICE, "0.000123"),
        (1.2749e-14, ADVICE, "1.27e−14"),
        (float("nan"), ADVICE, "–"),
    ],
)
def test_rounding(value, precision, text):
    assert number_text(value, precision, "en") == text


def test_separators_follow_the_language():
    assert number_text(1234.5, Precision(1), "de") == "1.234,5"


@given(st.floats(1e-5, 1e9))
def test_three_figures_stay_within_half_a_percent(value):
    text = number_text(value, ADVICE, "en")
    assert float(text.replace(",", "")) == pytest.approx(value, rel=0.005)


@pytest.mark.parametrize(
    ("value", "quantity", "text"),
    [
        (5217.4, "catch", "5,217 t"),
        (0.42, "catch", "0.420 t"),
        (5217.4, "mean_catch", "5,220 t"),
        (374_400, "recruits", "374,000"),
        (999_800, "recruits", "1.00 million"),
        (2.5e9, "recruits", "2.50 billion"),
        (0.505, "p_target", "51%"),
        (1200, "rps", "1.20 fish per kg"),
    ],
)
def test_amounts(value, quantity, text):
    assert Formats("en").amount(value, quantity).replace("\xa0", " ") == text


@given(st.lists(st.integers(0, 30).map(float), min_size=1, max_size=40), st.integers(1, 5))
def test_turning_points_keep_the_ends_and_alternate(series, legs):
    points = turning_points(series, legs)
    assert (points[0], points[-1]) == (series[0], series[-1])
    assert len(points) <= legs + 1
    steps = [b - a for a, b in pairwise(points)]
    assert all(a * b < 0 for a, b in pairwise(steps))


def test_turning_points_keep_the_lowest_and_the_highest():
    assert turning_points([39, 26, 66, 47, 79, 57], 4) == [39, 26, 79, 57]


def test_a_capital_leaves_greek_alone(seabream):
    words = Words(seabream.results(), "en")
    assert [words.heading(text) for text in ("β = 0.8", "current F")] == ["β = 0.8", "Current F"]


def test_turning_points_keep_a_collapse_before_a_far_higher_peak():
    assert turning_points([10, 4, 0.2, 3, 77]) == [10, 0.2, 77]


def test_turning_points_skip_small_swings():
    assert turning_points([10, 20, 19, 30, 5, 6, 4, 15]) == [10, 30, 4, 15]


@given(st.text(alphabet="a1i .)(-+:=*_`<>[]{}#|$@~^&!\\\"'/%\n", min_size=1, max_size=12))
def test_escaped_text_stays_text(text):
    text = " ".join(text.split())
    native = pandoc("--from=markdown-smart", "--to=native", text=f"\n{escape(text)}\n")
    assert set(re.findall(r"\b[A-Z]\w+", native)) <= {"Para", "Str", "Space"}
    assert pandoc("--from=native", "--to=plain", text=native).replace("\xa0", " ").strip() == text
