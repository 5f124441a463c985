# Synthetic.
format: 1
design: My district
waivers:
  - {rule: pipe.class-min, elements: [P1, P2, P3], reason: Low static pressure, approved_by: Agency, bound: 10, against: 12.5, quantity: pipe.class-min, unit: atm}
