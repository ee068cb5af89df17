"""Text with cells between separators."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from reporting.errors import InputError
from reporting.inputs.sheets.cell import Cell, Origin, Sheet, check_cell_count

_SEPARATORS = ",\t;|，、"
_SPACED_NUMBERS = re.compile(r'\s*"?[^\s,;|"]+"?(?:[ \u3000]+(?:[-+.,\deE*]+|NA))+\s*')
_SAMPLE_LINES = 300


def read_delimited(text: str, path: Path, separator: str | None = None) -> Sheet:
    check_cell_count(text.count("\n"), path)
    # Excel's own way of naming the separator.
    if declared := re.match(r'"?sep=(.)"?(?=\n)', text):
        separator, text = declared[1], text[declared.end() :]
    separator = separator or _separator_of(text)
    spaced = separator == " "
    check_cell_count(
        len(text.split()) if spaced else text.count(separator) + text.count("\n"), path
    )
    origin = Origin(path, separator=separator)
    rows = [
        [Cell(word.strip(), origin, number, column) for column, word in enumerate(words or [""])]
        for number, words in _split(text, path, separator)
    ]
    check_cell_count(len(rows) * max(map(len, rows), default=0), path)
    return Sheet(origin, rows)


def _split(text: str, path: Path, separator: str) -> Iterator[tuple[int, list[str]]]:
    if separator == " ":
        text = "\n".join(" ".join(line.split()) for line in text.split("\n"))
    # A space after a closing quote is harmless, but the strict reader refuses it.
    text = text if separator == " " else re.sub(rf'" +(?=[{re.escape(separator)}\n])', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, strict=True, skipinitialspace=True)
    try:
        for words in reader:
            yield reader.line_num, words
    except csv.Error as error:
        raise InputError(f"{path}, row {reader.line_num}: {error}. Check its quotes.") from None


def _separator_of(text: str) -> str:
    """The one that most often ends a row's first cell, since a label holds no decimal comma."""
    lines = [re.sub(r'"[^"]*"', "q", line[:2000]) for line in text.split("\n")[:_SAMPLE_LINES]]
    first = [found[0] for line in lines if (found := re.search(f"[{_SEPARATORS}]", line))]
    commonest = max(_SEPARATORS, key=first.count)
    spaced = [line for line in lines if _SPACED_NUMBERS.fullmatch(line)]
    return " " if spaced and len(spaced) >= first.count(commonest) else commonest
