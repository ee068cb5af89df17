"""Looking results up."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from reporting.results.schema import BASE, TABLES


class Results:
    """One stock's results for one fiscal year, in tonnes and individuals."""

    def __init__(
        self,
        tables: Mapping[str, pd.DataFrame],
        facts: Mapping[str, Any],
        warnings: list[dict[str, Any]],
    ) -> None:
        self.tables = tables
        self.facts = facts
        self.warnings = warnings
        self._groups: dict[tuple[str, ...], dict[Any, Any]] = {}
        self._distinct: dict[tuple[Any, ...], list[Any]] = {}

    def table(self, name: str, **where: Any) -> pd.DataFrame:
        """The rows of a table whose columns equal `where`; none if the stock has no such table."""
        if name not in self.tables:
            return pd.DataFrame(columns=TABLES[name])
        table = self.tables[name]
        if not where:
            return table
        return table.iloc[self._rows(name, where)]

    def _rows(self, name: str, where: dict[str, Any]) -> Any:
        if (name, *where) not in self._groups:
            self._groups[name, *where] = self.tables[name].groupby(list(where), sort=False).indices
        key = tuple(where.values())
        return self._groups[name, *where].get(key if len(key) > 1 else key[0], [])

    def has(self, table: str, **where: Any) -> bool:
        if table not in self.tables:
            return False
        return len(self._rows(table, where) if where else self.tables[table]) > 0

    def distinct(self, table: str, column: str, **where: Any) -> list[Any]:
        if (key := (table, column, *where.items())) not in self._distinct:
            self._distinct[key] = self.table(table, **where)[column].unique().tolist()
        return list(self._distinct[key])

    def series(self, quantity: str, case: str = BASE, column: str = "estimate") -> pd.Series:
        """A time series by year. A missing year is NaN, so that no line is drawn across it."""
        return by_year(self.table("timeseries", case=case, quantity=quantity), column)

    def reference(self, quantity: str, case: str = BASE) -> float | None:
        return _single(self.table("reference_points", case=case, quantity=quantity))

    def parameter(self, quantity: str, case: str = BASE) -> float | None:
        return _single(self.table("parameters", case=case, quantity=quantity))

    def projected(self, quantity: str, rule: str, scenario: str = BASE) -> pd.Series:
        rows = self.table("projection", scenario=scenario, rule=rule, quantity=quantity)
        return by_year(rows, "value")

    def at_age(self, quantity: str, case: str = BASE) -> pd.DataFrame:
        rows = self.table("at_age", case=case, quantity=quantity)
        return rows.pivot(index="year", columns="age", values="value")

    def fishery(self, quantity: str) -> pd.DataFrame:
        """Catch or effort, as years by series."""
        groups = self.table("fishery", quantity=quantity).groupby("series", sort=False)
        return pd.DataFrame({name: by_year(rows, "value") for name, rows in groups})

    def relative_index(self, index: str, quantity: str = "observed") -> pd.Series:
        """By year, as a multiple of its mean."""
        series = by_year(self.table("indices", index=index, quantity=quantity), "value")
        return series / series.mean()

    def schedule(self, quantity: str) -> pd.Series:
        return self.table("schedules", quantity=quantity).set_index("age")["value"]

    def curve(self, curve: str, quantity: str) -> pd.Series:
        return self.table("curves", curve=curve, quantity=quantity).set_index("x")["value"]


def by_year(rows: pd.DataFrame, column: str) -> pd.Series:
    series = pd.Series(rows[column].to_numpy(dtype=float), index=rows["year"].to_numpy(dtype=int))
    if series.empty:
        return series
    return series.reindex(range(series.index.min(), series.index.max() + 1))


def _single(rows: pd.DataFrame) -> float | None:
    return (
        None if rows.empty or pd.isna(rows["estimate"].iloc[0]) else float(rows["estimate"].iloc[0])
    )
