"""A design's price list, set against its pipes (§8)."""

import math
from typing import NamedTuple

from auditor import hydraulics
from auditor.study.common.conditions import size_of
from auditor.study.common.limits import Table, stays_within
from auditor.study.common.missing_data import NotChecked, missing, once
from auditor.study.network.study import NetworkStudy
from schemas.drawings import Series, SeriesPoint
from schemas.economy import Price
from schemas.network import Pipe
from schemas.pipe import PipeStock
from schemas.text import Text, say

_SAME_BORE_MM = 0.05
Points = dict[Price, tuple[float, float]]


class Excess(NamedTuple):
    """A size's price, and the price at which its neighbours on the hull give the same loss."""

    price: Price
    on_hull: float


def size_name(pipe: PipeStock) -> Text:
    outer = pipe.outer_diameter_mm
    return say(
        "note.size" if outer else "note.bore",
        diameter=outer or size_of(pipe).bore_mm,
        series=series_name(pipe),
    )


def series_name(pipe: PipeStock) -> Text:
    material = say(f"table.{pipe.material or 'other'}")
    return say("note.series", material=material, atm=pipe.class_atm) if pipe.class_atm else material


class PriceList:
    def __init__(self, network: NetworkStudy, highest_velocity: Table | None) -> None:
        if not network.network.prices:
            raise missing("prices")
        self.network, self._highest_velocity = network, highest_velocity
        self.prices = sorted(
            network.network.prices,
            key=lambda price: (
                -size_of(price).bore_mm,
                price.cost_per_m,
                price.material or "",
                price.class_atm or 0,
            ),
        )
        """The widest first."""
        self._found: dict[object, Price] = {}

    def price_of(self, pipe: Pipe) -> Price:
        key = pipe.material, pipe.class_atm, size_of(pipe).bore_mm
        if key not in self._found:
            same = [
                price
                for price in self.prices
                if (price.material, price.class_atm) == key[:2]
                and abs(size_of(price).bore_mm - key[2]) < _SAME_BORE_MM
            ]
            if not same:
                raise NotChecked(say("gap.no-price", size=size_name(pipe), pipe=pipe.id))
            self._found[key] = same[0]
        return self._found[key]

    def cost(self, pipes: list[Pipe]) -> float:
        return math.fsum(pipe.length_m * self.price_of(pipe).cost_per_m for pipe in pipes)

    @once
    def _roughnesses(self) -> dict[str | None, float]:
        """The greatest that the design gives to each material."""
        given = ((pipe.material, pipe.roughness_mm) for pipe in self.network.outwards)
        return dict(sorted(((name, k) for name, k in given if k is not None), key=lambda each: each[1]))

    def offered(self, pipe: Pipe, price: Price) -> Price:
        """With a roughness, unless the pipe can keep its own, which it does only in its own material."""
        if price.roughness_mm is not None or price.material == pipe.material:
            return price
        if price.material not in self._roughnesses:
            raise NotChecked(say("gap.price-roughness", size=size_name(price)))
        return price.model_copy(update={"roughness_mm": self._roughnesses[price.material]})

    def resized(self, pipe: Pipe, price: Price) -> Pipe:
        stock = {key: getattr(price, key) for key in PipeStock.model_fields}
        if price.roughness_mm is None:
            del stock["roughness_mm"]
        return pipe.model_copy(update=stock)

    @once
    def _by_series(self) -> list[Points]:
        """For each material and class in use, its sizes as points of J/Q² and cost."""
        examples = {(pipe.material, pipe.class_atm): pipe for pipe in reversed(self.network.outwards)}
        return [
            {
                price: (self._resistance(self.resized(pipe, price)), price.cost_per_m)
                for price in self.prices
                if (price.material, price.class_atm) == series
            }
            for series, pipe in examples.items()
        ]

    def _resistance(self, pipe: Pipe) -> float:
        if self._highest_velocity is None:
            raise NotChecked(say("gap.study-limit", name="highest_velocity"))
        bore = size_of(pipe).bore_mm
        flow = self._highest_velocity.step(bore) * hydraulics.area(bore / 1000)
        return self.network.gradient(pipe, 1000 * flow, bore) / flow**2

    @once
    def _used(self) -> set[Price]:
        return {*{id(price): price for price in map(self.price_of, self.network.outwards)}.values()}

    @once
    def _on_hull(self) -> dict[Price, float]:
        """For each size of a series in use, the hull's cost at its J/Q²."""
        found = {}
        for points in self._by_series:
            resistances, costs = zip(*hydraulics.lower_hull(points.values()), strict=True)
            for price, (resistance, _) in points.items():
                found[price] = (
                    hydraulics.interpolate(resistance, resistances, costs) if len(costs) > 1 else costs[0]
                )
        return found

    @property
    def excesses(self) -> list[Excess]:
        """For each size in use."""
        used = self._used
        return [Excess(price, on_hull) for price, on_hull in self._on_hull.items() if price in used]

    def series(self) -> tuple[Series, ...]:
        used = self._used

        def point(price: Price, points: Points) -> SeriesPoint:
            above = not stays_within(price.cost_per_m, self._on_hull[price])
            return SeriesPoint(
                price.outer_diameter_mm or size_of(price).bore_mm, *points[price], price in used, above
            )

        return tuple(
            Series(
                series_name(next(iter(points))),
                tuple(point(price, points) for price in points),
                tuple(hydraulics.lower_hull(points.values())),
            )
            for points in self._by_series
        )
