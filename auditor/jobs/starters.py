"""The starter designs, which lie beside this file."""

from enum import StrEnum
from pathlib import Path


class StarterKind(StrEnum):
    DISTRICT = "district"
    DRIP = "drip"
    REEL = "reel"

    @property
    def path(self) -> Path:
        return Path(__file__).with_name("starter.yaml" if self is self.DISTRICT else f"starter-{self}.yaml")
