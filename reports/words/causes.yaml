# Causes, the letter of remarks, and repairs.
heading.causes: {en: "What is wrong", el: "Τι φταίει"}
consequence.bursting: {en: "bursting or collapse", el: "θραύση ή σύνθλιψη"}
consequence.water: {en: "water not delivered", el: "έλλειψη νερού"}
consequence.durability: {en: "durability", el: "αντοχή στον χρόνο"}
consequence.paperwork: {en: "paperwork", el: "τεύχη της μελέτης"}
cause.rule: {en: "{rule}: {subjects}.", el: "{rule}: {subjects}."}
cause.narrow: {en: "{owner} is too narrow.", el: "Ανεπαρκής διάμετρος: {owner}."}
cause.wide: {en: "{owner} is too wide.", el: "Υπερβολική διάμετρος: {owner}."}
cause.class: {en: "The class of {owner} is too low.", el: "Ανεπαρκής κλάση: {owner}."}
cause.wall: {en: "The wall of {owner} is too thin.", el: "Ανεπαρκές πάχος τοιχώματος: {owner}."}
cause.air-valve: {en: "{owner} has no air valve.", el: "Λείπει αερεξαγωγός: {owner}."}
cause.block: {en: "The block {owner} is too small.", el: "Ανεπαρκές σώμα αγκύρωσης: {owner}."}
cause.test: {en: "{owner} is tested too low.", el: "Ανεπαρκής πίεση δοκιμασίας: {owner}."}
cause.spacing: {en: "The sprinklers of {owner} are too far apart.", el: "Υπερβολικές αποστάσεις εκτοξευτήρων: {owner}."}
cause.lateral-of: {en: "the lateral of {field}", el: "η γραμμή άρδευσης του {field}"}
cause.main-of: {en: "the main of {field}", el: "η κύρια γραμμή του {field}"}
cause.clears-one: {en: "One change clears it: {remedy}.", el: "Αίρεται με μία αλλαγή: {remedy}."}
cause.clears: {en: "One change clears {count} findings: {remedy}.", el: "Μία αλλαγή αίρει {count} ευρήματα: {remedy}."}
cause.advice: {en: "Remedy: {remedy}", el: "Διόρθωση: {remedy}"}
cause.more: {en: "Causes not shown: {count}.", el: "Αιτίες που δεν εμφανίζονται: {count}."}
remedy.would-break:
  en: "{remedy} (but then {count} other checks fail, first {rule} for {subject})"
  el: "{remedy} (αλλά τότε αποτυγχάνουν {count} άλλοι έλεγχοι, πρώτα ο «{rule}» για {subject})"
remedy.would-break-one:
  en: "{remedy} (but then {rule} fails for {subject})"
  el: "{remedy} (αλλά τότε αποτυγχάνει ο έλεγχος «{rule}» για {subject})"
remedy.not-tried:
  en: "{remedy} (not tried on the whole design)"
  el: "{remedy} (δεν δοκιμάστηκε σε ολόκληρη τη μελέτη)"
remedy.tried-in-part:
  en: "{remedy} (not tried against some rules, such as {rule})"
  el: "{remedy} (δεν δοκιμάστηκε με ορισμένους κανόνες, όπως ο «{rule}»)"
remarks.title: {en: "Letter of remarks", el: "Φύλλο παρατηρήσεων"}
remarks.unchecked:
  en: "Mandatory checks that could not be made for other reasons: {count}. The audit report lists them."
  el: "Υποχρεωτικοί έλεγχοι που δεν έγιναν για άλλους λόγους: {count}. Παρατίθενται στην έκθεση ελέγχου."
remarks.missing:
  en: "Please also supply what these keys hold, without which mandatory checks cannot be made: {keys}."
  el: "Παρακαλούμε να δώσετε και τα στοιχεία των παρακάτω κλειδιών, χωρίς τα οποία δεν γίνονται υποχρεωτικοί έλεγχοι: {keys}."
remarks.more:
  en: "Remarks {first} to {last} are in the audit report."
  el: "Οι παρατηρήσεις {first} έως {last} βρίσκονται στην έκθεση ελέγχου."
remarks.advisory: {en: "Advisory.", el: "Συμβουλευτική."}
remarks.revise:
  en: "Revise the design so that it meets the clause."
  el: "Αναθεώρηση της μελέτης ώστε να τηρείται η διάταξη."
remarks.request: {en: "Request", el: "Ζητείται"}
remarks.remark: {en: "Remark", el: "Παρατήρηση"}
remarks.none:
  en: "The study was audited against the pack {pack}, and there is no remark."
  el: "Η μελέτη ελέγχθηκε με τη δέσμη κανόνων {pack}, και δεν υπάρχουν παρατηρήσεις."
remarks.lead:
  en: "The study was audited against the pack {pack}. Please answer each remark by its number."
  el: "Η μελέτη ελέγχθηκε με τη δέσμη κανόνων {pack}. Παρακαλούμε να απαντήσετε σε κάθε παρατήρηση με τον αριθμό της."
remarks.subject: {en: "Study", el: "Μελέτη"}
remarks.to: {en: "To", el: "Προς"}
diff.remarks: {en: "The remarks on the earlier submission", el: "Οι παρατηρήσεις στην προηγούμενη υποβολή"}
answer.answered: {en: "answered", el: "απαντήθηκε"}
answer.partly: {en: "answered in part", el: "απαντήθηκε εν μέρει"}
answer.open: {en: "not answered", el: "δεν απαντήθηκε"}
answer.waived: {en: "waived", el: "κατά παρέκκλιση"}
answer.unchecked: {en: "no longer checked", el: "δεν ελέγχεται πλέον"}
fix.nothing: {en: "Nothing was changed.", el: "Δεν έγινε καμία αλλαγή."}
fix.changes: {en: "Changes:", el: "Αλλαγές:"}
fix.added: {en: "added", el: "προστέθηκε"}
fix.cost: {en: "The pipes cost {after}, in place of {before}.", el: "Οι αγωγοί κοστίζουν {after}, αντί για {before}."}
fix.no-cost: {en: "The cost is not known: {reason}", el: "Το κόστος δεν είναι γνωστό: {reason}"}
fix.left: {en: "Not mended:", el: "Δεν διορθώθηκαν:"}
fix.not-built:
  en: "it takes a change that is the designer's to make: {remedy}"
  el: "απαιτεί αλλαγή που ανήκει στον μελετητή: {remedy}"
fix.no-change: {en: "no change to what gets built was found to clear it", el: "δεν βρέθηκε αλλαγή στα έργα που να το αίρει"}
fix.would-break:
  en: "the change that clears it would upset {rule} for {subject}"
  el: "η αλλαγή που το αίρει θα έθιγε τον έλεγχο «{rule}» για {subject}"
fix.budget:
  en: "the search met its bound; run `fix` again on the new file"
  el: "η αναζήτηση εξάντλησε το όριό της· εκτελέστε ξανά το `fix` στο νέο αρχείο"
warning.characters:
  en: "{file}: the report's own font lacks {characters}. They are shown only if this computer has a font for them."
  el: "{file}: η γραμματοσειρά της έκθεσης δεν έχει τα {characters}. Εμφανίζονται μόνο αν υπάρχει στον υπολογιστή γραμματοσειρά που τα περιέχει."
answer.restated:
  en: "no longer fails, but a demand, requirement or statement changed too"
  el: "δεν αποτυγχάνει πλέον, αλλά άλλαξε και κάποια ζήτηση, απαίτηση ή δήλωση"
fix.needs-soil:
  en: "the fittings that lack an anchor get one only once `anchor_defaults.soil_strength_kpa` is given"
  el: "τα ειδικά τεμάχια χωρίς αγκύρωση την αποκτούν μόνο αν δοθεί το `anchor_defaults.soil_strength_kpa`"
fix.smaller-field:
  en: "With the same sprinklers and positions, {field} now covers {percent} % of its area. Add sprinklers or positions for the rest."
  el: "Με τους ίδιους εκτοξευτήρες και τις ίδιες θέσεις, το {field} καλύπτει πλέον το {percent} % της έκτασής του. Προσθέστε εκτοξευτήρες ή θέσεις για την υπόλοιπη."
fix.cost-now: {en: "The pipes cost {after}.", el: "Οι αγωγοί κοστίζουν {after}."}
cause.rule-alone: {en: "{rule}.", el: "{rule}."}
