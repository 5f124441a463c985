source.low-level.title: {en: "Pressure with the tank low", el: "Πίεση με χαμηλή στάθμη δεξαμενής"}
source.low-level.quantity: {en: "Working pressure", el: "Πίεση λειτουργίας"}
source.low-level.requirement:
  en: "With the tank at its lowest level, every hydrant keeps its pressure and no point of a pipe falls below atmospheric pressure."
  el: "Με τη δεξαμενή στην κατώτατη στάθμη, κάθε υδροληψία διατηρεί την πίεσή της και κανένα σημείο αγωγού δεν πέφτει κάτω από την ατμοσφαιρική πίεση."
note.at-low-level:
  en: "This is at {node}, with the tank at {level} m."
  el: "Αφορά την υδροληψία {node}, με τη δεξαμενή στα {level} m."
note.vacuum-at-low-level:
  en: "With the tank at {level} m, pipe {pipe} rises above the piezometric line."
  el: "Με τη δεξαμενή στα {level} m, ο αγωγός {pipe} περνά πάνω από την πιεζομετρική γραμμή."
quantity.pressure-in-pipe: {en: "Lowest pressure in a pipe", el: "Ελάχιστη πίεση σε αγωγό"}
none.tanks: {en: "No source has a `min_head_m`.", el: "Καμία πηγή δεν έχει `min_head_m`."}
none.fed-hydrants: {en: "It feeds no hydrant.", el: "Δεν τροφοδοτεί υδροληψία."}
key.min_head_m: {en: "lowest level", el: "κατώτατη στάθμη"}
source.balance.title: {en: "Water balance of a tank", el: "Ισοζύγιο νερού δεξαμενής"}
source.balance.quantity: {en: "Fall of its level over the run", el: "Πτώση της στάθμης στην προσομοίωση"}
source.balance.requirement:
  en: "A tank never runs dry while hydrants depend on it. After a simulation of {least_run_h} h or more, its level has fallen by no more than {max_fall_percent} % of its range."
  el: "Η δεξαμενή δεν αδειάζει ποτέ όσο εξαρτώνται από αυτήν υδροληψίες. Έπειτα από προσομοίωση {least_run_h} h ή περισσότερων, η στάθμη της έχει πέσει το πολύ κατά {max_fall_percent} % του εύρους της."
source.balance.about:
  en: "If a tank runs dry, this check fails, and so does the pressure check of the hydrants that depend on it. A tank that only ends too low gives a warning."
  el: "Αν μια δεξαμενή αδειάσει, αποτυγχάνει αυτός ο έλεγχος, όπως και ο έλεγχος πίεσης των υδροληψιών που εξαρτώνται από αυτήν. Αν η στάθμη της απλώς καταλήγει πολύ χαμηλά, δίνεται προειδοποίηση."
quantity.water-left: {en: "Water above its lowest level", el: "Νερό πάνω από την κατώτατη στάθμη"}
note.runs-dry:
  en: "The tank is empty at {hour}, when {node} has no other supply. Open hydrants without water: {count}."
  el: "Η δεξαμενή είναι άδεια στις {hour}, όταν η {node} δεν έχει άλλη τροφοδοσία. Ανοικτές υδροληψίες χωρίς νερό: {count}."
note.no-water:
  en: "Tank {tank} is empty at {hour}, and the hydrant has no other supply."
  el: "Η δεξαμενή {tank} είναι άδεια στις {hour}, και η υδροληψία δεν έχει άλλη τροφοδοσία."
note.over-run: {en: "The run lasts {hours} h.", el: "Η προσομοίωση διαρκεί {hours} h."}
none.long-run:
  en: "The design has no timed run of {hours} h or more."
  el: "Η μελέτη δεν έχει χρονική προσομοίωση {hours} h ή περισσότερων."
step.tank-fall: {en: "First level minus last level", el: "Αρχική μείον τελική στάθμη"}
step.allowed-fall: {en: "Fall that is allowed", el: "Επιτρεπόμενη πτώση"}
remedy.refill:
  en: "Feed tank {tank} with more water or for more hours, or draw less from it, and run the model again"
  el: "Τροφοδοτήστε τη δεξαμενή {tank} με περισσότερο νερό ή για περισσότερες ώρες, ή μειώστε την απόληψη, και επαναλάβετε την προσομοίωση"
source.yield.title: {en: "Yield of the source", el: "Απόδοση της πηγής"}
source.yield.quantity: {en: "Volume of the peak day", el: "Όγκος της ημέρας αιχμής"}
source.yield.requirement:
  en: "In 24 h a source yields the volume of the peak day. Where water is drawn faster than the source yields it, the storage holds the difference."
  el: "Η πηγή αποδίδει σε 24 h τον όγκο της ημέρας αιχμής. Όπου το νερό αντλείται ταχύτερα από όσο το αποδίδει η πηγή, η αποθήκευση καλύπτει τη διαφορά."
source.yield.about:
  en: "It applies where `yield_lps` is given. The volume comes from the fields' own schedules, or else from `water_needs`."
  el: "Ισχύει όπου δίνεται `yield_lps`. Ο όγκος προκύπτει από τα προγράμματα άρδευσης των αγροτεμαχίων, αλλιώς από το `water_needs`."
quantity.storage-needed: {en: "Storage needed", el: "Απαιτούμενη αποθήκευση"}
note.above-yield:
  en: "{flow} L/s are drawn, and the source yields {given} L/s."
  el: "Αντλούνται {flow} L/s, και η πηγή αποδίδει {given} L/s."
step.daily-yield: {en: "Yield in a day", el: "Ημερήσια απόδοση"}
step.above-yield: {en: "Volume drawn above the yield", el: "Όγκος που αντλείται πέρα από την απόδοση"}
key.yield_lps: {en: "yield", el: "απόδοση"}
key.storage_m3: {en: "storage", el: "όγκος αποθήκευσης"}

# The sentences of remarks.
source.low-level.remark.heading:
  en: "The pressure is too low when the tank is nearly empty."
  el: "Η πίεση δεν επαρκεί με τη δεξαμενή στην κατώτατη στάθμη."
source.low-level.remark.one:
  en: "With tank {name} at its lowest level, hydrant {node} has {value}, and it needs {limit}{cite}.{others}"
  el: "Με τη δεξαμενή {name} στην κατώτατη στάθμη, η υδροληψία {node} έχει πίεση {value}, ενώ χρειάζεται {limit}{cite}.{others}"
source.low-level.remark.many:
  en: "The lowest level {at} leaves hydrants short of pressure. With tank {name} low, hydrant {node} has {value}, and it needs {limit}{cite}."
  el: "Η κατώτατη στάθμη {at} αφήνει υδροληψίες χωρίς επαρκή πίεση. Με χαμηλή τη δεξαμενή {name}, η υδροληψία {node} έχει {value}, ενώ χρειάζεται {limit}{cite}."
source.low-level.remark.pressure-in-pipe.one:
  en: "With tank {name} at its lowest level, pipe {pipe} rises above the piezometric line, and its pressure falls to {value}{cite}.{others}"
  el: "Με τη δεξαμενή {name} στην κατώτατη στάθμη, ο αγωγός {pipe} περνά πάνω από την πιεζομετρική γραμμή και η πίεσή του πέφτει σε {value}{cite}.{others}"
source.low-level.remark.pressure-in-pipe.many:
  en: "The lowest level {at} leaves pipes under a vacuum. With tank {name} low, the pressure in pipe {pipe} falls to {value}{cite}."
  el: "Η κατώτατη στάθμη {at} αφήνει αγωγούς σε υποπίεση. Με χαμηλή τη δεξαμενή {name}, η πίεση στον αγωγό {pipe} πέφτει σε {value}{cite}."
source.low-level.remark.request:
  en: "Please raise the lowest working level of the tank, or size the pipes for that level."
  el: "Παρακαλούμε να ανυψώσετε την κατώτατη στάθμη λειτουργίας της δεξαμενής ή να διαστασιολογήσετε τους αγωγούς για τη στάθμη αυτή."
source.low-level.remark.effect: {en: "too little pressure when the tank is low", el: "ανεπαρκή πίεση με χαμηλή στάθμη δεξαμενής"}
source.balance.remark.heading:
  en: "More water is drawn than is supplied {where}."
  el: "Η απόληψη νερού ξεπερνά την τροφοδοσία {where}."
source.balance.remark.one:
  en: "The level of tank {name} falls by {value} over a run of {hours} h, and it should fall by at most {limit}{cite}."
  el: "Η στάθμη της δεξαμενής {name} πέφτει κατά {value} σε {hours} h, ενώ η αποδεκτή πτώση είναι το πολύ {limit}{cite}."
source.balance.remark.many:
  en: "The level falls too far over the run {at}. {worst}"
  el: "Η στάθμη πέφτει υπερβολικά κατά την προσομοίωση {at}. {worst}"
source.balance.remark.water-left.one:
  en: "Tank {name} is empty at {hour}, when hydrant {node} is open and has no other supply{cite}."
  el: "Η δεξαμενή {name} είναι άδεια στις {hour}, όταν η υδροληψία {node} είναι ανοικτή και δεν έχει άλλη τροφοδοσία{cite}."
source.balance.remark.water-left.many:
  en: "The water runs out {at} while hydrants depend on it. Tank {name} is empty at {hour}{cite}."
  el: "Το νερό εξαντλείται {at} ενώ εξαρτώνται από αυτό υδροληψίες. Η δεξαμενή {name} είναι άδεια στις {hour}{cite}."
source.balance.remark.request:
  en: "Please supply the tank with more water, or draw less from it."
  el: "Παρακαλούμε να αυξήσετε την τροφοδοσία της δεξαμενής ή να μειώσετε την απόληψη."
source.balance.remark.effect: {en: "a shortage of stored water", el: "έλλειμμα αποθηκευμένου νερού"}
source.yield.remark.heading:
  en: "There is not enough water for the peak day {where}."
  el: "Το νερό δεν επαρκεί για την ημέρα αιχμής {where}."
source.yield.remark.one:
  en: "The peak day needs {value}, and the yield {at} is {limit} a day{cite}."
  el: "Η ημέρα αιχμής χρειάζεται {value}, ενώ η απόδοση {at} είναι {limit} το 24ωρο{cite}."
source.yield.remark.many:
  en: "The peak day needs more water than the yield {at}. {worst}"
  el: "Ο όγκος της ημέρας αιχμής ξεπερνά την απόδοση {at}. {worst}"
source.yield.remark.storage-needed.one:
  en: "Water is drawn {at} faster than it is yielded. That calls for {value} of storage, and the design has {limit}{cite}."
  el: "Το νερό αντλείται {at} ταχύτερα από όσο αποδίδεται. Χρειάζεται επομένως αποθήκευση {value}, ενώ η μελέτη προβλέπει {limit}{cite}."
source.yield.remark.storage-needed.many:
  en: "The storage is too small for what is drawn above the yield {at}. {worst}"
  el: "Η αποθήκευση δεν αρκεί για όσο νερό αντλείται πέρα από την απόδοση {at}. {worst}"
source.yield.remark.request:
  en: "Please secure more water, or reduce the irrigated area."
  el: "Παρακαλούμε να εξασφαλίσετε περισσότερο νερό ή να μειώσετε την αρδευόμενη έκταση."
source.yield.remark.storage-needed.request:
  en: "Please provide that storage, or draw the water more slowly."
  el: "Παρακαλούμε να προβλέψετε την αποθήκευση αυτή ή να μειώσετε την παροχή άντλησης."
source.yield.remark.effect: {en: "a shortage of water on the peak day", el: "έλλειψη νερού την ημέρα αιχμής"}
