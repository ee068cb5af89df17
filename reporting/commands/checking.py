"""Every problem of a stock that shows without fitting."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from reporting.assessments.registry import MODELS, load_settings
from reporting.assessments.stock import load_stock
from reporting.commands.proofreading import typed_results, unfinished
from reporting.commands.sources import data_sources
from reporting.commands.workspace import chosen_stocks
from reporting.documents.prose_faults import check_prose, untranslated
from reporting.errors import InputError, noting_faults, recoverable
from reporting.inputs import quantities
from reporting.inputs.age_data import BIOLOGY
from reporting.inputs.series import DataFile
from reporting.inputs.settings.age_structured import AgeData
from reporting.inputs.stock_file import STOCK_FILE, parse, read_section
from reporting.inputs.text import read_text
from reporting.inputs.workspace_file import workspace_settings
from reporting.workflow.plan import naming_faults, require_stocks

_AT_AGE = {"data.catch_at_age": quantities.CATCH} | {
    f"data.{key}": allowed for key, allowed in BIOLOGY.items()
}
_MOST_FROM_A_TABLE = 8


def check_stocks(names: list[str], year: int | None) -> bool:
    stocks = chosen_stocks(names, year)
    require_stocks()
    with noting_faults() as shared:
        workspace_settings()
    shared += [] if names else naming_faults()
    print(*shared, sep="\n", end="\n" if shared else "")
    clean = not shared
    for stock in stocks:
        problems = problems_of(stock.folder)
        count = f"{len(problems) or 'no'} problem{'' if len(problems) == 1 else 's'}"
        print(f"{stock.folder}: {count}", *(f"  {problem}" for problem in problems), sep="\n")
        clean &= not problems
    return clean


def problems_of(folder: Path) -> list[str]:
    settings_file = folder / STOCK_FILE
    languages: list[Any] = []
    with noting_faults() as in_settings:
        languages = load_settings(folder).report.languages
    in_tables = list(_table_faults(folder))
    with noting_faults() as across:
        if not in_settings:
            # Faulty cells leave gaps, which can upset what follows in any way.
            with suppress(Exception) if in_tables else recoverable():
                load_stock(folder)
    if in_tables:
        across = [f for f in across if f.startswith(str(settings_file)) and ".unit" not in f]
    with noting_faults() as in_text:
        check_prose(folder)
        for path in [settings_file, *sorted(folder.glob("text/**/[!.]*.md"))]:
            with recoverable():
                in_text += unfinished(path, text := read_text(path))
                in_text += typed_results(path, text) if path != settings_file else []
        in_text += untranslated(folder, languages)
    lines = [line for fault in in_settings for line in fault.split("\n")]
    found = list(dict.fromkeys([*lines, *in_tables, *across, *in_text]))
    # A sensitivity case repeats the faults of the base case.
    return [f for f in found if not any(f != other and f.endswith(other) for other in found)]


def _table_faults(folder: Path) -> Iterator[str]:
    try:
        kind: Any = MODELS[str(parse(folder / STOCK_FILE).get("model"))]
        data = read_section(folder / STOCK_FILE, kind.model_fields["data"].annotation, "data")
    except (InputError, KeyError):
        return
    for key, source in data_sources(data):
        with noting_faults() as faults:
            _read_alone(DataFile.open(folder, key, source), data)
        yield from faults[:_MOST_FROM_A_TABLE]
        if (more := len(faults) - _MOST_FROM_A_TABLE) > 0:
            yield f"{folder / 'data' / source.file}: {more} more cells need the same care."


def _read_alone(file: DataFile, data: Any) -> None:
    if isinstance(data, AgeData) and file.key in _AT_AGE:
        biology = file.key != "data.catch_at_age"
        file.by_age_and_year(_AT_AGE[file.key], [0], data.beyond_plus_group, ignore=biology)
    elif file.key.startswith("data.indices."):
        file.by_year(quantities.INDEX, gaps=True)
    else:
        source = file.source
        columns = getattr(source, "quarters", None) or getattr(source, "series", None)
        for column in columns or [source.column]:
            file.converted_column(column, quantities.AMOUNT, gaps=True)
