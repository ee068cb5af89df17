"""Where a workspace keeps things. Paths are relative to the workspace."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # the jobs that only render have no use for pydantic
    from reporting.inputs.settings.stock import StockSettings

# The steps whose findings each step reads.
NEEDS = {
    "fit": (),
    "diagnose": ("fit",),
    "vary": ("fit",),
    "reference_points": ("fit",),
    "project": ("fit", "reference_points"),
    "condition": (),
    "trial": ("condition",),
    "collect": ("fit", "diagnose", "vary", "reference_points", "project", "condition", "trial"),
}
FAILURE = "Shigen stopped: "
PRECISIONS = ("full", "quick")
DOCUMENTS = ("report", "summary")
INDEX = Path("reports/index.html")
NAMES_CHECKED = Path("results/names.checked")


@dataclass(frozen=True, order=True)
class StockYear:
    stock: str
    year: str
    precision: str = "full"

    def under(self, top: str) -> Path:
        return Path(top, self.stock, self.year)

    @property
    def folder(self) -> Path:
        return self.under("stocks")

    @property
    def results(self) -> Path:
        return self.under("results")

    @property
    def checked(self) -> Path:
        return self.results / "steps" / "checked"

    def findings(self, step: str, part: str) -> Path:
        return self.results / "steps" / f"{step}.{part}.json"

    def key(self, step: str, part: str) -> Path:
        """Holds the fingerprint of what a step's findings were made from."""
        return self.findings(step, part).with_suffix(".key")

    def draws(self, part: str) -> Path:
        """Of a fit. It holds nothing unless the model samples."""
        return self.findings("fit", part).with_suffix(".npz")

    def draws_for(self, step: str, settings: "StockSettings") -> dict[str, Path]:
        reads = "fit" in NEEDS[step] and step != "collect"
        return {part: self.draws(part) for part in settings.parts("fit") if reads}

    def needed_by(self, step: str, settings: "StockSettings") -> list[Path]:
        return [self.findings(s, part) for s in NEEDS[step] for part in settings.parts(s)]

    def figures(self, language: str) -> Path:
        return self.under("figures") / language

    def report(self, language: str, kind: str, document: str = "report") -> Path:
        return self.under("reports") / f"{document}.{language}.{kind}"

    @property
    def workbook(self) -> Path:
        return self.under("reports") / "tables.xlsx"
