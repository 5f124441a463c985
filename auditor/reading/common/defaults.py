"""Fills each element from the defaults of its kind, so that rules see whole elements."""

from auditor.reading.common.records import Items, Record, as_number

_DIAMETERS = ("outer_diameter_mm", "inner_diameter_mm")
_SIZE = (*_DIAMETERS, "wall_mm")


def apply_network_defaults(network: Record) -> None:
    for key in [each for each in ("demand", "sources") if _is_blank(network.get(each))]:
        del network[key]
    walls = {as_number(bore): wall for bore, wall in network.record("walls_mm").items() if wall is not None}
    for pipe in network.records("pipes") if walls else ():
        if (bore := pipe.number("inner_diameter_mm")) and bore in walls and not pipe.has("wall_mm"):
            pipe["wall_mm"] = walls[bore]
            pipe.borrowed += ("wall_mm",)
    for records, defaults in (
        (network.records("pipes"), network.record("pipe_defaults")),
        (filter(is_hydrant, network.records("nodes")), network.record("hydrant_defaults")),
        (
            network.records("anchors"),
            _only(network.record("anchor_defaults"), "bearing_area_m2", "soil_strength_kpa"),
        ),
    ):
        for record in records if defaults else ():
            borrow(record, defaults)
    series = _only(network.record("pipe_defaults"), "material", "class_atm")
    for price in network.records("prices"):
        borrow(price, series)


def stand_in_for_what_is_not_drawn(network: Record) -> None:
    """A drawing may lack levels and sources. No rule that needs them is run on the stand-ins."""
    nodes, lacking = network.records("nodes"), Items(network.place)
    if (network.text("drawn") or "").lower() != "true" or not nodes:
        return
    if not network.get("sources"):
        (source := Record(network.place)).update(node=nodes[0].get("id"), head_m="0")
        network["sources"] = Items(network.place, [source])
        network.borrowed += ("sources",)
        lacking.add("sources", network.place)
    for node in (unlevelled := [each for each in nodes if not each.has("elevation_m")]):
        node["elevation_m"] = "0"
        node.borrowed += ("elevation_m",)
    if unlevelled:
        lacking.add("elevation_m", network.place)
    if lacking:
        network["stand_ins"] = lacking
        network.borrowed += ("stand_ins",)


def _is_blank(value: object) -> bool:
    """Whether it is a part of a form that is not yet filled in: it has keys, and none has a value."""
    if isinstance(value, Items):
        return bool(value) and all(map(_is_blank, value))
    return isinstance(value, Record) and bool(value) and not any(map(value.has, value))


def _only(record: Record, *keys: str) -> Record:
    part = Record(record.place)
    part.update({key: record[key] for key in keys if key in record})
    return part


def is_hydrant(node: Record) -> bool:
    """`Node.is_hydrant`, before validation."""
    return node.has("required_pressure_m") or any(
        map(node.number, ("outlets", "demand_lps", "outlet_flow_lps", "emitter_lps", "area_ha"))
    )


def borrow(record: Record, defaults: Record) -> None:
    # A default size goes as a whole: its bore or wall says nothing about a pipe of another diameter.
    own_size = any(map(defaults.has, _DIAMETERS)) and any(map(record.has, _DIAMETERS))
    for key, default in defaults.items():
        if record.get(key) is None and not (own_size and key in _SIZE):
            record[key] = default
            record.borrowed += (key,)
        elif isinstance(default, Record) and isinstance(record[key], Record):
            record[key] = record[key].clone()
            borrow(record[key], default)
