demand.shift-time.title: {en: "Shifts within the day", el: "Βάρδιες μέσα στην ημέρα"}
demand.shift-time.quantity: {en: "Hours that the shifts need", el: "Ώρες που χρειάζονται οι βάρδιες"}
demand.shift-time.requirement:
  en: "Every hydrant opens in a shift, and the shifts together take no more than the hours of use. Each shift lasts until its slowest hydrant has delivered the mean water need of the crop plan."
  el: "Κάθε υδροληψία ανοίγει σε κάποια βάρδια, και οι βάρδιες μαζί δεν ξεπερνούν τις ώρες άρδευσης. Κάθε βάρδια διαρκεί ώσπου η πιο αργή υδροληψία της να καλύψει τις μέσες ανάγκες του προγράμματος καλλιεργειών."
demand.shift-time.about:
  en: "Where a hydrant runs in several shifts, the hours are shared out so that their sum is least. A hydrant also stays open for as long as its fields need. Fixed flows fail if they cannot water `water_needs.area_ha` in a day. Where every hydrant feeds works of the design, their schedules give the hours, and `water_needs` may be left out."
  el: "Όπου μια υδροληψία λειτουργεί σε πολλές βάρδιες, οι ώρες μοιράζονται ώστε το άθροισμά τους να είναι το ελάχιστο. Η υδροληψία μένει ανοικτή και όσο χρειάζονται τα αγροτεμάχιά της. Με σταθερές παροχές ο έλεγχος αποτυγχάνει, αν αυτές δεν αρδεύουν το `water_needs.area_ha` μέσα στην ημέρα. Όπου κάθε υδροληψία τροφοδοτεί έργα της μελέτης, τις ώρες δίνουν τα προγράμματά τους, και το `water_needs` μπορεί να παραλειφθεί."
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

# The sentences of remarks.
demand.shift-time.remark.heading: {en: "The shifts do not fit in the day.", el: "Οι βάρδιες δεν χωρούν στην ημέρα."}
demand.shift-time.remark.one:
  en: "Watering the whole area takes {value} a day, and the network runs for {limit}{cite}."
  el: "Η άρδευση όλης της έκτασης χρειάζεται {value} την ημέρα, ενώ το δίκτυο λειτουργεί {limit}{cite}."
demand.shift-time.remark.request:
  en: "Please open more outlets together, and size the pipes for those flows."
  el: "Παρακαλούμε να προβλέψετε περισσότερα στόμια σε ταυτόχρονη λειτουργία και να διαστασιολογήσετε τους αγωγούς για τις παροχές αυτές."
demand.shift-time.remark.effect: {en: "shifts that do not fit in the day", el: "βάρδιες που δεν χωρούν στην ημέρα"}
demand.shift-time.remark.never-opens.heading: {en: "The shifts leave out a hydrant.", el: "Οι βάρδιες παραλείπουν υδροληψία."}
demand.shift-time.remark.never-opens.one:
  en: "Hydrant {node} is open in no shift, so its area gets no water{cite}.{others}"
  el: "Η υδροληψία {node} δεν ανοίγει σε καμία βάρδια, οπότε η έκτασή της δεν αρδεύεται{cite}.{others}"
demand.shift-time.remark.never-opens.request:
  en: "Please put every hydrant in a shift, and size the pipes for it."
  el: "Παρακαλούμε να εντάξετε κάθε υδροληψία σε βάρδια και να διαστασιολογήσετε ανάλογα τους αγωγούς."
demand.shift-time.remark.never-opens.effect: {en: "a hydrant that never opens", el: "υδροληψία που δεν ανοίγει ποτέ"}
