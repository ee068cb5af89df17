"""Marking the computed numbers of a draft, so that each can be traced."""

import re
from typing import Any

from markupsafe import Markup

from reporting.documents.markdown import escape
from reporting.wording.values import Printed, Value

_SPAN = re.compile(r'\[([^\[\]]*)\]\{\.value data-n="(\d+)"\}')


class Numbers:
    def __init__(self, marked: bool) -> None:
        self._marked = marked
        self._seen: list[Value | Printed] = []

    def is_marked(self, value: Any) -> bool:
        number = value.of if isinstance(value, Printed) else value
        return self._marked and isinstance(value, Value | Printed) and number is not None

    def printed(self, value: Any) -> Markup:
        """Any value as Markdown."""
        if not self.is_marked(value):
            return escape(value)
        self._seen.append(value)
        return Markup(f'[{escape(value)}]{{.value data-n="{len(self._seen) - 1}"}}')

    def renumbered(self, markdown: str) -> tuple[str, list[Value | Printed]]:
        """Counting only those that the text holds, since a pass or a test prints many more."""
        kept: list[Value | Printed] = []

        def keep(span: re.Match[str]) -> str:
            if int(span[2]) >= len(self._seen):  # an author's code that looks like a mark
                return span[0]
            kept.append(self._seen[int(span[2])])
            return f'[{span[1]}]{{.value data-n="{len(kept) - 1}"}}'

        return _SPAN.sub(keep, markdown), kept


def unmarked(markdown: str) -> str:
    return _SPAN.sub(r"\1", markdown)
