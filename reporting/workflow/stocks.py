"""Finding a workspace's stocks."""

import re
from pathlib import Path

from reporting.errors import InputError
from reporting.inputs.stock_file import STOCK_FILE
from reporting.workflow.layout import StockYear

STOCK_PATTERN = r"\w[\w.\-]*"


def find_stocks() -> list[StockYear]:
    return [StockYear(f.parent.name, f.name) for f in _stock_folders() if _well_named(f)]


def naming_faults() -> list[str]:
    return [
        f"{path.parent}: must be named stocks/<stock>/<year>, with four digits for the year "
        "and only letters, digits, '.', '_' and '-' for the stock. Rename it."
        for path in sorted(Path("stocks").glob(f"[!.]*/{STOCK_FILE}"))
        + [folder / STOCK_FILE for folder in _stock_folders() if not _well_named(folder)]
        if path.exists()
    ]


def require_stocks() -> None:
    if not find_stocks() and not naming_faults():
        raise InputError(
            f"There is no stocks/<stock>/<year>/{STOCK_FILE} in {Path.cwd()}. "
            "Add one with 'shigen import' or 'shigen new'."
        )


def _stock_folders() -> list[Path]:
    return sorted(Path("stocks").glob("[!.]*/[!.]*/"))


def _well_named(folder: Path) -> bool:
    return bool(re.fullmatch(f"{STOCK_PATTERN}/[0-9]{{4}}", f"{folder.parent.name}/{folder.name}"))
