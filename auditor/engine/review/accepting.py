"""Writes the waivers that accept some findings, each up to the value that it has today."""

from collections.abc import Collection, Iterable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import Any, NamedTuple

from auditor.engine.review.standing import Broken, RuleStanding, Standing
from schemas.waiver import Waiver

Chosen = Collection[tuple[str, str]]
"""The rule and the subject of each finding."""
_DIGITS = 4


class _Bound(NamedTuple):
    """The breaches that one waiver can speak of."""

    quantity: str
    unit: str
    limit: float | None
    is_upper: bool


def waivers_for(chosen: Chosen, standing: Standing, **terms: Any) -> Iterator[Waiver]:
    """`terms` are the reason, the name and the date. Only what fails or warns can be accepted."""
    for rule in standing.rules:
        broken = [each for each in rule.broken if (rule.id, each.subject) in chosen]
        pipes = {each.subject for each in broken if each.kind == "pipe"}
        for bound, values in _by_bound(broken).items():
            ends = standing.subject.reviewed.ends
            between = {name: ends[name] for name in values if name in pipes and name in ends}
            yield Waiver(
                rule=rule.id,
                elements=tuple(values),
                between=between or None,
                **_bounded(bound, values, rule),
                **terms,
            )


def _by_bound(broken: Iterable[Broken]) -> dict[_Bound, dict[str, list[float]]]:
    found: dict[_Bound, dict[str, list[float]]] = {}
    for finding in broken:
        for breach in (each for each in finding.breaches if each.status != "waived"):
            quantity, unit, is_upper = breach.bound
            values = found.setdefault(_Bound(quantity, unit, breach.limit, is_upper), {})
            values.setdefault(finding.subject, []).extend([] if breach.value is None else [breach.value])
    return found


def _bounded(bound: _Bound, values: dict[str, list[float]], rule: RuleStanding) -> dict[str, Any]:
    if bound.limit is None:
        return {"quantity": bound.quantity}
    # Rounded outwards, so that today's value lies within its bound.
    rounding = Context(_DIGITS, ROUND_CEILING if bound.is_upper else ROUND_FLOOR)
    worst = {
        name: float(rounding.create_decimal(f"{(max if bound.is_upper else min)(own):.12g}"))
        for name, own in values.items()
    }
    return {
        "quantity": bound.quantity,
        **({"bounds": worst} if len(worst) > 1 else {"bound": next(iter(worst.values()))}),
        "against": float(f"{bound.limit:.12g}"),
        "unit": None if bound.unit == rule.unit else bound.unit or "-",
    }


def without(chosen: Chosen, waivers: Iterable[Waiver]) -> Iterator[Waiver]:
    """Take some findings out of waivers. A waiver that is left with none goes."""
    for waiver in waivers:
        if kept := tuple(name for name in waiver.elements if (waiver.rule, name) not in chosen):
            by_element = {
                key: {name: value for name, value in values.items() if name in kept} or None
                for key, values in (("bounds", waiver.bounds), ("between", waiver.between))
                if values
            }
            yield waiver.model_copy(update={"elements": kept, **by_element})
