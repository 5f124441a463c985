"""Words what is wrong, in the sentences that each rule brings, or else in general ones."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from operator import attrgetter

from auditor.engine.remarks.places import Place, Places, named, with_and
from auditor.engine.remarks.templates import filled
from schemas.finding import Finding
from schemas.pack import CONSEQUENCES
from schemas.result import RuleInfo
from schemas.text import Cited, Measure, Role, Text, Words, say

NO_CLAUSE = ("", "–")
_MOST_EFFECTS = 4
_WAYS = {"<=": "high", "<": "high", ">=": "low", ">": "low", None: "no"}
"""By a broken finding's operator: whether its value is too high or too low, or it is a plain "no"."""


class Topic:
    """The findings that break one bound of one rule, the worst first."""

    def __init__(self, info: RuleInfo, findings: list[Finding], places: Places, words: Words) -> None:
        self.info, self.findings = info, sorted(findings, key=attrgetter("severity"))
        self.worst, self._places, self._words = self.findings[0], places, words
        self.before: Topic | None = None
        """The topic that leads its remark, and has already said in which zone the fault lies."""

    @cached_property
    def places(self) -> list[Place]:
        return [*map(self._places.of, self.findings)]

    @cached_property
    def is_one_figure(self) -> bool:
        value, limit = self.worst.value, self.worst.limit
        return value is not None and all((each.value, each.limit) == (value, limit) for each in self.findings)

    @property
    def is_everywhere(self) -> bool:
        """Return whether it is one figure that holds for every pipe."""
        return len(self.findings) > 1 and self.is_one_figure and self._places.are_all_pipes(self.places)

    @property
    def needs_table(self) -> bool:
        return not (named(self.places) or self.is_everywhere)

    @cached_property
    def quantity(self) -> Text | str:
        key = self.worst.quantity or f"{self.info.id}.quantity"
        return say(key) if self.worst.quantity or key in self._words else self._rule

    @property
    def _rule(self) -> Text | str:
        return say(key) if (key := f"{self.info.id}.title") in self._words else self.info.id

    def heading(self) -> Text:
        parts = ("heading-one", "heading") if len(self.findings) == 1 else ("heading",)
        return self._own(*parts, of_any_quantity=True) or self._general("remark.general-heading")

    def sentences(self) -> Iterator[Text]:
        """Yield where it is, how bad it is, and under which clause."""
        is_one, worst = len(self.findings) == 1, self.worst
        parts = ("one",) if is_one else ("same", "many") if self.is_one_figure else ("many",)
        if own := self._own(*parts):
            yield own
        elif worst.value is None:
            yield self._general("remark.general-no")
            yield from [worst.note] if worst.note and is_one else ()
        else:
            yield self._general("remark.general-one" if is_one else "remark.general-many")

    def effect(self) -> Text:
        """Return a noun phrase, such as "too little pressure"."""
        return self._own("effect", of_any_quantity=True) or self._general("remark.general-effect")

    def request(self, *, is_left: bool = False) -> Text:
        """Return what to ask for where no change has been worked out, or where the plan has found none."""
        parts = ("request-left", "request") if is_left else ("request",)
        general = "remark.general-request-no" if self.worst.value is None else "remark.general-request"
        return self._own(*parts, of_any_quantity=True) or self._general(general)

    def fill(self, key: str) -> Text | None:
        return filled(key, self._params, self._words)

    def _general(self, key: str) -> Text:
        return self.fill(key) or say(key)

    def _own(self, *parts: str, of_any_quantity: bool = False) -> Text | None:
        """Return the rule's most specific words, from keys such as `RULE.remark.QUANTITY.CASE.PART`."""
        usual = f"{self.info.id}.remark"
        other = (self.worst.quantity or self.info.id).removeprefix("quantity.").removesuffix(".quantity")
        stems = [usual] if other == self.info.id else [f"{usual}.{other}", usual]
        for stem in stems:
            for key in (f"{stem}{case}.{part}" for case in self._cases for part in parts):
                # A sentence on the usual quantity would be untrue of another, unless it names the quantity.
                text = self.fill(key)
                if text and (stem == stems[0] or of_any_quantity or "quantity" in text.params):
                    return text
        return None

    @cached_property
    def _cases(self) -> list[str]:
        """What is true of its findings, or of the worst, the most telling first."""
        worst, cases = self.worst, list[str]()
        if worst.note and all(each.note and each.note.key == worst.note.key for each in self.findings):
            cases.append(worst.note.key.removeprefix("note."))
        if all(each.basis == worst.basis for each in self.findings):
            cases.append(worst.basis)
        cases += ["negative"] if (worst.value or 0) < 0 else []
        cases += ["warn"] if worst.status == "warn" else []
        cases.append(_WAYS[worst.operator])
        return [*(f".{each}" for each in cases), ""]

    def _at_and_where(self) -> tuple[Text, Text]:
        """Return its places for a sentence, and more briefly for a title."""
        if (
            self.before
            and 1 < len(self.places) == len(self.before.places)
            and {*self.places} == {*self.before.places}
        ):
            return say("remark.same-places"), say("remark.same-places")
        at = self._places.at(self.places)
        if zone := None if self.before else self._places.zone(self.places, self.info.mended_by):
            return say("remark.in-zone", places=at, zone=zone.exactly), zone.briefly
        return at, self._places.at(self.places, length=False)

    @cached_property
    def _params(self) -> dict[str, object]:
        worst, places = self.worst, self._places
        at, where = self._at_and_where()
        cite = "" if worst.clause in NO_CLAUSE else say("remark.cite", clause=Cited(worst.clause))
        params = {
            **self.info.limits,
            **({**_params_of(worst.note), "note": worst.note} if worst.note else {}),
            "name": worst.subject,
            "at": at,
            "where": where,
            "at_worst": places.at(self.places[:1]),
            "cite": cite,
            "others": _other_places(worst),
            "rule": self._rule,
            "quantity": self.quantity,
        }
        if worst.value is None or worst.limit is None:
            return params
        value, limit = figures_of(worst)
        way = "same" if self.is_one_figure else _WAYS[worst.operator]
        at_worst = {} if self.is_one_figure else {"at": params["at_worst"]}
        one_limit = all(each.limit == worst.limit for each in self.findings)
        return params | {
            "value": value,
            "limit": limit,
            "bound": say(f"operator.{worst.operator}"),
            "worst": say(f"remark.worst-{way}", value=value, limit=limit, cite=cite, **at_worst),
            "target": say("remark.the-limit-of", limit=limit) if one_limit else say("remark.the-limit"),
        }


def figures_of(finding: Finding) -> tuple[Measure, Measure]:
    """Return the value and the limit of a finding that has both."""
    value, limit = finding.value or 0.0, finding.limit or 0.0
    role: Role = "computed" if finding.is_computed else "given"
    return Measure(value, finding.unit, limit, role), Measure(limit, finding.unit, value, "limit")


def _other_places(finding: Finding) -> Text | str:
    """Return a sentence for a finding that breaks its bound at several places, or else nothing."""
    count = len({each.at for each in finding.breaches if each.label == finding.quantity})
    return (
        say("remark.more-places" if finding.more_breaches else "remark.places", count=count)
        if count > 1
        else ""
    )


def _params_of(note: Text) -> dict[str, object]:
    """A note may join two others."""
    if note.key != "note.both":
        return dict(note.params)
    parts = (each for each in note.params.values() if isinstance(each, Text))
    return {name: value for each in parts for name, value in _params_of(each).items()}


class Topics:
    def __init__(self, infos: Mapping[str, RuleInfo], places: Places, words: Words) -> None:
        self._infos, self._places, self._words = infos, places, words
        self._order = {rule_id: at for at, rule_id in enumerate(infos)}

    def of(self, findings: Iterable[Finding]) -> list[Topic]:
        """Return the failures first."""
        found: dict[object, list[Finding]] = defaultdict(list)
        for each in findings:
            found[each.rule, each.quantity, _WAYS[each.operator]].append(each)
        topics = [
            Topic(self._infos[each[0].rule], each, self._places, self._words) for each in found.values()
        ]
        topics.sort(
            key=lambda each: (
                each.worst.status != "fail",
                self._order[each.info.id],
                bool(each.worst.quantity),
            )
        )
        for topic in topics[1:]:
            topic.before = topics[0]
        return topics

    def of_every_bound(self, findings: Sequence[Finding]) -> list[Topic]:
        """Return them with a finding in one topic for each bound that it breaks, so that none is hidden."""
        several = (each for each in findings if len(each.breaches) > 1)
        return self.of([*findings, *(other for each in several for other in _other_bounds(each))])

    def effects(self, findings: Iterable[Finding], known: Sequence[Place] = ()) -> object:
        """Return a short list of what these findings are. It does not repeat the `known` places."""
        topics, phrases = sorted(self.of(findings), key=_gravity), list[Text]()
        shown = topics if len(topics) <= _MOST_EFFECTS + 1 else topics[:_MOST_EFFECTS]
        for topic in shown:
            phrase = topic.effect()
            if topic.worst.kind != "network" and set(topic.places) != set(known):
                phrase = say(
                    "remark.effect-at", effect=phrase, at=self._places.at(topic.places, length=False)
                )
            phrases += [phrase] if phrase not in phrases else []
        if others := sum(len(topic.findings) for topic in topics[len(shown) :]):
            phrases.append(say("remark.other-findings", count=others))
        return with_and(phrases)


def _gravity(topic: Topic) -> tuple[bool, int, int]:
    return topic.worst.status != "fail", CONSEQUENCES.index(topic.info.consequence), -len(topic.findings)


def _other_bounds(finding: Finding) -> Iterator[Finding]:
    """Yield the finding as it would read for the worst breach of each of its other bounds."""
    seen = {(finding.quantity, _WAYS[finding.operator])}
    for each in finding.breaches:
        if (bound := (each.label, _WAYS[each.operator])) not in seen:
            seen.add(bound)
            yield finding._replace(
                status=each.status,
                value=each.value,
                operator=each.operator,
                limit=each.limit,
                unit=each.unit,
                quantity=each.label,
                note=each.note,
            )
