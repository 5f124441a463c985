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
try.part.demand: {en: Design flows, el: Παροχές σχεδιασμού}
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
try.choice.axis: {en: "the model gives the pipes' axis", el: το μοντέλο δίνει τον άξονα των αγωγών}
try.choice.on_demand: {en: on demand, el: ελεύθερη ζήτηση}
try.choice.scheduled: {en: by a schedule, el: με πρόγραμμα}
try.choice.fixed: {en: fixed flows, el: σταθερές παροχές}
try.choice.drip: {en: drip, el: στάγδην}
try.choice.reservoir: {en: reservoir, el: δεξαμενή}
try.choice.tower: {en: water tower, el: υδατόπυργος}
try.choice.connection: {en: connection to another network, el: σύνδεση με άλλο δίκτυο}
try.choice.bend: {en: bend, el: καμπύλη}
try.choice.end: {en: end, el: τέρμα}
try.choice.tee: {en: tee, el: ταυ}
try.choice.reducer: {en: reducer, el: συστολή}
