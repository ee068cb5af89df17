"""How each stored quantity is shown."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from reporting.wording.numbers import ADVICE, WHOLE, Precision

Dimension = Literal["mass", "count", "per_mass", "percent", "probability", "plain"]


@dataclass(frozen=True)
class Kind:
    dimension: Dimension
    precision: Precision


MASS = Kind("mass", ADVICE)
COUNT = Kind("count", ADVICE)
RATIO = Kind("plain", Precision(decimals=2))
PERCENT = Kind("percent", Precision(decimals=1))
PROBABILITY = Kind("probability", WHOLE)
PLAIN = Kind("plain", ADVICE)

_SUMMARY = "(mean_|median_|lower_|upper_|error_|recent_)?"
_KINDS = {
    # A catch that was landed is known to the tonne; one that is projected is not.
    "catch": Kind("mass", WHOLE),
    f"{_SUMMARY}(biomass|ssb|catch)|(msy|b_msy|b_target|b_limit|b_ban)(_error)?|abc": MASS,
    f"{_SUMMARY}(wild_|hatchery_|unreplaced_)?recruits|numbers|catch_numbers|released": COUNT,
    r"k|m|yield|(surplus_)?production|process_error|b_min|biomass_msy|(msy|b_msy)_\w+stic": MASS,
    "ssb_at_spawning": MASS,
    "unfished_recruits": COUNT,
    "rps": Kind("per_mass", ADVICE),
    r"\w*_pct(_\w+)?": PERCENT,
    r"p_\w+": PROBABILITY,
    rf"{_SUMMARY}(f|f_\w+|b_bmsy|b_k)|bmsy_k": RATIO,
    "release_survival|selectivity|maturity|natural_mortality": RATIO,
}


@cache
def kind_of(quantity: str) -> Kind:
    return next((k for pattern, k in _KINDS.items() if re.fullmatch(pattern, quantity)), PLAIN)
