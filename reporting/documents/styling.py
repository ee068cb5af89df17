"""The stylesheets."""

from reporting.files import template
from reporting.inputs.text import read_text


def stylesheet(*names: str) -> str:
    """custom.css comes last, so that a workspace can add rules without copying a whole sheet."""
    paths = (template(f"style/{name}.css") for name in (*names, "ja", "custom"))
    return "\n".join(read_text(path) for path in paths if path.exists())
