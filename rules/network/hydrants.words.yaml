hydrant.pressure.title: {en: Pressure at the hydrant, el: Πίεση στην υδροληψία}
hydrant.pressure.quantity: {en: Working pressure, el: Πίεση λειτουργίας}
hydrant.pressure.requirement:
  en: The working pressure upstream of each hydrant is at least the pressure that it requires.
  el: Η πίεση λειτουργίας ανάντη κάθε υδροληψίας είναι τουλάχιστον η απαιτούμενη.
hydrant.pressure.about:
  en: With shifts, the lowest pressure of any shift governs, whether or not the hydrant runs in it.
  el: Με βάρδιες ισχύει η χαμηλότερη πίεση όλων, είτε η υδροληψία λειτουργεί σε εκείνη τη βάρδια είτε όχι.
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
step.crop-flow: {en: Flow that an outlet needs, el: Απαιτούμενη παροχή στομίου}
pipe.pressure-positive.title: {en: Pipe below the piezometric line, el: Αγωγός κάτω από την πιεζομετρική γραμμή}
pipe.pressure-positive.quantity: {en: Lowest working pressure, el: Ελάχιστη πίεση λειτουργίας}
pipe.pressure-positive.requirement:
  en: "The working pressure is at least {min_m} m at both ends and every point of the profile."
  el: "Η πίεση λειτουργίας είναι τουλάχιστον {min_m} m στα δύο άκρα και σε κάθε σημείο της μηκοτομής."
