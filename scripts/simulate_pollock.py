"""Generates the data of stocks/simulated-pollock/2020. None of it was observed.

The stock has the shape of FRA's Pacific walleye pollock: its years, ages, natural mortality, change
of plus group and set of indices, with a stock-recruit curve and index errors of about the published
size. Usage: python scripts/simulate_pollock.py stocks/simulated-pollock/2020/data
"""

import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

SEED = 2020
YEARS, AGES = np.arange(1981, 2020), np.arange(11)
OLDEST = np.select([YEARS <= 1997, YEARS == 1998], [8, 9], 10)
M = np.array([0.40, 0.35, 0.30] + [0.25] * 8)
MATURITY = np.array([0, 0, 0, 0.2, 0.8, 0.9, 1, 1, 1, 1, 1])
GRAMS = np.array([30, 110, 220, 350, 460, 550, 620, 680, 760, 760, 760])
SELECTIVITY = np.array([0.02, 0.02, 0.05, 0.2, 0.55, 0.9, 1, 1, 1, 1, 1])
RECRUITS_PER_TONNE, BREAK_POINT, RECRUIT_SD = 11_800, 151_000, 0.5
POOR_YEARS_FROM, POOR_FACTOR = 2006, 0.75
# For each index: its first year, what it follows, its exponent b and the S.D. of its log error.
INDICES = {
    **{
        f"trawl_{age}": (1999, age, b, sd)
        for age, b, sd in zip(
            range(3, 8), (1.3, 1.3, 1.1, 1.1, 1.0), (0.55, 0.45, 0.55, 0.7, 0.7), strict=True
        )
    },
    "logbook": (2003, "ssb", 0.8, 0.19),
    "skippers": (2010, "ssb", 1.2, 0.2),
}
SURVEY_FROM, SURVEY_SD = 2006, 0.35


@dataclass(frozen=True)
class Truth:
    """Years by ages. `numbers` has one more year."""

    numbers: np.ndarray
    f: np.ndarray
    grams: np.ndarray

    @property
    def ssb(self) -> np.ndarray:
        return (self.numbers[:-1] * self.grams * MATURITY).sum(axis=1) / 1e6


def true_stock(rng: np.random.Generator) -> Truth:
    """Fish of age 8 and over are alike, so pooling them at 8, 9 or 10 loses nothing."""
    level = np.interp(YEARS, [1981, 1995, 2009, 2014, 2019], [0.75, 0.7, 0.6, 0.4, 0.25])
    wobble = rng.normal(0, 0.15, (len(YEARS), len(AGES)))
    wobble[:, 7:] = wobble[:, [7]]
    f = np.outer(level * np.exp(rng.normal(0, 0.12, len(YEARS))), SELECTIVITY) * np.exp(wobble)
    grams = np.round(GRAMS * np.exp(rng.normal(0, 0.04, (len(YEARS), 1))))
    numbers = np.zeros((len(YEARS) + 1, len(AGES)))
    numbers[0] = 1.9e9 * np.exp(-np.concatenate([[0], np.cumsum(M + f[0])[:-1]]))
    for y, year in enumerate(YEARS):
        ssb = numbers[y] @ (grams[y] * MATURITY) / 1e6
        luck = np.exp(rng.normal(0, RECRUIT_SD)) * (POOR_FACTOR if year >= POOR_YEARS_FROM else 1)
        numbers[y, 0] = RECRUITS_PER_TONNE * min(ssb, BREAK_POINT) * luck
        survivors = numbers[y] * np.exp(-f[y] - M)
        numbers[y + 1, 1:] = survivors[:-1]
        numbers[y + 1, -1] += survivors[-1]
    return Truth(numbers, f, grams)


def write(folder: Path) -> Truth:
    rng = np.random.default_rng(SEED)
    truth = true_stock(rng)
    catch = truth.numbers[:-1] * -np.expm1(-truth.f) * np.exp(-M / 2) / 1e3
    for y, oldest in enumerate(OLDEST):
        catch[y, oldest] = catch[y, oldest:].sum()
    labels = pd.Index([*map(str, AGES[:-1]), "10+"], name="age")
    for name, values in (("catch_at_age", catch), ("weight", truth.grams)):
        table = pd.DataFrame(np.where(OLDEST[:, None] >= AGES, values, np.nan).T, labels, YEARS)
        table.to_csv(folder / f"{name}.csv", float_format="%.0f")

    biology = {"maturity": MATURITY, "m": M}
    for name, adult in (("m_020", 0.2), ("m_030", 0.3)):
        biology[name] = np.interp(AGES, [0, 3], [M[0], adult])
    pd.DataFrame(biology, labels).to_csv(folder / "biology.csv", float_format="%.4g")

    indices = pd.DataFrame(index=pd.Index(range(1999, 2021), name="year"))
    for name, (first, follows, b, sd) in INDICES.items():
        abundance = (truth.ssb if follows == "ssb" else truth.numbers[:-1, follows])[first <= YEARS]
        values = (abundance / abundance.mean()) ** b * np.exp(rng.normal(0, sd, len(abundance)))
        indices[name] = pd.Series(values, YEARS[first <= YEARS])
    age_one = truth.numbers[SURVEY_FROM - YEARS[0] :, 1] / 1e6
    indices["survey"] = pd.Series(
        0.4 * age_one * np.exp(rng.normal(0, SURVEY_SD, len(age_one))), range(SURVEY_FROM, 2021)
    )
    indices.to_csv(folder / "indices.csv", float_format="%.4g")
    return truth


if __name__ == "__main__":
    write(Path(sys.argv[1]))
