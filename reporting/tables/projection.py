"""Tables that compare harvest rules, for any model."""

from collections.abc import Callable

import pandas as pd

from reporting.tables.table import (
    Cell,
    Column,
    Grid,
    Table,
    cells,
    from_columns,
    number,
    numbers,
    probability,
    quantity_column,
)
from reporting.wording.numbers import ADVICE, WHOLE, Precision
from reporting.wording.words import Words

_LATER_YEARS = 10
_LOWEST_SUMMARISED_BETA = 0.5


def shown_years(words: Words) -> list[int]:
    """Each year to the target year, then every tenth and the last."""
    target, years = (
        words.results.facts["advice"]["target_year"],
        words.results.distinct("projection", "year"),
    )
    return [y for y in years if y <= target or (y - target) % _LATER_YEARS == 0 or y == years[-1]]


def by_year(words: Words, quantity: str) -> Table:
    """A β table."""
    results, years = words.results, shown_years(words)
    target = results.facts["advice"]["target_year"]
    stored = results.table("projection", quantity=quantity)
    unit = words.formats.unit(quantity, stored["value"], below=1e6)
    large = stored["value"].max() / unit.size >= 1000  # then decimals would only add noise

    def grid(scenario: str) -> list[Column]:
        columns = [_rule_column(words, words.rules, short=True)]
        for year in years:
            values = _across_rules(words, scenario, quantity, year)
            if quantity.startswith("p_"):
                shown = [probability(words, share) for share in values]
            else:
                landed = quantity.endswith("_catch") and year == results.facts["last_year"]
                shown = [
                    number(words, v, WHOLE if large and (landed or v < 100) else ADVICE)
                    for v in values / unit.size
                ]
            columns.append(
                Column(str(year), [c.styled("strong") if year == target else c for c in shown])
            )
        return columns

    return Table(_for_each_scenario(words, grid), {"unit": unit.name})


def first_year(words: Words) -> Table:
    facts = words.results.facts
    year, centre = facts["management_start"], facts["centre"]

    def grid(scenario: str) -> list[Column]:
        def stored(quantity: str) -> pd.Series:
            return _across_rules(words, scenario, f"{centre}_{quantity}", year)

        f = stored("f")
        columns = [
            _rule_column(words, words.rules),
            quantity_column(words, f"{centre}_catch", stored("catch")),
            quantity_column(words, "f_to_current", f / f["f_current"]),
        ]
        rate = "exploitation_pct" if "exploitation_pct" in words.values else "f"
        return [*columns, quantity_column(words, rate, stored(rate))]

    return Table(_for_each_scenario(words, grid))


def target_year(words: Words) -> Table:
    facts = words.results.facts
    year, managed = facts["advice"]["target_year"], facts["managed"]

    def grid(scenario: str) -> list[Column]:
        centre, lower, upper = (
            _across_rules(words, scenario, f"{summary}_{managed}", year)
            for summary in (facts["centre"], "lower", "upper")
        )
        unit = words.formats.unit(managed, upper, below=1e6)
        centre, lower, upper = (
            numbers(words, v / unit.size, ADVICE) for v in (centre, lower, upper)
        )
        ranges = (
            words("format.range", low=a.text, high=b.text)
            for a, b in zip(lower, upper, strict=True)
        )
        return [
            _rule_column(words, words.rules),
            Column(words.label(f"{facts['centre']}_{managed}", unit), centre),
            Column(words.label("prediction_interval", unit), cells(ranges)),
            *(
                Column(
                    words(f"symbol.b_{level}"),
                    [
                        probability(words, p)
                        for p in _across_rules(words, scenario, f"p_{level}", year)
                    ],
                    words("label.probability_above"),
                )
                for level in ("target", "limit", "ban")
            ),
        ]

    return Table(_for_each_scenario(words, grid))


def overview(words: Words) -> Table:
    """The likely choices of β side by side: at the start, half-way and in the target year."""
    facts = words.results.facts
    start, target = facts["management_start"], facts["advice"]["target_year"]
    middle = (start + target) // 2
    rules = [
        rule
        for rule in words.rules
        if rule == facts["advice"]["rule"]
        or float(rule.partition("=")[2] or 1) >= _LOWEST_SUMMARISED_BETA
    ]

    def grid(scenario: str) -> list[Column]:
        columns = [_rule_column(words, rules)]
        for level in ("target", "limit"):
            shares = _across_rules(words, scenario, f"p_{level}", target)[rules]
            group = words("label.probability_above_in", year=target)
            columns.append(
                Column(words(f"symbol.b_{level}"), [probability(words, p) for p in shares], group)
            )
        for name, years in (
            (facts["managed"], {middle, target}),
            ("catch", {start, middle, target}),
        ):
            quantity = f"{facts['centre']}_{name}"
            values = {y: _across_rules(words, scenario, quantity, y)[rules] for y in sorted(years)}
            unit = words.formats.unit(quantity, list(values.values()), below=1e6)
            group = words.label(quantity, unit)
            columns += [
                Column(str(y), numbers(words, v / unit.size, ADVICE), group)
                for y, v in values.items()
            ]
        for period in (range(start + 1, middle), range(middle, target)):
            if len(period) > 1:
                mean = pd.DataFrame(
                    _across_rules(words, scenario, quantity, y)[rules] for y in period
                ).mean()
                heading = words("format.range", low=period[0], high=period[-1])
                columns.append(Column(heading, numbers(words, mean / unit.size, ADVICE), group))
        return columns

    return Table(_for_each_scenario(words, grid))


def likely_rules(words: Words) -> list[str]:
    advice = words.results.facts["advice"]
    betas = list(advice["criteria"])
    first = max(min(betas.index(advice["rule"]) - 2, len(betas) - 5), 0)
    return [*betas[first : first + 5], "f_current"]


def outlook(words: Words) -> Table:
    """For stakeholders: the advice's rule, its neighbours and the current F."""
    facts = words.results.facts
    advice, centre = facts["advice"], facts["centre"]
    start, target = facts["management_start"], advice["target_year"]
    rules = likely_rules(words)

    def stored(quantity: str, year: int) -> pd.Series:
        return _across_rules(words, advice["scenario"], quantity, year)[rules]

    columns = [_rule_column(words, rules)]
    for name, year in (("catch", start), ("catch", target), (facts["managed"], target)):
        quantity = f"{centre}_{name}"
        unit = words.formats.unit(quantity, stored(quantity, target), below=1e8)
        shown = numbers(words, stored(quantity, year) / unit.size, ADVICE)
        columns.append(Column(str(year), shown, words.label(quantity, unit)))
    for level in ("target", "limit"):
        shown = [probability(words, p) for p in stored(f"p_{level}", target)]
        group = words("label.probability_above_in", year=target)
        columns.append(Column(words(f"symbol.b_{level}"), shown, group))
    grid, used = from_columns(columns), rules.index(advice["rule"])
    grid.rows[used] = [cell.styled("strong") for cell in grid.rows[used]]
    return Table([grid])


def criteria(words: Words) -> Table | None:
    verdicts = words.results.facts["advice"]["criteria"]
    rows = []
    for checks in zip(*verdicts.values(), strict=True):
        shown = (number(words, 100 * check["probability"], Precision(1)) for check in checks)
        marked = (
            cell if check["met"] else cell.styled("strong")
            for cell, check in zip(shown, checks, strict=True)
        )
        rows.append([Cell(words("label.criterion", **checks[0])), *marked])
    head = cells([words("label.beta"), *(words.rule(rule, short=True) for rule in verdicts)])
    return Table([Grid([head], rows)]) if rows else None


def risk(words: Words) -> Table:
    """The chance of falling below each level at least once."""
    results = words.results
    scenarios = words.scenarios
    columns = [_rule_column(words, words.rules)]
    for scenario in scenarios:
        group = words.heading(words.scenario(scenario)) if len(scenarios) > 1 else ""
        for level in results.distinct("risk", "level"):
            # Nothing falls below a ban level of zero.
            if level != "b_target" and results.reference(level) != 0:
                shares = results.table("risk", scenario=scenario, level=level).set_index("rule")[
                    "probability"
                ]
                shown = [probability(words, shares[rule], good=False) for rule in words.rules]
                columns.append(Column(words("label.level", level=level), shown, group))
    return Table([from_columns(columns)])


def _rule_column(words: Words, rules: list[str], short: bool = False) -> Column:
    heading = words("label.beta" if short else "label.harvest_rule")
    return Column(heading, [Cell(words.heading(words.rule(rule, short))) for rule in rules])


def _across_rules(words: Words, scenario: str, quantity: str, year: int) -> pd.Series:
    rows = words.results.table("projection", scenario=scenario, quantity=quantity, year=year)
    return rows.set_index("rule")["value"].reindex(words.rules)


def _for_each_scenario(words: Words, columns: Callable[[str], list[Column]]) -> list[Grid]:
    scenarios = words.scenarios
    if len(scenarios) == 1:
        return [from_columns(columns(scenarios[0]))]
    return [
        from_columns(columns(name), words("format.part", number=i, text=words.scenario(name)))
        for i, name in enumerate(scenarios)
    ]
