"""Words what a remark asks for: its share of the plan, the choices, and what the plan leaves."""

from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from auditor.engine.remarks.asking import Asking
from auditor.engine.remarks.edits import Edits
from auditor.engine.remarks.grouping import Group
from auditor.engine.remarks.places import Places, with_and
from auditor.engine.remarks.sharing import MENDED_BY_SIZES, Sharing
from auditor.engine.remarks.topics import Topic, Topics
from auditor.remedies.kinds import is_a_choice, preferred
from schemas.finding import Change, Finding, Remedy
from schemas.remarks import Plan, Step
from schemas.text import Text, Words, say

_MOST_REASONS, _MOST_HINTS = 3, 2


class _Fates(NamedTuple):
    left: list[Finding]
    cleared: list[Finding]
    unproved: list[Finding]
    """The plan is meant to clear these, but their rules were not run again."""
    unmended: list[Finding]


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
        asking = self._asking(say("remark.as-table", number=number))
        # What follows for a record that the remark itself changes is asked for with that change.
        changed, edits = {each.place for each in self._edits.of(own)}, self._edits.of([*own, *following])
        asked = asking.to_do([each for each in edits if each.place in changed])
        sentences = [say("request.also" if at else "request.first", do=each) for at, each in enumerate(asked)]
        sentences += [
            say("request.then" if asked else "request.because-of-others", do=each)
            for each in asking.to_do([each for each in edits if each.place not in changed])
        ]
        sentences += asking.notes
        is_basis_used = (
            group.is_basis and len(own) < len(plan.steps) and not all(each.by_designer for each in own)
        )
        sentences += [say("request.basis-used")] if is_basis_used else []
        rest = [
            *(self._for_the_rest(group, number, own) if asked or plan.is_whole else self._in_general(topics))
        ]
        sentences = sentences + rest if asked else rest + sentences
        if not plan.is_whole and group.lead.mended_by in MENDED_BY_SIZES and not self._has_named_the_report:
            self._has_named_the_report = True
            sentences.append(say("request.sizes-later"))
        if group.is_basis and (rest or not is_basis_used):
            sentences.append(say("request.basis"))
        return sentences, asking.needs_list

    def _asking(self, listed: Text) -> Asking:
        return Asking(self._edits, self._places, self._words, listed)

    def _at(self, findings: Iterable[Finding]) -> Text:
        return self._places.at(dict.fromkeys(map(self._places.of, findings)))

    def _for_the_rest(self, group: Group, number: int, own: Sequence[Step]) -> Iterator[Text]:
        """Yield what becomes of the findings for which the remark has no step of its own."""
        plan, reasons = self._plan, {step.reason.key for step in own}
        left, cleared, unproved, unmended = self._by_fate(group.faults, reasons)
        is_untouched = not (own or cleared or unproved)
        if own and group.lead.mended_by in MENDED_BY_SIZES:
            others = (each for each in (*cleared, *unproved) if each.key not in reasons)
            yield from self._with_others(others, number)
        elif unproved and not own:
            yield self._by_others("request.meant-by-others", unproved, number, len(group.faults))
        yield from [say("request.prove")] if unproved else ()
        still = [each for each in group.side_effects if each.key in plan.left]
        yield from self._for_the_left(group, own, left, still, is_untouched=is_untouched)
        if cleared and not own:
            yield self._by_others("request.by-others", cleared, number, len(group.faults))
        yield from self._choices(group, own, [*left, *still, *unmended])
        changed = {each.place for each in self._edits.of(own)}
        if likely := [each for each in unmended if self._places.of(each) in changed and not group.is_basis]:
            yield say("request.check-too", effects=self._topics.effects(likely, [*changed]))
        yield from self._for_the_unmended(group, left, [each for each in unmended if each not in likely])

    def _by_fate(self, faults: Iterable[Finding], reasons: Container[object]) -> _Fates:
        """Sort the findings by what the plan does to them. The remark has steps for the `reasons`."""
        plan, fates = self._plan, _Fates([], [], [], [])
        for finding in faults:
            if finding.key in plan.left:
                fates.left.append(finding)
            elif plan.is_whole and finding.status == "fail":
                (fates.unproved if finding.rule in plan.not_run_again else fates.cleared).append(finding)
            elif finding.key not in reasons:
                # A plan accounts for failures alone, so it may or may not clear a warning.
                fates.unmended.append(finding)
        return fates

    def _with_others(self, findings: Iterable[Finding], number: int) -> Iterator[Text]:
        """Name the other remarks whose changes help to clear these findings."""
        if helping := {at for each in findings for at in self._sharing.helping(each, number - 1)}:
            yield say("request.with-others", remarks=_remarks(helping))

    def _for_the_left(
        self,
        group: Group,
        own: Sequence[Step],
        left: Sequence[Finding],
        still: Sequence[Finding],
        *,
        is_untouched: bool,
    ) -> Iterator[Text]:
        """Say why the plan leaves some findings, and which side effects are `still` there."""
        # That no size or fitting mends a level or a statement goes without saying.
        is_plain = not own and group.lead.mended_by not in MENDED_BY_SIZES
        explained = [
            each for each in left if not (is_plain and self._plan.left[each.key].key == "plan.no-change")
        ]
        yield from self._why_left(explained, is_all=is_untouched and len(explained) == len(left))
        if still and not (left and is_untouched):
            yield say("request.left-effects", effects=self._topics.effects(still))

    def _for_the_unmended(
        self, group: Group, left: Sequence[Finding], unmended: Sequence[Finding]
    ) -> Iterator[Text]:
        plan = self._plan
        left, unmended = (
            [each for each in some if each.key not in plan.choices] for some in (left, unmended)
        )
        rules_left = {each.rule for each in left}
        topics = self._topics.of_every_bound(
            [*left, *(each for each in unmended if each.rule not in rules_left)]
        )
        yield from self._in_general(topics, is_left=bool(left))
        if group.lead.mended_by == "wider" and 0 < len(left) <= _MOST_HINTS:
            hints = self._to_do((each, remedy) for each in left for remedy in preferred(each)[:1])
            yield from (say("request.hint", do=each) for each in hints)

    def _in_general(self, topics: Sequence[Topic], *, is_left: bool = False) -> Iterator[Text]:
        """Several rules may ask for one thing in the same words, and it is asked once."""
        said = []
        for request in (topic.request(is_left=is_left) for topic in topics):
            if (sentence := (self._words[request.key], request.params)) not in said:
                said.append(sentence)
                yield request

    def _by_others(self, key: str, findings: Sequence[Finding], number: int, in_all: int) -> Text:
        """Name the other remarks only if each of these findings lies where one of them changes something."""
        helping = [self._sharing.helping(each, number - 1) for each in findings]
        remarks = _remarks(set[int]().union(*helping)) if all(helping) else say("request.of-others")
        if len(findings) == in_all:
            return say(key, remarks=remarks)
        return say(f"{key}-at", remarks=remarks, at=self._at(findings))

    def _why_left(self, findings: Sequence[Finding], *, is_all: bool) -> Iterator[Text]:
        by_reason: dict[str, list[Finding]] = {}
        for finding in findings:
            by_reason.setdefault(self._plan.left[finding.key].key, []).append(finding)
        commonest = sorted(by_reason.values(), key=len, reverse=True)
        for some in commonest[:_MOST_REASONS]:
            reason = self._plan.left[some[0].key]
            if any(self._plan.left[each.key] != reason for each in some):
                yield say("request.left-such-as", at=self._at(some), first=self._at(some[:1]), reason=reason)
            elif is_all and len(commonest) == 1:
                yield say("request.left", reason=reason)
            else:
                yield say("request.left-at", at=self._at(some), reason=reason)
        if others := [each for some in commonest[_MOST_REASONS:] for each in some]:
            yield say("request.left-otherwise", at=self._at(others))

    def _choices(self, group: Group, own: Sequence[Step], unsettled: Sequence[Finding]) -> Iterator[Text]:
        """Yield what rests on the designer's word: for what is unsettled, or else in place of the steps."""
        choices, asked = self._plan.choices, {path for step in own for path, _ in step.changes}
        needed = [each for each in unsettled if each.key in choices]
        # A way round only some of the faults is no alternative, since the changes are needed for the others.
        offered = needed or (group.faults if all(each.key in choices for each in group.faults) else [])
        stated = (choices[each.key] for each in (*group.faults, *needed) if each.key in choices)
        if any(path in asked for remedy in stated for path, _ in remedy.changes) and not needed:
            yield say("request.makers-data")
        elif phrases := self._to_do((each, choices[each.key]) for each in offered):
            key = "request.or" if not needed else "request.also" if own else "request.first"
            if needed and all(each.status == "warn" and is_a_choice(choices[each.key]) for each in needed):
                key = "request.may"
            yield say(key, do=with_and(phrases))
            yield say(
                "request.makers-data-then" if key in ("request.or", "request.may") else "request.makers-data"
            )

    def _to_do(self, remedies: Iterable[tuple[Finding, Remedy]]) -> list[Text]:
        """Word remedies that are no part of the plan. Of two figures for one key, the greater stands."""
        steps: dict[object, Step] = {}
        for finding, remedy in remedies:
            for change in remedy.changes:
                if change.path not in steps or _is_greater(change, steps[change.path].changes[0]):
                    steps[change.path] = Step((change,), finding, remedy.text)
        return self._asking(say("remark.as-report")).to_do(self._edits.of(steps.values()))


def _remarks(indices: set[int]) -> Text:
    numbers = sorted(at + 1 for at in indices)
    return say("request.of-one" if len(numbers) == 1 else "request.of-some", numbers=with_and(numbers))


def _is_greater(one: Change, other: Change) -> bool:
    first, second = one.value, other.value
    return isinstance(first, int | float) and isinstance(second, int | float) and first > second
