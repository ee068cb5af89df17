"""Reading a user's file as text."""

import codecs
import unicodedata
from pathlib import Path

from reporting.errors import InputError, suggest
from reporting.inputs import limits

_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {0x2212: ord("-")}


def read_bytes(path: Path, most: int | None = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            raw = file.read(-1 if most is None else most + 1)
    except FileNotFoundError:
        siblings = [p.name for p in path.parent.glob("*")]
        raise InputError(f"{path}: there is no such file. {suggest(path.name, siblings)}") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    if most is not None and len(raw) > most:
        raise InputError(
            f"{path}: is larger than the limit of {most // 10**6} MB. Save only what is needed."
        )
    return raw


def read_text(path: Path, most: int | None = limits.FILE_BYTES) -> str:
    """`most` is the limit in bytes, or None for a file that Shigen wrote itself."""
    return decode(read_bytes(path, most), path)


def decode(raw: bytes, path: Path) -> str:
    """Decode UTF-8, UTF-16 or CP932; lines end in a line feed."""
    for encoding in _encodings(raw):
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # Old Windows programs end a file with Ctrl-Z.
            return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"{path}: is not text in a known encoding. Save it as UTF-8.")


def _encodings(raw: bytes) -> tuple[str, ...]:
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    if raw.startswith(codecs.BOM_UTF8):
        return ("utf-8",)
    if b"\0" in raw and b"\n" in raw:
        # Without a mark, UTF-16 shows its byte order by the zero half of each ASCII character.
        return ("utf-16-le",) if raw[1::2].count(0) > raw[::2].count(0) else ("utf-16-be",)
    return ("utf-8", "cp932")


def plain(text: str) -> str:
    """With full-width characters and the minus sign made ASCII, and single spaces."""
    # NFKC would also turn a superscript or circled footnote mark into a digit.
    narrow = unicodedata.normalize("NFC", text).translate(_NARROW)
    return " ".join(narrow.replace("\u200b", "").replace("\ufeff", "").split())


def file_within(folder: Path, name: str, where: str) -> Path:
    """The path of `name`, which must lie in `folder` so that the stock's folder is complete."""
    path = folder / name
    if not path.resolve().is_relative_to(folder.resolve()):
        raise InputError(f"{where}: '{name}' is outside {folder}. Copy the file into that folder.")
    return path
