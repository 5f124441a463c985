# For a design anywhere: will it deliver its water, and will it stay whole? This is no regulation.
# ISM: Eisenhauer, Martin, Heeren and Hoffman, Irrigation Systems Management, ASABE, 2021. FAO 59: Irrigation and
# Drainage Paper 59. T: M. Theocharis, Irrigation (Theory), unit 12, 2015. X: a worked design of one field unit.
# `ours` names the limits that these texts do not give. All levels are ours. The other constants have their defaults.
format: 1
name: practice
notice: practice.notice

constants:
  closures_by_simulation: 1
  anchors_hold_tests: 0

rules:
  pipe.roughness:
    clause: "–"
    level: E
    limits:
      min_mm:
        {pvc: 0.0015, pvc_en1452: 0.0015, pvc_o: 0.0015, pe80: 0.0015, pe100: 0.0015, grp: 0.0015, ductile_iron: 0.03,
         asbestos_cement: 0.03, steel: 0.03, cast_iron: 0.03, concrete: 0.03, aluminium: 0.03, other: 0.03}
      max_hazen_williams_c: 150
      min_manning_n: 0.008
    ours: [min_mm, max_hazen_williams_c, min_manning_n]
  basis.local-losses: {clause: "–", level: W, limits: {min_percent: 10}, ours: [min_percent]}
  demand.additive-outlets: {clause: FAO 59, level: W, limits: {min_outlets: 10}, ours: [min_outlets]}
  demand.quality:
    clause: FAO 59
    level: E
    advisory: true
    limits: {min_quality: 0.99, fail_below: 0.9}
    ours: [min_quality, fail_below]
  demand.probability:
    clause: FAO 59
    level: E
    data_optional: true
    required_with: [water_needs.need_lps_per_ha]
  demand.hours: {clause: "–", level: W, limits: {max_hours: 18}, ours: [max_hours]}
  demand.field-losses: {clause: "–", level: W, limits: {min_percent: {sprinkler: 15, surface: 25}}, ours: [min_percent]}
  hydrant.flow: {clause: "–", level: E}
  hydrant.crop:
    clause: "–"
    level: E
    data_optional: true
    required_with: [water_needs.need_lps_per_ha, water_needs.thirstiest_lps_per_ha]
  hydrant.fields: {clause: "–", level: E}
  demand.shift-time:
    clause: "–"
    level: E
    data_optional: true
    required_with: [water_needs.need_lps_per_ha]
  hydrant.pressure: {clause: "–", level: E}
  source.low-level: {clause: "–", level: W}
  source.balance:
    clause: "–"
    level: E
    limits: {least_run_h: 24, max_fall_percent: 10}
    ours: [least_run_h, max_fall_percent]
  source.yield: {clause: "–", level: E}
  demand.service-probability: {clause: FAO 59, level: W, limits: {min_percent: 90}, ours: [min_percent]}
  hydrant.reliability: {clause: FAO 59, level: W, limits: {min_percent: 95}, ours: [min_percent]}
  pipe.velocity-max:
    clause: ISM §14.4
    level: E
    advisory: true
    limits: {max_ms_by_bore_mm: {above: 3.0}, warn_above_ms: 1.5}
    ours: [max_ms_by_bore_mm]
  pipe.velocity-min:
    clause: "–"
    level: W
    limits: {min_ms: 0.3, large_bore_mm: 600, large_min_ms: 0.3}
    ours: [min_ms, large_bore_mm, large_min_ms]
  pipe.class-static: {clause: "–", level: E}
  valve.backup: {clause: "–", level: W}
  anchor.thrust:
    clause: T
    level: E
    limits: {field_times_class: 1.5, free_up_to_kn: 10}
    ours: [free_up_to_kn]
    data_optional: true
    required_with: [anchors, anchor_defaults]
  pipe.cover: {clause: "–", level: W, limits: {min_m: 0.6}, ours: [min_m]}
  surge.pump-trip:
    clause: "–"
    level: E
    limits: {allowance_atm: 0, warn_below_atm: -0.1}
    ours: [allowance_atm, warn_below_atm]
  surge.simulated:
    clause: "–"
    level: E
    limits: {allowance_atm: 0, tolerance_percent: 0}
    ours: [allowance_atm, tolerance_percent]
  surge.vessel-volume: {clause: "–", level: E, limits: {max_percent: 90}, ours: [max_percent]}
  pipe.collapse: {clause: "–", level: E, limits: {warn_percent: 50}, ours: [warn_percent]}
  surge.hydrant: {clause: T, level: E, limits: {allowance_atm: 0}, ours: [allowance_atm]}
  surge.valve: {clause: T, level: E, limits: {allowance_atm: 0}, ours: [allowance_atm]}
  surge.dead-end: {clause: "–", level: W, limits: {allowance_atm: 0}, ours: [allowance_atm]}
  surge.relief-setting: {clause: "–", level: E, limits: {usual_seal_factor: 1.05}, ours: [usual_seal_factor]}
  air.high-point: {clause: "–", level: E}
  air.rising-end: {clause: "–", level: E}
  air.grade-break: {clause: "–", level: W, limits: {max_permille: 20}, ours: [max_permille]}
  air.orifice: {clause: "–", level: W, limits: {bore_ratio: 63, factor: 1.5}, ours: [bore_ratio, factor]}
  air.inlet: {clause: "–", level: W, limits: {air_speed_ms: 115, max_fall_m: 8}, ours: [air_speed_ms, max_fall_m]}
  pipe.pressure-positive: {clause: "–", level: E, limits: {min_m: 0}, ours: [min_m]}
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
  sprinkler.rate: {clause: T, level: E, limits: {share_at_ground: 0.9}}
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
  pump.motor: {clause: T, level: E, limits: {reserve: {electric: 1.2, diesel: 1.25}}}
  pump.efficiency: {clause: T, level: W, limits: {lowest: 0.5, highest: 0.8}}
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

study_limits:
  highest_velocity: [pipe.velocity-max, max_ms_by_bore_mm]
  lowest_velocity: [pipe.velocity-min, min_ms]
  large_bore_mm: [pipe.velocity-min, large_bore_mm]
  lowest_velocity_if_large: [pipe.velocity-min, large_min_ms]
  lowest_pressure: [pipe.pressure-positive, min_m]
  highest_field_velocity: [field.velocity, max_ms]
  lowest_field_velocity: [field.velocity, min_ms]
  reliability_percent: [hydrant.reliability, min_percent]
  unanchored_thrust: [anchor.thrust, free_up_to_kn]
  air_inlet_speed: [air.inlet, air_speed_ms]
  air_orifice_ratio: [air.orifice, bore_ratio]
  trip_allowance: [surge.pump-trip, allowance_atm]
  closure_allowance: [surge.simulated, allowance_atm]
  closure_tolerance_percent: [surge.simulated, tolerance_percent]
  vessel_air_percent: [surge.vessel-volume, max_percent]

consequences:
  bursting:
    [surge.*, pipe.class-static, pipe.wall, pipe.collapse, pipe.pressure-positive, anchor.thrust, field.surge,
     valve.backup, drip.pressure]
  water:
    [hydrant.*, demand.shift-time, demand.service-probability, source.*, pump.*, lateral.*, field.inlet-head,
     field.loss, sprinkler.*, spacing.*, schedule.cycle, wind.*, drip.*, reel.*]
  durability: [drip.velocity, drip.filter, pipe.*, air.*, field.velocity]
  paperwork: [basis.*, demand.*, declared.figures, input.*, pipe.roughness, field.local-losses, pump.efficiency]

remarks:
  basis:
    rules:
      [basis.*, pipe.roughness, demand.additive-outlets, demand.quality, demand.probability, demand.hours,
       demand.field-losses, field.local-losses]
    mended_by: basis
  class: {rules: [pipe.class-static], consequence: bursting, mended_by: class}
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
  trench: {rules: [pipe.cover]}
  anchors: {rules: [anchor.thrust]}
  figures: {rules: [input.*, declared.figures]}

annexes: [velocity-chart, day-chart, surge-charts, service-charts, anchor-schedule, event-schedule]

clauses:
  flows: {rules: [demand.additive-outlets, demand.quality, demand.probability, demand.service-probability, demand.hours]}
  outlets: {rules: [hydrant.flow, hydrant.crop, hydrant.fields, demand.shift-time, demand.field-losses]}
  losses: {rules: [pipe.roughness, basis.local-losses]}
  pressures: {rules: [hydrant.pressure, hydrant.reliability, pipe.pressure-positive, source.low-level]}
  sources: {rules: [source.balance, source.yield]}
  velocities: {rules: [pipe.velocity-max, pipe.velocity-min]}
  strength: {rules: [pipe.class-static, pipe.wall, pipe.collapse, valve.backup]}
  surges:
    rules: [surge.pump-trip, surge.simulated, surge.vessel-volume, surge.relief-setting]
    judgement: true
    concerns: [layout, sizes, materials, supply, valves]
  air:
    rules: [air.high-point, air.rising-end, air.grade-break, air.orifice, air.inlet]
    judgement: true
    concerns: [layout, levels, air]
  thrust: {rules: [anchor.thrust], judgement: true, concerns: [layout, sizes, ground, anchors]}
  burial: {rules: [pipe.cover], judgement: true, concerns: [sizes, materials, levels, ground]}
  materials: {judgement: true, concerns: [materials, ground, water]}
  testing: {judgement: true, concerns: [tests, materials]}
  local-law: {judgement: true, about: design}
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
