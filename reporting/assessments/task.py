"""What a step is given."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

import numpy as np

from reporting.inputs.settings.stock import StockSettings
from reporting.numerics.streams import stream
from reporting.results.query import Results

Settings = TypeVar("Settings", bound=StockSettings, covariant=True)
Data = TypeVar("Data", covariant=True)


@dataclass(frozen=True)
class Task(Generic[Settings, Data]):
    folder: Path
    settings: Settings
    data: Data
    earlier: Results
    work: dict[str, Any]
    part: str

    def random(self, purpose: str, chunk: int = 0) -> np.random.Generator:
        return stream(self.settings.seed, self.folder.parent.name, purpose, chunk)
