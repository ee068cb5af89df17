"""Rewrites the table of published against computed values in docs/validation.md.

Run `make validation`, which first brings the real stocks' results up to date.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from reporting import read_results
from reporting.results.query import Results

ROOT = Path(__file__).parent.parent
# A quantity, its published and computed values, and whether their difference is relative.
Pair = tuple[str, pd.Series, pd.Series, bool]


def published(stock: str, name: str) -> pd.DataFrame:
    return pd.read_csv(ROOT / "tests" / "published" / stock / f"{name}.csv", index_col=0)


def cells(table: pd.DataFrame, ours: object, label: str) -> tuple[pd.Series, pd.Series]:
    places = [label.format(row, column) for row in table.index for column in table.columns]
    return pd.Series(np.ravel(table), places), pd.Series(np.ravel(ours), places)


def beta_table(
    results: Results, table: pd.DataFrame, quantity: str, scenario: str
) -> tuple[pd.Series, pd.Series]:
    rules = [f"beta={beta}" if beta[0].isdigit() else "f_current" for beta in table.index]
    ours = [results.projected(quantity, r, scenario)[table.columns.astype(int)] for r in rules]
    named = table.rename(index=lambda beta: f"β = {beta}" if beta[0].isdigit() else "current F")
    return cells(named, np.array(ours) * (100 if quantity.startswith("p_") else 1), "{}, {}")


def seabream(results: Results) -> Iterator[Pair]:
    for name, quantity, table, unit in (
        ("numbers at age (thousands)", "numbers", "n_at_age", 1e3),
        ("F at age", "f", "f_at_age", 1),
    ):
        theirs = published("red-seabream", table).iloc[:, :7].set_axis(range(1, 8), axis="columns")
        yield name, *cells(theirs, results.at_age(quantity) / unit, "{}, age {}"), unit > 1
    summary = published("red-seabream", "summary")
    yield "biomass (t)", summary["biomass_t"], results.series("biomass"), True
    yield "SB (t)", summary["ssb_t"], results.series("ssb"), True
    yield "F/Fmsy", summary["f_fmsy"], results.series("f_fmsy"), False
    for name, quantity in {
        "MSY": "msy",
        "SBmsy": "b_target",
        "limit": "b_limit",
        "ban": "b_ban",
    }.items():
        pair = (
            pd.Series({"": results.reference(quantity, case)}) for case in ("base", "simulated")
        )
        yield f"{name} (t), adopted and re-estimated", *pair, True
    names = {"mean_ssb": "mean SB (t)", "mean_catch": "mean catch (t)"}
    names |= {"p_target": "above the target (%)", "p_limit": "above the limit (%)"}
    for scenario, file in (("base", "wild"), ("release", "release")):
        for quantity, name in names.items():
            table = published("red-seabream", f"{quantity}_{file}")
            yield f"{name}, {file}", *beta_table(results, table, quantity, scenario), "(t)" in name


def flounder(results: Results) -> Iterator[Pair]:
    series, ratios = (
        published("pointhead-flounder", f"merged_{n}") for n in ("biomass_f", "ratios")
    )
    yield "biomass (t)", 1000 * series["b"], results.series("biomass"), True
    yield "F", series["f"], results.series("f"), False
    yield "B/Bmsy", ratios["b_bmsy"], results.series("b_bmsy"), False
    yield "F/Fmsy", ratios["f_fmsy"], results.series("f_fmsy"), False
    for quantity, name, unit in (
        ("median_biomass", "median biomass (t)", 1000),
        ("median_catch", "median catch (t)", 1000),
        ("p_target", "above the target (%)", 1),
        ("p_limit", "above the limit (%)", 1),
    ):
        table = unit * published("pointhead-flounder", quantity)
        yield name, *beta_table(results, table, quantity, "base"), unit > 1


def row(stock: str, name: str, theirs: pd.Series, ours: pd.Series, relative: bool) -> str:
    gaps = (100 * (ours / theirs.where(theirs > 0) - 1) if relative else ours - theirs).dropna()
    worst = gaps.abs().idxmax()
    shown = [f"{x:,.0f}" if x >= 100 else f"{x:.3g}" for x in (theirs[worst], ours[worst])]
    gap = f"{gaps[worst]:+.2g}{'%' * relative}".replace("-", "−")
    return f"| {stock} | {name} | {len(gaps)} | {worst} | {' | '.join(shown)} | {gap} |\n"


def table(results: Path) -> str:
    head = "| stock | quantity | values | furthest apart at | published | computed | difference |\n"
    stocks = {"seabream": seabream(read_results(results / "red-seabream/2022"))}
    stocks["flounder"] = flounder(read_results(results / "pointhead-flounder/2023"))
    rows = (row(stock, *pair) for stock, pairs in stocks.items() for pair in pairs)
    return head + "|---" * 7 + "|\n" + "".join(rows)


if __name__ == "__main__":
    page, made = (
        ROOT / "docs" / "validation.md",
        table(Path(sys.argv[1] if sys.argv[1:] else "results")),
    )
    page.write_text(
        re.sub(r"(?m)^\| stock \| quantity .*\n(\|.*\n)*", made, page.read_text(), count=1)
    )
