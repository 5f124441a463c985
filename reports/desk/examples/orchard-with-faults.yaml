# A synthetic farm with the faults that real drip designs have. Each is marked "Fault".
format: 1
project: {name: Synthetic orchard with faults}
water: {temperature_c: 18}

drip_block_defaults:
  local_loss_percent: 10
  emitter:
    {flow_lph: 4, pressure_m: 10, exponent: 0.5, spacing_m: 1, cv: 0.03, barb_k: 0.3,
     min_pressure_m: 5, max_pressure_m: 35, filter_um: 130}
  lateral: {inner_diameter_mm: 17.5, lines_per_row: 2, both_sides: false}
  manifold: {row_spacing_m: 5, material: pe100, class_atm: 6, roughness_mm: 0.01}
  head_unit: {filter_um: 130, filter_loss_m: 5, other_loss_m: 3}
  schedule: {need_mm_per_day: 4.5, hours_per_day: 18}

drip_blocks:
  # Fault: six sets do not fit in a day of 18 hours.
  # Fault: the well gives less in a day than the trees need.
  - id: peaches
    count: 6
    yield_lps: 5
    storage_m3: 400
    pump:
      curve: [{flow_lps: 0, head_m: 56}, {flow_lps: 8, head_m: 51}, {flow_lps: 14, head_m: 39}]
      suction_lift_m: -2
      suction_length_m: 0
      foot_valve_loss_m: 0.5
      efficiency: 0.7
      drive: electric
      motor_kw: 9.2
    lateral: {length_m: 70, rise_m: 0.3, both_sides: true}
    manifold: {rows: 30, fed_at: centre, rise_m: 0.4, outer_diameter_mm: 75}
    head_unit: {regulator_m: 11}
    main: {length_m: 320, rise_m: 24, material: pe100, class_atm: 6, outer_diameter_mm: 110, roughness_mm: 0.01}
  # Fault: thin tape that is rated for 18 m has no regulator, and its supply can give 27 m.
  - id: melons
    available_head_m: 30
    emitter: {flow_lph: 1.2, spacing_m: 0.4, barb_k: 0.1, max_pressure_m: 18}
    lateral: {length_m: 80, inner_diameter_mm: 16.2, rise_m: -0.2, lines_per_row: 1}
    manifold: {rows: 40, row_spacing_m: 2, rise_m: 0, outer_diameter_mm: 75}
  # Fault: the flow of two lines goes through one, which is too narrow for it.
  - id: vines
    available_head_m: 32
    emitter: {spacing_m: 0.5}
    lateral: {length_m: 90, inner_diameter_mm: 14.2, rise_m: 0.2, lines_per_row: 1}
    manifold: {rows: 20, row_spacing_m: 3, rise_m: 0, outer_diameter_mm: 75}
