"""How the time and memory of a build grow with its stocks, years and replicates."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from builds import build, idle_seconds, make_workspace
from ruamel.yaml import YAML

LAST_YEAR = 2019


def write_stock(folder: Path, seed: int, years: int = 15, runs: int = 1000) -> None:
    """A simulated stock of four ages, with one index."""
    rng, span = np.random.default_rng(seed), range(LAST_YEAR - years + 1, LAST_YEAR + 1)
    f = rng.lognormal(-0.6, 0.15, (years, 1)) * [0.4, 0.8, 1, 1]
    numbers, weight = [1e4 * np.array([1, 0.6, 0.3, 0.2])], np.array([0.1, 0.3, 0.5, 0.8])
    for rate in f[:-1]:
        left = numbers[-1] * np.exp(-rate - 0.3)
        numbers.append(np.array([1e4 * rng.lognormal(0, 0.3), *left[:-2], left[-2:].sum()]))
    ages = pd.Index(["1", "2", "3", "4+"], name="age")
    index = np.array(numbers) @ weight * rng.lognormal(0, 0.05, years)
    tables = {
        "catch": pd.DataFrame((numbers * -np.expm1(-f) * np.exp(-0.15)).T, ages, span),
        "biology": pd.DataFrame({"weight": weight, "maturity": [0, 0.5, 1, 1], "m": 0.3}, ages),
        "index": pd.DataFrame({"index": index}, pd.Index(span, name="year")),
    }
    (folder / "data").mkdir(parents=True)
    for name, table in tables.items():
        table.round(3).to_csv(folder / "data" / f"{name}.csv")
    recent = f"{LAST_YEAR - 3}-{LAST_YEAR - 1}"
    settings = {
        "format": 1,
        "model": "vpa",
        "report": {
            "species": "fish",
            "stock": f"stock {seed}",
            "credit": "Generated.",
            "simulated": True,
        },
        "data": {
            "catch_at_age": {"file": "catch.csv", "unit": "thousand"},
            "weight": {"file": "biology.csv", "column": "weight", "unit": "kg"},
            "maturity": {"file": "biology.csv", "column": "maturity"},
            "natural_mortality": {"file": "biology.csv", "column": "m"},
            "indices": {"survey": {"name": "survey", "file": "index.csv"}},
        },
        "assessment": {
            "terminal_f": {"rule": "selectivity_update", "years": recent},
            "tuning": {"survey": {"follows": "biomass"}},
        },
        "reference_points": {"current_f_years": recent, "runs": runs // 5},
        "projection": {
            "management_start": LAST_YEAR + 2,
            "last_year": LAST_YEAR + 12,
            "runs": runs,
        },
    }
    YAML().dump(settings, folder / "stock.yaml")


def generated(folder: Path, stocks: int = 1, **size: int) -> Path:
    for seed in range(stocks):
        write_stock(folder / "stocks" / f"stock-{seed}" / "2020", seed, **size)
    return make_workspace(folder)


def changed(folder: Path, stock: str, **sections: dict[str, Any]) -> Path:
    (path,) = make_workspace(folder, stock).glob("stocks/*/*/stock.yaml")
    settings = YAML().load(path)
    for section, values in sections.items():
        settings.setdefault(section, {}).update(values)
    YAML().dump(settings, path)
    return folder


def years(scratch: Path) -> Iterator[str]:
    for count in (15, 150):
        yield f"one stock of {count} years: {build(generated(scratch / str(count), years=count))}"


def replicates(scratch: Path) -> Iterator[str]:
    """Each is built as far as its results."""
    for k in (1, 10):
        workspaces = {
            f"{20_000 * k:,} projections and {4000 * k:,} runs for MSY": generated(
                scratch / f"age-{k}", runs=20_000 * k
            ),
            f"flounder, {200 * k:,} closed loops and {20_000 * k:,} draws": changed(
                scratch / f"spict-{k}",
                "pointhead-flounder",
                projection={"runs": 200 * k},
                reference_points={"draws": 20_000 * k},
            ),
            f"pollock, {1000 * k:,} bootstrap replicates": changed(
                scratch / f"bootstrap-{k}", "simulated-pollock", diagnostics={"bootstrap": 1000 * k}
            ),
            f"saury, two cases with 4 chains of {1500 * k:,} draws": changed(
                scratch / f"bsspm-{k}",
                "simulated-saury",
                assessment={"cases": {"nb1": {}, "again": {}}},
                sampling={"draws": 1500 * k},
            ),
            f"mackerel, replicates: {k}": changed(
                scratch / f"trials-{k}", "simulated-mackerel", model_comparison={"replicates": k}
            ),
        }
        for label, workspace in workspaces.items():
            yield f"{label}: {build(workspace, '--until', 'collect')}"


def scaling(scratch: Path, whole: bool) -> Iterator[str]:
    """Unless `whole`, the stocks are built as far as their results."""
    until = () if whole else ("--until", "collect")
    for stocks in (20, 200):
        label = f"{stocks} stocks" + ("" if whole else ", as far as results")
        yield f"{label}: {build(folder := generated(scratch / str(stocks), stocks), *until)}"
        yield f"{label}, with nothing to do: {idle_seconds(folder, *until):.1f} s"
