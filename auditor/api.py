"""The names that `auditor` offers."""

from auditor.authoring import subjects
from auditor.authoring.annex import Annex, Summaries, annex
from auditor.authoring.context import Context
from auditor.authoring.declared_figures import claimants
from auditor.authoring.outcome import Outcome, above, at_least, at_most, below, confirm, governing, within
from auditor.authoring.rule import Rule, rule
from auditor.authoring.subjects import Subjects
from auditor.engine.audit import audit
from auditor.engine.pack import Pack, load_pack
from auditor.engine.plugins import PluginError
from auditor.engine.review.reading import load_review
from auditor.engine.waivers import load_waivers
from auditor.reading.common.errors import InputError
from auditor.reading.design import load_design
from auditor.remedies.editor import Editor
from auditor.remedies.more_head import higher_source, more_head
from auditor.remedies.trial import Trial
from auditor.study.common import statements
from auditor.study.common.budget import OutOfBudget
from auditor.study.common.conditions import size_of, velocity
from auditor.study.common.limits import Table, equal
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, missing, need
from auditor.study.common.nested_subjects import Part, Unchecked
from auditor.study.common.ordering import natural_order
from auditor.study.cost.prices import size_name
from auditor.study.kinds.claims import Claim, Claims
from auditor.study.laying.air import AirSpot
from auditor.study.laying.anchors import Block
from auditor.study.network.devices import is_reducing, regulator_flow, stuck_open, widest_line
from auditor.study.network.flows import installed_outlets
from auditor.study.network.layout import Point, place_on
from auditor.study.network.solving import in_shift
from auditor.study.network.tanks import level_in
from auditor.study.network.water_needs import gross_need
from auditor.study.service.study import Estimate
from auditor.study.supply.in_line import curve_ends, operating_points
from auditor.study.supply.pumps import Station
from auditor.study.supply.turns import Turn
from auditor.study.supply.yields import Intake
from auditor.study.surge.closures import Closing, Peak, Wave
from auditor.study.surge.formulas import buckling_pressure
from auditor.study.surge.formulas import wave_speed as wave_speed_of
from auditor.study.transients.extremes import Extremes, Transient
from auditor.study.transients.listing import NEVER_SIMULATED
from auditor.study.transients.trips import PumpTrip
from auditor.testing import Case, changed, design_from
from auditor.version import VERSION as __version__
from schemas.annexes import (
    BLUE,
    GREY,
    INK,
    RED,
    Bars,
    Box,
    Boxes,
    Chart,
    Column,
    Dots,
    Exhibit,
    Labels,
    Line,
    Mark,
    Pen,
    Schedule,
)
from schemas.demand import Demand, WaterNeeds
from schemas.design import Design
from schemas.drawings import HeadCurves, HydrantService, SizeLength
from schemas.drip import DripBlock
from schemas.field import SprinklerField
from schemas.finding import Breach, Change, Finding, Remedy
from schemas.fittings import AirVessel, ReliefValve, Valve
from schemas.links import Booster, Regulator
from schemas.network import LargeTest, Network, Node, Pipe, ProfilePoint, Section, Source
from schemas.pipe import PipeStock
from schemas.reel import Reel
from schemas.result import ProposedSection, Result
from schemas.review import Review
from schemas.text import Fixed, Formula, Listed, Text, say
from schemas.waiver import Waivers

__all__ = [
    "BLUE",
    "GREY",
    "INK",
    "NEVER_SIMULATED",
    "RED",
    "AirSpot",
    "AirVessel",
    "Annex",
    "Bars",
    "Block",
    "Booster",
    "Box",
    "Boxes",
    "Breach",
    "Case",
    "Change",
    "Chart",
    "Claim",
    "Claims",
    "Closing",
    "Column",
    "Context",
    "Demand",
    "Design",
    "Dots",
    "DripBlock",
    "Editor",
    "Estimate",
    "Exhibit",
    "Extremes",
    "Finding",
    "Fixed",
    "Formula",
    "HeadCurves",
    "HydrantService",
    "InputError",
    "Intake",
    "Labels",
    "LargeTest",
    "Line",
    "Listed",
    "Mark",
    "Network",
    "Node",
    "NotApplicable",
    "NotChecked",
    "OutOfBudget",
    "Outcome",
    "Pack",
    "Part",
    "Peak",
    "Pen",
    "Pipe",
    "PipeStock",
    "PluginError",
    "Point",
    "ProfilePoint",
    "ProposedSection",
    "PumpTrip",
    "Reel",
    "Regulator",
    "ReliefValve",
    "Remedy",
    "Result",
    "Review",
    "Rule",
    "Schedule",
    "Section",
    "SizeLength",
    "Source",
    "SprinklerField",
    "Station",
    "Subjects",
    "Summaries",
    "Table",
    "Text",
    "Transient",
    "Trial",
    "Turn",
    "Unchecked",
    "Valve",
    "Waivers",
    "WaterNeeds",
    "Wave",
    "__version__",
    "above",
    "annex",
    "at_least",
    "at_most",
    "audit",
    "below",
    "buckling_pressure",
    "changed",
    "claimants",
    "confirm",
    "curve_ends",
    "design_from",
    "equal",
    "governing",
    "gross_need",
    "higher_source",
    "in_shift",
    "installed_outlets",
    "is_reducing",
    "known",
    "level_in",
    "load_design",
    "load_pack",
    "load_review",
    "load_waivers",
    "missing",
    "more_head",
    "natural_order",
    "need",
    "operating_points",
    "place_on",
    "regulator_flow",
    "rule",
    "say",
    "size_name",
    "size_of",
    "statements",
    "stuck_open",
    "subjects",
    "velocity",
    "wave_speed_of",
    "widest_line",
    "within",
]
