"""What, besides the inputs, decides the bytes of a build. It names no path, host or user."""

import ctypes
import hashlib
import platform
import re
from contextlib import suppress
from importlib.metadata import PackageNotFoundError, distribution, version
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from reporting.archive.wheel import code_checksum

Environment = dict[str, dict[str, str]]


def current() -> Environment:
    return {
        "shigen": {"version": version("shigen"), "code": code_checksum()},
        "platform": {
            "system": platform.system(),
            "machine": platform.machine(),
            "processor": _processor(),
            "libc": " ".join(platform.libc_ver()).strip() or platform.mac_ver()[0],
            "python": platform.python_version(),
            "pango": _library("pango-1.0", "pango_version_string"),
            "harfbuzz": _library("harfbuzz-subset", "hb_version_string"),
        },
        "packages": _packages(),
    }


def differences(then: Environment, now: Environment) -> list[str]:
    found = []
    for part in now:
        old, new = then.get(part, {}), now[part]
        found += [
            f"{key}: {old.get(key, 'none'):.60}, now {new.get(key, 'none'):.60}"
            for key in sorted(old.keys() | new.keys())
            if old.get(key) != new.get(key)
        ]
    return found


def _packages() -> dict[str, str]:
    """The installed version of everything that Shigen needs, directly or not."""
    versions: dict[str, str] = {}
    seen, waiting = set(), [("shigen", "")]
    while waiting:
        name, extra = wanted = waiting.pop()
        if wanted in seen:
            continue
        seen.add(wanted)
        with suppress(PackageNotFoundError):
            package = distribution(name)
            versions[name] = package.version
            for needed in map(Requirement, package.requires or []):
                if needed.marker is None or needed.marker.evaluate({"extra": extra}):
                    waiting += [(canonicalize_name(needed.name), e) for e in ("", *needed.extras)]
    return {name: versions[name] for name in sorted(versions) if name != "shigen"}


def _processor() -> str:
    """NumPy and BLAS choose their routines, and so their rounding, by its instruction sets."""
    with suppress(OSError):
        text = Path("/proc/cpuinfo").read_text()
        model = re.search(r"^(?:model name|CPU part)\s*: (.*)", text, re.M)
        sets = sorted(set(re.findall(r"\b(?:s?sse|avx|fma|asimd|sve)\w*", text)))
        digest = hashlib.sha256(" ".join(sets).encode()).hexdigest()[:8]
        return f"{digest} {model[1] if model else ''}".strip()
    return platform.processor()


def _library(name: str, function: str) -> str:
    for file in (f"lib{name}.so.0", f"lib{name}.0.dylib", f"/opt/homebrew/lib/lib{name}.0.dylib"):
        with suppress(OSError, AttributeError):
            ask = getattr(ctypes.CDLL(file), function)
            ask.restype = ctypes.c_char_p
            return ask().decode()
    return "none"
