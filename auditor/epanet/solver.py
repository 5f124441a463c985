"""Solves a network with the EPANET engine, corrected to our own head losses.

EPANET has Swamee-Jain where we want Colebrook, and no percentage for local losses. Scaling each pipe's length
by the loss wanted over the loss reported, and solving again, gives both.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from operator import attrgetter
from types import TracebackType
from typing import NamedTuple

import numpy as np

from auditor.epanet.inp_text import EPANET_G, InpText, action_in, as_read, as_written, formula_for
from auditor.epanet.project import Unsound, opened
from auditor.hydraulics.loops import Array, Losses
from auditor.hydraulics.pump import largest_flow
from schemas.links import Period, Regulator
from schemas.network import Network, Pipe
from schemas.text import Text, say

_ACCURACIES = (1e-6, 1e-3)
"""EPANET's own default is the second, which is tried where the first is not reached."""
_UNBALANCED_OR_UNSTABLE, _VALVE_FALLS_SHORT = (1, 2), 5
_MOST_PASSES, _PLAIN_PASSES = 30, 8
_SETTLED_M = 2e-4
_TOLERABLE_M, _TOLERABLE_EACH_M = 0.01, 2e-5
"""What the pipes' losses may still differ from ours: all together, and for each of very many."""
_MEASURABLE_M = 1e-6
_STILL_MS = 1e-4
_ENDLESS_M = 1e14
_ABSURD_M = 1e4
"""Across a pump or a valve."""
_IMBALANCE = 0.01
"""At a node, as a share of the largest flow; or in L/s, if that is more."""
_ID = attrgetter("id")
_SIZE_KEYS = frozenset(("class_atm", "outer_diameter_mm", "inner_diameter_mm", "wall_mm"))


class Solution(NamedTuple):
    flows: Mapping[str, float]
    """In L/s by pipe, positive from `from` to `to`."""
    heads: Mapping[str, float]
    """Without the nodes that closed links cut off."""
    device_flows: Mapping[str, float] = {}
    """Those of the pumps and regulators."""
    shut: frozenset[str] = frozenset()
    """The links that pass nothing, for whatever reason."""
    warnings: tuple[Text, ...] = ()
    """Those that leave it sound."""


class Solver:
    """One EPANET project, for any number of demands. Use it in a `with`.

    `losses` gives those that are wanted of some pipes, without their `minor_loss_k`.
    """

    def __init__(
        self,
        network: Network,
        bores_mm: Mapping[str, float],
        viscosity: float,
        losses: Callable[[Sequence[Pipe]], Losses],
    ) -> None:
        from epanet_plus import EpanetConstants

        self._given, self._viscosity, self._bores = network, viscosity, bores_mm
        # Sorted, so that the order of a file's elements cannot change the last digits.
        keys = ("nodes", "sources", "pipes", "pumps", "regulators")
        network = network.model_copy(
            update={key: tuple(sorted(getattr(network, key), key=_ID)) for key in keys}
        )
        self._network, self._losses = network, losses(network.pipes)
        self._links = {link.id: link for link in (*network.pipes, *network.devices)}
        # EPANET only ever sees numbers: no id, path or option of a submitted file reaches its parser.
        node_names = {node.id: str(number) for number, node in enumerate(network.nodes, 1)}
        link_names = {name: str(number) for number, name in enumerate(self._links, 1)}
        formula = formula_for(network.pipes)
        friction = {pipe.id: as_written(pipe, formula) for pipe in network.pipes}
        source = str(InpText(network, node_names, link_names, bores_mm, friction, formula, viscosity))
        if len(network.sources) == len(network.nodes):
            # EPANET wants a junction, and one at the end of a stub changes nothing.
            source = "[JUNCTIONS]\nstub\n" + source.replace("[PIPES]\n", "[PIPES]\nstub 1 stub 1 100\n")

        self._codes = EpanetConstants
        self._api = opened(source, has_power_pumps=any(pump.power_kw for pump in network.pumps))
        self._node_index = {node: self._api.getnodeindex(name) for node, name in node_names.items()}
        self._link_index = {link: self._api.getlinkindex(name) for link, name in link_names.items()}
        self._node_at, self._link_at = (
            np.array([*each.values()]) - 1 for each in (self._node_index, self._link_index)
        )
        self._from, self._to = (
            np.array([int(node_names[getattr(link, end)]) - 1 for link in self._links.values()])
            for end in ("from_node", "to_node")
        )
        self._sources = {source.node: source.head_m for source in network.sources}
        self._is_junction = np.array([name not in self._sources for name in node_names])
        self._areas = np.pi / 4 * self._losses.diameter[:, 0] ** 2
        self._minor = np.array([pipe.minor_loss_k or 0 for pipe in network.pipes]) / (2 * EPANET_G)
        self._lengths = np.array([pipe.length_m for pipe in network.pipes])
        self._scales = np.ones(len(network.pipes))
        self._is_blocked = np.zeros(len(self._links), bool)
        self._leaking = {
            at: pipe for at, pipe in enumerate(network.pipes) if pipe.leak_area_mm2 or pipe.leak_expansion_mm2
        }
        self._draws: dict[str, float] = {}
        self._period = Period(hour=0)

    def __enter__(self) -> "Solver":
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.close()

    def close(self) -> None:
        self._api.deleteproject()

    def can_resize_to(self, network: Network, viscosity: float) -> bool:
        """Return whether a network differs only in the sizes of its pipes, and can be set exactly.

        EPANET rounds when it rescales a minor loss or a leak, and a period or a control may leave a setting.
        """
        given = self._given
        if viscosity != self._viscosity or given.periods or given.controls or self._leaking:
            return False
        if _differing(given, network) - {"pipes"} or len(given.pipes) != len(network.pipes):
            return False
        return all(
            old is new or (not old.minor_loss_k and _differing(old, new) <= _SIZE_KEYS)
            for old, new in zip(given.pipes, network.pipes, strict=True)
        )

    def resize(
        self, network: Network, bores_mm: Mapping[str, float], losses: Callable[[Sequence[Pipe]], Losses]
    ) -> None:
        """Take a network that `can_resize_to` accepts. It then solves just as a new solver would."""
        for name, bore in bores_mm.items():
            if bore != self._bores[name]:
                self._api.setlinkvalue(self._link_index[name], self._codes.EN_DIAMETER, as_read(bore))
        self._set_lengths(np.arange(len(self._lengths)), map(as_read, self._lengths.tolist()))
        self._scales[:], self._bores = 1, bores_mm
        self._losses = losses(sorted(network.pipes, key=_ID))
        self._areas = np.pi / 4 * self._losses.diameter[:, 0] ** 2

    def _set_lengths(self, pipes: Array, lengths: Iterable[float]) -> None:
        for index, length in zip((self._link_at[pipes] + 1).tolist(), lengths, strict=True):
            self._api.setlinkvalue(index, self._codes.EN_LENGTH, length)

    def set_heads(self, heads: Mapping[str, float]) -> None:
        """Of sources that are no tanks. A node that is no source here is left alone."""
        for node, head in heads.items():
            if head != self._sources.get(node, head):
                self._api.setnodevalue(self._node_index[node], self._codes.EN_ELEVATION, head)
                self._sources[node] = head

    def set_period(self, period: Period) -> None:
        """Its heads and the states of its links; not its demands."""
        self.set_heads({source.node: source.head_m for source in self._network.sources} | period.heads_m)
        named = {name for each in (self._period, period) for name in (*each.closed, *each.settings)}
        self._period = period
        for link in map(self._links.__getitem__, sorted(named)):
            index, action = self._link_index[link.id], action_in(period, link)
            if isinstance(link, Pipe) and link.check_valve and not link.closed:
                self._block(link, is_blocked=action == "CLOSED")
            else:
                self._api.setlinkvalue(index, self._codes.EN_INITSTATUS, int(action != "CLOSED"))
            if not isinstance(action, str):
                self._api.setlinkvalue(index, self._codes.EN_INITSETTING, action)

    def _block(self, pipe: Pipe, *, is_blocked: bool) -> None:
        """EPANET lets nobody close a check valve, so its pipe is made too long to pass any water."""
        at = self._network.pipes.index(pipe)
        self._is_blocked[at] = is_blocked
        length = _ENDLESS_M if is_blocked else float(self._lengths[at] * self._scales[at])
        self._set_lengths(np.array([at]), [length])

    def solve(self, draws: Mapping[str, float], settled_m: float = _SETTLED_M) -> Solution:
        """For what each node draws, in L/s. Raises `Unsound`."""
        for node in (self._draws.keys() | draws.keys()) - self._sources.keys():
            if draws.get(node, 0.0) != self._draws.get(node, 0.0):
                self._api.setbasedemand(self._node_index[node], 1, draws.get(node, 0.0))
        self._draws, count = dict(draws), len(self._scales)
        tolerable, before = max(settled_m, _TOLERABLE_M, _TOLERABLE_EACH_M * count), np.inf
        for passes in range(_MOST_PASSES):
            code, flows, heads, is_open = self._run()
            connected = self._connected(is_open)
            self._check_range(flows, heads, is_open)
            errors = self._correct(
                flows[:count], heads, is_open[:count], 1 if passes < _PLAIN_PASSES else 0.5
            )
            # Once EPANET's own noise is all that is left, more passes gain nothing.
            if errors <= settled_m or before / 2 < errors <= tolerable:
                break
            before = errors
        if not errors <= tolerable:
            raise Unsound(say("gap.uncorrected", metres=errors))
        self._check_balance(flows)
        # The solver's noise is no flow, or its sign would set a direction.
        moving = np.where(np.abs(flows[:count]) / 1000 > _STILL_MS * self._areas, flows[:count], 0.0)
        names, at = [*self._links], dict(zip(self._node_index, heads.tolist(), strict=True)) | self._sources
        of_devices = dict(zip(names[count:], (flows * is_open)[count:].round(4).tolist(), strict=True))
        shut = frozenset(names[each] for each in np.flatnonzero(~is_open))
        self._check_devices(of_devices)
        return Solution(
            dict(zip(names, moving.tolist(), strict=False)),
            at if connected is None else {node: head for node, head in at.items() if node in connected},
            of_devices,
            shut,
            self._warnings(code, shut),
        )

    def _run(self) -> tuple[int, Array, Array, Array]:
        import epanet

        api, codes = self._api, self._codes
        for accuracy in _ACCURACIES:
            api.setoption(codes.EN_ACCURACY, accuracy)
            api.initH(codes.EN_INITFLOW)
            # The wrapper keeps an old warning until the next, and its getstatistic is broken.
            code = epanet.EN_runH(api.ph)[0]
            if code > 100:
                raise Unsound(say("gap.epanet-refuses", reason=str(api.geterror(code))))
            if code not in _UNBALANCED_OR_UNSTABLE:
                break
        else:
            raise Unsound(say("gap.unbalanced"))
        flows, statuses = (
            np.array(api.getlinkvalues(each))[self._link_at] for each in (codes.EN_FLOW, codes.EN_STATUS)
        )
        is_open = (statuses > 0) & ~self._is_blocked
        return code, flows, np.array(api.getnodevalues(codes.EN_HEAD))[self._node_at], is_open

    @cached_property
    def _neighbours(self) -> dict[str, list[tuple[int, str]]]:
        """For each node, the position of each of its links and the node at that link's other end."""
        found: dict[str, list[tuple[int, str]]] = {name: [] for name in self._node_index}
        for at, link in enumerate(self._links.values()):
            found[link.from_node].append((at, link.to_node))
            found[link.to_node].append((at, link.from_node))
        return found

    def _connected(self, is_open: Array) -> set[str] | None:
        """The nodes that open links join to a source, unless all are. EPANET gives others absurd heads."""
        if is_open.all():
            return None
        passes, waiting, connected = is_open.tolist(), [*self._sources], set(self._sources)
        while waiting:
            for at, other in self._neighbours[waiting.pop()]:
                if passes[at] and other not in connected:
                    connected.add(other)
                    waiting.append(other)
        if starved := sorted(node for node, draw in self._draws.items() if draw and node not in connected):
            raise Unsound(say("gap.disconnected", nodes=tuple(starved)))
        return connected

    def _check_range(self, flows: Array, heads: Array, is_open: Array) -> None:
        if not (np.isfinite(flows).all() and np.isfinite(heads).all()):
            raise Unsound(say("gap.unbalanced"))
        for at, device in enumerate(self._network.devices, len(self._scales)):
            setting = self._period.settings.get(device.id)
            if isinstance(device, Regulator) and device.type == "fcv":
                most = setting if setting is not None else np.inf if device.open else device.flow_lps or 0
                for control in self._network.controls:
                    if control.link == device.id and not control.closed:
                        most = max(most, np.inf if control.setting is None else control.setting)
                if flows[at] > 1.001 * most + 1e-3:
                    raise Unsound(say("gap.flow-valve", valve=device.id))
            if is_open[at] and abs(heads[self._from[at]] - heads[self._to[at]]) > _ABSURD_M:
                raise Unsound(say("gap.absurd-head", link=device.id))

    def _check_balance(self, flows: Array) -> None:
        taken = np.array(self._api.getnodevalues(self._codes.EN_DEMAND))[self._node_at]
        left = np.bincount(self._to, flows, len(taken)) - np.bincount(self._from, flows, len(taken)) - taken
        worst = int(np.abs(left * self._is_junction).argmax())
        if self._is_junction[worst] and abs(left[worst]) > _IMBALANCE * max(np.abs(flows).max(), 1):
            node = [*self._node_index][worst]
            if valves := self._parallel_valves(node):
                raise Unsound(say("gap.parallel-valves", valves=valves))
            raise Unsound(say("gap.imbalance", node=node, flow=float(abs(left[worst]))))

    def _parallel_valves(self, node: str) -> tuple[str, ...]:
        """Return the live reducing valves at a node that share an outlet, whose head only one can set."""
        live = [
            each for each in self._network.regulators if each.type == "prv" and not (each.closed or each.open)
        ]
        for outlet in (each.to_node for each in live if node in (each.from_node, each.to_node)):
            if len(valves := tuple(each.id for each in live if each.to_node == outlet)) > 1:
                return valves
        return ()

    def _check_devices(self, flows: Mapping[str, float]) -> None:
        for pump in self._network.pumps:
            points = [(point.flow_lps, point.head_m) for point in pump.curve or ()]
            speed = self._period.settings.get(pump.id) or pump.speed
            is_controlled = any(each.link == pump.id and each.setting for each in self._network.controls)
            if (
                points
                and not is_controlled
                and flows[pump.id] > 1.001 * (most := largest_flow(points) * speed)
            ):
                reason = say("gap.beyond-curve", pump=pump.id, flow=flows[pump.id], most=most)
                raise Unsound(reason, (pump.id, flows[pump.id] / speed * pump.speed))

    def _warnings(self, code: int, shut: frozenset[str]) -> tuple[Text, ...]:
        switched = {*self._period.closed, *(each.link for each in self._network.controls)}
        stalled = (
            each.id
            for each in self._network.pumps
            if each.id in shut and not (each.closed or each.id in switched)
        )
        return (
            *(say("assume.pump-stalls", pump=name) for name in stalled),
            *[say("assume.valve-falls-short")] * (code == _VALVE_FALLS_SHORT),
        )

    def _correct(self, flows: Array, heads: Array, is_open: Array, share: float) -> float:
        """Scales the lengths by a share of what is needed, and returns the sum of the errors, in m."""
        count, codes, speeds = len(flows), self._codes, np.abs(flows) / 1000 / self._areas
        reported = np.abs(heads[self._from[:count]] - heads[self._to[:count]]) - self._minor * speeds**2
        wanted = self._losses.at(np.abs(flows)[:, None] / 1000)[:, 0]
        measured = np.flatnonzero(is_open & (reported >= _MEASURABLE_M) & (speeds > _STILL_MS))
        errors = np.abs(wanted - reported)[measured]
        off = measured[errors > _MEASURABLE_M / 100]
        self._scales[off] *= np.clip(wanted[off] / reported[off], 0.1, 10) ** share
        self._set_lengths(off, (self._lengths[off] * self._scales[off]).tolist())
        # A leak is stated for a length of pipe, and must not grow with it.
        for at in self._leaking.keys() & off.tolist():
            pipe, scale = self._leaking[at], float(self._scales[at])
            for code, leak in (
                (codes.EN_LEAK_AREA, pipe.leak_area_mm2),
                (codes.EN_LEAK_EXPAN, pipe.leak_expansion_mm2),
            ):
                if leak:
                    self._api.setlinkvalue(self._link_index[pipe.id], code, leak / scale)
        return float(errors.sum())


def _differing(old: Network | Pipe, new: Network | Pipe) -> set[str]:
    values = vars(new)
    return {key for key, value in vars(old).items() if value != values[key]}
