"""What a rule is given beside its element."""

from collections.abc import Iterable, Mapping
from typing import Any, cast

from auditor.study.common import statements
from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, once
from auditor.study.cost.least_cost import LeastCost, SizingLimits
from auditor.study.cost.present_cost import PresentCost
from auditor.study.cost.prices import PriceList
from auditor.study.field.study import FieldStudy
from auditor.study.field.uniformity import Distribution, distribution
from auditor.study.laying.air import AirStudy
from auditor.study.laying.anchors import AnchorStudy, Block, field_thrust
from auditor.study.laying.pressure_tests import PressureTestStudy
from auditor.study.laying.proposed_sections import SectionLimits
from auditor.study.network.study import NetworkStudy
from auditor.study.network.upsizing import UpsizingStudy
from auditor.study.service.study import ServiceStudy
from auditor.study.supply import heads as supply
from auditor.study.supply.pumps import PumpStudy, Station
from auditor.study.surge.closures import SurgeStudy
from auditor.study.surge.pump_trip import PumpTrip
from schemas.design import Design
from schemas.field import SprinklerField
from schemas.network import Pipe, Source
from schemas.pack import STUDY_LIMITS, Limit, StudyLimit
from schemas.text import say

_USUAL_TERMS: tuple[StudyLimit, ...] = (
    "pipe_upkeep_percent",
    "plant_upkeep_percent",
    "pipe_life_years",
    "plant_life_years",
)


class RuleMissing(NotChecked, KeyError):
    """A limit was asked of a rule that the pack does not have."""


class Context:
    """The design and its hydraulics, computed on first use. It holds no findings."""

    def __init__(
        self, design: Design, constants: Mapping[str, Any], limits: Mapping[str, Mapping[str, Limit]]
    ) -> None:
        self.design = design
        self.setting = Conditions(design, constants)
        self._limits = limits
        self._variants: dict[frozenset[str], Context] = {}
        self._present_costs: dict[str, PresentCost] = {}

    def for_design(self, design: Design) -> "Context":
        other = Context(design, self.setting.constants, self._limits)
        other.setting.margins, other.setting.progress = self.setting.margins, self.setting.progress
        return other

    def with_source(self, source: Source) -> "Context":
        """With one source changed."""
        network = self.network.network
        sources = tuple(source if each.node == source.node else each for each in network.sources)
        return self.for_design(
            self.design.model_copy(update={"network": network.model_copy(update={"sources": sources})})
        )

    def with_margins(self, keys: Iterable[str] = statements.FALLBACKS) -> "Context | None":
        """With a margin on each of these fallbacks that the design uses. None if it uses none."""
        used = frozenset(key for key in keys if key in self._fallbacks)
        if used and used not in self._variants:
            self._variants[used] = self.for_design(self.design)
            self._variants[used].setting.margins = used
        return self._variants.get(used)

    def without(self, keys: Iterable[str]) -> "Context":
        """As if the design had not made these statements."""
        unsaid = frozenset(keys)
        if unsaid not in self._variants:
            self._variants[unsaid] = self.for_design(statements.without(self.design, unsaid))
        return self._variants[unsaid]

    @once
    def _fallbacks(self) -> list[str]:
        return [key for key in statements.FALLBACKS if statements.falls_back(self.design, key)]

    def limit(self, rule_id: str, name: str) -> Any:
        """Another rule's limit, as the pack sets it."""
        if rule_id not in self._limits:
            raise RuleMissing(say("gap.rule-missing", rule=rule_id))
        return self._limits[rule_id][name]

    def study_limit(self, name: StudyLimit) -> Any:
        """The limit that the pack names for a study to work to."""
        named = self.setting.constants.get(STUDY_LIMITS, {})
        if name not in named:
            raise NotChecked(say("gap.study-limit", name=name))
        return self.limit(*named[name])

    @once
    def network(self) -> NetworkStudy:
        if self.design.network is None:
            raise NotApplicable("none.network")
        return NetworkStudy(self.design.network, self.setting)

    @once
    def tests(self) -> PressureTestStudy:
        return PressureTestStudy(self.network, known(self._section_limits))

    def _section_limits(self) -> SectionLimits:
        names: tuple[StudyLimit, ...] = (
            "test_factor",
            "test_high_point_factor",
            "test_times_class",
            "longest_test_section",
        )
        lengths = map(self.setting.constant, ("shortest_test_section_m", "steepest_test_section_m"))
        return SectionLimits(*map(self.study_limit, names), *lengths)

    @once
    def surge(self) -> SurgeStudy:
        return SurgeStudy(self.network)

    @once
    def pump_trips(self) -> dict[str, PumpTrip]:
        """By the node of each pumped source."""
        return {
            name: PumpTrip(source, self.surge) for name, source in self.network.sources.items() if source.pump
        }

    @once
    def air(self) -> AirStudy:
        return AirStudy(self.network)

    @once
    def anchors(self) -> AnchorStudy:
        return AnchorStudy(self.tests, self.highest_pressure, known(self.study_limit, "unanchored_thrust"))

    @once
    def upsizing(self) -> UpsizingStudy:
        return UpsizingStudy(self.network)

    @once
    def service(self) -> ServiceStudy:
        return ServiceStudy(self.network, known(self.study_limit, "reliability_percent"))

    @once
    def prices(self) -> PriceList:
        return PriceList(self.network, known(self.study_limit, "highest_velocity"))

    @once
    def least_costs(self) -> dict[str, LeastCost]:
        """By the node of each source."""
        limits = SizingLimits(*(self.study_limit(cast(StudyLimit, name)) for name in SizingLimits._fields))
        return {
            name: LeastCost(each, self.prices, self.tests, limits)
            for name, each in self.network.sources.items()
        }

    def present_cost(self, source: Source) -> PresentCost:
        if source.id not in self._present_costs:
            usual: dict[str, float] = {
                key: value for key in _USUAL_TERMS if (value := known(self.study_limit, key)) is not None
            }
            self._present_costs[source.id] = PresentCost(self.least_costs[source.id], usual)
        return self._present_costs[source.id]

    def highest_pressure(self, pipe: Pipe, distance: float | None = None) -> float:
        """Static pressure plus the greatest surge in a pipe, in atm: at its worst, or at a point along it."""
        atm, network = self.setting.metres_per_atm, self.network
        above_lowest = (
            0.0 if distance is None else network.layout.level_at(pipe, distance) - network.levels([pipe])[0]
        )
        trips = (trip.extremes[pipe.id] for trip in self.pump_trips.values() if pipe.id in trip.extremes)
        return max(
            [
                self.surge.highest_pressure(pipe, distance) / atm,
                *(each.highest - above_lowest / atm for each in trips),
            ]
        )

    def thrust(self, block: Block, field_times_class: float) -> float:
        """In kN."""
        if block.field:
            return field_thrust(block.record, self.field(block.field), field_times_class)
        return self.anchors.thrust(block).kn

    def field(self, field: SprinklerField) -> FieldStudy:
        return FieldStudy(field, self.setting)

    @once
    def fields_at(self) -> dict[str, list[SprinklerField]]:
        """By the id of the hydrant that feeds them."""
        found: dict[str, list[SprinklerField]] = {}
        for field in sorted(self.design.fields, key=lambda field: field.id):
            if field.hydrant:
                found.setdefault(field.hydrant, []).append(field)
        return found

    def distribution(self, field: SprinklerField, *, any_cans: bool = False) -> Distribution:
        """With `any_cans`, from its catch cans even if they are too few to be evidence."""
        return distribution(self.field(field), any_cans=any_cans)

    def available_head(self, field: SprinklerField) -> float:
        """What a field's hydrant or pump gives at its inlet, or the figure stated, in m."""
        if field.hydrant:
            return supply.at_outlet(self.network.nodes[field.hydrant], self.network)
        return supply.without_network(self.field(field))

    def pump(self, station: Station) -> PumpStudy:
        feeds = station.feeds
        flow = self.network.outflow(feeds) if isinstance(feeds, Source) else self.field(feeds).draw
        return PumpStudy(station.record, flow, self.setting)

    def pump_head(self, station: Station) -> float:
        """The head that a station must give, in m."""
        feeds = station.feeds
        if isinstance(feeds, Source):
            return self.pump(station).required_head(supply.at_source(feeds, self.network))
        return self.pump(station).required_head(self.field(feeds).inlet_head)
