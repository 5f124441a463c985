"""The flow and the head where a pump or a hydrant meets the works that it feeds."""

from typing import cast

from auditor.study.common.missing_data import need
from auditor.study.kinds.description import Studies
from auditor.study.network.stations import curve_of
from auditor.study.supply.heads import at_outlet, at_source
from auditor.study.supply.in_line import in_line
from auditor.study.supply.pumps import PumpStudy, Station
from schemas.kind import FarmWorks
from schemas.links import Booster
from schemas.network import Source
from schemas.pump import CurvePoint, Pump


def available_head(works: FarmWorks, ctx: Studies) -> float:
    if works.hydrant:
        return at_outlet(ctx.network.nodes[works.hydrant], ctx.network)
    if works.pump:
        return PumpStudy(works.pump, ctx.study_of(works).draw, ctx.setting).delivered_head
    return need(works.available_head_m, "available_head_m")


def pump_study(station: Station, ctx: Studies) -> PumpStudy:
    feeds = station.feeds
    if isinstance(feeds, Booster):
        return in_line(cast(Booster, station.record), ctx.network)
    pump = cast(Pump, station.record)
    if is_towards_tank(station, ctx) and (points := curve_of(pump)) and not pump.curve:
        curve = tuple(CurvePoint.model_construct(flow_lps=flow, head_m=head) for flow, head in points)
        pump = pump.model_copy(update={"curve": curve})
    flow = ctx.network.outflow(feeds) if isinstance(feeds, Source) else ctx.study_of(feeds).draw
    return PumpStudy(pump, flow, ctx.setting)


def is_towards_tank(station: Station, ctx: Studies) -> bool:
    """Whether it works where its curve meets the network, so that its flow depends on the pump itself."""
    return isinstance(station.feeds, Source) and station.id in ctx.network.stations.towards_tanks


def pump_head(station: Station, ctx: Studies) -> float:
    feeds, pump = station.feeds, pump_study(station, ctx)
    if isinstance(feeds, Booster):
        return pump.head
    if isinstance(feeds, Source):
        return pump.required_head(at_source(feeds, ctx.network))
    return pump.required_head(ctx.study_of(feeds).inlet_head)
