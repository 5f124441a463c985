"""What a rule is given beside its element."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any, cast

from pydantic import BaseModel

from auditor.authoring.outcome import Outcome
from auditor.study.common import statements
from auditor.study.common.budget import Budget
from auditor.study.common.changes import Topic, with_changes
from auditor.study.common.conditions import Conditions
from auditor.study.common.missing_data import NotApplicable, NotChecked, known, once
from auditor.study.cost.least_cost import LeastCost
from auditor.study.cost.limits import sizing_limits, usual_terms
from auditor.study.cost.present_cost import PresentCost
from auditor.study.cost.prices import PriceList
from auditor.study.field.study import FieldStudy
from auditor.study.field.uniformity import Distribution, distribution
from auditor.study.kinds import registry, supply, yields
from auditor.study.kinds.farm_network import Farm
from auditor.study.laying.air import AirStudy
from auditor.study.laying.anchors import AnchorStudy, Block
from auditor.study.laying.pressure_tests import PressureTestStudy
from auditor.study.laying.proposed_sections import section_limits
from auditor.study.laying.service_pressures import ServicePressures
from auditor.study.network.study import NetworkStudy
from auditor.study.network.upsizing import UpsizingStudy
from auditor.study.service.study import ServiceStudy
from auditor.study.supply.pumps import PumpStudy, Station
from auditor.study.supply.turns import Turn, by_supply, supply_name, turns_of
from auditor.study.supply.yields import Intake, PeakDay
from auditor.study.surge.closures import SurgeStudy
from auditor.study.transients.closures import SimulatedClosures
from auditor.study.transients.events import Events
from auditor.study.transients.extremes import Transient
from auditor.study.transients.limits import closures_of, trips_of
from auditor.study.transients.trips import PumpTrip
from auditor.study.transients.vacuums import Vacuums
from schemas.design import Design, by_hydrant, farm_works
from schemas.field import SprinklerField
from schemas.finding import Change
from schemas.kind import FarmWorks
from schemas.network import Pipe, Source
from schemas.pack import STUDY_LIMITS, Limit, StudyLimit
from schemas.text import say

_COST_OF_A_COPY = 0.2
"""For each pipe, in the units of a budget."""
_SURGES = Topic.PIPEWORK | Topic.SURGE_DEVICES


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
        self._stated: dict[str, bool] = {}
        self._present_costs: dict[str, PresentCost] = {}
        self._surges_of: Context | None = None

    def _varied(self, make: Callable[[], Design], margins: frozenset[str], budget: Budget) -> "Context":
        """Every changed design is made here. It takes over each study that the change cannot reach."""
        budget.spend(_COST_OF_A_COPY * self.setting.pipes)
        design = make()
        other = Context(design, self.setting.constants, self._limits)
        other.setting = self.setting.for_variant(self.setting.variant.varied(design, margins), budget)
        other._surges_of = self._surges_of
        return other

    def _tried(
        self, name: object, design: Callable[[], Design], margins: frozenset[str], budget: Budget
    ) -> "Context":
        """Many findings try the same change, so the budget that paid for a variant keeps it."""
        if (self, name) not in budget.tried:
            budget.tried[self, name] = self._varied(design, margins, budget)
        other: Context = budget.tried[self, name]
        other.setting.variant.take_studies_of(self.setting.variant)
        return other

    def changed(self, changes: Iterable[Change], budget: Budget | None = None) -> "Context":
        """Return the design with some changes. Its work raises `OutOfBudget` once `budget` is spent."""
        changes, margins = tuple(changes), self.setting.margins
        design, budget = partial(with_changes, self.design, changes), budget or self.setting.budget.part()
        if any(isinstance(value, BaseModel) for _, value in changes):
            # To tell whether a whole record was tried before would cost more than it saves.
            return self._varied(design, margins, budget.part())
        return self._tried(repr(changes), design, margins, budget)

    def for_design(self, design: Design, budget: Budget | None = None) -> "Context":
        """Return another design as a variant of this one."""
        return self._varied(lambda: design, self.setting.margins, (budget or self.setting.budget).part())

    def with_surges_of(self, other: "Context") -> "Context":
        """Return a context that keeps the other's simulated surges, for a quick and inexact look."""
        self._surges_of = other
        return self

    def with_source(self, source: Source) -> "Context":
        """Return the context of the design with one source changed."""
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
        """Return the context with a margin on each of these fallbacks, or None if the design uses none."""
        used = frozenset(key for key in keys if key in self._fallbacks)
        return self._tried(used, lambda: self.design, used, self.setting.budget) if used else None

    def with_kindest(self, key: str) -> "Context | None":
        """Return the context with the kindest value of an assumed figure, or None if it is not assumed."""
        if key not in statements.KINDEST or key not in self._fallbacks:
            return None
        kindest = frozenset([statements.KINDEST[key]])
        return self._tried(kindest, lambda: self.design, kindest, self.setting.budget)

    def is_stated(self, key: str) -> bool:
        """Return whether the design makes this statement anywhere."""
        if key not in self._stated:
            self._stated[key] = statements.is_stated(self.design, key)
        return self._stated[key]

    def without(self, keys: Iterable[str]) -> "Context":
        """Return the context of the design as if it had not made these statements."""
        unsaid = frozenset(keys)
        design = partial(statements.without, self.design, unsaid)
        return self._tried(("without", unsaid), design, self.setting.margins, self.budget_for_word)

    @once
    def budget_for_word(self) -> Budget:
        """Return the budget that counts the work of finding what rests on the designer's word."""
        return self.setting.budget.part()

    @once
    def _fallbacks(self) -> list[str]:
        return [key for key in statements.FALLBACKS if statements.falls_back(self.design, key)]

    def limit(self, rule_id: str, name: str) -> Any:
        """Return another rule's limit, as the pack sets it."""
        if rule_id not in self._limits:
            raise RuleMissing(say("gap.rule-missing", rule=rule_id))
        return self._limits[rule_id][name]

    def study_limit(self, name: StudyLimit) -> Any:
        """Return the limit that the pack names for a study to work to."""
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
        limits = known(section_limits, self.study_limit, self.setting)
        study = partial(PressureTestStudy, self.network, limits)
        return self.setting.study("tests", Topic.PIPEWORK | Topic.TESTS, 2, study)

    @once
    def surge(self) -> SurgeStudy:
        return self.setting.study("surge", _SURGES, 2, partial(SurgeStudy, self.network))

    @once
    def _events(self) -> Events:
        return self.setting.study("events", _SURGES, 0, partial(Events, self.surge))

    @once
    def trips(self) -> list[PumpTrip]:
        """Return the trip of each pumped source, and of each pump in line that is not switched off."""
        if self._surges_of:
            return self._surges_of.trips
        return self.setting.study("trips", _SURGES, 0, partial(trips_of, self._events, self.study_limit))

    @once
    def pump_trips(self) -> dict[str, PumpTrip]:
        """Return the trip of each pumped source, by its node."""
        return {trip.node: trip for trip in self.trips if isinstance(trip.source, Source)}

    @once
    def closures(self) -> SimulatedClosures:
        if self._surges_of:
            return self._surges_of.closures
        return self.setting.study(
            "closures", _SURGES, 0, partial(closures_of, self._events, self.study_limit)
        )

    def transients_run(self, *, all_hydrants: bool = True) -> list[Transient]:
        """Return the transients simulated so far, with all hydrants or only the worst. It starts none."""
        if self.design.network is None:
            return []
        closures = self.closures.simulated if all_hydrants else self.closures.reported
        cuts = {id(trip.power_cut.run): trip.power_cut for trip in reversed(self.trips) if trip.power_cut}
        return [*(trip.simulated for trip in self.trips if trip.simulated), *cuts.values(), *closures]

    @once
    def vacuums(self) -> Vacuums:
        return Vacuums(self.trips, self.closures)

    @once
    def air(self) -> AirStudy:
        return self.setting.study("air", Topic.PIPEWORK, 1, partial(AirStudy, self.network))

    @once
    def anchors(self) -> AnchorStudy:
        free_kn = known(self.study_limit, "unanchored_thrust")
        study = partial(AnchorStudy, self.network, self.tests, self.highest_pressure, free_kn)
        return self.setting.study("anchors", _SURGES | Topic.TESTS | Topic.ANCHORS, 5, study)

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
        """Return the least-cost study of each source, by its node."""
        limits = sizing_limits(self.study_limit)

        def by_source() -> dict[str, LeastCost]:
            sources = self.network.sources
            return {name: LeastCost(each, self.prices, self.tests, limits) for name, each in sources.items()}

        return self.setting.study("least costs", Topic.PIPEWORK | Topic.TESTS | Topic.COSTS, 20, by_source)

    def present_cost(self, source: Source) -> PresentCost:
        if source.id not in self._present_costs:
            usual = usual_terms(self.study_limit)
            self._present_costs[source.id] = PresentCost(self.least_costs[source.id], usual)
        return self._present_costs[source.id]

    @once
    def _service_pressures(self) -> ServicePressures:
        study = partial(ServicePressures, self.surge, self.trips, self.closures)
        return self.setting.study("service pressures", _SURGES, 0, study)

    def highest_pressure(self, pipe: Pipe, distance: float | None = None) -> float:
        """Return static pressure plus the greatest surge in atm, at a pipe's worst point or a given one."""
        return self._service_pressures.highest(pipe, distance)

    def sampled(self, outcome: Outcome, errors: tuple[float, float]) -> Outcome:
        return (
            outcome.sampled(errors, self.setting.constant("confidence_percent")) if any(errors) else outcome
        )

    def study_of(self, works: FarmWorks) -> Any:
        """Return the study of works beyond a hydrant. Each has `draw`, `inlet_head` and `daily_hours`."""
        return registry.study_of(works, self.setting)

    @once
    def _by_supply(self) -> dict[tuple[str, str], list[FarmWorks]]:
        return by_supply(self.design)

    def sharing_with(self, works: FarmWorks) -> list[FarmWorks]:
        """Return all the works on the same supply. These stand among them, also if a remedy changed them."""
        listed = self._by_supply.get(supply_name(works), [works])
        return [works if each.id == works.id else each for each in listed]

    def turns(self, listed: Iterable[FarmWorks]) -> list[Turn]:
        """Return the turns in which works of one supply run. Each has the figures that `study_of` gives."""
        return [*turns_of(listed, self.study_of)]

    @once
    def turns_by_supply(self) -> list[list[Turn]]:
        """Return the turns of each hydrant, of each named supply, and of works with their own supply."""
        return [*map(self.turns, self._by_supply.values())]

    @once
    def works_at(self) -> dict[str, list[FarmWorks]]:
        """Return the works of every kind, by the id of the hydrant that feeds them."""
        return by_hydrant(farm_works(self.design))

    @once
    def farm(self) -> Farm:
        """Return the network as the works at its hydrants see it."""
        return Farm(self)

    def available_head(self, field: FarmWorks) -> float:
        """Return the head in m that a hydrant or pump gives at the inlet of any works, or the stated one."""
        return supply.available_head(field, self)

    def highest_head(self, works: FarmWorks) -> float:
        """Return the highest pressure that their supply can give when these works alone draw on it, in m."""
        return supply.highest_head(works, self)

    def holder_of(self, works: FarmWorks) -> FarmWorks:
        """Return the works that state the pump or the head of a supply which these share."""
        return supply.holder_of(works, self)

    def duties(self, station: Station) -> list[Station]:
        """Return a station once for each turn that it serves, for `pump` and `pump_head`."""
        return supply.duties(station, self)

    def pump(self, station: Station) -> PumpStudy:
        return supply.pump_study(station, self)

    def is_towards_tank(self, station: Station) -> bool:
        """Return whether a station works where its curve meets the network, whatever its `head_m`."""
        return supply.is_towards_tank(station, self)

    def pump_head(self, station: Station) -> float:
        """Return the head that a station must give, in m."""
        return supply.pump_head(station, self)

    def peak_day(self, intake: Intake) -> PeakDay:
        """Return the volume that a source must give on the peak day, and the flow at which it is drawn."""
        return yields.peak_day(intake, self)

    def thrust(self, block: Block, field_times_class: float) -> float:
        """Return the thrust on a block, in kN."""
        if block.field:
            return cast(float, self.study_of(block.field).thrust(block.record, field_times_class))
        return self.anchors.thrust(block).kn

    def field(self, field: SprinklerField) -> FieldStudy:
        return FieldStudy(field, self.setting)

    @once
    def fields_at(self) -> dict[str, list[SprinklerField]]:
        """Return the sprinkler fields, by the id of the hydrant that feeds them."""
        return by_hydrant(self.design.fields)

    def distribution(self, field: SprinklerField, *, any_cans: bool = False) -> Distribution:
        """Return how the field's water is spread. With `any_cans`, even too few catch cans are used."""
        return distribution(self.field(field), any_cans=any_cans)
