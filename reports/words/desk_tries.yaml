# Answering missing keys and trying changes, on the page.

# Why a change is refused
try.malformed: {en: "The changes could not be read. Reload the page and try again.", el: "Οι αλλαγές δεν διαβάστηκαν. Φορτώστε ξανά τη σελίδα και δοκιμάστε πάλι."}
try.no-such-key: {en: "The design has no value at {path} that can be changed here.", el: "Η μελέτη δεν έχει στη θέση {path} τιμή που να μπορεί να αλλάξει εδώ."}
try.either-way: {en: "{text} can be read in two ways. Write {whole} if you mean thousands, or else use a decimal point.", el: "Το {text} διαβάζεται με δύο τρόπους. Γράψτε {whole} αν εννοείτε χιλιάδες, αλλιώς χρησιμοποιήστε υποδιαστολή (κόμμα)."}
try.not-made: {en: "The catalogue has no pipe of {size} mm in class {atm} atm.", el: "Ο κατάλογος δεν έχει σωλήνα {size} mm στην κλάση {atm} atm."}
try.only-a-bore: {en: "Only the bore of this tube can be changed.", el: "Σε αυτόν τον σωλήνα μπορεί να αλλάξει μόνο η εσωτερική διάμετρος."}
try.waivers-lost: {en: "The waivers that name the file {name} no longer apply, because the changed design has another name.", el: "Οι παρεκκλίσεις που κατονομάζουν το αρχείο {name} δεν ισχύουν πλέον, επειδή η αλλαγμένη μελέτη έχει άλλο όνομα."}
try.nothing-changed: {en: "Nothing was changed, because no new value was given.", el: "Δεν άλλαξε τίποτα, επειδή δεν δόθηκε καμία νέα τιμή."}

# A change in words
try.set: {en: "{holder} – {name}: {new}", el: "{holder} – {name}: {new}"}
try.changed: {en: "{holder} – {name}: {old} → {new}", el: "{holder} – {name}: {old} → {new}"}
try.in-many: {en: "{name}: a new value in {count} places", el: "{name}: νέα τιμή σε {count} θέσεις"}
try.bore-of: {en: "Pipes with a bore of {bore} mm", el: "Αγωγοί εσωτερικής διαμέτρου {bore} mm"}
try.point-of: {en: "{pipe}, point {number}", el: "{pipe}, σημείο {number}"}
try.part-of: {en: "{holder}: {part}", el: "{holder}: {part}"}
try.tube.main: {en: main, el: κύρια γραμμή}
try.tube.lateral: {en: lateral, el: γραμμή άρδευσης}
try.tube.manifold: {en: manifold, el: δευτερεύων αγωγός}
try.tube.hose: {en: hose, el: σωλήνας του καρουλιού}
try.yes: {en: "yes", el: ναι}
try.no: {en: "no", el: όχι}

# The groups and choices of the form
try.part.network: {en: The whole network, el: Όλο το δίκτυο}
try.part.water: {en: The water, el: Το νερό}
try.part.demand: {en: Design flows, el: "Παροχές υπολογισμού"}
try.part.water_needs: {en: Needs of the crops, el: Ανάγκες των καλλιεργειών}
try.part.pipe_defaults: {en: All pipes that state no value of their own, el: Όλοι οι αγωγοί που δεν έχουν δική τους τιμή}
try.part.hydrant_defaults: {en: All hydrants that state no value of their own, el: Όλες οι υδροληψίες που δεν έχουν δική τους τιμή}
try.part.anchor_defaults: {en: The typical thrust block, el: Το τυπικό σώμα αγκύρωσης}
try.part.pressure_tests: {en: Pressure tests, el: Δοκιμασίες πίεσης}
try.part.economy: {en: Costs, el: Δαπάνες}
try.part.walls_mm: {en: Walls of the pipes, el: Τοιχώματα των αγωγών}
try.many.node: {en: Nodes, el: Κόμβοι}
try.many.pipe: {en: Pipes, el: Αγωγοί}
try.many.source: {en: Sources, el: Πηγές}
try.many.field: {en: Sprinkler fields, el: Αγροτεμάχια καταιονισμού}
try.many.drip_block: {en: Drip blocks, el: Μονάδες στάγδην άρδευσης}
try.many.reel: {en: Hose reels, el: Καρούλια}
try.many.other: {en: "Several elements: {kind}", el: "Πολλά στοιχεία: {kind}"}
try.label.air_valve: {en: air valve, el: αερεξαγωγός}
try.label.air_non_slam: {en: the air valve does not slam, el: αερεξαγωγός με αντιπληγματικό κλείσιμο}
try.label.high_groundwater: {en: groundwater in the trench, el: υπόγεια νερά στο όρυγμα}
try.label.x_m: {en: easting, el: τετμημένη}
try.label.both_sides: {en: laterals on both sides, el: σταλακτηφόροι και στις δύο πλευρές}
try.label.fed_at: {en: inlet of the manifold, el: είσοδος του δευτερεύοντος αγωγού}
try.label.diameter_mm: {en: diameter, el: διάμετρος}
try.label.connection_mm: {en: bore of the connection, el: διάμετρος της σύνδεσης}
try.label.pipe: {en: pipe, el: αγωγός}
try.choice.centre: {en: centre, el: μέσο}
try.choice.axis: {en: "the model gives the pipes' axis", el: το μοντέλο δίνει τον άξονα των αγωγών}
try.choice.on_demand: {en: on demand, el: ελεύθερη ζήτηση}
try.choice.scheduled: {en: by a schedule, el: με πρόγραμμα}
try.choice.fixed: {en: fixed flows, el: σταθερές παροχές}
try.choice.drip: {en: drip, el: στάγδην}
try.choice.reservoir: {en: reservoir, el: δεξαμενή}
try.choice.tower: {en: water tower, el: υδατόπυργος}
try.choice.connection: {en: connection to another network, el: σύνδεση με άλλο δίκτυο}
try.choice.bend: {en: bend, el: καμπύλη}
try.choice.end: {en: "dead end", el: "τυφλό άκρο"}
try.choice.tee: {en: tee, el: ταυ}
try.choice.reducer: {en: reducer, el: συστολή}

# The page: missing data
desk.try-missing: {en: Missing data, el: Ελλείψεις}
desk.try-nothing-missing: {en: "The form has nothing to ask. Any check that was not made is listed below the remarks, with its reason.", el: "Η φόρμα δεν έχει κάτι να ζητήσει. Όποιος έλεγχος δεν έγινε αναφέρεται κάτω από τις παρατηρήσεις, με την αιτία του."}
desk.try-asking: {en: "Finding out what the design lacks…", el: "Αναζητούνται τα στοιχεία που λείπουν από τη μελέτη…"}
desk.try-form-help: {en: "Give only what you know. If you leave a field blank, the checks that need it are not made.", el: "Δώστε μόνο ό,τι γνωρίζετε. Ένα κενό πεδίο μένει χωρίς τιμή, και οι έλεγχοί του δεν γίνονται."}
desk.try-not-given: {en: not given, el: δεν δίνεται}
desk.try-optional: {en: for an advisory check, el: για συμβουλευτικό έλεγχο}
desk.try-for-all: {en: "one value for all {count}", el: "μία τιμή για όλα ({count})"}
desk.try-each: {en: "Give some a value of their own", el: "Δώστε σε ορισμένα δική τους τιμή"}
desk.try-each-given: {en: "Give some a value of their own ({count} given)", el: "Δώστε σε ορισμένα δική τους τιμή (δόθηκαν: {count})"}
desk.try-on-plan: {en: show, el: εμφάνιση}
desk.try-answer: {en: Add the answers to the design, el: Προσθήκη των απαντήσεων στη μελέτη}
desk.try-see-fields: {en: "Nothing was changed. Please correct the fields that are marked.", el: "Δεν άλλαξε τίποτα. Διορθώστε τα πεδία που σημειώνονται."}
desk.try-elsewhere: {en: To be added in the design's file, el: Συμπληρώνονται στο αρχείο της μελέτης}
desk.try-elsewhere-help: {en: "These are missing too, and this form has no field for them.", el: "Λείπουν και αυτά, αλλά η φόρμα δεν έχει πεδίο για να δοθούν."}

# The page: a remark's request, and a pipe
desk.try-request: {en: Make these changes in the design, el: Εφαρμογή των αλλαγών στη μελέτη}
desk.try-designers: {en: "This part is the designer's own statement or decision. Make it only if it is true of the works:", el: "Το μέρος αυτό είναι δήλωση ή απόφαση του μελετητή. Εφαρμόστε το μόνο αν ισχύει για το έργο:"}
desk.try-pipe-title: {en: Try another size or class, el: Δοκιμή άλλης διαμέτρου ή κλάσης}
desk.try-which-pipe: {en: Choose a pipe, el: Επιλέξτε αγωγό}
desk.try-class: {en: Pressure class, el: Κλάση πίεσης}
desk.try-outer: {en: Outer diameter, el: Εξωτερική διάμετρος}
desk.try-bore: {en: New bore, el: Νέα εσωτερική διάμετρος}
desk.try-bore-now: {en: "New bore (now {bore} mm)", el: "Νέα εσωτερική διάμετρος (τώρα {bore} mm)"}
desk.try-as-now: {en: "as now ({value})", el: "όπως τώρα ({value})"}
desk.try-size: {en: "{outer} mm (bore {bore})", el: "{outer} mm (εσωτερική {bore})"}
desk.try-size-not-made: {en: "{outer} mm (not in this class)", el: "{outer} mm (όχι σε αυτή την κλάση)"}
desk.try-class-stated: {en: "No wall is known for a class of this pipe, so its class is the designer's own statement.", el: "Για τις κλάσεις αυτού του σωλήνα δεν είναι γνωστό το τοίχωμα, άρα η κλάση του είναι δήλωση του μελετητή."}
desk.try-pipe: {en: Change the pipe, el: Αλλαγή του αγωγού}

# The page: what was tried
desk.try-changes: {en: Changes, el: Αλλαγές}
desk.try-none: {en: "Nothing has been changed here. You can make the changes that a remark asks for, give a pipe another size or class, or add missing data. Each change can be undone.", el: "Δεν έχει γίνει καμία αλλαγή εδώ. Μπορείτε να εφαρμόσετε ό,τι ζητά μια παρατήρηση, να δώσετε σε έναν αγωγό άλλη διάμετρο ή κλάση, ή να προσθέσετε στοιχεία που λείπουν. Κάθε αλλαγή αναιρείται."}
desk.try-working: {en: "Changing the design…", el: "Γίνονται οι αλλαγές στη μελέτη…"}
desk.try-banner: {en: "This design was changed here. It is not the one that was uploaded.", el: "Η μελέτη αυτή άλλαξε εδώ. Δεν είναι εκείνη που υποβλήθηκε."}
desk.try-unsaved: {en: "{name} has not been downloaded yet.", el: "Δεν έχει γίνει ακόμη λήψη του {name}."}
desk.try-saved: {en: "It was downloaded as {name}.", el: "Έγινε λήψη της ως {name}."}
desk.try-download: {en: Download the design, el: Λήψη της μελέτης}
desk.try-lose: {en: "The changed design has not been downloaded, and its changes will be lost. Go on?", el: "Δεν έχει γίνει λήψη της αλλαγμένης μελέτης, και οι αλλαγές της θα χαθούν. Να συνεχιστεί η ενέργεια;"}
desk.try-undo: {en: Undo, el: Αναίρεση}
desk.try-undo-all: {en: Undo all the changes, el: Αναίρεση όλων των αλλαγών}
desk.try-undo-all-sure: {en: "Undo all the changes, and go back to the design that was uploaded?", el: "Να αναιρεθούν όλες οι αλλαγές και να επανέλθει η μελέτη που υποβλήθηκε;"}
desk.try-undone: {en: "The last change was undone.", el: "Η τελευταία αλλαγή αναιρέθηκε."}
desk.try-all-undone: {en: "The design is again the one that was uploaded.", el: "Η μελέτη είναι πάλι εκείνη που υποβλήθηκε."}
desk.try-step: {en: "Change {number}", el: "Αλλαγή {number}"}
desk.try-notes: {en: "Please note:", el: "Προσέξτε:"}
desk.try-verdict: {en: "The verdict was {was}, and is now {now}.", el: "Το πόρισμα ήταν {was} και τώρα είναι {now}."}
desk.try-verdict-same: {en: "The verdict is still {now}.", el: "Το πόρισμα παραμένει {now}."}
desk.try-without-decisions: {en: "The reviewer's decisions are not counted in this.", el: "Σε αυτό δεν προσμετρώνται οι αποφάσεις του ελεγκτή."}
desk.try-moved-new: {en: "New findings: {count}", el: "Νέα ευρήματα: {count}"}
desk.try-moved-worse: {en: "Worse: {count}", el: "Επιδεινώθηκαν: {count}"}
desk.try-moved-unchecked: {en: "No longer checked: {count}", el: "Δεν ελέγχονται πλέον: {count}"}
desk.try-moved-cleared: {en: "Cleared: {count}", el: "Διορθώθηκαν: {count}"}
desk.try-moved-gone: {en: "No longer applicable: {count}", el: "Δεν εφαρμόζονται πλέον: {count}"}
desk.try-moved-better: {en: "Better, but still open: {count}", el: "Βελτιώθηκαν, αλλά παραμένουν: {count}"}
desk.try-moved-checked: {en: "Now checked, and passing: {count}", el: "Ελέγχονται πλέον, με επιτυχία: {count}"}
desk.try-moved-none: {en: "No finding has changed", el: "Κανένα εύρημα δεν άλλαξε"}
desk.try-and-more: {en: "and {count} more", el: "και {count} ακόμη"}
