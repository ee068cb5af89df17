"""The comparison's own wording, which needs no results."""

import re
from typing import Any

from reporting.wording.catalogue import load_catalogue
from reporting.wording.formats import Formats
from reporting.wording.sandbox import sandbox

# Control characters, and those that reorder the text around them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def visible(text: Any) -> str:
    """Spells out what a terminal would obey."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], str(text))


class Phrases:
    def __init__(self, language: str) -> None:
        self.language, self.formats = language, Formats(language)
        self._catalogue, self._environment = load_catalogue(language), sandbox()

    def __call__(self, key: str, /, **details: Any) -> str:
        source = self._catalogue[f"diff.{key}"]
        return self._environment.from_string(source).render(details) if details else source

    def name(self, group: str, name: str) -> str:
        """A name from another release may have no entry."""
        return self._catalogue.get(f"diff.{group}.{name}", name)
