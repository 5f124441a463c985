
assume.sampled:
  en: "{count} random demands were drawn, with the seed {seed}. Each outlet opens independently and draws its full flow."
  el: "Παράχθηκαν {count} τυχαίες ζητήσεις, με αρχική τιμή (seed) {seed}. Κάθε στόμιο ανοίγει ανεξάρτητα και παίρνει όλη την παροχή του."
assume.economy:
  en: "`{key}` is not given, and is taken as the pack's {value}."
  el: "Το `{key}` δεν δίνεται και λαμβάνεται ίσο με {value}, όπως στη δέσμη κανόνων."
gap.never-open:
  en: It was open in none of the random demands.
  el: Δεν ήταν ανοικτή σε καμία από τις τυχαίες ζητήσεις.
gap.no-price:
  en: "`prices` has no row for {size}, the size of {pipe}."
  el: "Το `prices` δεν έχει γραμμή για {size}, τη διάμετρο του {pipe}."
gap.price-roughness:
  en: "`roughness_mm` is not given in `prices` for {size}."
  el: "Δεν δίνεται το `roughness_mm` στο `prices` για {size}."
gap.cost-needs-tree:
  en: "Least-cost sizes are found only for branched networks without pumps, regulators or emitters along them."
  el: "Βέλτιστες διάμετροι υπολογίζονται μόνο για ακτινωτά δίκτυα χωρίς ενδιάμεσες αντλίες, ρυθμιστικές βαλβίδες ή εκροές που εξαρτώνται από την πίεση."
fault.priced-twice:
  en: "this size already has a price, on line {line}"
  el: "η διάμετρος έχει ήδη τιμή, στη γραμμή {line}"
fault.cannot-optimise:
  en: "the sizes cannot be optimised: {reason}"
  el: "οι διάμετροι δεν μπορούν να βελτιστοποιηθούν: {reason}"
note.size: {en: "Ø{diameter} {series}", el: "Ø{diameter} {series}"}
note.bore: {en: "a bore of {diameter} mm in {series}", el: "εσωτερική διάμετρο {diameter} mm από {series}"}
note.series: {en: "{material} {atm} atm", el: "{material} {atm} atm"}
note.no-size:
  en: "No sizes can meet the limits: none that is listed, in an allowed class, keeps the {flow} L/s of pipe {pipe} within the limits of velocity."
  el: "Καμία επιλογή διαμέτρων δεν τηρεί τα όρια: καμία του τιμολογίου, σε επιτρεπτή κλάση, δεν κρατά τα {flow} L/s του αγωγού {pipe} μέσα στα όρια ταχύτητας."
note.no-class:
  en: "No sizes can meet the limits: none that suits pipe {pipe} has the class for its static pressure of {atm} atm and its test."
  el: "Καμία επιλογή διαμέτρων δεν τηρεί τα όρια: καμία κατάλληλη για τον αγωγό {pipe} δεν έχει κλάση για την υδροστατική πίεση των {atm} atm και τη δοκιμασία του."
note.starved-node:
  en: "No sizes can meet the limits: even with the widest that the limits of velocity allow, {name} lacks {shortfall} m."
  el: "Καμία επιλογή διαμέτρων δεν τηρεί τα όρια: ακόμη και με τις μεγαλύτερες που επιτρέπουν τα όρια ταχύτητας, στον κόμβο {name} λείπουν {shortfall} m."
note.starved-pipe:
  en: "No sizes can meet the limits: even with the widest that the limits of velocity allow, pipe {name} rises {shortfall} m above the piezometric line."
  el: "Καμία επιλογή διαμέτρων δεν τηρεί τα όρια: ακόμη και με τις μεγαλύτερες που επιτρέπουν τα όρια ταχύτητας, ο αγωγός {name} υπερβαίνει την πιεζομετρική γραμμή κατά {shortfall} m."
note.shifts-conflict:
  en: No sizes can meet all the limits at once.
  el: Καμία επιλογή διαμέτρων δεν τηρεί συγχρόνως όλα τα όρια.
text.optimised:
  en: "The pipes cost {cost}, against {before} as designed. Pipes split into two sizes: {splits}. Any declared figures were dropped."
  el: "Οι αγωγοί κοστίζουν τώρα {cost}· της μελέτης κόστιζαν {before}. Αγωγοί με δύο διαμέτρους: {splits}. Τυχόν δηλωμένες τιμές αφαιρέθηκαν."
progress.audit: {en: Random demands and surges, el: Τυχαίες ζητήσεις και πλήγματα}
step.service-exact:
  en: "Exact probability, from all combinations of open outlets"
  el: "Ακριβής πιθανότητα, από όλους τους συνδυασμούς ανοικτών στομίων"
step.share-served: {en: "Share of the random demands that are served", el: "Ποσοστό των τυχαίων ζητήσεων που εξυπηρετούνται"}
step.annuity: {en: Present value of 1 a year, el: Ανηγμένη αξία 1 τον χρόνο}
step.renewals: {en: Present value of the renewals, el: Ανηγμένη αξία των ανανεώσεων}
step.energy-factor: {en: "Present value of 1 a year, as use grows to full", el: "Ανηγμένη αξία 1 τον χρόνο, με σταδιακή ανάπτυξη"}
step.network-cost: {en: "Network, with its upkeep", el: "Δίκτυο, με τη συντήρησή του"}
step.installed-power: {en: Installed power, el: Εγκατεστημένη ισχύς}
step.plant-cost: {en: "Plant, with its renewals and upkeep", el: "Εξοπλισμός, με ανανεώσεις και συντήρηση"}
step.energy-cost: {en: Energy, el: Ενέργεια}
step.present-cost: {en: Present cost, el: Ανηγμένο κόστος}
step.least-present-cost: {en: Least present cost, el: Ελάχιστο ανηγμένο κόστος}
none.on-demand: {en: The network does not work on demand., el: Το δίκτυο δεν λειτουργεί με ελεύθερη ζήτηση.}
text.held-back:
  en: "Velocity, class and pressure alone would allow a cost of {least}. Cheaper sizes were not chosen because of:"
  el: "Μόνο με ταχύτητα, κλάση και πίεση η δαπάνη θα ήταν {least}. Φθηνότερες διάμετροι δεν επιλέχθηκαν λόγω:"
text.held-by-surge: {en: "- surge, or the site test: {pipes}", el: "- πλήγματος ή δοκιμασίας: {pipes}"}
text.held-by: {en: "- {title} ({rule}): {pipes}", el: "- {title} ({rule}): {pipes}"}
