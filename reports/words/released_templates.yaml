# Only an agency's own copies of the templates of release 0.2 use these.
cause.more: {en: "Causes not shown: {count}.", el: "Αιτίες που δεν εμφανίζονται: {count}."}
heading.causes: {en: "What is wrong", el: "Τι φταίει"}
missing.lead:
  en: "Missing keys, with the checks that wait on each:"
  el: "Κλειδιά που λείπουν, με τους ελέγχους που χρειάζονται το καθένα:"
remarks.lead:
  en: "The study was audited against the pack {pack}. Please answer each remark by its number."
  el: "Η μελέτη ελέγχθηκε με τη δέσμη κανόνων {pack}. Παρακαλούμε να απαντήσετε σε κάθε παρατήρηση με τον αριθμό της."
remarks.more:
  en: "Remarks {first} to {last} are in the audit report."
  el: "Οι παρατηρήσεις {first} έως {last} βρίσκονται στην έκθεση ελέγχου."
remarks.remark: {en: "Remark", el: "Παρατήρηση"}
remarks.request: {en: "Request", el: "Ζητείται"}
remarks.unchecked:
  en: "Mandatory checks that could not be made for other reasons: {count}. The audit report lists them."
  el: "Υποχρεωτικοί έλεγχοι που δεν έγιναν για άλλους λόγους: {count}. Παρατίθενται στην έκθεση ελέγχου."
remarks.missing:
  en: "Please also supply what these keys hold, without which mandatory checks cannot be made: {keys}."
  el: "Παρακαλούμε να δώσετε και τα στοιχεία των παρακάτω κλειδιών, χωρίς τα οποία δεν γίνονται υποχρεωτικοί έλεγχοι: {keys}."
