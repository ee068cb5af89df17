"""Draws from a posterior, read a column at a time so that memory never holds them all."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from reporting.numerics.arrays import Floats


@dataclass(frozen=True)
class Columns:
    """Each is one value for every draw, and is read or worked out afresh when it is asked for."""

    read: Callable[[int], Floats]
    positions: range

    def __len__(self) -> int:
        return len(self.positions)

    def __getitem__(self, column: int) -> Floats:
        return self.read(self.positions[column])

    def __iter__(self) -> Iterator[Floats]:
        return map(self.read, self.positions)

    def last(self, count: int) -> "Columns":
        return Columns(self.read, self.positions[-count:])

    def map(self, change: Callable[[Floats], Floats]) -> "Columns":
        return Columns(lambda position: change(self.read(position)), self.positions)

    def medians(self) -> Floats:
        return np.array([np.median(column) for column in self])


@dataclass(frozen=True)
class Draws:
    """A parameter has one column, and a series one for each year. Chains follow each other."""

    columns: Mapping[str, Columns]

    @property
    def count(self) -> int:
        return len(next(iter(self.columns.values()))[0])

    def __getitem__(self, name: str) -> Floats:
        """A parameter."""
        (values,) = self.columns[name]
        return values

    def thinned(self, count: int) -> "Draws":
        """Evenly spaced ones, which repeat if there are too few."""
        if count == (held := self.count):
            return self
        return Draws(
            {
                name: columns.map(lambda values: values[np.arange(count) * held // count])
                for name, columns in self.columns.items()
            }
        )


def joined(each: list[Columns]) -> Columns:
    """The draws of all, in the last columns that all of them have."""
    shared = min(map(len, each))
    return Columns(lambda back: np.concatenate([one[back] for one in each]), range(-shared, 0))
