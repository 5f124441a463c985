# Synthetic.
format: 1
name: agency
extends: gr-1977
notice: For the synthetic agency.
constants:
  hydrant_closing_s: 2.5
  shortest_test_section_m: 80
  pipe_modulus_kp_m2: {asbestos_cement: 2.4e9}
rules:
  pipe.class-min: {limits: {min_atm: 12.5}}
  pipe.velocity-max: {limits: {max_ms_by_bore_mm: {125: 1.5}}}
  demand.quality: {level: E, limits: {min_quality: 0.995}}
  test.section-length: {level: E, clause: Art. 2}
  agency.length: {limits: {max_m: 400}, ours: [max_m]}
clauses:
  Art. 4: {rules: [agency.length], judgement: true}
