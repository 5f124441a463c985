"""Lays what a design says by id over its model, which stays the one source of the geometry."""

from pathlib import Path

from auditor.reading.checks.references import Ids, label_of
from auditor.reading.common.defaults import borrow
from auditor.reading.common.reading import Reading
from auditor.reading.common.records import Items, Record
from auditor.reading.inp.model import Model
from schemas.provenance import Fault
from schemas.text import say

# For each list: the kind of its elements, the key that names one, and the keys that only the model may set.
_LISTS = {
    "sources": ("source", "node", ("head_m", "min_head_m")),
    "nodes": ("node", "id", ("elevation_m", "demand_lps", "emitter_lps", "inflow_lps")),
    "pipes": ("pipe", "id", ("from", "to", "length_m", "inner_diameter_mm", "closed", "check_valve")),
    "pumps": ("pump", "id", ("from", "to", "curve", "power_kw", "speed", "closed")),
    "regulators": (
        "valve",
        "id",
        ("from", "to", "type", "pressure_m", "flow_lps", "loss_k", "curve", "closed", "open"),
    ),
}
_LAWS = ("roughness_mm", "hazen_williams_c", "manning_n")
"""The first that a pipe has is used."""
_PLAUSIBLE_VISCOSITY = (2.5e-7, 1e-4)


def merge_model(root: Record, path: Path, reading: Reading) -> None:
    network = root.record("network")
    hour = (
        None
        if network.number("model_hour") is None
        else max(min(network.number("model_hour") or 0.0, 1e9), 0.0)
    )
    model = Model(path, hour or 0.0, reading)
    _follow_the_run(network, model, hour, reading)
    _override(network, model, reading)
    reservoirs = {source["node"] for source in model.lists["sources"] if not source.has("min_head_m")}
    for key in _LISTS:
        if network.has(key) and (
            not isinstance(network[key], Items) or len(network.records(key)) < len(network[key])
        ):
            reading.faults.append(network.fault(key, "fault.not-records", key=key))
        _lay_over(model.lists[key], network.records(key), key, reservoirs, reading)
        if model.lists[key] or key in network:
            network.put(key, model.lists[key], model.start)
    for key in filter(network.has, ("controls", "periods", "emitter_exponent", "emitter_backflow")):
        reading.faults.append(network.fault(key, "fault.model-has-it", key=key))
    for key in filter(model.lists.get, ("controls", "periods")):
        network.put(key, model.lists[key], model.start)
    if model.options.emitter_exponent != 0.5:
        network.put("emitter_exponent", repr(model.options.emitter_exponent), model.start)
    if not model.options.backflow:
        network.put("emitter_backflow", "false", model.start)
    network["imported"] = "true"
    _default(network, "demand", "mode", "fixed")
    _make_hydrants(network, model)
    if model.title:
        _default(root, "project", "name", model.title)
    _take_viscosity(root, model, reading)


def _follow_the_run(network: Record, model: Model, hour: float | None, reading: Reading) -> None:
    if hour is not None or not model.options.duration_s:
        model.note_the_moment()
    if hour or model.options.duration_s:
        from auditor.reading.inp.periods import Run

        run = Run(model, reading)
        run.follow(hour, only_the_peak=network.record("demand").text("mode") not in (None, "fixed"))
        if run.fails_at_s is not None:
            network.put("run_fails_at_h", f"{run.fails_at_s / 3600:.6g}", model.start)


def _override(network: Record, model: Model, reading: Reading) -> None:
    """Before what the design says by id, which counts for more."""
    overrides, defaults, pipes = (
        network.record("pipe_overrides"),
        network.record("pipe_defaults"),
        model.lists["pipes"],
    )
    given = {key: value for key, value in overrides.items() if value is not None}
    for key in given.keys() & {*_LISTS["pipes"][2]}:
        reading.faults.append(overrides.fault(key, "fault.model-has-it", key=key))
    for pipe in pipes if given else ():
        for law in _LAWS if given.keys() & {*_LAWS} else ():
            pipe.pop(law, None)
        pipe.update(given)
    for key in filter(defaults.has, defaults):
        outranking = _LAWS[: _LAWS.index(key) + 1] if key in _LAWS else (key,)
        if key not in given and (count := sum(any(map(pipe.has, outranking)) for pipe in pipes)):
            reading.note("assume.default-unused", key=key, count=count, all=len(pipes))


def _default(holder: Record, key: str, inner: str, value: str) -> None:
    if holder.get(key) is None:
        holder[key] = Record(holder.place)
    if (
        isinstance(holder[key], Record)
        and not holder[key].has(inner)
        and (key != "demand" or not holder[key])
    ):
        holder[key][inner] = value


def _lay_over(
    elements: Items, additions: list[Record], key: str, reservoirs: set[str], reading: Reading
) -> None:
    kind, id_key, fixed = _LISTS[key]
    known = Ids(kind, elements, id_key)
    reading.faults += Ids(kind, additions, id_key).faults
    for addition in additions:
        name, label = addition.text(id_key), label_of(f"network.{key}", addition)
        if not name:
            reading.faults.append(Fault(addition.place, say("fault.missing", key=id_key), label))
        reading.faults += known.check_key(addition, id_key, f"network.{key}")
        element = known.records.get(name or "")
        for each, value in addition.items() if element is not None else ():
            # A reservoir's only level in a model is that of its water.
            if each in fixed and not (each == "elevation_m" and name in reservoirs):
                reading.faults.append(
                    Fault(addition.place_of(each), say("fault.model-has-it", key=each), label)
                )
            elif each != id_key and element is not None:
                element.put(each, value, addition.place_of(each))


def _make_hydrants(network: Record, model: Model) -> None:
    """Where a hydrant is given outlets, the model's demand is what they give together."""
    defaults, by_outlets = (
        network.record("hydrant_defaults"),
        network.record("demand").text("mode") != "fixed",
    )
    for node in network.records("nodes"):
        if node["id"] in model.hydrants:
            borrow(node, defaults)
            outlets, demand = node.number("outlets") or 0, node.number("demand_lps")
            if outlets > 0 and demand and not node.has("outlet_flow_lps"):
                node["outlet_flow_lps"] = f"{demand / outlets:.10g}"
            if outlets > 0 and by_outlets:
                node.pop("demand_lps", None)


def _take_viscosity(root: Record, model: Model, reading: Reading) -> None:
    water, viscosity = root.record("water"), model.options.viscosity_m2s
    if water.has("temperature_c") or water.has("viscosity_m2s"):
        return
    if _PLAUSIBLE_VISCOSITY[0] <= viscosity <= _PLAUSIBLE_VISCOSITY[1]:
        _default(root, "water", "viscosity_m2s", f"{viscosity:.10g}")
    else:
        reading.note("assume.odd-viscosity", viscosity=viscosity)
