"""Solves a network with the EPANET engine, corrected to our own head losses.

EPANET has Swamee-Jain where we want Colebrook, and no percentage for local losses. Scaling each pipe's length
by the loss wanted over the loss reported, and solving again, gives both.
"""

import os
from collections.abc import Callable, Mapping
from types import TracebackType
from typing import NamedTuple

from auditor import hydraulics
from auditor.epanet.inp_text import EPANET_G, InpText, as_written, formula_for
from auditor.hydraulics.tree import Tree
from schemas.network import Network, Pipe
from schemas.text import Text, say

_ACCURACIES = (1e-6, 1e-3)
"""EPANET's own default is the second, which is tried where the first is not reached."""
_UNBALANCED_OR_UNSTABLE = (1, 2)
_MOST_PASSES = 25
_SETTLED_M = 2e-4
_TOLERABLE_M = 0.01
"""The sum, over all pipes, of what their losses still differ from ours."""
_MEASURABLE_M = 1e-6
_STILL_MS = 1e-4


class Unsound(Exception):
    """EPANET found no solution that can be trusted."""

    def __init__(self, reason: Text) -> None:
        self.reason = reason


class Solution(NamedTuple):
    flows: Mapping[str, float]
    """In L/s by pipe, positive from `from` to `to`."""
    heads: Mapping[str, float]
    """Without the nodes that closed links cut off."""
    device_flows: Mapping[str, float] = {}
    """Those of the pumps and regulators."""
    shut: frozenset[str] = frozenset()
    """The links that pass nothing, for whatever reason."""


class Solver:
    """One EPANET project, for any number of demands. Use it in a `with`.

    `friction_loss(pipe, flow)` is the loss wanted, in m at a flow in L/s, without the pipe's `minor_loss_k`.
    """

    def __init__(
        self,
        network: Network,
        bores_mm: Mapping[str, float],
        viscosity: float,
        friction_loss: Callable[[Pipe, float], float],
    ) -> None:
        from epanet_plus import EpanetAPI, EpanetConstants

        # Sorted, so that the order of a file's elements cannot change the last digits.
        keys = ("nodes", "sources", "pipes", "pumps", "regulators")
        network = network.model_copy(
            update={key: tuple(sorted(getattr(network, key), key=lambda e: e.id)) for key in keys}
        )
        self._network, self._bores, self._friction_loss = network, bores_mm, friction_loss
        self._links = [*network.pipes, *network.devices]
        # EPANET only ever sees numbers: no id, path or option of a submitted file reaches its parser.
        node_names = {node.id: str(number) for number, node in enumerate(network.nodes, 1)}
        link_names = {link.id: str(number) for number, link in enumerate(self._links, 1)}
        formula = formula_for(network.pipes)
        friction = {pipe.id: as_written(pipe, formula) for pipe in network.pipes}
        text = InpText(network, node_names, link_names, bores_mm, friction, formula, viscosity)

        source = str(text)
        if len(network.sources) == len(network.nodes):
            # EPANET wants a junction, and one at the end of a stub changes nothing.
            source = "[JUNCTIONS]\nstub\n" + source.replace("[PIPES]\n", "[PIPES]\nstub 1 stub 1 100\n")

        self._codes = EpanetConstants
        self._api = EpanetAPI(use_project=True, raise_exception_on_error=False)
        self._api.createproject()
        for step in (lambda: self._api.openfrombuffer(source, "network", os.devnull, ""), self._prepare):
            step()
            if self._api.get_last_error_code() > 100:
                reason = str(self._api.get_last_error_desc())
                self.close()
                raise Unsound(say("gap.epanet-refuses", reason=reason))
        self._node_index = {node: self._api.getnodeindex(name) for node, name in node_names.items()}
        self._link_index = {link: self._api.getlinkindex(name) for link, name in link_names.items()}
        self._sources = {source.node: source.head_m for source in network.sources}
        self._scales = dict.fromkeys(bores_mm, 1.0)
        self._draws: dict[str, float] = {}

    def _prepare(self) -> None:
        # EPANET 2.3 converts a pump's kilowatts twice, unless its units are US ones at this step.
        in_us_units = any(pump.power_kw for pump in self._network.pumps)
        if in_us_units:
            self._api.setflowunits(self._codes.EN_CFS)
        self._api.openH()
        if in_us_units:
            self._api.setflowunits(self._codes.EN_LPS)

    def __enter__(self) -> "Solver":
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.close()

    def close(self) -> None:
        self._api.deleteproject()

    def solve(self, draws: Mapping[str, float], settled_m: float = _SETTLED_M) -> Solution:
        """For what each node draws, in L/s. Raises `Unsound`."""
        for node in (self._draws.keys() | draws.keys()) - self._sources.keys():
            if draws.get(node, 0.0) != self._draws.get(node, 0.0):
                self._api.setbasedemand(self._node_index[node], 1, draws.get(node, 0.0))
        self._draws = dict(draws)
        for _ in range(_MOST_PASSES):
            flows, heads, is_open = self._run()
            connected = self._connected(flows, is_open)
            errors = self._correct(flows, heads, is_open)
            if errors <= settled_m:
                break
        if errors > max(settled_m, _TOLERABLE_M):
            raise Unsound(say("gap.unbalanced"))
        return Solution(
            {pipe.id: self._moving(pipe, flows[pipe.id]) for pipe in self._network.pipes},
            {node: head for node, head in (heads | self._sources).items() if node in connected},
            {each.id: round(flows[each.id], 4) * is_open[each.id] for each in self._network.devices},
            frozenset(name for name in is_open if not is_open[name]),
        )

    def _moving(self, pipe: Pipe, flow: float) -> float:
        """Zero for the solver's noise, whose sign would set a direction of flow."""
        return flow if hydraulics.velocity(abs(flow) / 1000, self._bores[pipe.id] / 1000) > _STILL_MS else 0.0

    def _run(self) -> tuple[dict[str, float], dict[str, float], dict[str, bool]]:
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
        flows, statuses = api.getlinkvalues(codes.EN_FLOW), api.getlinkvalues(codes.EN_STATUS)
        heads = api.getnodevalues(codes.EN_HEAD)
        return (
            {link: flows[index - 1] for link, index in self._link_index.items()},
            {node: heads[index - 1] for node, index in self._node_index.items()},
            {link: statuses[index - 1] > 0 for link, index in self._link_index.items()},
        )

    def _connected(self, flows: Mapping[str, float], is_open: Mapping[str, bool]) -> set[str]:
        """The nodes that open links join to a source. EPANET meets other demands with absurd heads."""
        for valve in self._network.regulators:
            if (
                valve.type == "fcv"
                and not valve.open
                and flows[valve.id] > 1.001 * (valve.flow_lps or 0) + 1e-3
            ):
                raise Unsound(say("gap.flow-valve", valve=valve.id))
        if all(is_open.values()):
            return set(self._node_index)
        passable = ((link.id, link.from_node, link.to_node) for link in self._links if is_open[link.id])
        connected = set(Tree(self._sources, passable).branches)
        if starved := sorted(node for node, draw in self._draws.items() if draw and node not in connected):
            raise Unsound(say("gap.disconnected", nodes=tuple(starved)))
        return connected

    def _correct(
        self, flows: Mapping[str, float], heads: Mapping[str, float], is_open: Mapping[str, bool]
    ) -> float:
        """Scales the lengths, and returns the sum of the errors that it found, in m."""
        errors, codes = 0.0, self._codes
        for pipe in self._network.pipes:
            flow = abs(flows[pipe.id])
            reported = abs(heads[pipe.from_node] - heads[pipe.to_node])
            if pipe.minor_loss_k:
                speed = hydraulics.velocity(flow / 1000, self._bores[pipe.id] / 1000)
                reported -= pipe.minor_loss_k * speed**2 / (2 * EPANET_G)
            if not is_open[pipe.id] or reported < _MEASURABLE_M or not self._moving(pipe, flow):
                continue
            wanted = self._friction_loss(pipe, flow)
            errors += abs(wanted - reported)
            scale = self._scales[pipe.id] = self._scales[pipe.id] * min(max(wanted / reported, 0.1), 10)
            index = self._link_index[pipe.id]
            self._api.setlinkvalue(index, codes.EN_LENGTH, pipe.length_m * scale)
            for code, leak in (
                (codes.EN_LEAK_AREA, pipe.leak_area_mm2),
                (codes.EN_LEAK_EXPAN, pipe.leak_expansion_mm2),
            ):
                if leak:
                    self._api.setlinkvalue(index, code, leak / scale)
        return errors
