"""What a step is given."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, TypeVar

import numpy as np

from reporting.inputs.settings.stock import StockSettings
from reporting.numerics.draws import Draws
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
    draws: Mapping[str, Draws] = field(default_factory=dict)  # by the part of `fit` that made them

    def random(self, purpose: str, chunk: int = 0) -> np.random.Generator:
        return stream(self.settings.seed, self.folder.parent.name, purpose, chunk)
