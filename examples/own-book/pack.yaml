# A synthetic cooperative's rule book, which stands on no other:
#   irriaudit check ../district.yaml --pack pack.yaml --plugin cooperative.py
format: 1
name: cooperative
rules:
  cooperative.pressure: {clause: Art. 3, level: E, limits: {min_m: 35, max_m: 90}}
clauses:
  Art. 3: {title: Pressure at the hydrants, rules: [cooperative.pressure]}
  Art. 7: {title: Access, judgement: true, question: Every hydrant can be reached from a road.}
