"""Subjects that are not themselves elements of the design file."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from schemas.base import Strict
from schemas.text import Text

R = TypeVar("R", bound=Strict, covariant=True)
Path = tuple[str | int, ...]


@dataclass(frozen=True)
class Part(Generic[R]):
    """A subject that is described by a record somewhere in the design, such as a source's pump."""

    id: str
    kind: str
    record: R
    path: Path
    origin: tuple[str, str]
    """The kind and id of the element whose file and line it takes."""
    site: tuple[str, str] | None
    """The node or pipe that it lies on."""


@dataclass(frozen=True)
class Unchecked:
    """A place where a rule applies and the design holds nothing to check."""

    id: str
    kind: str
    reason: Text
    site: tuple[str, str] | None = None
    """The node or pipe that it lies on, where it is not one itself."""
