# §n: Ministry of Public Works circular Δ.22200/30-7-1977.
# T: M. Theocharis, Irrigation (Theory), unit 12, TEI of Epirus, 2015. X: a worked design of one field unit.
# `ours` names the limits that these texts do not give. All levels are ours.
format: 1
name: gr-1977
notice: gr-1977.notice
notices: {drip_blocks: gr-1977.notice-textbook, reels: gr-1977.notice-textbook}

constants:
  metres_per_atm: 10
  default_temperature_c: 15
  effective_radius_share: 0.85
  atmospheric_head_m: 10.33
  suction_loss_factor: 1.2
  hydrant_closing_s: 3
  gate_closing_s_by_bore_mm: {300: 5, above: 10}
  field_closing_s: 3
  relief_bore_ratio: 2
  relief_run_m: 50
  short_piece_m: 10
  shortest_size_run_m: 50
  narrowest_planned_mm: 63
  fallback_margin_m: 5
  shut_off_ratio: 1.3333333333333333
  curve_start_share: 0.5
  least_catch_cans: 12
  least_radii: 4
  steepest_test_section_m: 10
  quick_coupled_class_atm: 10
  reel_machine_loss_m: 7
  hose_hazen_williams_c: 150
  shortest_test_section_m: 100
  drip_roughness_mm: 0.0015
  highest_barb_k: 1.3
  least_plain_exponent: 0.2
  lowest_regulator_m: 4.5
  compensating_from_m: 5
  closures_by_simulation: 0
  anchors_hold_tests: 1
  demand_samples: 10000
  solved_demand_samples: 1000
  least_open_demands: 200
  demand_seed: 1977
  confidence_percent: 95
  simulation_step_s: 0.05
  most_halvings: 3
  most_simulation_work: 8.0e9
  most_simulation_points: 2.0e6
  all_hydrants_up_to: 100
  worst_hydrants: 30
  closure_run_s: 20
  closure_round_trips: 2
  trip_run_s: 60
  trip_round_trips: 10
  draining_round_trips: 3
  longest_run_s: 600
  one_station_m: 100
  one_offtake_m: 50
  spent_vessel_percent: 5
  vessel_exponent: 1.2
  vessel_loss_k: 1
  air_discharge_coefficient: 0.6
  usual_pump_efficiency: 0.7
  poisson_ratio:
    {pvc: 0.4, pvc_en1452: 0.4, pvc_o: 0.4, pe80: 0.4, pe100: 0.4, grp: 0.4, steel: 0.3, ductile_iron: 0.3,
     aluminium: 0.3, other: 0.3}
  pipe_modulus_kp_m2:
    {pvc: 3.0e8, pvc_en1452: 3.06e8, pe100: 1.12e8, grp: 1.22e9, steel: 2.14e10, ductile_iron: 1.73e10,
     cast_iron: 1.76e10, concrete: 3.16e9, aluminium: 7.34e9}

rules:
  basis.friction-law: {clause: §2.1, level: W}
  basis.temperature: {clause: §2.2, level: W, limits: {min_c: 10, max_c: 20}}
  pipe.roughness:
    clause: §2.3
    level: E
    limits:
      min_mm:
        {pvc: 0.05, pvc_en1452: 0.05, pvc_o: 0.05, pe80: 0.05, pe100: 0.05, grp: 0.05, ductile_iron: 0.1,
         asbestos_cement: 0.2, steel: 0.4, cast_iron: 1, concrete: 0.5}
  basis.local-losses: {clause: §2.4, level: E, limits: {min_percent: 10}}

  demand.additive-outlets: {clause: §3.1, level: E, limits: {min_outlets: 10}}
  demand.quality:
    clause: §3.1
    level: E
    advisory: true
    limits: {min_quality: 0.99, fail_below: 0.90}
    ours: [min_quality]
  demand.probability: {clause: §3.2, level: E}
  demand.hours: {clause: §3.2, level: W, limits: {max_hours: 18}}
  demand.field-losses: {clause: §3.2, level: W, limits: {min_percent: {sprinkler: 15, surface: 25}}}
  hydrant.flow: {clause: §3.2, level: E}
  hydrant.crop: {clause: §3.2, level: E}
  hydrant.fields: {clause: §3.2, level: E}
  demand.shift-time: {clause: §3.3.2, level: E}
  hydrant.pressure: {clause: §3.4, level: E}
  source.low-level: {clause: §3.4, level: W}
  source.balance:
    clause: "–"
    level: E
    limits: {least_run_h: 24, max_fall_percent: 10}
    ours: [least_run_h, max_fall_percent]
  source.yield: {clause: "–", level: E}
  demand.service-probability: {clause: §3.1, level: W, limits: {min_percent: 90}}
  hydrant.reliability: {clause: FAO 59, level: W, limits: {min_percent: 95}, ours: [min_percent]}

  pipe.velocity-max:
    clause: §4
    level: E
    limits:
      max_ms_by_bore_mm: {125: 1.55, 175: 1.85, 350: 2.00, 450: 2.10, 600: 2.20, 800: 2.30, 1000: 2.40, above: 2.50}
  pipe.velocity-min:
    clause: §4
    level: E
    limits: {min_ms: 0.50, large_bore_mm: 600, large_min_ms: 0.70}
    ours: [large_min_ms]
  pipe.class-static: {clause: §5.1.1, level: E}
  test.pipe-strength: {clause: "§5.1.3, T", level: E, limits: {times_class: 1.5}, ours: [times_class]}
  pipe.class-min: {clause: §5.3, level: E, limits: {min_atm: 10}}
  valve.backup: {clause: "–", level: W}
  anchor.thrust: {clause: "§6, T", level: E, limits: {field_times_class: 1.5, free_up_to_kn: 10}, ours: [free_up_to_kn]}

  pipe.slope: {clause: §9.1, level: E, limits: {rising_permille: 1, falling_permille: 4}}
  pipe.cover: {clause: "§9.1, T", level: E, limits: {min_m: 1.00}}
  pipe.trench-depth: {clause: §9.1, level: W, limits: {max_m: 2.50}}
  pipe.bedding: {clause: §9.2, level: W, limits: {min_m: {earth: 0.10, hard: 0.10, rock: 0.20}}}
  pipe.bend-radius:
    clause: T
    level: W
    limits:
      min_m_by_outer_mm: {63: 18.2, 75: 22.6, 90: 27.0, 110: 33.0, 140: 42.0, 160: 48.0, 225: 67.5}
      largest_mm: 225

  test.factor: {clause: §10.2, level: E, limits: {min_factor: 1.5}}
  test.pressure: {clause: §10.2, level: E, limits: {factor: 1.5}}
  test.high-point: {clause: §10.2, level: E, limits: {factor: 1.4}}
  test.section-length: {clause: §10.2, level: W, limits: {max_m: 550}, ours: [max_m]}
  test.network-pressure: {clause: §10.3, level: W, limits: {extra_atm: 1, min_km: 5, max_km: 10}}

  # An allowance over the class waits for the text of §5.1.2.
  surge.pump-trip:
    clause: §11
    level: E
    limits: {allowance_atm: 0, warn_below_atm: -0.1}
    ours: [allowance_atm, warn_below_atm]
  surge.simulated:
    clause: §12.1, 12.3
    level: E
    limits: {allowance_atm: 0, tolerance_percent: 10}
    ours: [allowance_atm, tolerance_percent]
  surge.vessel-volume: {clause: §11, level: E, limits: {max_percent: 90}, ours: [max_percent]}
  pipe.collapse: {clause: §13.5, level: E, limits: {warn_percent: 50}, ours: [warn_percent]}
  surge.hydrant: {clause: "§12, T", level: E, limits: {allowance_atm: 0}, ours: [allowance_atm]}
  surge.valve: {clause: "§12, T", level: E, limits: {allowance_atm: 0}, ours: [allowance_atm]}
  surge.dead-end: {clause: §12.5, level: W, limits: {allowance_atm: 0}, ours: [allowance_atm]}
  surge.relief-setting: {clause: §12.7, level: E, limits: {usual_seal_factor: 1.05}}

  air.high-point: {clause: "§13.2, 13.3", level: E}
  air.rising-end: {clause: §13.3, level: E}
  air.grade-break: {clause: §13.3, level: W, limits: {max_permille: 20}, ours: [max_permille]}
  air.orifice: {clause: §13.4, level: W, limits: {bore_ratio: 63, factor: 1.5}, ours: [factor]}
  air.inlet: {clause: §13.5, level: W, limits: {air_speed_ms: 115, max_fall_m: 8}, ours: [air_speed_ms, max_fall_m]}
  pipe.pressure-positive: {clause: §13.4, level: E, limits: {min_m: 0}, ours: [min_m]}

  economy.pipe-series: {clause: §8, level: W, limits: {max_excess_percent: 0}}
  economy.diameters: {clause: §14.1, level: W, limits: {times_least: 1.05}, ours: [times_least]}
  economy.pumping-head: {clause: "§14.1–14.4, 14.6", level: W, limits: {times_least: 1.05}, ours: [times_least]}
  economy.assumptions:
    clause: §14.5–14.7
    level: W
    limits:
      pipe_upkeep_percent: 1
      plant_upkeep_percent: 2
      pipe_life_years: 50
      plant_life_years: 17
      price_growth_percent: 0
      min_power_factor: 1.1
      max_power_factor: 1.15
      max_growth_years: 6

  lateral.loss: {clause: "T, X", level: E, limits: {max_percent: 20}}
  lateral.pressure-spread:
    clause: T
    level: E
    advisory: true
    limits: {max_percent: 20, fail_above_percent: 30}
    ours: [fail_above_percent]
  field.loss: {clause: T, level: W, limits: {max_percent: 20}}
  field.velocity: {clause: T, level: E, limits: {max_ms: 2.0, min_ms: 0.5, turbid_min_ms: 0.8}}
  field.local-losses: {clause: T, level: E, limits: {min_percent: 10}}
  field.surge: {clause: T, level: E}
  field.inlet-head: {clause: X, level: E}
  sprinkler.uniformity: {clause: T, level: E, limits: {above_percent: 85}}
  sprinkler.rate: {clause: T, level: E, limits: {share_at_ground: 0.90}}
  sprinkler.nozzle: {clause: T, level: W, limits: {coefficient: 0.01177, percent: 10}, ours: [percent]}
  spacing.along-lateral: {clause: T, level: E, limits: {max_percent: 50}}
  spacing.between-laterals: {clause: T, level: E, limits: {max_percent_by_wind_kmh: {8: 65, above: 50}}}
  spacing.diagonal: {clause: T, level: E, limits: {max_percent: 75}}
  spacing.coverage: {clause: "T, X", level: E}
  spacing.overlap:
    clause: T
    level: W
    limits:
      radii_along: {square: 1.2, rectangular: 1.0, triangular: 1.7320508075688772}
      radii_between: {square: 1.2, rectangular: 1.33, triangular: 1.5}
  schedule.cycle: {clause: X, level: E}
  wind.speed: {clause: T, level: E, limits: {warn_above_ms: 2.8, stop_above_kmh: 16}}
  wind.orientation: {clause: T, level: W, limits: {max_deg: 45}, ours: [max_deg]}

  drip.uniformity:
    clause: ISM eq. 14.7
    level: E
    advisory: true
    limits: {min_percent: 90, fail_below_percent: 80}
    ours: [min_percent, fail_below_percent]
  drip.flow-spread:
    clause: ISM §14.6.2
    level: E
    advisory: true
    limits: {max_percent: 10, fail_above_percent: 20}
    ours: [fail_above_percent]
  drip.pressure: {clause: "–", level: E}
  drip.inlet-head: {clause: ISM §14.5.1, level: E}
  drip.velocity:
    clause: ISM §14.4
    level: E
    advisory: true
    limits: {max_ms: 1.5, fail_above_ms: 2.5}
    ours: [fail_above_ms]
  drip.filter: {clause: ISM §14.5.1, level: E, limits: {usual_um: 130}, ours: [usual_um]}
  drip.hours: {clause: "–", level: E}

  reel.inlet-head: {clause: ISM §12.5.4, level: E, limits: {highest_m: 140}, ours: [highest_m]}
  reel.lane-width:
    clause: ISM table 12.7
    level: E
    limits: {calm_ms: 1, calm_percent: 80, max_percent_by_wind_mph: {5: 75, 10: 65, above: 55}}
    ours: [calm_ms]
  reel.rate: {clause: ISM eq. 12.12, level: E}
  reel.reach: {clause: "–", level: E, limits: {throws: 1}, ours: [throws]}
  reel.cycle: {clause: ISM eq. 12.11, level: E}

  pump.head: {clause: T, level: E}
  pump.suction: {clause: T, level: E, limits: {npsh_needed_above_m: 5}, ours: [npsh_needed_above_m]}
  pump.motor: {clause: T, level: E, limits: {reserve: {electric: 1.20, diesel: 1.25}}}
  pump.efficiency: {clause: T, level: W, limits: {lowest: 0.50, highest: 0.80}}

  declared.figures:
    clause: "–"
    level: E
    limits: {percent: 2, rounding_percent: 5, simulated_percent: 10}
    ours: [percent, rounding_percent, simulated_percent]
  pipe.wall:
    clause: "–"
    level: E
    limits:
      share: 0.98
      stress_mpa: {pvc: 12.5, pvc_en1452: 12.5, pe100: 8, pe80: 6.3}
      generous_stress_mpa: {pvc_o: 36, aluminium: 150, grp: 200, ductile_iron: 200, steel: 300}
    ours: [share, generous_stress_mpa]
  input.length: {clause: "–", level: E, limits: {share: 0.98, slack_m: 1}, ours: [share, slack_m]}
  input.source: {clause: "–", level: E, limits: {max_rise_m: 30}, ours: [max_rise_m]}
  input.range:
    clause: "–"
    level: E
    limits:
      wave_speed_share: 0.75
      wave_speed_ms: 150
      hydrant_closing_s: 10
      valve_closing_s: 120
      sprinkler_pressure_m: 20
      hydrant_depth_m: 8
      run_down_s: 10
      flooded_suction_m: 30
      soil_strength_kpa: {earth: 600, hard: 1500, rock: 4000}
      valve_velocity_ms: 15
      plastic_roughness_mm: 0.0015
      metal_roughness_mm: 0.03
      hazen_williams_c: 150
      machine_loss_m: 1
      reel_supply_m: 250
      shortest_throw: 0.85
      longest_throw: 1.85
      emitter_cv: 0.01
      dirty_filter_m: 1
      drip_bore_mm: 40
    ours:
      [wave_speed_share, wave_speed_ms, hydrant_closing_s, valve_closing_s, sprinkler_pressure_m, hydrant_depth_m,
       run_down_s, flooded_suction_m, soil_strength_kpa, valve_velocity_ms, plastic_roughness_mm, metal_roughness_mm,
       hazen_williams_c, machine_loss_m, reel_supply_m, shortest_throw, longest_throw, emitter_cv, dirty_filter_m,
       drip_bore_mm]

# Which of the limits above the least-cost sizes, the test schedule and the other studies work to.
study_limits:
  highest_velocity: [pipe.velocity-max, max_ms_by_bore_mm]
  lowest_velocity: [pipe.velocity-min, min_ms]
  large_bore_mm: [pipe.velocity-min, large_bore_mm]
  lowest_velocity_if_large: [pipe.velocity-min, large_min_ms]
  lowest_class: [pipe.class-min, min_atm]
  lowest_pressure: [pipe.pressure-positive, min_m]
  highest_field_velocity: [field.velocity, max_ms]
  lowest_field_velocity: [field.velocity, min_ms]
  reliability_percent: [hydrant.reliability, min_percent]
  test_factor: [test.pressure, factor]
  test_high_point_factor: [test.high-point, factor]
  test_times_class: [test.pipe-strength, times_class]
  longest_test_section: [test.section-length, max_m]
  unanchored_thrust: [anchor.thrust, free_up_to_kn]
  air_inlet_speed: [air.inlet, air_speed_ms]
  air_orifice_ratio: [air.orifice, bore_ratio]
  trip_allowance: [surge.pump-trip, allowance_atm]
  closure_allowance: [surge.simulated, allowance_atm]
  closure_tolerance_percent: [surge.simulated, tolerance_percent]
  vessel_air_percent: [surge.vessel-volume, max_percent]
  pipe_upkeep_percent: [economy.assumptions, pipe_upkeep_percent]
  plant_upkeep_percent: [economy.assumptions, plant_upkeep_percent]
  pipe_life_years: [economy.assumptions, pipe_life_years]
  plant_life_years: [economy.assumptions, plant_life_years]

# What a breach leads to. Causes are listed in this order.
consequences:
  bursting:
    [surge.*, pipe.class-static, pipe.wall, pipe.collapse, pipe.pressure-positive, test.pipe-strength, anchor.thrust,
     field.surge, valve.backup, drip.pressure]
  water:
    [hydrant.*, demand.shift-time, demand.service-probability, source.*, pump.*, lateral.*, field.inlet-head,
     field.loss, sprinkler.*, spacing.*, schedule.cycle, wind.*, drip.*, reel.*]
  durability: [drip.velocity, drip.filter, pipe.*, air.*, test.*, field.velocity]
  paperwork:
    [basis.*, demand.*, declared.figures, input.*, economy.*, pipe.roughness, field.local-losses, pump.efficiency]

# One remark gathers the findings of one kind. A plan's stages follow this order.
remarks:
  basis:
    rules:
      [basis.*, pipe.roughness, demand.additive-outlets, demand.quality, demand.probability, demand.hours,
       demand.field-losses, field.local-losses]
    mended_by: basis
  class: {rules: [pipe.class-static, pipe.class-min, test.pipe-strength], consequence: bursting, mended_by: class}
  wall: {rules: [pipe.wall]}
  pump-trip: {rules: [surge.pump-trip, surge.vessel-volume], mended_by: protection}
  closures: {rules: [surge.hydrant, surge.valve, surge.simulated, surge.dead-end], mended_by: class}
  relief: {rules: [surge.relief-setting, valve.backup], mended_by: protection}
  air-valves: {rules: [air.high-point, air.rising-end, air.grade-break, air.orifice]}
  vacuum: {rules: [pipe.collapse, air.inlet]}
  pressure: {rules: [hydrant.pressure, pipe.pressure-positive, source.low-level], mended_by: pressure}
  too-fast: {rules: [pipe.velocity-max], consequence: water, mended_by: wider}
  service: {rules: [hydrant.reliability, demand.service-probability]}
  outlets: {rules: [hydrant.flow, hydrant.crop, hydrant.fields, demand.shift-time]}
  drip-flows: {rules: [drip.uniformity, drip.flow-spread, drip.velocity]}
  drip-pressure: {rules: [drip.pressure, drip.inlet-head, drip.filter]}
  supply: {rules: [source.balance, source.yield, pump.*]}
  spacing: {rules: [spacing.*, sprinkler.uniformity, reel.lane-width]}
  field-pipes:
    rules: [lateral.*, field.loss, field.velocity, field.surge, field.inlet-head, reel.inlet-head, reel.reach]
  watering: {rules: [sprinkler.rate, sprinkler.nozzle, schedule.cycle, drip.hours, wind.*, reel.rate, reel.cycle]}
  too-slow: {rules: [pipe.velocity-min], mended_by: narrower}
  slope: {rules: [pipe.slope]}
  trench: {rules: [pipe.cover, pipe.trench-depth, pipe.bedding, pipe.bend-radius]}
  # A block must hold the test too, so the tests are settled first.
  tests: {rules: [test.factor, test.pressure, test.high-point, test.section-length, test.network-pressure]}
  anchors: {rules: [anchor.thrust]}
  figures: {rules: [input.*, declared.figures]}
  economy: {rules: [economy.*]}

annexes:
  [velocity-chart, day-chart, surge-charts, service-charts, series-charts, sizes-chart, cost-charts, test-schedule,
   anchor-schedule, event-schedule]

clauses:
  §1: {judgement: true, concerns: [layout, supply]}
  §2.1: {rules: [basis.friction-law]}
  §2.2: {rules: [basis.temperature]}
  §2.3: {rules: [pipe.roughness]}
  §2.4: {rules: [basis.local-losses]}
  §3.1: {rules: [demand.additive-outlets, demand.quality, demand.service-probability]}
  §3.2: {rules: [demand.probability, demand.hours, demand.field-losses, hydrant.flow, hydrant.crop, hydrant.fields]}
  §3.3: {rules: [demand.shift-time], judgement: true, concerns: [demand]}
  §3.4: {rules: [hydrant.pressure, source.low-level]}
  §4: {rules: [pipe.velocity-max, pipe.velocity-min]}
  §5.1.1: {rules: [pipe.class-static]}
  §5.1.2: {unavailable: true}
  §5.1.3: {rules: [test.pipe-strength]}
  §5.2: {judgement: true, concerns: [sizes, materials, levels, ground]}
  §5.3: {rules: [pipe.class-min], judgement: true, concerns: [materials, water]}
  §6: {rules: [anchor.thrust], judgement: true, concerns: [layout, sizes, ground, anchors]}
  §7.1: {judgement: true, concerns: [materials, costs]}
  §7.2: {judgement: true, concerns: [materials, ground, water]}
  §7.3: {judgement: true, concerns: [materials]}
  §8: {rules: [economy.pipe-series]}
  §9.1: {rules: [pipe.slope, pipe.cover, pipe.trench-depth]}
  §9.2: {rules: [pipe.bedding], judgement: true, concerns: [materials, ground]}
  §9.3: {judgement: true, concerns: [layout, levels]}
  §9.4: {judgement: true, concerns: [materials, valves]}
  §10.1: {rules: [test.pipe-strength, anchor.thrust]}
  §10.2: {rules: [test.factor, test.pressure, test.high-point, test.section-length]}
  §10.3: {rules: [test.network-pressure]}
  §10.4: {judgement: true, concerns: [tests]}
  §11: {rules: [surge.pump-trip, surge.vessel-volume], judgement: true, concerns: [supply, valves]}
  §12.1: {rules: [surge.simulated], judgement: true, concerns: [layout, sizes, materials, supply, valves]}
  §12.2: {judgement: true, concerns: [valves]}
  §12.3: {rules: [surge.hydrant, surge.valve, surge.simulated]}
  §12.4: {rules: [surge.hydrant, surge.valve]}
  §12.5: {rules: [surge.hydrant, surge.valve, surge.dead-end]}
  §12.6: {rules: [surge.hydrant, surge.valve]}
  §12.7: {rules: [surge.relief-setting], judgement: true, concerns: [valves]}
  §13.1: {judgement: true, concerns: [air, materials]}
  §13.2: {rules: [air.high-point], judgement: true, concerns: [air, demand]}
  §13.3: {rules: [air.high-point, air.rising-end, air.grade-break]}
  §13.4: {rules: [air.orifice, pipe.pressure-positive], judgement: true, concerns: [air, layout, levels]}
  §13.5: {rules: [air.inlet, pipe.collapse]}
  §13.6: {judgement: true, concerns: [air, valves]}
  §14.1: {rules: [economy.diameters, economy.pumping-head]}
  §14.2: {rules: [economy.diameters], judgement: true, concerns: [costs]}
  §14.3: {rules: [economy.pumping-head]}
  §14.4: {rules: [economy.pumping-head]}
  §14.5: {rules: [economy.assumptions]}
  §14.6: {rules: [economy.assumptions, economy.pumping-head], judgement: true, concerns: [costs]}
  §14.7: {rules: [economy.assumptions]}
  T: {judgement: true, about: fields, concerns: [water, farms]}
  drip-flows: {rules: [drip.uniformity, drip.flow-spread], about: drip_blocks}
  drip-pipes: {rules: [drip.velocity], about: drip_blocks}
  drip-supply: {rules: [drip.inlet-head, drip.filter], about: drip_blocks}
  drip-use: {rules: [drip.pressure, drip.hours], about: drip_blocks}
  drip-clogging: {judgement: true, about: drip_blocks, concerns: [water, farms]}
  drip-flushing: {judgement: true, about: drip_blocks, concerns: [farms]}
  drip-backflow: {judgement: true, about: drip_blocks, concerns: [farms]}
  drip-wetting: {judgement: true, about: drip_blocks, concerns: [farms]}
  reel-head: {rules: [reel.inlet-head, reel.reach], about: reels}
  reel-watering: {rules: [reel.lane-width, reel.rate, reel.cycle], about: reels}
