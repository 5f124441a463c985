"""Air vessels and relief valves. Each counts only with its size."""

from typing import NamedTuple

from auditor.study.common.missing_data import missing
from auditor.study.network.study import NetworkStudy
from schemas.fittings import AirVessel, ReliefValve
from schemas.text import Text

_SIZES = {
    AirVessel: ("volume_m3", "air_volume_m3"),
    ReliefValve: ("flow_lps", "sealing_atm", "full_open_atm"),
}


class Relief(NamedTuple):
    """A node's relief valves pass `flow_lps` by the time that the head reaches `head_m`."""

    id: str
    head_m: float
    flow_lps: float


class Protection:
    """Each mapping is by node."""

    def __init__(self, network: NetworkStudy, *, counted: bool = True) -> None:
        self.vessels: dict[str, list[AirVessel]] = {}
        self.valves: dict[str, list[ReliefValve]] = {}
        self.unsized: dict[str, Text] = {}
        """Names the key that a device there lacks."""
        devices: list[AirVessel | ReliefValve] = [
            *network.network.air_vessels,
            *network.network.relief_valves,
        ]
        for device in sorted(devices, key=lambda device: device.id) if counted else ():
            if lacking := [key for key in _SIZES[type(device)] if getattr(device, key) is None]:
                self.unsized.setdefault(device.node, missing(lacking[0], device.id).reason)
            elif isinstance(device, AirVessel):
                self.vessels.setdefault(device.node, []).append(device)
            else:
                self.valves.setdefault(device.node, []).append(device)
        self.reliefs: dict[str, list[Relief]] = {}
        for node, valves in self.valves.items():
            level, flow = network.nodes[node].elevation_m, 0.0
            for valve in sorted(valves, key=lambda valve: valve.full_open_atm or 0):
                flow += valve.flow_lps or 0
                head = level + (valve.full_open_atm or 0) * network.setting.metres_per_atm
                self.reliefs.setdefault(node, []).append(Relief(valve.id, head, flow))
