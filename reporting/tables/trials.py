"""Tables of a comparison of models."""

from typing import Any

import pandas as pd

from reporting.results.schema import ALL
from reporting.tables.table import Cell, Grid, Row, Table, cells, number, probability, text_row
from reporting.wording.numbers import ADVICE, DASH, WHOLE
from reporting.wording.trials import Key, all_measures, headline_measures, measure_name
from reporting.wording.words import Words

_SETTINGS = (
    "method",
    "catch",
    "indices",
    "exponent",
    "process",
    "selectivity",
    "recruitment",
    "equation",
)
_RHO = ("biomass", "ssb", "f", "exploitation")
_SHADES = (0.1, 0.2, 0.35, 0.5, 1.0)


def _stated(words: Words) -> Any:
    return words.settings["model_comparison"]


def _head(words: Words, corner: str) -> Row:
    return [Cell(corner), *cells(map(words.candidate, _stated(words)["candidates"]))]


def candidates(words: Words) -> Table:
    described = words.results.facts["candidates"].values()
    rows = [
        text_row(
            words(f"setting.{row}.name"),
            *(words(f"setting.{row}.{one['model']}", s=one["assessment"]) for one in described),
        )
        for row in _SETTINGS
    ]
    return Table([Grid([[cell.styled("text") for cell in _head(words, "")]], rows)])


def scenarios(words: Words) -> Table:
    drawn, rows = words.results.table("pseudo_data"), []
    for n, (name, scenario) in enumerate(_stated(words)["scenarios"].items(), 1):
        own = drawn[drawn["scenario"] == name]
        counts = cells([len(own), int(own["crashes"].sum()), int(own["outbursts"].sum())])
        rows.append([Cell(str(n)), *text_row(words.text(scenario["name"]) or name), *counts])
    counted = cells(words(f"label.{name}") for name in ("data_sets", "crashes", "outbursts"))
    return Table(
        [Grid([[*text_row(words("label.scenario"), words("label.biology")), *counted]], rows)]
    )


def points(words: Words) -> Table:
    """Each candidate's reference points for the first scenario's own data."""
    scenario, period = next(iter(_stated(words)["scenarios"])), _stated(words)["periods"][-1]
    found = words.results.table("measures", scenario=scenario, period=period).fillna({"curve": ""})
    values = found.set_index(["measure", "curve", "model"])["value"]
    rows = []
    for measure, curve, when in all_measures(words, latest_only=True):
        if when == period and not measure.startswith(("relative_f_spr", "biomass_", "ssb_")):
            mass = measure.endswith("b_msy")
            name = measure_name(words, (measure, curve, ""))
            row = text_row(words.with_unit(name, words.formats.unit("msy", 1).name if mass else ""))
            for model in _stated(words)["candidates"]:
                value = values.get((measure, curve, model))
                row.append(_unavailable(words) if value is None else number(words, value, ADVICE))
            rows.append(row)
    return Table([Grid([_head(words, "")], rows)], {"period": period})


def mohn(words: Words) -> Table | None:
    rows = []
    for name in _RHO:
        found = words.results.table("measures", measure=f"rho_{name}")
        row = text_row(words(f"measure.{name}"))
        for model in _stated(words)["candidates"]:
            rho = found[found["model"] == model]["value"]
            if rho.empty:
                row.append(_unavailable(words))
                continue
            middle, low, high = (
                words.formats.number(x, 2) for x in (rho.median(), rho.min(), rho.max())
            )
            row.append(
                Cell(words("format.spread", middle=middle, low=low, high=high), styles=("wrap",))
            )
        rows.append(row)
    shown = words.results.has("measures", measure="rho_biomass")
    return Table([Grid([_head(words, "")], rows)]) if shown else None


def convergence(words: Words) -> Table:
    attempts, models = words.results.table("attempts"), list(_stated(words)["candidates"])

    def row(name: str, rows: pd.DataFrame) -> Row:
        rates = rows.groupby("model")["converged"].mean().reindex(models)
        return [
            Cell(name),
            *(probability(words, p) for p in rates),
            Cell(str(len(rows) // len(models))),
        ]

    numbered = list(_stated(words)["scenarios"])
    rows = [
        row(words("label.truth_from", model=n), r)
        for n, r in attempts.groupby("operating", sort=False)
    ]
    rows += [
        row(words("label.scenario_number", number=numbered.index(name) + 1), found)
        for name, found in attempts.groupby("scenario", sort=False)
    ]
    rows.append([cell.styled("strong") for cell in row(words("label.total"), attempts)])
    return Table([Grid([[*_head(words, ""), Cell(words("label.data_sets"))]], rows)])


def performance(words: Words, scenario: str) -> Table:
    rows = [
        [*text_row(measure_name(words, key)), *_performance(words, key, ALL, scenario)]
        for key in all_measures(words, latest_only=scenario != ALL)
    ]
    position = 0 if scenario == ALL else list(_stated(words)["scenarios"]).index(scenario) + 1
    return Table([Grid([_head(words, "")], rows)], {"position": position})


def cross_tests(words: Words) -> Table:
    models, rows = list(_stated(words)["candidates"]), []
    for key in headline_measures(words):
        rows.append(
            [Cell(measure_name(words, key), styles=("subhead", "text"), span=len(models) + 1)]
        )
        for operating in words.results.distinct("attempts", "operating"):
            found = _performance(words, key, operating, ALL)
            found[models.index(operating)] = found[models.index(operating)].styled("strong")
            rows.append([Cell(words.candidate(operating)), *found])
    return Table([Grid([_head(words, words("label.operating"))], rows)])


def _performance(words: Words, key: Key, operating: str, scenario: str) -> Row:
    found = words.performance(key, operating=operating, scenario=scenario)
    by_model, row = {one.model: one for one in found.itertuples()}, []
    for model in _stated(words)["candidates"]:
        if (one := by_model.get(model)) is None:
            can = words.results.has("performance", model=model, measure=key[0])
            row.append(Cell(DASH) if can else _unavailable(words))
            continue
        bias, error = (number(words, 100 * share, WHOLE) for share in (one.bias, one.error))
        shade = sum(one.error >= edge for edge in _SHADES)
        row.append(Cell(f"{bias.text} ({error.text})", styles=(f"risk-{shade}",)))
    return row


def _unavailable(words: Words) -> Cell:
    return Cell(words("label.not_available"))
