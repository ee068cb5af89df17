"""Writing one table in the forms that analysts keep it in."""

import csv
import io

import xlsxwriter

from reporting.inputs.quantities import AMOUNT
from reporting.inputs.series import DataFile
from reporting.inputs.settings.fields import CountSource, MassSource, Source

FULL_WIDTH = {code: code + 0xFEE0 for code in map(ord, "0123456789.,+")}


def era_year(year, names=("昭和", "平成", "令和")):
    era = (year > 1988) + (year > 2018)
    return f"{names[era]}{year - (1925, 1988, 2018)[era]}"


YEAR_FORMS = [
    int,
    "X{}".format,
    "{}年".format,
    "{}年度".format,
    "{}*".format,
    lambda year: era_year(year, "SHR"),
    lambda year: f"{era_year(year)}年".replace("和1年", "和元年").replace("成1年", "成元年"),
    lambda year: f"{era_year(year)}（{year}）年度",
    lambda year: str(year).translate(FULL_WIDTH),
]
# An ordinary age, and the plus group.
AGE_FORMS = [
    (int, int),
    (int, "{}+".format),
    ("{}歳".format, "{}歳以上".format),
    ("Age {}".format, "Age {}+".format),
    ("X{}".format, "X{}.".format),
]
# Each with the decimal mark that it uses.
NUMBER_FORMS = [
    (float, "point"),
    ("{:.2f}".format, "point"),
    ("{:,.2f}".format, "point"),
    ("{:.2f}*".format, "point"),
    (lambda x: f"{x:,.2f}".translate(FULL_WIDTH), "point"),
    (lambda x: f"{x:.2f}".replace(".", ","), "comma"),
    (lambda x: f"{x:,.2f}".translate(str.maketrans(",.", ".,")), "comma"),
    (lambda x: f"{x:,.2f}".translate(str.maketrans(",.", " ,")), "comma"),
]


def write_text(path, rows, separator=",", encoding="utf-8", padded=False):
    width = max(map(len, rows)) if padded else 0
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator)
    writer.writerows([*row, *[""] * (width - len(row))] for row in rows)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.getvalue().encode(encoding))
    return path


def write_workbook(path, sheets, top=0, left=0, finish=lambda workbook, sheet: None):
    """`finish` is given the last sheet, for what plain rows cannot express."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with xlsxwriter.Workbook(path, {"in_memory": True}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(top + number, left, row)
        finish(workbook, sheet)
    return path


def open_file(path, kind=Source, **keys):
    """`path` lies in a stock's data folder."""
    folder = path.parent.parent
    (folder / "stock.yaml").write_text("format: 1")
    return DataFile.open(folder, "data.x", kind(file=path.name, **keys))


def read_counts(path, **keys):
    return open_file(path, CountSource, **keys).by_age_and_year(AMOUNT)


def read_tonnes(path, **keys):
    return open_file(path, MassSource, **keys).by_year(AMOUNT).to_dict()
