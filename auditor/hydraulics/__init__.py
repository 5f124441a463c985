"""Pure hydraulic functions, in SI units unless a name says otherwise. They know no limit and no rule."""

from auditor.hydraulics.catalogue import (
    DRIP_BORES,
    NOMINAL_CLASSES,
    Size,
    catalogue_sizes,
    other_classes,
    other_sizes,
    pipe_size,
)
from auditor.hydraulics.demand import normal_quantile, open_outlets
from auditor.hydraulics.economy import annuity, horsepower, lower_hull, pumping_energy, renewals
from auditor.hydraulics.friction import (
    G,
    area,
    colebrook,
    flow_at_gradient,
    friction_factor,
    hazen_williams,
    manning,
    pipe_flow,
    swamee_jain,
    velocity,
)
from auditor.hydraulics.lateral import outlet_factor, sprinkler_pressures
from auditor.hydraulics.overlap import Spacings, as_grid, farthest_from_sprinkler, uniformity
from auditor.hydraulics.pump import shaft_power
from auditor.hydraulics.rota import shift_hours
from auditor.hydraulics.surge import joukowsky, michaud, transmission, wave_speed
from auditor.hydraulics.thrust import bend_thrust, thrust
from auditor.hydraulics.transient import simulate
from auditor.hydraulics.water import interpolate, kinematic_viscosity, temperature_of, vapour_head

__all__ = [
    "DRIP_BORES",
    "NOMINAL_CLASSES",
    "G",
    "Size",
    "Spacings",
    "annuity",
    "area",
    "as_grid",
    "bend_thrust",
    "catalogue_sizes",
    "colebrook",
    "farthest_from_sprinkler",
    "flow_at_gradient",
    "friction_factor",
    "hazen_williams",
    "horsepower",
    "interpolate",
    "joukowsky",
    "kinematic_viscosity",
    "lower_hull",
    "manning",
    "michaud",
    "normal_quantile",
    "open_outlets",
    "other_classes",
    "other_sizes",
    "outlet_factor",
    "pipe_flow",
    "pipe_size",
    "pumping_energy",
    "renewals",
    "shaft_power",
    "shift_hours",
    "simulate",
    "sprinkler_pressures",
    "swamee_jain",
    "temperature_of",
    "thrust",
    "transmission",
    "uniformity",
    "vapour_head",
    "velocity",
    "wave_speed",
]
