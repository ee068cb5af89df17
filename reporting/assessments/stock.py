"""A stock's folder, read and checked."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reporting.assessments.registry import load_settings, steps_of
from reporting.errors import attempt_with_gaps, recoverable
from reporting.inputs.earlier import read_earlier
from reporting.inputs.settings.age_structured import AgeStock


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
    with recoverable():
        read_earlier(folder, settings.earlier_assessments)
    data, _ = attempt_with_gaps(lambda: steps_of(settings.model).load(folder, settings))
    with recoverable():
        if isinstance(settings, AgeStock) and settings.model_comparison:
            from reporting.assessments.trials.loading import check_comparison  # loads every model

            check_comparison(folder, settings, data)
    return Stock(folder, settings, data)
