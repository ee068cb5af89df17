"""Merging reviewers' files into a stock, and closing the review."""

from pathlib import Path

from reporting.commands.building import run_workflow
from reporting.commands.checking import problems_of
from reporting.commands.listing import print_list
from reporting.commands.workspace import chosen_stocks, require_workspace
from reporting.commands.yaml_text import as_yaml
from reporting.errors import InputError
from reporting.files import write_file
from reporting.inputs.comments import (
    Numbered,
    Record,
    Saved,
    is_answered,
    read_record,
    read_saved,
    response_path,
    write_record,
)
from reporting.inputs.stock_file import STOCK_FILE, parse
from reporting.workflow.layout import StockYear
from reporting.workflow.plan import deliverables
from reporting.workflow.stocks import find_stocks


def merge_comments(files: list[Path]) -> None:
    """Nothing is written unless every file is sound."""
    require_workspace()
    known, records, notes = find_stocks(), dict[StockYear, Record](), []
    for path in files:
        saved = read_saved(path)
        if (stock := StockYear(saved.stock, str(saved.year))) not in known:
            raise InputError(
                f"{path}: is about {saved.stock!r} in {saved.year}, which is not under stocks/. "
                "Run this in the workspace that made the draft."
            )
        if stock not in records:
            records[stock] = read_record(stock.folder)
        added, revised = _merge(records[stock], saved)
        rest = len(saved.comments) - added - revised
        notes.append(f"{path}: {added} new, {revised} revised, {rest} already merged or empty.")
    for stock, record in records.items():
        write_record(stock.folder, record)
        for comment in record.comments:
            if not (path := response_path(stock.folder, comment.number)).exists():
                write_file(path, f"<!-- The response to comment {comment.number}. -->\n")
    print(*notes, sep="\n")
    for stock in records:
        print_list("To answer", _unanswered(stock))
        print(
            f"'shigen build {stock.stock}' lists the comments in {stock.under('reports')}/review.*"
        )


def _merge(record: Record, saved: Saved) -> tuple[int, int]:
    """A comment keeps its number for good, and the texts that its reviewer has replaced."""
    by_id, added, revised = {comment.id: comment for comment in record.comments}, 0, 0
    last = max((comment.number for comment in record.comments), default=0)
    for comment in sorted(saved.comments, key=lambda comment: comment.position):
        if not comment.text:
            continue
        if (kept := by_id.get(comment.id)) is None:
            added += 1
            by_id[comment.id] = Numbered(
                **dict(comment), number=last + added, language=saved.language
            )
            record.comments.append(by_id[comment.id])
        elif comment.text not in (kept.text, *kept.earlier_texts):
            revised += 1
            if comment.written >= kept.written:
                kept.earlier_texts.append(kept.text)
                kept.text, kept.written = comment.text, comment.written
            else:
                kept.earlier_texts.append(comment.text)
    return added, revised


def _unanswered(stock: StockYear) -> list[str]:
    numbers = (comment.number for comment in read_record(stock.folder).comments)
    return [
        str(response_path(stock.folder, n)) for n in numbers if not is_answered(stock.folder, n)
    ]


def finalise(name: str, year: int | None) -> bool:
    stock = chosen_stocks([name], year)[-1]
    if problems := problems_of(stock.folder):
        print_list("Problems", problems)
        raise InputError(f"{stock.folder}: is still a draft. Mend the problems above first.")
    print_list("Not answered", _unanswered(stock))
    tree = parse(path := stock.folder / STOCK_FILE)
    tree["report"]["status"] = "final"
    write_file(path, as_yaml(tree))
    if built := run_workflow(deliverables(stock)):
        print(f"{stock.under('reports')} holds the final report. Its PDFs are PDF/A.")
    return built
