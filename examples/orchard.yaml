# A synthetic orchard: one well, one pump and five drip blocks. It passes every check.
format: 1
project: {name: Synthetic orchard}
water: {temperature_c: 18}

# What the blocks have in common is typed once.
drip_block_defaults:
  supply: well
  local_loss_percent: 10
  emitter:
    {flow_lph: 4, pressure_m: 10, exponent: 0.5, spacing_m: 1, cv: 0.03, barb_k: 0.3,
     min_pressure_m: 5, max_pressure_m: 35, filter_um: 130}
  lateral: {inner_diameter_mm: 17.5, lines_per_row: 2}
  manifold: {row_spacing_m: 5, material: pe100, class_atm: 6, roughness_mm: 0.01}
  head_unit: {filter_um: 130, filter_loss_m: 5, other_loss_m: 3}
  main: {material: pe100, class_atm: 6, outer_diameter_mm: 110, roughness_mm: 0.01}
  schedule: {need_mm_per_day: 4.5, hours_per_day: 18}

drip_blocks:
  # This block states the well and the pump, which all of them share. It stands for three like blocks.
  - id: peaches
    count: 3
    yield_lps: 11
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
    main: {length_m: 320, rise_m: 24}
  # These two run together, through one main.
  - id: olives
    set: terraces
    emitter: {compensating: true}
    lateral: {length_m: 110, rise_m: -3}
    manifold:
      rows: 20
      rise_m: -4
      sizes: [{rows: 8, outer_diameter_mm: 75}, {rows: 12, outer_diameter_mm: 63}]
    head_unit: {regulator_m: 8}
    main: {length_m: 450, rise_m: 25, shared: true}
  - id: almonds
    set: terraces
    emitter: {compensating: true}
    lateral: {length_m: 90, rise_m: 2}
    manifold: {rows: 22, rise_m: -2, outer_diameter_mm: 75}
    head_unit: {regulator_m: 9}
    main: {length_m: 380, rise_m: 23, shared: true}
