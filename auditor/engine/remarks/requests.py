"""Words what a remark asks for: its share of the plan, the choices, and what the plan leaves."""

from collections.abc import Iterator, Sequence

from auditor.engine.remarks.asking import Asking
from auditor.engine.remarks.edits import Edits
from auditor.engine.remarks.grouping import Group
from auditor.engine.remarks.places import Places, with_and
from auditor.engine.remarks.sharing import Sharing
from auditor.engine.remarks.topics import Topics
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

    def of(self, group: Group, number: int) -> tuple[list[Text], bool]:
        """Return the sentences, and whether they send the reader to the remark's table."""
        plan, (own, following) = self._plan, self._sharing.shares[number - 1]
        asking = Asking(self._edits, self._places, self._words, say("remark.as-table", number=number))
        asked = asking.to_do(self._edits.of(own))
        sentences = [say("request.also" if at else "request.first", do=each) for at, each in enumerate(asked)]
        if then := asking.to_do(self._edits.of(following)):
            sentences.append(say("request.then", do=with_and(then)))
        sentences += asking.notes
        findings = [*group.faults, *group.side_effects]
        left = [each for each in findings if each.key in plan.left] if plan.left else []
        sentences += self._why_left(left, is_all=len(left) == len(findings))
        # Another way round a side effect is no choice, since the fault itself would remain.
        if choices := self._choices([*group.faults, *left]):
            sentences.append(
                say("request.or" if own and not left else "request.on-word", do=with_and(choices))
            )
        mended = {step.reason.rule for step in own}
        unmended = [
            each for each in group.faults if self._is_open(each, mended) and each.key not in plan.choices
        ]
        sentences += self._in_general(unmended)
        if unmended and not plan.is_whole and group.lead.mended_by in _MENDED_BY_SIZES:
            sentences.append(say("request.sizes-later"))
        if not own and (cleared := [each for each in group.faults if not self._is_open(each, mended)]):
            sentences.insert(0, self._by_others(cleared, number, is_all=len(cleared) == len(group.faults)))
        if group.is_basis:
            is_used = own and len(own) < len(plan.steps)
            sentences.append(say("request.basis-used" if is_used else "request.basis"))
        return sentences, asking.needs_list

    def _is_open(self, finding: Finding, mended_rules: set[str]) -> bool:
        """Return False only if the plan is known to clear it. The plan accounts for failures alone."""
        plan = self._plan
        if finding.key in plan.left:
            return True
        if finding.rule in mended_rules:
            return False
        return not plan.is_whole or finding.status != "fail" or finding.rule in plan.not_run_again

    def _in_general(self, findings: Sequence[Finding]) -> list[Text]:
        requests = [topic.request() for topic in self._topics.of(findings, every_bound=True)]
        return [each for at, each in enumerate(requests) if each not in requests[:at]]

    def _by_others(self, findings: Sequence[Finding], number: int, *, is_all: bool) -> Text:
        """Name the other remarks only if each of these findings lies where one of them changes something."""
        changing = [self._sharing.changing(each) - {number - 1} for each in findings]
        numbers = sorted({at + 1 for each in changing for at in each})
        if not all(changing):
            remarks = say("request.of-others")
        else:
            key = "request.of-one" if len(numbers) == 1 else "request.of-some"
            remarks = say(key, numbers=with_and(numbers))
        if is_all:
            return say("request.by-others", remarks=remarks)
        at = self._places.at(dict.fromkeys(map(self._places.of, findings)))
        return say("request.partly-by-others", remarks=remarks, at=at)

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
