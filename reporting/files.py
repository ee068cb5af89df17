"""Writing without half-finished files, and finding the shipped templates."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

PACKAGE = Path(__file__).parent
# A wheel carries templates, rules and examples inside the package; a checkout keeps them beside it.
SHIPPED = PACKAGE / "_shipped" if (PACKAGE / "_shipped").is_dir() else PACKAGE.parent
TEMPLATES = SHIPPED / "templates"
RULES = SHIPPED / "Snakefile"


def template_folders() -> list[Path]:
    """The workspace's own templates, if it has any, and then the shipped ones."""
    own = Path("templates")
    return [own, TEMPLATES] if own.is_dir() and not own.samefile(TEMPLATES) else [TEMPLATES]


def template(name: str) -> Path:
    return next((f / name for f in template_folders() if (f / name).exists()), TEMPLATES / name)


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a scratch path for a file or folder, which becomes `target` only on success."""
    target.parent.mkdir(parents=True, exist_ok=True)
    scratch = target.with_name(f".{target.name}.{os.getpid()}.partial")
    try:
        yield scratch
        if target.is_dir():
            shutil.rmtree(target)
        scratch.replace(target)
    finally:
        if scratch.is_dir():
            shutil.rmtree(scratch)
        scratch.unlink(missing_ok=True)


def write_file(target: Path, content: str | bytes) -> None:
    with replacing(target) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)
