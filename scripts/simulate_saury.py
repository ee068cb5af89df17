"""Writes the data of stocks/simulated-saury/2019. Run it from the repository's root.

The fleets, their years and the parameters follow China's 2019 working paper on Pacific saury for
the North Pacific Fisheries Commission. The history of fishing is invented.
"""

from pathlib import Path

import numpy as np
import pandas as pd

YEARS = np.arange(1980, 2020)
# Biomass is in 10,000 t.
K, R, SHAPE, P1, TAU, SIGMA, B = 181.0, 1.57, 0.49, 0.4, 0.28, 0.33, 0.79
F = np.interp(YEARS, [1980, 1997, 2007, 2016, 2018, 2019], [0.24, 0.28, 0.4, 0.6, 0.75, 0.49])
LAST_BIOMASS = {2017: 35.1, 2018: 58.0, 2019: 38.9}
# First year, last year, q, exponent and weight.
INDICES = {
    "survey": (2003, 2019, 0.68, 1.0, 6.0),
    "japan_early": (1980, 1993, np.geomspace(0.015, 0.05, 14), 1.0, 1.0),
    "japan_late": (1994, 2019, 0.06, B, 1.0),
    "russia": (1994, 2019, 0.67, B, 1.0),
    "chinese_taipei": (2001, 2019, 0.07, B, 1.0),
    "korea": (2001, 2019, 0.30, B, 1.0),
    "china": (2013, 2019, 0.48, B, 1.0),
}
JOINT = ["japan_late", "russia", "chinese_taipei", "korea", "china"]


def biomass(rng: np.random.Generator, candidates: int = 20_000) -> pd.Series:
    """Of many random histories, the one that ends nearest to the paper's estimates."""
    shares = [np.full(candidates, P1)]
    for f in F[:-1]:
        expected = np.maximum(shares[-1] * (1 + R * (1 - shares[-1] ** SHAPE) - f), 0.001)
        shares.append(expected * rng.lognormal(0, TAU, candidates))
    histories = K * pd.DataFrame(shares, index=YEARS)
    misses = np.log(histories.loc[list(LAST_BIOMASS)].div(pd.Series(LAST_BIOMASS), axis="index"))
    return histories[(misses**2).sum().idxmin()]


def tables(seed: int = 2019) -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(seed)
    stock, indices = biomass(rng), pd.DataFrame(index=YEARS)
    for name, (first, last, q, exponent, weight) in INDICES.items():
        expected = q * stock.loc[first:last] ** exponent
        indices[name] = expected * rng.lognormal(0, SIGMA / np.sqrt(weight), len(expected))
    # Each fleet is put on the scale of the first, over the years that they share.
    logs = np.log(indices.loc[2001:, JOINT])
    joint = (logs - logs.sub(logs[JOINT[0]], axis="index").mean()).mean(axis="columns")
    indices["joint"] = np.exp(joint - joint.mean())
    catch = (F * stock * 1e4).round().astype(int)
    return {"catch": catch.to_frame("catch"), "indices": indices.round(3)}


if __name__ == "__main__":
    for name, table in tables().items():
        table.to_csv(Path("stocks/simulated-saury/2019/data", f"{name}.csv"), index_label="year")
