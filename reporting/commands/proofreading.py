"""What in a stock's text is unfinished, or will go stale when the data change."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from reporting.errors import UNUSABLE
from reporting.inputs.settings.fields import LANGUAGES
from reporting.inputs.stock_file import place_of

_UNFINISHED = re.compile(r"(?<![A-Za-z])(TODO|FIXME|TBD)(?![A-Za-z])")
_NOT_PROSE = re.compile(
    r"\{\{.*?\}\}|\{%.*?%\}|<!--.*?-->|\$\$.*?\$\$|\$[^$\n]+\$|https?://\S+|@[\w:.-]+", re.S
)
_NUMBER = r"(?<![\d.,])\d+(?:,\d{3})*(?:\.\d+)?"
_AMOUNT = (
    r"\s*(?:(?:thousand|million|billion)\s+)?(?:t|tonnes?|tons?|fish)(?![A-Za-z-])"
    r"|\s*[千百万億]*(?:トン|尾)"
)
_RESULT = r"(?:[A-Z]+/[A-Z]+msy|(?<![A-Za-z])(?:S?B|F)(?:msy|limit|target|ban)|%SPR|MSY|ABC|β)"
_TYPED = re.compile(
    rf"{_NUMBER}(?:{_AMOUNT})"
    rf"|{_RESULT}\s*(?:=|は|が|(?:is|was|of)(?= ))\s*{_NUMBER}(?![\d年])"
    rf"|(?:exploitation rate|probability|漁獲割合|確率)[^.。\d\n]{{0,30}}{_NUMBER}\s*%"
)
FIXED_FACT = "<!-- fact -->"


def unfinished(path: Path, text: str) -> Iterator[str]:
    for number, line in enumerate(unicodedata.normalize("NFKC", text).split("\n"), 1):
        if found := _UNFINISHED.search(line):
            yield f"{path}, line {number}: a {found[1]} is left. Finish it, and remove the word."


def untranslated_names(folder: Path, settings: Any, languages: Collection[str]) -> Iterator[str]:
    """A report would show these in another language."""
    for key, texts in _texts(settings, []):
        for language in (one for one in languages if one not in texts):
            yield (
                f"{place_of(folder, key)}: has no text for the '{language}' report. Add "
                f"'{language}: ...', or give one text for all languages."
            )


def _texts(setting: Any, keys: list[str]) -> Iterator[tuple[str, dict[str, str]]]:
    if setting is UNUSABLE:
        return
    if isinstance(setting, BaseModel):
        setting = vars(setting)
    elif isinstance(setting, list):
        setting = dict(enumerate(setting))
    if not isinstance(setting, dict) or not setting:
        return
    if all(key in LANGUAGES and isinstance(text, str) for key, text in setting.items()):
        yield ".".join(keys), setting
    for key, inner in setting.items():
        yield from _texts(inner, [*keys, str(key)])


def typed_results(path: Path, text: str) -> Iterator[str]:
    text = unicodedata.normalize("NFKC", text)
    # A mark vouches for its whole paragraph.
    vouched = [
        FIXED_FACT in part for part in text.split("\n\n") for _ in range(part.count("\n") + 2)
    ]
    prose = _NOT_PROSE.sub(lambda found: "\0" + "\n" * found[0].count("\n"), text)
    for found in _TYPED.finditer(prose):
        row = prose.count("\n", 0, found.start())
        if not vouched[row]:
            yield (
                f"{path}, line {row + 1}: '{' '.join(found[0].split())}' looks like a result that "
                f"was typed. Name it, as in {{{{ value.ssb }}}}, or end its paragraph "
                f"with {FIXED_FACT}."
            )
