"""What the writer of the .qmd and its renderers agree on."""

import re

SAFE_LINK = re.compile(r"(https?://|mailto:)", re.IGNORECASE)


def support_files(stem: str) -> dict[str, str]:
    """By front-matter key. Each job has its own `stem`, so that jobs share no output."""
    return {
        "template": f"{stem}.template.html",
        "css": f"{stem}.style.css",
        "csl": f"{stem}.citations.csl",
        "bibliography": f"{stem}.references.json",
    }


def prepared_file(language: str) -> str:
    """Holds a report's status and labels, and a draft's furniture."""
    return f"{language}.prepared.json"


def anchor(kind: str, name: str) -> str:
    return f"{kind}-{name.replace('_', '-')}"
