"""What a rule asks, for `irriaudit explain` and the rule reference."""

from typing import NamedTuple

from reports.wording import Wording
from schemas.result import RuleInfo


class Explanation(NamedTuple):
    title: str
    requirement: str
    about: str
    facts: list[tuple[str, str]]
    limits: list[tuple[str, str]]


def explain(info: RuleInfo, words: Wording) -> Explanation:
    facts = [
        (words("label.clause"), words.cite(info.clause)),
        (words("label.level"), f"{info.level}, {words(f'level.{info.level}')}"),
        (words("label.subject"), words.get(f"kind.{info.kind}", info.kind)),
    ]
    if info.unit:
        facts.append((words("label.unit"), words.unit(info.unit)))
    limits = [
        (name, words.value(limit) + (f" ({words('label.ours')})" if name in info.ours else ""))
        for name, limit in info.limits.items()
    ]
    return Explanation(
        words.title(info.id), words.requirement(info), words.get(f"{info.id}.about"), facts, limits
    )
