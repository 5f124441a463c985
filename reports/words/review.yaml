# # Waivers, comparisons, folders and CI.

heading.waivers: {en: Waivers, el: Παρεκκλίσεις}
heading.idle-waivers: {en: Waivers that were not used, el: Παρεκκλίσεις που δεν εφαρμόστηκαν}
heading.added: {en: Rules added by plugins, el: Πρόσθετοι κανόνες}
label.verdict: {en: Verdict, el: Πόρισμα}
verdict.none: {en: NOT AUDITED, el: ΔΕΝ ΕΛΕΓΧΘΗΚΕ}
why.waived:
  en: "The design complies only by waiver. Findings that break a rule and were accepted: {count}."
  el: "Η μελέτη είναι σύμμορφη μόνο κατά παρέκκλιση. Ευρήματα που παραβιάζουν κανόνα και έγιναν δεκτά: {count}."
legend.pipe-waived: {en: pipe with a waiver, el: αγωγός με παρέκκλιση}
legend.node-waived: {en: node with a waiver, el: κόμβος με παρέκκλιση}
waiver.lead:
  en: "These waivers are from {file}, which the person who ran the audit supplied."
  el: "Οι παρεκκλίσεις προέρχονται από το {file}, που έδωσε όποιος εκτέλεσε τον έλεγχο."
waiver.terms: {en: Reason and terms, el: Αιτιολογία και όροι}
waiver.applied: {en: "Waived: {terms}", el: "Παρέκκλιση: {terms}"}
waiver.reason: {en: "{reason}. Approved by: {approver}.", el: "{reason}. Εγκρίθηκε από: {approver}."}
waiver.bound: {en: "Worst value accepted: {bound}.", el: "Δυσμενέστερη αποδεκτή τιμή: {bound}."}
waiver.expires: {en: "Valid until {date}.", el: "Ισχύει έως {date}."}
waiver.stray:
  en: "{place}: this waiver was not used, because none of the audited designs is `{design}`"
  el: "{place}: η παρέκκλιση δεν εφαρμόστηκε: καμία μελέτη που ελέγχθηκε δεν είναι η `{design}`"
fate.applied: {en: "Applied to {elements}.", el: "Εφαρμόστηκε σε: {elements}."}
fate.in_part:
  en: "It covers only some of the breaches of {elements}; the rest stand."
  el: "Καλύπτει μόνο μέρος των υπερβάσεων για {elements}· οι υπόλοιπες παραμένουν."
fate.expired: {en: "The waiver has expired, so it was not applied to {elements}.", el: "Έληξε και δεν εφαρμόστηκε σε: {elements}."}
fate.exceeded:
  en: "The value is worse than the one accepted, so the waiver was not applied to {elements}."
  el: "Η τιμή είναι δυσμενέστερη από την αποδεκτή, οπότε η παρέκκλιση δεν εφαρμόστηκε σε: {elements}."
fate.incomparable:
  en: "The finding does not fail in the quantity and unit that the waiver names, so the waiver was not applied to {elements}."
  el: "Το εύρημα δεν έχει υπέρβαση στο μέγεθος και στη μονάδα που ορίζει η παρέκκλιση, οπότε αυτή δεν εφαρμόστηκε σε: {elements}."
fate.unneeded: {en: "Not needed for {elements}.", el: "Δεν χρειάζεται για: {elements}."}
fate.unchecked:
  en: "What was not checked cannot be waived: {elements}."
  el: "Ό,τι δεν ελέγχθηκε δεν επιδέχεται παρέκκλιση: {elements}."
fate.absent: {en: "The rule has no finding on {elements}.", el: "Ο κανόνας δεν έχει εύρημα για: {elements}."}
diff.title: {en: Changes since the last submission, el: Μεταβολές από την προηγούμενη υποβολή}
diff.old: {en: Before, el: Πριν}
diff.new: {en: Now, el: Τώρα}
diff.key: {en: Input, el: Δεδομένο}
diff.absent: {en: absent, el: δεν υπάρχει}
diff.state: {en: "{status}: {value} (limit {sign} {limit})", el: "{status}: {value} (όριο {sign} {limit})"}
diff.inputs: {en: Inputs that changed, el: Δεδομένα που άλλαξαν}
diff.no-inputs:
  en: "A saved result lacks its inputs, so they were not compared."
  el: "Από αποθηκευμένο αποτέλεσμα λείπουν τα δεδομένα, που γι' αυτό δεν συγκρίθηκαν."
diff.no-shifts:
  en: "Neither revision has a failure or a warning, and the same checks were made on both."
  el: "Καμία από τις δύο αναθεωρήσεις δεν έχει αποτυχία ή προειδοποίηση, και έγιναν οι ίδιοι έλεγχοι και στις δύο."
diff.other-pack:
  en: "The packs differ ({old}, {new}): a finding may have changed with its limit."
  el: "Οι δέσμες κανόνων διαφέρουν ({old}, {new}): ένα εύρημα μπορεί να άλλαξε επειδή άλλαξε το όριό του."
diff.other-rules:
  en: The two audits did not run the same rules.
  el: Οι δύο έλεγχοι δεν εκτέλεσαν τους ίδιους κανόνες.
moved.new: {en: New, el: Νέα}
moved.worse: {en: Worse, el: Επιδεινώθηκαν}
moved.unchecked: {en: Newly unchecked, el: Δεν ελέγχονται πλέον}
moved.open: {en: Still open, el: Παραμένουν}
moved.better: {en: "Better, but still open", el: "Βελτιώθηκαν, αλλά παραμένουν"}
moved.waived: {en: Waived, el: Δεκτά κατά παρέκκλιση}
moved.gone: {en: "Removed, or no longer applicable", el: Αφαιρέθηκαν ή δεν εφαρμόζονται πλέον}
moved.fixed: {en: Fixed, el: Διορθώθηκαν}
moved.checked: {en: "Now checked, and passing", el: "Ελέγχονται πλέον, με επιτυχία"}
baseline.summary:
  en: "{file}: failures and warnings that are already in the baseline, and that do not set the exit code: {known}."
  el: "{file}: αποτυχίες και προειδοποιήσεις γνωστές στη βάση σύγκρισης, που δεν καθορίζουν τον κωδικό εξόδου: {known}."
baseline.clean: {en: Nothing is new or worse., el: Τίποτε νέο ή χειρότερο.}
baseline.lacks:
  en: "{file} is not in the baseline, so all its findings count."
  el: "Το {file} δεν υπάρχει στη βάση σύγκρισης, άρα μετρούν όλα τα ευρήματά του."
ci.input: {en: The design cannot be used, el: Η μελέτη δεν μπορεί να χρησιμοποιηθεί}
progress.designs: {en: Designs, el: Μελέτες}
text.config: {en: "Options from {file}", el: "Επιλογές από το {file}"}
text.skipped: {en: "{file}: skipped, because it is not a design", el: "{file}: παραλείφθηκε, επειδή δεν είναι μελέτη"}
error.process-died:
  en: "its process died, perhaps because it ran out of memory"
  el: "η διεργασία του τερματίστηκε απότομα, ίσως γιατί εξαντλήθηκε η μνήμη"
fault.not-a-date: {en: must be a date such as 2027-06-30, el: πρέπει να είναι ημερομηνία όπως 2027-06-30}
fault.no-designs: {en: the folder holds no design, el: ο φάκελος δεν περιέχει καμία μελέτη}
fault.toml: {en: "this is not valid TOML: {reason}", el: "δεν είναι έγκυρο TOML: {reason}"}
fault.damaged-result:
  en: "this saved result is damaged, or of a later format: see `{key}`"
  el: "το αποθηκευμένο αποτέλεσμα είναι αλλοιωμένο ή νεότερης μορφής: δείτε το `{key}`"
fault.not-one-result:
  en: "a comparison needs the result of one design, and this file holds {count}"
  el: "η σύγκριση χρειάζεται το αποτέλεσμα μίας μελέτης, και το αρχείο περιέχει {count}"
fault.waiver-unscoped:
  en: "with a folder or several designs, a waiver must name its `design`"
  el: "με φάκελο ή πολλές μελέτες, η παρέκκλιση πρέπει να ορίζει το `design` της"
fault.config-not-named:
  en: "this file sets {keys}, which can weaken an audit or reach outside it. If the file is yours, pass `--config {file}`; if it came with the design, pass `--no-config`"
  el: "το αρχείο ορίζει {keys}, που μπορεί να εξασθενίσει τον έλεγχο ή να επηρεάσει άλλα αρχεία. Αν είναι δικό σας, δώστε `--config {file}`· αν ήρθε με τη μελέτη, δώστε `--no-config`"
