"""Gives each step of the plan to one remark."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from auditor.engine.remarks.grouping import Group, kind_of
from auditor.engine.remarks.places import Place, Places
from schemas.finding import Finding
from schemas.pack import Mending
from schemas.remarks import Plan, Step
from schemas.result import RuleInfo

_HELPED_BY: Mapping[Mending, tuple[Mending, ...]] = {
    "class": ("class", "protection"),
    "pressure": ("pressure", "wider"),
    "wider": ("pressure", "wider"),
    "narrower": ("narrower",),
}
"""For each way of mending by sizes or classes: the ways whose changes can do its work."""
MENDED_BY_SIZES = tuple(_HELPED_BY)


class Share(NamedTuple):
    own: list[Step]
    """The steps that mend what the remark says is wrong."""
    following: list[Step]
    """The steps that only become necessary through others."""


class Sharing:
    """`shares` has one entry for each group, and an index stands for the group."""

    def __init__(
        self, groups: Sequence[Group], plan: Plan, infos: Mapping[str, RuleInfo], places: Places
    ) -> None:
        self._groups, self._places = groups, places
        self.shares = [Share([], []) for _ in groups]
        self._changed_by: dict[Place, set[int]] = {}
        self._changing_pipes: set[int] = set()
        if not (groups and plan.steps):
            return
        holder = {
            each.key: at for at, group in enumerate(groups) for each in (*group.faults, *group.side_effects)
        }
        for step in plan.steps:
            if step.reason.key in holder:
                self._give(step, holder[step.reason.key], is_own=True)
        on_basis = {each.key for each in plan.on_corrected_basis}
        for step in (each for each in plan.steps if each.reason.key not in holder):
            kind = kind_of(infos[step.reason.rule]).name if step.reason.rule in infos else None
            of_kind = [at for at, group in enumerate(groups) if group.kind.name == kind]
            near = sorted(self._changing(step.reason))
            basis = [at for at, group in enumerate(groups) if group.is_basis and step.reason.key in on_basis]
            # An air valve's sizes go with the air valve.
            same = (
                [at for at, share in enumerate(self.shares) if _record(step) in map(_record, share.own)]
                if step.text
                else []
            )
            choices = (
                [at for at in same if not groups[at].is_basis]
                or [at for at in of_kind if at in near]
                or of_kind
                or near
                or basis
                or sorted(self._changing_pipes)
                or [0]
            )
            self._give(step, choices[0], is_own=bool(of_kind))

    def _give(self, step: Step, at: int, *, is_own: bool) -> None:
        (self.shares[at].own if is_own else self.shares[at].following).append(step)
        if self._groups[at].is_basis and is_own:
            return  # a figure of the calculation changes nothing that is built
        for path in {path[:3] for path, _ in step.changes if len(path) > 3}:
            if path[1] == "pipes":
                self._changing_pipes.add(at)
                for site in (
                    ("pipe", str(path[2])),
                    *(("node", end) for end in self._places.ends_of(str(path[2]))),
                ):
                    self._changed_by.setdefault(site, set()).add(at)
            elif path[1] == "nodes":
                self._changed_by.setdefault(("node", str(path[2])), set()).add(at)

    def _changing(self, finding: Finding) -> set[int]:
        """Return the groups that change the finding's own pipe or node, or a pipe at that node."""
        return {at for site in self._places.sites([finding]) for at in self._changed_by.get(site, ())}

    def helping(self, finding: Finding, at: int) -> set[int]:
        """Return the other groups whose changes clear a finding of this one, as far as that can be told."""
        others, way = self._changing(finding) - {at}, self._groups[at].lead.mended_by
        if way not in _HELPED_BY:
            return others & self._changing_pipes
        able = {each for each, group in enumerate(self._groups) if group.lead.mended_by in _HELPED_BY[way]}
        # A pressure depends on pipes that lie far upstream, too.
        return able & (others or (self._changing_pipes - {at} if way == "pressure" else set()))


def _record(step: Step) -> tuple[str | int, ...] | None:
    """Return the record that a remedy changes."""
    return step.changes[0].path[:-1] if step.text else None
