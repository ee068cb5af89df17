"""Each number in a report is what its words say that it is."""

import json
import re
import zipfile

import numpy as np
import pytest
from workspace import text_of

from reporting import InputError
from reporting.diff.reading import read_draft
from reporting.tables.library import TABLES
from reporting.wording.words import Words


def words_of(workspace, language="en"):
    return Words(workspace.results(), language)


def test_an_abc_under_another_beta_says_so(built):
    built.set(
        harvest_rule__adopted=True,
        projection__scenarios={"base": {"beta_by_year": {2023: 1.0}}},
        harvest_rule__scenario="base",
        projection__runs=200,
        reference_points__runs=100,
    )
    results = built.compute()
    same = results.projected("mean_catch", "beta=1.0")[2023]
    assert results.facts["advice"]["abc"] == pytest.approx(same)
    for language, caveat in (("en", "β is 1.0 in 2023"), ("ja", "βを2023年は1.0")):
        words = Words(results, language)
        words.environment.globals["ref"] = {"section": {"conclusion": ""}}
        assert caveat in words("summary.advice")
        assert caveat in words("sheet.rule")


def test_the_plain_rule_needs_no_caveat(seabream, flounder):
    for workspace in (seabream, flounder):
        assert words_of(workspace)("alternatives.caveat", name="base") == ""


def test_a_case_does_not_pass_off_the_base_case_as_its_own(seabream):
    values = words_of(seabream).values
    with pytest.raises(InputError, match="'m_low' has no projected of its own"):
        values.of_case("m_low").projected("mean_ssb", 2033)
    with pytest.raises(InputError, match="'m_low' has no abc of its own"):
        values.of_case("m_low")["abc"]
    assert values.of_case("m_low")["last_year"] == 2021


def test_an_earlier_assessment_has_its_own_years(seabream):
    results = seabream.results()
    series = results.tables["timeseries"]
    then = series.query("case == 'base' and quantity == 'ssb' and year < 2021")
    results.tables["timeseries"] = then.assign(case="fy2021")
    earlier = Words(results, "en").values.of_case("fy2021")
    assert (earlier["fiscal_year"], earlier["last_year"], earlier["ssb"].year) == (2021, 2020, 2020)
    assert "management_start" not in earlier


def test_beta_is_a_number_and_still_its_text(seabream):
    written = (
        "{{ value.beta }} {{ value.beta == 0.8 }} {{ value.beta == '0.8' }} {{ value.beta * 2 }} "
        "{{ 'beta=' + value.beta }} {{ 'beta=' ~ value.beta }}"
    )
    text = words_of(seabream).environment.from_string(written).render()
    assert text == "0.8 True True 1.6 beta=0.8 beta=0.8"


def test_the_spread_of_residuals_is_that_of_the_index_named(seabream):
    words = words_of(seabream)
    assert words.residual_sd("set_net") == pytest.approx(words.values["sigma_set_net"])
    words.results.tables["index_fit"]["residual"] = np.resize(
        [0.3, -0.3], len(words.results.tables["index_fit"])
    )
    assert words.residual_sd("set_net") == pytest.approx(0.3)


def test_an_index_from_a_cohort_analysis_is_headed_in_tonnes(seabream):
    words = words_of(seabream)
    words.settings["data"]["indices"]["set_net"] |= {
        "unit": {"en": "thousand t"},
        "from_vpa": {"unit": "thousand t"},
    }
    for table in (TABLES["index"](words, "set_net"), TABLES["indices"](words)):
        headings = " ".join(cell.text for row in table.grids[0].head for cell in row)
        assert "(t)" in headings
        assert "thousand" not in headings


def test_small_fish_have_a_weight(seabream):
    words = words_of(seabream)
    schedules = words.results.tables["schedules"]
    schedules.loc[schedules.query("quantity == 'weight'").index[0], "value"] = 0.43e-6
    assert TABLES["biology"](words).grids[0].rows[0][1].text == "0.00043"


def test_maturity_that_varies_is_called_a_mean(seabream):
    words = words_of(seabream)
    assert words("figure.maturity.caption") == "Maturity at age."
    words = words_of(seabream)
    at_age = words.results.tables["at_age"]
    at_age.loc[at_age.query("quantity == 'maturity' and year < 2000").index, "value"] = 0.1
    words.environment.globals["ref"] = {"figure": {"maturity": "Fig. 1"}}
    assert words("ecology.maturity").startswith("Maturity varies by year. On average in 20")
    assert "as the mean of 20" in words("figure.maturity.caption")


def test_recruits_that_were_assumed_are_drawn_apart(seabream):
    first, last = seabream.results().facts["stock_recruit_years"]
    rows = seabream.figure("stock_recruit").with_suffix(".csv").read_text().splitlines()
    assert sum("Wild recruits" in row and "hatchery" not in row for row in rows) == last - first + 1
    assert sum("left out of the fit" in row for row in rows) == 1


def test_the_workbook_holds_reference_points_in_full(seabream):
    target = seabream.results().reference("b_target", "simulated")
    saved = json.loads(seabream.report("tables.json").read_text())
    assert any(target == c["value"] for t in saved for r in t["grids"][0]["rows"] for c in r)
    with zipfile.ZipFile(seabream.root / seabream.stock.workbook) as book:
        sheets = "".join(book.read(n).decode() for n in book.namelist() if "worksheets/s" in n)
    assert f"<v>{target:.16G}</v>" in sheets


def test_a_difference_is_given_the_number_that_the_draft_prints(seabream):
    page = seabream.report("html").read_text()
    numbered = [one for one in read_draft(seabream.report("html")).paragraphs if one.number]
    assert [one.number for one in numbered] == re.findall(r'data-number="(\d+)"', page)
    assert numbered[0].text[:30] in text_of(page)
