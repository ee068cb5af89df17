"""Rebuilding a draft on each save, and showing it in a browser on this machine."""

import base64
import hashlib
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from reporting.assessments.registry import load_settings
from reporting.commands.building import run_workflow
from reporting.commands.workspace import chosen_stocks
from reporting.documents.compose import compose
from reporting.documents.engines import render_html
from reporting.documents.own_templates import blaming_own_templates
from reporting.errors import InputError, ShigenError, suggest
from reporting.files import TEMPLATES
from reporting.inputs.workspace_file import WORKSPACE_FILE, with_workspace_defaults
from reporting.results.query import Results
from reporting.results.store import read_results
from reporting.workflow.layout import FAILURE, StockYear
from reporting.workflow.pacing import collect_garbage_seldom

_POLL = 0.15
_RELOAD = (TEMPLATES / "review" / "reloading.js").read_text("utf-8")


class Preview:
    """After a change of prose, this process writes again with the results and tables it holds."""

    def __init__(self, stock: StockYear, language: str) -> None:
        self.stock, self.language = stock, language
        self.version, self.fault = 0, ""
        self._results: Results | None = None
        self._seen: dict[Path, tuple[int, int]] = {}

    def refresh(self) -> bool:
        """Whether anything had changed."""
        now = dict(self._files())
        changed = {path for path, _ in now.items() ^ self._seen.items()}
        self._seen = now
        if not changed:
            return False
        try:
            if not all(path.is_relative_to(self.stock.folder / "text") for path in changed):
                self._results = None
            self._write(self._results or self._build())
            self.version, self.fault = self.version + 1, ""
        except (ShigenError, OSError) as error:
            self.fault = f"{FAILURE}{error}"
        return True

    def page(self) -> str:
        path = self.stock.report(self.language, "html")
        page = (
            path.read_text("utf-8")
            if self.version
            else "<!DOCTYPE html><title>Shigen</title><body>"
        )
        digest = base64.b64encode(hashlib.sha256(_RELOAD.encode()).digest()).decode()
        page = page.replace(
            "; script-src ", f"; connect-src 'self'; script-src 'sha256-{digest}' ", 1
        )
        return f'{page}<script data-version="{self.version}">{_RELOAD}</script>'

    def _files(self) -> Iterator[tuple[Path, tuple[int, int]]]:
        watched = [*self.stock.folder.rglob("[!.]*"), *Path("templates").rglob("[!.]*")]
        for path in (*watched, Path(WORKSPACE_FILE)):
            with suppress(FileNotFoundError):  # an editor may be replacing it
                if path.is_file() and not path.name.endswith("~"):
                    yield path, (path.stat().st_mtime_ns, path.stat().st_size)

    def _build(self) -> Results:
        load_settings(self.stock.folder)
        figures = str(self.stock.figures(self.language))
        if not run_workflow([figures], quick=self.stock.precision == "quick"):
            raise InputError("The results could not be built. The terminal says why.")
        self._results = read_results(self.stock.results)
        return self._results

    def _write(self, results: Results) -> None:
        stock, language = self.stock, self.language
        report = with_workspace_defaults(load_settings(stock.folder).report)
        with blaming_own_templates():
            compose(
                stock.folder,
                report,
                results,
                language,
                stock.figures(language),
                stock.under("reports"),
            )
        # Quarto takes seconds longer to give the same text, so `auto` does not choose it here.
        engine = "quarto" if report.engine == "quarto" else "pandoc"
        render_html([stock.report(language, "qmd")], language, engine)


class _Handler(BaseHTTPRequestHandler):
    def __init__(self, preview: Preview, *arguments: object) -> None:
        self._preview = preview
        super().__init__(*arguments)  # type: ignore[arg-type]

    def do_GET(self) -> None:
        preview = self._preview
        answers: dict[str, tuple[str, Callable[[], str]]] = {
            "/": ("html", preview.page),
            "/state": ("plain", lambda: f"{preview.version}\n{preview.fault}"),
        }
        # Another site could point its own name at this address, and so read the draft.
        if self.headers.get("Host", "").partition(":")[0] not in ("127.0.0.1", "localhost"):
            self.send_error(403)
        elif self.path not in answers:
            self.send_error(404)
        else:
            kind, content = answers[self.path]
            self.send_response(200)
            self.send_header("Content-Type", f"text/{kind}; charset=utf-8")
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            with suppress(ConnectionError):
                self.wfile.write(content().encode())

    def log_message(self, *_: object) -> None:
        pass


def preview_stock(
    name: str, year: int | None, language: str | None, port: int, quick: bool
) -> None:
    latest = chosen_stocks([name], year)[-1]
    languages = load_settings(latest.folder).report.languages
    if language and language not in languages:
        raise InputError(
            f"--language: the report is not in '{language}'. {suggest(language, languages)}"
        )
    collect_garbage_seldom()
    stock = StockYear(latest.stock, latest.year, "quick" if quick else "full")
    preview = Preview(stock, language or languages[0])
    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), partial(_Handler, preview))
    except OSError as error:
        raise InputError(f"--port {port}: {error.strerror}. Choose another.") from None
    threading.Thread(target=server.serve_forever, daemon=True).start()
    print(
        f"Open http://127.0.0.1:{server.server_port}/ and edit {stock.folder}. Ctrl-C stops.",
        flush=True,
    )
    with suppress(KeyboardInterrupt):
        while True:
            started = time.monotonic()
            if preview.refresh():
                outcome = preview.fault or f"Rebuilt in {time.monotonic() - started:.1f} s."
                print(outcome, file=sys.stderr if preview.fault else sys.stdout, flush=True)
            time.sleep(_POLL)
