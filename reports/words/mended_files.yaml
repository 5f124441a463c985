# What `fix` says of the files that it writes.
mended.new-file:
  en: "The new design reads {new}, which is a mended copy of {old}."
  el: "Η νέα μελέτη διαβάζει το {new}, που είναι διορθωμένο αντίγραφο του {old}."
mended.formulas-replaced:
  en: "In {file}, these cells now hold a value in place of a formula, because they were mended or would have followed a mended cell: {cells}."
  el: "Στο {file}, τα εξής κελιά έχουν πλέον τιμή αντί για τύπο, επειδή διορθώθηκαν ή θα ακολουθούσαν ένα διορθωμένο κελί: {cells}."
mended.formulas-stale:
  en: "In {file}, these formulas depend on mended cells and still show their old results: {cells}. Open the workbook, calculate it again, save it and check it again."
  el: "Στο {file}, οι εξής τύποι εξαρτώνται από διορθωμένα κελιά και δείχνουν ακόμη τα παλιά τους αποτελέσματα: {cells}. Ανοίξτε το βιβλίο, υπολογίστε το ξανά, αποθηκεύστε το και ελέγξτε το πάλι."
mended.unmerged:
  en: "In {file}, these cells are no longer merged, because their rows now differ: {cells}."
  el: "Στο {file}, τα εξής κελιά δεν είναι πια συγχωνευμένα, επειδή οι γραμμές τους τώρα διαφέρουν: {cells}."
mended.old-words:
  en: "The words `{text}` are copied from {file} as they were, although the rows that they describe were mended. Please bring them up to date."
  el: "Το κείμενο `{text}` αντιγράφηκε από το {file} όπως ήταν, αν και οι γραμμές που περιγράφει διορθώθηκαν. Παρακαλούμε ενημερώστε το."
mended.macros:
  en: "The workbook's macros are not in {file}, because an .xlsx file cannot hold them."
  el: "Οι μακροεντολές του βιβλίου δεν υπάρχουν στο {file}, επειδή ένα αρχείο .xlsx δεν μπορεί να τις περιέχει."
mended.values-only:
  en: "The format of {old} cannot be written. {new} has its sheets, texts and numbers in the same cells, but not its formulas, dates, formats, comments or charts."
  el: "Η μορφή αρχείου του {old} δεν μπορεί να γραφτεί. Το {new} έχει τα φύλλα, τα κείμενα και τους αριθμούς του στα ίδια κελιά, όχι όμως τους τύπους, τις ημερομηνίες, τη μορφοποίηση, τα σχόλια και τα γραφήματά του."
mended.drawing-unchanged:
  en: "The drawing ({files}) is not changed. The changes are in {file}."
  el: "Το σχέδιο ({files}) δεν άλλαξε. Οι αλλαγές βρίσκονται στο {file}."
mended.run-differs:
  en: "With the new pipes, the model's run reaches other levels or settings than those for which it was mended. The audit is of the new run; if anything still fails, run `fix` on the new file."
  el: "Με τους νέους αγωγούς, η προσομοίωση του μοντέλου φτάνει σε άλλες στάθμες ή ρυθμίσεις από εκείνες για τις οποίες διορθώθηκε. Ο έλεγχος αφορά τη νέα προσομοίωση· αν κάτι αποτυγχάνει ακόμη, εκτελέστε το `fix` στο νέο αρχείο."
mended.not-in-model:
  en: "A model has no place for these changes, so they are not in {file}: {keys}. To keep them, give the new file a name that ends in .yaml."
  el: "Ένα μοντέλο δεν έχει θέση για τις εξής αλλαγές, οπότε δεν υπάρχουν στο {file}: {keys}. Για να διατηρηθούν, δώστε στο νέο αρχείο όνομα που τελειώνει σε .yaml."
mended.model-alone:
  en: "{file} is the model alone. What {old} adds to the model is not in it, and so is not in its audit."
  el: "Το {file} είναι μόνο το μοντέλο. Όσα προσθέτει το {old} στο μοντέλο δεν υπάρχουν σε αυτό, άρα ούτε στον έλεγχό του."
mended.no-model:
  en: "The changes could not be written into the model {file}. Give the new file a name that ends in .yaml."
  el: "Οι αλλαγές δεν μπόρεσαν να γραφτούν στο μοντέλο {file}. Δώστε στο νέο αρχείο όνομα που τελειώνει σε .yaml."
mended.written-whole:
  en: "The changes could not be made in the design's own lines and cells, so {file} holds the whole design, written anew."
  el: "Οι αλλαγές δεν μπορούσαν να γίνουν στις γραμμές και στα κελιά της ίδιας της μελέτης, οπότε το {file} περιέχει ολόκληρη τη μελέτη, γραμμένη από την αρχή."
mended.other-format:
  en: "{file} is another kind of file than the old one, so it holds the whole design, written anew."
  el: "Το {file} είναι άλλο είδος αρχείου από το παλιό, οπότε περιέχει ολόκληρη τη μελέτη, γραμμένη από την αρχή."
mended.lost-comments:
  en: "It does not have the comments of {file}."
  el: "Δεν έχει τα σχόλια του {file}."
mended.lost-look:
  en: "It does not have the formulas, formats, comments and charts of {file}, nor the sheets that are not part of the design."
  el: "Δεν έχει τους τύπους, τη μορφοποίηση, τα σχόλια και τα γραφήματα του {file}, ούτε τα φύλλα που δεν ανήκουν στη μελέτη."
mended.lost-sheets:
  en: "These sheets are left out: {sheets}."
  el: "Παραλείπονται τα εξής φύλλα: {sheets}."
mended.lost-columns:
  en: "These columns are left out ({where}): {columns}."
  el: "Παραλείπονται οι εξής στήλες ({where}): {columns}."
mended.lost-rows:
  en: "The titles, totals and remarks between the rows are left out ({where})."
  el: "Παραλείπονται οι τίτλοι, τα σύνολα και οι σημειώσεις ανάμεσα στις γραμμές ({where})."
mended.lost-model:
  en: "It no longer reads the model {file}, which is not changed, and it does not have that model's comments, patterns and rules."
  el: "Δεν διαβάζει πια το μοντέλο {file}, που δεν άλλαξε, και δεν έχει τα σχόλια, τα πρότυπα ζήτησης και τους κανόνες του."
mended.lost-drawing:
  en: "It no longer reads the drawing ({files}). A drawing is never changed, so carry the changes over to it by hand."
  el: "Δεν διαβάζει πια το σχέδιο ({files}). Ένα σχέδιο δεν αλλάζει ποτέ, οπότε μεταφέρετε τις αλλαγές σε αυτό με το χέρι."
