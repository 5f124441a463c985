"""Turns what rests on the designer's word into requests for evidence, one for each statement."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from reports.plain import in_one_line
from reports.review_record import who_decided
from reports.wording import Wording, capitalised
from schemas.design import KINDS, Design
from schemas.kind import FarmKind, Kind
from schemas.result import OnWord, Result

_MOST_NAMED, _MOST_VALUES, _MOST_IN_WORDS = 5, 3, 9
_NOUNS = {
    "nodes": "hydrant",
    "valves": "valve",
    "pipes": "pipe",
    "air_vessels": "vessel",
    "sources": "source",
}
"""What the holders of a statement are called, by the part of the network that they are."""


class _Statement(NamedTuple):
    unit: str = ""
    noun: str = ""
    """What its holders are called, whichever part they are."""


_STATEMENTS = {
    "closing_time_s": _Statement("s"),
    "wave_speed_ms": _Statement("m/s"),
    "machine_loss_m": _Statement("m"),
    "class_atm": _Statement("atm", "pipe"),
    "inertia_kgm2": _Statement("kg·m²", "pump"),
    "regulation": _Statement(noun="pump"),
    "drive": _Statement(noun="pump"),
    "air_non_slam": _Statement(noun="air-valve"),
}
"""Any other statement needs only its words, under `stated.` and its key."""
_LOCAL = ("class_atm", "kind")
"""These sway only the checks of their own holder, so no other holder is asked about."""


class Evidence(NamedTuple):
    key: str
    message: str
    checks: int
    rules: tuple[str, ...]
    met: str = ""
    """What is said in place of the request, once the reviewer has accepted a document for it."""


class _Holder(NamedTuple):
    noun: str
    name: str
    value: float | str
    """A figure, or words. They are empty for a statement that is a plain yes."""
    is_local: bool


def evidence_requests(result: Result, words: Wording) -> list[Evidence]:
    """Return a request for each statement, beginning with the one on which most checks depend."""
    by_key: dict[str, list[OnWord]] = {}
    for check in result.designers_word:
        for key in check.keys:
            by_key.setdefault(key, []).append(check)
    requests = [_evidence(result, key, checks, words) for key, checks in by_key.items()]
    return sorted(requests, key=lambda each: (-each.checks, each.key))


def _evidence(result: Result, key: str, checks: Sequence[OnWord], words: Wording) -> Evidence:
    request, statement = _request_and_statement(result.design, key, checks, words)
    dependence, rules = _dependence(len(checks), words), tuple(dict.fromkeys(check.rule for check in checks))
    evidence = Evidence(key, f"{request} {dependence}", len(checks), rules)
    proof = result.review.proof_of(key) if result.review else None
    if proof is None or proof.lapse:
        return evidence
    document, who = in_one_line(proof.decision.document), who_decided(proof.decision, words)
    return evidence._replace(
        met=f"{statement} {dependence} {words('record.proved', document=document, who=who)}"
    )


def _dependence(count: int, words: Wording) -> str:
    key = "evidence.depend-many" if count > _MOST_IN_WORDS else "evidence.depend"
    return capitalised(words.counted(key, count))


def _request_and_statement(
    design: Design, key: str, checks: Sequence[OnWord], words: Wording
) -> tuple[str, str]:
    holders = [*_holders(design, key, words)] if words.get(f"stated.{key}") else []
    subjects = {check.subject for check in checks}
    own = [each for each in holders if each.name in subjects]
    if all(each.is_local for each in holders) and subjects <= {each.name for each in own}:
        holders = own
    if not holders:
        places = words.series([*dict.fromkeys(check.subject for check in checks)], _MOST_NAMED)
        unnamed = {"name": words.key_name(key), "places": places}
        return words("evidence.unnamed", **unnamed), words("record.states-unnamed", **unnamed)
    *others, last = _claims(design, key, holders, words)
    claims = words("evidence.and", claims=", ".join(others), last=last) if others else last
    request = f"evidence.for-{key}" if words.get(f"evidence.for-{key}") else "evidence.from-maker"
    return words(request, claims=claims), words("record.states", claims=claims)


def _claims(design: Design, key: str, holders: Sequence[_Holder], words: Wording) -> Iterator[str]:
    """Yield a clause for each kind of holder and each value. Many figures are given as one range."""
    unit = _STATEMENTS.get(key, _Statement()).unit
    for noun in dict.fromkeys(each.noun for each in holders):
        own = [each for each in holders if each.noun == noun]
        figures = {each.value for each in own if not isinstance(each.value, str)}
        names: dict[str, list[str]] = {}
        for _, name, value, _ in own:
            if isinstance(value, str):
                shown = value
            elif len(figures) > _MOST_VALUES:
                most = words.measure(words.value(max(figures)), unit)
                shown = words("evidence.range", least=min(figures), most=most)
            else:
                shown = words.measure(words.value(value), unit)
            names.setdefault(shown, []).append(name)
        for shown, each in names.items():
            who = _who(design, noun, [*dict.fromkeys(each)], words)
            yield words.counted(f"stated.{key}", len({*each}), who=who, value=shown)


def _who(design: Design, noun: str, names: Sequence[str], words: Wording) -> str:
    if noun == "hydrant" and len(names) > 1 and design.network:
        hydrants = {node.id for node in design.network.nodes if node.is_hydrant}
        if hydrants <= set(names):
            return words("who.hydrant-all")
    return words.counted(f"who.{noun}", len(names), names=words.series(names, _MOST_NAMED))


def _holders(design: Design, key: str, words: Wording) -> Iterator[_Holder]:
    given_noun = _STATEMENTS.get(key, _Statement()).noun
    for kind in KINDS:
        stated, is_farm = [part for part, each in kind.statements if each == key], isinstance(kind, FarmKind)
        for part in {"pump": kind.pumps, "pipe": kind.pipes}.get(given_noun, stated):
            noun = given_noun or _NOUNS.get(part) or part or kind.name
            # Works beyond the hydrant have several pipes, which findings tell apart in this way.
            suffix = f"/{part}" if is_farm and noun == "pipe" else ""
            for owner, record in _records(design, kind, part):
                # Only a diesel drive is a claim.
                if (value := getattr(record, key)) and value != "electric":
                    noun = noun if words.get(f"who.{noun}") else "element"
                    shown = _shown(key, value, owner, words)
                    yield _Holder(noun, _name(owner, record) + suffix, shown, is_farm or key in _LOCAL)


def _records(design: Design, kind: Kind, part: str) -> Iterator[tuple[Any, Any]]:
    """Yield each record of a part, after the element that it belongs to."""
    outer, _, inner = ("", "", part) if isinstance(kind, FarmKind) else part.partition(".")
    for owner in kind.records(design, outer):
        records = getattr(owner, inner) if inner else owner
        for record in records if isinstance(records, tuple) else filter(None, [records]):
            yield owner, record


def _name(owner: Any, record: Any) -> str:
    name = str(getattr(owner, "id", None) or owner.node)
    return f"{name}+{record.chainage_m:g}" if hasattr(record, "chainage_m") else name


def _shown(key: str, value: object, owner: Any, words: Wording) -> float | str:
    if not isinstance(value, str):
        return value if isinstance(value, int | float) and value is not True else ""
    means = words.get(f"stated.{value}", value)
    level = getattr(owner, "max_head_m", None)
    return words("stated.up-to-level", means=means, level=level) if key == "regulation" and level else means
