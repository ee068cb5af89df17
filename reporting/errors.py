"""Failures that are the user's to fix. They are shown as a message, never as a traceback."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any, NoReturn, TypeVar

T = TypeVar("T")
_MOST_FROM_A_TABLE = 8


class ShigenError(Exception):
    """Base of every expected failure."""


class InputError(ShigenError):
    """A file is missing, malformed or at odds with another."""


class FitError(ShigenError):
    """A model or a search gave no answer that advice could rest on."""


class RenderError(ShigenError):
    """A document could not be made whole."""


def suggest(name: str, known: Iterable[str]) -> str:
    """The sentence that follows "unknown name": the likely spelling, or else the choices."""
    choices = sorted(known)
    if close := get_close_matches(name, choices, n=1):
        return f"Did you mean '{close[0]}'?"
    return f"Choose from: {', '.join(choices)}." if choices else "There are none to choose from."


class _Skipped(Exception):
    """A check needed something whose fault is noted already."""


class _Unusable:
    """Stands in for what could not be read. Any use of it skips the enclosing `recoverable`."""

    def _skip(self, *_: Any, **__: Any) -> NoReturn:
        raise _Skipped

    __getattr__ = __getitem__ = __iter__ = __len__ = __contains__ = __call__ = __bool__ = _skip
    __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = __hash__ = __str__ = __format__ = _skip
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __neg__ = __abs__ = _skip
    __truediv__ = __rtruediv__ = __pow__ = __mod__ = __float__ = __index__ = _skip
    __array__ = __array_ufunc__ = __array_function__ = _skip


UNUSABLE: Any = _Unusable()


@dataclass
class _Notes:
    faults: list[str] = field(default_factory=list)
    met: int = 0  # with repeats, since a fault spoils everything that meets it
    subjects: set[Hashable] = field(default_factory=set)
    by_table: Counter[str] = field(default_factory=Counter)
    opening: str = ""


_noted: ContextVar[_Notes | None] = ContextVar("noted", default=None)


@contextmanager
def noting_faults() -> Iterator[list[str]]:
    """Gathers the faults of a block, each once. It carries on past those that are `recoverable`."""
    notes = _Notes()
    token = _noted.set(notes)
    try:
        with recoverable():
            yield notes.faults
    finally:
        _noted.reset(token)
    for table, count in notes.by_table.items():
        if (more := count - _MOST_FROM_A_TABLE) > 0:
            notes.faults.append(f"{table}: {more} more cells need the same care.")


def note(error: InputError, *, subject: Hashable = None, table: str | None = None) -> None:
    """Raises `error`, except inside `noting_faults`.

    That lists one fault for each `subject`, and only the first few of a `table`.
    """
    if (notes := _noted.get()) is None:
        raise error
    notes.met += 1
    if (subject := subject or str(error)) in notes.subjects:
        return
    notes.subjects.add(subject)
    if table:
        notes.by_table[table] += 1
    if not table or notes.by_table[table] <= _MOST_FROM_A_TABLE:
        notes.faults.append(f"{notes.opening}{error}")


@contextmanager
def recoverable() -> Iterator[None]:
    """Changes nothing, except inside `noting_faults`."""
    try:
        yield
    except _Skipped:
        if notes := _noted.get():
            notes.met += 1
    except InputError as error:
        note(error)


@contextmanager
def faults_opening_with(opening: str) -> Iterator[None]:
    """A `recoverable` block whose own faults say where they arose."""
    if (notes := _noted.get()) is None:
        try:
            yield
        except InputError as error:
            raise InputError(f"{opening}{error}") from None
        return
    outer, notes.opening = notes.opening, notes.opening + opening
    try:
        with recoverable():
            yield
    finally:
        notes.opening = outer


def attempt(read: Callable[[], T]) -> T:
    """What `read` returns. Inside `noting_faults`, it is `UNUSABLE` if `read` met any fault."""
    return attempt_with_gaps(read)[1]


def attempt_with_gaps(read: Callable[[], T]) -> tuple[T, T]:
    """What `read` returns even if it carried on past faults, and then what `attempt` would."""
    notes = _noted.get() or _Notes()
    before = notes.met
    with recoverable():
        result = read()
        return result, result if notes.met == before else UNUSABLE
    return UNUSABLE, UNUSABLE


def needs(*inputs: object) -> None:
    """Skips the enclosing `recoverable` if one is `UNUSABLE`. Using it would do the same."""
    if any(one is UNUSABLE for one in inputs):
        raise _Skipped
