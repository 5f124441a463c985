# # The upload page.

serve.title: {en: Audit an irrigation design, el: Έλεγχος αρδευτικής μελέτης}
serve.map: {en: "Map:", el: "Χάρτης:"}
serve.bad-zip:
  en: "`{name}` cannot be unzipped: it is damaged, has a password, or is packed in an unusual way."
  el: "Το `{name}` δεν αποσυμπιέζεται: είναι κατεστραμμένο, έχει κωδικό ή είναι συμπιεσμένο με ασυνήθιστο τρόπο."
serve.leads-out:
  en: "The zip holds `{name}`, which leads out of its folder."
  el: "Το zip περιέχει το `{name}`, που οδηγεί έξω από τον φάκελό του."
serve.too-deep:
  en: "`{name}` lies more than {count} folders deep."
  el: "Το `{name}` βρίσκεται σε βάθος μεγαλύτερο από {count} φακέλους."
serve.too-large-unpacked:
  en: "Unzipped, the upload is larger than {megabytes} MB."
  el: "Αποσυμπιεσμένα, τα αρχεία ξεπερνούν τα {megabytes} MB."
serve.too-many: {en: "The upload holds more than {count} files.", el: "Τα αρχεία είναι περισσότερα από {count}."}
serve.passed-over:
  en: "These files were skipped, because they are not input files: {names}."
  el: "Παραλείφθηκαν, επειδή δεν είναι δεδομένα ελέγχου: {names}."
serve.not-sent: {en: "These files were skipped, because they are not input files:", el: "Παραλείφθηκαν, επειδή δεν είναι δεδομένα ελέγχου:"}
serve.comparison-pdf: {en: "The comparison as a PDF", el: "Η σύγκριση σε PDF"}
serve.repaired: {en: "The repaired design:", el: "Η διορθωμένη μελέτη:"}
serve.fix: {en: "Repaired design", el: "Διορθωμένη μελέτη"}
serve.missing: {en: "Workbook of what is missing", el: "Βιβλίο εργασίας με όσα λείπουν"}
serve.letter: {en: "Letter of remarks as a PDF", el: "Φύλλο παρατηρήσεων σε PDF"}
serve.not-compared: {en: "The earlier revision was not compared.", el: "Δεν έγινε σύγκριση με την προηγούμενη αναθεώρηση."}
serve.earlier:
  en: "An earlier revision or its saved result, to compare with"
  el: "Προηγούμενη αναθεώρηση ή το αποθηκευμένο αποτέλεσμά της, για σύγκριση"
serve.starter: {en: "A starter workbook to fill in", el: "Αρχικό βιβλίο εργασίας για συμπλήρωση"}
serve.starter-drip: {en: "A workbook for a drip farm", el: "Για στάγδην άρδευση"}
serve.starter-reel: {en: "A workbook for a hose reel", el: "Για καρούλι"}
serve.printing: {en: "Preparing it…", el: "Ετοιμάζεται…"}
serve.again: {en: "Start again", el: "Από την αρχή"}
serve.remove: {en: "Remove", el: "Αφαίρεση"}
serve.choose-folder: {en: "Choose a folder", el: "Επιλογή φακέλου"}
serve.kinds:
  en: "YAML, JSON, workbooks, CSV, EPANET, GIS layers or DXF: up to {megabytes} MB ({unpacked} MB unzipped), {files} files and {depth} folders deep. The server keeps nothing."
  el: "YAML, JSON, βιβλία εργασίας, CSV, EPANET, επίπεδα GIS ή DXF: έως {megabytes} MB ({unpacked} MB αποσυμπιεσμένα), {files} αρχεία και βάθος {depth} φακέλων. Ο διακομιστής δεν κρατά τίποτα."
serve.drop:
  en: "Drop a design here, with its model or tables: files, a folder or a zip. A second drop adds to the first."
  el: "Αφήστε εδώ τη μελέτη, μαζί με το μοντέλο ή τους πίνακές της: αρχεία, φάκελο ή zip. Ό,τι αφήσετε μετά προστίθεται."
serve.choose: {en: Choose files, el: Επιλογή αρχείων}
serve.waivers: {en: "A review or waivers file", el: "Αρχείο εξέτασης ή παρεκκλίσεων"}
serve.working: {en: "Auditing…", el: "Γίνεται έλεγχος…"}
serve.pdf: {en: Report as a PDF, el: Έκθεση σε PDF}
serve.faults: {en: The design was not audited, el: Η μελέτη δεν ελέγχθηκε}
serve.offline: {en: The server does not answer., el: Ο διακομιστής δεν απαντά.}
serve.too-large: {en: "The upload is larger than {megabytes} MB.", el: "Τα αρχεία ξεπερνούν τα {megabytes} MB."}
serve.too-slow:
  en: "It took more than {seconds} s and was stopped. Use the command line for so large a design."
  el: "Διακόπηκε μετά από {seconds} s. Για τόσο μεγάλη μελέτη χρησιμοποιήστε τη γραμμή εντολών."
serve.busy:
  en: The server is busy. Try again in a minute.
  el: Ο διακομιστής είναι απασχολημένος. Δοκιμάστε ξανά σε ένα λεπτό.
serve.malformed: {en: The upload could not be read., el: Τα αρχεία δεν μπόρεσαν να διαβαστούν.}
serve.foreign:
  en: Uploads are taken only from this server's own page.
  el: Αρχεία γίνονται δεκτά μόνο από τη σελίδα αυτού του διακομιστή.
serve.bad-name:
  en: "`{name}` cannot be taken: each file needs a plain name of its own, ending in {suffixes}"
  el: "Το `{name}` δεν γίνεται δεκτό: κάθε αρχείο χρειάζεται δικό του απλό όνομα, με κατάληξη {suffixes}"
serve.no-design: {en: None of the files is a design., el: Κανένα από τα αρχεία δεν είναι μελέτη.}
serve.many-designs: {en: "Send one design at a time, not {names}.", el: "Στείλτε μία μελέτη κάθε φορά, όχι {names}."}
serve.unused:
  en: "These files were not used, since the design does not refer to them: {names}."
  el: "Δεν χρησιμοποιήθηκαν, επειδή η μελέτη δεν αναφέρεται σε αυτά: {names}."
serve.listening:
  en: "Open {url} in a browser. Ctrl-C stops the server."
  el: "Ανοίξτε το {url} σε φυλλομετρητή. Το Ctrl-C σταματά τον διακομιστή."
serve.exposed:
  en: "Other machines can reach this address, and there is no login."
  el: "Η διεύθυνση είναι προσβάσιμη από άλλους υπολογιστές, χωρίς ταυτοποίηση."
fault.cannot-listen: {en: "cannot listen on {address}: {reason}", el: "αδύνατη η ακρόαση στο {address}: {reason}"}
