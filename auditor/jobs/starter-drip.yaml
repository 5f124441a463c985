# A synthetic drip farm: one well, one pump, a main and three blocks.
# Change it into yours, then give its name to: irriaudit check
# A key's name ends in its unit. Leave a key out and the rules that need it are reported as not checked.
# Pressures are in metres of water: 1 bar is about 10 m.
format: 1
project: {name: My orchard, revision: A}
water: {temperature_c: 20}

# What the blocks have in common. Any block may state its own, key by key.
drip_block_defaults:
  supply: well                # blocks with the same name here share one pump
  local_loss_percent: 10      # for the fittings of the manifold and the main
  # From the maker's data sheet. For a compensating emitter, write compensating: true in place of exponent.
  emitter:
    flow_lph: 2               # litres an hour, at pressure_m
    pressure_m: 10
    exponent: 0.5
    spacing_m: 0.5
    cv: 0.03                  # the coefficient of variation, as a fraction
    barb_k: 0.2               # the loss that one emitter causes in the line
    min_pressure_m: 5
    max_pressure_m: 30
    filter_um: 130            # the coarsest filter that the maker allows
  # One drip line. Give its bore: a "16 mm" tube may have 12.8 to 16.2. A rise is negative downhill.
  lateral: {length_m: 60, inner_diameter_mm: 14.2, rise_m: 0, lines_per_row: 1, both_sides: true}
  # The pipe that feeds the lines, with one take-off for each row of plants.
  manifold: {rows: 24, row_spacing_m: 4, inner_diameter_mm: 66, roughness_mm: 0.01, rise_m: 0}
  # The filter's loss is that when it is dirty. The regulator holds the pressure at the manifold's inlet.
  head_unit: {filter_um: 130, filter_loss_m: 5, other_loss_m: 3, regulator_m: 11}
  # The crop's net need on the hottest day, and the hours in which the pump may run.
  schedule: {need_mm_per_day: 4, hours_per_day: 20}

# The blocks take turns. Give several the same `set` if they run together.
drip_blocks:
  - id: B1
    # From the pump to this block.
    main: {length_m: 60, inner_diameter_mm: 66, roughness_mm: 0.01, rise_m: 0.5}
    # One block states the well and its pump for all. In place of `pump`, give available_head_m,
    # or the `hydrant` of a network.
    yield_lps: 4              # what the well gives day and night
    pump:
      curve: [{flow_lps: 0, head_m: 36}, {flow_lps: 3.2, head_m: 30}, {flow_lps: 4.5, head_m: 24}]
      efficiency: 0.6
      motor_kw: 2.2
      drive: electric
      # For a submersible pump, give a negative lift and a suction length of 0. Each main then starts
      # at the pump, so add the riser in the well to its length_m and rise_m.
      suction_lift_m: 3       # from the water's level up to the pump
      suction_length_m: 6
      suction_diameter_mm: 66
      suction_roughness_mm: 0.01
      foot_valve_loss_m: 0.5
      npsh_m: 2.5
  - id: B2
    count: 2                  # two like blocks, one after the other
    main: {length_m: 250, inner_diameter_mm: 66, roughness_mm: 0.01, rise_m: 1.5}
