"""irriaudit's public API: running an audit, and writing a rule. See docs/python.md."""

from auditor import subjects
from auditor.context import Context
from auditor.definition import Rule, rule
from auditor.engine import audit
from auditor.head_remedies import higher_source, more_head
from auditor.limits import Table, equal
from auditor.outcome import Outcome, above, at_least, at_most, below, confirm, governing, within
from auditor.pack import Pack, load_pack
from auditor.plugins import PluginError
from auditor.reading.common.errors import InputError
from auditor.reading.design import load_design
from auditor.remedies import Editor, Trial
from auditor.study.air import AirSpot
from auditor.study.anchors import Block
from auditor.study.claims import Claim, Claims, claimants
from auditor.study.flows import installed_outlets
from auditor.study.gaps import NotApplicable, NotChecked, known, missing, need
from auditor.study.layout import Point
from auditor.study.needs import gross_need
from auditor.study.network import in_shift
from auditor.study.parts import Part, Unchecked
from auditor.study.prices import size_name
from auditor.study.pumps import Station
from auditor.study.service import Estimate
from auditor.study.setting import size_of, velocity
from auditor.study.surge import Wave
from auditor.subjects import Subjects
from auditor.testing import Case, changed, design_from
from auditor.version import VERSION as __version__
from auditor.waivers import load_waivers
from schemas.demand import Demand, WaterNeeds
from schemas.design import Design
from schemas.field import SprinklerField
from schemas.finding import Finding, Remedy
from schemas.fittings import ReliefValve, Valve
from schemas.network import LargeTest, Network, Node, Pipe, Section, Source
from schemas.pipe import PipeStock
from schemas.result import Result
from schemas.text import Formula, Text, say
from schemas.waiver import Waivers

__all__ = [
    "AirSpot",
    "Block",
    "Case",
    "Claim",
    "Claims",
    "Context",
    "Demand",
    "Design",
    "Editor",
    "Estimate",
    "Finding",
    "Formula",
    "InputError",
    "LargeTest",
    "Network",
    "Node",
    "NotApplicable",
    "NotChecked",
    "Outcome",
    "Pack",
    "Part",
    "Pipe",
    "PipeStock",
    "PluginError",
    "Point",
    "ReliefValve",
    "Remedy",
    "Result",
    "Rule",
    "Section",
    "Source",
    "SprinklerField",
    "Station",
    "Subjects",
    "Table",
    "Text",
    "Trial",
    "Unchecked",
    "Valve",
    "Waivers",
    "WaterNeeds",
    "Wave",
    "__version__",
    "above",
    "at_least",
    "at_most",
    "audit",
    "below",
    "changed",
    "claimants",
    "confirm",
    "design_from",
    "equal",
    "governing",
    "gross_need",
    "higher_source",
    "in_shift",
    "installed_outlets",
    "known",
    "load_design",
    "load_pack",
    "load_waivers",
    "missing",
    "more_head",
    "need",
    "rule",
    "say",
    "size_name",
    "size_of",
    "subjects",
    "velocity",
    "within",
]
