test.factor.title: {en: General test factor, el: Γενικός συντελεστής δοκιμασίας}
test.factor.quantity: {en: Test factor, el: Συντελεστής δοκιμασίας}
test.factor.requirement:
  en: "Pipes outside the declared test sections are tested at no less than {min_factor} times their static pressure."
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
  en: "A test section is about 500 m long, and never longer than {max_m} m."
  el: "Το τμήμα δοκιμασίας έχει μήκος περίπου 500 m, και ποτέ πάνω από {max_m} m."
test.pipe-strength.title: {en: Pipe strength under test, el: Αντοχή σωλήνων στη δοκιμασία}
test.pipe-strength.quantity: {en: Test pressure on the pipe, el: Πίεση δοκιμασίας στον αγωγό}
test.pipe-strength.requirement:
  en: "The test pressure at a pipe's lowest point is at most {times_class} times its class."
  el: "Η πίεση δοκιμασίας στο χαμηλότερο σημείο του αγωγού είναι το πολύ {times_class} φορές η κλάση του."
test.pipe-strength.about:
  en: "A pipe outside the declared test sections is checked for the greater of two pressures: that of the general test factor, and that of the proposed test schedule."
  el: "Αγωγός εκτός των δηλωμένων τμημάτων ελέγχεται για τη μεγαλύτερη από δύο πιέσεις: του γενικού συντελεστή δοκιμασίας και του προτεινόμενου προγράμματος δοκιμασιών."
step.test-strength: {en: Highest test pressure for the class, el: Μέγιστη πίεση δοκιμασίας για την κλάση}
remedy.split-section:
  en: "no single change will do: split the section, as the proposed test schedule does"
  el: "δεν αρκεί μία αλλαγή: χωρίστε το τμήμα, όπως στο προτεινόμενο πρόγραμμα δοκιμασιών"
test.network-pressure.title: {en: Test of large parts, el: Δοκιμασία μεγάλων τμημάτων}
test.network-pressure.quantity: {en: Test pressure at the lowest point, el: Πίεση δοκιμασίας στο χαμηλότερο σημείο}
test.network-pressure.requirement:
  en: "Parts of {min_km} to {max_km} km are tested at the class that the hydraulics alone require, plus {extra_atm} atm."
  el: "Τμήματα {min_km} έως {max_km} km δοκιμάζονται στην κλάση που προκύπτει από τις υδραυλικές και μόνο απαιτήσεις, συν {extra_atm} atm."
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

# The sentences of remarks.
test.factor.remark.heading:
  en: "The pipes are tested at too low a pressure."
  el: "Οι αγωγοί δοκιμάζονται σε πολύ χαμηλή πίεση."
test.factor.remark.one:
  en: "The general test pressure is {value} times the static pressure, and it must be at least {limit} times{cite}."
  el: "Ο γενικός συντελεστής δοκιμασίας επί της υδροστατικής πίεσης είναι {value}, ενώ πρέπει να είναι τουλάχιστον {limit}{cite}."
test.factor.remark.request:
  en: "Please test at no less than {limit} times the static pressure."
  el: "Παρακαλούμε να προβλέψετε δοκιμασία με συντελεστή τουλάχιστον {limit} επί της υδροστατικής πίεσης."
test.factor.remark.effect: {en: "too low a test factor", el: "ανεπαρκή συντελεστή δοκιμασίας"}
test.pressure.remark.heading: {en: "The test pressure is too low {where}.", el: "Η πίεση δοκιμασίας δεν επαρκεί {where}."}
test.pressure.remark.one:
  en: "Section {name} is tested at {value}. Its lowest point needs {limit}, which is {factor} times the static pressure{cite}."
  el: "Το τμήμα {name} δοκιμάζεται σε {value}. Στο χαμηλότερο σημείο του απαιτούνται {limit}, δηλαδή {factor} φορές η υδροστατική πίεση{cite}."
test.pressure.remark.many:
  en: "The test pressure at the lowest point is less than {factor} times the static pressure {at}. {worst}"
  el: "Η πίεση δοκιμασίας στο χαμηλότερο σημείο είναι μικρότερη από {factor} φορές την υδροστατική {at}. {worst}"
test.pressure.remark.request:
  en: "Please raise the test pressure to {target}."
  el: "Παρακαλούμε να αυξήσετε την πίεση δοκιμασίας, ώστε να φθάνει {target}."
test.pressure.remark.effect: {en: "too low a test pressure", el: "ανεπαρκή πίεση δοκιμασίας"}
test.high-point.remark.heading:
  en: "The highest point is tested at too low a pressure {where}."
  el: "Το υψηλότερο σημείο δοκιμάζεται σε πολύ χαμηλή πίεση {where}."
test.high-point.remark.one:
  en: "The highest point of section {name} is tested at {value}, and it needs {limit}{cite}."
  el: "Το υψηλότερο σημείο του τμήματος {name} δοκιμάζεται σε {value}, ενώ απαιτούνται {limit}{cite}."
test.high-point.remark.many:
  en: "The test pressure at the highest point is less than {factor} times the static pressure {at}. {worst}"
  el: "Η πίεση δοκιμασίας στο υψηλότερο σημείο είναι μικρότερη από {factor} φορές την υδροστατική {at}. {worst}"
test.high-point.remark.request:
  en: "Please raise the test pressure, or divide the section so that its levels differ less."
  el: "Παρακαλούμε να αυξήσετε την πίεση δοκιμασίας ή να χωρίσετε το τμήμα, ώστε να μειωθεί η υψομετρική του διαφορά."
test.high-point.remark.effect:
  en: "too low a test pressure at the highest point"
  el: "ανεπαρκή πίεση δοκιμασίας στο υψηλότερο σημείο"
test.section-length.remark.heading-one:
  en: "Test section {name} is too long."
  el: "Το τμήμα δοκιμασίας {name} είναι πολύ μακρύ."
test.section-length.remark.heading:
  en: "Some test sections are too long."
  el: "Ορισμένα τμήματα δοκιμασίας έχουν υπερβολικό μήκος."
test.section-length.remark.one:
  en: "Section {name} is {value} long, and a section should be at most {limit}{cite}."
  el: "Το τμήμα {name} έχει μήκος {value}, ενώ το όριο είναι {limit}{cite}."
test.section-length.remark.many:
  en: "Too great a length is tested at once {at}. {worst}"
  el: "Το μήκος που δοκιμάζεται ενιαία είναι υπερβολικό {at}. {worst}"
test.section-length.remark.request:
  en: "Please test in sections of at most {limit}, as the proposed test schedule does."
  el: "Παρακαλούμε να προβλέψετε τμήματα μήκους έως {limit}, όπως στο προτεινόμενο πρόγραμμα δοκιμασιών."
test.section-length.remark.effect: {en: "too great a length under test", el: "υπερβολικό μήκος δοκιμασίας"}
test.pipe-strength.remark.heading:
  en: "The site test is too strong for the class {where}."
  el: "Η πίεση δοκιμασίας είναι υπερβολική για την κλάση {where}."
test.pipe-strength.remark.one:
  en: "The site test puts {value} on pipe {name}, and its class allows {limit}{cite}."
  el: "Η δοκιμασία φορτίζει τον αγωγό {name} με {value}, ενώ η κλάση του επιτρέπει {limit}{cite}."
test.pipe-strength.remark.many:
  en: "The pressure of the site test is too high {at}, with {value} in pipe {name} where {limit} is allowed{cite}."
  el: "Η πίεση δοκιμασίας υπερβαίνει την επιτρεπόμενη {at}, με {value} στον αγωγό {name} έναντι ορίου {limit}{cite}."
test.pipe-strength.remark.request:
  en: "The test pressure must not exceed {times_class} times the class, so please choose the class for the test too."
  el: "Η πίεση δοκιμασίας δεν πρέπει να ξεπερνά {times_class} φορές την κλάση, γι' αυτό παρακαλούμε να τη λάβετε υπόψη στην επιλογή της κλάσης."
test.pipe-strength.remark.effect: {en: "an overload in the site test", el: "υπερφόρτιση κατά τη δοκιμασία"}
test.network-pressure.remark.heading:
  en: "The test of large parts must be revised."
  el: "Η δοκιμασία των μεγάλων τμημάτων πρέπει να αναθεωρηθεί."
test.network-pressure.remark.one:
  en: "The test “{name}” is made at {value}, and it should be made at {limit}, which is {extra_atm} atm above the class that the hydraulics require{cite}."
  el: "Η δοκιμασία «{name}» γίνεται σε {value}, ενώ προβλέπονται {limit}, δηλαδή {extra_atm} atm πάνω από την κλάση που προκύπτει από τις υδραυλικές απαιτήσεις{cite}."
test.network-pressure.remark.many:
  en: "The pressure is not {extra_atm} atm above the class that the hydraulics require {at}. The test “{name}” is made at {value} in place of {limit}{cite}."
  el: "Η πίεση δεν είναι {extra_atm} atm πάνω από την κλάση που προκύπτει από τις υδραυλικές απαιτήσεις {at}. Η δοκιμασία «{name}» γίνεται σε {value} αντί για {limit}{cite}."
test.network-pressure.remark.request:
  en: "Please test each large part at {extra_atm} atm above the class that the hydraulics of the revised design require."
  el: "Παρακαλούμε να δοκιμάσετε κάθε μεγάλο τμήμα σε {extra_atm} atm πάνω από την κλάση που προκύπτει από τις υδραυλικές απαιτήσεις της αναθεωρημένης μελέτης."
test.network-pressure.remark.test.section-length.one:
  en: "The test “{name}” covers {value}, and a large part should be {min_km} to {max_km} km long{cite}."
  el: "Η δοκιμασία «{name}» καλύπτει {value}, ενώ ένα μεγάλο τμήμα έχει μήκος {min_km} έως {max_km} km{cite}."
test.network-pressure.remark.test.section-length.many:
  en: "The length under test is not between {min_km} and {max_km} km {at}. {worst}"
  el: "Το μήκος που δοκιμάζεται δεν είναι μεταξύ {min_km} και {max_km} km {at}. {worst}"
test.network-pressure.remark.test.section-length.request:
  en: "Please divide the network into parts of {min_km} to {max_km} km for these tests."
  el: "Παρακαλούμε να χωρίσετε το δίκτυο, για τις δοκιμασίες αυτές, σε τμήματα {min_km} έως {max_km} km."
test.network-pressure.remark.effect: {en: "a wrong pressure or length", el: "εσφαλμένη πίεση ή εσφαλμένο μήκος"}
