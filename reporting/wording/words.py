"""The catalogue of one language, filled in from one stock's results."""

import re
from collections.abc import Iterable, Mapping
from itertools import groupby
from numbers import Integral
from types import CodeType
from typing import Any

from jinja2 import Template, TemplateError

from reporting.errors import InputError
from reporting.results.query import Results
from reporting.results.schema import BASE, CATCH_MULTIPLE
from reporting.wording.catalogue import load_catalogue, own_entries
from reporting.wording.formats import Formats, Unit
from reporting.wording.japanese import closed_up
from reporting.wording.narrative import turning_points
from reporting.wording.sandbox import sandbox
from reporting.wording.values import Values, keeping_number

# Compiling takes longer than filling in, and a preview fills the same entries in on every save.
_code: dict[tuple[type, str, str], CodeType] = {}


class Words:
    """Gives plain text. Documents subclass it to give Markdown."""

    FEW = 2  # up to this many indices each get a table and a figure of their own

    def __init__(self, results: Results, language: str) -> None:
        self.results = results
        self.language = language
        self.formats = Formats(language)
        self.values = Values(results, self.formats)
        self.settings = results.facts["settings"]
        described = results.facts.get("scenarios", {BASE: {"alternative": False}})
        self.scenarios = [name for name, one in described.items() if not one["alternative"]]
        self.alternatives = [name for name in described if name not in self.scenarios]
        self.coverage = results.facts.get("interval", 0.9)
        self.interval = self.formats.exact(100 * self.coverage)
        rules = results.distinct("projection", "rule")
        self.catch_multiples = [rule for rule in rules if rule.startswith(CATCH_MULTIPLE)]
        self.rules = [rule for rule in rules if rule not in self.catch_multiples]
        self._catalogue = load_catalogue(language)
        self._compiled: dict[str, Template] = {}
        self.environment = self._environment()
        self.environment.globals.update(
            t=self,
            results=results,
            facts=results.facts,
            settings=self.settings,
            value=self.values,
            scenarios=self.scenarios,
            several_scenarios=len(self.scenarios) > 1
            or results.facts["advice"]["scenario"] != BASE,
            managed=results.facts["managed"],
        )
        self.environment.filters.update(
            number=keeping_number(self.formats.number),
            exact=self.formats.exact,
            amount=keeping_number(self.formats.amount),
            listed=self.formats.listed,
            years=self.years,
            text=self.text,
            proper_name=self.proper_name,
            rule=self.rule,
            age=self.age,
            aged=lambda age: self("label.of_age", age=self.age(age)),
            spelt=lambda n: self("format.count", n=int(n)),
            case=self.case,
            index_name=self.index,
            opening=_opening,
            turning_points=turning_points,
        )

    def _environment(self) -> Any:
        return sandbox()

    def __call__(self, key: str, /, **details: Any) -> str:
        try:
            return self._filled_in(key, details)
        except (TemplateError, TypeError, ValueError) as error:
            if own := own_entries(self.language).get(key):
                raise InputError(f"{own[1]}, {key}: {error}. Correct it, or remove it.") from None
            raise

    def _filled_in(self, key: str, details: dict[str, Any]) -> str:
        if "{" not in self._catalogue[key]:
            return self._spaced(self._catalogue[key])
        if key not in self._compiled:
            source = type(self), self.language, self._catalogue[key]
            if source not in _code:
                _code[source] = self.environment.compile(self._catalogue[key])
            scope = self.environment.make_globals(None)
            self._compiled[key] = Template.from_code(self.environment, _code[source], scope)
        # Entries are wrapped and hold tags, which leaves stray spaces.
        text = re.sub(r"[ \n]+", " ", self._compiled[key].render(details))
        return self._spaced(re.sub(r" (?=[,.;](?: |$))", "", text).strip(" "))

    def _spaced(self, text: str) -> str:
        return closed_up(text) if self.language == "ja" else text

    def __contains__(self, key: str) -> bool:
        return key in self._catalogue

    def text(self, by_language: Mapping[str, str] | None) -> str:
        """An author's text in this language, or else in the one that they gave."""
        return self._spaced(self._as_written(by_language))

    def proper_name(self, by_language: Mapping[str, str] | None) -> str:
        """A person or an organisation, whose spaces are meant even in Japanese."""
        return self._as_written(by_language).replace(" ", "\N{NO-BREAK SPACE}")

    def _as_written(self, by_language: Mapping[str, str] | None) -> str:
        if not by_language:
            return ""
        return by_language.get(self.language) or next(iter(by_language.values()))

    def name(self, quantity: str) -> str:
        """A quantity as it heads an axis or a column."""
        summary, _, measured = quantity.partition("_")
        if summary in ("mean", "median"):
            key = f"term.{measured}" if f"term.{measured}" in self else f"label.{measured}"
            return self.heading(self(f"term.{summary}", of=self(key)))
        return self(f"label.{quantity}")

    def label(self, quantity: str, unit: Unit | None = None) -> str:
        return self.with_unit(self.name(quantity), unit.name if unit else "")

    def with_unit(self, name: str, unit: str) -> str:
        return self("format.with_unit", name=name, unit=unit) if unit else name

    def years(self, years: str | int | Iterable[int]) -> str:
        """A setting such as 2018-2020, or a list of years, with consecutive ones as runs."""
        if isinstance(years, str | int | Integral):
            first, _, last = str(years).partition("-")
            years = range(int(first), int(last or first) + 1)
        runs = [
            [year for _, year in run]
            for _, run in groupby(enumerate(sorted(years)), lambda pair: pair[1] - pair[0])
        ]
        return self.formats.listed(self("format.years", first=r[0], last=r[-1]) for r in runs)

    def age(self, age: int) -> str:
        return self("format.age", age=age, plus=age == self.results.facts["ages"][-1])

    def rule(self, rule: str, short: bool = False) -> str:
        kind, _, amount = rule.partition("=")
        return self(f"rule.{kind}", amount=amount, short=short)

    def heading(self, text: str) -> str:
        """A phrase from inside a sentence, made to stand alone."""
        return self("format.heading", text=text)

    def index(self, index: str) -> str:
        return self.text(self.settings["data"]["indices"][index]["name"])

    def residual_sd(self, index: str) -> float:
        """About zero. A model's own σ may be shared between indices, or leave process error out."""
        residuals = self.results.table("index_fit", case=BASE, index=index)["residual"]
        return float((residuals**2).mean() ** 0.5)

    def case(self, case: str) -> str:
        if f"case.{case}" in self:
            return self(f"case.{case}")
        if case.startswith("without_"):
            return self("case.without", index=self.index(case.removeprefix("without_")))
        named = self.settings.get("sensitivity") or self.settings["assessment"]["cases"]
        return self.text(named[case]["name"]) or case

    def series(self, name: str) -> str:
        """An index, or the catch."""
        return self("term.catch") if name == "catch" else self.index(name)

    def parameter(self, name: str) -> str:
        kind, _, index = name.partition("_")
        if (
            kind in ("q", "sigma", "walk", "walk2", "drift")
            and index in self.settings["data"]["indices"]
        ):
            return self(f"parameter.{kind}", index=self.index(index))
        if kind == "exponent":
            return self("parameter.exponent", index=self.index(index))
        if found := re.fullmatch(r"(sd_\w+)_(\d+)", name):
            return self(f"parameter.{found[1]}", age=found[2])
        return self(f"parameter.{name}")

    def performance(self, key: tuple[str, str, str], **where: str) -> Any:
        """Rows of a model comparison's results, for a measure with its curve and period."""
        stated = zip(("measure", "curve", "period"), key, strict=True)
        return self.results.table("performance", **where, **{k: v for k, v in stated if v})

    def candidate(self, name: str) -> str:
        return self.text(self.settings["model_comparison"]["candidates"][name]["name"])

    def scenario(self, scenario: str) -> str:
        projection = self.settings["projection"]
        stated = projection.get("scenarios", {}) | projection.get("alternatives", {})
        if scenario not in stated and scenario in self.alternatives:
            return self("format.constant_catch", **self.results.facts["scenarios"][scenario])
        return self.text(stated.get(scenario, {}).get("name")) or self(
            "format.scenario", name=scenario
        )

    def alternative(self, scenario: str) -> str:
        """Among the alternatives, the base scenario is the plain rule."""
        return self("format.plain_rule") if scenario == BASE else self.scenario(scenario)


def _opening(text: str) -> str:
    """With a capital, unless it starts with a symbol such as β."""
    return type(text)(text[:1].upper() + text[1:]) if text[:1].isascii() else text
