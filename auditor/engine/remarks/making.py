"""Makes the remarks of an audit."""

from collections.abc import Iterator, Sequence
from operator import attrgetter

from auditor.authoring.context import Context
from auditor.engine.remarks.edits import Edits
from auditor.engine.remarks.grouping import Group, group_findings, kind_of
from auditor.engine.remarks.places import Places
from auditor.engine.remarks.requests import Requests
from auditor.engine.remarks.sharing import Sharing
from auditor.engine.remarks.table import Tables
from auditor.engine.remarks.topics import NO_CLAUSE, Topic, Topics
from reports.wording import own_words
from schemas.remarks import Plan, Remark
from schemas.result import Cause, RuleSummary
from schemas.text import Text, Words, say

_MOST_TOPICS = 3


def make_remarks(
    ctx: Context, summaries: Sequence[RuleSummary], causes: Sequence[Cause], plan: Plan, words: Words
) -> tuple[Remark, ...]:
    """Return them in their order. `words` are the pack's. The causes are read only if `has_few_broken`."""
    writer = _Writer(ctx, summaries, causes, plan, {**own_words(), **words})
    return tuple(writer.remark(number, group) for number, group in enumerate(writer.groups, 1))


class _Writer:
    def __init__(
        self,
        ctx: Context,
        summaries: Sequence[RuleSummary],
        causes: Sequence[Cause],
        plan: Plan,
        words: Words,
    ) -> None:
        self._infos = infos = {each.info.id: each.info for each in summaries}
        self._plan, self._places = plan, (places := Places(ctx, words))
        self.groups = group_findings(summaries, causes, ctx.design, places)
        self._topics = Topics(infos, places, words)
        self._sharing = Sharing(self.groups, plan, infos, places)
        self._edits = Edits(ctx.design, plan.steps, places)
        self._requests = Requests(plan, self._sharing, self._edits, self._topics, places, words)
        self._tables = Tables(self._edits, places, words)

    def remark(self, number: int, group: Group) -> Remark:
        topics = self._topics.of_every_bound(group.faults)
        title, message = _title(group, topics), [*self._faults(group, topics)]
        request, asks_by_table = self._requests.of(group, number, topics)
        own, following = self._sharing.shares[number - 1]
        table = None
        if asks_by_table or any(topic.needs_table for topic in topics):
            # A figure that was stated once for every pipe would only fill the table.
            listed = [each for each in topics if not each.is_everywhere]
            skipped = {each.info.id for each in topics if each not in listed}
            steps = [step for step in (*own, *following) if step.reason.rule not in skipped]
            table = self._tables.make(number, title, listed, self._edits.of(steps))
            message += [] if asks_by_table else [say("remark.see-table", number=number)]
        message += self._consequences(group, topics)
        # A finding that breaks two bounds has a copy in a second topic, which is left out here.
        as_found = set(map(id, group.faults))
        findings = (
            *(each for topic in topics for each in topic.findings if id(each) in as_found),
            *(each for topic in self._topics.of(group.side_effects) for each in topic.findings),
        )
        clauses = dict.fromkeys(map(attrgetter("clause"), findings))
        marked = (each for topic in topics if not topic.is_everywhere for each in topic.findings)
        return Remark(
            number,
            group.kind.name,
            "fail" if group.fails else "warn",
            group.consequence,
            title,
            tuple(message),
            tuple(request),
            tuple(clause for clause in clauses if clause not in NO_CLAUSE),
            findings,
            tuple(change for step in (*own, *following) for change in step.changes),
            table,
            self._places.sites(marked),
        )

    def _faults(self, group: Group, topics: Sequence[Topic]) -> Iterator[Text]:
        """Every figure of the basis has its sentence. In another remark, the lesser topics share one."""
        shown = topics if group.is_basis or len(topics) <= _MOST_TOPICS else topics[: _MOST_TOPICS - 1]
        yield from (text for topic in shown for text in topic.sentences())
        if others := [each for topic in topics[len(shown) :] for each in topic.findings]:
            yield say("remark.more", effects=self._topics.effects(others))

    def _consequences(self, group: Group, topics: Sequence[Topic]) -> Iterator[Text]:
        if all(each.status != "fail" for each in group.faults):
            # The cause only warns, so the reader needs the figures of what fails.
            failing = [each for each in group.side_effects if each.status == "fail"]
            yield from (text for topic in self._topics.of(failing)[:1] for text in topic.sentences())
        if group.side_effects:
            kinds = {kind_of(self._infos[each.rule]) for each in group.side_effects}
            key = (
                "remark.also-found"
                if kinds == {group.kind}
                else "remark.these-also"
                if topics[1:]
                else "remark.also"
            )
            yield say(key, effects=self._topics.effects(group.side_effects, topics[0].places))
        if group.is_basis and self._plan.on_corrected_basis:
            yield say("remark.once-corrected", effects=self._topics.effects(self._plan.on_corrected_basis))


def _title(group: Group, topics: Sequence[Topic]) -> Text:
    """The pack may have a title for a kind, for when different rules of it are broken."""
    if len({topic.info.id for topic in topics}) > 1 and (
        title := topics[0].fill(f"remark-kind.{group.kind.name}")
    ):
        return title
    return topics[0].heading()
