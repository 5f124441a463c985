practice.notice:
  en: "This audit is no regulation. It asks whether the design will deliver its water and stay whole. Its limits come from textbooks or are our own, so check the rules of your own country too."
  el: "Ο έλεγχος αυτός δεν αποτελεί κανονισμό. Εξετάζει αν το έργο θα αποδίδει το νερό του και αν θα αντέχει. Τα όριά του προέρχονται από συγγράμματα ή είναι δικά μας, γι' αυτό ελέγξτε και τους κανονισμούς της χώρας σας."
pack.basis: {en: "the usual practice of irrigation", el: "τη συνήθη πρακτική των αρδεύσεων"}
pack.references:
  en: "ISM is Eisenhauer, Martin, Heeren and Hoffman, Irrigation Systems Management, ASABE, 2021; Theocharis is M. Theocharis, Irrigation (Theory), unit 12, 2015; the worked design is one of a typical field unit; FAO 59 is Irrigation and Drainage Paper 59."
  el: "ISM είναι το Eisenhauer, Martin, Heeren και Hoffman, Irrigation Systems Management, ASABE, 2021· Θεοχάρης το Μ. Θεοχάρης, Αρδεύσεις (Θεωρία), ενότητα 12, 2015· η λυμένη μελέτη αφορά τυπική μονάδα άρδευσης· FAO 59 είναι το τεύχος 59 της σειράς Irrigation and Drainage."
heading.coverage: {en: What the audit covers, el: Τι καλύπτει ο έλεγχος}
report.limits:
  en: "This audit recomputed the design from the files named on the first page, and took their levels, lengths and catalogue data as true. The verdict covers the rules in the summary and nothing else. Surges are simulated with steady friction and elastic pipes. A value that is labelled as an estimate, a screening or the designer's own is no more than that."
  el: "Ο έλεγχος επανέλαβε τους υπολογισμούς της μελέτης από τα αρχεία της πρώτης σελίδας, και δέχθηκε ως ακριβή τα υψόμετρα, τα μήκη και τα στοιχεία καταλόγων τους. Το πόρισμα καλύπτει μόνο τους κανόνες της σύνοψης. Τα πλήγματα προσομοιώνονται με μόνιμη τριβή και ελαστικούς σωλήνες. Τιμή που χαρακτηρίζεται ως εκτίμηση, προκαταρκτικός έλεγχος ή τιμή του μελετητή δεν είναι τίποτε περισσότερο."

# The sentences of rules that differ under this pack.
pipe.velocity-max.requirement:
  en: "The velocity at design flow is at most this many m/s: {max_ms_by_bore_mm}. Over {warn_above_ms} m/s is a warning."
  el: "Η ταχύτητα για την παροχή υπολογισμού είναι το πολύ, σε m/s: {max_ms_by_bore_mm}. Πάνω από {warn_above_ms} m/s δίνει προειδοποίηση."
pipe.velocity-max.remark.one:
  en: "The velocity in pipe {name} is {value} at the design flow, and it should be at most {limit}{cite}."
  el: "Η ταχύτητα στον αγωγό {name} είναι {value} για την παροχή υπολογισμού, ενώ πρέπει να είναι το πολύ {limit}{cite}."
pipe.velocity-min.requirement:
  en: "The velocity at design flow is at least {min_ms} m/s, so that silt does not settle."
  el: "Η ταχύτητα για την παροχή υπολογισμού είναι τουλάχιστον {min_ms} m/s, ώστε να μην καθιζάνουν φερτές ύλες."
pipe.roughness.requirement:
  en: "The roughness is at least that of a new pipe of its material, in mm: {min_mm}. A Hazen-Williams C is at most {max_hazen_williams_c}, and a Manning n at least {min_manning_n}."
  el: "Η τραχύτητα είναι τουλάχιστον όση ενός νέου σωλήνα του ίδιου υλικού, σε mm: {min_mm}. Ο συντελεστής Hazen-Williams είναι το πολύ {max_hazen_williams_c}, και ο συντελεστής Manning τουλάχιστον {min_manning_n}."
pipe.roughness.about:
  en: "An old pipe is rougher, so a careful design takes more."
  el: "Ο παλαιός σωλήνας είναι τραχύτερος, γι' αυτό μια προσεκτική μελέτη λαμβάνει μεγαλύτερη τιμή."
pipe.class-static.remark.request:
  en: "Please use a class that is above the static pressure and bears the surges, or reduce the pressure in this zone."
  el: "Παρακαλούμε να επιλέξετε κλάση μεγαλύτερη από την υδροστατική πίεση, που να αντέχει και τα πλήγματα, ή να μειώσετε την πίεση στη ζώνη αυτή."
anchor.thrust.requirement:
  en: "A thrust block holds the static pressure plus the greatest surge. In a field it holds {field_times_class} times the pipe's class. A fitting with a thrust of up to {free_up_to_kn} kN needs none."
  el: "Το σώμα αγκύρωσης παραλαμβάνει τη στατική πίεση μαζί με το μεγαλύτερο πλήγμα. Στο αγροτεμάχιο παραλαμβάνει {field_times_class} φορές την κλάση του σωλήνα. Ειδικό τεμάχιο με ώθηση έως {free_up_to_kn} kN δεν χρειάζεται αγκύρωση."
surge.simulated.requirement:
  en: "When a hydrant or a valve closes, the simulated pressure stays within the pipe's class[[, plus {allowance_atm} atm]], and above the vapour pressure."
  el: "Όταν κλείνει υδροληψία ή δικλείδα, η πίεση της προσομοίωσης μένει μέσα στην κλάση του σωλήνα[[, συν {allowance_atm} atm]], και πάνω από την τάση ατμών."

# The subjects of the audit, and the questions that they leave to the engineer.
source.flows: {en: Flows, el: Παροχές}
clause.flows: {en: The design flows on demand, el: Παροχές υπολογισμού με ελεύθερη ζήτηση}
source.outlets: {en: Outlets, el: Στόμια}
clause.outlets: {en: Enough water at each hydrant, el: Επάρκεια νερού σε κάθε υδροληψία}
source.losses: {en: Losses, el: Απώλειες}
clause.losses: {en: Roughness and local losses, el: Τραχύτητα και τοπικές απώλειες}
source.pressures: {en: Pressure, el: Πίεση}
clause.pressures: {en: Enough pressure everywhere, el: Επάρκεια πίεσης σε όλο το δίκτυο}
source.sources: {en: Sources, el: Πηγές}
clause.sources: {en: Tanks and wells that do not run dry, el: Επάρκεια δεξαμενών και γεωτρήσεων}
source.velocities: {en: Velocity, el: Ταχύτητα}
clause.velocities: {en: Velocity in the pipes, el: Ταχύτητα στους αγωγούς}
source.strength: {en: Strength, el: Αντοχή}
clause.strength: {en: Class and wall of the pipes, el: Κλάση και τοίχωμα των σωλήνων}
source.surges: {en: Surge, el: Πλήγμα}
clause.surges: {en: Pump trips and closures, el: Στάση αντλιών και κλείσιμο δικλείδων}
judge.surges:
  en: "The design says how the pumps are started without a harmful surge. The audit does not simulate a start."
  el: "Η μελέτη ορίζει πώς εκκινούν οι αντλίες χωρίς επιβλαβές πλήγμα. Ο έλεγχος δεν προσομοιώνει την εκκίνηση."
source.air: {en: Air, el: Αέρας}
clause.air: {en: Air valves, el: Αερεξαγωγοί}
judge.air:
  en: "The design says how the line is filled and drained, slowly enough for its air to pass."
  el: "Η μελέτη ορίζει πώς γεμίζει και πώς αδειάζει το δίκτυο, αρκετά αργά ώστε να περνά ο αέρας."
source.thrust: {en: Thrust, el: Ώθηση}
clause.thrust: {en: Thrust blocks, el: Σώματα αγκύρωσης}
judge.thrust:
  en: "Every bend, tee and end is held, also against the pressure of the site test, and each block suits its soil."
  el: "Κάθε καμπύλη, ταυ και τέρμα αγκυρώνεται, και για την πίεση δοκιμασίας, και κάθε σώμα είναι κατάλληλο για το έδαφός του."
source.burial: {en: Trench, el: Όρυγμα}
clause.burial: {en: Cover and bedding, el: Επικάλυψη και έδραση}
judge.burial:
  en: "The pipes lie below the depth of frost and ploughing, are well bedded, and bear the loads of soil and traffic."
  el: "Οι αγωγοί βρίσκονται κάτω από το βάθος παγετού και άροσης, εδράζονται σωστά και αντέχουν τα φορτία του εδάφους και της κυκλοφορίας."
source.materials: {en: Material, el: Υλικό}
clause.materials: {en: Choice of material, el: Επιλογή υλικού}
judge.materials:
  en: "The material suits the soil and the water, and its class is reduced where the water is warm."
  el: "Το υλικό είναι κατάλληλο για το έδαφος και το νερό, και η κλάση του απομειώνεται όπου το νερό είναι θερμό."
source.testing: {en: Test, el: Δοκιμασία}
clause.testing: {en: The pressure test on site, el: Δοκιμασία πίεσης στο έργο}
judge.testing:
  en: "A pressure test on site is specified, and the pipes bear it."
  el: "Προδιαγράφεται δοκιμασία πίεσης στο έργο, και οι σωλήνες την αντέχουν."
source.local-law: {en: Law, el: Νομοθεσία}
clause.local-law: {en: The rules of the country, el: Κανονισμοί της χώρας}
judge.local-law:
  en: "The design meets the regulations and the water rights that apply where it is built."
  el: "Η μελέτη τηρεί τους κανονισμούς και τα δικαιώματα χρήσης νερού που ισχύουν στον τόπο του έργου."
