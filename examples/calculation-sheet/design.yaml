# A synthetic branch whose pipes, nodes and calculated figures all come from a Greek calculation sheet.
# One figure on the sheet is wrong: the loss of Υ2-Υ3.
format: 1
project: {name: Συνθετικός κλάδος}
water: {temperature_c: 15}
network:
  local_loss_percent: 10
  demand: {mode: on_demand, probability: 0.35, quality: 0.99, additive_outlets: 10}
  water_needs: {need_lps_per_ha: 0.5, thirstiest_lps_per_ha: 0.7, method: sprinkler, field_loss_percent: 15, hours_per_day: 18}
  sources: [{node: Δ, head_m: 150, max_head_m: 152}]
  pipe_defaults: {material: pvc, roughness_mm: 0.1, cover_m: 1.1, soil: earth, high_groundwater: false, bedding_m: 0.1}
  hydrant_defaults: {outlet_flow_lps: 6, required_pressure_m: 35, outlets_close_separately: true}
  pipes: sheet.xlsx
  anchor_defaults: {bearing_area_m2: 0.5, soil_strength_kpa: 100, at_every_fitting: true}
  pressure_tests: {factor: 1.5}
