"""Puts the compiled time loop into a wheel. If it cannot be compiled, the wheel is a pure one."""

import runpy
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from packaging.tags import platform_tags


class CompileLoop(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        loop = runpy.run_path(str(Path(self.root, "tools", "build_loop.py")))
        self._scratch = tempfile.TemporaryDirectory()
        try:
            if version == "editable":
                loop["build_in_place"]()
                return
            library = loop["build"](Path(self._scratch.name))
        except loop["BuildError"] as error:
            self.app.display_warning(loop["excuse"](error))
            return
        # The tags manylinux and musllinux promise more than a local build can.
        platform = next(tag for tag in platform_tags() if not tag.startswith(("manylinux", "musllinux")))
        build_data["force_include"][str(library)] = f"auditor/hydraulics/transient/{library.name}"
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
