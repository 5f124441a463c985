"""Whether a design can be built as it is described. These are findings, so the file still opens."""

from rules.plausibility.figures import ranges

__all__ = ["ranges"]
