"""`shigen diff`."""

from contextlib import ExitStack
from pathlib import Path

from reporting.diff.changes import compare
from reporting.diff.locating import open_sides
from reporting.diff.page import as_page
from reporting.diff.phrases import Phrases, visible
from reporting.diff.terminal import as_text
from reporting.documents.own_templates import blaming_own_templates
from reporting.errors import InputError
from reporting.files import write_file


def compare_sides(
    old: str, new: str, stock: str | None, language: str | None, output: Path | None
) -> None:
    target = output or Path("reports" if Path("Snakefile").exists() else "", "diff.html")
    if target.is_dir() or target.suffix.lower() not in (".html", ".htm"):
        raise InputError(
            f"{target}: cannot be the page. Give --output a file name ending in .html."
        )
    if target.resolve() in (Path(old).resolve(), Path(new).resolve()):
        raise InputError(f"{target}: is being compared. Give --output another name.")
    with ExitStack() as stack:
        try:
            before, after, language = open_sides(old, new, stock, language, stack)
        except InputError as error:  # it may quote a file that came from elsewhere
            raise InputError("\n".join(map(visible, str(error).split("\n")))) from None
        say = Phrases(language)
        parts = compare(before, after, say)
    with blaming_own_templates():
        write_file(target, as_page(before, after, parts, say))
    print(as_text(before, after, parts, say), "", say("written", path=visible(target)), sep="\n")
