"""Writes the data of stocks/simulated-mackerel/2021. Run it from the repository's root.

The ages, the number of indices and the six scenarios follow the North Pacific Fisheries
Commission's work on an operating model for chub mackerel. Every value is invented.
"""

from pathlib import Path

import numpy as np
import pandas as pd

YEARS, AGES = np.arange(1990, 2020), np.arange(7)
M = {"constant": np.full(7, 0.5), "by_age": np.array([0.57, 0.5, 0.44, 0.41, 0.39, 0.38, 0.37])}
WEIGHT = np.array([110.0, 270, 400, 520, 640, 760, 900])  # g
MATURITY = {
    "average": [0, 0, 0.4, 0.9, 1, 1, 1],
    "highest": [0, 0.1, 0.8, 1, 1, 1, 1],
    "lowest": [0, 0, 0.2, 0.6, 1, 1, 1],
}
SELECTIVITY = np.array([0.2, 0.45, 0.7, 0.9, 1, 1, 1])
# What it follows, its first year, exponent and S.D.
INDICES = {
    "recruit_summer": (0, 2000, 1.3, 0.35),
    "recruit_autumn": (0, 2003, 1.3, 0.35),
    "age_one": (1, 2003, 1.0, 0.35),
    "egg": ("ssb", 1995, 1.0, 0.2),
    "dip_net": ("ssb", 1990, 1.0, 0.3),
    "purse_seine": ("biomass", 2005, 1.0, 0.3),
}


def tables(seed: int = 2021) -> dict[str, pd.DataFrame]:
    rng, m = np.random.default_rng(seed), M["constant"]
    level = np.interp(YEARS, [1990, 1997, 2003, 2012, 2019], [0.45, 1.0, 0.9, 0.4, 0.35])
    drift = rng.normal(0, 0.05, (len(YEARS), 6)).cumsum(axis=0)[:, [0, 1, 2, 3, 4, 5, 5]]
    f = (level * rng.lognormal(0, 0.12, len(YEARS)))[:, None] * SELECTIVITY * np.exp(drift)
    spawning = WEIGHT / 1e6 * MATURITY["average"]
    numbers = [4e9 * np.exp(-np.r_[0, (f[0] + m)[:-1].cumsum()])]
    for rate in f[:-1]:
        left = numbers[-1] * np.exp(-rate - m)
        aged = np.r_[0, left[:-2], left[-2:].sum()]
        ssb = aged @ spawning
        aged[0] = 6e9 * ssb / (2e5 + ssb) * rng.lognormal(-0.125, 0.5)
        numbers.append(aged)
    n = np.array(numbers)
    catch = n * f / (f + m) * -np.expm1(-f - m) * rng.lognormal(0, 0.15, n.shape)

    followed = {"ssb": n @ spawning, "biomass": n @ WEIGHT, 0: n[:, 0], 1: n[:, 1]}
    indices = pd.DataFrame(index=pd.Index(YEARS, name="year"))
    for name, (follows, first, b, sd) in INDICES.items():
        relative = followed[follows] / followed[follows].mean()
        indices[name] = np.where(first <= YEARS, relative**b * rng.lognormal(0, sd, len(n)), np.nan)
    ages = pd.Index([*map(str, AGES[:-1]), "6+"], name="age")
    biology = {f"m_{name}": values for name, values in M.items()}
    biology |= {f"maturity_{name}": values for name, values in MATURITY.items()}
    for name, factor in (("average", 1), ("highest", 1.15), ("lowest", 0.8)):
        biology[f"weight_{name}"] = (WEIGHT * factor).round()
    return {
        "catch_at_age": pd.DataFrame(catch.T / 1e6, ages, YEARS).round(2),
        "indices": indices.round(3),
        "biology": pd.DataFrame(biology, ages),
    }


if __name__ == "__main__":
    for name, table in tables().items():
        table.to_csv(Path("stocks/simulated-mackerel/2021/data", f"{name}.csv"))
