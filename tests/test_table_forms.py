"""A table reads the same in every form."""

import shutil

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from table_forms import (
    AGE_FORMS,
    NUMBER_FORMS,
    YEAR_FORMS,
    open_file,
    read_counts,
    write_text,
    write_workbook,
)

from reporting import InputError
from reporting.inputs.quantities import AMOUNT, INDEX, Allowed
from reporting.inputs.settings.fields import CountSource, MassSource

COUNTS = {"尾": 1, "千尾": 1e3, "万尾": 1e4, "百万尾": 1e6, "億尾": 1e8, "thousands": 1e3}
MASSES = {"g": 1e-6, "kg": 1e-3, "トン": 1, "千トン": 1e3, "万トン": 1e4, "1,000 t": 1e3}
OTHER_TABLE = [["Fishing mortality"], ["age", 1990, 1991], [1, 0.5, 0.25], [2, 0.75, 1.5], []]

# Values that look like years or ages are the likeliest to be taken for a header.
amounts = st.one_of(
    st.integers(0, 10**9).map(lambda n: n / 100), st.integers(1985, 1990), st.integers(0, 4)
)
pick = st.sampled_from


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    return tmp_path_factory.mktemp("stock") / "data"


def turned(rows):
    return [list(row) for row in zip(*rows, strict=True)]


def save(draw, folder, title, blocks):
    """Surround the blocks as people do. Gives the file, and the keys that pick the table."""
    gap = [[]] * draw(st.integers(0, 2))
    rows = [[title], *gap, *blocks[0]]
    for block in blocks[1:]:
        rows += [*gap, *draw(pick([[], [["（続き）"]], [[f"{title}（続き）"]]])), *block]
    rows += [*gap, *draw(pick([[], [["* 暫定値"]], [["Source: FRA", 2020]]]))]
    keys = {}
    if draw(st.booleans()):
        rows, keys = OTHER_TABLE + rows, {"table": draw(pick([2, "漁獲"]))}
    if draw(st.booleans()):
        sheets = {"other": OTHER_TABLE, "表 1": rows}
        corner = draw(st.integers(0, 2)), draw(st.integers(0, 2))
        return write_workbook(folder / "t.xlsx", sheets, *corner), keys | {"sheet": "表 1"}
    encoding = draw(pick(["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be"]))
    path = write_text(folder / "t.csv", rows, draw(pick(",\t;|")), encoding, draw(st.booleans()))
    return path, keys


def wrap(draw, years):
    size = draw(st.integers(2, len(years)))
    return [years[start : start + size] for start in range(0, len(years), size)]


def frame(draw, columns):
    first = draw(st.integers(1984, 2020))
    years = list(range(first, first + draw(st.integers(3, 7))))
    row = st.lists(amounts, min_size=len(columns), max_size=len(columns))
    return pd.DataFrame([draw(row) for _ in years], index=years, columns=columns, dtype=float)


@settings(max_examples=150)
@given(st.data())
def test_a_table_by_age_and_year(data, source):
    draw = source.draw
    youngest = draw(st.integers(0, 2))
    table = frame(draw, list(range(youngest, youngest + draw(st.integers(3, 5)))))
    year, (age, oldest) = draw(pick(YEAR_FORMS)), draw(pick(AGE_FORMS))
    (number, _), unit = draw(pick(NUMBER_FORMS)), draw(pick(list(COUNTS)))
    ages = [*map(age, table.columns[:-1]), oldest(table.columns[-1])]
    layout, total = draw(pick(["down", "across", "long"])), draw(pick([None, "計", "Total"]))
    corner = draw(pick(["", "年齢＼漁期年", "age" if layout == "down" else "year"]))
    blocks = []
    for years in wrap(draw, list(table.index)):
        rows = [[corner, *ages, *[total] * bool(total)]]
        for y in years:
            values = [*table.loc[y], *[table.loc[y].sum()] * bool(total)]
            rows.append([year(y), *map(number, values)])
        if layout == "long":
            pairs = [zip(rows[0][1:], row[1:], strict=True) for row in rows[1:]]
            cells = [[a, row[0], v] for row, p in zip(rows[1:], pairs, strict=True) for a, v in p]
            rows = [["年齢", "年", "尾数"], *cells]
        blocks.append(turned(rows) if layout == "down" else rows)
    path, keys = save(draw, data, f"表1. 年齢別漁獲尾数（{unit}）", blocks)
    pd.testing.assert_frame_equal(read_counts(path, **keys), table * COUNTS[unit], check_exact=True)


@settings(max_examples=100)
@given(st.data())
def test_series_by_year(data, source):
    draw = source.draw
    table = frame(draw, ["north", "south"])
    table.loc[draw(pick(list(table.index))), "south"] = np.nan
    year, (number, _) = draw(pick(YEAR_FORMS)), draw(pick(NUMBER_FORMS))
    unit, blank = draw(pick(list(MASSES))), draw(pick(["", "-", "NA", "－"]))
    across, mean = draw(st.booleans()), draw(st.booleans())
    blocks = []
    for years in wrap(draw, list(table.index)):
        rows = [["年", "north (t)", f"south（{unit}）"]]
        rows += [[year(y), *(number(v) if v >= 0 else blank for v in table.loc[y])] for y in years]
        rows += [["平均", number(1), number(2)]] * mean
        blocks.append(turned(rows) if across else rows)
    path, keys = save(draw, data, "漁獲量", blocks)
    found = open_file(path, MassSource, column="south", **keys).by_year(AMOUNT)
    expected = table["south"] * MASSES[unit]
    pd.testing.assert_series_equal(found, expected, check_names=False, check_exact=True)


@given(st.data())
def test_a_lowestoft_file(data, source):
    table = frame(source.draw, [1, 2, 3])
    gap, code = source.draw(pick([" ", "\t", ", "])), source.draw(pick([1, 2, 3]))
    stored = {1: table, 2: table.iloc[:1], 3: table.iloc[:1, :1]}[code].to_numpy()
    lines = [[1, 2], table.index[[0, -1]], [1, 3], [code], *stored]
    data.mkdir(exist_ok=True)
    body = "\r\n".join(gap.join(map(str, line)) for line in lines)
    (data / "cn.dat").write_text(f"Catch (units : thousands )\r\n{body}")
    found = read_counts(data / "cn.dat")
    assert (list(found.index), list(found.columns)) == (list(table.index), [1, 2, 3])
    np.testing.assert_array_equal(found, np.broadcast_to(stored, table.shape) * 1000)


def test_north_sea_herring(reference_data, tmp_path):
    folder = shutil.copytree(reference_data / "north-sea-herring/input", tmp_path / "data")
    for name in ("cw", "sw", "mo", "nm", "pf"):
        found = open_file(folder / f"{name}.dat").by_age_and_year(AMOUNT)
        np.testing.assert_array_equal(found, np.loadtxt(folder / f"{name}.dat", skiprows=5))
        assert (found.index[0], list(found.columns)) == (1947, list(range(9)))
    assert open_file(folder / "sw.dat", MassSource).factor == 1e-3
    anything = Allowed("value", lambda _: True, "")
    catch = open_file(folder / "cn.dat", CountSource).by_age_and_year(anything)
    np.testing.assert_array_equal(catch, np.loadtxt(folder / "cn.dat", skiprows=5) * 1000)
    # The closed years hold -1, which a cohort analysis cannot use.
    with pytest.raises(InputError, match="row 37, column '0': the value is -1"):
        read_counts(folder / "cn.dat")
    survey = open_file(folder / "survey.dat", table="HERAS", column=2).by_year(INDEX)
    assert (survey[1989], survey.index[-1]) == (4090000, 2014)
    assert np.isnan(open_file(folder / "survey.dat", table=1, column=1).by_year(INDEX)[1989])
    with pytest.raises(InputError, match=r"is 'million', but .*cn.dat says 'thousands'"):
        read_counts(folder / "cn.dat", unit="million")


@pytest.mark.parametrize("stock", ["chub-mackerel", "pollock-sea-of-japan"])
def test_the_files_of_frasyr(reference_data, tmp_path, stock):
    folder = shutil.copytree(reference_data / stock / "input", tmp_path / "data")
    for path in folder.iterdir():
        expected = pd.read_csv(path, index_col=0)
        if path.stem in ("index", "cpue"):
            found = [open_file(path, column=name).by_year(INDEX) for name in expected.index]
        else:
            found = open_file(path).by_age_and_year(AMOUNT).T
        # pandas reads the last digit of a long number less exactly than Python does.
        np.testing.assert_allclose(found, expected, rtol=1e-14)


def test_a_whole_stock_in_one_workbook(fresh):
    expected = fresh.load().data
    sheets = {}
    for path in list((fresh.folder / "data").iterdir()):
        rows = [line.split(",") for line in path.read_text().splitlines()]
        sheets[path.stem] = [["Red seabream"], [], *rows, [], ["注：暫定値を含む"]]
        path.unlink()
    write_workbook(fresh.folder / "data" / "all.xlsx", sheets)
    text = (fresh.folder / "stock.yaml").read_text()
    for name in sheets:
        text = text.replace(f"file: {name}.csv,", f"file: all.xlsx, sheet: {name},")
    text = text.replace("cpue.csv", "all.xlsx\n      sheet: cpue")
    text = text.replace("releases.csv", "all.xlsx\n    sheet: releases")
    (fresh.folder / "stock.yaml").write_text(text.replace(", unit: kg}", "}"), encoding="utf-16")
    found = fresh.load().data
    for name in ("catch", "weight", "maturity", "natural_mortality", "total_catch", "releases"):
        np.testing.assert_array_equal(getattr(found, name), getattr(expected, name))
    assert found.indices["set_net"].equals(expected.indices["set_net"])
