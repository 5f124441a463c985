lateral.loss.title: {en: Loss along the lateral, el: Απώλειες γραμμής άρδευσης}
lateral.loss.quantity: {en: Lateral loss, el: Απώλειες γραμμής άρδευσης}
lateral.loss.requirement:
  en: "A lateral's loss, local losses included, is at most {max_percent} % of the sprinkler pressure."
  el: "Οι απώλειες της γραμμής άρδευσης, μαζί με τις τοπικές, είναι το πολύ {max_percent} % της πίεσης του εκτοξευτήρα."
step.allowed-loss: {en: Allowed loss, el: Επιτρεπόμενες απώλειες}
lateral.pressure-spread.title: {en: Pressure along the lateral, el: Πίεση κατά μήκος της γραμμής άρδευσης}
lateral.pressure-spread.quantity: {en: Highest less lowest pressure, el: Διαφορά μέγιστης και ελάχιστης πίεσης}
lateral.pressure-spread.requirement:
  en: "Sprinkler by sprinkler, with the slope, pressures differ by at most {fail_above_percent} % of the rated one. Over {max_percent} % is a warning."
  el: "Από εκτοξευτήρα σε εκτοξευτήρα, μαζί με την κλίση, οι πιέσεις διαφέρουν το πολύ κατά {fail_above_percent} % της ονομαστικής. Πάνω από {max_percent} % δίνει προειδοποίηση."
step.spread: {en: Spread of pressure, el: Εύρος πιέσεων}
field.loss.title: {en: Loss in the whole field, el: Συνολικές απώλειες αγροτεμαχίου}
field.loss.quantity: {en: Loss in main and lateral, el: Απώλειες κύριας γραμμής και γραμμής άρδευσης}
field.loss.requirement:
  en: "The losses of main and lateral together are at most {max_percent} % of the sprinkler pressure."
  el: "Οι απώλειες κύριας γραμμής και γραμμής άρδευσης μαζί είναι το πολύ {max_percent} % της πίεσης του εκτοξευτήρα."
field.loss.about:
  en: "Theocharis's words, read strictly. The worked design checks the lateral alone."
  el: Αυστηρή ανάγνωση του Θεοχάρη. Η λυμένη μελέτη ελέγχει μόνο τη γραμμή άρδευσης.
step.field-loss: {en: Both losses, el: Άθροισμα απωλειών}
field.velocity.title: {en: Velocity in field pipes, el: Ταχύτητα στις γραμμές του αγροτεμαχίου}
field.velocity.quantity: {en: Velocity, el: Ταχύτητα}
field.velocity.requirement:
  en: "At the inlets of lateral and main the velocity is at most {max_ms} m/s. Under {min_ms} m/s, or {turbid_min_ms} m/s in turbid water, is a warning."
  el: "Στην αρχή της γραμμής άρδευσης και της κύριας γραμμής η ταχύτητα είναι το πολύ {max_ms} m/s. Κάτω από {min_ms} m/s, ή {turbid_min_ms} m/s σε θολό νερό, δίνει προειδοποίηση."
quantity.lateral-velocity: {en: Velocity in the lateral, el: Ταχύτητα στη γραμμή άρδευσης}
quantity.main-velocity: {en: Velocity in the main, el: Ταχύτητα στην κύρια γραμμή}
field.local-losses.title: {en: Local losses in the field, el: Τοπικές απώλειες αγροτεμαχίου}
field.local-losses.quantity: {en: Allowance for local losses, el: Προσαύξηση για τοπικές απώλειες}
field.local-losses.requirement:
  en: "Friction losses are raised by at least {min_percent} % for local losses."
  el: "Οι γραμμικές απώλειες προσαυξάνονται τουλάχιστον κατά {min_percent} % για τις τοπικές."
