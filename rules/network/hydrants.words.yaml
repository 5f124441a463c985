hydrant.pressure.title: {en: Pressure at the hydrant, el: Πίεση στην υδροληψία}
hydrant.pressure.quantity: {en: Working pressure, el: Πίεση λειτουργίας}
hydrant.pressure.requirement:
  en: The working pressure upstream of each hydrant is at least the pressure that it requires.
  el: Η πίεση λειτουργίας ανάντη κάθε υδροληψίας είναι τουλάχιστον η απαιτούμενη.
hydrant.pressure.about:
  en: "With shifts, the lowest pressure of those in which it is open governs. In a looped network on demand, only the random demands in which it is open count."
  el: "Με βάρδιες ισχύει η χαμηλότερη πίεση από όσες την έχουν ανοικτή. Σε βροχωτό δίκτυο με ελεύθερη ζήτηση μετρούν μόνο οι τυχαίες ζητήσεις στις οποίες είναι ανοικτή."
hydrant.flow.title: {en: Outlet flow against the field's, el: Παροχή στομίου και αγροτεμαχίου}
hydrant.flow.quantity: {en: Flow of an outlet, el: Παροχή στομίου}
hydrant.flow.requirement:
  en: An outlet gives at least what its field draws.
  el: Το στόμιο δίνει τουλάχιστον την παροχή που απαιτεί το αγροτεμάχιό του.
none.tied-fields: {en: "No field names a `hydrant`.", el: "Κανένα αγροτεμάχιο δεν αναφέρει `hydrant`."}
note.field: {en: "For field {field}.", el: "Για το αγροτεμάχιο {field}."}
hydrant.crop.title:
  en: Outlet flow against the thirstiest crop
  el: Παροχή στομίου για την πιο απαιτητική καλλιέργεια
hydrant.crop.quantity: {en: Flow of an outlet, el: Παροχή στομίου}
hydrant.crop.requirement:
  en: "Within the hours of use, an outlet can water its area under the plan's thirstiest crop."
  el: "Μέσα στις ώρες άρδευσης, το στόμιο επαρκεί για την έκτασή του με την πιο απαιτητική καλλιέργεια του προγράμματος."
hydrant.crop.about:
  en: "Unless demand is free, a hydrant is credited with no more than it draws in the solution."
  el: "Αν η ζήτηση δεν είναι ελεύθερη, η υδροληψία λογίζεται ότι δίνει το πολύ όσα αντλεί στην επίλυση."
step.crop-flow: {en: Flow that an outlet needs, el: Απαιτούμενη παροχή στομίου}
pipe.pressure-positive.title: {en: Pipe below the piezometric line, el: Αγωγός κάτω από την πιεζομετρική γραμμή}
pipe.pressure-positive.quantity: {en: Lowest working pressure, el: Ελάχιστη πίεση λειτουργίας}
pipe.pressure-positive.requirement:
  en: "The working pressure is at least {min_m} m at both ends and every point of the profile."
  el: "Η πίεση λειτουργίας είναι τουλάχιστον {min_m} m στα δύο άκρα και σε κάθε σημείο της μηκοτομής."
note.draws-less:
  en: "The hydrant draws only {flow} L/s for its {count} outlets."
  el: "Η υδροληψία δίνει μόνο {flow} L/s για τα {count} στόμιά της."
hydrant.fields.title: {en: "Fields that share a hydrant", el: "Αγροτεμάχια με κοινή υδροληψία"}
hydrant.fields.quantity: {en: "Mean draw of its fields", el: "Μέση παροχή των αγροτεμαχίων της"}
hydrant.fields.requirement:
  en: "A hydrant's fields can all be watered within their intervals: it delivers their mean draw, and on average no more of them run than it can supply at once."
  el: "Όλα τα αγροτεμάχια μιας υδροληψίας ποτίζονται μέσα στο εύρος άρδευσής τους: δίνει τη μέση παροχή τους, και κατά μέσο όρο δεν λειτουργούν περισσότερα από όσα τροφοδοτεί ταυτόχρονα."
quantity.fields-at-once: {en: "Fields that must run at once", el: "Αγροτεμάχια που πρέπει να λειτουργούν ταυτόχρονα"}
note.fields: {en: "For {fields}.", el: "Για {fields}."}
step.mean-draw:
  en: "Each field's draw, times its cycle over its interval"
  el: "Παροχή κάθε αγροτεμαχίου, επί τη διάρκεια προς το εύρος άρδευσης"
step.fields-running: {en: "Each field's cycle over its interval", el: "Διάρκεια προς εύρος άρδευσης κάθε αγροτεμαχίου"}
