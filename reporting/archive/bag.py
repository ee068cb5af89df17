"""The BagIt tag files (RFC 8493): writing them, and checking a bag against them."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from unicodedata import normalize

import bagit

from reporting.errors import InputError
from reporting.files import checksum

FORMAT = 1
FORMAT_LABEL = "Shigen-Archive-Format"
PAYLOAD = "data"
INFO = "bag-info.txt"
MANIFEST = "manifest-sha256.txt"
TAG_MANIFEST = "tagmanifest-sha256.txt"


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
    try:  # as the library that receives it will
        bagit.Bag(str(bag)).validate(completeness_only=True)
    except bagit.BagError as error:
        raise InputError(
            f"BagIt cannot list one of the year's files: {error}. Give it a plainer name."
        ) from None


def read_info(bag: Path) -> dict[str, str]:
    return dict(re.findall(r"^([\w-]+): *(.*)$", _text(bag / INFO), re.M))


def faults(bag: Path) -> list[str]:
    """A line for each file that is altered, missing or added."""
    found = checksums(bag)
    if absent := [name for name in (MANIFEST, TAG_MANIFEST) if name not in found]:
        return [f"missing: {name}" for name in absent]
    del found[TAG_MANIFEST]
    # Listed names are only looked up among those found, so none can lead outside the bag.
    listed = _listed(bag)
    return [
        f"{'added' if name not in listed else 'altered' if name in found else 'missing'}: {name}"
        for name in sorted(found.keys() | listed.keys())
        if found.get(name) != listed.get(name)
    ]


def respell(bag: Path) -> None:
    """Gives files the manifest's spelling: macOS stores が as か and a mark. For a copy only."""
    listed = _listed(bag)
    spelt = {normalize("NFC", name): name for name in listed}
    for name, file in files_in(bag).items():
        # The two differ in Unicode form alone, so the new name cannot lead outside the bag.
        proper = bag / spelt.get(normalize("NFC", name), name)
        if name not in listed and not proper.exists():
            os.renames(file, proper)


def _listed(bag: Path) -> dict[str, str]:
    lines = _text(bag / MANIFEST) + "\n" + _text(bag / TAG_MANIFEST)
    return {name: sum_ for sum_, name in re.findall(r"^([0-9a-f]{64}) +(.+)$", lines, re.M)}


def _text(file: Path) -> str:
    return file.read_text("utf-8", errors="replace") if file.is_file() else ""
