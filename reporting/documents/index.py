"""The page that lists every stock and year."""

import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment

from reporting.documents.index_entries import Entry, IndexWords
from reporting.documents.styling import stylesheet
from reporting.files import template_folders, write_file
from reporting.fonts import data_url, gothic_faces
from reporting.wording.catalogue import load_catalogue
from reporting.wording.japanese import has_japanese
from reporting.wording.sandbox import sandbox
from reporting.wording.words import Words


def write_index(stocks: Iterable[Entry], target: Path) -> None:
    """One section for each language that a report is written in. Each lists every stock."""
    listed = sorted(stocks, key=lambda entry: (entry.stock, -int(entry.year)))
    languages = dict.fromkeys(one for entry in listed for one in entry.languages) or ["en"]
    sections = [_section(listed, language) for language in languages]
    # What a workspace's own index.html.j2 has always been given.
    entries: dict[str, list[Words]] = {}
    for section in sections:
        for entry, words in sorted(section["rows"], key=lambda row: (row[0].stock, row[0].year)):
            if words and words.language in entry.languages:
                entries.setdefault(words.language, []).append(words)
    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(template_folders()),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    template, css = environment.get_template("index.html.j2"), stylesheet("report", "index")
    if has_japanese(text := template.render(entries=entries, sections=sections, css="")):
        css += gothic_faces(text)
    write_file(target, template.render(entries=entries, sections=sections, css=css))


def _section(listed: list[Entry], language: str) -> dict[str, Any]:
    rows = [(entry, IndexWords.of(entry, language)) for entry in listed]
    built = [words for _, words in rows if words]
    catalogue = load_catalogue(language)
    latest: dict[str, tuple[Entry, Words]] = {}
    for entry, words in rows:
        if words:
            latest.setdefault(entry.stock, (entry, words))
    real = [(e, w) for e, w in latest.values() if e.report and not e.report.simulated and _point(w)]
    return {
        "language": language,
        "rows": rows,
        # Words needs results, which a workspace with nothing built lacks.
        "say": built[0] if built else lambda key: sandbox().from_string(catalogue[key]).render(),
        "numbers": {(e.stock, e.year): number for number, (e, _) in enumerate(real, 1)},
        "kobe": _kobe([words for _, words in real]) if real else None,
    }


def _point(words: Words) -> tuple[float, float] | None:
    year = words.results.facts["last_year"]
    b, f = (words.results.series(name).get(year, math.nan) for name in ("b_bmsy", "f_fmsy"))
    return (b, f) if math.isfinite(b + f) else None


def _kobe(stocks: list[Words]) -> dict[str, Any]:
    from reporting.plots.overview import FEW, overview_svg, placed, width_cm

    say = stocks[0]
    points = {n: point for n, words in enumerate(stocks, 1) if (point := _point(words))}
    low, high = sum(b < 1 for b, _ in points.values()), sum(f > 1 for _, f in points.values())
    many, beyond = len(points) > FEW, placed(points)[1].any()
    return {
        "source": data_url("image/svg+xml", overview_svg(say, points).encode()),
        "width_cm": width_cm(len(points)),
        "alt": say("index.kobe_alt", count=len(points), low=low, high=high),
        "caption": say("index.kobe_caption", many=many, beyond=beyond),
        "stocks": [] if many else stocks,  # a long key would only repeat the table
    }
