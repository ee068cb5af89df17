"""Fitting a grid to the width of the page."""

import re
import unicodedata
from dataclasses import replace

from reporting.tables.table import Cell, Grid, Row

# In widths of a digit at the tables' 7.8 pt, on A4 less its margins.
_PAGE = 123.0
_PADDING = 1.3
_LONGEST_WORD = 12
# The same for a grid of few columns, which is set at 8.6 pt.
_ROOMY_PAGE, _ROOMY_PADDING = 111.0, 2.3
_BOLD = 1.05


def within_page(grid: Grid) -> list[Grid]:
    """Grids of about equal width, each repeating the first column."""
    widths = _column_widths(grid)
    for count in range(1, len(widths)):
        size = -(-(len(widths) - 1) // count)
        blocks = [range(i, min(i + size, len(widths))) for i in range(1, len(widths), size)]
        if all(widths[0] + sum(widths[i] for i in block) <= _PAGE for block in blocks):
            break
    else:
        return [grid]
    return [
        Grid(
            [_keep(row, {0, *block}) for row in grid.head],
            [_keep(row, {0, *block}) for row in grid.rows],
            grid.title if block is blocks[0] else "",
        )
        for block in blocks
    ]


def column_shares(grid: Grid, wide: bool) -> list[float]:
    """Each column's share of the page, or none if a cell would have to wrap.

    Stating them spares the PDF from measuring every cell three times.
    """
    if any("text" in cell.styles or cell.span > 1 for row in grid.rows for cell in row):
        return []
    page, padding = (_PAGE, _PADDING) if wide else (_ROOMY_PAGE, _ROOMY_PADDING)
    widths = [max(_width(cell.text) for cell in column) for column in zip(*grid.rows, strict=True)]
    for row in grid.head:
        start = 0
        for cell in row:
            spanned = range(start, start := start + cell.span)
            lacking = _BOLD * _width(cell.text) - sum(widths[i] for i in spanned)
            for i in spanned:
                widths[i] += max(lacking, 0) / cell.span
    widths = [width + padding for width in widths]
    if sum(widths) > page:
        return []
    # Spare room goes to the narrowest columns, so that as many as possible are equally wide.
    widest_first = sorted(widths, reverse=True)
    level = min((page - sum(widest_first[:i])) / (len(widths) - i) for i in range(len(widths)))
    return [max(width, level) / page for width in widths]


def _column_widths(grid: Grid) -> list[float]:
    widths = [0.0] * sum(cell.span for cell in grid.rows[0])
    for row in (*grid.head, *grid.rows):
        column = 0
        for cell in row:
            if cell.span == 1:
                widths[column] = max(widths[column], _least_width(cell, row in grid.head))
            column += cell.span
    return [width + _PADDING for width in widths]


def _least_width(cell: Cell, heading: bool) -> float:
    """Headings and text wrap between words; numbers never do."""
    if "text" in cell.styles:
        return min(_width(cell.text), _LONGEST_WORD)
    if not heading:
        return _width(cell.text)
    pieces = (piece for word in cell.text.split(" ") for piece in phrases(word))
    return max((min(_width(piece), _LONGEST_WORD) for piece in pieces), default=0)


def phrases(text: str) -> list[str]:
    """Japanese may break anywhere, but reads best broken before a bracket or after a particle."""
    return [piece for piece in re.split("(?=（)|(?<=[のに])", text) if piece]


def stays_whole(phrase: str) -> bool:
    return _width(phrase) <= _LONGEST_WORD


def _width(text: str) -> float:
    return sum(
        2.0 if unicodedata.east_asian_width(c) in "WF" else 0.5 if c in ",. ()" else 1.0
        for c in text
    )


def _keep(row: Row, columns: set[int]) -> Row:
    kept, start = [], 0
    for cell in row:
        if span := len(columns & set(range(start, start + cell.span))):
            kept.append(replace(cell, span=span))
        start += cell.span
    return kept
