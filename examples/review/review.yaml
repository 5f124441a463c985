# A synthetic review of revision-a.yaml.
# The decisions of a review. Use them with `irriaudit check DESIGN --review THIS-FILE`.
# `as_reviewed` holds fingerprints of what a decision concerns. If one changes, the decision lapses.
format: 1
design: Hillside
waivers:
  - rule: pipe.velocity-min
    elements: [P3]
    reason: Sized for the planned extension beyond H3
    approved_by: Head of the review department
    quantity: pipe.velocity-min
    bound: 0.4766
    against: 0.5
    date: '2026-12-21'
    between:
      P3: [H2, H3]
checklist:
  - clause: §7.2
    answer: met
    comment: See the soil report.
    by: The reviewing engineer
    date: '2026-12-21'
    as_reviewed: {materials: h09a0bd14915, ground: h913d01abb6a, water: he1d05d1b177}
  - clause: §5.2
    answer: met
    by: The reviewing engineer
    date: '2026-12-21'
    as_reviewed: {sizes: h93691b25dbe, materials: h09a0bd14915, levels: hf47066023b3, ground: h913d01abb6a}
remarks:
  - text: Please show how P2 crosses the county road.
    elements: [P2]
    clause: §9.3
    by: The reviewing engineer
    date: '2026-12-21'
    as_reviewed: {P2: hb433122e4ac}
