# A synthetic farm: one hose reel on 10 ha of maize, with its own well and pump. It is compliant.
format: 1
project: {name: Synthetic farm with a hose reel, designer: An example, revision: B}
water: {temperature_c: 15}

reels:
  - id: maize
    wind_ms: 2
    infiltration_mmh: 12
    gun: {flow_m3h: 40, pressure_m: 50, wetted_diameter_m: 90, arc_deg: 270, riser_m: 1.5}
    hose: {length_m: 300, inner_diameter_mm: 85, rise_m: 1}
    machine_loss_m: 6
    lanes: {count: 5, width_m: 63, length_m: 320}
    main: {length_m: 290, material: pe100, class_atm: 10, outer_diameter_mm: 125, roughness_mm: 0.05, rise_m: 1}
    local_loss_percent: 10
    schedule: {dose_mm: 35, interval_days: 7, hours_per_day: 20, move_h: 1}
    yield_lps: 12
    pump:
      flow_lps: 11.2
      head_m: 82
      efficiency: 0.7
      motor_kw: 18.5
      drive: electric
      suction_lift_m: 3
      suction_length_m: 6
      suction_diameter_mm: 100
      suction_roughness_mm: 0.1
      foot_valve_loss_m: 0.5
