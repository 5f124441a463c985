"""The cheapest sizes that meet §4, the class rules and every pressure (§14.1)."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from auditor import hydraulics
from auditor.hydraulics.sizing import Option, Reach, SizingProgramme, two_sizes
from auditor.study.common.conditions import size_of
from auditor.study.common.limits import TOLERANCE, Table, reaches, stays_within
from auditor.study.common.missing_data import NotChecked, known, need, once
from auditor.study.cost.prices import PriceList
from auditor.study.laying.pressure_tests import PressureTestStudy
from schemas.economy import Price
from schemas.network import Pipe, Source
from schemas.text import Text, say


class SizingLimits(NamedTuple):
    highest_velocity: Table
    lowest_velocity: float
    large_bore_mm: float
    lowest_velocity_if_large: float
    lowest_class: float
    test_factor: float
    test_times_class: float
    lowest_pressure: float


Narrowing = Callable[[Pipe, list[Price]], list[Price]]
"""Given the sizes that suit a pipe, gives those to choose from."""


class Piece(NamedTuple):
    price: Price
    length_m: float


class Sizes(NamedTuple):
    """The least-cost sizes, each pipe's from upstream; or, in `obstacle`, why there are none."""

    cost: float
    pieces: Mapping[str, list[Piece]]
    obstacle: Text | None = None


class LeastCost:
    """For the tree of one source."""

    def __init__(
        self,
        source: Source,
        prices: PriceList,
        tests: PressureTestStudy,
        limits: SizingLimits,
        narrowed: Narrowing | None = None,
    ) -> None:
        network = prices.network
        if not network.is_plain_tree or network.tree.chords:
            raise NotChecked("gap.cost-needs-tree")
        self.source, self.network = source, network
        self.pipes = [pipe for pipe in network.outwards if network.source_of[pipe.from_node] == source.node]
        self._prices, self._tests, self._limits = prices, tests, limits
        self._narrowed = narrowed
        self._suited: dict[object, list[tuple[Price, tuple[float, ...]]]] = {}

    @once
    def own_cost(self) -> float:
        return self._prices.cost(self.pipes)

    def _suitable(self, pipe: Pipe) -> list[tuple[Price, tuple[float, ...]]]:
        """The sizes within §4 and the lowest class, with their losses per metre."""
        network, limits = self.network, self._limits
        flows = tuple(loading.flows[pipe.id] for loading in network.loadings)
        key = flows, pipe.material, network.kind_of(pipe)[1:]
        if key not in self._suited:
            allowed, preferred = [], []
            for price in self._prices.prices:
                bore = size_of(price).bore_mm
                speed = hydraulics.velocity(max(flows) / 1000, bore / 1000)
                if (
                    reaches(speed, limits.lowest_velocity)
                    and stays_within(speed, limits.highest_velocity.step(bore))
                    and need(price.class_atm, "prices.class_atm") >= limits.lowest_class
                ):
                    price = self._prices.offered(pipe, price)
                    allowed.append((price, self._gradients(pipe, price, flows)))
                    if bore <= limits.large_bore_mm or reaches(speed, limits.lowest_velocity_if_large):
                        preferred.append(allowed[-1])
            self._suited[key] = preferred or allowed
        if self._narrowed is None:
            return self._suited[key]
        losses = dict(self._suited[key])
        return [
            (price, losses.get(price) or self._gradients(pipe, price, flows))
            for price in self._narrowed(pipe, [*losses])
        ]

    def _gradients(self, pipe: Pipe, price: Price, flows: tuple[float, ...]) -> tuple[float, ...]:
        other = self._prices.resized(pipe, price)
        return tuple(self.network.loss(other, flow) / pipe.length_m for flow in flows)

    def narrowed(self, narrowing: Narrowing) -> "LeastCost":
        return LeastCost(self.source, self._prices, self._tests, self._limits, narrowing)

    def _options(self, pipe: Pipe) -> Iterator[Option]:
        limits, atm = self._limits, self.network.setting.metres_per_atm
        static, tested = (
            self.network.static_pressure(pipe),
            known(lambda: self._tests.on_pipe(pipe, proposed=False)),
        )
        factor = max(self._tests.plan.factor or 0, limits.test_factor)
        for price, gradients in self._suitable(pipe):
            class_atm = price.class_atm or 0
            # The static pressure must stay below the class, and a test may reach its limit.
            room = class_atm - static - 2 * TOLERANCE * (1 + class_atm)
            if tested is not None:
                room = min(room, (limits.test_times_class * class_atm - tested + TOLERANCE) / factor)
            losses = tuple(gradient * pipe.length_m for gradient in gradients)
            yield Option(price.cost_per_m * pipe.length_m, losses, room * atm)

    @once
    def _reaches(self) -> list[Reach]:
        network, least = self.network, self._limits.lowest_pressure
        return [
            Reach(
                network.link(pipe),
                [*self._options(pipe)],
                [
                    (point.distance / pipe.length_m, point.elevation + least)
                    for point in network.points(pipe)[1:-1]
                ]
                if pipe.profile
                else (),
            )
            for pipe in self.pipes
        ]

    @once
    def floors(self) -> dict[str, float]:
        """The least head allowed at each node."""
        names = [self.source.node, *(self.network.link(pipe).downstream for pipe in self.pipes)]
        floors = {}
        for node in map(self.network.nodes.__getitem__, names):
            required = (
                need(node.required_pressure_m, "required_pressure_m", node.id)
                if node.is_hydrant
                else -math.inf
            )
            floors[node.id] = node.elevation_m + max(required, self._limits.lowest_pressure)
        return floors

    @once
    def _while_shut(self) -> list[dict[str, float]]:
        """By loading: the floors of the hydrants that need no pressure in it."""
        network = self.network
        if len(network.loadings) == 1:
            return [{}]
        draws = [network.shift_draws[loading.shift] for loading in network.loadings]
        opening = {name for each in draws for name, draw in each.items() if draw}
        return [
            {
                name: network.nodes[name].elevation_m + self._limits.lowest_pressure
                for name in opening
                if not each.get(name)
            }
            for each in draws
        ]

    @property
    def has_options(self) -> bool:
        return all(reach.options for reach in self._reaches)

    @once
    def programme(self) -> SizingProgramme:
        return SizingProgramme(
            self.source.node, self.source.head_m, self._reaches, self.floors, self._while_shut
        )

    @once
    def _obstacle(self) -> Text | None:
        """Every head is highest with the widest sizes, so what they cannot do, none can."""
        heads = {self.source.node: [self.source.head_m] * len(self.network.loadings)}
        floors = self.floors
        worst = floors[self.source.node] - self.source.head_m, "node", self.source.node
        for pipe, (link, options, summits) in zip(self.pipes, self._reaches, strict=True):
            if not options:
                return say("note.no-size", pipe=pipe.id, flow=self.network.flow(pipe))
            strong = [option.losses for option in options if option.headroom >= 0]
            if not strong:
                return say("note.no-class", pipe=pipe.id, atm=self.network.static_pressure(pipe))
            above, least = heads[link.upstream], [*map(min, zip(*strong, strict=True))]
            heads[link.downstream] = [head - loss for head, loss in zip(above, least, strict=True)]
            for head, shut in zip(heads[link.downstream], self._while_shut, strict=True):
                worst = max(
                    worst,
                    (shut.get(link.downstream, floors[link.downstream]) - head, "node", link.downstream),
                )
            for along, floor in summits:
                lowest = min(head - along * loss for head, loss in zip(above, least, strict=True))
                worst = max(worst, (floor - lowest, "pipe", pipe.id))
        shortfall, kind, name = worst
        return say(f"note.starved-{kind}", name=name, shortfall=shortfall) if shortfall > TOLERANCE else None

    @once
    def sizes(self) -> Sizes:
        if self._obstacle or not self.pipes:
            return Sizes(0.0, {}, self._obstacle)
        optimum = self.programme.solve()
        if optimum is None:
            return Sizes(0.0, {}, say("note.shifts-conflict"))
        shares, first, pieces = optimum.shares.tolist(), 0, {}
        for pipe, reach in zip(self.pipes, self._reaches, strict=True):
            own, first = shares[first : first + len(reach.options)], first + len(reach.options)
            # The size that loses less goes upstream, which lifts the piezometric line all along the pipe.
            chosen = sorted(
                two_sizes(reach.options, own).items(), key=lambda each: max(reach.options[each[0]].losses)
            )
            suitable = self._suitable(pipe)
            pieces[pipe.id] = [Piece(suitable[index][0], share * pipe.length_m) for index, share in chosen]
        cost = math.fsum(
            piece.length_m * piece.price.cost_per_m for each in pieces.values() for piece in each
        )
        return Sizes(cost, pieces)
