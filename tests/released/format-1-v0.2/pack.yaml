# Synthetic.
format: 1
name: agency
extends: gr-1977
constants: {simulation_step_s: 0.04, one_station_m: 50, worst_hydrants: 20, fallback_margin_m: 4}
rules:
  pipe.class-min: {limits: {min_atm: 12.5}}
  surge.simulated: {limits: {tolerance_percent: 5}}
  pipe.wall: {limits: {stress_mpa: {pvc_o: 30}}}
  agency.peak: {limits: {max_percent: 60}}
study_limits:
  lowest_class: [pipe.class-min, min_atm]
consequences:
  bursting: [agency.peak]
annexes: [agency-lengths]
clauses:
  Art. 4: {title: {en: Surges, el: Πλήγματα}, rules: [agency.peak], judgement: true, question: The valves can be reached.}
