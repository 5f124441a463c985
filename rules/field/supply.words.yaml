field.surge.title: {en: Surge in the field's main, el: Πλήγμα στην κύρια γραμμή}
field.surge.quantity: {en: Inlet pressure plus surge, el: Πίεση εισόδου και πλήγμα}
field.surge.requirement:
  en: "The highest pressure at either end of the main, plus the surge of a closure, is within the main's class. If the class of a lateral is stated, it bears the highest head that can reach the lateral. The class must be stated if that head is more than quick-coupled pipe bears."
  el: "Η μέγιστη πίεση της κύριας γραμμής, σε οποιοδήποτε άκρο, μαζί με το πλήγμα δεν ξεπερνά την κλάση της. Αν δηλώνεται η κλάση της γραμμής άρδευσης, καλύπτει το μέγιστο φορτίο που μπορεί να φθάσει σε αυτήν. Η κλάση πρέπει να δηλώνεται, αν το φορτίο αυτό ξεπερνά την αντοχή των ταχυσύνδετων σωλήνων."
field.surge.about:
  en: "The inlet pressure is the greater of what the field needs and what it is given. If the wall thickness is not known, Michaud's formula gives an upper bound of the surge. That bound can show a pass, but not a failure."
  el: "Πίεση εισόδου είναι η μεγαλύτερη από την απαιτούμενη και τη διαθέσιμη. Αν το πάχος του τοιχώματος δεν είναι γνωστό, ο τύπος του Michaud δίνει άνω όριο του πλήγματος. Το όριο αυτό μπορεί να δείξει επάρκεια, όχι όμως ανεπάρκεια."
field.inlet-head.title: {en: Head at the field's inlet, el: Φορτίο στην είσοδο του αγροτεμαχίου}
field.inlet-head.quantity: {en: Required inlet head, el: Απαιτούμενο φορτίο εισόδου}
field.inlet-head.requirement:
  en: "The head that the field needs is at most what its hydrant or pump gives, or the head stated as available."
  el: "Το φορτίο που απαιτεί το αγροτεμάχιο είναι το πολύ όσο δίνει η υδροληψία ή η αντλία του, ή όσο δηλώνεται ως διαθέσιμο."
field.inlet-head.about:
  en: "The laterals are taken at the farthest position or at the nearest, whichever needs more."
  el: "Οι γραμμές άρδευσης λαμβάνονται στην πιο μακρινή ή στην πιο κοντινή θέση, όποια απαιτεί περισσότερο."
schedule.cycle.title: {en: Irrigation cycle, el: Κύκλος άρδευσης}
schedule.cycle.quantity: {en: Time to cover the field, el: Διάρκεια άρδευσης του αγροτεμαχίου}
schedule.cycle.requirement:
  en: The laterals cover the field within the interval between irrigations.
  el: Οι γραμμές άρδευσης καλύπτουν το αγροτεμάχιο μέσα στο εύρος άρδευσης.
schedule.cycle.about:
  en: "The number of sets in a day is rounded down. By our choice, it is not rounded where one set takes longer than the working hours of a day."
  el: "Ο αριθμός των θέσεων ανά ημέρα στρογγυλεύεται προς τα κάτω. Κατά δική μας επιλογή, δεν στρογγυλεύεται όταν μία θέση διαρκεί περισσότερο από τις ώρες λειτουργίας μιας ημέρας."
quantity.lateral-pressure: {en: "Pressure in the lateral", el: "Πίεση στη γραμμή άρδευσης"}

# The sentences of remarks.
field.surge.remark.heading: {en: "The class of the pipes is too low {where}.", el: "Η κλάση των σωλήνων δεν επαρκεί {where}."}
field.surge.remark.one:
  en: "On a closure, the pressure in the main of field {name} reaches {value}, and its class is {limit}{cite}."
  el: "Κατά το κλείσιμο, η πίεση στην κύρια γραμμή του αγροτεμαχίου {name} φθάνει σε {value}, ενώ η κλάση της είναι {limit}{cite}."
field.surge.remark.many:
  en: "On a closure, the pressure in the main exceeds its class {at}. {worst}"
  el: "Κατά το κλείσιμο, η πίεση στην κύρια γραμμή ξεπερνά την κλάση της {at}. {worst}"
field.surge.remark.request:
  en: "Please use a main of a higher class or a larger size."
  el: "Παρακαλούμε να προβλέψετε κύρια γραμμή ανώτερης κλάσης ή μεγαλύτερης διαμέτρου."
field.surge.remark.lateral-pressure.one:
  en: "The pressure in the laterals of field {name} can reach {value}, and their class is {limit}{cite}."
  el: "Η πίεση στις γραμμές άρδευσης του αγροτεμαχίου {name} μπορεί να φθάσει σε {value}, ενώ η κλάση τους είναι {limit}{cite}."
field.surge.remark.lateral-pressure.many:
  en: "The pressure in the laterals can exceed their class {at}. {worst}"
  el: "Η πίεση στις γραμμές άρδευσης μπορεί να ξεπεράσει την κλάση τους {at}. {worst}"
field.surge.remark.lateral-pressure.request:
  en: "Please use laterals of a higher class, or reduce the pressure at the inlet."
  el: "Παρακαλούμε να προβλέψετε γραμμές άρδευσης ανώτερης κλάσης ή να μειώσετε την πίεση στην είσοδο."
field.surge.remark.effect: {en: "a pressure above the class", el: "πίεση μεγαλύτερη από την κλάση"}
field.inlet-head.remark.heading:
  en: "There is not enough head for the sprinklers {where}."
  el: "Το φορτίο δεν επαρκεί για τους εκτοξευτήρες {where}."
field.inlet-head.remark.one:
  en: "Field {name} needs a head of {value} at its inlet, and it gets only {limit}{cite}."
  el: "Το αγροτεμάχιο {name} χρειάζεται φορτίο {value} στην είσοδό του, ενώ διαθέτει μόνο {limit}{cite}."
field.inlet-head.remark.many:
  en: "More head is needed at the inlet than is available {at}. {worst}"
  el: "Το απαιτούμενο φορτίο εισόδου ξεπερνά το διαθέσιμο {at}. {worst}"
field.inlet-head.remark.request:
  en: "Please use wider pipes in the field, or provide more head at its inlet."
  el: "Παρακαλούμε να αυξήσετε τις διαμέτρους στο αγροτεμάχιο ή το φορτίο στην είσοδό του."
field.inlet-head.remark.effect: {en: "too little head at the inlet", el: "ανεπαρκές φορτίο εισόδου"}
schedule.cycle.remark.heading: {en: "The irrigation takes too long {where}.", el: "Η άρδευση διαρκεί υπερβολικά {where}."}
schedule.cycle.remark.one:
  en: "The laterals take {value} to cover field {name}, and the crop must be watered every {limit}{cite}."
  el: "Οι γραμμές άρδευσης χρειάζονται {value} για να καλύψουν το αγροτεμάχιο {name}, ενώ το εύρος άρδευσης είναι {limit}{cite}."
schedule.cycle.remark.many:
  en: "One round of irrigation takes longer than the interval between irrigations {at}. {worst}"
  el: "Ο κύκλος άρδευσης διαρκεί περισσότερο από το εύρος άρδευσης {at}. {worst}"
schedule.cycle.remark.request:
  en: "Please run more laterals at once, or apply the water at a higher rate."
  el: "Παρακαλούμε να προβλέψετε περισσότερες γραμμές σε ταυτόχρονη λειτουργία ή μεγαλύτερη ένταση βροχής."
schedule.cycle.remark.effect: {en: "too long an irrigation cycle", el: "υπερβολικά μακρύ κύκλο άρδευσης"}
