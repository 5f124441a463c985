"""Everything that an audit found: all that a report may show."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from schemas.annexes import Schedule
from schemas.design import Design, Project
from schemas.drawings import Drawings
from schemas.finding import Finding, Remedy, Status
from schemas.pack import Consequence, Limit, Mending, PackIdentity, RemarkKind, RuleLevel
from schemas.provenance import InputFile
from schemas.remarks import Plan, Remark
from schemas.review import ReviewResult
from schemas.text import Text, Words
from schemas.waiver import WaiverUse

Verdict = Literal["compliant", "non_compliant", "incomplete"]


class RuleInfo(NamedTuple):
    """A rule as the pack sets it up."""

    id: str
    kind: str
    unit: str
    clause: str
    level: RuleLevel
    limits: Mapping[str, Limit]
    ours: tuple[str, ...]
    hardened: bool = False
    """A pack has made its advisory bound a mandatory one."""
    consequence: Consequence = "durability"
    remark: RemarkKind | None = None
    data_optional: bool = False
    """It fails as any rule does, but a lack of its data does not hold up the verdict."""
    required_with: tuple[str, ...] = ()
    """The keys that make its data required again, if a design gives one of them."""

    @property
    def must_be_checked(self) -> bool:
        return self.level == "E" and not self.data_optional

    @property
    def mended_by(self) -> Mending:
        return self.remark.mended_by if self.remark else "other"


class RuleSummary(NamedTuple):
    info: RuleInfo
    status: Status
    """The worst among its findings."""
    counts: Mapping[Status, int]
    findings: tuple[Finding, ...]


class Cause(NamedTuple):
    """The findings that one change clears. With no remedy, those of one rule for which none was found."""

    consequence: Consequence
    text: Text
    """What is wrong."""
    remedy: Remedy | None
    clears: tuple[Finding, ...]
    """The gravest first."""


class OnWord(NamedTuple):
    """A rule that an element meets only by statements that cannot be recomputed."""

    rule: str
    kind: str
    subject: str
    keys: tuple[str, ...]


class PipeRow(NamedTuple):
    """A line of the pipe schedule, at the pipe's highest design flow. None where data is missing."""

    id: str
    upstream: str
    downstream: str
    length_m: float
    material: str | None
    class_atm: float | None
    outer_diameter_mm: float | None
    inner_diameter_mm: float | None
    flow_lps: float | None
    velocity_ms: float | None
    friction_factor: float | None
    loss_m: float | None
    end_pressure_m: float | None
    static_atm: float | None


Role = Literal["source", "hydrant", "junction"]


class NodeRow(NamedTuple):
    """A line of the node schedule, at the node's lowest working pressure."""

    id: str
    role: Role
    elevation_m: float
    outlets: int | None
    outlet_flow_lps: float | None
    demand_lps: float | None
    head_m: float | None
    pressure_m: float | None
    required_pressure_m: float | None
    static_atm: float | None
    open_pressure_m: float | None = None
    """A hydrant's lowest while it is open."""
    highest_head_m: float | None = None
    """Over the shifts, or the periods of a model's run."""


class ClauseCoverage(NamedTuple):
    clause: str
    status: Literal["checked", "not_checked", "not_applicable", "judgement"]
    rules: tuple[str, ...]
    outcome: Status | None
    """The worst status among the findings that were checked."""
    reasons: tuple[Text, ...]
    """Why it was not checked, or not wholly."""
    judgement: bool
    """Something in it is left to the engineer, whatever the rules found."""
    has_its_works: bool = True
    """False for a clause on the network, in a design that has none."""


class Stretch(NamedTuple):
    """Part of a pipe, in metres from the node `start_node`."""

    pipe: str
    start_node: str
    start_m: float
    end_m: float
    whole: bool


class ProposedSection(NamedTuple):
    id: str
    stretches: tuple[Stretch, ...]
    length_m: float
    lowest_m: float
    highest_m: float
    static_atm: float
    pressure_atm: float
    """At the lowest point."""
    high_point_atm: float
    overloaded: tuple[str, ...]
    """Pipes whose class is too low for this test."""


EventKind = Literal["pump-trip", "power-cut", "hydrant", "valve", "beyond-valve", "tank-inlet", "shift-end"]
SourceLevel = Literal["highest", "working", "lowest"]
"""At which the sources stand: `max_head_m`, `head_m` or `min_head_m`."""


class TransientRecord(NamedTuple):
    """One simulated event."""

    event: EventKind
    subject: str
    heads_m: Mapping[str, tuple[float, float]]
    """The lowest and the highest, at each node that it reaches."""
    air_volumes_m3: Mapping[str, float]
    """The most in each vessel."""
    step_s: float
    duration_s: float
    wave_speed_change_percent: float
    """The largest that was made to fit a pipe to the step."""
    source_level: SourceLevel = "highest"


@dataclass(frozen=True, kw_only=True, repr=False)
class Result:
    format: Literal[1] = 1
    version: str
    design: Design
    pack: PackIdentity
    strict: bool
    verdict: Verdict
    counts: Mapping[Status, int]
    rules: tuple[RuleSummary, ...]
    switched_off: tuple[str, ...]
    waiver_file: InputFile | None
    waivers: tuple[WaiverUse, ...]
    review: ReviewResult | None = None
    """What became of the reviewer's other decisions, if a review was given."""
    assumptions: tuple[Text, ...]
    designers_word: tuple[OnWord, ...] = ()
    pipes: tuple[PipeRow, ...]
    nodes: tuple[NodeRow, ...]
    coverage: tuple[ClauseCoverage, ...]
    test_schedule: tuple[ProposedSection, ...]
    schedules: tuple[Schedule, ...] = ()
    """Those that the pack adds."""
    remarks: tuple[Remark, ...] = ()
    """The basis first, and then the gravest."""
    plan: Plan = field(default_factory=Plan)
    causes: tuple[Cause, ...] = ()
    side_effects: Mapping[str, tuple[Finding, ...]] = field(default_factory=dict)
    """By a remedy's `key`: what it would break. Only those that were tried are here."""
    not_tried: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By the `key` of each remedy that was tried on the whole design: the rules that were not run again."""
    transients: tuple[TransientRecord, ...] = ()
    drawings: Drawings
    words: Words
    """The wording that the rules bring with them."""

    @property
    def project(self) -> Project:
        return self.design.project

    @property
    def files(self) -> tuple[InputFile, ...]:
        """The design's own first."""
        return self.design.provenance.files

    @property
    def inputs(self) -> tuple[InputFile, ...]:
        """All that a reader needs to repeat the audit."""
        others = (self.pack.file if self.pack.extends or not self.pack.installed else None, self.waiver_file)
        review = self.review.file if self.review and self.review.file != self.waiver_file else None
        return (*self.files, *filter(None, (*others, review)))

    @property
    def findings(self) -> tuple[Finding, ...]:
        """In the pack's order of rules, then by subject."""
        return tuple(finding for summary in self.rules for finding in summary.findings)
