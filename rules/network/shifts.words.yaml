demand.shift-time.title: {en: "Shifts within the day", el: "Βάρδιες μέσα στην ημέρα"}
demand.shift-time.quantity: {en: "Hours that the shifts need", el: "Ώρες που χρειάζονται οι βάρδιες"}
demand.shift-time.requirement:
  en: "Every hydrant opens, and the shifts add up to no more than the hours of use, each long enough for its slowest hydrant at the plan's mean need."
  el: "Κάθε υδροληψία ανοίγει, και οι βάρδιες δεν ξεπερνούν αθροιστικά τις ώρες άρδευσης, καθεμία αρκετή για την πιο αργή υδροληψία της με τις μέσες ανάγκες του προγράμματος."
demand.shift-time.about:
  en: "Where a hydrant runs in several shifts, the hours are shared out so that their sum is least. A hydrant also stays open for as long as its fields need. Fixed flows fail if they cannot water `water_needs.area_ha` in a day."
  el: "Όπου μια υδροληψία λειτουργεί σε πολλές βάρδιες, οι ώρες μοιράζονται ώστε το άθροισμά τους να είναι το ελάχιστο. Η υδροληψία μένει ανοιχτή και όσο χρειάζονται οι αγροί της. Σταθερές παροχές αστοχούν αν δεν αρδεύουν το `water_needs.area_ha` μέσα στην ημέρα."
quantity.never-opens: {en: "A hydrant that never opens", el: "Υδροληψία που δεν ανοίγει ποτέ"}
note.never-opens: {en: "Hydrant {node} is open in no shift.", el: "Η υδροληψία {node} δεν ανοίγει σε καμία βάρδια."}
note.longest-shift:
  en: "Of the {count} shifts, {shift} is the longest, at {hours} h."
  el: "Από τις {count} βάρδιες, μεγαλύτερη είναι η {shift}, με {hours} h."
none.shifts: {en: "Demand is not scheduled.", el: "Η ζήτηση δεν είναι προγραμματισμένη."}
step.shift-hours: {en: "Sum of the shifts", el: "Άθροισμα των βαρδιών"}
remedy.fewer-shifts:
  en: "open more hydrants or outlets together, and size the pipes for that"
  el: "ανοίξτε περισσότερες υδροληψίες ή στόμια μαζί, και διαστασιολογήστε τους αγωγούς ανάλογα"
remedy.into-a-shift:
  en: "put every hydrant in one of `demand.shifts`"
  el: "εντάξτε κάθε υδροληψία σε μία από τις βάρδιες του `demand.shifts`"
