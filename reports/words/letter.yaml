# What stands around the remarks: in the text, the report, the letter and a comparison.
heading.remarks: {en: "Remarks", el: "Παρατηρήσεις"}
heading.remark-details: {en: "The remarks in detail", el: "Οι παρατηρήσεις αναλυτικά"}
remarks.advisory: {en: "advisory", el: "συμβουλευτική"}
remarks.numbered: {en: "Remark {number}.", el: "Παρατήρηση {number}."}
remarks.table: {en: "Table {number}", el: "Πίνακας {number}"}
remarks.findings: {en: "Its findings:", el: "Τα ευρήματά της:"}
remarks.together:
  en: "The changes that the remarks specify were checked together, and they break no check that the design now passes."
  el: "Οι αλλαγές που ορίζουν οι παρατηρήσεις ελέγχθηκαν όλες μαζί, και δεν ανατρέπουν κανέναν έλεγχο που η μελέτη περνά σήμερα."
remarks.together-on-basis:
  en: "The changes that the remarks specify were checked together, and they break no check that passes once the basis of the calculation is corrected."
  el: "Οι αλλαγές που ορίζουν οι παρατηρήσεις ελέγχθηκαν όλες μαζί, και δεν ανατρέπουν κανέναν έλεγχο που ικανοποιείται με τις διορθωμένες παραδοχές του υπολογισμού."
remarks.not-together:
  en: "The changes that the remarks specify were not checked together, so one of them may upset another check."
  el: "Οι αλλαγές που ορίζουν οι παρατηρήσεις δεν ελέγχθηκαν όλες μαζί, οπότε κάποια από αυτές μπορεί να επηρεάζει άλλον έλεγχο."
remarks.not-simulated-again:
  en: "The surges were not simulated again with these changes."
  el: "Τα πλήγματα δεν προσομοιώθηκαν ξανά με τις αλλαγές αυτές."
remarks.not-run-again:
  en: "The checks {rules} were not repeated, and must be made on the revised design."
  el: "Οι έλεγχοι {rules} δεν επαναλήφθηκαν, και πρέπει να γίνουν στην αναθεωρημένη μελέτη."
remarks.not-run-again-one:
  en: "The check {rules} was not repeated, and must be made on the revised design."
  el: "Ο έλεγχος {rules} δεν επαναλήφθηκε, και πρέπει να γίνει στην αναθεωρημένη μελέτη."

remarks.title: {en: "Letter of remarks", el: "Φύλλο παρατηρήσεων"}
remarks.to: {en: "To", el: "Προς"}
remarks.the-designer: {en: "The designer of the study", el: "Τον μελετητή"}
remarks.subject: {en: "Study", el: "Μελέτη"}
remarks.greeting: {en: "Dear Sir or Madam,", el: "Αξιότιμες κυρίες, αξιότιμοι κύριοι,"}
remarks.opening-non_compliant:
  en: "We have checked the above study against {basis}. It does not comply, and cannot be approved as it stands."
  el: "Ελέγξαμε την παραπάνω μελέτη με βάση {basis}. Η μελέτη δεν είναι σύμμορφη, και δεν μπορεί να εγκριθεί ως έχει."
remarks.opening-incomplete:
  en: "We have checked the above study against {basis}. No check failed, but the review could not be completed."
  el: "Ελέγξαμε την παραπάνω μελέτη με βάση {basis}. Κανένας έλεγχος δεν απέτυχε, αλλά η εξέτασή της δεν μπόρεσε να ολοκληρωθεί."
remarks.opening-compliant:
  en: "We have checked the above study against {basis}."
  el: "Ελέγξαμε την παραπάνω μελέτη με βάση {basis}."
remarks.basis: {en: "the set of rules {pack}", el: "τη δέσμη κανόνων {pack}"}
remarks.follow:
  en: "Our remarks follow, {count} in all. Please answer each by its number."
  el: "Ακολουθούν οι παρατηρήσεις μας, {count} συνολικά. Παρακαλούμε να απαντήσετε σε καθεμία με τον αριθμό της."
remarks.follow-one: {en: "Our remark follows.", el: "Ακολουθεί η παρατήρησή μας."}
remarks.in-report: {en: "The audit report lists what we found.", el: "Τα ευρήματά μας παρατίθενται στην έκθεση ελέγχου."}
remarks.none:
  en: "No check failed, and we have no remark."
  el: "Κανένας έλεγχος δεν απέτυχε, και δεν έχουμε παρατηρήσεις."
remarks.missing-heading: {en: "Data to be supplied", el: "Στοιχεία που ζητούνται"}
remarks.complete:
  en: "Please complete the study with the following data."
  el: "Παρακαλούμε να συμπληρώσετε τη μελέτη με τα παρακάτω στοιχεία."
remarks.evidence-heading: {en: "Evidence to be supplied", el: "Αποδεικτικά που ζητούνται"}
remarks.reservations: {en: "Limits of our review", el: "Όρια της εξέτασης"}
remarks.not-made:
  en: "The check {rule} could not be made for {subjects}. The audit report gives the reason."
  el: "Ο έλεγχος {rule} δεν μπόρεσε να γίνει για: {subjects}. Η αιτία αναφέρεται στην έκθεση ελέγχου."
remarks.switched-off:
  en: "These checks were left out of the review: {rules}."
  el: "Οι παρακάτω έλεγχοι εξαιρέθηκαν από την εξέταση: {rules}."
remarks.waived:
  en: "We have accepted a departure from {rule} for {subjects}."
  el: "Δεχθήκαμε παρέκκλιση από τον κανόνα {rule} για: {subjects}."
remarks.no-bends:
  en: "The study gives no true coordinates, so the bends in plan were not checked for thrust."
  el: "Η μελέτη δεν δίνει πραγματικές συντεταγμένες, οπότε οι οριζόντιες καμπύλες δεν ελέγχθηκαν σε ώθηση."
remarks.own-limits:
  en: "Some of the limits that we applied are our own, and the audit report lists them."
  el: "Ορισμένα από τα όρια που εφαρμόσαμε είναι δικά μας, και αναφέρονται στην έκθεση ελέγχου."
remarks.resubmit:
  en: "Please send us the revised study together with your answers."
  el: "Παρακαλούμε να μας υποβάλετε την αναθεωρημένη μελέτη μαζί με τις απαντήσεις σας."
remarks.closing: {en: "Yours faithfully,", el: "Με τιμή,"}
remarks.annex: {en: "Annex", el: "Παράρτημα"}
remarks.annexed-plan: {en: "the plan of the network", el: "η οριζοντιογραφία του δικτύου"}
remarks.annexed-tables: {en: "tables {numbers}", el: "οι πίνακες {numbers}"}
remarks.annexed-tables-one: {en: "table {numbers}", el: "ο πίνακας {numbers}"}
docx.no-plan:
  en: "The plan could not be drawn, so the Word letter has none: {reason}"
  el: "Η οριζοντιογραφία δεν μπόρεσε να σχεδιαστεί, οπότε λείπει από το φύλλο παρατηρήσεων σε Word: {reason}"
docx.no-logo:
  en: "The logo could not be drawn, so the Word letter has none: {reason}"
  el: "Το λογότυπο δεν μπόρεσε να σχεδιαστεί, οπότε λείπει από το φύλλο παρατηρήσεων σε Word: {reason}"
docx.bad-paper:
  en: "`{name}` in the folder of templates is not a Word document. Open it in Word, and save it as .docx"
  el: "το `{name}` στον φάκελο των προτύπων δεν είναι έγγραφο Word. Ανοίξτε το στο Word και αποθηκεύστε το ως .docx"

diff.remarks: {en: "The remarks on the earlier submission", el: "Οι παρατηρήσεις στην προηγούμενη υποβολή"}
diff.new-remarks: {en: "New remarks", el: "Νέες παρατηρήσεις"}
diff.now-remark:
  en: "What is left of it is now in remarks {numbers}."
  el: "Ό,τι απομένει βρίσκεται τώρα στις παρατηρήσεις {numbers}."
diff.now-remark-one:
  en: "What is left of it is now in remark {numbers}."
  el: "Ό,τι απομένει βρίσκεται τώρα στην παρατήρηση {numbers}."
diff.grown: {en: "Of its findings, {count} are new.", el: "Από τα ευρήματά της, {count} είναι νέα."}
diff.grown-one: {en: "One of its findings is new.", el: "Ένα από τα ευρήματά της είναι νέο."}
answer.answered: {en: "answered", el: "απαντήθηκε"}
answer.partly: {en: "answered in part", el: "απαντήθηκε εν μέρει"}
answer.open: {en: "not answered", el: "δεν απαντήθηκε"}
answer.waived: {en: "waived", el: "κατά παρέκκλιση"}
answer.unchecked: {en: "no longer checked", el: "δεν ελέγχεται πλέον"}
answer.restated:
  en: "no longer fails, but a demand, requirement or statement changed too"
  el: "δεν αποτυγχάνει πλέον, αλλά άλλαξε και κάποια ζήτηση, απαίτηση ή δήλωση"
