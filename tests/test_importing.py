"""From a table workbook to a stock's data files."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from table_forms import read_tonnes, write_workbook

from reporting import InputError
from reporting.inputs.age_data import read_age_data
from reporting.inputs.importing import import_workbook
from reporting.inputs.settings.age_structured import AgeData

YEARS = list(range(2010, 2019))
AGES = ["1歳", "2歳", "3歳以上"]
CATCH = np.arange(1.0, 28).reshape(3, 9) * 10
TITLES = {
    "ja": [
        "表2. 年齢別漁獲尾数（千尾）",
        "年齢別平均体重（g）",
        "年齢別資源尾数（千尾）",
        "年齢別漁獲係数",
        "年齢別漁獲重量（トン）",
    ],
    "en": [
        "Table 2. Catch at age (thousand fish)",
        "Mean weight at age (g)",
        "Numbers at age (thousands)",
        "Fishing mortality at age",
        "Catch weight at age (t)",
    ],
}
BIOLOGY = [
    ["年齢", "成熟率（%）", "自然死亡係数", "選択率"],
    *([age, mature, 0.3, 1] for age, mature in zip(AGES, (0, 50, 100), strict=True)),
]
SERIES = [
    ["年", "漁獲量（百トン）", "資源量（トン）", "Trawl CPUE"],
    *([year, total / 200, 999, 2.5] for year, total in zip(YEARS, CATCH.sum(0), strict=True)),
]


def at_age(title, values, width=9, repeat_title=False):
    rows = []
    for start in range(0, len(YEARS), width):
        part = values[:, start : start + width]
        rows += [[title + "（続き）" * bool(start)]] if repeat_title or not start else []
        rows += [["年齢", *YEARS[start : start + width]]]
        rows += [[age, *row] for age, row in zip(AGES, part, strict=True)]
        rows += [["計", *part.sum(axis=0)], []]
    return rows


@settings(max_examples=25)
@given(st.sampled_from(list(TITLES)), st.integers(2, 9), st.booleans(), st.randoms())
def test_sheets_renamed_reordered_and_wrapped(tmp_path_factory, language, width, repeat, random):
    folder = tmp_path_factory.mktemp("stock")
    values = [CATCH, np.full((3, 9), 500.0), CATCH * 7, CATCH / 1000, CATCH / 2]
    tables = [at_age(*pair, width, repeat) for pair in zip(TITLES[language], values, strict=True)]
    tables += [[["生物特性"], *BIOLOGY, []], [["経年変化"], *SERIES, []]]
    tables += [at_age("年齢別漁獲尾数の割合", CATCH / CATCH.sum(axis=0))]
    tables += [[["まき網の漁獲量と努力量"], ["年", "漁獲量（トン）", "網数"], [2010, 5, 9], []]]
    random.shuffle(tables)
    sheets = {}
    for table in tables:
        sheets.setdefault(f"表{random.randrange(4)}", []).extend(table)
    imported = import_workbook(write_workbook(folder / "book.xlsx", sheets), folder)
    data = read_age_data(folder, AgeData.model_validate(imported.data_settings))
    np.testing.assert_array_equal(data.catch, CATCH.T * 1000)
    np.testing.assert_allclose(data.total_catch, CATCH.sum(axis=0) / 2, rtol=1e-12)
    np.testing.assert_allclose(data.weight, 0.0005, rtol=1e-12)
    assert (list(data.maturity[0]), list(data.natural_mortality[0])) == ([0, 0.5, 1], [0.3] * 3)
    assert list(data.indices) == ["trawl_cpue"]
    assert (imported.years, imported.ages, len(imported.taken)) == ((2010, 2018), (1, 3), 6)
    assert all(any(title in line for line in imported.skipped) for title in TITLES[language][2:])


def test_the_chub_mackerel_workbook(reference_data, tmp_path):
    source = reference_data / "chub-mackerel"
    imported = import_workbook(source / "published/tables_fy2019.xlsx", tmp_path / "new")
    data, stated = tmp_path / "new/data", imported.data_settings
    assert (imported.years, imported.ages) == ((1970, 2018), (0, 6))
    assert list(stated) == ["catch_at_age", "weight", "catch", "indices"]
    assert [stated[key]["unit"] for key in list(stated)[:3]] == ["million", "g", "t"]
    assert imported.taken[0].source == "補足資料6!A3:AX11"
    # The workbook rounds to whole numbers.
    for written, original in (("catch_at_age", "caa"), ("weight", "waa")):
        expected = pd.read_csv(source / f"input/{original}.csv", index_col=0)
        found = pd.read_csv(data / f"{written}.csv", index_col=0)
        assert list(found.columns) == list(expected.columns)
        np.testing.assert_allclose(found, expected, atol=0.5, rtol=0)
    expected = pd.read_csv(source / "input/index.csv", index_col=0).T.loc["2002":"2018"]
    found = pd.read_csv(data / "indices.csv", index_col=0).loc[:2018].iloc[:, [1, 3, 5, 6]]
    # The workbook leaves out the first two years of the egg survey.
    expected.loc["2005":"2006", "egg_ssb"] = np.nan
    np.testing.assert_allclose(found, expected, atol=0.05, rtol=0)
    assert stated["indices"]["index_6"]["name"].startswith("③' 伊豆諸島海域たもすくい")
    assert read_tonnes(data / "catch.csv", unit="t")[2018] == 526573
    needed = " ".join(imported.needed)
    assert all(word in needed for word in ("data.maturity", "data.natural_mortality", "rounds"))
    results = " ".join(line for line in imported.skipped if "holds results" in line)
    assert all(title in results for title in ("漁獲係数", "資源尾数", "資源量"))


def test_nothing_is_written_beside_a_conflict(tmp_path):
    sheets = {"a": at_age(TITLES["ja"][0], CATCH), "b": BIOLOGY}
    book, data = write_workbook(tmp_path / "book.xlsx", sheets), tmp_path / "data"
    assert import_workbook(book, tmp_path) == import_workbook(book, tmp_path)
    (data / "catch_at_age.csv").unlink()
    (data / "maturity.csv").write_text("mine")
    with pytest.raises(InputError, match=r"maturity\.csv: already there"):
        import_workbook(book, tmp_path)
    assert (data / "maturity.csv").read_text() == "mine"
    assert not (data / "catch_at_age.csv").exists()
    import_workbook(book, tmp_path, overwrite=True)
    assert (data / "maturity.csv").read_text() == "age,maturity\n1,0\n2,0.5\n3+,1\n"


def test_rival_tables_are_left_to_the_analyst(tmp_path):
    fleets = at_age("まき網の年齢別漁獲尾数", CATCH) + at_age("定置網の年齢別漁獲尾数", CATCH * 2)
    sheets = {"a": fleets, "b": at_age("年齢別体重", CATCH)}
    imported = import_workbook(write_workbook(tmp_path / "book.xlsx", sheets), tmp_path)
    assert imported.data_settings == {"weight": {"file": "weight.csv"}}
    assert sum("several tables" in line for line in imported.skipped) == 2
    assert any("data.weight.unit" in line for line in imported.needed)
    assert imported.years is None


def test_a_workbook_without_inputs(tmp_path):
    rows = at_age("将来予測の年齢別漁獲尾数（千尾）", CATCH) + at_age(TITLES["ja"][0], CATCH)
    rows[10][2] = "不明"
    rows += at_age("定置網の年齢別漁獲尾数（千尾）", CATCH)
    with pytest.raises(InputError, match=r"(?s)no table could be.*projection.*cell C11.*不明"):
        import_workbook(write_workbook(tmp_path / "book.xlsx", {"a": rows}), tmp_path / "new")
    assert not (tmp_path / "new").exists()
