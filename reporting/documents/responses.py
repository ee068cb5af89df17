"""Writing the numbered comments with the author's responses."""

import json
import re
from difflib import SequenceMatcher
from functools import partial
from pathlib import Path
from typing import Any

from markupsafe import Markup

from reporting.documents.anchors import Passage, passages
from reporting.documents.composer import Composer
from reporting.documents.markdown import escape
from reporting.documents.outline import KINDS, Outline, References
from reporting.documents.prose import Prose
from reporting.documents.support import anchor, prepared_file
from reporting.errors import InputError, suggest
from reporting.files import write_file
from reporting.inputs.comments import Numbered, read_record, response_path
from reporting.inputs.settings.stock import Report
from reporting.results.query import Results

_ALIKE = 0.6


def compose_responses(
    stock: Path, report: Report, results: Results, language: str, figures: Path, folder: Path
) -> None:
    composer = Composer(stock, report, results, language, figures, folder, traced=False)
    labels = json.loads((folder / prepared_file(language)).read_bytes())["labels"]
    now = passages((folder / f"report.{language}.html").read_text("utf-8"))
    record = read_record(stock)
    _refuse_strays(stock, record.comments)
    prose = Prose(stock, composer.plain, composer.exhibits, set(composer.bibliography))
    for kind in ("figure", "table"):
        prose.offer(f"report_{kind}", partial(_from_report, composer, kind, labels[kind]))

    def begin(earlier: Outline | None) -> None:
        # The report is another file, so a reference to it is its label alone.
        composer.environment.globals["ref"] = References(labels, Markup, linked=False)
        own = earlier.labels if earlier else None
        both = own and {kind: own[kind] | labels[kind] for kind in KINDS}
        prose.begin_pass(earlier, both, linked=False)

    composer.environment.globals.update(
        comments=[_placed(one, now, labels) for one in record.comments if one.language == language],
        response=lambda number: prose.read(response_path(stock, number), f"response{number}"),
        as_typed=_as_typed,
    )
    source = composer.source(
        composer.render("review/responses.qmd.j2", "response_number", begin),
        support := f"review.{language}",
        pagetitle=composer.words("review.page_title"),
        shigen_heading=composer.words("review.heading"),
        shigen_contents=None,
    )
    composer.write_support(support, "responses")
    write_file(folder / f"review.{language}.qmd", source)


def _refuse_strays(stock: Path, comments: list[Numbered]) -> None:
    expected = {response_path(stock, comment.number) for comment in comments}
    for path in sorted(set(response_path(stock, 1).parent.glob("[!.]*.md")) - expected):
        raise InputError(f"{path}: answers no comment. Name it after its number, as in 01.md.")


def _from_report(composer: Composer, kind: str, known: dict[str, str], name: str) -> Markup:
    """One of the report's own figures or tables, whose name may end in a subject."""
    stems = (name.rsplit("_", cut)[0] for cut in range(name.count("_") + 1))
    stem = next((stem for stem in stems if f"{kind}.{stem}.caption" in composer.words), None)
    if name not in known or stem is None:
        raise InputError(f"the report has no computed {kind} '{name}'. {suggest(name, known)}")
    if name == "data_sets":
        return composer.environment.globals["data_sets"]()
    return getattr(composer.exhibits, kind)(stem, name[len(stem) + 1 :] or None)


def _placed(comment: Numbered, now: list[Passage], labels: Any) -> dict[str, Any]:
    passage = (
        next((p for p in now if p.digest == comment.digest and p.anchor == comment.anchor), None)
        or next((p for p in now if p.digest == comment.digest), None)
        or next((p for p in now if p.anchor == comment.anchor), None)
        or _most_alike(comment, now)
    )
    named = {anchor(kind, name): label for kind in KINDS for name, label in labels[kind].items()}
    state = "gone" if not passage else "same" if passage.digest == comment.digest else "changed"
    return dict(comment) | {
        "state": state,
        "paragraph": passage and passage.number,
        "place": passage and Markup(named.get(passage.anchor) or named.get(passage.section, "")),
        "now": passage.text if passage and passage.number and state == "changed" else "",
    }


def _most_alike(comment: Numbered, now: list[Passage]) -> Passage | None:
    """A paragraph whose opening was rewritten has a new name, but stays in its section."""
    quote = " ".join(comment.quote.split())[:2000]

    def shared(passage: Passage) -> float:
        blocks = SequenceMatcher(None, quote, passage.text, False).get_matching_blocks()
        return sum(block.size for block in blocks if block.size > 3) / max(len(quote), 1)

    section = comment.anchor.rpartition("-")[0]
    near = [p for p in now if p.number and p.anchor.rpartition("-")[0] == section]
    best = max(near, key=shared, default=None)
    return best if best and shared(best) >= _ALIKE else None


def _as_typed(text: str) -> Markup:
    """A reviewer's words, with their line breaks and nothing else taken as Markdown."""
    blocks = (
        "\\\n".join(escape(line.strip()) for line in block.split("\n") if line.strip())
        for block in re.split(r"\n\s*\n", text)
    )
    return Markup("\n\n".join(blocks))
