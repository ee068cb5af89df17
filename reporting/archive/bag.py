"""The BagIt tag files (RFC 8493): writing them, and checking a bag against them."""

import hashlib
import re
from collections.abc import Mapping
from pathlib import Path

FORMAT = 1
FORMAT_LABEL = "Shigen-Archive-Format"
PAYLOAD = "data"
INFO = "bag-info.txt"
MANIFEST = "manifest-sha256.txt"
TAG_MANIFEST = "tagmanifest-sha256.txt"


def checksum(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def files_in(folder: Path) -> dict[str, Path]:
    found = (path for path in folder.rglob("*") if path.is_file())
    return dict(sorted((path.relative_to(folder).as_posix(), path) for path in found))


def checksums(folder: Path) -> dict[str, str]:
    return {name: checksum(path) for name, path in files_in(folder).items()}


def seal(bag: Path, info: Mapping[str, object]) -> None:
    """Write the tag files for what is in the bag's payload."""
    payload = files_in(bag / PAYLOAD)
    size = sum(path.stat().st_size for path in payload.values())
    labels = {FORMAT_LABEL: FORMAT, **info, "Payload-Oxum": f"{size}.{len(payload)}"}
    tags = {
        "bagit.txt": "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
        INFO: "".join(f"{label}: {value}\n" for label, value in labels.items()),
        MANIFEST: "".join(f"{checksum(p)}  {PAYLOAD}/{name}\n" for name, p in payload.items()),
    }
    for name, text in tags.items():
        (bag / name).write_bytes(text.encode())
    listed = "".join(f"{checksum(bag / name)}  {name}\n" for name in tags)
    (bag / TAG_MANIFEST).write_bytes(listed.encode())


def read_info(bag: Path) -> dict[str, str]:
    return dict(re.findall(r"^([\w-]+): *(.*)$", _text(bag / INFO), re.M))


def faults(bag: Path) -> list[str]:
    """A line for each file that is altered, missing or added."""
    found = checksums(bag)
    if absent := [name for name in (MANIFEST, TAG_MANIFEST) if name not in found]:
        return [f"missing: {name}" for name in absent]
    del found[TAG_MANIFEST]
    # Listed names are only looked up among those found, so none can lead outside the bag.
    lines = _text(bag / MANIFEST) + "\n" + _text(bag / TAG_MANIFEST)
    listed = {name: sum_ for sum_, name in re.findall(r"^([0-9a-f]{64}) +(.+)$", lines, re.M)}
    return [
        f"{'added' if name not in listed else 'altered' if name in found else 'missing'}: {name}"
        for name in sorted(found.keys() | listed.keys())
        if found.get(name) != listed.get(name)
    ]


def _text(file: Path) -> str:
    return file.read_text("utf-8", errors="replace") if file.is_file() else ""
