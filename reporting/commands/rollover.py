"""Starting a stock's next fiscal year from its latest."""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
from ruamel.yaml.comments import CommentedMap

from reporting.assessments.stock import Stock, load_stock
from reporting.commands.building import run_workflow
from reporting.commands.listing import print_list
from reporting.commands.moving_years import move_on
from reporting.commands.sources import data_sources
from reporting.commands.workspace import chosen_stocks, copy_for_editing
from reporting.commands.yaml_text import as_yaml
from reporting.errors import InputError
from reporting.files import replacing, write_file
from reporting.inputs.comments import REVIEW_FOLDER
from reporting.inputs.earlier import COLUMNS
from reporting.inputs.series import DataFile
from reporting.inputs.stock_file import STOCK_FILE, parse
from reporting.inputs.text import read_text
from reporting.results.schema import MANIFEST
from reporting.results.store import read_results
from reporting.workflow.layout import StockYear


def roll_over(name: str) -> None:
    old = chosen_stocks([name])[-1]
    year = int(old.year)
    new = StockYear(old.stock, str(year + 1))
    if new.folder.exists():
        raise InputError(f"{new.folder}: exists already, and is left as it is.")
    try:
        stock = load_stock(old.folder)
    except InputError as error:
        raise InputError(f"{old.folder} must be complete before it rolls over. {error}") from None
    # The new report compares itself with these estimates, so they must be the folder's own.
    if not run_workflow([str(old.results / MANIFEST)]):
        raise InputError(f"{old.folder}: has no results to carry forward. Nothing was written.")

    last_year, tree = stock.data.span.last, parse(old.folder / STOCK_FILE)
    changes = move_on(tree, year, last_year)
    estimates = f"assessment_{year}.csv"
    if (old.folder / "data" / estimates).exists():
        raise InputError(f"{old.folder / 'data' / estimates}: rollover needs this name. Rename it.")
    entry = CommentedMap(file=estimates)
    entry.fa.set_flow_style()
    if not tree.get("earlier_assessments"):
        tree["earlier_assessments"] = {}
    tree["earlier_assessments"][year] = entry
    with replacing(new.folder) as scratch:
        copy_for_editing(old.folder, scratch)
        shutil.rmtree(scratch / REVIEW_FOLDER, ignore_errors=True)  # it was of the old report
        write_file(scratch / STOCK_FILE, as_yaml(tree))
        write_file(scratch / "data" / estimates, _estimates(old, last_year))

    print(f"Wrote {new.folder}, with the settings, prose and adopted values of {year}.")
    print_list("Moved", changes.moved)
    print_list("Still to add", [*_data_to_add(stock, new.folder), *changes.to_add])
    print_list("To review", [*changes.to_review, *_dated_text(new.folder, year, last_year)])
    print(f"When the data are in, run 'shigen check {new.stock}'.")


def _estimates(stock: StockYear, last_year: int) -> str:
    results = read_results(stock.results)
    columns = {
        column: results.series(quantity)
        for quantity, column in COLUMNS.items()
        if results.has("timeseries", case="base", quantity=quantity)
    }
    table = pd.DataFrame(columns).loc[:last_year].rename_axis("year")
    return table.to_csv(float_format="%.6f", lineterminator="\n")


def _data_to_add(stock: Stock, folder: Path) -> Iterator[str]:
    """Each table by year that was kept up to date."""
    wanted: dict[tuple[str, int], list[str]] = {}
    for key, source in data_sources(stock.settings.data):
        years = DataFile.open(stock.folder, key, source).quantity.years()
        if years and max(years) >= stock.data.span.last - 1:
            wanted.setdefault((source.file, max(years) + 1), []).append(key)
    for (file, year), keys in wanted.items():
        yield f"{folder / 'data' / file}: {year} ({', '.join(keys)})"


def _dated_text(folder: Path, fiscal_year: int, last_year: int) -> Iterator[str]:
    years = re.compile(rf"(?<![\d@a-z])(?:{fiscal_year}|{last_year})(?!\d)")
    for path in sorted(folder.glob("text/**/*.md")):
        if found := years.search(read_text(path)):
            yield f"{path} speaks of {found[0]}."
    yield f"report.credit and the authors in {folder / STOCK_FILE} are last year's."
