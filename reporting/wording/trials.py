"""The measures of a model comparison: their order and their names."""

from reporting.wording.words import Words

# A measure, its stock-recruit curve and its period. Either of the last two may be empty.
Key = tuple[str, str, str]
_SERIES = ("biomass", "ssb", "recruits", "f", "exploitation")
_AT_MSY = ("f_msy", "u_msy", "b_msy", "sb_msy", "relative_f_msy")


def all_measures(words: Words, latest_only: bool = False) -> list[Key]:
    """With `latest_only`, those of the last period, the middle steepness and the last decade."""
    stated = words.settings["model_comparison"]
    periods = stated["periods"][-1:] if latest_only else stated["periods"]
    curves = [_middle_curve(words)] if latest_only else _curves(words)
    points = [*(f"f_spr{p}" for p in stated["spr_percent"]), "f_01", "f_max"]
    decades = words.results.table("performance", measure="biomass_max")["period"].unique()
    keys = [(f"{when}{name}", "", "") for when in ("", "last_") for name in _SERIES]
    for period in periods:
        keys += [(f"{kind}{name}", "", period) for kind in ("", "relative_") for name in points]
        keys += [(name, curve, period) for name in _AT_MSY for curve in curves]
    for name in ("biomass_max", "biomass_median", "ssb_max", "ssb_median"):
        keys += [(name, "", decade) for decade in sorted(decades)[-1 if latest_only else 0 :]]
    return keys


def headline_measures(words: Words) -> list[Key]:
    at_msy = _middle_curve(words), words.settings["model_comparison"]["periods"][-1]
    return [
        ("biomass", "", ""),
        ("last_biomass", "", ""),
        ("b_msy", *at_msy),
        ("relative_f_msy", *at_msy),
    ]


def measure_name(words: Words, key: Key) -> str:
    measure, curve, period = key
    name = measure.removeprefix("relative_").removeprefix("last_")
    if name.startswith("f_spr") or name in ("f_01", "f_max", "f_msy"):
        plain = words("label.f_point", point=name)
    else:
        plain = words(f"measure.{name}")
    details = {"relative": measure.startswith("relative_"), "last": measure.startswith("last_")}
    return words("measure.named", name=plain, curve=curve, period=period, **details)


def _curves(words: Words) -> list[str]:
    return [*(f"h={h}" for h in words.settings["model_comparison"]["steepness"]), "hockey_stick"]


def _middle_curve(words: Words) -> str:
    return (curves := _curves(words))[(len(curves) - 1) // 2]
