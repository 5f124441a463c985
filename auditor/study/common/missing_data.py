"""How a calculation says that it cannot be done."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from schemas.text import Text, say

T = TypeVar("T")


class NotChecked(Exception):
    """The rule applies, but the design does not hold what it needs."""

    def __init__(self, reason: Text | str) -> None:
        self.reason = say(reason) if isinstance(reason, str) else reason


class NotApplicable(Exception):
    """The rule does not concern this element."""

    def __init__(self, reason: Text | str) -> None:
        self.reason = say(reason) if isinstance(reason, str) else reason


def missing(key: str, owner: str | None = None) -> NotChecked:
    return NotChecked(say("gap.missing-on", key=key, owner=owner) if owner else say("gap.missing", key=key))


def need(value: T | None, key: str, owner: str | None = None) -> T:
    """The value; or, if the design left it out, a `not_checked` finding that names the key.

    `owner` is the id of the element that lacks it, where that is not the one being checked.
    """
    if value is None:
        raise missing(key, owner)
    return value


def need_number(record: object, section: str, key: str) -> float:
    """`need`, for a key of the record that a design file holds under `section`."""
    value: float = need(getattr(record, key), f"{section}.{key}")
    return value


def known(compute: Callable[..., T], *arguments: Any) -> T | None:
    """The result, or None where data is missing: for tables and drawings, never for a verdict."""
    try:
        return compute(*arguments)
    except (NotChecked, NotApplicable):
        return None


class once(Generic[T]):
    """A cached property that also remembers `NotChecked`, so a gap is not searched for again per element."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute
        self._name = compute.__name__
        self.__doc__ = compute.__doc__

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        gaps = instance.__dict__.setdefault("_gaps", {})
        if self._name in gaps:
            raise NotChecked(gaps[self._name])
        try:
            value = instance.__dict__[self._name] = self._compute(instance)
        except NotChecked as gap:
            gaps[self._name] = gap.reason
            raise
        return value
