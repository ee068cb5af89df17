"""One function for each rule of the Snakefile. Each imports only the libraries that it uses."""

from reporting.assessments.registry import load_settings, steps_of
from reporting.assessments.stock import load_stock
from reporting.files import write_file
from reporting.inputs.settings.stock import WHOLE_STEP
from reporting.workflow import fingerprints
from reporting.workflow.layout import INDEX, StockYear


def check(stock: StockYear) -> None:
    load_stock(stock.folder)
    write_file(stock.checked, "")


def compute(stock: StockYear, step: str, part: str) -> None:
    from reporting.assessments.task import Task
    from reporting.results.findings import Findings

    whole = load_stock(stock.folder, stock.precision)
    steps, settings = steps_of(whole.settings.model), whole.settings.for_part(step, part)
    data = whole.data if settings is whole.settings else steps.load(stock.folder, settings)
    key = fingerprints.of_step(stock.folder, settings, step)
    earlier = Findings.load(*stock.needed_by(step, whole.settings))
    task = Task(stock.folder, settings.seen_by(step), data, earlier.results(), earlier.work, part)
    getattr(steps, step)(task).save(stock.findings(step, part))
    write_file(stock.key(step, part), key)


def collect(stock: StockYear) -> None:
    from reporting.assessments.conclusions import conclude
    from reporting.assessments.task import Task
    from reporting.results.findings import Findings
    from reporting.results.store import write_results

    settings = load_settings(stock.folder, stock.precision)
    findings = Findings.load(*stock.needed_by("collect", settings))
    if "gather" in settings.SECTIONS:
        task = Task(
            stock.folder,
            settings.seen_by("gather"),
            None,
            findings.results(),
            findings.work,
            WHOLE_STEP,
        )
        findings.absorb(steps_of(settings.model).gather(task))
    findings.absorb(conclude(findings.results(), settings))
    findings.facts.update(
        stock=stock.stock,
        year=int(stock.year),
        precision=stock.precision,
        settings=settings.model_dump(mode="json", exclude={"report"}),
    )
    write_results(findings.results(), stock.results)
    key = fingerprints.of_step(stock.folder, settings, "collect")
    write_file(stock.key("collect", WHOLE_STEP), key)


def figures(stock: StockYear, language: str, processes: str) -> None:
    from reporting.plots.draw import write_figures
    from reporting.results.store import read_results
    from reporting.wording.words import Words

    words = Words(read_results(stock.results), language)
    write_figures(words, stock.figures(language), int(processes))


def compose(stock: StockYear, language: str) -> None:
    from reporting.documents.compose import compose
    from reporting.results.store import read_results

    report, results = load_settings(stock.folder).report, read_results(stock.results)
    qmd = stock.report(language, "qmd")
    compose(stock.folder, report, results, language, stock.figures(language), qmd)


def html(stock: StockYear, language: str, engine: str) -> None:
    from reporting.documents.engines import render_html

    render_html(stock.report(language, "qmd"), language, engine, stock.report(language, "html"))


def pdf(stock: StockYear, language: str) -> None:
    from reporting.documents.pdf import write_pdf

    write_pdf(stock.report(language, "html"), stock.report(language, "pdf"))


def index() -> None:
    from reporting.documents.index import write_index
    from reporting.results.store import read_results
    from reporting.workflow.plan import find_stocks

    stocks = find_stocks()
    write_index(((load_settings(s.folder).report, read_results(s.results)) for s in stocks), INDEX)
