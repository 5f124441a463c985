# The synthetic district of district.yaml, with the faults that the comments mark.
format: 1
project: {name: Synthetic district, revision: A}
water: {temperature_c: 15}
network:
  local_loss_percent: 10
  demand: {mode: on_demand, probability: 0.3, quality: 0.99, additive_outlets: 10}
  water_needs: {need_lps_per_ha: 0.52, thirstiest_lps_per_ha: 0.75, method: sprinkler, field_loss_percent: 15, hours_per_day: 18}
  sources:
    - node: PS
      head_m: 121
      max_head_m: 124
      pump:
        running: 4
        regulation: variable_speed
        curve: [{flow_lps: 0, head_m: 94}, {flow_lps: 40, head_m: 92}, {flow_lps: 70, head_m: 86}, {flow_lps: 85, head_m: 81}, {flow_lps: 95, head_m: 74}]
        efficiency: 0.78
        motor_kw: 110
        drive: electric
        suction_lift_m: 2.5
        suction_length_m: 8
        suction_diameter_mm: 300
        suction_roughness_mm: 0.4
        foot_valve_loss_m: 0.3
        npsh_m: 4.5
        building_cost: 120000
        annual_volume_m3: 1400000
  pipe_defaults: {material: pvc, class_atm: 12.5, roughness_mm: 0.1, soil: earth, high_groundwater: false, bedding_m: 0.1}
  hydrant_defaults: {outlet_flow_lps: 6, required_pressure_m: 40, hydrant_loss_m: 2.5, outlets_close_separately: true}
  nodes:
    - {id: PS, x_m: 352000, y_m: 4381000, elevation_m: 44, ground_m: 45.45}
    - {id: J1, x_m: 352428, y_m: 4381040, elevation_m: 46.2, ground_m: 47.65}
    - {id: A1, x_m: 352431, y_m: 4381227, elevation_m: 47.05, ground_m: 48.5, outlets: 2, area_ha: 4}
    - {id: A2, x_m: 352434, y_m: 4381384, elevation_m: 47.86, ground_m: 49.31, outlets: 2, area_ha: 4.4}
    - {id: A3, x_m: 352433, y_m: 4381538, elevation_m: 48.24, ground_m: 49.69, outlets: 2, area_ha: 4.4}
    - {id: A4, x_m: 352434, y_m: 4381712, elevation_m: 48.98, ground_m: 50.43, outlets: 2, air_valve: true, area_ha: 4.6, air_orifice_mm: 1.5, air_inlet_mm: 50}
    - {id: B1, x_m: 352446, y_m: 4380865, elevation_m: 45.33, ground_m: 46.78, outlets: 2, area_ha: 3.9}
    - {id: B2, x_m: 352448, y_m: 4380707, elevation_m: 44.55, ground_m: 46, outlets: 3, area_ha: 5.8}
    - {id: B3, x_m: 352460, y_m: 4380544, elevation_m: 43.67, ground_m: 45.12, outlets: 2, area_ha: 4.2}
    - {id: B4, x_m: 352469, y_m: 4380369, elevation_m: 42.45, ground_m: 43.9, outlets: 3, area_ha: 6.5}
    - {id: B5, x_m: 352476, y_m: 4380193, elevation_m: 41.3, ground_m: 42.75, outlets: 2, area_ha: 4.1}
    - {id: B6, x_m: 352480, y_m: 4380014, elevation_m: 40.31, ground_m: 41.76, outlets: 1, area_ha: 1.9}
    - {id: J2, x_m: 352839, y_m: 4381095, elevation_m: 48.9, ground_m: 50.35, air_valve: true, air_orifice_mm: 7, air_inlet_mm: 100}
    - {id: C1, x_m: 352864, y_m: 4381261, elevation_m: 49.55, ground_m: 51, outlets: 2, area_ha: 4}
    - {id: C2, x_m: 352867, y_m: 4381445, elevation_m: 50.11, ground_m: 51.56, outlets: 2, area_ha: 4.5}
    - {id: C3, x_m: 352896, y_m: 4381614, elevation_m: 50.79, ground_m: 52.24, outlets: 2, area_ha: 4}
    - {id: C4, x_m: 352904, y_m: 4381786, elevation_m: 51.71, ground_m: 53.16, outlets: 2, area_ha: 4.4}
    - {id: C5, x_m: 352915, y_m: 4381940, elevation_m: 52.76, ground_m: 54.21, outlets: 2, air_valve: true, area_ha: 4.4, air_orifice_mm: 1.5, air_inlet_mm: 50}
    - {id: D1, x_m: 352806, y_m: 4380935, elevation_m: 48.1, ground_m: 49.55, outlets: 3, area_ha: 6.3}
    - {id: D2, x_m: 352786, y_m: 4380778, elevation_m: 47.12, ground_m: 48.57, outlets: 2, area_ha: 3.8}
    - {id: D3, x_m: 352768, y_m: 4380589, elevation_m: 45.96, ground_m: 47.41, outlets: 3, area_ha: 6}
    - {id: D4, x_m: 352745, y_m: 4380434, elevation_m: 45.11, ground_m: 46.56, outlets: 2, area_ha: 4.4}
    - {id: D5, x_m: 352734, y_m: 4380249, elevation_m: 43.88, ground_m: 45.33, outlets: 2, area_ha: 4.2}
    - {id: J3, x_m: 353266, y_m: 4381070, elevation_m: 46.6, ground_m: 48.05}
    - {id: E1, x_m: 353248, y_m: 4381260, elevation_m: 47.53, ground_m: 48.98, outlets: 2, area_ha: 4.6}
    - {id: E2, x_m: 353218, y_m: 4381449, elevation_m: 48.15, ground_m: 49.6, outlets: 2, area_ha: 4.2}
    - {id: E3, x_m: 353194, y_m: 4381633, elevation_m: 48.59, ground_m: 50.04, outlets: 2, area_ha: 4.6}
    - {id: E4, x_m: 353167, y_m: 4381806, elevation_m: 49.45, ground_m: 50.9, outlets: 2, area_ha: 3.9}
    - {id: E5, x_m: 353137, y_m: 4381981, elevation_m: 50.32, ground_m: 51.77, outlets: 2, area_ha: 4.5}
    - {id: E6, x_m: 353107, y_m: 4382165, elevation_m: 50.83, ground_m: 52.28, outlets: 2, air_valve: true, area_ha: 4.4, air_orifice_mm: 1.5, air_inlet_mm: 50}
    - {id: F1, x_m: 353276, y_m: 4380910, elevation_m: 45.45, ground_m: 46.9, outlets: 2, area_ha: 4}
    - {id: F2, x_m: 353293, y_m: 4380733, elevation_m: 45.15, ground_m: 46.60, outlets: 2, area_ha: 4.1}  # fault: the pipe to it falls too gently
    - {id: F3, x_m: 353302, y_m: 4380566, elevation_m: 43.51, ground_m: 44.96, outlets: 2, area_ha: 4.5}
    - {id: F4, x_m: 353325, y_m: 4380406, elevation_m: 42.61, ground_m: 44.06, outlets: 2, area_ha: 4.1}
    - {id: J4, x_m: 353725, y_m: 4381010, elevation_m: 48.3, ground_m: 49.75, air_valve: true, air_orifice_mm: 5.5, air_inlet_mm: 100}
    - {id: G1, x_m: 353719, y_m: 4381167, elevation_m: 48.67, ground_m: 50.12, outlets: 2, area_ha: 4.2}
    - {id: G2, x_m: 353710, y_m: 4381336, elevation_m: 49.53, ground_m: 50.98, outlets: 2, area_ha: 4}
    - {id: G3, x_m: 353709, y_m: 4381497, elevation_m: 50.01, ground_m: 51.46, outlets: 2, area_ha: 4.5}
    - {id: G4, x_m: 353696, y_m: 4381650, elevation_m: 50.51, ground_m: 51.96, outlets: 2, area_ha: 3.8}
    - {id: G5, x_m: 353681, y_m: 4381807, elevation_m: 51.27, ground_m: 52.72, outlets: 1, air_valve: true, area_ha: 2.1, air_orifice_mm: 1.5, air_inlet_mm: 50}
    - {id: H1, x_m: 353730, y_m: 4380824, elevation_m: 47.02, ground_m: 48.47, outlets: 2, area_ha: 4.3}
    - {id: H2, x_m: 353733, y_m: 4380651, elevation_m: 45.92, ground_m: 47.37, outlets: 2, area_ha: 4.2}
    - {id: H3, x_m: 353737, y_m: 4380473, elevation_m: 45.05, ground_m: 46.5, outlets: 2, area_ha: 4.5}
    - {id: H4, x_m: 353735, y_m: 4380303, elevation_m: 44.07, ground_m: 45.52, outlets: 2, area_ha: 4.1}
    - {id: H5, x_m: 353729, y_m: 4380150, elevation_m: 42.97, ground_m: 44.42, outlets: 2, area_ha: 4.1}
    - {id: H6, x_m: 353732, y_m: 4379969, elevation_m: 41.9, ground_m: 43.35, outlets: 2, area_ha: 4.6}
    - {id: J5, x_m: 354170, y_m: 4380975, elevation_m: 50.4, ground_m: 51.85}
    - {id: N1, x_m: 354200, y_m: 4381142, elevation_m: 51.45, ground_m: 52.9, outlets: 2, area_ha: 3.9}
    - {id: N2, x_m: 354220, y_m: 4381317, elevation_m: 52.31, ground_m: 53.76, outlets: 2, area_ha: 4.5}
    - {id: N3, x_m: 354244, y_m: 4381470, elevation_m: 53.38, ground_m: 54.83, outlets: 3, air_valve: true, area_ha: 6.7, air_orifice_mm: 2.5, air_inlet_mm: 50}
    - {id: N4, x_m: 354265, y_m: 4381649, elevation_m: 54.4, ground_m: 55.85, outlets: 3, area_ha: 6.8}
    - {id: N5, x_m: 354296, y_m: 4381817, elevation_m: 54.8, ground_m: 56.25, outlets: 2, air_valve: true, area_ha: 3.9, air_orifice_mm: 1.5, air_inlet_mm: 50}
    - {id: Q1, x_m: 354140, y_m: 4380801, elevation_m: 49.44, ground_m: 50.89, outlets: 2, area_ha: 4}
    - {id: Q2, x_m: 354114, y_m: 4380631, elevation_m: 48.12, ground_m: 49.57, outlets: 2, area_ha: 4.1}
    - {id: Q3, x_m: 354079, y_m: 4380445, elevation_m: 47.14, ground_m: 48.59, outlets: 2, area_ha: 3.9}
    - {id: Q4, x_m: 354057, y_m: 4380274, elevation_m: 46.14, ground_m: 47.59, outlets: 3, area_ha: 6.1}
    - {id: Q5, x_m: 354021, y_m: 4380105, elevation_m: 45.1, ground_m: 46.55, outlets: 1, area_ha: 2.3}
    - {id: J6, x_m: 354587, y_m: 4381020, elevation_m: 51.6, ground_m: 53.05}
    - {id: K1, x_m: 354598, y_m: 4381200, elevation_m: 52.15, ground_m: 53.6, outlets: 2, area_ha: 4.5}
    - {id: K2, x_m: 354612, y_m: 4381374, elevation_m: 52.62, ground_m: 54.07, outlets: 3, area_ha: 6}
    - {id: K3, x_m: 354640, y_m: 4381538, elevation_m: 52.98, ground_m: 54.43, outlets: 2, air_valve: true, area_ha: 4.4, air_orifice_mm: 2, air_inlet_mm: 50}
    - {id: K4, x_m: 354654, y_m: 4381726, elevation_m: 53.51, ground_m: 54.96, outlets: 2, air_valve: true, area_ha: 3.8, air_orifice_mm: 1.5, air_inlet_mm: 50, declared_pressure_m: 40.8}
    - {id: L1, x_m: 354572, y_m: 4380861, elevation_m: 50.52, ground_m: 51.97, outlets: 3, area_ha: 6.3}
    - {id: L2, x_m: 354563, y_m: 4380685, elevation_m: 49.2, ground_m: 50.65, outlets: 3, area_ha: 5.7}
    - {id: L3, x_m: 354559, y_m: 4380522, elevation_m: 48.27, ground_m: 49.72, outlets: 2, area_ha: 4.1}
    - {id: L4, x_m: 354538, y_m: 4380345, elevation_m: 47.22, ground_m: 48.67, outlets: 2, area_ha: 4.1}
    - {id: L5, x_m: 354521, y_m: 4380169, elevation_m: 46.27, ground_m: 47.72, outlets: 2, area_ha: 4}
  pipes:
    - {id: M1, from: PS, to: J1, length_m: 434, outer_diameter_mm: 500, declared_flow_lps: 306, declared_loss_m: 3.4}
    - {id: PA1, from: J1, to: A1, length_m: 189, outer_diameter_mm: 225}
    - {id: PA2, from: A1, to: A2, length_m: 159, outer_diameter_mm: 200}
    - {id: PA3, from: A2, to: A3, length_m: 156, outer_diameter_mm: 160}
    - {id: PA4, from: A3, to: A4, length_m: 176, outer_diameter_mm: 125, bend_radius_m: 50}
    - {id: PB1, from: J1, to: B1, length_m: 178, outer_diameter_mm: 250}
    - {id: PB2, from: B1, to: B2, length_m: 160, outer_diameter_mm: 250}
    - {id: PB3, from: B2, to: B3, length_m: 165, outer_diameter_mm: 225}
    - {id: PB4, from: B3, to: B4, length_m: 177, outer_diameter_mm: 200}
    - {id: PB5, from: B4, to: B5, length_m: 178, outer_diameter_mm: 160}
    - {id: PB6, from: B5, to: B6, length_m: 181, outer_diameter_mm: 200}  # fault: too wide
    - id: M2
      from: J1
      to: J2
      length_m: 419
      outer_diameter_mm: 500
      soil: rock
      bedding_m: 0.2
      profile:
        - {chainage_m: 160, elevation_m: 48.6, ground_m: 50.05}
        - {chainage_m: 270, elevation_m: 49.8, ground_m: 51.25}  # fault: a summit with no air valve
    - {id: PC1, from: J2, to: C1, length_m: 170, outer_diameter_mm: 225}
    - {id: PC2, from: C1, to: C2, length_m: 186, outer_diameter_mm: 225}
    - {id: PC3, from: C2, to: C3, length_m: 173, outer_diameter_mm: 200}
    - {id: PC4, from: C3, to: C4, length_m: 174, outer_diameter_mm: 160}
    - {id: PC5, from: C4, to: C5, length_m: 156, outer_diameter_mm: 125}
    - {id: PD1, from: J2, to: D1, length_m: 165, outer_diameter_mm: 225}
    - {id: PD2, from: D1, to: D2, length_m: 160, outer_diameter_mm: 250}
    - {id: PD3, from: D2, to: D3, length_m: 192, outer_diameter_mm: 225, class_atm: 6}  # fault: class too low
    - {id: PD4, from: D3, to: D4, length_m: 158, outer_diameter_mm: 160}
    - {id: PD5, from: D4, to: D5, length_m: 187, outer_diameter_mm: 125}
    - {id: M3, from: J2, to: J3, length_m: 432, outer_diameter_mm: 450}
    - {id: PE1, from: J3, to: E1, length_m: 193, outer_diameter_mm: 225}
    - {id: PE2, from: E1, to: E2, length_m: 193, outer_diameter_mm: 250}
    - {id: PE3, from: E2, to: E3, length_m: 187, outer_diameter_mm: 200}
    - {id: PE4, from: E3, to: E4, length_m: 177, outer_diameter_mm: 200}
    - {id: PE5, from: E4, to: E5, length_m: 179, outer_diameter_mm: 160}
    - {id: PE6, from: E5, to: E6, length_m: 188, outer_diameter_mm: 125}
    - {id: PF1, from: J3, to: F1, length_m: 162, outer_diameter_mm: 225}
    - {id: PF2, from: F1, to: F2, length_m: 180, outer_diameter_mm: 200}
    - {id: PF3, from: F2, to: F3, length_m: 169, outer_diameter_mm: 160}
    - {id: PF4, from: F3, to: F4, length_m: 163, outer_diameter_mm: 125}
    - id: M4
      from: J3
      to: J4
      length_m: 468
      outer_diameter_mm: 400
      profile:
        - {chainage_m: 180, elevation_m: 45.5, ground_m: 46.95}
    - {id: PG1, from: J4, to: G1, length_m: 159, outer_diameter_mm: 250}
    - {id: PG2, from: G1, to: G2, length_m: 171, outer_diameter_mm: 225}
    - {id: PG3, from: G2, to: G3, length_m: 163, outer_diameter_mm: 200}
    - {id: PG4, from: G3, to: G4, length_m: 155, outer_diameter_mm: 160}
    - {id: PG5, from: G4, to: G5, length_m: 159, outer_diameter_mm: 110}
    - {id: PH1, from: J4, to: H1, length_m: 188, outer_diameter_mm: 225}
    - {id: PH2, from: H1, to: H2, length_m: 175, outer_diameter_mm: 225}
    - {id: PH3, from: H2, to: H3, length_m: 180, outer_diameter_mm: 200}
    - {id: PH4, from: H3, to: H4, length_m: 172, outer_diameter_mm: 200}
    - {id: PH5, from: H4, to: H5, length_m: 155, outer_diameter_mm: 160}
    - {id: PH6, from: H5, to: H6, length_m: 183, outer_diameter_mm: 125}
    - {id: M5, from: J4, to: J5, length_m: 451, outer_diameter_mm: 355}
    - {id: PN1, from: J5, to: N1, length_m: 171, outer_diameter_mm: 250}
    - {id: PN2, from: N1, to: N2, length_m: 178, outer_diameter_mm: 140}  # fault: too narrow, which also starves the hydrants beyond it
    - {id: PN3, from: N2, to: N3, length_m: 156, outer_diameter_mm: 225}
    - {id: PN4, from: N3, to: N4, length_m: 182, outer_diameter_mm: 200}
    - {id: PN5, from: N4, to: N5, length_m: 173, outer_diameter_mm: 125}
    - {id: PQ1, from: J5, to: Q1, length_m: 178, outer_diameter_mm: 225}
    - {id: PQ2, from: Q1, to: Q2, length_m: 174, outer_diameter_mm: 225}
    - {id: PQ3, from: Q2, to: Q3, length_m: 191, outer_diameter_mm: 200}
    - {id: PQ4, from: Q3, to: Q4, length_m: 174, outer_diameter_mm: 160}
    - {id: PQ5, from: Q4, to: Q5, length_m: 175, outer_diameter_mm: 110}
    - {id: M6, from: J5, to: J6, length_m: 424, outer_diameter_mm: 280}
    - {id: PK1, from: J6, to: K1, length_m: 182, outer_diameter_mm: 250}
    - {id: PK2, from: K1, to: K2, length_m: 176, outer_diameter_mm: 225}
    - {id: PK3, from: K2, to: K3, length_m: 168, outer_diameter_mm: 200}
    - {id: PK4, from: K3, to: K4, length_m: 190, outer_diameter_mm: 125}
    - {id: PL1, from: J6, to: L1, length_m: 161, outer_diameter_mm: 225}
    - {id: PL2, from: L1, to: L2, length_m: 178, outer_diameter_mm: 225}
    - {id: PL3, from: L2, to: L3, length_m: 165, outer_diameter_mm: 200}
    - {id: PL4, from: L3, to: L4, length_m: 180, outer_diameter_mm: 160}
    - {id: PL5, from: L4, to: L5, length_m: 179, outer_diameter_mm: 125}
  valves:
    - {id: V1, pipe: M3, node: J2, closing_time_s: 40}
    - {id: V2, pipe: M5, node: J4, closing_time_s: 30}
  relief_valves:
    - {id: RV1, node: J3, sealing_atm: 8.2, full_open_atm: 9.5, flow_lps: 150}
  air_vessels:
    - {id: AV1, node: PS, volume_m3: 25, air_volume_m3: 5}
  anchor_defaults: {bearing_area_m2: 0.25, soil_strength_kpa: 100, at_every_fitting: true}
  anchors:
    - {id: TB-J1, node: J1, kind: tee, pipe: PB1, bearing_area_m2: 0.6}
    - {id: TB-J2, node: J2, kind: tee, pipe: PC1, bearing_area_m2: 0.3}  # fault: too small a block
    - {id: TB-J3, node: J3, kind: tee, pipe: PE1, bearing_area_m2: 0.6}
    - {id: TB-J4, node: J4, kind: tee, pipe: PG1, bearing_area_m2: 0.6}
    - {id: TB-J5, node: J5, kind: tee, pipe: PN1, bearing_area_m2: 0.6}
    - {id: TB-J6, node: J6, kind: tee, pipe: M6, bearing_area_m2: 0.7}
    - {id: TB-A4, node: A4, kind: end}
    - {id: TB-B6, node: B6, kind: end}
    - {id: TB-C5, node: C5, kind: end}
    - {id: TB-D5, node: D5, kind: end}
    - {id: TB-E6, node: E6, kind: end}
    - {id: TB-F4, node: F4, kind: end}
    - {id: TB-G5, node: G5, kind: end}
    - {id: TB-H6, node: H6, kind: end}
    - {id: TB-N5, node: N5, kind: end}
    - {id: TB-Q5, node: Q5, kind: end}
    - {id: TB-K4, node: K4, kind: end}
    - {id: TB-L5, node: L5, kind: end}
    - {id: TB-M3, pipe: M3, kind: bend, angle_deg: 22.5, bearing_area_m2: 0.7}
    - {id: TB-E2, node: E2, kind: reducer}
  pressure_tests:
    factor: 1.5
    sections:
      - {id: T1, pipes: [M1], pressure_atm: 12}
      - {id: T2, pipes: [M2], pressure_atm: 11.7}
      - {id: T3, pipes: [M3], pressure_atm: 10}  # fault: tested too low
      - {id: T4, pipes: [M4], pressure_atm: 11.8}
      - {id: T5, pipes: [M5], pressure_atm: 11.4}
      - {id: T6, pipes: [M6], pressure_atm: 11.1}
    large:
      - id: west
        pressure_atm: 13.5
        pipes:
          [M1, PA1, PA2, PA3, PA4, PB1, PB2, PB3, PB4, PB5, PB6, M2, PC1, PC2, PC3, PC4, PC5, PD1, PD2, PD3,
           PD4, PD5, M3, PE1, PE2, PE3, PE4, PE5, PE6, PF1, PF2, PF3, PF4]
      - id: east
        pressure_atm: 13.5
        pipes:
          [M4, PG1, PG2, PG3, PG4, PG5, PH1, PH2, PH3, PH4, PH5, PH6, M5, PN1, PN2, PN3, PN4, PN5, PQ1, PQ2,
           PQ3, PQ4, PQ5, M6, PK1, PK2, PK3, PK4, PL1, PL2, PL3, PL4, PL5]
  # Synthetic prices. A row takes its material and class from pipe_defaults.
  prices:
    - {outer_diameter_mm: 110, cost_per_m: 20.4}
    - {outer_diameter_mm: 125, cost_per_m: 23.1}
    - {outer_diameter_mm: 140, cost_per_m: 26.1}
    - {outer_diameter_mm: 160, cost_per_m: 30.5}
    - {outer_diameter_mm: 200, cost_per_m: 40.8}
    - {outer_diameter_mm: 225, cost_per_m: 48.3}
    - {outer_diameter_mm: 250, cost_per_m: 56.5}
    - {outer_diameter_mm: 280, cost_per_m: 67.4}
    - {outer_diameter_mm: 315, cost_per_m: 81.5}
    - {outer_diameter_mm: 355, cost_per_m: 99.6}
    - {outer_diameter_mm: 400, cost_per_m: 122.2}
    - {outer_diameter_mm: 450, cost_per_m: 150.3}
    - {outer_diameter_mm: 500, cost_per_m: 181.5}
  economy:
    currency: EUR
    fittings_percent: 25
    interest_percent: 6
    price_growth_percent: 0
    pipe_upkeep_percent: 1
    plant_upkeep_percent: 2
    pipe_life_years: 50
    plant_life_years: 17
    plant_cost_per_hp: 600
    power_factor: 1.12
    energy_cost_per_kwh: 0.09
    growth_years: 5
field_defaults:
  local_loss_percent: 10
  wind_from_deg: 340
  lateral: {first_sprinkler_m: 6, bearing_deg: 90}
  schedule: {hours_per_day: 18}
fields:
  - id: maize
    hydrant: C3
    wind_ms: 2
    infiltration_mmh: 12
    sprinkler: {flow_m3h: 1.63, pressure_m: 30, wetted_diameter_m: 30, riser_m: 1.5, nozzles_mm: [5]}
    layout: {pattern: square, along_lateral_m: 18, between_laterals_m: 18}  # fault: too far apart
    lateral: {sprinklers: 12, inner_diameter_mm: 73.66, roughness_mm: 0.5, rise_m: 0.4}
    main: {length_m: 72, inner_diameter_mm: 73.66, roughness_mm: 0.5, rise_m: 0.3, laterals_running: 1}
    schedule: {dose_mm: 60, interval_days: 8, move_h: 0.5, positions: 14}
  - id: alfalfa
    hydrant: H4
    wind_ms: 2.5
    infiltration_mmh: 12
    sprinkler: {flow_m3h: 2.37, pressure_m: 30, wetted_diameter_m: 35, riser_m: 0.8, nozzles_mm: [6]}
    layout: {pattern: rectangular, along_lateral_m: 12, between_laterals_m: 18}
    lateral: {sprinklers: 9, inner_diameter_mm: 73.66, roughness_mm: 0.5, rise_m: -0.6}
    main: {length_m: 81, inner_diameter_mm: 73.66, roughness_mm: 0.5, rise_m: 0, laterals_running: 1}
    schedule: {dose_mm: 75, interval_days: 10, move_h: 0.5, positions: 10}
    catch_cans:
      kind: overlapped
      depths_mm:
        - [12.4, 11.1, 9.6, 9.9, 11.4, 12.8]
        - [11.6, 10.2, 8.7, 9.1, 10.5, 11.9]
        - [11.3, 10.4, 8.9, null, 10.1, 11.5]
        - [12.9, 11.2, 9.8, 10.0, 11.0, 12.2]
  - id: orchard
    hydrant: L3
    wind_ms: 1.5
    infiltration_mmh: 8
    sprinkler: {flow_m3h: 0.93, pressure_m: 25, wetted_diameter_m: 27, riser_m: 0.5, nozzles_mm: [4]}
    layout: {pattern: triangular, along_lateral_m: 12, between_laterals_m: 10.5}
    lateral: {sprinklers: 7, material: pe100, class_atm: 10, outer_diameter_mm: 50, roughness_mm: 0.05, rise_m: 0}
    main: {length_m: 95, material: pe100, class_atm: 10, outer_diameter_mm: 90, roughness_mm: 0.05, rise_m: -0.5, laterals_running: 3}
    schedule: {dose_mm: 50, interval_days: 7, move_h: 0.1, positions: 18}
    catch_cans:
      kind: radial
      radii_m: [0, 2, 4, 6, 8, 10, 12, 13.5]
      depths_mm: [4.1, 3.6, 3.0, 2.5, 2.0, 1.3, 0.5, 0]
