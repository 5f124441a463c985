"""Finds the compiled time loop. The build reads this file too, so it imports nothing of ours."""

import ctypes
import os
import sys
import zlib
from functools import cache
from pathlib import Path

SOURCE = Path(__file__).with_name("time_loop.c")
SUFFIX = {"win32": ".dll", "darwin": ".dylib"}.get(sys.platform, ".so")


def library_name() -> str:
    """It has the checksum of the source, so a library that was built from another source is never found."""
    return f"{SOURCE.stem}-{zlib.crc32(SOURCE.read_bytes()):08x}{SUFFIX}"


def built_libraries() -> list[Path]:
    return [*SOURCE.parent.glob(f"{SOURCE.stem}-*{SUFFIX}")]


@cache
def _load() -> ctypes.CDLL | str:
    path = SOURCE.with_name(library_name())
    if not path.exists():
        changed = "the source of the compiled solver has changed since it was built"
        return changed if built_libraries() else "the compiled solver was not built"
    try:
        return ctypes.CDLL(str(path))
    except OSError as error:
        return f"the compiled solver cannot be loaded: {error}"


def find_library() -> ctypes.CDLL | str:
    """Return the library, or the reason why the numpy solver runs in its place."""
    return "IRRIAUDIT_SOLVER asks for it" if os.environ.get("IRRIAUDIT_SOLVER") == "numpy" else _load()


def solver_in_use() -> str:
    library = find_library()
    return f"numpy, because {library}" if isinstance(library, str) else "compiled"
