"""What could be misread is either read rightly or refused with its cell and cause."""

import datetime
import zipfile

import pytest
from table_forms import open_file, read_counts, read_tonnes, write_workbook

from reporting import InputError
from reporting.inputs import limits
from reporting.inputs.quantities import AMOUNT, MATURITY
from reporting.inputs.sheets.stated_units import units_in


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "data").mkdir(exist_ok=True)
        (tmp_path / "data" / "t.csv").write_text(text)
        return tmp_path / "data" / "t.csv"

    return save


@pytest.fixture
def book(tmp_path):
    rows = [["year", "catch (t)", "other"], [2000, 1, 5], [2001, 2, 6], [2002, 3, 7]]
    return lambda finish: write_workbook(tmp_path / "data" / "t.xlsx", {"s": rows}, finish=finish)


SAME_SERIES = {
    "quoted thousands": ('year,c_t\n2000,"1,234"\n2001,567', {}),
    "Japanese thousands": ("年\t漁獲量（トン）\n2000\t1,234\n2001\t567", {}),
    "stated point": ("year;c_t\n2000;1,234\n2001;567", {"decimal": "point"}),
    "stated comma": ("year;c_t\n2000;1.234\n2001;567", {"decimal": "comma"}),
    "mark shown elsewhere": ("year;c_t;f\n2000;1.234;0,5\n2001;567;1", {"column": "c_t"}),
    "spaces": ("year  c_t\n2000  1234\n2001   567", {}),
    "declared separator": ("sep=;\nyear;c_t\n2000;1234\n2001;567", {}),
    "row numbers of R": ('"","year","c_t"\n"1",2000,1234\n"2",2001,567', {}),
    "years last": ("c_t,year\n1234,2000\n567,2001", {}),
    "side by side": ("year,c_t,,year,c_t\n2000,1234,,2001,567", {}),
    "title with a comma": ("Catch, 2001\nyear,c_t\n2000,1234\n2001,567", {}),
    "unit in a note": ("year,c\n2000,1234\n2001,567\n単位：トン", {}),
    "unit in its own row": ("year,c\n,(t)\n2000,1234\n2001,567", {}),
    "note between rows": ("year,c_t\n2000,1234\nnew survey\n\n2001,567", {}),
    "unit under a name": ("year,c_t\n,t\n2000,1234\n2001,567\n5年平均,9", {"column": "c_t"}),
    "unit for a name": ("season,tonnes\n2000,1234\n2001,567", {}),
    "empty corner": (",c_t\n2000,1234\n2001,567", {}),
    "dashes among units": ("year,c,d\n-,t,-\n2000,1234,1\n2001,567,1", {"column": "c"}),
    "remarks": ("year,c_t,備考\n2000,1234,\n2001,567,暫定", {}),
    "names like era years": ("year,S1,S2\n2000,1234,1\n2001,567,2", {"column": "S1", "unit": "t"}),
}


@pytest.mark.parametrize("form", SAME_SERIES)
def test_a_form_that_is_read(saved, form):
    text, keys = SAME_SERIES[form]
    assert read_tonnes(saved(text), **keys) == {2000: 1234, 2001: 567}


SERIES_FAULTS = {
    "year;c_t\n2000;1,234\n2001;567": "row 2, column 'c_t': '1,234' could be 1.234 or 1234",
    "year;c_t\n2000;1.234\n2001;567": "'decimal: comma'",
    'year,c_t\n2000,"1,234"\n2001,1.5': "could be 1.234 or 1234",
    "year;c_t\n2000;1,5\n2001;2.5": "'1,5' has a decimal comma, but '2.5' in row 3",
    "year,c_t\n2000,1,234\n2001,2,345": "'234' has no heading",
    "year,c_t,\n2000,1,234\n2001,2,": "'234' has no heading",
    "year,c_t\n2000,12 34": "is not a number",
    "year,c_t\n2000,5%": "cannot be a percentage",
    "year,c_t\n2000,*": "is not a number",
    "year,c_t\n2O00,1\n2001,2\n2002,3": "row 2, column 'year': expected the year",
    "year,c_t\n2O00,1999\n2001,2\n2002,3": "not '2O00'",
    "year,c_t\n2000,1\n2001,2\n2O02,3": "not '2O02'",
    "year,c_t\n2000,1\n2001,2\n,3": "row 4, column 'year': expected the year",
    "year,c_t\n2000,1\n2001,2\n2002 total,3": "not '2002 total'",
    "year,c_t\n平成12（2001）年,1\n2002,2": "not '平成12（2001）年'",
    "year,c_t\n平成31,1\n令和元,2": "year 2019 appears twice",
    "year,c_t\n昭和63,1\n64,2": "not '64'",
    "year,c_t\n2000,1\n2001,2\n※2002見込,3": "not '※2002見込'",
    "2000,1\n2001,2": "no header row",
    "year,c\n2000,1": "data.x.unit: is missing",
    "year,c（千尾）\n2000,1": "says '千尾'",
    "A (t)\nyear,c\n2000,1\n\nB (t)\nyear,c\n2000,2": "1: 'A (t)' (A2:B3); 2: 'B (t)' (A6:B7)",
    "A (t)\nyear,c\n2000,1\n\nA (kg)\nyear,c\n2001,2": "row 6, column 'c': continues",
}


@pytest.mark.parametrize("text", SERIES_FAULTS)
def test_a_series_that_is_refused(saved, text):
    with pytest.raises(InputError) as raised:
        read_tonnes(saved(text))
    assert SERIES_FAULTS[text] in str(raised.value)
    assert "t.csv" in str(raised.value)


AT_AGE_FAULTS = {
    "年齢,2000,2001\n5歳以上,1,2\n6歳,3,4": "row 2, column '年齢': only the oldest",
    "age,2000,2001\n1,1,2\n2,3,4\nunknown,5,6": "not 'unknown'",
    "age,2000,2001\n1,1,2\n2,3,4\n3歳以上合計,5,6": "not '3歳以上合計'",
    "age,w,,age,m\n1,5,,2,7\n2,6,,3,8": "has 2 tables",
    "age,2000,2001,2O02\n1,1,2,3\n2,3,4,5": "not '2O02'",
    "year,age,n\n2000,1,5\n2000,1,6": "row 3, column 'year': age 1 appears twice in 2000",
    "漁獲量（トン）\nage,2000,2001\n1,1,2\n2,3,4": "says 'トン'",
    "（単位：百万尾）\nage,2000,2001\n1,1,2\n2,3,4": "is 'thousand', but",
    "age,2000,2001\n1,1,2\n2+,3,4\n\nage,2002,2003\n1,1,2\n2,3,4\n3+,5,6": "age 2 appears twice",
    "t\n1 2\n2000 2002\n1 2\n1\n1 2\n3 4\n": "has 2 rows of values, but its header implies 3",
    "t\n1 2\n2000 2001\n1 2\n1\n1 2 3\n4\n": "row 6: has 3 values",
    "t\n1 2\n2000 2001\n1 2\n4\n1 2\n": "layout code 4",
}


@pytest.mark.parametrize("text", AT_AGE_FAULTS)
def test_a_table_by_age_that_is_refused(saved, text):
    with pytest.raises(InputError) as raised:
        read_counts(saved(text), unit="thousand")
    assert AT_AGE_FAULTS[text] in str(raised.value)


def raised_footnote(workbook, sheet):
    sheet.write_rich_string("B3", "59.7", workbook.add_format({"font_script": 1}), "1")


def formatted(value, code):
    return lambda book, sheet: sheet.write("B3", value, book.add_format({"num_format": code}))


EXCEL_FAULTS = {
    "holds the error #DIV/0!": lambda _, sheet: sheet.write_formula("B3", "=1/0", None, "#DIV/0!"),
    "formula with no result": lambda _, sheet: sheet.write_formula("B3", "=1+1", None, ""),
    "holds the date": formatted(datetime.date(2020, 1, 2), "m/d"),
    "cannot be a percentage": formatted(0.5, "0%"),
    "shows it in thousands": formatted(5000, "#,##0,"),
    "is merged with B2": lambda _, sheet: sheet.merge_range("B2:B3", 9),
    "'59.7¹' is not a number": raised_footnote,
    "'True' is not a number": lambda _, sheet: sheet.write_boolean("B3", True),
}


@pytest.mark.parametrize("cause", EXCEL_FAULTS)
def test_a_cell_of_a_workbook(book, cause):
    path = book(EXCEL_FAULTS[cause])
    with pytest.raises(InputError, match=rf"t.xlsx, sheet 's', cell B3, .*{cause}"):
        read_tonnes(path, column="catch")
    assert list(open_file(path, column="other").by_year(AMOUNT)) == [5, 6, 7]


def test_a_misspelt_sheet(book):
    with pytest.raises(InputError, match=r"has no sheet 'ss'\. Did you mean 's'"):
        read_tonnes(book(lambda *_: None), sheet="ss")


def test_maturity_in_percent(saved):
    for text in ("age,成熟率（%）\n1,50\n2,100", "age,m\n1,50%\n2,100%", "年齢,1,2\n成熟率,0.5,1"):
        assert list(open_file(saved(text)).by_age_and_year(MATURITY, [2000]).loc[2000]) == [0.5, 1]
    with pytest.raises(InputError, match="headed %, but is never above 1"):
        open_file(saved("age,m (%)\n1,0.5\n2,1")).by_age_and_year(MATURITY, [2000])


@pytest.mark.parametrize(
    ("heading", "factors"),
    [
        ("漁獲量(百トン)", [100]),
        ("漁獲量 千トン", [1000]),
        ("Catch in thousand tonnes", [1000]),
        ("Catch ('000 t)", [1000]),
        ("Catch (10³ t)", [1000]),
        ("Catch (×1000)", [1000]),
        ("catch_ten_thousand_t", [10_000]),
        ("体重（g/尾）", [1e-6]),
        ("Catch (t) (×1000)", [1000]),
        ("漁獲量（千トン/年）", [1000]),
        ("Catch x1000 t", []),
        ("CPUE（kg/網）", []),
        ("kg per haul", []),
        ("Table 10 (2000)", []),
        ("プランクトン", []),
    ],
)
def test_units(heading, factors):
    assert [unit.factor for unit in units_in(heading)] == factors


def test_limits(saved, book):
    with pytest.raises(InputError, match="limit of 20 MB"):
        read_tonnes(saved("1" * (limits.FILE_BYTES + 1)))
    with pytest.raises(InputError, match="limit of 500,000 cells"):
        read_tonnes(saved("1,2\n" * 300_000))
    with pytest.raises(InputError, match="limit of 50,000 rows"):
        read_tonnes(saved("1,2\n" * 50_001))
    with pytest.raises(InputError, match="limit of 500 tables"):
        read_tonnes(saved("year,c\n2000,1\n" * 501))
    with pytest.raises(InputError, match="limit of 500,000 cells"):
        read_tonnes(book(lambda _, sheet: sheet.write("XFD1048576", 1)))
    path = book(lambda *_: None)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/padding.xml", bytes(limits.UNPACKED_BYTES))
    with pytest.raises(InputError, match="unpacks to more than the limit of 50 MB"):
        read_tonnes(path)
