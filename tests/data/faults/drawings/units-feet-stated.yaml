# Synthetic.
format: 1
network:
  pipes: units-feet.dxf
  crs: EPSG:2100
  drawing_units: ft
  sources: [{node: R, head_m: 150}]
  local_loss_percent: 10
  demand: {mode: fixed}
  pipe_defaults: {material: pvc, class_atm: 10, roughness_mm: 0.1}
  hydrant_defaults: {required_pressure_m: 35}
