"""Recognising Japanese, which is written without spaces between words."""

import re
from unicodedata import east_asian_width

# Punctuation, kana, kanji and full-width forms.
CHARACTER = "[\u3000-\u30ff\u3400-\u9fff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff]"
_ANY = re.compile(CHARACTER)
_SPACE_BESIDE = re.compile(f"(?<={CHARACTER}) +| +(?={CHARACTER})")


def has_japanese(text: str) -> bool:
    return bool(_ANY.search(text))


def closed_up(text: str) -> str:
    """Without the spaces that wrapped lines leave beside Japanese. No-break spaces stay."""
    return _SPACE_BESIDE.sub("", text)


def fixed_width(text: str) -> int:
    """In the columns of a terminal or a spreadsheet, where a Japanese character takes two."""
    return sum(1 + (east_asian_width(character) in "WF") for character in text)
