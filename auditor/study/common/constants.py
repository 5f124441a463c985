"""What the calculations take where a pack says nothing. docs/methods.md gives the source of each."""

from auditor.study.common.limits import Table
from schemas.pack import Limit

DEFAULT_CONSTANTS: dict[str, Limit] = {
    "metres_per_atm": 10.0,
    "default_temperature_c": 15.0,
    "effective_radius_share": 0.85,
    "atmospheric_head_m": 10.33,
    "suction_loss_factor": 1.2,
    "hydrant_closing_s": 3.0,
    "gate_closing_s_by_bore_mm": Table({"300": 5.0, "above": 10.0}),
    "field_closing_s": 3.0,
    "relief_bore_ratio": 2.0,
    "relief_run_m": 50.0,
    "short_piece_m": 10.0,
    "fallback_margin_m": 5.0,
    "least_catch_cans": 12.0,
    "least_radii": 4.0,
    "steepest_test_section_m": 10.0,
    "quick_coupled_class_atm": 10.0,
    "shortest_test_section_m": 100.0,
    "demand_samples": 10_000.0,
    "solved_demand_samples": 1000.0,
    "demand_seed": 1977.0,
    "confidence_percent": 95.0,
    "pipe_modulus_kp_m2": Table(
        pvc=3.0e8,
        pvc_en1452=3.06e8,
        pe100=1.12e8,
        grp=1.22e9,
        steel=2.14e10,
        ductile_iron=1.73e10,
        cast_iron=1.76e10,
        concrete=3.16e9,
        aluminium=7.34e9,
    ),
}
