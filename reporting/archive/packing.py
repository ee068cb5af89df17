"""Zip files whose bytes depend only on the names and contents of their members."""

import shutil
import zipfile
from collections.abc import Iterable
from pathlib import Path


def write_zip(target: Path, members: Iterable[tuple[str, bytes | Path]], compressed: bool) -> None:
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in members:
            member = zipfile.ZipInfo(name)  # dated 1980
            member.create_system, member.external_attr = 3, 0o100644 << 16
            member.compress_type = zipfile.ZIP_DEFLATED if compressed else zipfile.ZIP_STORED
            if isinstance(content, bytes):
                archive.writestr(member, content)
                continue
            # In pieces, since a fit's draws can be very large.
            member.file_size = content.stat().st_size
            with content.open("rb") as source, archive.open(member, "w") as packed:
                shutil.copyfileobj(source, packed)
