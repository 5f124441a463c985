# Synthetic.
format: 1
network:
  pipes: outline-boundary.dxf#MAINLINE_PIPES
  crs: EPSG:2100
  nodes:
    - {id: R, x_m: 399950, y_m: 4300000, elevation_m: 100}
    - {id: J, x_m: 400000, y_m: 4300000, elevation_m: 99}
    - {id: H, x_m: 400600, y_m: 4300000, elevation_m: 95, demand_lps: 11, required_pressure_m: 35}
  sources: [{node: R, head_m: 140}]
  demand: {mode: fixed}
  local_loss_percent: 10
  pipe_defaults: {material: pvc, class_atm: 12.5, outer_diameter_mm: 110, roughness_mm: 0.1}
