"""Published cases, and each device against a separate calculation."""

import math

import numpy as np
import pytest

from auditor.hydraulics.transient import (
    AirValve,
    Draw,
    Event,
    Outlet,
    Pump,
    ReliefValve,
    Supply,
    Throttle,
    Vessel,
    simulate,
)
from tests.auditor.hydraulics.transients import G, area, conduit, flowing, piping


def test_wylie_and_streeter_example_3_1():
    pipe = conduit("P", "R", "V", 600, 0.5, 1200, 0.018)
    flow = math.sqrt(150 / (pipe.resistance + 1 / (2 * G * 0.009**2)))
    event = Event(
        piping([pipe], "R"),
        0.5,
        (Supply("R", 150),),
        flowing([pipe], flow),
        outlets=(Outlet("V", 0, flow, 2.1, 1.5),),
        watched=(("P", 600),),
    )
    assert simulate([event], 0.1)[0].watched[:, 0] == pytest.approx(
        [143.49, 154.28, 165.79, 178.08, 191.11, 204.93], abs=0.02
    )


def test_joukowsky_with_line_packing():
    pipe, flow = conduit("P", "R", "V", 1000, 0.2, 400, 4.16 * 2 * G * 0.2 / 1000), area(0.2)
    event = Event(
        piping([pipe], "R"),
        20,
        (Supply("R", 100),),
        flowing([pipe], flow),
        (Draw("V", flow, 1e-6),),
        watched=(("P", 1000),),
    )
    (run,) = simulate([event], 0.025)
    assert (run.watched[1, 0] - 95.84, run.at_node("V")[1]) == pytest.approx((40.77, 140.75), abs=0.1)


def rising_main(**devices):
    pipe = conduit("P", "S", "T", 2000, 0.3, 1000)._replace(resistance=1120)
    pump = Pump(None, "S", 0.1, 71.2, devices.pop("run_down", 0))
    return Event(
        piping([pipe], "ST"),
        120,
        (Supply("T", 60),),
        flowing([pipe], 0.1),
        pumps=(pump,),
        sudden=True,
        **devices,
    )


@pytest.mark.parametrize(
    ("inflow", "outflow", "heads", "air"), [(0, 0, (36.4, 87.5), None), (16, 1.5625, (37.22, 75.67), 2.351)]
)
def test_an_air_vessel(inflow, outflow, heads, air):
    losses = (k / (2 * G * area(0.15) ** 2) for k in (inflow, outflow))
    (run,) = simulate([rising_main(vessels=(Vessel("S", 0, 10, 1.5, 71.2, *losses),))], 0.05)
    assert run.at_node("S") == pytest.approx(heads, abs=0.15)
    assert air is None or run.most_air[0] == pytest.approx(air, rel=0.002)


def test_an_empty_vessel_gives_nothing():
    (run,) = simulate([rising_main(vessels=(Vessel("S", 0, 1.7, 1.5, 71.2),))], 0.05)
    assert (run.most_air[0], run.at_node("S")[0]) == pytest.approx((1.7, 0), abs=0.01)


def test_a_run_goes_on_until_the_air_has_swung_back():
    event = rising_main(vessels=(Vessel("S", 0, 100, 30, 71.2),))._replace(duration=60, longest=600)
    short, whole = simulate([event._replace(longest=0), event], 0.1)
    # The period of a rigid column is 2π·√(L·V/(g·F·n·p)): about 215 s.
    assert (short.duration, 150 < whole.duration < 260) == (pytest.approx(60), True)


@pytest.mark.parametrize(("speed", "peak"), [(0.3, 95), (1.4, 205)])
def test_the_collapse_of_a_cavity_in_bergant_and_simpsons_rig(speed, peak):
    pipe, flow = (
        conduit("P", "R", "V", 37.23, 0.0221, 1319, 0.034 if speed < 1 else 0.024, (0, 2.03)),
        speed * area(0.0221),
    )
    event = Event(
        piping([pipe], "R"),
        0.6,
        (Supply("R", 22),),
        flowing([pipe], flow),
        (Draw("V", flow, 0.009),),
        watched=(("P", 37.23),),
    )
    heads = simulate([event], 37.23 / 1319 / 16)[0].watched[:, 0]
    assert heads.min() == pytest.approx(2.03 - 10.09, abs=0.01)
    assert heads[int(heads.argmin()) :].max() == pytest.approx(peak, rel=0.15)


@pytest.mark.parametrize(("size", "passed"), [(0.04, None), (0.005, 0.005)])
def test_a_relief_valve_against_joukowskys_line(size, passed):
    pipe, flow, impedance = conduit("P", "R", "V", 1000, 0.2, 400), 0.03, 400 / (G * area(0.2))
    event = Event(
        piping([pipe], "R"),
        4,
        (Supply("R", 100),),
        flowing([pipe], flow),
        (Draw("V", flow, 1e-6),),
        relief_valves=(ReliefValve("V", 110, 120, size),),
    )
    # H = 100 + B·(Q − q), with q = size·(H − 110)/10 until it is fully open.
    expected = (
        100 + impedance * (flow - passed)
        if passed
        else (100 + impedance * (flow + 11 * size)) / (1 + impedance * size / 10)
    )
    assert simulate([event], 0.05)[0].at_node("V")[1] == pytest.approx(expected, abs=0.01)


def test_a_pump_runs_down_as_a_rigid_column_does():
    pipe = conduit("P", "S", "T", 200, 0.3, 5000)._replace(resistance=300)
    event = Event(
        piping([pipe], "ST"),
        3,
        (Supply("T", 20),),
        flowing([pipe], 0.1),
        pumps=(Pump(None, "S", 0.1, 23, 4),),
        watched=(("P", 0),),
    )
    flow, heads = 0.1, []
    for time in np.arange(0, 3, 1e-3):
        heads.append(23 * (4 / 3 / (1 + time / 4) ** 2 - (flow / 0.1) ** 2 / 3))
        flow += 1e-3 * G * area(0.3) / 200 * (heads[-1] - 20 - 300 * flow**2)
    assert flow > 0
    assert simulate([event], 0.01)[0].watched[:300, 0] == pytest.approx(heads[::10], abs=0.05)


def air_flow(area_m2, upstream, downstream):
    """Of free air, in m³/s, between absolute heads."""
    ratio = max(downstream / upstream, 0.528)
    density = 1.2 * upstream / 10.33
    return (
        area_m2 * math.sqrt(7 * 9810 * upstream * density * (ratio ** (2 / 1.4) - ratio ** (2.4 / 1.4))) / 1.2
    )


def test_an_air_valve_breathes_as_over_a_rigid_column():
    """The inflow stops, the column runs on, draws air, and comes back on it."""
    pipe, inlet, outlet = conduit("P", "S", "T", 300, 0.3, 6000), 0.6 * area(0.025), 0.6 * area(0.004)
    event = Event(
        piping([pipe], "T", "S"),
        16,
        (Supply("T", 8),),
        flowing([pipe], 0.1),
        (Draw("S", -0.1, 1e-6),),
        air_valves=(AirValve("S", 0, inlet, outlet),),
        vapour=0,
        watched=(("P", 0),),
    )
    flow, volume, air, heads = 0.1, 1e-3, 1e-3, []
    for _ in range(160_000):
        pressure = 10.33 * air / volume
        air += 1e-4 * (
            air_flow(inlet, 10.33, pressure) if pressure < 10.33 else -air_flow(outlet, pressure, 10.33)
        )
        flow += 1e-4 * G * area(0.3) / 300 * (pressure - 18.33)
        volume += 1e-4 * flow
        heads.append(pressure - 10.33)
    found = simulate([event], 0.005)[0].watched[:, 0]
    assert min(heads) < -1 < 12 < max(heads)
    assert (found[200], found.max()) == pytest.approx((heads[10_000], max(heads)), rel=0.05)


def test_a_reducing_valve_passes_nothing_backwards():
    pipes = [conduit("A", "R", "U", 400, 0.2, 400), conduit("B", "D", "H", 400, 0.2, 400)]
    event = Event(
        piping(pipes, "R", links=[("U", "D")]),
        3.9,
        (Supply("R", 100),),
        flowing(pipes, area(0.2)),
        (Draw("H", area(0.2), 1e-6),),
        throttles=(Throttle("U", "D", area(0.2), 50, True),),
    )
    (run,) = simulate([event], 0.05)
    # The wave meets the valve's opening: 50 − 2·(1 − v)·a/g = 50·v², for a share v of the flow.
    rise = 400 / G
    share = max(np.roots([50, 2 * rise, -50]))
    assert run.at_node("U")[1] == pytest.approx(100 + rise * (1 - share), abs=0.05)
    shut = simulate(
        [event._replace(throttles=(Throttle("U", "D", area(0.2), 0.01, True),), duration=30)], 0.05
    )[0]
    assert shut.at_node("H") == pytest.approx((99.99, 99.99 + rise), abs=1)


def test_an_open_hydrant_gives_less_as_its_pressure_falls():
    pipe, impedance = conduit("P", "S", "H", 400, 0.2, 400), 400 / (G * area(0.2))
    event = Event(
        piping([pipe], "S"),
        1.5,
        flows=flowing([pipe], 0.02),
        pumps=(Pump(None, "S", 0.02, 60, 0),),
        outlets=(Outlet("H", 0, 0.02),),
    )
    root = max(np.roots([1, impedance * 0.02 / math.sqrt(60), impedance * 0.02 - 60]))
    assert simulate([event], 0.05)[0].at_node("H")[0] == pytest.approx(root**2, abs=0.01)
