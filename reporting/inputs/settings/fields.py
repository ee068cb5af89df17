"""Building blocks of stock.yaml."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    SerializationInfo,
)

from reporting.inputs.units import CountUnit, MassUnit

LANGUAGES = ("en", "ja")
SCIENCE_ONLY = {"wording": False}


class Section(BaseModel):
    """A block of stock.yaml. An unknown key is an error, since it is usually a misspelt one."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        serialize_by_alias=True,
        defer_build=True,  # a job then builds the validators of its own model alone
    )


@dataclass(frozen=True)
class Years:
    """A run of years, on the calendar or of age, with both ends included."""

    first: int
    last: int

    def __iter__(self) -> Iterator[int]:
        return iter(range(self.first, self.last + 1))

    def __contains__(self, year: object) -> bool:
        return year in range(self.first, self.last + 1)

    def __len__(self) -> int:
        return self.last - self.first + 1

    def __str__(self) -> str:
        return f"{self.first}-{self.last}" if len(self) > 1 else str(self.first)

    def earlier(self, by: int) -> "Years":
        return Years(self.first - by, self.last - by)

    def covers(self, other: "Years") -> bool:
        return self.first <= other.first and other.last <= self.last


def _ages(value: Any) -> Years:
    found = re.fullmatch(r"(\d{1,3})(?:\s*[-–]\s*(\d{1,3}))?\+?", str(value).strip())
    if not found or int(found[2] or found[1]) < int(found[1]):
        raise ValueError(f"'{value}' is not an age or a run of ages. Write it like 3 or 3-7")
    return Years(int(found[1]), int(found[2] or found[1]))


def _years(value: Any) -> Years:
    text = unicodedata.normalize("NFKC", str(value)).strip()
    found = re.fullmatch(r"(\d{4})(?:\s*[-–~〜]\s*(\d{4}))?", text)
    if not found or int(found[2] or found[1]) < int(found[1]):
        raise ValueError(f"'{value}' is not a run of years. Write it like 2018-2020")
    return Years(int(found[1]), int(found[2] or found[1]))


def _by_language(value: Any) -> dict[str, str]:
    texts = value if isinstance(value, dict) else dict.fromkeys(LANGUAGES, value)
    if not texts or not set(texts) <= set(LANGUAGES):
        raise ValueError(f"give one text, or one for each of: {', '.join(LANGUAGES)}")
    if any(text is None or isinstance(text, bool | list | dict) for text in texts.values()):
        raise ValueError("should be text. Put it in quotes")
    return {language: " ".join(str(text).split()) for language, text in texts.items()}


def _unless_science_only(texts: dict[str, str], info: SerializationInfo) -> dict[str, str] | None:
    # Lets a step's fingerprint ignore wording, so that renaming an index refits nothing.
    return None if info.context == SCIENCE_ONLY else texts


def _identifier(name: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        raise ValueError(f"'{name}' must be lower-case letters, digits and _, from a letter on")
    return name


def _not_yes_or_no(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("should be a number")
    return value


def _digits_as_text(value: Any) -> Any:
    return str(value) if isinstance(value, int) and not isinstance(value, bool) else value


def _table(value: Any) -> int | str:
    if isinstance(value, str) and value.strip():
        return str(value)
    if isinstance(value, int) and not isinstance(value, bool) and value > 0:
        return int(value)
    raise ValueError("should be words of the table's title, or its position counted from 1")


def word_or_number(word: str, lowest: float, highest: float) -> PlainValidator:
    """One message for a wrong value, where a plain union would give one for each alternative."""

    def check(value: Any) -> str | float:
        if value == word:
            return word
        if (
            isinstance(value, bool)
            or not isinstance(value, int | float)
            or not lowest <= value <= highest
        ):
            raise ValueError(
                f"should be a number from {lowest} to {highest} or {word}, but is '{value}'"
            )
        return float(value)

    return PlainValidator(check, json_schema_input_type=float | str)


YearRange = Annotated[
    Years, PlainValidator(_years, json_schema_input_type=str | int), PlainSerializer(str)
]
AgeRange = Annotated[
    Years, PlainValidator(_ages, json_schema_input_type=str | int), PlainSerializer(str)
]
Text = Annotated[
    dict[str, str],
    PlainValidator(_by_language, json_schema_input_type=str | dict[str, str]),
    PlainSerializer(_unless_science_only),
]
Identifier = Annotated[str, AfterValidator(_identifier)]
Name = Annotated[str, BeforeValidator(_digits_as_text)]
Number = Annotated[float, BeforeValidator(_not_yes_or_no)]
Whole = Annotated[int, BeforeValidator(_not_yes_or_no)]
Positive = Annotated[Number, Field(gt=0)]
Share = Annotated[Number, Field(gt=0, lt=1)]
Year = Annotated[Whole, Field(ge=1800, le=2500)]
Runs = Annotated[Whole, Field(ge=100, le=200_000)]
Language = Literal["en", "ja"]


class Source(Section):
    """A table in the stock's data folder, or one column of it."""

    file: str
    sheet: Name | None = None
    table: Annotated[int | str, PlainValidator(_table, json_schema_input_type=int | str)] | None = (
        None
    )
    column: Name | None = None
    decimal: Literal["point", "comma"] | None = None


class MassSource(Source):
    """The unit may be left to the table's heading."""

    unit: MassUnit | None = None


class CountSource(Source):
    """The unit may be left to the table's heading."""

    unit: CountUnit | None = None
