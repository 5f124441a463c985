"""The built-in pack, gr-1977. It is loaded through the same entry points as any other."""

from pathlib import Path

PACK = Path(__file__).with_name("gr-1977.yaml")
