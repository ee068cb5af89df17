"""What the XML of a workbook holds but calamine does not report.

Calamine gives an error or an uncalculated formula as a blank, 4.9% as 0.049, and 59.7 with a raised
footnote 1 as 59.71. Each would pass for data.
"""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from reporting.inputs.sheets.cell import check_cell_count

Place = tuple[int, int]
_RAISED = str.maketrans("0123456789()abcd", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈ")
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}


@dataclass
class Marks:
    """By row from 1 and column from 0."""

    texts: dict[Place, str] = field(default_factory=dict)
    problems: dict[Place, str] = field(default_factory=dict)
    percentages: set[Place] = field(default_factory=set)


def read_marks(archive: ZipFile, where: object) -> dict[str, Marks]:
    """By sheet name. Refuses a workbook whose cells reach too far for calamine to lay out."""
    links = list(_elements(archive, "xl/_rels/workbook.xml.rels", "Relationship", keep=True))
    parts = {
        link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:]
        for link in links
    }
    raised = [_raised_text(item) for item in _elements(archive, "xl/sharedStrings.xml", "si")]
    formats = _formats(archive)
    marks, cells = {}, 0
    for sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        found = marks[sheet.attrib["name"]] = Marks()
        height = width = 0
        for place, cell in _cells(archive, parts[link]):
            height, width = max(height, place[0]), max(width, place[1] + 1)
            check_cell_count(cells + height * width, where)
            _inspect(cell, place, found, raised, formats)
        cells += height * width
    return marks


def _elements(archive: ZipFile, part: str, tag: str, keep: bool = False) -> Iterator[Element]:
    if part not in archive.namelist():
        return
    with archive.open(part) as file:
        for _, element in iterparse(file):
            if element.tag.rpartition("}")[2] == tag:
                yield element
                if not keep:
                    element.clear()


def _cells(archive: ZipFile, part: str) -> Iterator[tuple[Place, Element]]:
    """Those with content. Rows and cells that give no address follow the one before."""
    number = 0
    for row in _elements(archive, part, "row"):
        number, column = int(row.get("r", number + 1)), -1
        for cell in row:
            column += 1
            if found := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", "").upper()):
                letters = enumerate(reversed(found[1]))
                column = sum((ord(letter) - ord("A") + 1) * 26**i for i, letter in letters) - 1
                number = int(found[2])
            if len(cell):
                yield (number, column), cell


def _formats(archive: ZipFile) -> list[str]:
    """The number format of each style, without its literal text."""
    codes = _BUILT_IN_FORMATS | {
        entry.get("numFmtId", ""): re.sub(r'"[^"]*"|[\\_*].', "", entry.get("formatCode", ""))
        for group in _elements(archive, "xl/styles.xml", "numFmts")
        for entry in group
    }
    return [
        codes.get(style.get("numFmtId", ""), "")
        for group in _elements(archive, "xl/styles.xml", "cellXfs")
        for style in group
    ]


def _raised_text(item: Element) -> str | None:
    runs = [
        (run.findtext("{*}t", ""), run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None)
        for run in item.findall("{*}r")
    ]
    if not any(is_raised for _, is_raised in runs):
        return None
    return "".join(text.translate(_RAISED) if is_raised else text for text, is_raised in runs)


def _inspect(
    cell: Element, place: Place, marks: Marks, raised: list[str | None], formats: list[str]
) -> None:
    children = {child.tag.rpartition("}")[2]: child for child in cell}
    kind, style = cell.get("t", "n"), int(cell.get("s", 0))
    stored = children["v"].text if "v" in children else None
    code = formats[style] if style < len(formats) else ""
    if kind == "e":
        marks.texts[place] = stored or "#N/A"
        marks.problems[place] = f"holds the error {stored}. Correct the formula, or clear the cell."
    elif "f" in children and not stored and kind != "str":
        marks.texts[place] = "="
        marks.problems[place] = (
            "holds a formula with no result. Open the file in Excel and save it."
        )
    elif (kind == "s" and stored and (text := raised[int(stored)])) or (
        "is" in children and (text := _raised_text(children["is"]))
    ):
        marks.texts[place] = text
    elif kind == "n" and "%" in code:
        marks.percentages.add(place)
    elif kind == "n" and re.search(r"[0#],+(?![0#?,])", code):
        marks.problems[place] = (
            f"holds {stored}, but its format shows it in thousands, so its unit is in doubt. "
            "Give it a plain number format."
        )
