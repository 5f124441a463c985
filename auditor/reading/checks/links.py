"""Whether pumps, regulators and controls between nodes make sense."""

from collections.abc import Iterator
from itertools import pairwise

from auditor.reading.checks.fittings import curve_faults
from auditor.reading.checks.references import Ids, label_of, labelled
from auditor.reading.common.records import Record
from schemas.links import SETTING_KEYS
from schemas.provenance import Fault
from schemas.text import say


def end_faults(link: Record, nodes: Ids, owner: str) -> Iterator[Fault]:
    yield from nodes.check_key(link, "from", owner)
    yield from nodes.check_key(link, "to", owner)
    if link.text("from") and link.text("from") == link.text("to"):
        yield link.fault("to", "fault.pipe-to-itself", node=link.text("to"))


def link_faults(network: Record, nodes: Ids, links: Ids, sources: Ids) -> Iterator[Fault]:
    for key, own_faults in (("pumps", _pump_faults), ("regulators", _regulator_faults)):
        for device in network.records(key):
            faults = (
                *end_faults(device, nodes, f"network.{key}"),
                *curve_faults(device),
                *own_faults(device, sources),
            )
            yield from labelled(label_of(f"network.{key}", device), faults)
    for control in network.records("controls"):
        yield from nodes.check_key(control, "node", "network.controls")
        yield from links.check_key(control, "link", "network.controls")
        if control.text("node") in sources.records:
            yield control.fault("node", "fault.control-on-source")
    for period in network.records("periods"):
        for key, ids in (
            ("demands_lps", nodes),
            ("heads_m", sources),
            ("settings", links),
            ("closed", links),
        ):
            named = period.get(key) if isinstance(period.get(key), dict | list) else ()
            for name in named or ():
                if isinstance(name, str) and name not in ids.records:
                    yield period.fault(
                        key,
                        "fault.unknown-id",
                        kind=say("kind.pipe" if ids is links else "kind.node"),
                        id=name,
                        hint="",
                    )


def _pump_faults(pump: Record, sources: Ids) -> Iterator[Fault]:
    if not pump.has("curve") and not pump.has("power_kw"):
        yield pump.fault("", "fault.missing", key="curve")
    elif pump.has("curve") and pump.has("power_kw"):
        yield pump.fault("power_kw", "fault.either", one="curve", other="power_kw")
    heads = [head for point in pump.records("curve") if (head := point.number("head_m")) is not None]
    if any(after >= before for before, after in pairwise(heads)):
        yield pump.fault("curve", "fault.curve-heads")


def _regulator_faults(valve: Record, sources: Ids) -> Iterator[Fault]:
    kind = valve.text("type")
    if kind not in SETTING_KEYS:
        return
    if not valve.has(SETTING_KEYS[kind]):
        yield valve.fault("", "fault.missing", key=SETTING_KEYS[kind])
    for key in sorted(set(SETTING_KEYS.values()) - {SETTING_KEYS[kind]}):
        if valve.has(key):
            yield valve.fault(key, "fault.either", one=SETTING_KEYS[kind], other=key)
    if kind in ("prv", "psv", "fcv") and (
        valve.text("from") in sources.records or valve.text("to") in sources.records
    ):
        yield valve.fault("", "fault.valve-at-source", type=kind)
