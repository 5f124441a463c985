"""One closure on a seeded tree of 500 pipes, for 60 s in steps of 0.01 s: `ours`, or `peer` for rthym-moc."""

import random
import sys

HEAD_M, FLOW, CLOSING_S, SECONDS, STEP_S, C = 150, 0.02, 3, 60, 0.01, 140
PIPES, BORE_M, MODULUS_PA, WALL_SHARE = 500, 0.2, 3e9, 0.05
SPEED = (1 / (998 * (1 / 2.2e9 + 1 / (WALL_SHARE * MODULUS_PA)))) ** 0.5
OUTLET = f"N{PIPES}"


def tree() -> list[tuple[str, str, str, float, float, float]]:
    """Each pipe's id, ends, length, flow and resistance by Hazen-Williams."""
    chance = random.Random(1)
    feeders = {number: chance.randrange(number // 2, number) for number in range(1, PIPES + 1)}
    path = [PIPES]
    while path[-1]:
        path.append(feeders[path[-1]])
    lengths, unit = (
        {number: chance.uniform(150, 300) for number in feeders},
        10.67 / (C**1.852 * BORE_M**4.871),
    )
    return [
        (
            f"P{end}",
            f"N{start}",
            f"N{end}",
            lengths[end],
            FLOW * (end in path),
            lengths[end] * unit * FLOW**-0.148,
        )
        for end, start in feeders.items()
    ]


def ours() -> float:
    from auditor.hydraulics.transient import Conduit, Draw, Event, Piping, Supply, simulate

    pipes = tree()
    conduits = tuple(
        Conduit(name, start, end, BORE_M, SPEED, resistance, ((0, 0), (length, 0)))
        for name, start, end, length, _, resistance in pipes
    )
    steady = tuple((name, flow, resistance) for name, *_, flow, resistance in pipes)
    piping = Piping(conduits, ("N0",), frozenset([OUTLET]), ())
    event = Event(piping, SECONDS, (Supply("N0", HEAD_M),), steady, (Draw(OUTLET, FLOW, CLOSING_S),))
    return float(simulate([event], STEP_S)[0].at_node(OUTLET)[1])


def peer() -> float:
    import rthym_moc

    solver, heads = rthym_moc.MOCSolver(), {"N0": float(HEAD_M)}
    for _, start, end, _, flow, resistance in tree():
        heads[end] = heads[start] - resistance * flow**2
    for name, head in heads.items():
        kind, demand = "PressureBoundary" if name == "N0" else "Junction", FLOW * (name == OUTLET)
        solver.add_node(rthym_moc.node_si(name, kind, elevation_m=0, head_m=head, demand_m3s=demand))
    wall = {
        "wall_thickness_mm": 1000 * BORE_M * WALL_SHARE,
        "youngs_modulus_pa": MODULUS_PA,
        "poissons_ratio": 0,
    }
    for name, start, end, length, flow, _ in tree():
        keys = {"length_m": length, "diameter_mm": 1000 * BORE_M, "roughness": C, "flow_m3s": flow, **wall}
        solver.add_pipe(rthym_moc.pipe_si(name, start, end, **keys))
    rthym_moc.set_demand_schedule_si(solver, OUTLET, [(0, FLOW), (CLOSING_S, 0), (SECONDS, 0)])
    return float(
        max(rthym_moc.run_si(solver, SECONDS, STEP_S, usf_tau=STEP_S, k_bru=0)["node_head_m"][OUTLET])
    )


if __name__ == "__main__":
    print(f"Highest head at the outlet: {(ours if sys.argv[1] == 'ours' else peer)():.2f} m")
