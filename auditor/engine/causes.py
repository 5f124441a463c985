"""Groups the findings that one change clears, and finds out what each remedy would break."""

from collections.abc import Sequence

from auditor.authoring.context import Context
from auditor.engine.binding import BoundRule
from auditor.engine.trying import Tried, Tries
from auditor.remedies.kinds import Group, grouped, is_built, preferred
from auditor.remedies.search import NOT_SEARCHED
from schemas.design import FARM_KINDS
from schemas.finding import Finding, Remedy, Status
from schemas.pack import CONSEQUENCES
from schemas.remarks import FindingKey
from schemas.result import Cause, RuleSummary
from schemas.text import Text, say

_BROKEN: tuple[Status, ...] = ("fail", "warn")
_FOR_AN_AUDIT = 120_000
"""In the units of a budget. What the audit itself leaves of it is for trying remedies on the whole design."""
_FOR_CHANGED_PIPES = 15_000
"""This much is always there, for trying the other remedies on the pipes that they change."""
_ONE_SOLUTION, _NO_SOLUTION = 3, 0.5
"""For each pipe. A look at the changed pipes alone may solve the network again, and do no more."""
_LEAST_FOR_ONE = 200
_DIAGNOSED = {
    ("outer_diameter_mm", 1): "narrow", ("inner_diameter_mm", 1): "narrow", ("outer_diameter_mm", -1): "wide",
    ("inner_diameter_mm", -1): "wide", ("class_atm", 1): "class", ("wall_mm", 1): "wall",
    ("air_valve", 0): "air-valve", ("bearing_area_m2", 1): "block", ("pressure_atm", 1): "test",
}  # fmt: skip
_DIAGNOSED_ON_FARMS = {kind.key: {**_DIAGNOSED, **kind.causes} for kind in FARM_KINDS}


class Causes:
    def __init__(self, ctx: Context, rules: Sequence[BoundRule], summaries: Sequence[RuleSummary]) -> None:
        self._ctx, self._summaries = ctx, summaries
        self._ranks = {each.info.id: CONSEQUENCES.index(each.info.consequence) for each in summaries}
        troubled = (each for each in summaries if any(each.counts[status] for status in _BROKEN))
        self._broken = sorted(
            (each for summary in troubled for each in summary.findings if each.status in _BROKEN),
            key=self._gravity,
        )
        self._remedied = {bound.info.id for bound in rules if bound.rule.propose}
        self._tries = Tries(ctx, rules, summaries)

    @property
    def side_effects(self) -> dict[str, tuple[Finding, ...]]:
        """By the key of each remedy: what it was found to break."""
        found = self._tries.found
        return {
            key: tuple(sorted(each.broken, key=self._order)) for key, each in found.items() if each.broken
        }

    @property
    def not_tried(self) -> dict[str, tuple[str, ...]]:
        """By the key of each remedy that was tried on the whole design: the rules that were left out."""
        ids = [bound.info.id for bound in self._tries.rules]
        return {
            key: tuple(rule_id for rule_id in ids if rule_id not in each.rules)
            for key, each in self._tries.found.items()
            if each.rules
        }

    def _gravity(self, finding: Finding) -> tuple[int, int, float]:
        """Any failure comes before a warning."""
        status, margin = finding.severity
        return status, self._ranks[finding.rule], margin

    def find(self) -> list[Cause]:
        pairs = ((each, remedies[0]) for each in self._broken if (remedies := preferred(each)))
        groups = grouped(pairs, self._ctx.design)
        self._try(groups)
        left, causes = {each.key: each for each in self._broken}, []
        for group in sorted(groups, key=lambda group: -len(self._clears(group))):
            # A change that another has made needless is no cause, whatever else it would clear.
            if needing := [each for each in group.findings if each.key in left]:
                clears = sorted(
                    (left.pop(key) for key in self._clears(group) if key in left), key=self._order
                )
                causes += (
                    [self._cause(_diagnosis(group._replace(findings=needing)), group.remedy, clears)]
                    if clears
                    else []
                )
        by_rule: dict[tuple[str, bool], list[Finding]] = {}
        for finding in left.values():
            if remedies := preferred(finding):
                causes.append(self._cause(_by_its_rule([finding]), remedies[0], [finding]))
            else:
                by_rule.setdefault((finding.rule, self._is_unsought(finding)), []).append(finding)
        causes += [self._cause(_by_its_rule(findings), None, findings) for findings in by_rule.values()]
        causes.sort(
            key=lambda each: (
                self._gravity(each.clears[0])[:2],
                each.remedy is None and self._is_unsought(each.clears[0]),
                -len(each.clears),
                self._order(each.clears[0]),
            )
        )
        self._try_on_their_pipes([each.remedy for each in causes if each.remedy])
        return causes

    def _try(self, groups: Sequence[Group]) -> None:
        """Try remedies on the whole design, the gravest first, for as long as the budget lasts."""
        budget, tries = self._ctx.setting.budget, self._tries
        # A try does not look for the designer's word again, so that work says nothing of what a try costs.
        spare = budget.part(_FOR_AN_AUDIT - budget.spent + self._ctx.budget_for_word.spent)
        quick = spare.part(spare.left * 2 / 3)
        for group in groups:
            if not tries.on_the_whole(group.remedy, quick):
                break
        tried = [each for each in groups if each.remedy.key in tries.found]
        for group in sorted(tried, key=lambda each: (not is_built(each.remedy), -len(self._clears(each)))):
            if not tries.on_the_whole(group.remedy, spare, slow=True):
                break
        for remedy in (remedy for finding in self._broken for remedy in preferred(finding)):
            if not tries.on_the_whole(remedy, spare):
                break

    def _try_on_their_pipes(self, remedies: Sequence[Remedy]) -> None:
        setting = self._ctx.setting
        budget = setting.budget.part(_FOR_CHANGED_PIPES)
        # The flows of a plain tree do not depend on its sizes, so its velocities need no new solution.
        is_solved = self._ctx.design.network and not self._ctx.network.is_plain_tree
        each = (_ONE_SOLUTION if is_solved else _NO_SOLUTION) * setting.pipes
        for remedy in remedies:
            self._tries.on_its_pipes(remedy, budget.part(max(each, _LEAST_FOR_ONE)))

    def _is_unsought(self, finding: Finding) -> bool:
        """Those for which no remedy was sought are many, and would crowd out the causes that have one."""
        return finding.remedies == (NOT_SEARCHED,) or (
            not finding.remedies and finding.rule in self._remedied
        )

    def _order(self, finding: Finding) -> tuple[object, ...]:
        return self._gravity(finding), finding.key

    def _cause(self, text: Text, remedy: Remedy | None, clears: list[Finding]) -> Cause:
        return Cause(CONSEQUENCES[self._ranks[clears[0].rule]], text, remedy, tuple(clears))

    def _clears(self, group: Group) -> set[FindingKey]:
        """For a rule that was not run again, a finding's own remedy must do."""
        rules, cleared, _ = self._tries.found.get(group.remedy.key, Tried())
        return {*cleared, *(each.key for each in group.findings if each.rule not in rules)}


def _by_its_rule(findings: Sequence[Finding]) -> Text:
    names = tuple(say("subject.network") if each.kind == "network" else each.subject for each in findings)
    key = "cause.rule-alone" if all(each.kind == "network" for each in findings) else "cause.rule"
    return say(key, rule=say(f"{findings[0].rule}.title"), subjects=names)


def _diagnosis(group: Group) -> Text:
    if "anchor_defaults" in group.move.records[0]:
        return say("cause.typical-block")
    diagnosed = (
        _DIAGNOSED_ON_FARMS.get(str(group.move.records[0][0]), _DIAGNOSED) if group.move.records[0] else {}
    )
    if (kind := diagnosed.get(group.move[1:])) is None:
        return _by_its_rule([each for each in group.findings if each.rule == group.findings[0].rule])
    owners = tuple(_owner(record, group) for record in group.move.records)
    return say(f"cause.{kind}", owner=owners)


def _owner(record: tuple[str | int, ...], group: Group) -> object:
    if record[0] in _DIAGNOSED_ON_FARMS:
        is_of_a_pipe = len(record) > 2 and group.move[1:] in _DIAGNOSED
        return say(f"cause.{record[2]}-of", field=record[1]) if is_of_a_pipe else record[1]
    return group.findings[0].subject if isinstance(record[-1], int) else record[-1]
