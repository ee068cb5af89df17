"""Shigen: stock assessment reports from a folder of fisheries data.

The names in `__all__` are the public API. Everything in the sub-packages may change.
"""

from importlib import import_module
from typing import Any

# Imported on first use, so that a job loads only the libraries that it needs.
_HOMES = {
    "load_stock": "reporting.assessments.stock",
    "fit_vpa": "reporting.models.vpa.fit",
    "fit_spict": "reporting.models.spict.fit",
    "read_results": "reporting.results.store",
    "ShigenError": "reporting.errors",
    "InputError": "reporting.errors",
    "FitError": "reporting.errors",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'reporting' has no attribute '{name}'")
    return getattr(import_module(_HOMES[name]), name)
