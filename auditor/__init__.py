"""irriaudit's public API: running an audit, and writing a rule. See docs/python.md.

The names are listed in `api.py`. They are imported on first use, so that the command has started before any
library is loaded, and can say so if there is not the memory to load one.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from auditor.api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        if name.isidentifier() and find_spec(f"auditor.{name}"):
            return import_module(f"auditor.{name}")
        api = import_module("auditor.api")
        globals().update({each: getattr(api, each) for each in (*api.__all__, "__all__")})
        if name not in globals():
            raise AttributeError(f"module 'auditor' has no attribute '{name}'")
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__getattr__("__all__")})
