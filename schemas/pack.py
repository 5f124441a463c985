"""A pack: the limits, levels and clauses that rules are run with."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, get_args

from pydantic import Field

from schemas.base import Id, Label, Strict, optional, required
from schemas.design import KINDS, Design, FormatVersion
from schemas.provenance import InputFile
from schemas.text import Language

RuleLevel = Literal["E", "W"]
Limit = float | dict[str, float]
OptionalData = Literal[
    "anchors", "anchor_defaults", "water_needs.need_lps_per_ha", "water_needs.thirstiest_lps_per_ha"
]


StudyLimit = Literal[
    "highest_velocity", "lowest_velocity", "large_bore_mm", "lowest_velocity_if_large", "lowest_class",
    "lowest_pressure", "highest_field_velocity", "lowest_field_velocity", "reliability_percent",
    "test_factor", "test_high_point_factor", "test_times_class", "longest_test_section", "unanchored_thrust",
    "pipe_upkeep_percent", "plant_upkeep_percent", "pipe_life_years", "plant_life_years",
    "trip_allowance", "closure_allowance", "closure_tolerance_percent", "vessel_air_percent",
    "air_inlet_speed", "air_orifice_ratio",
]  # fmt: skip
"""The limits that members of a rule's `ctx` work to."""
LimitOf = Callable[[StudyLimit], Any]
"""Gives a study one of those limits, or raises `NotChecked` if the pack names none."""
STUDY_LIMITS = "study_limits"
"""The key under which they travel among a pack's constants, each as a rule's id and the name of its limit."""

if TYPE_CHECKING:
    About = str
else:
    About = Literal[("design", *(kind.key for kind in KINDS))]
    """Any design, or one that has the works under a key at its top."""


def concerns(about: About, design: Design) -> bool:
    return about == "design" or bool(getattr(design, about))


Translated = Label | dict[Language, Label]


Consequence = Literal["bursting", "water", "durability", "paperwork"]
CONSEQUENCES: tuple[Consequence, ...] = get_args(Consequence)
"""The gravest first."""


Mending = Literal["basis", "wider", "narrower", "pressure", "class", "protection", "other"]
"""How a plan mends a kind of remark. The last two use the remedies of the rules."""


class RemarkEntry(Strict):
    rules: tuple[Id, ...] = required("The rules, or patterns, whose findings it gathers.")
    consequence: Consequence | None = optional("It ranks the remark. By default it is that of the rule.")
    mended_by: Mending = Field("other", description="What a plan changes for it.")


class RemarkKind(NamedTuple):
    name: str
    order: int
    """Its place in the pack, which settles the rank among equals, and the order of a plan's stages."""
    consequence: Consequence | None = None
    mended_by: Mending = "other"


class RuleEntry(Strict):
    clause: Label | None = optional("The citation that findings carry.")
    level: RuleLevel | None = optional("`E` fails when broken, `W` warns.")
    advisory: bool = Field(False, description="Its usual bound warns, unless an extending pack sets level E.")
    limits: dict[Id, Any] = Field({}, description="Numbers, or tables of numbers, by name.")
    ours: tuple[Id, ...] = Field((), description="The limits that no source text gives.")
    data_optional: bool | None = optional(
        "If true, a design that gives none of its data still gets a verdict."
    )
    required_with: tuple[OptionalData, ...] | None = optional(
        "A design that gives one of these keys must give all the data of the rule."
    )


DesignPart = Literal[
    "layout", "levels", "sizes", "materials", "losses", "demand", "supply", "valves", "air", "ground",
    "anchors", "tests", "costs", "water", "farms",
]  # fmt: skip
DESIGN_PARTS: tuple[DesignPart, ...] = get_args(DesignPart)


class ClauseEntry(Strict):
    rules: tuple[Id, ...] = Field((), description="The rules that check the clause.")
    judgement: bool = Field(False, description="All or part of it is for an engineer to judge.")
    unavailable: bool = Field(False, description="We do not have its text.")
    about: About = Field("network", description="The works that it concerns; `design` for all.")
    title: Translated | None = optional("What it is about.")
    question: Translated | None = optional("What the engineer is to judge, for the checklist.")
    concerns: tuple[DesignPart, ...] = Field(
        (),
        description="An answer to it lapses when one of these parts of the design changes; by default any.",
    )


class PackFile(Strict):
    format: FormatVersion = Field(1, description="Version of the file format: 1.")
    name: Id = required("The name that results carry.")
    extends: Id | None = optional("The installed pack that this one changes. Without it, it stands alone.")
    notice: Label | None = optional("A caveat that every report repeats.")
    notices: dict[About, Label] = Field({}, description="Caveats for the designs that have a kind of works.")
    constants: dict[Id, Any] = Field({}, description="Figures that several rules share.")
    rules: dict[Id, RuleEntry] = Field({}, description="Settings by rule id.")
    study_limits: dict[StudyLimit, tuple[Id, Id]] = Field({}, description="Each as [rule, name of a limit].")
    consequences: dict[Consequence, tuple[Id, ...]] = Field(
        {}, description="The rules, or patterns, whose breach has each. Any other counts under `durability`."
    )
    remarks: dict[Id, RemarkEntry] = Field(
        {}, description="The kinds of remark, by name. A rule that is in none has remarks of its own."
    )
    annexes: tuple[Id, ...] = Field((), description="The schedules and charts that it adds, in order.")
    clauses: dict[Id, ClauseEntry] = Field({}, description="Every clause of the source texts, for coverage.")


class Departure(NamedTuple):
    """One way in which a pack differs from the pack that it extends. `rule` is empty for a constant."""

    rule: str
    setting: str
    base: Limit | str
    value: Limit | str


class PackIdentity(NamedTuple):
    name: str
    file: InputFile
    extends: str | None
    notices: tuple[str, ...]
    departures: tuple[Departure, ...]
    added: tuple[str, ...]
    """Rules from plugins, which the base pack does not list."""
    installed: bool = True
    """False for a file that was named by its path."""
