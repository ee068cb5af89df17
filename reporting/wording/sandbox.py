"""The Jinja environment of catalogues, templates and prose."""

from collections.abc import Callable
from typing import Any

from jinja2 import StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment


def sandbox(finalize: Callable[[Any], Any] | None = None, **options: Any) -> Any:
    # Jinja's own comment opener, "{#", would swallow Markdown's "{#id}".
    return ImmutableSandboxedEnvironment(
        undefined=StrictUndefined,
        comment_start_string="<!--",
        comment_end_string="-->",
        finalize=finalize,
        optimized=False,  # most templates are rendered too few times to repay it
        **options,
    )
