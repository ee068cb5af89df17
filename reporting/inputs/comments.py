"""Reviewers' comments: the files that a draft saves, and a stock's record of them."""

import json
import re
from pathlib import Path
from typing import Annotated, Literal, TypeVar

from pydantic import AfterValidator, BaseModel, Field, ValidationError

from reporting.errors import InputError
from reporting.files import write_file
from reporting.inputs.settings.fields import Language
from reporting.inputs.text import read_text

REVIEW_FOLDER = "review"
COMMENTS_FORMAT = 1
_MOST_COMMENTS = 5000
# Control characters, marks that reverse the direction of text, and those that prose holds back.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ue000\ue001]")

_Cleaned = AfterValidator(lambda text: _UNPRINTABLE.sub("", text).strip())
_Short = Annotated[str, Field(max_length=300), _Cleaned]
_Long = Annotated[str, Field(max_length=20_000), _Cleaned]


class Comment(BaseModel):
    """`digest` is that of the passage when the comment was made. Times are ISO 8601, in UTC."""

    id: Annotated[str, Field(pattern=r"^[\w-]{8,64}$")]
    reviewer: _Short = ""
    anchor: _Short
    digest: _Short = ""
    position: int = 0
    quote: _Long = ""
    text: _Long
    written: _Short = ""


class Saved(BaseModel):
    kind: Literal["shigen-comments"]
    stock: _Short
    year: int
    language: Language
    comments: list[Comment] = Field(max_length=_MOST_COMMENTS)


class Numbered(Comment):
    number: Annotated[int, Field(ge=1)]
    language: Language
    earlier_texts: list[_Long] = []


class Record(BaseModel):
    format: int = COMMENTS_FORMAT
    comments: list[Numbered] = []


_File = TypeVar("_File", Saved, Record)


def record_path(stock: Path) -> Path:
    return stock / REVIEW_FOLDER / "comments.json"


def response_path(stock: Path, number: int) -> Path:
    return stock / REVIEW_FOLDER / "responses" / f"{number:02}.md"


def is_answered(stock: Path, number: int) -> bool:
    path = response_path(stock, number)
    return path.exists() and bool(re.sub(r"(?s)<!--.*?-->", "", read_text(path)).strip())


def read_saved(path: Path) -> Saved:
    return _read(path, Saved, "Ask for the file that the draft's Save button writes.")


def read_record(stock: Path) -> Record:
    path = record_path(stock)
    fix = "Restore it from version control, or correct it."
    return _read(path, Record, fix) if path.exists() else Record()


def write_record(stock: Path, record: Record) -> None:
    write_file(record_path(stock), record.model_dump_json(indent=1) + "\n")


def _read(path: Path, kind: type[_File], fix: str) -> _File:
    try:
        tree = json.loads(read_text(path))
        stated = tree.get("format") if isinstance(tree, dict) else None
        if stated != COMMENTS_FORMAT:
            newer = isinstance(stated, int) and stated > COMMENTS_FORMAT
            raise InputError(
                f"{path}: needs a newer Shigen." if newer else f"{path}: holds no comments. {fix}"
            )
        return kind.model_validate(tree)
    except ValidationError as error:
        fault = error.errors()[0]
        key = ".".join(str(part + 1 if isinstance(part, int) else part) for part in fault["loc"])
        raise InputError(f"{path}, {key}: {fault['msg']}. {fix}") from None
    except (ValueError, RecursionError):
        raise InputError(f"{path}: is not a whole file of comments. {fix}") from None
