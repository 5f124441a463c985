"""The sizes and classes that a pipe may be given, and what they cost."""

import math
import statistics
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from auditor.hydraulics import NOMINAL_CLASSES, Size, catalogue_sizes, other_classes, pipe_size
from auditor.hydraulics.catalogue import NOMINAL_BORES, WALLS, has_class_by_wall
from auditor.study.common.conditions import size_of
from auditor.study.common.missing_data import known
from schemas.finding import Change
from schemas.network import Network, Pipe
from schemas.pipe import PipeStock

_KG_PER_LITRE = {
    "steel": 7.85, "ductile_iron": 7.05, "cast_iron": 7.2, "aluminium": 2.7, "concrete": 2.4,
    "asbestos_cement": 2.0, "grp": 1.9, "pe80": 0.95, "pe100": 0.95,
}  # fmt: skip
_PVC_KG_PER_LITRE, _USUAL_BORES_TO_A_WALL = 1.4, 20
_SAME_SIZE = 0.06
"""A nominal bore this close to one that the design uses is no other size."""
_CONTINUED_BY = {"pvc": "pvc_en1452"}
"""The older series of PVC ends at 500 mm. Larger pipes of that material are made in today's series."""
_FASTEST_WAVE_MS = 1500
_SIZE_KEYS = ("outer_diameter_mm", "inner_diameter_mm", "wall_mm")


class Stock(NamedTuple):
    material: str | None
    class_atm: float | None
    size: Size
    roughness_mm: float | None = None
    """Where the price list gives one for another material."""

    @property
    def diameter(self) -> float:
        """The size by which it is ordered."""
        return self.size.outer_mm or self.size.bore_mm

    def bears(self, atm: float) -> bool:
        return (self.class_atm or 0) >= atm


def stock_of(pipe: PipeStock) -> Stock:
    return Stock(pipe.material, pipe.class_atm, size_of(pipe))


def _weight(stock: Stock) -> float:
    """In kg for a metre."""
    bore = stock.size.bore_mm
    wall = stock.size.wall_mm or bore / _USUAL_BORES_TO_A_WALL
    return _KG_PER_LITRE.get(stock.material or "", _PVC_KG_PER_LITRE) * math.pi * (bore + wall) * wall / 1000


class Series:
    def __init__(self, network: Network, narrowest_mm: float) -> None:
        self._prices = {stock_of(price): price for price in network.prices}
        per_kg = [price.cost_per_m / _weight(stock) for stock, price in self._prices.items()]
        self._cost_per_kg = statistics.median(per_kg) if per_kg else 1.0
        self._in_use = {*filter(None, (known(stock_of, pipe) for pipe in network.pipes))}
        self.narrowest = min([narrowest_mm, *(each.diameter for each in (*self._in_use, *self._prices))])
        """The least size that is usual in a network, unless the design has smaller ones or prices them."""
        self._costs: dict[Stock, float] = {}
        self._offers: dict[tuple[Stock, float], list[list[Stock]]] = {}

    def cost(self, stock: Stock) -> float:
        """For a metre. A pipe with no price costs as much as its weight of those that have one."""
        if stock not in self._costs:
            price = self._prices.get(stock._replace(roughness_mm=None))
            self._costs[stock] = price.cost_per_m if price else self._cost_per_kg * _weight(stock)
        return self._costs[stock]

    def offers(self, own: Stock, least_class: float) -> list[list[Stock]]:
        """Return lists of sizes, narrowest first. Each is for when those before it have none that suits."""
        key = own, max(least_class, own.class_atm or 0)
        if key not in self._offers:
            self._offers[key] = [
                sorted(each, key=lambda stock: stock.size.bore_mm) for each in self._lists(*key) if each
            ]
        return self._offers[key]

    def unpriced(self, own: Stock, least_class: float) -> list[Stock]:
        """Return the sizes of its own series that a price list lacks, for when nothing else will do."""
        every = chain.from_iterable(self.offers(own, least_class)) if self._prices else ()
        found = (each for each in every if each.material == own.material and self.is_unpriced(each))
        return sorted(found, key=lambda stock: stock.size.bore_mm)

    def is_unpriced(self, stock: Stock) -> bool:
        return bool(self._prices) and stock._replace(roughness_mm=None) not in self._prices

    def _lists(self, own: Stock, least: float) -> Iterator[list[Stock]]:
        priced = [each for each in self._prices if each.bears(least)]
        yield self._cheapest([each for each in priced if each.material == own.material])
        others = ((each, self._prices[each].roughness_mm) for each in priced if each.material != own.material)
        yield self._cheapest([each._replace(roughness_mm=k) for each, k in others if k is not None])
        if own.class_atm and own.material in WALLS:
            made = _catalogue(own.material, least)
            is_made = any(each.diameter == own.diameter for each in _catalogue(own.material, 0))
            yield made if is_made else [*made, *_reclassed(own, least)]
            yield _catalogue(_CONTINUED_BY.get(own.material, ""), least)
        else:
            yield [stronger for each in self._like(own) for stronger in _reclassed(each, least)]

    def _cheapest(self, stocks: list[Stock]) -> list[Stock]:
        by_cost = sorted(stocks, key=lambda each: (-self.cost(each), each.class_atm or 0))
        return [*{(each.material, each.diameter): each for each in by_cost}.values()]

    def _like(self, own: Stock) -> list[Stock]:
        """Return the sizes of a material with no catalogue: those in use, and nominal bores between them."""
        used = {each.size.bore_mm: each for each in sorted(self._in_use, key=repr) if each[:2] == own[:2]}
        used[own.size.bore_mm] = own
        found = [*used.values()]
        for bore in NOMINAL_BORES:
            if all(abs(bore / each - 1) > _SAME_SIZE for each in used):
                found.append(own._replace(size=with_bore(own.size, bore)))
        return found


def with_bore(size: Size, bore: float) -> Size:
    """Return a pipe of the same class with another bore. A wider one needs a thicker wall."""
    wall = size.wall_mm and math.ceil(10 * size.wall_mm * max(bore / size.bore_mm, 1)) / 10
    return Size(float(bore), wall, wall and round(bore + 2 * wall, 6))


def _catalogue(material: str, least_class: float) -> list[Stock]:
    """Return each outer diameter in the lowest class that is enough."""
    classes = sorted((each for each in WALLS.get(material, ()) if each >= least_class), reverse=True)
    made = (Stock(material, float(atm), size) for atm in classes for size in catalogue_sizes(material, atm))
    return [*{each.diameter: each for each in made}.values()]


def _reclassed(stock: Stock, least_class: float) -> list[Stock]:
    if stock.bears(least_class):
        return [stock]
    if not has_class_by_wall(stock.material):
        return []
    higher = other_classes(stock.material, stock.class_atm or NOMINAL_CLASSES[0], stock.size)
    return [stock._replace(class_atm=atm, size=size) for atm, size in higher if atm >= least_class][:1]


def changes_for(pipe: Pipe, stock: Stock) -> tuple[Change, ...]:
    values = values_for(pipe, stock)
    return tuple(Change(("network", "pipes", pipe.id, key), value) for key, value in values.items())


def values_for(pipe: PipeStock, stock: Stock) -> dict[str, object]:
    """Return the values that give a pipe another size or class, in the keys that the design uses for it."""
    (bore, wall, outer), old = stock.size, size_of(pipe)
    figures = dict(zip(_SIZE_KEYS, (outer, bore, wall), strict=True))
    size = {key: figures[key] for key in _SIZE_KEYS if getattr(pipe, key) is not None}
    if pipe_size(stock.material, stock.class_atm, *map(size.get, _SIZE_KEYS)) != stock.size:
        size |= {"wall_mm": wall} if wall else {"inner_diameter_mm": bore}
    # A default size goes as a whole, so a pipe that states a part of its size must state the rest.
    values: dict[str, object] = {**size} if any(getattr(pipe, key) != size[key] for key in size) else {}
    others = {"class_atm": stock.class_atm, "material": stock.material, "roughness_mm": stock.roughness_mm}
    values |= {key: value for key, value in others.items() if value not in (None, getattr(pipe, key))}
    if (
        pipe.wave_speed_ms
        and wall
        and old.wall_mm
        and (stiffer := wall / bore * old.bore_mm / old.wall_mm) > 1.05
    ):
        # The stated speed was for the thinner wall, and would flatter the surge of the new one.
        values["wave_speed_ms"] = min(math.ceil(pipe.wave_speed_ms * math.sqrt(stiffer)), _FASTEST_WAVE_MS)
    return values
