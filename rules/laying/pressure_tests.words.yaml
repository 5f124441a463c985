test.factor.title: {en: General test factor, el: Γενικός συντελεστής δοκιμασίας}
test.factor.quantity: {en: Test factor, el: Συντελεστής δοκιμασίας}
test.factor.requirement:
  en: "Pipes in no declared section are tested at no less than {min_factor} times their static pressure."
  el: "Οι αγωγοί εκτός δηλωμένων τμημάτων δοκιμάζονται τουλάχιστον σε {min_factor} φορές την υδροστατική τους πίεση."
none.pipes-outside-sections: {en: Every pipe is in a declared test section., el: Κάθε αγωγός ανήκει σε δηλωμένο τμήμα δοκιμασίας.}
test.pressure.title: {en: Test pressure, el: Πίεση δοκιμασίας}
test.pressure.quantity: {en: Test pressure at the lowest point, el: Πίεση δοκιμασίας στο χαμηλότερο σημείο}
test.pressure.requirement:
  en: "A section's lowest point is tested at no less than {factor} times its static pressure P0."
  el: "Το χαμηλότερο σημείο του τμήματος δοκιμάζεται τουλάχιστον σε {factor} φορές την υδροστατική πίεση P0."
step.required-test: {en: Required test pressure, el: Απαιτούμενη πίεση δοκιμασίας}
test.high-point.title: {en: Test pressure at the high point, el: Πίεση δοκιμασίας στο υψηλό σημείο}
test.high-point.quantity: {en: Test pressure at the highest point, el: Πίεση δοκιμασίας στο υψηλότερο σημείο}
test.high-point.requirement:
  en: "A section's highest point is tested at no less than {factor} times P0, the static pressure at its lowest point."
  el: "Το υψηλότερο σημείο του τμήματος δοκιμάζεται τουλάχιστον σε {factor} φορές την P0, την υδροστατική πίεση στο χαμηλότερο σημείο του."
test.section-length.title: {en: Length of a test section, el: Μήκος τμήματος δοκιμασίας}
test.section-length.quantity: {en: Length, el: Μήκος}
test.section-length.requirement:
  en: "A test section is about 500 m long: at most {max_m} m."
  el: "Το τμήμα δοκιμασίας έχει μήκος περίπου 500 m: το πολύ {max_m} m."
test.pipe-strength.title: {en: Pipe strength under test, el: Αντοχή σωλήνων στη δοκιμασία}
test.pipe-strength.quantity: {en: Test pressure on the pipe, el: Πίεση δοκιμασίας στον αγωγό}
test.pipe-strength.requirement:
  en: "The test pressure at a pipe's lowest point is at most {times_class} times its class."
  el: "Η πίεση δοκιμασίας στο χαμηλότερο σημείο του αγωγού είναι το πολύ {times_class} φορές η κλάση του."
test.pipe-strength.about:
  en: "In no declared section, a pipe sees the greater of the general factor's pressure and the proposed schedule's."
  el: "Αγωγός εκτός δηλωμένου τμήματος δέχεται τη μεγαλύτερη από την πίεση του γενικού συντελεστή και εκείνη του προτεινόμενου προγράμματος."
step.test-strength: {en: Highest test pressure for the class, el: Μέγιστη πίεση δοκιμασίας για την κλάση}
remedy.split-section:
  en: "no single change will do: split the section, as the proposed test schedule does"
  el: "δεν αρκεί μία αλλαγή: χωρίστε το τμήμα, όπως στο προτεινόμενο πρόγραμμα δοκιμασιών"
test.network-pressure.title: {en: Test of large parts, el: Δοκιμασία μεγάλων τμημάτων}
test.network-pressure.quantity: {en: Test pressure at the lowest point, el: Πίεση δοκιμασίας στο χαμηλότερο σημείο}
test.network-pressure.requirement:
  en: "Parts of {min_km} to {max_km} km are tested at the class that the hydraulics alone require, plus {extra_atm} atm."
  el: "Τμήματα {min_km} έως {max_km} km δοκιμάζονται στην κλάση που απαιτούν μόνο οι υδραυλικοί λόγοι, συν {extra_atm} atm."
test.network-pressure.about:
  en: That class is the lowest standard one that bears the static pressure and every surge in the part.
  el: Η κλάση αυτή είναι η μικρότερη τυποποιημένη που αντέχει την υδροστατική πίεση και κάθε πλήγμα στο τμήμα.
note.hydraulic-class:
  en: "Static pressure plus surge, {peak} atm, needs class {class_atm}."
  el: "Η υδροστατική πίεση με το πλήγμα, {peak} atm, απαιτεί κλάση {class_atm}."
none.large-tests:
  en: The whole network is shorter than one large test.
  el: Όλο το δίκτυο είναι μικρότερο από ένα μεγάλο τμήμα δοκιμασίας.
gap.no-large-test:
  en: "These pipes are in none of `pressure_tests.large`: {pipes}."
  el: "Αγωγοί που δεν ανήκουν σε καμία δοκιμασία του `pressure_tests.large`: {pipes}."
step.large-test: {en: Test pressure, el: Πίεση δοκιμασίας}
