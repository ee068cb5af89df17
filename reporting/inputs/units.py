"""The units that stock.yaml may name, as multiples of a tonne or of one fish."""

from typing import Literal

MassUnit = Literal["g", "kg", "t", "thousand t", "ten thousand t"]
CountUnit = Literal["individuals", "thousand", "ten thousand", "million", "hundred million"]

FACTORS: dict[str, float] = {
    "g": 1e-6,
    "kg": 1e-3,
    "t": 1.0,
    "thousand t": 1e3,
    "ten thousand t": 1e4,
    "individuals": 1.0,
    "thousand": 1e3,
    "ten thousand": 1e4,
    "million": 1e6,
    "hundred million": 1e8,
}
