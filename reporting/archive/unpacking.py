"""Opening an archive, which may come from anyone, inside one folder and within limits."""

import shutil
import stat
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from reporting.archive import bag
from reporting.errors import InputError

MOST_FILES = 50_000
MOST_BYTES = 4 * 2**30
DEEPEST = 32
_OTHER_COPY = "Use another copy of the archive."


@contextmanager
def opened(path: Path) -> Iterator[Path]:
    """The verified workspace of a zip or an unpacked bag, as a temporary copy."""
    with tempfile.TemporaryDirectory(prefix="shigen-archive-") as scratch:
        folder = Path(scratch, "bag")
        damaged = _copy(path, folder) if path.is_dir() else _unzip(path, folder)
        _require_format(path, folder)
        bag.respell(folder)
        if faults := bag.faults(folder) or [f"altered: {name}" for name in damaged]:
            listed = "".join(f"\n  {fault}" for fault in faults)
            raise InputError(f"{path}: is not as it was written. {_OTHER_COPY}{listed}")
        yield folder / bag.PAYLOAD


def _require_format(path: Path, folder: Path) -> None:
    stated = bag.read_info(folder).get(bag.FORMAT_LABEL)
    if stated == str(bag.FORMAT) or (stated is None and _lost_its_label(folder)):
        return
    if stated is None:
        raise _not_an_archive(path)
    raise InputError(
        f"{path}: is in archive format {stated}, and this Shigen reads format {bag.FORMAT}. "
        "Upgrade Shigen."
    )


def _lost_its_label(folder: Path) -> bool:
    return any(fault.endswith(f": {bag.INFO}") for fault in bag.faults(folder))


def _not_an_archive(path: Path) -> InputError:
    return InputError(
        f"{path}: is not a Shigen archive. Give a shigen-<year>-r<N>.zip, "
        "or the folder that it unpacks to."
    )


def _copy(path: Path, folder: Path) -> list[str]:
    if not any((path / name).is_file() for name in ("bagit.txt", bag.MANIFEST)):
        raise _not_an_archive(path)
    entries = list(path.rglob("*"))
    for entry in entries:
        _require_plain(path, entry.relative_to(path).as_posix(), entry.lstat().st_mode)
    _require_room(path, folder, [entry.stat().st_size for entry in entries])
    for name, file in bag.files_in(path).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, folder / name)
    return []


def _unzip(path: Path, folder: Path) -> list[str]:
    """Returns the members that could not be read to their end."""
    if not path.is_file():
        raise InputError(f"{path}: there is no such file. Archives are kept in archive/<year>/.")
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError(f"{path}: is not a zip file, or is cut short. {_OTHER_COPY}") from None
    with archive:
        _require_room(path, folder, [member.file_size for member in archive.infolist()])
        for member in archive.infolist():
            _require_plain(path, member.filename.removesuffix("/"), member.external_attr >> 16)
        members = [member for member in archive.infolist() if not member.is_dir()]
        tops = [m.filename for m in members if m.filename.partition("/")[2] == bag.MANIFEST]
        tops += [m.filename for m in members if m.filename.partition("/")[2] == "bagit.txt"]
        if not tops:
            raise _not_an_archive(path)
        damaged = []
        for member in members:
            top, _, name = member.filename.partition("/")
            if not name or top != tops[0].partition("/")[0]:
                raise _refused(path, member.filename, "was added outside the bag's folder")
            try:
                _extract(archive, member, folder / name)
            except (FileExistsError, NotADirectoryError):
                raise _refused(path, member.filename, "clashes with another name") from None
            except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
                damaged.append(name)
    return damaged


def _extract(archive: zipfile.ZipFile, member: zipfile.ZipInfo, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with target.open("xb") as copy:
        # Only these two are read in bounded pieces, and cut off at the size that they declare.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        with archive.open(member) as source:
            shutil.copyfileobj(source, copy)


def name_fault(name: str) -> str | None:
    """Why an archive cannot hold this name, if it cannot."""
    parts = name.split("/")
    if {"", ".", ".."} & set(parts):
        return "leads outside its folder"
    if len(parts) > DEEPEST:
        return f"is more than {DEEPEST} folders deep"
    if name != name.rstrip() or any(
        c in "\\:%" or c < " " or "\ud800" <= c <= "\udfff" for c in name
    ):
        return "has a backslash, colon, per cent sign, last space or unreadable character"
    return None


def _require_plain(path: Path, name: str, mode: int) -> None:
    if fault := name_fault(name):
        raise _refused(path, name, fault)
    if stat.S_IFMT(mode) not in (0, stat.S_IFREG, stat.S_IFDIR):
        raise _refused(path, name, "is a link or a device")


def _refused(path: Path, name: str, why: str) -> InputError:
    return InputError(f"{path}: was not opened, since {name!r} {why}. {_OTHER_COPY}")


def require_limits(path: Path, sizes: list[int]) -> None:
    if len(sizes) > MOST_FILES or sum(sizes) > MOST_BYTES:
        raise InputError(
            f"{path}: holds {len(sizes):,} files of {sum(sizes):,} bytes, and the limits of an "
            f"archive are {MOST_FILES:,} files and {MOST_BYTES:,} bytes."
        )


def _require_room(path: Path, folder: Path, sizes: list[int]) -> None:
    require_limits(path, sizes)
    if sum(sizes) > shutil.disk_usage(folder.parent).free:
        raise InputError(
            f"{path}: needs {sum(sizes):,} bytes in {tempfile.gettempdir()} to be opened. "
            "Free some space, or set TMPDIR to another folder."
        )
