field.surge.title: {en: Surge in the field's main, el: Πλήγμα στην κύρια γραμμή}
field.surge.quantity: {en: Inlet pressure plus surge, el: Πίεση εισόδου και πλήγμα}
field.surge.requirement:
  en: "The main's highest pressure, at either end, plus the surge of a closure is within its class. A lateral that states its class bears the head that it can get, and one that gets more than quick-coupled pipe bears must state it."
  el: "Η μέγιστη πίεση της κύριας γραμμής, σε οποιοδήποτε άκρο, μαζί με το πλήγμα δεν ξεπερνά την κλάση της. Γραμμή άρδευσης με δηλωμένη κλάση αντέχει το φορτίο που μπορεί να δεχτεί· αν αυτό ξεπερνά την αντοχή των ταχυσύνδετων σωλήνων, η κλάση πρέπει να δηλώνεται."
field.surge.about:
  en: "The inlet pressure is the greater of what the field needs and what it is given. With no wall known, Michaud's figure is an upper bound: enough to pass, not to fail."
  el: "Πίεση εισόδου είναι η μεγαλύτερη από την απαιτούμενη και τη διαθέσιμη. Χωρίς γνωστό πάχος, η τιμή Michaud είναι άνω φράγμα: αρκεί για επιτυχία, όχι για αποτυχία."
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
  en: "Sets a day are rounded down, except, by our choice, where one set lasts more than a day's hours."
  el: "Οι θέσεις ανά ημέρα στρογγυλεύονται προς τα κάτω, εκτός αν, κατά δική μας επιλογή, μία θέση διαρκεί περισσότερο από τις ώρες μιας ημέρας."
quantity.lateral-pressure: {en: "Pressure in the lateral", el: "Πίεση στη γραμμή άρδευσης"}
