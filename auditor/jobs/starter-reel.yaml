# A synthetic hose reel with its own pump. Change it into yours, then give its name to: irriaudit check
# A key's name ends in its unit. Leave a key out and the rules that need it are reported as not checked.
# Pressures are in metres of water: 1 bar is about 10 m.
format: 1
project: {name: My field, revision: A}
water: {temperature_c: 20}

# With several reels, state what they have in common once, in reel_defaults.
reels:
  - id: R1
    wind_ms: 2                # the wind that the design must bear
    infiltration_mmh: 15      # how fast the soil takes water in
    # From the maker's table, for your nozzle. The pressure is that at the gun, not at the machine.
    gun: {flow_m3h: 40, pressure_m: 50, wetted_diameter_m: 84, arc_deg: 270, riser_m: 1.5}
    # The whole hose, with the part that stays on the drum. Give its bore: it is sold by its outer diameter.
    # rise_m is the highest point of any lane above the machine.
    hose: {length_m: 300, inner_diameter_mm: 82, rise_m: 1}
    machine_loss_m: 7         # in the turbine and the fittings, from the maker's data
    # The strips along which the gun is pulled.
    lanes: {count: 6, width_m: 60, length_m: 300}
    # From the pump to the machine's farthest position.
    main: {length_m: 330, inner_diameter_mm: 113, roughness_mm: 0.05, rise_m: 1}
    local_loss_percent: 10    # for the fittings of the main
    # The gross depth of one irrigation sets the speed of the gun. move_h is the time between two pulls.
    schedule: {dose_mm: 35, interval_days: 7, hours_per_day: 18, move_h: 1}

    # In place of `pump`, give available_head_m, or the `hydrant` of a network.
    yield_lps: 12             # what the well or the stream gives day and night
    pump:
      curve: [{flow_lps: 0, head_m: 100}, {flow_lps: 11, head_m: 86}, {flow_lps: 15, head_m: 72}]
      efficiency: 0.7
      motor_kw: 18.5
      drive: electric
      # For a submersible pump, give a negative lift and a suction length of 0. Each main then starts
      # at the pump, so add the riser in the well to its length_m and rise_m.
      suction_lift_m: 3       # from the water's level up to the pump
      suction_length_m: 6
      suction_diameter_mm: 113
      suction_roughness_mm: 0.05
      foot_valve_loss_m: 0.5
      npsh_m: 3
