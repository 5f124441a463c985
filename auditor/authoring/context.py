"""What a rule is given beside its element."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, cast

from auditor.authoring.outcome import Outcome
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
from auditor.study.supply.in_line import in_line
from auditor.study.supply.pumps import PumpStudy, Station
from auditor.study.surge.closures import SurgeStudy
from auditor.study.transients.closures import SimulatedClosures
from auditor.study.transients.events import Events
from auditor.study.transients.extremes import Transient, envelope
from auditor.study.transients.settling import Bounds
from auditor.study.transients.trips import PumpTrip
from schemas.design import Design
from schemas.field import SprinklerField
from schemas.links import Booster
from schemas.network import Pipe, Source
from schemas.pack import STUDY_LIMITS, Limit, StudyLimit
from schemas.pump import Pump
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
        self.selected: dict[object, list[Any]] = {}
        """The engine's note of the subjects that it has listed."""
        self._limits = limits
        self._variants: dict[frozenset[str], Context] = {}
        self._present_costs: dict[str, PresentCost] = {}

    def for_design(self, design: Design) -> "Context":
        other = Context(design, self.setting.constants, self._limits)
        other.setting.margins, other.setting.progress = self.setting.margins, self.setting.progress
        other.setting.shared = self.setting.shared
        return other

    def with_surges_of(self, other: "Context") -> "Context":
        """For a quick look at a changed design: it keeps the simulated surges of the original."""
        if self.design.network:
            self.__dict__.update(trips=other.trips, closures=other.closures, _events=other._events)
        return self

    def with_source(self, source: Source) -> "Context":
        """With one source changed."""
        network = self.network.network
        sources = tuple(source if each.node == source.node else each for each in network.sources)
        periods = tuple(
            each.model_copy(
                update={"heads_m": {name: head for name, head in each.heads_m.items() if name != source.node}}
            )
            for each in network.periods
        )
        changed = network.model_copy(update={"sources": sources, "periods": periods})
        return self.for_design(self.design.model_copy(update={"network": changed}))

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
    def _events(self) -> Events:
        return Events(self.surge)

    def _bounds(self, allowance: StudyLimit, over_percent: float | None) -> Bounds:
        fullest = known(self.study_limit, "vessel_air_percent")
        return Bounds(known(self.study_limit, allowance) or 0.0, over_percent or 0.0, fullest or 100.0)

    @once
    def trips(self) -> list[PumpTrip]:
        """Of each pumped source, and each pump between two nodes that is not switched off."""
        network, bounds = self.network, self._bounds("trip_allowance", None)
        pumps: list[Source | Booster] = [source for source in network.sources.values() if source.pump]
        pumps += sorted(
            (each for each in network.network.pumps if each.id not in network.closed),
            key=lambda each: each.id,
        )
        return [PumpTrip(each, self._events, bounds) for each in pumps]

    @once
    def pump_trips(self) -> dict[str, PumpTrip]:
        """By the node of each pumped source."""
        return {trip.node: trip for trip in self.trips if isinstance(trip.source, Source)}

    @once
    def closures(self) -> SimulatedClosures:
        over = known(self.study_limit, "closure_tolerance_percent")
        return SimulatedClosures(self._events, self._bounds("closure_allowance", over))

    def transients_run(self, *, all_hydrants: bool = True) -> list[Transient]:
        """Those that have been simulated so far, with all the hydrants or only the worst. It starts none."""
        if self.design.network is None:
            return []
        closures = self.closures.simulated if all_hydrants else self.closures.reported
        return [*(trip.simulated for trip in self.trips if trip.simulated), *closures]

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
        atm, network, surge = self.setting.metres_per_atm, self.network, self.surge
        simple, events = surge.holds_for(pipe), [trip.transient for trip in self.trips]
        if simple and not (events or network.looped):
            return surge.highest_pressure(pipe, distance) / atm
        if network.looped or not simple:
            with suppress(NotApplicable):
                events += self.closures.transients
            if self.closures.gap:
                raise NotChecked(self.closures.gap)
        level = network.levels_of(pipe)[0] if distance is None else network.layout.level_at(pipe, distance)
        found = [surge.highest_pressure(pipe, distance) if simple else network.static_head(pipe) - level]
        if distance is None:
            found += [float(each.high[self._events.pipework.number[pipe.id]]) for each in events]
        elif heads := envelope(events, pipe, [distance]):
            found.append(float(heads[1][0]) - level)
        for trip in self.trips:
            found += [
                trip.declared_heads[end][0] - level
                for end in network.link(pipe)[1:]
                if end in trip.declared_heads
            ]
        return max(found) / atm

    def sampled(self, outcome: Outcome, errors: tuple[float, float]) -> Outcome:
        return (
            outcome.sampled(errors, self.setting.constant("confidence_percent")) if any(errors) else outcome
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
        if isinstance(feeds, Booster):
            return in_line(cast(Booster, station.record), self.network)
        flow = self.network.outflow(feeds) if isinstance(feeds, Source) else self.field(feeds).draw
        return PumpStudy(cast(Pump, station.record), flow, self.setting)

    def pump_head(self, station: Station) -> float:
        """The head that a station must give, in m."""
        feeds = station.feeds
        if isinstance(feeds, Booster):
            return self.pump(station).head
        if isinstance(feeds, Source):
            return self.pump(station).required_head(supply.at_source(feeds, self.network))
        return self.pump(station).required_head(self.field(feeds).inlet_head)
