"""Computed numbers by name, for sentences."""

import math
import re
from collections.abc import Callable
from functools import cached_property
from typing import Any, Self

import pandas as pd

from reporting.errors import InputError, suggest
from reporting.results.query import Results
from reporting.results.schema import BASE
from reporting.wording.formats import Formats
from reporting.wording.quantities import kind_of

# A file of the results, and the cells that pick out a number in it.
Source = tuple[str, dict[str, Any]]
_EARLIER = re.compile(r"fy(\d{4})")  # the case that is an earlier assessment


class Printed(str):
    """The text of a number that a sentence has worked out."""

    of: float | None


def keeping_number(show: Callable[..., str]) -> Callable[..., Printed]:
    def shown(value: float | None, *how: Any, **more: Any) -> Printed:
        printed = Printed(show(value, *how, **more))
        printed.of = value
        return printed

    return shown


class Value(float):
    """A number that compares at full precision, and prints rounded with its unit."""

    quantity: str
    year: int | None
    lower: "Value | None"
    upper: "Value | None"
    source: Source
    _text: str

    def __new__(
        cls,
        formats: Formats,
        quantity: str,
        estimate: float,
        source: Source,
        year: int | None = None,
        bounds: tuple[Any, Any] = (None, None),
    ) -> Self:
        self = super().__new__(cls, estimate)
        self.quantity, self.year, self.source = quantity, year, source
        self._text = formats.amount(estimate, kind_of(quantity))
        self.lower, self.upper = (
            None
            if pd.isna(bound)
            else Value(formats, quantity, bound, _of_limit(source, end), year)
            for end, bound in zip(("lower", "upper"), bounds, strict=True)
        )
        return self

    def __str__(self) -> str:
        return self._text


def _of_limit(source: Source, end: str) -> Source:
    file, where = source
    if file == "projection.csv":
        return file, where | {"quantity": f"{end}_{where['quantity'].partition('_')[2]}"}
    return file, where | {"column": end}


class SeriesValue(Value):
    """The last year's value, with the others under `[year]`."""

    _by_year: dict[int, Value]

    @classmethod
    def of(cls, formats: Formats, quantity: str, rows: pd.DataFrame, last_year: int) -> Self:
        where = {"case": rows["case"].iloc[0], "quantity": quantity}
        by_year = {
            row.year: Value(
                formats,
                quantity,
                row.estimate,
                ("timeseries.csv", where | {"year": row.year}),
                row.year,
                (row.lower, row.upper),
            )
            for row in rows.dropna(subset="estimate").itertuples()
        }
        last = by_year.get(last_year) or by_year[max(by_year)]
        self = cls(formats, quantity, last, last.source, last.year, (last.lower, last.upper))
        self._by_year = by_year
        return self

    def __getitem__(self, year: int) -> Value:
        if year not in self._by_year:
            raise InputError(
                f"{self.quantity} has no value for '{year}'. Give a year from "
                f"{min(self._by_year)} to {max(self._by_year)} that has one."
            )
        return self._by_year[year]

    @property
    def all(self) -> list[Value]:
        return list(self._by_year.values())

    @property
    def lowest(self) -> Value:
        return min(self.all)

    @property
    def highest(self) -> Value:
        return max(self.all)


def only_in_base(name: str, case: str) -> str | None:
    """The fault, if the case would have to pass the base case's `name` off as its own."""
    this_years = ("beta", "management_start", "target_year") if _EARLIER.fullmatch(case) else ()
    if case == BASE or name not in ("projected", "abc", *this_years):
        return None
    return f"the case '{case}' has no {name} of its own. For the base case's, write value.{name}."


class Beta(float):
    """A number, which also equals and joins its text, as in the rule "beta=" + value.beta."""

    def __eq__(self, other: object) -> bool:
        return other == (str(self) if isinstance(other, str) else float(self))

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __radd__(self, other: Any) -> Any:
        return other + (str(self) if isinstance(other, str) else float(self))

    __hash__ = float.__hash__


class Values:
    """`value.ssb`, `value.ssb[2019]`, `value.msy` and so on. docs/writing.md lists them."""

    def __init__(self, results: Results, formats: Formats, case: str = BASE) -> None:
        self._results, self._formats, self._case = results, formats, case
        self._known: dict[str, Any] = {}
        self._cases: dict[str, Values] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in self._known:
            self._known[name] = self._look_up(name)
        return self._known[name]

    def __contains__(self, name: str) -> bool:
        return name in self._names

    def of_case(self, case: str) -> "Values":
        if case not in self._cases:
            self._cases[case] = Values(self._results, self._formats, case)
        return self._cases[case]

    def projected(
        self, quantity: str, year: int, rule: str | None = None, scenario: str | None = None
    ) -> Value:
        """By default under the rule and scenario that the advice uses."""
        self._require_base("projected")
        advice = self._results.facts["advice"]
        where = {
            "scenario": scenario or advice["scenario"],
            "rule": rule or advice["rule"],
            "quantity": quantity,
            "year": year,
        }
        rows = self._results.table("projection", **where)
        if rows.empty:
            for column, wanted in where.items():
                known = self._results.distinct("projection", column)
                if wanted not in known:
                    hint = suggest(str(wanted), map(str, known))
                    raise InputError(f"the projection has no {column} '{wanted}'. {hint}")
            raise InputError(f"{quantity} is not projected for {year} under {where['rule']}.")
        summary, _, measured = quantity.partition("_")
        bounds = [
            self._results.table("projection", **{**where, "quantity": f"{end}_{measured}"})["value"]
            for end in ("lower", "upper")
        ]
        centred = summary in ("mean", "median") and not bounds[0].empty
        interval = (bounds[0].item(), bounds[1].item()) if centred else (None, None)
        return Value(
            self._formats, quantity, rows["value"].item(), ("projection.csv", where), year, interval
        )

    def _require_base(self, name: str) -> None:
        if fault := only_in_base(name, self._case):
            raise InputError(fault)

    def _facts(self) -> dict[str, Any]:
        facts = self._results.facts
        advice = facts["advice"]
        abc = math.nan if advice["abc"] is None else advice["abc"]
        years = {name: facts[name] for name in ("first_year", "last_year")}
        earlier = _EARLIER.fullmatch(self._case)
        if earlier and (own := self._results.distinct("timeseries", "year", case=self._case)):
            years = {"first_year": min(own), "last_year": max(own)}
        return {
            **years,
            "management_start": facts["management_start"],
            "fiscal_year": int(earlier[1]) if earlier else facts["year"],
            "target_year": advice["target_year"],
            "beta": Beta(advice["rule"].partition("=")[2]),
            "abc": Value(self._formats, "abc", abc, ("results.json", {"key": "facts.advice.abc"})),
        }

    @cached_property
    def _names(self) -> set[str]:
        tables = ("timeseries", "reference_points", "parameters")
        stored = (self._results.table(t, case=self._case).dropna(subset="estimate") for t in tables)
        facts = (name for name in self._facts() if not only_in_base(name, self._case))
        return {*facts, *(name for rows in stored for name in rows["quantity"].unique())}

    def _look_up(self, name: str) -> Any:
        self._require_base(name)
        if name in (facts := self._facts()):
            return facts[name]
        for table in ("timeseries", "reference_points", "parameters"):
            rows = self._results.table(table, case=self._case, quantity=name)
            if rows["estimate"].isna().all():
                continue
            if table == "timeseries":
                return SeriesValue.of(self._formats, name, rows, self._results.facts["last_year"])
            row = rows.iloc[0]
            source = f"{table}.csv", {"case": self._case, "quantity": name}
            return Value(
                self._formats, name, row["estimate"], source, None, (row["lower"], row["upper"])
            )
        raise InputError(f"there is no value '{name}'. {suggest(str(name), self._names)}")
