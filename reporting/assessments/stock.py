"""A stock's folder, read and checked."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reporting.assessments.registry import load_settings, steps_of


@dataclass(frozen=True)
class Stock:
    """`settings` mirrors stock.yaml. `data` is what the stock's model is fitted to."""

    folder: Path
    settings: Any
    data: Any


def load_stock(folder: Path | str, precision: str = "full") -> Stock:
    """Read `stocks/<stock>/<year>`, raising `InputError` at the first fault. Fits nothing."""
    folder = Path(folder)
    settings = load_settings(folder, precision)
    return Stock(folder, settings, steps_of(settings.model).load(folder, settings))
