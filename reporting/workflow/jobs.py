"""One function for each rule of the Snakefile. Each imports only the libraries that it uses."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from reporting.errors import InputError
from reporting.files import write_file
from reporting.workflow.layout import INDEX, NAMES_CHECKED, StockYear


def check(stock: StockYear) -> None:
    from reporting.assessments.stock import load_stock

    load_stock(stock.folder)
    write_file(stock.checked, "")


def names() -> None:
    from reporting.workflow.stocks import naming_faults

    if faults := naming_faults():
        raise InputError("\n".join(faults))
    write_file(NAMES_CHECKED, "")


def compute(stock: StockYear, step: str, part: str) -> None:
    from reporting.assessments.registry import step_of, steps_of
    from reporting.assessments.stock import load_stock
    from reporting.assessments.task import Task
    from reporting.results.draws import open_draws, write_draws
    from reporting.results.findings import Findings
    from reporting.workflow import fingerprints

    whole = load_stock(stock.folder, stock.precision)
    steps, settings = steps_of(whole.settings.model), whole.settings.for_part(step, part)
    data = whole.data if settings is whole.settings else steps.load(stock.folder, settings)
    key = fingerprints.of_step(stock.folder, settings, step)
    earlier = Findings.load(*stock.needed_by(step, settings))
    draws = {fit: open_draws(path) for fit, path in stock.draws_for(step, settings).items()}
    seen = settings.seen_by(step)
    task = Task(stock.folder, seen, data, earlier.results(), earlier.work, part, draws)
    findings = step_of(settings.model, step)(task)
    if step == "fit":
        write_draws(findings.draws, stock.draws(part))
    findings.save(stock.findings(step, part))
    write_file(stock.key(step, part), key)


def collect(stock: StockYear) -> None:
    from reporting.assessments.conclusions import conclude
    from reporting.assessments.earlier import record_earlier
    from reporting.assessments.registry import load_settings, steps_of
    from reporting.assessments.task import Task
    from reporting.inputs.settings.stock import WHOLE_STEP
    from reporting.results.findings import Findings, bulk_of
    from reporting.results.store import write_results
    from reporting.workflow import fingerprints

    settings = load_settings(stock.folder, stock.precision)
    findings, in_parts = Findings.load(*stock.needed_by("collect", settings)), {}

    def bulk(step: str) -> Iterator[dict[str, Any]]:
        return bulk_of(stock.findings(step, part) for part in settings.parts(step))

    if "gather" in settings.SECTIONS:
        seen = settings.seen_by("gather")
        task = Task(stock.folder, seen, None, findings.results(), findings.work, WHOLE_STEP)
        findings.absorb(steps_of(settings.model).gather(task, bulk("project")))
    if settings.parts("trial"):
        from reporting.assessments.trials.performance import record_performance, trial_tables

        attempts = findings.results().table("attempts")
        findings.absorb(record_performance(trial_tables(bulk("trial")), attempts))
        in_parts["trials"] = trial_tables(bulk("trial"))
    findings.absorb(conclude(findings.results(), settings))
    findings.absorb(record_earlier(stock.folder, settings.earlier_assessments, findings.results()))
    findings.facts.update(
        stock=stock.stock,
        year=int(stock.year),
        precision=stock.precision,
        settings=settings.model_dump(mode="json", exclude={"report"}),
    )
    write_results(findings.results(), stock.results, **in_parts)
    key = fingerprints.of_step(stock.folder, settings, "collect")
    write_file(stock.key("collect", WHOLE_STEP), key)


def figures(stock: StockYear, language: str, processes: str) -> None:
    from reporting.plots.draw import write_figures
    from reporting.results.store import open_results
    from reporting.wording.words import Words

    words = Words(open_results(stock.results), language)
    write_figures(words, stock.figures(language), int(processes))


def compose(stock: StockYear, language: str) -> None:
    from reporting.documents.compose import compose

    _write(compose, stock, language)


def respond(stock: StockYear, language: str, engine: str) -> None:
    from reporting.documents.responses import compose_responses

    _write(compose_responses, stock, language)
    html(stock, language, engine, "review")


def _write(document: Callable[..., None], stock: StockYear, language: str) -> None:
    from reporting.assessments.registry import load_settings
    from reporting.documents.own_templates import blaming_own_templates
    from reporting.inputs.workspace_file import with_workspace_defaults
    from reporting.results.store import open_results

    report = with_workspace_defaults(load_settings(stock.folder).report)
    results = open_results(stock.results)
    folder = stock.under("reports")
    with blaming_own_templates():
        document(stock.folder, report, results, language, stock.figures(language), folder)


def html(stock: StockYear, language: str, engine: str, *documents: str) -> None:
    from reporting.documents.engines import render_html

    render_html([stock.report(language, "qmd", one) for one in documents], language, engine)


def pdf(stock: StockYear, language: str, document: str = "report") -> None:
    from reporting.documents.pdf import write_pdf

    write_pdf(stock.report(language, "html", document), stock.report(language, "pdf", document))


def workbook(stock: StockYear) -> None:
    from reporting.assessments.registry import load_settings
    from reporting.documents.workbook import write_workbook

    languages = dict.fromkeys(load_settings(stock.folder).report.languages)
    reports = [(stock.report(one, "tables.json"), stock.report(one, "html")) for one in languages]
    write_workbook(reports, stock.workbook)


def index() -> None:
    from reporting.assessments.registry import load_settings
    from reporting.documents.index import write_index
    from reporting.documents.index_entries import Entry, read_headlines
    from reporting.documents.own_templates import blaming_own_templates
    from reporting.workflow.stocks import find_stocks

    entries = []
    for stock in find_stocks():
        report = results = None
        with suppress(InputError):  # a faulty stock has its own job to say so
            report = load_settings(stock.folder).report
            results = read_headlines(stock.results)
        reviewed = (stock.folder / "review" / "comments.json").exists()
        entries.append(Entry(stock.stock, stock.year, report, results, reviewed))
    with blaming_own_templates():
        write_index(entries, INDEX)
