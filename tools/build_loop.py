"""Compiles the time loop of the transient solver. To build it in a checkout: python3 tools/build_loop.py"""

import os
import runpy
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1] / "auditor" / "hydraulics" / "transient"
# Not imported, since the package needs numpy, which a build does not have.
LIBRARY = runpy.run_path(str(PACKAGE / "library.py"))


class BuildError(Exception):
    """There is no compiler, or it failed."""


def _compiler() -> list[str]:
    if named := os.environ.get("CC", "").strip():
        return [named] if shutil.which(named) else shlex.split(named)
    for name in ("cl", "gcc", "clang") if sys.platform == "win32" else ("cc", "gcc", "clang"):
        if shutil.which(name):
            return [name]
    raise BuildError("no C compiler was found")


def _command(source: str, target: str) -> list[str]:
    """No flag may fuse or reorder arithmetic, or the results would differ from those of numpy."""
    compiler = _compiler()
    if Path(compiler[0]).stem.lower() == "cl":
        return [*compiler, "/nologo", "/std:c11", "/O2", "/fp:precise", "/LD", source, f"/Fe{target}"]
    linking = {"darwin": ["-dynamiclib"], "win32": ["-shared"]}.get(sys.platform, ["-shared", "-fPIC", "-lm"])
    return [
        *compiler,
        "-std=c11",
        "-O3",
        "-ffp-contract=off",
        "-fno-math-errno",
        source,
        "-o",
        target,
        *linking,
    ]


def build(folder: Path) -> Path:
    """Compile the library into a folder, and return its path."""
    name: str = LIBRARY["library_name"]()
    try:
        # It is moved into place whole, because a running audit may have loaded the one that it replaces.
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            command = _command(str(LIBRARY["SOURCE"]), name)
            done = subprocess.run(command, cwd=scratch, capture_output=True, text=True, errors="replace")
            if done.returncode:
                raise BuildError(f"{command[0]} failed\n{done.stdout}{done.stderr}".strip())
            return Path(scratch, name).replace(folder / name)
    except OSError as error:
        raise BuildError(str(error)) from error


def build_in_place() -> Path:
    built = build(PACKAGE)
    for library in LIBRARY["built_libraries"]():
        if library != built:
            library.unlink()
    return built


def excuse(error: BuildError) -> str:
    return f"The time loop was not compiled, so the slower numpy solver will run: {error}"


if __name__ == "__main__":
    try:
        print(f"Built {build_in_place().name}")
    except BuildError as error:
        sys.exit(excuse(error))
