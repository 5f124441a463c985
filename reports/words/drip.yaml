# Drip blocks: their names, the faults of their input, their workings and their drawings.
kind.drip_block: {en: drip block, el: μονάδα στάγδην άρδευσης}
none.drip_blocks: {en: The design has no drip blocks., el: Η μελέτη δεν έχει μονάδες στάγδην άρδευσης.}
report.drip_blocks-left-out:
  en: "Drip blocks that are not drawn: {count}. Those with failures or warnings come first."
  el: "Μονάδες στάγδην άρδευσης που δεν σχεδιάζονται: {count}. Προηγούνται όσες έχουν αποτυχίες ή προειδοποιήσεις."

fault.block-too-large:
  en: "this block has {count} emitters to solve, and the limit is {limit}. Check `length_m`, `spacing_m` and `rows`, or describe one block and give it a `count`"
  el: "η μονάδα έχει {count} σταλακτήρες προς επίλυση, ενώ το όριο είναι {limit}. Ελέγξτε τα `length_m`, `spacing_m` και `rows`, ή περιγράψτε μία μονάδα και δώστε της `count`"
fault.too-many-emitters:
  en: "the blocks have {count} emitters to solve, and the limit is {limit}. Give identical blocks a `count`, or audit the farm in parts"
  el: "οι μονάδες έχουν {count} σταλακτήρες προς επίλυση, ενώ το όριο είναι {limit}. Δώστε `count` στις όμοιες μονάδες ή ελέγξτε το αγρόκτημα τμηματικά"
fault.range-reversed:
  en: "the lowest pressure, {least} m, is above the highest, {most} m"
  el: "η ελάχιστη πίεση, {least} m, είναι μεγαλύτερη από τη μέγιστη, {most} m"
fault.no-emitter:
  en: "a lateral of {length} m has no emitter at a spacing of {spacing} m"
  el: "σταλακτηφόρος μήκους {length} m δεν έχει κανέναν σταλακτήρα με ισαποχή {spacing} m"
fault.rise-over-length:
  en: "a pipe that is {length} m long cannot rise or fall by {rise} m. Give the difference in level, not the level itself"
  el: "αγωγός μήκους {length} m δεν μπορεί να έχει υψομετρική διαφορά {rise} m. Δώστε τη διαφορά στάθμης, όχι το υψόμετρο"
fault.bore-of-drip-line:
  en: "give the bore from the maker's data as `inner_diameter_mm`, since a tube that is sold as 16 mm may have any bore from 12.8 to 16.2 mm"
  el: "δώστε ως `inner_diameter_mm` την εσωτερική διάμετρο από τα στοιχεία του κατασκευαστή, γιατί σωλήνας που πωλείται ως Φ16 μπορεί να έχει εσωτερική διάμετρο από 12,8 έως 16,2 mm"
fault.rows-of-sizes:
  en: "the sizes feed {listed} rows, and the manifold has {rows}; the `rows` of the sizes must add up to that number"
  el: "οι διάμετροι τροφοδοτούν {listed} σειρές, ενώ ο δευτερεύων αγωγός έχει {rows}· τα `rows` των διαμέτρων πρέπει να έχουν αυτό το άθροισμα"
fault.rows-of-half:
  en: "the sizes feed {listed} rows. They describe one half of a manifold that is fed at its centre, and that half has {rows}"
  el: "οι διάμετροι τροφοδοτούν {listed} σειρές. Περιγράφουν το μισό δευτερεύοντος αγωγού που τροφοδοτείται στο μέσο του, και αυτό έχει {rows}"
fault.two-spellings:
  en: "`{key}` is `{name}` here and `{first}` elsewhere. If they mean the same thing, spell them the same. If not, give them names that differ clearly"
  el: "το `{key}` είναι εδώ `{name}` και αλλού `{first}`. Γράψτε τα ίδια αν πρόκειται για το ίδιο, ή δώστε ονόματα που διαφέρουν καθαρά"
fault.supply-twice:
  en: "block `{first}` already describes the supply `{supply}`, and `{key}` here says something else. State it on one block only"
  el: "η μονάδα `{first}` περιγράφει ήδη την τροφοδοσία `{supply}`, και το `{key}` εδώ λέει κάτι άλλο. Δηλώστε την σε μία μόνο μονάδα"

assume.drip-one-side:
  en: "Where a drip block does not state `both_sides`, its laterals lie on one side of the manifold."
  el: "Όπου μια μονάδα στάγδην άρδευσης δεν δηλώνει `both_sides`, οι σταλακτηφόροι της βρίσκονται στη μία πλευρά του δευτερεύοντος αγωγού."
assume.drip-roughness:
  en: "A drip lateral that states no roughness is taken to have {roughness} mm."
  el: "Για σταλακτηφόρο χωρίς δηλωμένη τραχύτητα λαμβάνεται {roughness} mm."
assume.drip-barbs:
  en: "Where the loss at an emitter (`barb_k`) is not stated, the block is solved twice, with a coefficient of 0 and of {highest}. A finding stands only if both solutions agree."
  el: "Όπου δεν δηλώνεται η τοπική απώλεια του σταλακτήρα (`barb_k`), η μονάδα επιλύεται χωρίς αυτήν και με {highest}, και το εύρημα ισχύει μόνο αν συμφωνούν και οι δύο λύσεις."
gap.drip-unsettled:
  en: "The flows in this block did not converge, so there is no solution to check."
  el: "Οι παροχές της μονάδας δεν συνέκλιναν, οπότε δεν υπάρχει λύση προς έλεγχο."
gap.drip-dry:
  en: "Some plants of a drip block get no water, so the hours that it needs cannot be worked out."
  el: "Ορισμένα φυτά μονάδας στάγδην άρδευσης δεν παίρνουν νερό, οπότε οι απαιτούμενες ώρες δεν υπολογίζονται."
gap.emitter.barb_k:
  en: "The result depends on the head loss that each emitter causes in the lateral, and `{key}` is not given. The maker's data has it."
  el: "Το αποτέλεσμα εξαρτάται από την τοπική απώλεια σε κάθε σταλακτήρα, και δεν δίνεται το `{key}`. Περιλαμβάνεται στα στοιχεία του κατασκευαστή."
gap.main.shared:
  en: "This passes only if each block of the set has a main of its own. Please say with `{key}` whether they share one."
  el: "Ο έλεγχος ικανοποιείται μόνο αν κάθε μονάδα της στάσης έχει δική της κύρια γραμμή. Δηλώστε με το `{key}` αν τη μοιράζονται."

step.block-flow: {en: Flow into the block, el: Παροχή της μονάδας}
step.emission-uniformity: {en: Emission uniformity, el: Ομοιομορφία εκροής}
step.flow-spread: {en: Spread of the emitters' flows, el: Διακύμανση παροχής των σταλακτήρων}
step.design-inlet-head: {en: Design head at the manifold's inlet, el: Φορτίο σχεδιασμού στην αρχή του δευτερεύοντος αγωγού}
step.highest-inlet-head: {en: Highest head at the manifold's inlet, el: Μέγιστο φορτίο στην αρχή του δευτερεύοντος αγωγού}
step.block-area: {en: Area of the block, el: Έκταση της μονάδας}
step.drip-hours: {en: Hours of watering a day, el: Ώρες άρδευσης την ημέρα}

caption.drip-block:
  en: "Drip block {block}. With {head} m at its inlet, the emitters give from {least} to {most} L/h."
  el: "Μονάδα στάγδην άρδευσης {block}. Με {head} m στην είσοδό της, οι σταλακτήρες δίνουν από {least} έως {most} L/h."
caption.drip-uniformity: {en: "The emission uniformity is {percent} %.", el: "Η ομοιομορφία εκροής είναι {percent} %."}
caption.drip-lateral: {en: "The lowest pressure is in row {row}.", el: "Η μικρότερη πίεση εμφανίζεται στη σειρά {row}."}
figure.drip-map: {en: Flow of the emitters, el: Παροχή των σταλακτήρων}
axis.emitter-flow: {en: "Emitter flow, in % of the rated flow", el: "Παροχή σταλακτήρα, % της ονομαστικής"}
legend.block-inlet: {en: inlet, el: είσοδος}
legend.manifold: {en: "manifold; the block is {size}", el: "δευτερεύων αγωγός· μονάδα {size}"}
legend.at-design-head: {en: "row {row}, with {head} m at the inlet", el: "σειρά {row}, με {head} m στην είσοδο"}
legend.at-highest-head:
  en: "row {row}, with the highest head, {head} m"
  el: "σειρά {row}, με το μέγιστο φορτίο, {head} m"
legend.makers-range: {en: "the maker's range", el: "όρια του κατασκευαστή"}

# Causes, remarks and requests for evidence.
cause.manifold-of: {en: "the manifold of {field}", el: "ο δευτερεύων αγωγός του {field}"}
cause.long-lateral: {en: "The laterals of {owner} are too long.", el: "Υπερβολικό μήκος σταλακτηφόρων: {owner}."}
cause.regulator: {en: "The pressure of {owner} is not regulated correctly.", el: "Ακατάλληλη ρύθμιση πίεσης: {owner}."}
cause.filter: {en: "The filter of {owner} is too coarse.", el: "Ανεπαρκές φίλτρο: {owner}."}
at.drip_block.one: {en: "in block {name}", el: "στη μονάδα {name}"}
at.drip_block.named: {en: "in blocks {names}", el: "στις μονάδες {names}"}
at.drip_block.counted: {en: "in {count} drip blocks", el: "σε {count} μονάδες στάγδην άρδευσης"}
who.emitter: {en: "blocks {names}", el: "οι μονάδες {names}"}
who.emitter-one: {en: "block {names}", el: "η μονάδα {names}"}
stated.per_plant: {en: "{who} have {value} emitters for each plant", el: "{who} έχουν {value} σταλακτήρες ανά φυτό"}
stated.per_plant-one: {en: "{who} has {value} emitters for each plant", el: "{who} έχει {value} σταλακτήρες ανά φυτό"}
evidence.for-per_plant:
  en: "Please supply the planting plan to show that {claims}."
  el: "Παρακαλούμε να προσκομίσετε το σχέδιο φύτευσης, από το οποίο να προκύπτει ότι {claims}."

key.lateral.length_m: {en: length of the laterals, el: μήκος σταλακτηφόρων}
key.manifold.outer_diameter_mm: {en: outer diameter of the manifold, el: εξωτερική διάμετρος δευτερεύοντος αγωγού}
key.manifold.inner_diameter_mm: {en: bore of the manifold, el: εσωτερική διάμετρος δευτερεύοντος αγωγού}
key.manifold.class_atm: {en: class of the manifold, el: κλάση δευτερεύοντος αγωγού}
key.head_unit.regulator_m: {en: regulator set at, el: ρυθμιστής πίεσης στα}
key.head_unit.filter_um: {en: mesh of the filter, el: άνοιγμα φίλτρου}
key.schedule.hours_per_day: {en: hours of use a day, el: ώρες λειτουργίας την ημέρα}
key.manifold_loss_m: {en: loss in the manifold, el: απώλειες δευτερεύοντος αγωγού}
key.eu_percent: {en: emission uniformity, el: ομοιομορφία εκροής}
key.hours_h: {en: hours a day, el: ώρες την ημέρα}

change.lateral.length_m: {en: "the length of the laterals", el: "το μήκος των σταλακτηφόρων"}
change.lateral.both_sides: {en: "laterals on both sides of the manifold", el: "σταλακτηφόρους και στις δύο πλευρές του δευτερεύοντος αγωγού"}
change.count: {en: "the number of identical blocks", el: "τον αριθμό των όμοιων μονάδων"}
change.manifold.outer_diameter_mm: {en: "the outer diameter of the manifold", el: "την εξωτερική διάμετρο του δευτερεύοντος αγωγού"}
change.manifold.inner_diameter_mm: {en: "the bore of the manifold", el: "την εσωτερική διάμετρο του δευτερεύοντος αγωγού"}
change.manifold.wall_mm: {en: "the wall thickness of the manifold", el: "το πάχος τοιχώματος του δευτερεύοντος αγωγού"}
change.manifold.class_atm: {en: "the class of the manifold", el: "την κλάση του δευτερεύοντος αγωγού"}
change.head_unit.regulator_m: {en: "the setting of the regulator", el: "τη ρύθμιση του ρυθμιστή πίεσης"}
change.head_unit.filter_um: {en: "the mesh of the filter", el: "το άνοιγμα του φίλτρου"}
change.emitter.compensating: {en: "compensating emitters", el: "αυτορρυθμιζόμενους σταλακτήρες"}
change.emitter.min_pressure_m: {en: "the lowest pressure of the emitters", el: "την ελάχιστη πίεση των σταλακτήρων"}
change.manifold.sizes.outer_diameter_mm:
  en: "the outer diameter of a part of the manifold"
  el: "την εξωτερική διάμετρο τμήματος του δευτερεύοντος αγωγού"
change.manifold.sizes.inner_diameter_mm:
  en: "the bore of a part of the manifold"
  el: "την εσωτερική διάμετρο τμήματος του δευτερεύοντος αγωγού"
ask.lateral.length_m+lateral.both_sides:
  en: "lay the manifold through the middle {at}, with laterals of {new} on both sides"
  el: "να τοποθετήσετε τον δευτερεύοντα αγωγό στο μέσο {at}, με σταλακτηφόρους {new} και στις δύο πλευρές"
ask.lateral.length_m+lateral.both_sides-many:
  en: "lay the manifold through the middle {at}, with shorter laterals on both sides"
  el: "να τοποθετήσετε τον δευτερεύοντα αγωγό στο μέσο {at}, με βραχύτερους σταλακτηφόρους και στις δύο πλευρές"
ask.lateral.length_m+count:
  en: "shorten the laterals {at} to {new}, with {other} identical blocks for the same land"
  el: "να μειώσετε το μήκος των σταλακτηφόρων {at} σε {new}, με {other} όμοιες μονάδες για την ίδια έκταση"
ask.lateral.length_m+count-many:
  en: "shorten the laterals {at}, and water the same land with more blocks"
  el: "να μειώσετε το μήκος των σταλακτηφόρων {at}, και να αρδεύσετε την ίδια έκταση με περισσότερες μονάδες"
ask.head_unit.regulator_m.set:
  en: "provide a pressure regulator {at}, set at {new}"
  el: "να προβλέψετε {at} ρυθμιστή πίεσης, ρυθμισμένο στα {new}"
ask.head_unit.regulator_m.set-many:
  en: "provide a pressure regulator {at}"
  el: "να προβλέψετε ρυθμιστή πίεσης {at}"
ask.emitter.compensating:
  en: "use pressure-compensating emitters {at}"
  el: "να χρησιμοποιήσετε αυτορρυθμιζόμενους σταλακτήρες {at}"
ask.emitter.compensating+emitter.min_pressure_m:
  en: "use emitters that compensate from a pressure of {other} {at}"
  el: "να χρησιμοποιήσετε {at} σταλακτήρες που αυτορρυθμίζονται από {other} και πάνω"
ask.emitter.compensating+emitter.min_pressure_m-many:
  en: "use pressure-compensating emitters {at}"
  el: "να χρησιμοποιήσετε αυτορρυθμιζόμενους σταλακτήρες {at}"

called-of.manifold: {en: "of the manifold", el: "του δευτερεύοντος αγωγού"}
called.emitter.flow_lph: {en: "the flow of an emitter", el: "η παροχή του σταλακτήρα"}
called.emitter.pressure_m: {en: "the rated pressure of the emitter", el: "η ονομαστική πίεση του σταλακτήρα"}
called.emitter.exponent: {en: "the exponent of the emitter", el: "ο εκθέτης του σταλακτήρα"}
called.emitter.spacing_m: {en: "the spacing of the emitters", el: "η ισαποχή των σταλακτήρων"}
called.emitter.cv: {en: "the emitter's coefficient of variation", el: "ο συντελεστής κατασκευαστικής διασποράς του σταλακτήρα"}
called.emitter.barb_k: {en: "the loss coefficient of the emitter", el: "ο συντελεστής τοπικών απωλειών του σταλακτήρα"}
called.emitter.min_pressure_m: {en: "the lowest pressure of the emitter", el: "η ελάχιστη πίεση του σταλακτήρα"}
called.emitter.max_pressure_m: {en: "the highest pressure of the drip line", el: "η μέγιστη πίεση του σταλακτηφόρου"}
called.per_plant: {en: "the number of emitters for each plant", el: "ο αριθμός των σταλακτήρων ανά φυτό"}
called.lateral.length_m: {en: "the length of the laterals", el: "το μήκος των σταλακτηφόρων"}
called.lateral.lines_per_row: {en: "the number of drip lines in a row", el: "ο αριθμός των σταλακτηφόρων ανά σειρά"}
called.manifold.rows: {en: "the number of rows", el: "ο αριθμός των σειρών"}
called.manifold.row_spacing_m: {en: "the spacing of the rows", el: "η ισαποχή των σειρών"}
called.head_unit.filter_um: {en: "the mesh of the filter", el: "το άνοιγμα του φίλτρου"}
called.head_unit.filter_loss_m: {en: "the loss in the dirty filter", el: "η απώλεια στο λερωμένο φίλτρο"}
called.head_unit.other_loss_m: {en: "the loss in the rest of the head unit", el: "η απώλεια στα υπόλοιπα εξαρτήματα της κεφαλής"}
called.main.shared: {en: "a statement of whether the blocks share their main", el: "η δήλωση για το αν οι μονάδες έχουν κοινή κύρια γραμμή"}
called.schedule.need_mm_per_day: {en: "the crop's need on the peak day", el: "η ανάγκη της καλλιέργειας την ημέρα αιχμής"}
