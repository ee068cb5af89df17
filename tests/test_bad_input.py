"""Each fault gets one message that names its place and its fix, before anything is fitted."""

import numpy as np
import pytest

from reporting import InputError

CAA, BIOLOGY, YAML = "data/catch_at_age.csv", "data/biology.csv", "stock.yaml"
FAULTS = {
    "missing year": (
        "data/catch.csv",
        "1999,6830\n",
        "",
        "catch.csv, row 32",
        "year 1999 is missing",
    ),
    "missing last year": ("data/catch.csv", "2021,5217", "", "catch.csv", "year 2021 is missing"),
    "extra year": (
        "data/catch.csv",
        "2021,5217",
        "2021,5217\n2022,1",
        "catch_at_age.csv",
        "2022 is missing",
    ),
    "year twice": (CAA, ",1999,", ",1998,", "catch_at_age.csv, row 1", "1998 appears twice"),
    "negative catch": (CAA, ",4290,", ",-4290,", "row 2, column '1986'", "zero or more"),
    "negative total": ("data/catch.csv", "5217", "-5217", "catch.csv, row 54", "zero or more"),
    "blank catch": (CAA, ",4290,", ",,", "row 2, column '1986'", "is missing"),
    "text": (CAA, ",4290,", ",42g0,", "row 2, column '1986'", "'42g0' is not a number"),
    "footnote": (CAA, ",4290,", ",4290²,", "row 2, column '1986'", "is not a number"),
    "infinity": (CAA, ",4290,", ",1e999,", "row 2, column '1986'", "is not a number"),
    "stray comma": (CAA, ",4290,", ",4,290,", "row 2", "38 cells"),
    "extra digit": (CAA, ",3852\n", ",38520\n", "year 2021", "catch at age times weight"),
    "too few ages": (BIOLOGY, "1,0.136,0,0.24\n", "", "ages 2 to 7", "has ages 1 to 7"),
    "missing age": (BIOLOGY, "3,0.742,0.5,0.17\n", "", "biology.csv, row 4", "age 3 is missing"),
    "early plus": (BIOLOGY, "\n6,", "\n6+,", "biology.csv, row 7", "only the oldest"),
    "percent mature": (BIOLOGY, "0.742,0.5", "0.742,50", "row 4, column 'maturity'", "0 to 1"),
    "zero index": ("data/cpue.csv", "13.24", "0", "row 2, column 'standardized'", "blank"),
    "misspelt key": (
        YAML,
        "terminal_f:",
        "terminl_f:",
        "assessment.terminl_f",
        "Did you mean 'terminal_f'?",
    ),
    "misspelt inner key": (
        YAML,
        "{follows:",
        "{folows:",
        "tuning.set_net.folows",
        "Did you mean 'follows'?",
    ),
    "misspelt section": (
        YAML,
        "harvest_rule:",
        "harvest_rules:",
        "line ",
        "Did you mean 'harvest_rule'?",
    ),
    "misspelt model": (YAML, "model: vpa", "model: vpaa", "line 2, model", "Did you mean 'vpa'?"),
    "misspelt file": (
        YAML,
        "file: cpue.csv",
        "file: cpu.csv",
        "cpu.csv",
        "Did you mean 'cpue.csv'?",
    ),
    "misspelt column": (
        YAML,
        "column: standardized",
        "column: standardised",
        "cpue.csv",
        "'standardized'?",
    ),
    "misspelt index": (
        YAML,
        "set_net: {follows",
        "setnet: {follows",
        "assessment.tuning",
        "'set_net'?",
    ),
    "key twice": (
        YAML,
        "  beta: 0.8",
        "  beta: 0.8\n  beta: 0.9",
        "stock.yaml, line",
        "'beta' is given twice",
    ),
    "tab": (YAML, "  beta: 0.8", "\tbeta: 0.8", "stock.yaml, line", "Indent with spaces"),
    "yes for a number": (
        YAML,
        "beta: 0.8",
        "beta: true",
        "harvest_rule.beta",
        "should be a number",
    ),
    "percent for beta": (YAML, "beta: 0.8", "beta: 80", "harvest_rule.beta", "but is '80'"),
    "newer format": (YAML, "format: 1", "format: 2", "line 1, format", "newer Shigen"),
    "unknown unit": (YAML, "unit: kg}", "unit: lb}", "data.weight.unit", "'kg'"),
    "unit against heading": (YAML, "unit: kg}", "unit: g}", "data.weight.unit", "'weight_kg'"),
    "wrong count unit": (
        YAML,
        "unit: thousand}",
        "unit: million}",
        "catch_at_age.csv",
        "check the units",
    ),
    "wrong release unit": (
        YAML,
        "unit: ten thousand",
        "unit: thousand",
        "data.releases.unit",
        "released_10k",
    ),
    "wrong curve unit": (
        YAML,
        "recruits_unit: thousand",
        "recruits_unit: million",
        "stock_recruit.adopted",
        "recruits_unit",
    ),
    "wrong curve mass": (
        YAML,
        "ssb_unit: t",
        "ssb_unit: thousand t",
        "stock_recruit.adopted",
        "ssb_unit",
    ),
    "wrong level unit": (
        YAML,
        "    unit: t\n",
        "    unit: thousand t\n",
        "adopted.unit",
        "mean catch",
    ),
    "levels out of order": (
        YAML,
        "b_limit: 8960",
        "b_limit: 89600",
        "reference_points.adopted",
        "must rise",
    ),
    "short selectivity": (YAML, "[0.97, ", "[", "reference_points.selectivity", "7 ages"),
    "window past data": (YAML, "2020-2021\n", "2021-2022\n", "current_f_years", "within 1986-2021"),
    "window backwards": (
        YAML,
        "years: 2018-2020",
        "years: 2020-2018",
        "terminal_f.years",
        "like 2018-2020",
    ),
    "stale recruits": (
        YAML,
        "years: 2021, mean_of: 2018-2020",
        "years: 2020, mean_of: 2017-2019",
        "recent_recruitment.years",
        "end in 2021",
    ),
    "management in the past": (
        YAML,
        "start: 2023",
        "start: 2021",
        "management_start",
        "after 2021",
    ),
    "no projected years": (
        YAML,
        "last_year: 2053",
        "last_year: 2022",
        "projection.last_year",
        "2033",
    ),
    "no contribution": (
        YAML,
        "assumed_contribution_pct: 4.9",
        "",
        "releases.csv",
        "released in 1985",
    ),
    "file elsewhere": (
        YAML,
        "file: cpue.csv",
        "file: ../../cpue.csv",
        "set_net.file",
        "Copy the file",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_message(fresh, fault):
    file, old, new, *expected = FAULTS[fault]
    fresh.edit(file, old, new)
    with pytest.raises(InputError) as raised:
        fresh.load()
    message = str(raised.value)
    assert "\n" not in message
    for part in expected:
        assert part in message


@pytest.mark.parametrize("content", [b"", b"\x00\x01\x02", b"PK\x03\x04\xff\xfe\x81", b"- a\n- b"])
@pytest.mark.parametrize("file", [YAML, CAA])
def test_a_file_of_another_kind(fresh, file, content):
    (fresh.folder / file).write_bytes(content)
    with pytest.raises(InputError, match=file):
        fresh.load()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_files_saved_on_windows_read_the_same(fresh, encoding):
    expected = fresh.load().data.catch
    fresh.edit(CAA, "age,", "年齢,")
    fresh.edit(CAA, "4290", "４２９０")
    for file in (CAA, YAML):
        text = (fresh.folder / file).read_text()
        (fresh.folder / file).write_bytes(text.replace("\n", "\r\n").encode(encoding))
    np.testing.assert_array_equal(fresh.load().data.catch, expected)


def test_rows_in_another_order_read_the_same(fresh):
    expected = fresh.load().data
    for file in (CAA, BIOLOGY, "data/catch.csv"):
        header, *rows = (fresh.folder / file).read_text().splitlines()
        (fresh.folder / file).write_text("\n".join([header, *reversed(rows)]))
    data = fresh.load().data
    np.testing.assert_array_equal(data.catch * data.weight, expected.catch * expected.weight)
    assert data.total_catch.equals(expected.total_catch)
