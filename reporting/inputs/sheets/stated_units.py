"""Units as titles and headings state them."""

import math
import re
import unicodedata
from dataclasses import dataclass, field
from typing import Literal

Dimension = Literal["mass", "count", "percent"]

_BASES: list[tuple[str, Dimension, float]] = [
    (r"kg|kilograms?|キログラム|キロ", "mass", 1e-3),
    (r"mg", "mass", 1e-9),
    (r"g|grams?|グラム", "mass", 1e-6),
    (r"kt|kilotonnes?", "mass", 1e3),
    (r"t|(?:metric )?ton(?:ne)?s?|トン", "mass", 1.0),
    (r"lbs?|pounds?", "mass", 0.45359237e-3),
    (r"尾|匹|個体|fish|individuals?|inds?\.?", "count", 1.0),
    (r"%|percent", "percent", 0.01),
]
_MULTIPLES = {"十": 1e1, "百": 1e2, "千": 1e3, "万": 1e4, "億": 1e8, "ten": 1e1, "hundred": 1e2}
_MULTIPLES |= {"thousand": 1e3, "million": 1e6, "billion": 1e9, "'000": 1e3, "000": 1e3}
_MULTIPLE = rf"10\^\d|1e\d|1(?:,?0)+|{'|'.join(_MULTIPLES)}"
_BASE = "|".join(pattern for pattern, _, _ in _BASES)
_UNIT = re.compile(
    rf"(?:in |[x×] ?)?(?P<multiples>(?:(?:{_MULTIPLE})s? ?){{0,3}})(?:of )?(?P<base>{_BASE})?"
    r"(?: ?/ ?(?:尾|個体|fish|ind\.?|年|year|yr))?"
)
# Brackets, commas and the like set a unit apart from the words around it.
_BREAKS = re.compile(r"[()\[\]【】〔〕、;:=]|,(?!000)|単位|\bunits?\b|\bin\b")
_LAST_WORDS = re.compile(
    rf"(?:(?<= )(?:(?:{_MULTIPLE})s? ){{0,2}}(?:kg|g|t|kt|ton(?:ne)?s|thousands?|millions?)"
    r"|\d*[十百千万億]+(?:トン|尾|t)|(?<![ァ-ヶー\d])トン)$"
)
_ENDINGS = {"k": "thousand", "10k": "ten thousand", "pct": "%"}


@dataclass(frozen=True)
class Unit:
    """`factor` is in tonnes, fish or shares of one."""

    dimension: Dimension
    factor: float
    text: str = field(compare=False)


def units_in(text: str) -> list[Unit]:
    """Every unit in a title such as 漁獲量（千トン） or a name such as `weight_kg`."""
    pieces = [piece.strip() for piece in _BREAKS.split(_normal(text))]
    pieces = list(filter(None, pieces))
    # In "(t) (×1000)", neither half is the unit.
    for i in reversed(range(len(pieces) - 1)):
        for joined in (f"{pieces[i + 1]} {pieces[i]}", f"{pieces[i]} {pieces[i + 1]}"):
            if _whole(joined) and _whole(pieces[i]) and _whole(pieces[i + 1]):
                pieces[i : i + 2] = [joined]
                break
    found = (_whole(piece) or _at_end(piece) for piece in pieces)
    return list(dict.fromkeys(filter(None, found)))


def without_units(text: str) -> str:
    """What a title or heading says besides its unit, in a form fit for comparing."""
    pieces = [piece.strip() for piece in _BREAKS.split(_normal(text))]
    return " ".join(piece for piece in pieces if piece and not _whole(piece))


def _normal(text: str) -> str:
    powers = re.sub("10(?=[²³⁴-⁹])", "10^", text)
    # Circled numbers name columns, and must stay distinct from digits.
    parts = re.split("([①-⑳])", powers)
    parts[::2] = [unicodedata.normalize("NFKC", part) for part in parts[::2]]
    return " ".join("".join(parts).lower().replace("’", "'").split())


def _at_end(piece: str) -> Unit | None:
    if "_" in piece:
        words = piece.split("_")[1:]
        tails = (words[start:] for start in range(len(words)))
        endings = (" ".join(_ENDINGS.get(word, word) for word in tail) for tail in tails)
        return None if "per" in words else next(filter(None, map(_whole, endings)), None)
    found = _LAST_WORDS.search(piece)
    if not found or re.search(r"/|\bper\b", piece):
        return None
    # Better no unit than "t" from "x1000 t".
    cut_short = re.search(rf"(?:\d|{_MULTIPLE})s?(?: of)? ?$", piece[: found.start()])
    return None if cut_short else _whole(found[0])


def _whole(piece: str) -> Unit | None:
    found = _UNIT.fullmatch(piece)
    if not found or not (found["base"] or found["multiples"]):
        return None
    if not found["base"] and re.fullmatch("[1-9][0-9]{0,2}", piece):
        return None
    factor = math.prod(map(_multiple, re.findall(_MULTIPLE, found["multiples"])))
    dimension, base = next(
        (dimension, base)
        for pattern, dimension, base in _BASES
        if re.fullmatch(pattern, found["base"] or "fish")
    )
    return Unit(dimension, float(f"{factor * base:.12g}"), piece)


def _multiple(word: str) -> float:
    return _MULTIPLES.get(word) or float(word.replace("10^", "1e").replace(",", ""))
