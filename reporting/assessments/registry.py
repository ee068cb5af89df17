"""The models that stock.yaml can name."""

from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from reporting.inputs.settings.bsspm import BsspmStock
from reporting.inputs.settings.linked import CatchAtAgeStock, KalmanStock, SamStock
from reporting.inputs.settings.spict import SpictStock
from reporting.inputs.settings.stock import StockSettings
from reporting.inputs.settings.vpa import VpaStock
from reporting.inputs.stock_file import read_settings

# Each has its steps in reporting.assessments.<name> and its wording in templates/models/<name>.
MODELS: dict[str, type[StockSettings]] = {
    "vpa": VpaStock,
    "spict": SpictStock,
    "bsspm": BsspmStock,
    "sam": SamStock,
    "catch_at_age": CatchAtAgeStock,
    "kalman_cohort": KalmanStock,
}


def load_settings(folder: Path, precision: str = "full") -> StockSettings:
    settings = read_settings(folder, MODELS)
    return settings.quick() if precision == "quick" else settings


def steps_of(model: str) -> ModuleType:
    """A module with `load`, `value_names`, and a function from `Task` to `Findings` for each step.

    If its settings declare the step `gather`, that joins the `bulk` of the projection's parts.
    With a `CANDIDACY` it can take part in a comparison of models.
    An optional `preload` imports what its steps would otherwise import each time.
    """
    return import_module(f"reporting.assessments.{model}")


def step_of(model: str, step: str) -> Any:
    """The steps of a model comparison are the same whatever the stock's own model."""
    shared = step in ("condition", "trial")
    return getattr(steps_of("trials.steps" if shared else model), step)
