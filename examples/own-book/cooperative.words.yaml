cooperative.pressure.title: {en: Pressure at a hydrant, el: Πίεση υδροληψίας}
cooperative.pressure.requirement:
  en: "A hydrant works at {min_m} to {max_m} m."
  el: "Η υδροληψία λειτουργεί με πίεση {min_m} έως {max_m} m."
cooperative.caption: {en: Each hydrant's pressure against its level., el: Πίεση κάθε υδροληψίας ως προς τη στάθμη της.}
