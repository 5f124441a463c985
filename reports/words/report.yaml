# Headings and labels of the text output and the report.
report.title: {en: Irrigation design audit, el: Έκθεση ελέγχου αρδευτικής μελέτης}
report.no-gaps: {en: No rule that was run lacked data., el: Από κανέναν κανόνα που εκτελέστηκε δεν έλειπαν στοιχεία.}
report.pipes-key:
  en: "Pipes are listed in the direction of flow. Ø is the outer diameter, D the bore, Q the highest design flow, h the loss at Q with local losses, P the lowest working pressure at the downstream end, and P0 the static pressure."
  el: "Οι αγωγοί δίνονται κατά τη φορά της ροής. Ø είναι η εξωτερική και D η εσωτερική διάμετρος, Q η μέγιστη παροχή υπολογισμού, h οι απώλειες για την Q μαζί με τις τοπικές, P η ελάχιστη πίεση λειτουργίας στο κατάντη άκρο, και P0 η υδροστατική πίεση."
text.more: {en: "… and {count} more: use --verbose or --format json.", el: "… και {count} ακόμη: δείτε με --verbose ή --format json."}
text.advisory-gaps:
  en: "Advisory checks that could not be made: {count}. The verdict does not need them."
  el: "Συμβουλευτικοί έλεγχοι που δεν έγιναν: {count}. Το πόρισμα δεν τους απαιτεί."
text.verbose:
  en: "`--verbose` and the report add the tables, the working and the assumptions."
  el: "Το `--verbose` και η έκθεση προσθέτουν τους πίνακες, τους υπολογισμούς και τις παραδοχές."
heading.reading: {en: "How the files were read", el: "Πώς διαβάστηκαν τα αρχεία"}
reading.columns-left: {en: "These columns were not read: {columns}.", el: "Δεν διαβάστηκαν οι στήλες: {columns}."}
reading.rows-left: {en: "These rows were not read: {rows}.", el: "Δεν διαβάστηκαν οι γραμμές: {rows}."}
reading.columns-matched:
  en: "Columns whose key or unit was taken from their heading: {count}; `--verbose` shows each."
  el: "Στήλες των οποίων το κλειδί ή η μονάδα προέκυψε από την επικεφαλίδα: {count}· τις δείχνει το `--verbose`."
text.wrote: {en: "Wrote {file}", el: "Γράφτηκε το {file}"}

heading.summary: {en: Summary by rule, el: Σύνοψη ανά κανόνα}
heading.findings: {en: Failures and warnings, el: Αποτυχίες και προειδοποιήσεις}
heading.not-checked: {en: Not checked, el: Τι δεν ελέγχθηκε}
heading.switched-off: {en: Switched off, el: Απενεργοποιημένοι κανόνες}
heading.assumptions: {en: Assumptions, el: Παραδοχές}
heading.departures: {en: Departures from the base pack, el: Αποκλίσεις από τη βασική δέσμη κανόνων}
heading.pipes: {en: Pipe schedule, el: Πίνακας αγωγών}

label.project: {en: Project, el: Έργο}
label.designer: {en: Designer, el: Μελετητής}
label.revision: {en: Revision, el: Αναθεώρηση}
label.file: {en: File, el: Αρχείο}
label.pack: {en: Pack, el: Δέσμη κανόνων}
label.version: {en: Program, el: Πρόγραμμα}
label.rule: {en: Rule, el: Κανόνας}
label.clause: {en: Clause, el: Διάταξη}
label.level: {en: Level, el: Επίπεδο}
label.subject: {en: Subject, el: Αντικείμενο}
label.unit: {en: Unit, el: Μονάδα}
label.ours: {en: "our figure: the texts give none", el: "δική μας τιμή: τα κείμενα δεν ορίζουν"}
label.total: {en: Total, el: Σύνολο}
label.elements: {en: Elements, el: Στοιχεία}
label.reason: {en: Reason, el: Αιτία}
label.pipe: {en: Pipe, el: Αγωγός}
label.from: {en: From, el: Από}
label.to: {en: To, el: Προς}
label.material: {en: Material, el: Υλικό}

label.remedy: {en: Remedy, el: Διόρθωση}
heading.coverage: {en: Coverage of the clauses, el: Κάλυψη των διατάξεων}
heading.checklist: {en: For the engineer's judgement, el: Στην κρίση του μηχανικού}
text.judgement:
  en: "Clauses left wholly or partly to the engineer's judgement: {count}; the report lists them."
  el: "Διατάξεις που μένουν ολικά ή εν μέρει στην κρίση του μηχανικού: {count}· τις απαριθμεί η έκθεση."

report.page: {en: Page, el: Σελίδα}
report.of: {en: of, el: από}
report.figure: {en: "Figure {number}.", el: "Σχήμα {number}."}
report.left-out:
  en: "Left out here: {count} more. The attached {file} holds them all."
  el: "Παραλείπονται εδώ: {count} ακόμη. Το συνημμένο {file} τα περιέχει όλα."
report.fields-left-out:
  en: "Fields that are not drawn: {count}. Those with failures or warnings come first."
  el: "Αγροτεμάχια που δεν σχεδιάζονται: {count}. Προηγούνται όσα έχουν αποτυχίες ή προειδοποιήσεις."
report.more-files:
  en: "More files, listed on the last page: {count}."
  el: "Άλλα αρχεία, στην τελευταία σελίδα: {count}."
report.rules-lacking:
  en: "These rules could not check some elements:"
  el: "Κανόνες που δεν μπόρεσαν να ελέγξουν ορισμένα στοιχεία:"
report.judged:
  en: "Clauses left wholly or partly to the engineer's judgement: {count}."
  el: "Διατάξεις που μένουν ολικά ή εν μέρει στην κρίση του μηχανικού: {count}."
report.gaps-key:
  en: "None of these has passed. While a rule of level E is among them, the design cannot be found compliant."
  el: "Κανένα από αυτά δεν έχει περάσει τον έλεγχο. Όσο υπάρχει ανάμεσά τους κανόνας επιπέδου E, η μελέτη δεν μπορεί να κριθεί σύμμορφη."
report.summary-key:
  en: The closest pass is the one with the least margin.
  el: Οριακότερη επιτυχία είναι εκείνη με το μικρότερο περιθώριο.
report.hydrants-key:
  en: "z is the level of the axis, d the flow of one outlet, Qs the steady draw, H the lowest piezometric level while the hydrant is open, P = H − z the working pressure, Pmin the required pressure, and P0 the static pressure."
  el: "z είναι η στάθμη του άξονα, d η παροχή του στομίου, Qs η σταθερή απόληψη, H η ελάχιστη πιεζομετρική στάθμη όσο η υδροληψία είναι ανοικτή, P = H − z η πίεση λειτουργίας, Pmin η απαιτούμενη πίεση, και P0 η υδροστατική πίεση."
coverage.no-network:
  en: "The design has no network, so the clauses on networks do not apply."
  el: "Η μελέτη δεν έχει δίκτυο, οπότε οι διατάξεις για τα δίκτυα δεν εφαρμόζονται."
report.checklist-key:
  en: "No calculation can decide these, and the verdict does not cover them."
  el: "Κανένας υπολογισμός δεν μπορεί να τα κρίνει, και το πόρισμα δεν τα καλύπτει."
report.limits:
  en: "This audit recomputed the design from the files named on the first page, and took their levels, lengths and catalogue data as true. The verdict covers the rules in the summary and nothing else. A value labelled as an estimate, a screening or the designer's own is not the result of a full calculation."
  el: "Ο έλεγχος επανυπολόγισε τη μελέτη από τα αρχεία της πρώτης σελίδας και δέχτηκε ως ορθά τα υψόμετρα, τα μήκη και τα στοιχεία καταλόγων τους. Το πόρισμα καλύπτει μόνο τους κανόνες της σύνοψης. Τιμή που σημειώνεται ως εκτίμηση, προκαταρκτικός έλεγχος ή δήλωση του μελετητή δεν είναι αποτέλεσμα πλήρους υπολογισμού."

heading.contents: {en: Contents, el: Περιεχόμενα}
heading.audited: {en: What was audited, el: Τι ελέγχθηκε}
heading.drawings: {en: Drawings, el: Σχέδια}
heading.hydrants: {en: Hydrant schedule, el: Πίνακας υδροληψιών}
heading.limits: {en: "Limits of the audit, and signatures", el: Όρια του ελέγχου και υπογραφές}
heading.attached: {en: Attached files, el: Συνημμένα αρχεία}

label.date: {en: Date, el: Ημερομηνία}
label.status: {en: Status, el: Αποτέλεσμα}
label.value: {en: Value, el: Τιμή}
label.limit: {en: Limit, el: Όριο}
label.margin: {en: Margin, el: Περιθώριο}
label.place: {en: In the file, el: Θέση στο αρχείο}
label.findings: {en: Findings, el: Ευρήματα}
label.finding: {en: Finding, el: Εύρημα}
label.closest: {en: Closest pass, el: Οριακότερη επιτυχία}
label.hydrant: {en: Hydrant, el: Υδροληψία}
label.outlets: {en: Outlets, el: Στόμια}

count.error: {en: crashed, el: σφάλματα}
count.fail: {en: failed, el: αποτυχίες}
count.warn: {en: warnings, el: προειδοποιήσεις}
count.not_checked: {en: not checked, el: δεν ελέγχθηκαν}
count.waived: {en: waived, el: παρεκκλίσεις}
count.pass: {en: passed, el: επιτυχίες}
letter.error: {en: X, el: Σφ.}
letter.fail: {en: F, el: Απ.}
letter.warn: {en: W, el: Πρ.}
letter.not_checked: {en: N, el: Δ.ε.}
letter.waived: {en: V, el: Παρ.}
letter.pass: {en: P, el: Επ.}
basis-short.estimate: {en: estimate, el: εκτίμηση}
basis-short.screening: {en: screening, el: προκαταρκτικά}
basis-short.declared: {en: declared, el: κατά δήλωση}

sign.checked: {en: Checked, el: Ελέγχθηκε}
sign.approved: {en: Approved, el: Θεωρήθηκε}
sign.name: {en: Name, el: Ονοματεπώνυμο}
sign.capacity: {en: Capacity, el: Ιδιότητα}
sign.date: {en: Date, el: Ημερομηνία}
sign.signature: {en: Signature, el: Υπογραφή}

attached.input: {en: "an input, exactly as it was audited", el: "αρχείο εισόδου, ακριβώς όπως ελέγχθηκε"}
attached.findings.csv: {en: all that did not pass, el: "ό,τι δεν πέρασε τον έλεγχο"}
attached.pipes.csv: {en: the whole pipe schedule, el: ο πλήρης πίνακας αγωγών}
attached.hydrants.csv: {en: the whole hydrant schedule, el: ο πλήρης πίνακας υδροληψιών}

explorer.title:
  en: "Every finding: filter them, or click a pipe or node on the plan"
  el: "Όλα τα ευρήματα: φιλτράρετε, ή πατήστε έναν αγωγό ή κόμβο στην οριζοντιογραφία"
explorer.all: {en: all, el: όλα}
explorer.reset: {en: Clear, el: Καθαρισμός}
explorer.more: {en: Show more, el: Περισσότερα}
explorer.working: {en: Working, el: Υπολογισμός}
explorer.count: {en: "{shown} of {total} shown.", el: "εμφανίζονται {shown} από {total}."}
explorer.left-out:
  en: "To keep this page small, {count} that passed or do not apply are left out."
  el: "Για να μείνει μικρή η σελίδα, παραλείπονται {count} που πέρασαν ή δεν εφαρμόζονται."

attached.result: {en: "every finding, passes too", el: "όλα τα ευρήματα, μαζί με τις επιτυχίες"}
attached.table: {en: the whole table, el: ο πλήρης πίνακας}
