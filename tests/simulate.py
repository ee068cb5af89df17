"""A simulated age-structured stock whose truth is known."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from ruamel.yaml import YAML

from reporting.inputs.age_data import CatchAtAge


@dataclass
class Truth:
    data: CatchAtAge
    numbers: np.ndarray
    f: np.ndarray


def simulated_stock(seed=0, ages=6, years=25, first_age=0, level=0.25, noise=0.0, baranov=False):
    rng = np.random.default_rng(seed)
    calendar = np.arange(1995, 1995 + years)
    age = np.arange(ages)
    selectivity = np.minimum((age + 1) / (ages - 2), 1)
    f = np.outer(level * np.exp(rng.normal(0, 0.3, years)), selectivity)
    m = np.tile(0.45 - 0.25 * age / ages, (years, 1))
    weight = 1e-4 * (age + 1) ** 1.5 * np.exp(rng.normal(0, 0.05, (years, 1)))
    maturity = np.tile(np.clip((age - 1) / 2, 0, 1), (years, 1))
    numbers = np.zeros((years, ages))
    numbers[0] = 1e8 * np.exp(-0.5 * age)
    numbers[1:, 0] = 1e8 * np.exp(rng.normal(0, 0.4, years - 1))
    for y in range(1, years):
        survivors = numbers[y - 1] * np.exp(-f[y - 1] - m[y - 1])
        numbers[y, 1:] = survivors[:-1]
        numbers[y, -1] += survivors[-1]
    catch = numbers * (1 - np.exp(-f)) * np.exp(-m / 2)
    if baranov:
        catch = numbers * f / (f + m) * (1 - np.exp(-f - m))
    survey = 1e-3 * (numbers * weight).sum(axis=1) * np.exp(rng.normal(0, noise, years))
    total = pd.Series((catch * weight).sum(axis=1), index=calendar)
    indices = {"survey": pd.DataFrame({"observed": survey}, index=calendar)}
    data = CatchAtAge(calendar, age + first_age, catch, weight, weight, maturity, m, total, indices)
    return Truth(data, numbers, f)


def write_stock(data, folder):
    """The least that a stock folder can hold."""
    (folder / "data").mkdir(parents=True)
    tables = {
        "catch_at_age": data.catch / 1e3,
        "weight": data.weight * 1e6,
        "maturity": data.maturity,
        "natural_mortality": data.natural_mortality,
    }
    for name, values in tables.items():
        pd.DataFrame(values.T, data.ages, data.years).to_csv(folder / "data" / f"{name}.csv")
    data.indices["survey"].to_csv(folder / "data" / "survey.csv")
    sources = {name: {"file": f"{name}.csv"} for name in tables}
    sources["catch_at_age"]["unit"], sources["weight"]["unit"] = "thousand", "g"
    last = data.span.last
    settings = {
        "format": 1,
        "model": "vpa",
        "report": {
            "species": "testfish",
            "stock": "test stock",
            "credit": "None.",
            "simulated": True,
        },
        "data": {**sources, "indices": {"survey": {"name": "survey", "file": "survey.csv"}}},
        "assessment": {
            "terminal_f": {"rule": "selectivity_update", "years": f"{last - 3}-{last - 1}"},
            "tuning": {"survey": {"follows": "biomass"}},
        },
        "reference_points": {"current_f_years": f"{last - 2}-{last}", "runs": 200},
        "projection": {"management_start": last + 2, "last_year": last + 12, "runs": 200},
    }
    YAML().dump(settings, folder / "stock.yaml")
