"""Where the built-in packs are. The words that they share stand beside this file."""

from pathlib import Path

PACK = Path(__file__).with_name("gr-1977.yaml")
PRACTICE = Path(__file__).with_name("practice.yaml")
