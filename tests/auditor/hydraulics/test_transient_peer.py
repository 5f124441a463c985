"""Heads against those of rthym-moc, a separate solver, on seeded synthetic networks."""

import random

import numpy as np
import pytest
import rthym_moc

from auditor.hydraulics.transient import Conduit, Draw, Event, Supply, simulate
from tests.auditor.hydraulics.transients import area, piping

HEAD, FLOW, CLOSING, SECONDS, STEP, C = 150, 0.02, 3, 20, 0.01, 140
MODULUS, WALL_SHARE = 3e9, 0.05
SPEED = (1 / (998 * (1 / 2.2e9 + 1 / (WALL_SHARE * MODULUS)))) ** 0.5


def resistance(length, bore, flow):
    """Hazen-Williams at the steady flow, as both solvers then hold it."""
    flow = abs(flow) or area(bore)
    return 10.67 * length * flow**1.852 / (C**1.852 * bore**4.871) / flow**2


def compare(pipes, flows, outlet):
    """Pipes are ends, length and bore; each ends at a new node but for one that closes a loop."""
    heads = {"N0": HEAD}
    for (start, end, length, bore), flow in zip(pipes, flows, strict=True):
        heads.setdefault(end, heads[start] - resistance(length, bore, flow) * flow * abs(flow))
    peer = rthym_moc.MOCSolver()
    for name, head in heads.items():
        kind = "PressureBoundary" if name == "N0" else "Junction"
        peer.add_node(
            rthym_moc.node_si(name, kind, elevation_m=0, head_m=head, demand_m3s=FLOW * (name == outlet))
        )
    conduits = []
    for number, ((start, end, length, bore), flow) in enumerate(zip(pipes, flows, strict=True)):
        peer.add_pipe(
            rthym_moc.pipe_si(
                f"P{number}",
                start,
                end,
                length_m=length,
                diameter_mm=1000 * bore,
                roughness=C,
                flow_m3s=flow,
                wall_thickness_mm=1000 * bore * WALL_SHARE,
                youngs_modulus_pa=MODULUS,
                poissons_ratio=0,
            )
        )
        conduits.append(
            Conduit(
                f"P{number}", start, end, bore, SPEED, resistance(length, bore, flow), ((0, 0), (length, 0))
            )
        )
    rthym_moc.set_demand_schedule_si(peer, outlet, [(0, FLOW), (CLOSING, 0), (SECONDS, 0)])
    theirs = rthym_moc.run_si(peer, SECONDS, STEP, usf_tau=STEP, k_bru=0)["node_head_m"]
    steady = tuple((each.id, flow, each.resistance) for each, flow in zip(conduits, flows, strict=True))
    event = Event(
        piping(conduits, ["N0"], *heads),
        SECONDS,
        (Supply("N0", HEAD),),
        steady,
        (Draw(outlet, FLOW, CLOSING),),
    )
    (run,) = simulate([event], STEP)
    swing = np.ptp(theirs[outlet])
    assert swing > 10
    for name in heads:
        assert run.at_node(name) == pytest.approx((min(theirs[name]), max(theirs[name])), abs=0.02 * swing), (
            name
        )


@pytest.mark.parametrize("seed", range(8))
def test_a_tree(seed):
    chance = random.Random(seed)
    pipes = [
        (
            f"N{chance.randrange(max(number - 3, 0), number)}",
            f"N{number}",
            chance.uniform(150, 700),
            chance.choice([0.125, 0.16, 0.2]),
        )
        for number in range(1, 10)
    ]
    flows, node = [0.0] * len(pipes), "N9"
    while node != "N0":
        flows[int(node[1:]) - 1], node = FLOW, pipes[int(node[1:]) - 1][0]
    compare(pipes, flows, "N9")


def test_a_loop():
    pipes = [
        ("N0", "N1", 500, 0.2),
        ("N1", "N2", 400, 0.125),
        ("N1", "N3", 300, 0.125),
        ("N3", "N2", 600, 0.125),
        ("N2", "N4", 250, 0.125),
    ]
    direct = FLOW / (1 + (400 / 900) ** (1 / 1.852))
    compare(pipes, [FLOW, direct, FLOW - direct, FLOW - direct, FLOW], "N4")
