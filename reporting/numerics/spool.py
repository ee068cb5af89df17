"""Years by runs, kept on disk once they are many, so that memory holds one year at a time."""

import os
import weakref
from collections.abc import Iterable, Iterator
from tempfile import TemporaryFile
from typing import IO, Self

import numpy as np

from reporting.numerics.arrays import Floats

_HELD = 1 << 18  # values; no more than these stay in memory


class Spool:
    def __init__(self) -> None:
        # Each year's pieces: an array, or its offset and length in the file.
        self._years: list[list[Floats | tuple[int, int]]] = []
        self._count = 0
        self._file: IO[bytes] | None = None

    @classmethod
    def of(cls, years: Iterable[Floats]) -> Self:
        spool = cls()
        spool.add_runs(years)
        return spool

    def add_runs(self, years: Iterable[Floats]) -> None:
        for year, runs in enumerate(years):
            if year == len(self._years):
                self._years.append([])
            self._years[year].append(self._stored(np.array(runs, dtype=float)))

    def __len__(self) -> int:
        return len(self._years)

    def __getitem__(self, year: int) -> Floats:
        pieces = [self._loaded(piece) for piece in self._years[year]]
        return pieces[0] if len(pieces) == 1 else np.concatenate(pieces)

    def __iter__(self) -> Iterator[Floats]:
        return map(self.__getitem__, range(len(self)))

    def _stored(self, runs: Floats) -> Floats | tuple[int, int]:
        self._count += len(runs)
        if self._count <= _HELD:
            runs.flags.writeable = False
            return runs
        if self._file is None:
            self._file = TemporaryFile()  # noqa: SIM115
            weakref.finalize(self, self._file.close)
        offset = self._file.seek(0, os.SEEK_END)
        self._file.write(runs.data)
        return offset, runs.nbytes

    def _loaded(self, piece: Floats | tuple[int, int]) -> Floats:
        if not isinstance(piece, tuple):
            return piece
        assert self._file
        self._file.seek(piece[0])
        return np.frombuffer(self._file.read(piece[1]))
