"""A fit's draws on disk: a NumPy .npz with a member `<quantity>/<column>` for each column."""

import zipfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import numpy as np

from reporting.errors import InputError
from reporting.files import replacing
from reporting.numerics.arrays import Floats
from reporting.numerics.draws import Columns, Draws


def write_draws(draws: Draws, path: Path) -> None:
    """`np.savez` would need all the columns at once."""
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for name, columns in draws.columns.items():
            for position, values in enumerate(columns):
                with archive.open(f"{name}/{position}.npy", "w") as member:
                    np.save(member, values, allow_pickle=False)


def open_draws(path: Path) -> Draws:
    """Reads each column only when it is used."""
    with _explaining_damage(path):
        archive = zipfile.ZipFile(path)

    def column(name: str, position: int) -> Floats:
        with _explaining_damage(path), archive.open(f"{name}/{position}.npy") as member:
            return np.lib.format.read_array(member)

    lengths = Counter(member.rpartition("/")[0] for member in archive.namelist())
    return Draws({name: Columns(partial(column, name), range(n)) for name, n in lengths.items()})


@contextmanager
def _explaining_damage(path: Path) -> Iterator[None]:
    try:
        yield
    except (zipfile.BadZipFile, ValueError, KeyError):
        raise InputError(f"{path}: is damaged. Delete it and run the workflow again.") from None
