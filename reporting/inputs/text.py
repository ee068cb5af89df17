"""Reading a user's file as text."""

import codecs
from pathlib import Path

from reporting.errors import InputError, suggest


def read_text(path: Path) -> str:
    """Decode UTF-8, UTF-16 with a byte-order mark, or CP932; lines end in a line feed."""
    try:
        raw = path.read_bytes()
    except FileNotFoundError:
        siblings = [p.name for p in path.parent.glob("*")]
        raise InputError(f"{path}: there is no such file. {suggest(path.name, siblings)}") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    marked = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if marked else ("utf-8-sig", "cp932"):
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"{path}: is not text in a known encoding. Save it as UTF-8.")


def file_within(folder: Path, name: str, where: str) -> Path:
    """The path of `name`, which must lie in `folder` so that the stock's folder is complete."""
    path = folder / name
    if not path.resolve().is_relative_to(folder.resolve()):
        raise InputError(f"{where}: '{name}' is outside {folder}. Copy the file into that folder.")
    return path
