"""The built-in rules and packs. They load through entry points, as any others do."""

from rules.packs import PACK, PRACTICE

__all__ = ["PACK", "PRACTICE"]
