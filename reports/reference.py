"""What a rule asks, for `irriaudit explain` and the rule reference."""

from typing import NamedTuple

from reports.wording import Wording, as_limit
from schemas.pack import Limit
from schemas.result import RuleInfo


class Explanation(NamedTuple):
    title: str
    requirement: str
    about: str
    facts: list[tuple[str, str]]
    limits: list[tuple[str, str]]


def _as_in_a_pack(limit: Limit, words: Wording) -> str:
    """A table's rows go by the keys that a pack must use, not by their names in a report."""
    if not isinstance(limit, dict):
        return words.value(limit)
    return "; ".join(f"{key}: {words.value(as_limit(value))}" for key, value in limit.items())


def explain(info: RuleInfo, words: Wording) -> Explanation:
    optional = f"; {words('level.data-optional')}" if info.data_optional else ""
    facts = [
        (words("label.clause"), words.cite(info.clause)),
        (words("label.level"), f"{info.level}, {words(f'level.{info.level}')}{optional}"),
        (words("label.subject"), words.get(f"kind.{info.kind}", info.kind)),
    ]
    if info.unit:
        facts.append((words("label.unit"), words.unit(info.unit)))
    limits = [
        (name, _as_in_a_pack(limit, words) + (f" ({words('label.ours')})" if name in info.ours else ""))
        for name, limit in info.limits.items()
    ]
    return Explanation(
        words.title(info.id), words.requirement(info), words.get(f"{info.id}.about"), facts, limits
    )
