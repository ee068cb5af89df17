"""Every problem of a stock that shows without fitting."""

from pathlib import Path

from reporting.assessments.registry import steps_of
from reporting.assessments.stock import Stock, load_stock
from reporting.commands.proofreading import typed_results, unfinished, untranslated_names
from reporting.commands.workspace import chosen_stocks
from reporting.documents.prose_faults import check_prose, untranslated
from reporting.errors import UNUSABLE, attempt, attempt_with_gaps, noting_faults, recoverable
from reporting.inputs.stock_file import STOCK_FILE
from reporting.inputs.text import read_text
from reporting.inputs.workspace_file import workspace_settings
from reporting.results.names import each
from reporting.workflow.stocks import naming_faults, require_stocks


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
    with noting_faults() as faults:
        stock, _ = attempt_with_gaps(lambda: load_stock(folder))
        texts = {}
        for path in sorted(folder.glob("text/**/[!.]*.md")):
            with recoverable():
                texts[path] = read_text(path)
        _check_prose(folder, stock, texts)
        with recoverable():
            faults += unfinished(folder / STOCK_FILE, read_text(folder / STOCK_FILE))
        for path, text in texts.items():
            faults += [*unfinished(path, text), *typed_results(path, text)]
        languages = list(stock.settings.report.languages)
        faults += untranslated_names(folder, stock.settings, languages)
        faults += untranslated(folder, texts, languages)
    return list(dict.fromkeys(line for fault in faults for line in fault.split("\n")))


def _check_prose(folder: Path, stock: Stock, texts: dict[Path, str]) -> None:
    if stock is UNUSABLE:
        return check_prose(folder, texts, None, None, None, ["*"])
    settings = stock.settings
    values = steps_of(settings.model).value_names(settings, stock.data)
    subjects = [*values.cases, *values.scenarios, *each("*", lambda: settings.data.indices)]
    compared = attempt(lambda: getattr(settings, "model_comparison", None))
    subjects += each("*", lambda: () if compared is None else compared.scenarios)
    style = attempt(lambda: settings.report.style)
    return check_prose(
        folder, texts, settings.model, None if style is UNUSABLE else style, values, subjects
    )
