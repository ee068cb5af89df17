"""An author's own images and tables."""

import re
from pathlib import Path
from xml.etree import ElementTree

from PIL import Image

from reporting.errors import InputError
from reporting.inputs.grid import read_grid
from reporting.inputs.text import file_within, read_text
from reporting.tables.table import Cell, Grid, Table

_FORMATS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".svg": "SVG"}
_NUMERIC = re.compile(r"[-–−+]?[\d,.]*%?")
_OUTSIDE_REFERENCE = re.compile(
    r"""(href\s*=\s*["']|url\(\s*["']?|@import\s*["'])(?!["']?(#|data:))"""
)


def checked_image(stock: Path, name: str) -> Path:
    path = file_within(stock, name, "the image")
    expected = _FORMATS.get(path.suffix.lower())
    if not path.is_file() or expected is None:
        raise InputError(f"'{name}' must be a PNG, JPEG or SVG file in {stock}.")
    try:
        if expected == "SVG":
            ElementTree.fromstring(path.read_bytes())
            if _OUTSIDE_REFERENCE.search(read_text(path)):
                raise InputError(f"{path} links to other files. Embed them, or save it as PNG.")
        else:
            with Image.open(path, formats=[expected]) as image:
                image.load()
    except (OSError, ElementTree.ParseError, Image.DecompressionBombError):
        raise InputError(f"{path} is not a readable {expected} image. Save it again.") from None
    return path


def read_author_table(stock: Path, name: str) -> Table:
    """A CSV file, shown as it was typed. Columns that hold only numbers align to the right."""
    grid = read_grid(file_within(stock, name, "the table"))
    styles = [
        () if all(_NUMERIC.fullmatch(cell.text) for cell in column) else ("text",)
        for column in zip(*grid.rows, strict=True)
    ]
    head, *rows = (
        [Cell(cell.text, styles=style) for cell, style in zip(row, styles, strict=True)]
        for row in (grid.header, *grid.rows)
    )
    return Table([Grid([head], rows)])
