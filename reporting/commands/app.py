"""The commands and their help. Each imports what it needs, so that the help is quick."""

import sys
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

from reporting.errors import ShigenError
from reporting.files import explained
from reporting.workflow.layout import FAILURE

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

_STOCK_HELP = "The stock's folder name under stocks/."
Stock = Annotated[str, typer.Argument(metavar="STOCK", help=_STOCK_HELP)]
Stocks = Annotated[
    list[str] | None, typer.Argument(metavar="[STOCK]...", help="All stocks by default.")
]
Year = Annotated[int, typer.Option(min=1900, max=2400, help="The assessment's fiscal year.")]
OneYear = Annotated[int | None, typer.Option(help="Only this fiscal year.")]


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"Shigen {version('shigen')}")
        raise typer.Exit


@app.callback()
def shigen(
    _: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Turns a folder of fisheries data into stock assessment reports.

    Make a workspace with init, and run the other commands inside it. Start a stock with import or
    new, then check and build it. A year later, use rollover.
    """


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Created if need be.")] = Path(),
    examples: Annotated[bool, typer.Option("--examples", help="Add the example stocks.")] = False,
) -> None:
    """Make a workspace. Files that exist are left as they are."""
    from reporting.commands.workspace import make_workspace

    make_workspace(folder, examples)


@app.command()
def new(
    stock: Stock,
    year: Year,
    model: Annotated[
        str,
        typer.Option(
            help="With ages: vpa, sam, catch_at_age or kalman_cohort. Without: spict or bsspm."
        ),
    ] = "vpa",
) -> None:
    """Write a commented stock folder, with empty tables to fill in."""
    from reporting.commands.starting import start_stock

    start_stock(stock, year, model)


@app.command("import")
def import_(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An FRA table workbook.")],
    stock: Annotated[str, typer.Option(help=_STOCK_HELP)],
    year: Year,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace data files that differ.")
    ] = False,
) -> None:
    """Take a stock's data from an FRA table workbook."""
    from reporting.commands.starting import import_stock

    import_stock(file, stock, year, overwrite)


@app.command()
def check(stocks: Stocks = None, year: OneYear = None) -> None:
    """List the problems in settings, data and prose, without fitting."""
    from reporting.commands.checking import check_stocks

    raise typer.Exit(0 if check_stocks(stocks or [], year) else 1)


@app.command()
def build(
    stocks: Stocks = None,
    year: OneYear = None,
    cores: Annotated[
        int | None, typer.Option(min=1, help="Jobs at a time; one for each core by default.")
    ] = None,
    quick: Annotated[
        bool, typer.Option("--quick", help="A draft from fewer replicates, marked as one.")
    ] = False,
) -> None:
    """Build whatever has changed, as snakemake does, showing progress."""
    from reporting.commands.building import build_stocks

    raise typer.Exit(0 if build_stocks(stocks or [], year, cores, quick) else 1)


@app.command()
def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="The earlier side.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The later side.")],
    stock: Annotated[
        str | None, typer.Option(help="STOCK or STOCK/YEAR, within an archive or a workspace.")
    ] = None,
    language: Annotated[
        str | None, typer.Option(help="en or ja; by default one that both sides have.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option(help="The page to write; reports/diff.html by default.")
    ] = None,
) -> None:
    """Show what changed in inputs, settings, key results and text.

    Each side is STOCK/YEAR, a stock's folder, another workspace, a report's HTML file or an
    archive.
    """
    from reporting.commands.comparing import compare_sides

    compare_sides(old, new, stock, language, output)


@app.command()
def rollover(stock: Stock) -> None:
    """Start the next fiscal year from the latest. Never overwrites."""
    from reporting.commands.rollover import roll_over

    roll_over(stock)


Archive = Annotated[
    Path, typer.Argument(metavar="ARCHIVE", help="An archive's zip, or the folder it unpacks to.")
]


@app.command()
def archive(year: Annotated[str, typer.Argument(metavar="YEAR", help="The fiscal year.")]) -> None:
    """Store a built year as a new revision in archive/. Never builds or overwrites."""
    from reporting.commands.archiving import archive_year

    archive_year(year)


@app.command()
def verify(archive: Archive) -> None:
    """Check an archive, and name any altered, missing or added file."""
    from reporting.commands.archiving import verify_archive

    verify_archive(archive)


@app.command()
def reproduce(
    archive: Archive,
    into: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep the rebuild in this empty folder.")
    ] = None,
    cores: Annotated[
        int | None, typer.Option(min=1, help="Jobs at a time; one for each core by default.")
    ] = None,
    archived_environment: Annotated[
        bool,
        typer.Option(
            "--archived-environment",
            help="Install the archive's own Shigen and package versions. This runs its code.",
        ),
    ] = False,
    # How --archived-environment calls the archived Shigen, so every release must keep it.
    trusted: Annotated[bool, typer.Option("--trusted", hidden=True)] = False,
) -> None:
    """Rebuild an archive in an empty folder, and compare."""
    from reporting.commands.archiving import reproduce_archive

    raise typer.Exit(
        0 if reproduce_archive(archive, into, cores, archived_environment, trusted) else 1
    )


@app.command()
def preview(
    stock: Stock,
    year: Annotated[int | None, typer.Option(help="The latest by default.")] = None,
    language: Annotated[str | None, typer.Option(help="The report's first by default.")] = None,
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8765,
    quick: Annotated[bool, typer.Option("--quick", help="Compute at quick precision.")] = False,
) -> None:
    """Show a draft in the browser, and rebuild it on each save."""
    from reporting.commands.previewing import preview_stock

    preview_stock(stock, year, language, port, quick)


@app.command()
def review(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Saved from a draft.")],
) -> None:
    """Merge reviewers' comments into their stock's folder, to be answered there."""
    from reporting.commands.reviewing import merge_comments

    merge_comments(files)


@app.command()
def finalise(
    stock: Stock, year: Annotated[int | None, typer.Option(help="The latest by default.")] = None
) -> None:
    """Remove a report's draft marks, and write it as PDF/A."""
    from reporting.commands.reviewing import finalise

    raise typer.Exit(0 if finalise(stock, year) else 1)


@app.command()
def schema() -> None:
    """Print the JSON Schema with which editors complete stock.yaml."""
    from reporting.commands.schema import schema_text

    print(schema_text(), end="")


def main() -> None:
    try:
        app(prog_name="shigen")
    except ShigenError as error:
        sys.exit(f"{FAILURE}{error}")
    except OSError as error:
        sys.exit(f"{FAILURE}{explained(error, 'A file')}")
