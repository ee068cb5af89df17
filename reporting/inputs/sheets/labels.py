"""Years, ages and totals, as people write them."""

import re
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from reporting.inputs.sheets.cell import Cell
from reporting.inputs.text import plain

Axis = Literal["year", "age"]

_FOOTNOTE = re.compile(
    r"(?<=.) ?(?:(?:[*†‡※]{1,4}\d?\)?|\(?注\d?\)?|[⁰¹²³⁴-⁹ᵃᵇᶜᵈ⁽⁾]{1,4}"
    r"|\((?:暫定値?|速報値?|概数値?|provisional|preliminary)\)))$|^[*※]+"
)
_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_ERAS |= {name[0]: start for name, start in _ERAS.items()}
_ERAS |= {"s": 1925, "h": 1988, "r": 2018, "㍼": 1925, "㍻": 1988, "㋿": 2018}
_YEAR_ENDING = "(?:年度|年漁期|漁期年?|年)?"
_WESTERN = re.compile(rf"(?:x|fy|y)?((?:1[89]|2\d)\d\d)(?:\.0+)?{_YEAR_ENDING}")
_JAPANESE = re.compile(rf"({'|'.join(_ERAS)})\.?(元|0?[1-9]|[1-6]\d){_YEAR_ENDING}")
_BOTH = re.compile(rf"(.+)\((.+)\){_YEAR_ENDING}")
_AGE = re.compile(
    r"(?:age[_.-]?|x|a)?(?P<from>≥|≧|>=)?(?P<age>\d{1,3})(?:\.0+)?(?P<early>\+)?"
    r"(?:[歳才]魚?|years?|yrs?)?(?P<late>\+|以上|_?plus|and(?:over|older)|\.)?",
    re.ASCII,
)
_YEAR_WORD = re.compile(r"(?:\w+[ _])?(?:years?|yr)|fy|.{0,3}(?:年|年度)|漁期|年次|西暦|和暦")
_AGE_WORD = re.compile(r"ages?(?:[ _](?:class|group))?|年齢|年令|齢|歳")
_SUMMARY = re.compile(
    r"(?<![a-z])(?:(?:sub)?totals?|sum|mean|average|fbar)(?![a-z])|[合小総]計|平均|^計(?:\(|$)"
    r"|^(?:all(?: ages)?|全年齢|漁獲割合|親魚量|%spr|rps|ssb|q|b|σ|sigma|備考|notes?|remarks?"
    r"|comments?) ?(?:\(.*\))?$"
)
_EXAMPLES = {"year": "2021", "age": "3, or 7+ for the oldest"}


def _bare(text: str) -> str:
    return _FOOTNOTE.sub("", plain(text).lower())


@lru_cache(maxsize=4096)
def year_in(text: str) -> int | None:
    bare = _bare(text).replace(" ", "")
    if found := _WESTERN.fullmatch(bare):
        return int(found[1])
    if found := _JAPANESE.fullmatch(bare):
        return _ERAS[found[1]] + (1 if found[2] == "元" else int(found[2]))
    if len(bare) < 30 and (found := _BOTH.fullmatch(bare)):
        return year_in(found[1]) if year_in(found[1]) == year_in(found[2]) else None
    return None


@lru_cache(maxsize=4096)
def age_in(text: str) -> int | None:
    found = _match_age(text)
    return int(found["age"]) if found else None


def is_plus_group(text: str) -> bool:
    found = _match_age(text)
    # R turns the heading 6+ into X6. (with the point).
    return bool(found and (found["from"] or found["early"] or found["late"]))


def _match_age(text: str) -> re.Match[str] | None:
    return _AGE.fullmatch(_bare(text).replace(" ", "").replace("当歳", "0歳"))


def label_in(text: str, axis: Axis) -> int | None:
    return year_in(text) if axis == "year" else age_in(text)


def is_label(text: str) -> bool:
    return year_in(text) is not None or age_in(text) is not None


def names_axis(text: str, axis: Axis) -> bool:
    """Whether this is a heading such as `year`, 漁期年 or 年齢."""
    word = _bare(text).partition("(")[0].strip()
    pattern = _YEAR_WORD if axis == "year" else _AGE_WORD
    return not is_label(text) and bool(pattern.fullmatch(word))


def is_corner(text: str) -> bool:
    """Whether this names one axis or both, as 年齢＼漁期年 does."""
    words = re.split(r"[\\/¥・]", plain(text))
    return all(names_axis(word, "year") or names_axis(word, "age") for word in words)


def is_summary(text: str) -> bool:
    """A total, mean or remark. One that names a single year or age may be data, so is not one."""
    bare = re.sub(r"(?<=[^\x00-\x7f]) (?=[^\x00-\x7f])", "", _bare(text))
    numbers = re.findall(r"\d+", re.sub(r"(?<!\d)\d\d?(?:[ヶか]?年|[ -]year)", "", bare))
    return bool(_SUMMARY.search(bare)) and len(numbers) != 1


def read_label(cell: Cell, axis: Axis) -> int:
    label = label_in(cell.text, axis)
    if cell.problem:
        raise cell.fault(cell.problem)
    if label is None:
        raise cell.fault(
            f"expected the {axis} here, written like {_EXAMPLES[axis]}, not '{cell.text}'. "
            "Correct it, or remove what is not data."
        )
    return label


def read_labels(cells: list[Cell], axis: Axis, *, gaps: bool = False) -> list[int]:
    seen: dict[int, Cell] = {}
    for cell in cells:
        label = read_label(cell, axis)
        if label in seen:
            raise cell.fault(f"{axis} {label} appears twice. Keep one.")
        seen[label] = cell
    for before, after in pairwise(sorted(seen)):
        if axis == "age" and is_plus_group(seen[before].text):
            raise seen[before].fault(
                f"only the oldest age can be a plus group, but '{seen[before].text}' is followed "
                f"by age {after}. Correct the label."
            )
        if after > before + 1 and not gaps:
            raise seen[after].fault(
                f"{axis} {before + 1} is missing between {before} and {after}. Add it."
            )
    return list(seen)
