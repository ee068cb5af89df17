"""Tables of settings, fitted parameters and reference points."""

import math

from reporting.results.schema import BASE
from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Table,
    cells,
    estimate,
    from_columns,
    number,
    numbers,
    text_row,
)
from reporting.wording.numbers import ADVICE, DASH, Precision
from reporting.wording.words import Words

_BIOLOGY = ("weight", "catch_weight", "maturity", "natural_mortality")
_LEVELS = ("b_target", "b_limit", "b_ban", "msy", "f_msy", "spr_pct_msy", "exploitation_pct_msy")
_THOUSAND = 1e3


def biology(words: Words) -> Table | None:
    return _schedules(words, *_BIOLOGY)


def msy_settings(words: Words) -> Table | None:
    return _schedules(words, "selectivity", "f_msy", *_BIOLOGY)


def projection_settings(words: Words) -> Table | None:
    return _schedules(words, "selectivity", "f_msy", "f_current", *_BIOLOGY)


def _schedules(words: Words, *quantities: str) -> Table | None:
    if not words.results.has("schedules"):
        return None
    ages = words.results.facts["ages"]
    columns = [Column(words("label.age"), cells(words.age(age) for age in ages))]
    for quantity in quantities:
        if quantity == "catch_weight" and not words.settings["data"]["catch_weight"]:
            continue
        values = words.results.schedule(quantity) * (1000 if quantity.endswith("weight") else 1)
        fine = quantity in ("weight", "catch_weight", "f_msy", "f_current")
        # Two figures of the smallest value, or a larva would weigh 0.000 kg.
        needed = 1 - math.floor(math.log10(min(values[values > 0], default=1)))
        precision = Precision(max(3, min(needed, 8)) if fine else 2)
        columns.append(Column(words.name(quantity), numbers(words, values, precision)))
    return Table([from_columns(columns)])


def per_recruit(words: Words) -> Table | None:
    points = words.results.table("reference_points", case="multiple_of_current_f")
    if points.empty:
        return None
    names = (words("label.f_point", point=point) for point in points["quantity"])
    head = cells([words("label.reference_point"), *names])
    row = [
        Cell(words.name("multiple_of_current_f")),
        *numbers(words, points["estimate"], Precision(2)),
    ]
    return Table([Grid([head], [row])])


def stock_recruit(words: Words) -> Table | None:
    results = words.results
    if not results.has("stock_recruit"):
        return None
    kind = _kind_of_curve(words, results.table("stock_recruit", chosen=True).iloc[0].to_dict())
    adopted = results.has("parameters", case="refitted")
    sources = {BASE: "adopted", "refitted": "refitted"} if adopted else {BASE: "fitted"}
    names = {case: words(f"label.{source}_curve") for case, source in sources.items()}
    regimes = words.settings["stock_recruit"]["regimes"]
    names |= {f"regime_{regime}": words("label.regime", regime=regime) for regime in regimes}
    rows = []
    for case, name in names.items():
        values = (
            words.values.of_case(case)[f"sr_{parameter}"] for parameter in ("a", "b", "sd", "rho")
        )
        rows.append([*text_row(name), *kind, *_curve(words, *values)])
    return Table([Grid([[Cell(""), *_curve_headings(words)]], rows)])


def stock_recruit_fits(words: Words) -> Table | None:
    fits = words.results.table("stock_recruit")
    if fits.empty:
        return None
    rows = []
    for fit in fits.to_dict("records"):
        row = [
            *_kind_of_curve(words, fit),
            *_curve(words, fit["a"], fit["b"], fit["sd"], fit["rho"]),
            *numbers(words, [fit["aicc"], fit["aicc"] - fits["aicc"].min()], Precision(1)),
            Cell(words("label.yes") if fit["on_bound"] else ""),
        ]
        rows.append([cell.styled("strong") for cell in row] if fit["chosen"] else row)
    extra = cells(words.name(name) for name in ("aicc", "delta_aicc", "on_bound"))
    return Table([Grid([[*_curve_headings(words), *extra]], rows)])


def _kind_of_curve(words: Words, fit: dict[str, str]) -> list[Cell]:
    return text_row(*(words(f"{key}.{fit[key]}") for key in ("curve", "loss", "autocorrelation")))


def _curve_headings(words: Words) -> list[Cell]:
    kinds = text_row(*(words.name(key) for key in ("curve", "loss", "autocorrelation")))
    return kinds + cells(words.name(f"sr_{name}") for name in ("a", "b", "sd", "rho"))


def _curve(words: Words, a: float, b: float, sd: float, rho: float) -> list[Cell]:
    return [
        number(words, a / _THOUSAND, ADVICE),
        number(words, b, Precision() if 1000 <= b < 1e7 else ADVICE),
        *numbers(words, [sd, rho], Precision(3)),
    ]


def reference_points(words: Words) -> Table:
    """What advice uses, beside any re-estimates."""
    settings = words.settings["reference_points"]
    cases = [BASE, *(["simulated"] if settings.get("adopted") else [])]
    cases += ["refitted"] if words.results.has("reference_points", case="refitted") else []
    headings = [words(f"reference_case.{case}") for case in cases]
    if len(base_cases := words.results.facts.get("base_cases", [])) > 1:
        cases, headings = cases + base_cases, headings + [words.case(case) for case in base_cases]
    head = text_row(words("label.item"), words("label.description")) + cells(headings)
    rows = []
    for quantity in _LEVELS:
        if quantity in words.values:
            row = text_row(words(f"symbol.{quantity}"), words(f"meaning.{quantity}"))
            for values in map(words.values.of_case, cases):
                known = quantity in values
                row.append(estimate(words, values[quantity], "wrap") if known else Cell(DASH))
            rows.append(row)
    return Table([Grid([head], rows)])
