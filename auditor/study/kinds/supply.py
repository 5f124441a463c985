"""The flow and the head where a pump or a hydrant meets the works that it feeds."""

from dataclasses import replace
from typing import cast

from auditor.study.common.missing_data import need
from auditor.study.kinds.description import Studies
from auditor.study.network.stations import curve_of
from auditor.study.supply.heads import at_outlet, at_source, highest_at_outlet
from auditor.study.supply.in_line import in_line
from auditor.study.supply.pumps import PumpStudy, Station
from auditor.study.supply.turns import Turn, in_sets
from auditor.study.transients.states import States
from schemas.kind import FarmWorks
from schemas.links import Booster
from schemas.network import Source
from schemas.pump import CurvePoint, Pump


def available_head(works: FarmWorks, ctx: Studies) -> float:
    """Return the pressure that the supply gives while the works run with all of their set, in m."""
    if works.hydrant:
        return at_outlet(ctx.network.nodes[works.hydrant], ctx.network)
    holder = holder_of(works, ctx)
    if holder.pump:
        return PumpStudy(holder.pump, fullest_turn(works, ctx).draw, ctx.setting).delivered_head
    return need(holder.available_head_m, "available_head_m")


def highest_head(works: FarmWorks, ctx: Studies) -> float:
    """Return the highest pressure that the supply can give at the flow of these works alone, in m."""
    flow = ctx.study_of(works).draw
    if works.hydrant:
        states = States(ctx.network)
        head = states.head_at(works.hydrant, next(states.alone([(works.hydrant, flow)])))
        return highest_at_outlet(ctx.network.nodes[works.hydrant], flow, head, ctx.network)
    holder = holder_of(works, ctx)
    if holder.pump:
        return PumpStudy(holder.pump, flow, ctx.setting).highest_delivered_head
    return need(holder.available_head_m, "available_head_m")


def holder_of(works: FarmWorks, ctx: Studies) -> FarmWorks:
    """Return the works that state the pump or the head of its supply. It may be these."""
    stating = (
        each for each in (works, *ctx.sharing_with(works)) if each.pump or each.available_head_m is not None
    )
    return next(stating, works)


def fullest_turn(works: FarmWorks, ctx: Studies) -> Turn:
    """Return the turn in which these works run with all of their set."""
    own_set = next(each for each in in_sets(ctx.sharing_with(works)) if any(one is works for one in each))
    return ctx.turns(own_set)[0]


def duties(station: Station, ctx: Studies) -> list[Station]:
    """Return the station once for each turn that it serves."""
    if station.turn or isinstance(station.feeds, Source | Booster):
        return [station]
    return [replace(station, turn=turn) for turn in ctx.turns(ctx.sharing_with(station.feeds))]


def _turns(station: Station, ctx: Studies) -> list[Turn]:
    return [each.turn for each in duties(station, ctx) if each.turn]


def pump_study(station: Station, ctx: Studies) -> PumpStudy:
    feeds = station.feeds
    if isinstance(feeds, Booster):
        return in_line(cast(Booster, station.record), ctx.network)
    pump = cast(Pump, station.record)
    if is_towards_tank(station, ctx) and (points := curve_of(pump)) and not pump.curve:
        curve = tuple(CurvePoint.model_construct(flow_lps=flow, head_m=head) for flow, head in points)
        pump = pump.model_copy(update={"curve": curve})
    if isinstance(feeds, Source):
        return PumpStudy(pump, ctx.network.outflow(feeds), ctx.setting)
    return PumpStudy(pump, max(turn.draw for turn in _turns(station, ctx)), ctx.setting)


def is_towards_tank(station: Station, ctx: Studies) -> bool:
    """Whether it works where its curve meets the network, so that its flow depends on the pump itself."""
    return isinstance(station.feeds, Source) and station.id in ctx.network.stations.towards_tanks


def pump_head(station: Station, ctx: Studies) -> float:
    feeds, pump = station.feeds, pump_study(station, ctx)
    if isinstance(feeds, Booster):
        return pump.head
    if isinstance(feeds, Source):
        return pump.required_head(at_source(feeds, ctx.network))
    return max(
        PumpStudy(station.record, turn.draw, ctx.setting).required_head(turn.inlet_head)
        for turn in _turns(station, ctx)
    )
