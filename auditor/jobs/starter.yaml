# A synthetic starter design. Change it into yours, then give its name to: irriaudit check
# A key's name ends in its unit. Leave a key out and the rules that need it are reported as not checked.
format: 1
project: {name: My district, revision: A}
water: {temperature_c: 15}

# The collective network, up to the hydrants. Delete it to audit fields alone.
network:
  local_loss_percent: 10
  # Or {mode: fixed}, with demand_lps on each hydrant; or {mode: scheduled, shifts: [[H1], [H2, H3]]}.
  demand: {mode: on_demand, probability: 0.35, quality: 0.99, additive_outlets: 10}
  # Continuous net needs in the peak month, of the crop plan and of its thirstiest crop.
  water_needs: {need_lps_per_ha: 0.5, thirstiest_lps_per_ha: 0.7, method: sprinkler, field_loss_percent: 15, hours_per_day: 18}
  sources:
    # Levels above the datum, not pressures: at design flow, and the highest at rest.
    # A pumping station also has `pump`, as in examples/district.yaml.
    - {node: R, head_m: 150, max_head_m: 152}

  # Stated once; any pipe or hydrant may state its own.
  pipe_defaults: {material: pvc, class_atm: 10, roughness_mm: 0.1, soil: earth, high_groundwater: false, bedding_m: 0.1}
  hydrant_defaults: {outlet_flow_lps: 6, required_pressure_m: 40, hydrant_loss_m: 3}

  # elevation_m is the pipe's axis. A node with outlets is a hydrant. Summits need air_valve: true.
  nodes:
    - {id: R, elevation_m: 145, ground_m: 146.4}
    - {id: H1, elevation_m: 103, ground_m: 104.4, outlets: 2, area_ha: 5}
    - {id: H2, elevation_m: 101, ground_m: 102.4, outlets: 2, area_ha: 5}
    - {id: H3, elevation_m: 99, ground_m: 100.4, outlets: 1, area_ha: 2.4}

  # The bore comes from the catalogue; or give inner_diameter_mm. The order of from and to is free.
  pipes:
    - {id: P1, from: R, to: H1, length_m: 450, outer_diameter_mm: 200}
    - {id: P2, from: H1, to: H2, length_m: 250, outer_diameter_mm: 160}
    - {id: P3, from: H2, to: H3, length_m: 200, outer_diameter_mm: 110}

  # Tees, dead ends, and large reducers and bends need one.
  # Valves, relief_valves and air_vessels are listed in the same way.
  anchors:
    - {id: A1, node: H3, kind: end, bearing_area_m2: 0.25, soil_strength_kpa: 100}

  # Pipes in no section are tested at factor times their static pressure.
  pressure_tests:
    factor: 1.5
    sections:
      - {id: T1, pipes: [P2, P3], pressure_atm: 8}

  # The sizes that `irriaudit optimise` may choose from, with the cost of a metre. These prices are invented.
  prices:
    - {outer_diameter_mm: 110, cost_per_m: 21}
    - {outer_diameter_mm: 160, cost_per_m: 29}
    - {outer_diameter_mm: 200, cost_per_m: 36}
    - {outer_diameter_mm: 250, cost_per_m: 48}
  economy: {currency: EUR, pipe_upkeep_percent: 1, pipe_life_years: 50, price_growth_percent: 0}

# Sprinkler fields, beyond the hydrants. Delete them to audit the network alone.
fields:
  - id: F1
    hydrant: H3                 # or available_head_m, for a field on its own
    wind_ms: 2
    prevailing_wind: false
    infiltration_mmh: 12
    local_loss_percent: 10
    sprinkler: {flow_m3h: 1.63, pressure_m: 30, wetted_diameter_m: 30, riser_m: 0.8, nozzles_mm: [5]}
    layout: {pattern: square, along_lateral_m: 12, between_laterals_m: 12}
    lateral: {sprinklers: 10, first_sprinkler_m: 6, inner_diameter_mm: 73.66, roughness_mm: 0.5, rise_m: 0}
    main: {length_m: 72, inner_diameter_mm: 73.66, roughness_mm: 0.5, rise_m: 0, laterals_running: 1}
    schedule: {dose_mm: 60, interval_days: 8, hours_per_day: 18, move_h: 0.5, positions: 14}
