basis.friction-law.title: {en: Friction formula, el: Τύπος γραμμικών απωλειών}
basis.friction-law.quantity: {en: Friction formula, el: Τύπος γραμμικών απωλειών}
basis.friction-law.requirement:
  en: Friction is computed with Colebrook's formula.
  el: Οι γραμμικές απώλειες υπολογίζονται με τον τύπο του Colebrook.
note.friction-law: {en: "Friction is computed with {law}.", el: "Οι γραμμικές απώλειες υπολογίζονται κατά {law}."}
basis.temperature.title: {en: Water temperature, el: Θερμοκρασία νερού}
basis.temperature.quantity: {en: Water temperature, el: Θερμοκρασία νερού}
basis.temperature.requirement:
  en: "The water is taken at {min_c} to {max_c} °C."
  el: "Η θερμοκρασία του νερού λαμβάνεται από {min_c} έως {max_c} °C."
note.from-viscosity: {en: From the viscosity given., el: Από τη δοσμένη συνεκτικότητα.}
pipe.roughness.title: {en: Roughness, el: Ισοδύναμη απόλυτη τραχύτητα}
pipe.roughness.quantity: {en: Roughness, el: Τραχύτητα}
pipe.roughness.requirement:
  en: "The roughness is at least the low end of its material's range, in mm: {min_mm}."
  el: "Η τραχύτητα είναι τουλάχιστον το κάτω όριο για το υλικό, σε mm: {min_mm}."
pipe.roughness.about:
  en: "Less needs the agency's approval. The figures for plastics other than PVC, and for lined ductile iron, are ours."
  el: "Μικρότερη τιμή θέλει έγκριση της Υπηρεσίας. Οι τιμές για τα πλαστικά πλην του PVC, και για τον επενδεδυμένο ελατό χυτοσίδηρο, είναι δικές μας."
gap.no-roughness-range:
  en: "The pack has no roughness for the material `{material}`."
  el: "Η δέσμη δεν ορίζει τραχύτητα για το υλικό `{material}`."
basis.local-losses.title: {en: Local losses, el: Τοπικές απώλειες}
basis.local-losses.quantity: {en: Allowance for local losses, el: Προσαύξηση για τοπικές απώλειες}
basis.local-losses.requirement:
  en: "Friction losses are raised by at least {min_percent} % for local losses."
  el: "Οι γραμμικές απώλειες προσαυξάνονται τουλάχιστον κατά {min_percent} % για τις τοπικές."
remedy.give-roughness:
  en: "give every pipe a `roughness_mm`, as in `pipe_defaults`"
  el: "δώστε `roughness_mm` σε κάθε αγωγό, π.χ. στο `pipe_defaults`"
