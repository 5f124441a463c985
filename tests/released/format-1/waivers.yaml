# Synthetic.
format: 1
design: My district
waivers:
  - {rule: pipe.class-min, elements: [P1, P2], reason: Low static pressure, approved_by: Agency, bound: 10, against: 12.5}
  - {rule: pipe.class-min, elements: P3, reason: A spur, approved_by: Agency, expires: 2099-12-31}
  - {rule: demand.quality, elements: network, reason: A small district, approved_by: Agency, bound: 0.99}
