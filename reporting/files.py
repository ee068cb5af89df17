"""Writing without half-finished files, and finding the shipped templates."""

import errno
import hashlib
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
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_MAKE_ROOM = "Free some space and run the same command again; finished files are kept."


def template_folders() -> list[Path]:
    """The workspace's own templates, if it has any, and then the shipped ones."""
    own = Path("templates")
    return [own, TEMPLATES] if own.is_dir() and not own.samefile(TEMPLATES) else [TEMPLATES]


def template(name: str) -> Path:
    return next((f / name for f in template_folders() if (f / name).exists()), TEMPLATES / name)


@contextmanager
def scratch_for(target: Path) -> Iterator[Path]:
    """Yield a hidden path beside `target`, and remove whatever is there afterwards."""
    target.parent.mkdir(parents=True, exist_ok=True)
    scratch = target.with_name(f".{target.name}.{os.getpid()}.partial")
    _remove(scratch)  # in a container, a killed run may have had the same process number
    try:
        yield scratch
    except Exception as error:
        # A failed write names no file, and some libraries wrap it in an error of their own.
        for cause in (error, error.__context__):
            if isinstance(cause, OSError) and cause.errno in _NO_ROOM:
                raise OSError(cause.errno, cause.strerror, str(target)) from None
        raise
    finally:
        _remove(scratch)


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a scratch path for a file or folder, which becomes `target` only on success."""
    with scratch_for(target) as scratch:
        yield scratch
        if target.is_dir():
            with scratch_for(target.with_name(f"{target.name}.old")) as old:
                target.rename(old)  # at once, since a half-deleted folder looks whole
        scratch.replace(target)


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    path.unlink(missing_ok=True)


def explained(error: OSError, subject: str) -> str:
    """`subject` stands in for the file, if the error names none."""
    message = f"{error.filename or subject}: {error.strerror or error}."
    return f"{message} {_MAKE_ROOM}" if error.errno in _NO_ROOM else message


def full_disk() -> str | None:
    """For failures that left no account, as there was no room for one."""
    if shutil.disk_usage(Path()).free < 2**20:
        return f"{Path.cwd()}: its disk is full. {_MAKE_ROOM}"
    return None


def write_file(target: Path, content: str | bytes) -> None:
    with replacing(target) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def checksum(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
