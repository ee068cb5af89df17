"""The wheel of the running Shigen, packed from its own files with no build tool.

The example stocks are left out: in a checkout they are the user's data, of every year.
"""

import base64
import hashlib
from importlib.metadata import distribution
from pathlib import Path

from reporting.archive.contents import walk
from reporting.archive.packing import write_zip
from reporting.files import PACKAGE, SHIPPED

LOCK = "requirements.lock"
_TAG = "py3-none-any"
_WHEEL = f"Wheel-Version: 1.0\nGenerator: shigen\nRoot-Is-Purelib: true\nTag: {_TAG}\n"


def code_checksum() -> str:
    return hashlib.sha256(_record(_code()).encode()).hexdigest()


def write_wheel(folder: Path) -> None:
    shigen = distribution("shigen")
    name = f"shigen-{shigen.version}"
    about = {
        # The headings alone, so that a change to the README is not a change to the wheel.
        "METADATA": (shigen.read_text("METADATA") or "").partition("\n\n")[0].strip() + "\n",
        "WHEEL": _WHEEL,
        "entry_points.txt": shigen.read_text("entry_points.txt"),
        "licenses/LICENSE": shigen.read_text("licenses/LICENSE"),
    }
    members = _code() | {f"{name}.dist-info/{k}": v.encode() for k, v in about.items() if v}
    record = f"{name}.dist-info/RECORD"
    members[record] = f"{_record(members)}{record},,\n".encode()
    # Not compressed, as the output of zlib varies between its versions.
    write_zip(folder / f"{name}-{_TAG}.whl", members.items(), compressed=False)


def _code() -> dict[str, bytes]:
    own = (path for path in walk(PACKAGE) if not path.is_relative_to(PACKAGE / "_shipped"))
    files = {path.relative_to(PACKAGE).as_posix(): path for path in own}
    for top in ("Snakefile", "profiles", "templates", LOCK):
        files |= {f"_shipped/{p.relative_to(SHIPPED).as_posix()}": p for p in walk(SHIPPED / top)}
    return {f"reporting/{name}": files[name].read_bytes() for name in sorted(files)}


def _record(members: dict[str, bytes]) -> str:
    def line(name: str, content: bytes) -> str:
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
        return f"{name},sha256={digest.decode()},{len(content)}\n"

    return "".join(line(*member) for member in members.items())
