"""archive.json, which says what made each stock's outputs."""

import re
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, Field, ValidationError

from reporting.archive import environment
from reporting.errors import InputError
from reporting.results.store import open_results
from reporting.workflow.layout import StockYear
from reporting.workflow.plan import deliverables
from reporting.workflow.stocks import STOCK_PATTERN

RECORD = "archive.json"
SOFTWARE = "environment"


class Made(BaseModel):
    model: str
    seed: int
    engine: str  # with its version, as in "pandoc 3.9"


class Record(BaseModel):
    year: Annotated[str, Field(pattern="^[0-9]{4}$")]
    stocks: Annotated[
        dict[Annotated[str, Field(pattern=f"^{STOCK_PATTERN}$")], Made], Field(min_length=1)
    ]
    environment: environment.Environment


def describe(stocks: list[StockYear]) -> Record:
    made = {}
    for stock in stocks:
        settings = open_results(stock.results).facts["settings"]
        page = next(name for name in deliverables(stock) if name.endswith(".html"))
        engine = engine_of(Path(page))
        made[stock.stock] = Made(model=settings["model"], seed=settings["seed"], engine=engine)
    return Record(year=stocks[0].year, stocks=made, environment=environment.current())


def engine_of(page: Path) -> str:
    text = page.read_text("utf-8", errors="replace")
    found = re.search(r'<meta name="generator" content="Shigen [^;"]*; ([^"]*)"', text)
    return found[1] if found else "unknown"


def read_record(payload: Path, archive: Path) -> Record:
    try:
        return Record.model_validate_json((payload / RECORD).read_bytes())
    except (OSError, ValidationError):
        raise InputError(
            f"{archive}: its {RECORD} is missing or damaged. Use another copy of the archive."
        ) from None
