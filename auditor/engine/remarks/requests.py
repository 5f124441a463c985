"""Words what a remark asks for: its share of the plan, the choices, and what the plan leaves."""

from collections.abc import Iterator, Sequence

from auditor.engine.remarks.asking import Asking
from auditor.engine.remarks.edits import Edits
from auditor.engine.remarks.grouping import Group
from auditor.engine.remarks.places import Places, with_and
from auditor.engine.remarks.sharing import Sharing
from auditor.engine.remarks.topics import Topic, Topics
from schemas.finding import Change, Finding
from schemas.remarks import Plan, Step
from schemas.text import Text, Words, say

_MENDED_BY_SIZES = ("wider", "narrower", "pressure", "class")
_MOST_REASONS = 3


class Requests:
    def __init__(
        self, plan: Plan, sharing: Sharing, edits: Edits, topics: Topics, places: Places, words: Words
    ) -> None:
        self._plan, self._sharing, self._edits = plan, sharing, edits
        self._topics, self._places, self._words = topics, places, words
        self._has_named_the_report = False

    def of(self, group: Group, number: int, topics: Sequence[Topic]) -> tuple[list[Text], bool]:
        """Return the sentences, and whether they send the reader to the remark's table."""
        plan, (own, following) = self._plan, self._sharing.shares[number - 1]
        asking = Asking(self._edits, self._places, self._words, say("remark.as-table", number=number))
        asked = asking.to_do(self._edits.of(own))
        sentences = [say("request.also" if at else "request.first", do=each) for at, each in enumerate(asked)]
        if then := asking.to_do(self._edits.of(following)):
            sentences.append(say("request.then", do=with_and(then)))
        sentences += asking.notes
        if plan.is_whole or own:
            sentences += self._for_the_rest(group, number, own)
        else:
            sentences += self._in_general(topics)
        if not plan.is_whole and group.lead.mended_by in _MENDED_BY_SIZES and not self._has_named_the_report:
            self._has_named_the_report = True
            sentences.append(say("request.sizes-later"))
        if group.is_basis:
            is_used = own and len(own) < len(plan.steps)
            sentences.append(say("request.basis-used" if is_used else "request.basis"))
        return sentences, asking.needs_list

    def _for_the_rest(self, group: Group, number: int, own: Sequence[Step]) -> Iterator[Text]:
        """Yield what becomes of the findings for which the remark has no step of its own."""
        plan, reasons = self._plan, {step.reason.key for step in own}
        left, cleared, unproved, unmended = (list[Finding]() for _ in range(4))
        for finding in group.faults:
            if finding.key in plan.left:
                left.append(finding)
            elif plan.is_whole and finding.status == "fail":
                (unproved if finding.rule in plan.not_run_again else cleared).append(finding)
            elif finding.key not in reasons:
                # A plan accounts for failures alone, so it may or may not clear a warning.
                unmended.append(finding)
        if cleared and not own:
            yield self._by_others("request.by-others", cleared, number, len(group.faults))
        if unproved:
            others = self._by_others("request.meant-by-others", unproved, number, len(group.faults))
            yield from [say("request.prove")] if own else [others, say("request.prove")]
        yield from self._why_left(left, is_all=len(left) == len(group.faults) and not own)
        still = [each for each in group.side_effects if each.key in plan.left]
        if still and len(left) < len(group.faults):
            yield say("request.left-effects", effects=self._topics.effects(still))
        # Another way round a side effect that is cleared is no choice, since the fault itself would remain.
        if choices := self._choices([*group.faults, *still]):
            is_needed = any(each.key in plan.choices for each in (*left, *still, *unmended))
            yield say("request.on-word" if is_needed else "request.or", do=with_and(choices))
        yield from self._in_general(
            self._topics.of_every_bound([each for each in (*left, *unmended) if each.key not in plan.choices])
        )

    def _in_general(self, topics: Sequence[Topic]) -> Iterator[Text]:
        """Several rules may ask for one thing in the same words, and it is asked once."""
        said = []
        for request in (topic.request() for topic in topics):
            if (sentence := (self._words[request.key], request.params)) not in said:
                said.append(sentence)
                yield request

    def _by_others(self, key: str, findings: Sequence[Finding], number: int, in_all: int) -> Text:
        """Name the other remarks only if each of these findings lies where one of them changes something."""
        changing = [self._sharing.changing(each) - {number - 1} for each in findings]
        numbers = sorted({at + 1 for each in changing for at in each})
        if not all(changing):
            remarks = say("request.of-others")
        else:
            remarks = say(
                "request.of-one" if len(numbers) == 1 else "request.of-some", numbers=with_and(numbers)
            )
        if len(findings) == in_all:
            return say(key, remarks=remarks)
        return say(
            f"{key}-at", remarks=remarks, at=self._places.at(dict.fromkeys(map(self._places.of, findings)))
        )

    def _why_left(self, findings: Sequence[Finding], *, is_all: bool) -> Iterator[Text]:
        by_reason: dict[str, list[Finding]] = {}
        for finding in findings:
            by_reason.setdefault(self._plan.left[finding.key].key, []).append(finding)
        commonest = sorted(by_reason.values(), key=len, reverse=True)
        for some in commonest[:_MOST_REASONS]:
            reason, places = self._plan.left[some[0].key], [*dict.fromkeys(map(self._places.of, some))]
            if any(self._plan.left[each.key] != reason for each in some):
                first = self._places.at(places[:1])
                yield say("request.left-such-as", at=self._places.at(places), first=first, reason=reason)
            elif is_all and len(commonest) == 1:
                yield say("request.left", reason=reason)
            else:
                yield say("request.left-at", at=self._places.at(places), reason=reason)
        if others := [each for some in commonest[_MOST_REASONS:] for each in some]:
            yield say(
                "request.left-otherwise", at=self._places.at(dict.fromkeys(map(self._places.of, others)))
            )

    def _choices(self, findings: Sequence[Finding]) -> list[Text]:
        """Where two findings offer a figure for one key, the greater is offered."""
        offered = [
            (each, self._plan.choices[each.key]) for each in findings if each.key in self._plan.choices
        ]
        steps: dict[object, Step] = {}
        for finding, remedy in offered:
            for change in remedy.changes:
                if change.path not in steps or _is_greater(change, steps[change.path].changes[0]):
                    steps[change.path] = Step((change,), finding, remedy.text)
        asking = Asking(self._edits, self._places, self._words, say("remark.as-report"))
        advice = [say("ask.other", change=remedy.text) for _, remedy in offered if not remedy.changes]
        return asking.to_do(self._edits.of(steps.values())) or advice[:1]


def _is_greater(one: Change, other: Change) -> bool:
    return (
        isinstance(one.value, int | float)
        and isinstance(other.value, int | float)
        and one.value > other.value
    )
