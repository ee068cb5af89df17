"""Running the pandoc that comes with pypandoc-binary."""

import subprocess
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from shutil import which

from reporting.errors import RenderError


def pandoc(*arguments: str, text: str = "", folder: Path | None = None) -> str:
    done = subprocess.run(
        [_executable(), *arguments],
        input=text,
        capture_output=True,
        encoding="utf-8",
        cwd=folder,
        check=False,
    )
    if done.returncode:
        raise RenderError(done.stderr.strip())
    return done.stdout


@lru_cache(maxsize=1024)
def converted(text: str, *arguments: str) -> str:
    """For a conversion that reads no file, which a preview would otherwise repeat on each save."""
    return pandoc(*arguments, text=text)


@cache
def _executable() -> str:
    # pypandoc itself would prefer any newer pandoc on PATH, and so vary between machines.
    spec = find_spec("pypandoc")
    found = spec and spec.origin and which("pandoc", path=Path(spec.origin).parent / "files")
    if not found:
        raise RenderError("The bundled pandoc is missing. Run: pip install pypandoc-binary")
    return found
