"""Making a workspace, and finding its stocks."""

import re
import shutil
from pathlib import Path

from reporting.commands.schema import SCHEMA_FILE, schema_text
from reporting.errors import InputError, suggest
from reporting.files import SHIPPED, TEMPLATES, replacing, write_file
from reporting.inputs.workspace_file import WORKSPACE_FILE
from reporting.workflow.layout import StockYear
from reporting.workflow.stocks import STOCK_PATTERN, find_stocks


def make_workspace(folder: Path, examples: bool) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: is a file. Name a folder for the workspace.")
    (folder / "stocks").mkdir(parents=True, exist_ok=True)
    sources = {
        "Snakefile": TEMPLATES / "new" / "workspace.smk",
        WORKSPACE_FILE: TEMPLATES / "new" / "workspace.yaml",
        ".gitignore": TEMPLATES / "new" / "gitignore",
        "profiles/default": SHIPPED / "profiles" / "default",
        "profiles/slurm": SHIPPED / "profiles" / "slurm",
    }
    if examples:
        sources |= {str(p.relative_to(SHIPPED)): p for p in sorted(SHIPPED.glob("stocks/*/*/"))}
    for name, source in sources.items():
        if (folder / name).exists():
            print(f"Kept {folder / name}")
            continue
        with replacing(folder / name) as scratch:
            copy_for_editing(source, scratch)
    if not (folder / SCHEMA_FILE).exists():
        write_file(folder / SCHEMA_FILE, schema_text())
    step = "'shigen build'" if examples else "'shigen import' or 'shigen new'"
    print(f"The workspace {folder} is ready. Change to it, and run {step}.")


def copy_for_editing(source: Path, target: Path) -> None:
    """Contents only, since the source may be read-only."""
    if not source.is_dir():
        shutil.copyfile(source, target)
        return
    target.mkdir()
    for child in source.iterdir():
        if not child.name.startswith((".", "~$")):
            copy_for_editing(child, target / child.name)


def require_workspace() -> None:
    if not Path("Snakefile").exists():
        above = [folder for folder in Path.cwd().parents if (folder / WORKSPACE_FILE).exists()]
        fix = f"Change to {above[0]}" if above else "Change to one, or make one with 'shigen init'"
        raise InputError(f"{Path.cwd()}: is not a workspace. {fix}.")


def named_stock(stock: str, year: int) -> StockYear:
    require_workspace()
    if not re.fullmatch(STOCK_PATTERN, stock):
        raise InputError(
            f"'{stock}' cannot name a stock. Use only letters, digits, '.', '_' and '-'."
        )
    return StockYear(stock, str(year))


def chosen_stocks(names: list[str], year: int | None = None) -> list[StockYear]:
    """A name may also be the path that a shell completes, such as stocks/saury/2024/."""
    require_workspace()
    known, chosen = find_stocks(), set()
    for name in names:
        matching = {s for s in known if Path(name) in (Path(s.stock), s.folder, s.folder.parent)}
        if not matching:
            hint = suggest(name, {s.stock for s in known})
            raise InputError(f"There is no stock '{name}' under stocks/. {hint}")
        chosen |= matching
    stocks = sorted(chosen) or known
    of_year = [s for s in stocks if year in (None, int(s.year))]
    if stocks and not of_year:
        years = ", ".join(sorted({s.year for s in stocks}))
        raise InputError(f"--year: there is no folder for {year}. Choose from: {years}.")
    return of_year
