"""What the writer of the .qmd and its renderers agree on."""

import re

SAFE_LINK = re.compile(r"(https?://|mailto:)", re.IGNORECASE)


def support_files(language: str) -> dict[str, str]:
    """By front-matter key. Each language has its own, so that their jobs share no output."""
    return {
        "template": f"{language}.template.html",
        "css": f"{language}.style.css",
        "csl": f"{language}.citations.csl",
        "bibliography": f"{language}.references.json",
    }


def anchor(kind: str, name: str) -> str:
    return f"{kind}-{name.replace('_', '-')}"
