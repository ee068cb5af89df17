"""The first files of a stock, empty or from a workbook."""

from pathlib import Path
from textwrap import indent
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from reporting.assessments.registry import MODELS
from reporting.commands.listing import print_list
from reporting.commands.workspace import named_stock
from reporting.commands.yaml_text import as_yaml
from reporting.errors import InputError, suggest
from reporting.files import replacing, template_folders, write_file
from reporting.inputs.settings.age_structured import AgeStock
from reporting.inputs.stock_file import STOCK_FILE

_BLANK_YEARS, _BLANK_AGES = 10, (0, 5)
_NEEDED = {
    "weight": {"file": "weight.csv", "unit": "g"},
    "maturity": {"file": "maturity.csv"},
    "natural_mortality": {"file": "natural_mortality.csv"},
}


def start_stock(name: str, year: int, model: str) -> None:
    folder = named_stock(name, year).folder
    if model not in MODELS:
        raise InputError(f"--model: '{model}' is not known. {suggest(model, MODELS)}")
    if folder.exists():
        raise InputError(f"{folder}: exists already. Choose another name or year.")
    files = _blank_files(model, year)
    with replacing(folder) as scratch:
        for path, text in files.items():
            write_file(scratch / path, text)
    print("Wrote", *(f"  {folder / path}" for path in files), sep="\n")
    print(f"Fill in the tables and each TODO, and then run 'shigen check {name}'.")


def import_stock(file: Path, name: str, year: int, overwrite: bool) -> None:
    from reporting.inputs.importing import import_workbook

    folder = named_stock(name, year).folder
    blank = _blank_files("vpa", year)
    untouched = {p for p, text in blank.items() if _holds(folder / p, text)}
    # Blank tables from `new` hold nothing to lose.
    for path in untouched - {STOCK_FILE}:
        (folder / path).unlink()
    try:
        found = import_workbook(file, folder, overwrite)
    finally:
        for path in untouched:
            if not (folder / path).exists():
                write_file(folder / path, blank[path])
    print_list("Taken", [f"{t.what}: {t.source} -> {t.path}" for t in found.taken])
    print_list("Not taken", found.skipped)
    print_list("Still needed", found.needed)
    settings = folder / STOCK_FILE
    if settings.exists() and STOCK_FILE not in untouched:
        print(f"{settings} was left as it is. These settings describe the files:\n")
        print(as_yaml({"data": found.data_settings}))
        return
    missing = {key: value for key, value in _NEEDED.items() if key not in found.data_settings}
    last = found.years[1] if found.years else year - 1
    first, oldest = found.ages or _BLANK_AGES
    for key in missing:
        table = folder / "data" / f"{key}.csv"
        if not table.exists() or f"data/{key}.csv" in untouched:
            write_file(table, _blank_table("age", _ages(first, oldest), [key]))
            print(f"Wrote {table} for you to fill in.")
    write_file(settings, _settings("vpa", year, last, found.data_settings | missing))
    print(f"Wrote {settings}. Fill in each TODO, and then run 'shigen check {name}'.")


def _holds(path: Path, text: str) -> bool:
    return path.is_file() and path.read_bytes() == text.encode()


def _blank_files(model: str, year: int) -> dict[str, str]:
    years = [str(y) for y in range(year - _BLANK_YEARS, year)]
    data: dict[str, Any]
    if issubclass(MODELS[model], AgeStock):
        data = {"catch_at_age": {"file": "catch_at_age.csv", "unit": "thousand"}} | _NEEDED
        tables = {key: _blank_table("age", _ages(*_BLANK_AGES), [key]) for key in _NEEDED}
        tables["catch_at_age"] = _blank_table("age", _ages(*_BLANK_AGES), years)
        if model != "vpa":  # only a cohort analysis can do without an index
            data["indices"] = {"cpue": {"name": "CPUE", "file": "cpue.csv"}}
            tables["cpue"] = _blank_table("year", years, ["cpue"])
    else:
        data = {
            "catch": {"file": "catch.csv", "unit": "t"},
            "indices": {"cpue": {"name": "CPUE", "file": "cpue.csv"}},
        }
        tables = {key: _blank_table("year", years, [key]) for key in ("catch", "cpue")}
    return {
        STOCK_FILE: _settings(model, year, year - 1, data),
        **{f"data/{key}.csv": text for key, text in tables.items()},
        "text/ja/fishery.md": _render("fishery.ja.md"),
    }


def _ages(first: int, oldest: int) -> list[str]:
    return [*map(str, range(first, oldest)), f"{oldest}+"]


def _blank_table(corner: str, rows: list[str], columns: list[str]) -> str:
    lines = [",".join([corner, *columns]), *(row + "," * len(columns) for row in rows)]
    return "\n".join(lines) + "\n"


def _settings(model: str, year: int, last: int, data: dict[str, Any]) -> str:
    return _render(
        f"{model}.yaml.j2",
        model=model,
        start=max(year, last) + 1,
        last=last,
        data=indent(as_yaml(data), "  ").rstrip(),
        indices=list(data.get("indices", {})),
    )


def _render(name: str, **values: Any) -> str:
    environment = Environment(
        loader=FileSystemLoader(template_folders()),
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template(f"new/{name}").render(values)
