drip.uniformity.title: {en: Emission uniformity, el: Ομοιομορφία εκροής}
drip.uniformity.quantity: {en: Emission uniformity, el: Ομοιομορφία εκροής}
drip.uniformity.requirement:
  en: "At the design inlet head, the emission uniformity EU is at least {fail_below_percent} %. A value under {min_percent} % gives a warning."
  el: "Στο φορτίο σχεδιασμού η ομοιομορφία εκροής EU είναι τουλάχιστον {fail_below_percent} %. Τιμή κάτω από {min_percent} % δίνει προειδοποίηση."
drip.uniformity.about:
  en: "The flow of every emitter in the block is computed. EU includes both the differences of pressure and the manufacturing variation of the emitters."
  el: "Υπολογίζεται η παροχή κάθε σταλακτήρα της μονάδας. Η EU περιλαμβάνει τόσο τις διαφορές πίεσης όσο και την κατασκευαστική διασπορά."
drip.flow-spread.title: {en: Spread of the emitters' flows, el: Διακύμανση παροχής των σταλακτήρων}
drip.flow-spread.quantity: {en: Spread of flow, el: Διακύμανση παροχής}
drip.flow-spread.requirement:
  en: "The least flow of an emitter is at most {fail_above_percent} % below the greatest. A difference over {max_percent} % gives a warning."
  el: "Η μικρότερη παροχή σταλακτήρα υστερεί από τη μεγαλύτερη το πολύ κατά {fail_above_percent} %. Διαφορά πάνω από {max_percent} % δίνει προειδοποίηση."
drip.pressure.title: {en: Pressure at the emitters, el: Πίεση στους σταλακτήρες}
drip.pressure.quantity: {en: Highest pressure at an emitter, el: Μέγιστη πίεση σε σταλακτήρα}
drip.pressure.requirement:
  en: "At the design inlet head, every emitter has at least the maker's lowest pressure. At the highest inlet head, no emitter has more than the maker's highest pressure. If the class of the main or the manifold is stated, it bears that head too."
  el: "Στο φορτίο σχεδιασμού, κάθε σταλακτήρας έχει τουλάχιστον την ελάχιστη πίεση του κατασκευαστή. Στο μέγιστο φορτίο εισόδου, κανένας σταλακτήρας δεν ξεπερνά τη μέγιστη πίεση του κατασκευαστή. Αν δηλώνεται η κλάση του κύριου ή του δευτερεύοντος αγωγού, καλύπτει και αυτή το φορτίο αυτό."
drip.pressure.about:
  en: "Without a regulator, the highest inlet head is all that the supply can give at the block's flow, with a clean filter."
  el: "Χωρίς ρυθμιστή πίεσης, μέγιστο φορτίο είναι όσο μπορεί να δώσει η τροφοδοσία στην παροχή της μονάδας, με καθαρό φίλτρο."
drip.filter.title: {en: Filter of a drip block, el: Φίλτρο μονάδας στάγδην άρδευσης}
drip.filter.quantity: {en: Mesh of the filter, el: Άνοιγμα του φίλτρου}
drip.filter.requirement:
  en: "There is a filter, and it is as fine as the emitter's maker asks, or {usual_um} µm if that is not stated."
  el: "Υπάρχει φίλτρο, τόσο λεπτό όσο ζητά ο κατασκευαστής του σταλακτήρα, ή {usual_um} µm αν αυτό δεν δηλώνεται."
quantity.lowest-emitter-pressure: {en: Lowest pressure at an emitter, el: Ελάχιστη πίεση σε σταλακτήρα}
quantity.drip-main-pressure: {en: Highest pressure in the main, el: Μέγιστη πίεση στον κύριο αγωγό}
quantity.manifold-pressure: {en: Highest pressure in the manifold, el: Μέγιστη πίεση στον δευτερεύοντα αγωγό}
step.emitter-pressure: {en: Pressure at the emitter, el: Πίεση στον σταλακτήρα}
note.emitter-flows:
  en: "With {head} m at the inlet, the emitters give from {least} to {most} L/h."
  el: "Με {head} m στην είσοδο οι σταλακτήρες δίνουν από {least} έως {most} L/h."
note.emitters-dry:
  en: "With {head} m at the inlet, the number of emitters that give no water is {count}."
  el: "Με {head} m στην είσοδο, οι σταλακτήρες που δεν δίνουν νερό είναι {count}."
note.emitter-at:
  en: "This is in row {row}, {distance} m along the lateral, with {head} m at the inlet."
  el: "Εμφανίζεται στη σειρά {row}, στα {distance} m του σταλακτηφόρου, με {head} m στην είσοδο."
note.no-regulator:
  en: "The block has no regulator, and its supply can bring {head} m to its inlet."
  el: "Η μονάδα δεν έχει ρυθμιστή πίεσης, και η τροφοδοσία της μπορεί να δώσει {head} m στην είσοδό της."
note.no-filter: {en: The head unit has no filter., el: Η κεφαλή δεν έχει φίλτρο.}
note.usual-mesh:
  en: "The design does not say what the emitter's maker asks, so the usual mesh is the limit."
  el: "Η μελέτη δεν αναφέρει τι ζητά ο κατασκευαστής του σταλακτήρα, οπότε όριο είναι το σύνηθες άνοιγμα."

# The sentences of remarks.
drip.uniformity.remark.heading: {en: "The water is given unevenly {where}.", el: "Το νερό κατανέμεται ανομοιόμορφα {where}."}
drip.uniformity.remark.one:
  en: "The emission uniformity of block {name} is {value}, and it should be at least {limit}{cite}."
  el: "Η ομοιομορφία εκροής της μονάδας {name} είναι {value}, ενώ πρέπει να είναι τουλάχιστον {limit}{cite}."
drip.uniformity.remark.emitters-dry.one:
  en: "Some emitters of block {name} give no water, so its emission uniformity is {value}. It should be at least {limit}{cite}."
  el: "Ορισμένοι σταλακτήρες της μονάδας {name} δεν δίνουν νερό, οπότε η ομοιομορφία εκροής είναι {value}. Πρέπει να είναι τουλάχιστον {limit}{cite}."
drip.uniformity.remark.many:
  en: "The emission uniformity is too low {at}. {worst}"
  el: "Η ομοιομορφία εκροής είναι ανεπαρκής {at}. {worst}"
drip.uniformity.remark.request:
  en: "Please use wider or shorter laterals, a wider manifold, or emitters that are pressure-compensating or more uniform."
  el: "Παρακαλούμε να προβλέψετε σταλακτηφόρους μεγαλύτερης διαμέτρου ή μικρότερου μήκους, δευτερεύοντα αγωγό μεγαλύτερης διαμέτρου, ή σταλακτήρες αυτορρυθμιζόμενους ή μικρότερης διασποράς."
drip.uniformity.remark.effect: {en: "too low an emission uniformity", el: "ανεπαρκή ομοιομορφία εκροής"}
drip.flow-spread.remark.heading:
  en: "The flows of the emitters differ too much {where}."
  el: "Οι παροχές των σταλακτήρων διαφέρουν υπερβολικά {where}."
drip.flow-spread.remark.one:
  en: "The weakest emitter of block {name} gives {value} less than the strongest, and the limit is {limit}{cite}."
  el: "Ο ασθενέστερος σταλακτήρας της μονάδας {name} δίνει {value} λιγότερο από τον ισχυρότερο, ενώ το όριο είναι {limit}{cite}."
drip.flow-spread.remark.many:
  en: "The flows of the emitters differ too much {at}. {worst}"
  el: "Οι παροχές των σταλακτήρων διαφέρουν υπερβολικά {at}. {worst}"
drip.flow-spread.remark.request:
  en: "Please use wider or shorter laterals, a wider manifold, or emitters that are pressure-compensating or more uniform."
  el: "Παρακαλούμε να προβλέψετε σταλακτηφόρους μεγαλύτερης διαμέτρου ή μικρότερου μήκους, δευτερεύοντα αγωγό μεγαλύτερης διαμέτρου, ή σταλακτήρες αυτορρυθμιζόμενους ή μικρότερης διασποράς."
drip.flow-spread.remark.effect: {en: "uneven flows from the emitters", el: "άνισες παροχές σταλακτήρων"}
drip.pressure.remark.heading: {en: "The pressure is too high {where}.", el: "Η πίεση είναι υπερβολική {where}."}
drip.pressure.remark.low.heading: {en: "The emitters lack pressure {where}.", el: "Η πίεση των σταλακτήρων είναι ανεπαρκής {where}."}
drip.pressure.remark.one:
  en: "The drip lines of block {name} stand under up to {value}, and their maker allows {limit}{cite}."
  el: "Οι σταλακτηφόροι της μονάδας {name} δέχονται έως {value}, ενώ ο κατασκευαστής επιτρέπει {limit}{cite}."
drip.pressure.remark.no-regulator.one:
  en: "Block {name} has no regulator, so the pressure in its drip lines can reach {value}, and their maker allows {limit}{cite}."
  el: "Η μονάδα {name} δεν έχει ρυθμιστή πίεσης, οπότε η πίεση στους σταλακτηφόρους της μπορεί να φθάσει σε {value}, ενώ ο κατασκευαστής επιτρέπει {limit}{cite}."
drip.pressure.remark.many:
  en: "The pressure in the drip lines can exceed what their maker allows {at}. {worst}"
  el: "Η πίεση στους σταλακτηφόρους μπορεί να ξεπεράσει όση επιτρέπει ο κατασκευαστής {at}. {worst}"
drip.pressure.remark.request:
  en: "Please provide a pressure regulator at the inlet of the block, or use drip lines that bear more."
  el: "Παρακαλούμε να προβλέψετε ρυθμιστή πίεσης στην είσοδο της μονάδας ή σταλακτηφόρους μεγαλύτερης αντοχής."
drip.pressure.remark.effect: {en: "too high a pressure", el: "υπερβολική πίεση"}
drip.pressure.remark.low.effect: {en: "too little pressure at the emitters", el: "ανεπαρκή πίεση στους σταλακτήρες"}
drip.pressure.remark.lowest-emitter-pressure.one:
  en: "An emitter of block {name} has only {value}, and its maker asks for at least {limit}{cite}."
  el: "Σταλακτήρας της μονάδας {name} έχει μόνο {value}, ενώ ο κατασκευαστής ζητά τουλάχιστον {limit}{cite}."
drip.pressure.remark.lowest-emitter-pressure.many:
  en: "Some emitters have less pressure than their maker asks {at}. {worst}"
  el: "Ορισμένοι σταλακτήρες έχουν μικρότερη πίεση από όση ζητά ο κατασκευαστής {at}. {worst}"
drip.pressure.remark.lowest-emitter-pressure.request:
  en: "Please raise the pressure at the inlet of the block, or reduce the losses in its pipes."
  el: "Παρακαλούμε να αυξήσετε την πίεση στην είσοδο της μονάδας ή να μειώσετε τις απώλειες των αγωγών της."
drip.pressure.remark.drip-main-pressure.one:
  en: "The pressure in the main of block {name} can reach {value}, and its class is {limit}{cite}."
  el: "Η πίεση στον κύριο αγωγό της μονάδας {name} μπορεί να φθάσει σε {value}, ενώ η κλάση του είναι {limit}{cite}."
drip.pressure.remark.drip-main-pressure.many:
  en: "The pressure in the main can exceed its class {at}. {worst}"
  el: "Η πίεση στον κύριο αγωγό μπορεί να ξεπεράσει την κλάση του {at}. {worst}"
drip.pressure.remark.drip-main-pressure.request:
  en: "Please use a main of a higher class."
  el: "Παρακαλούμε να προβλέψετε κύριο αγωγό ανώτερης κλάσης."
drip.pressure.remark.manifold-pressure.one:
  en: "The pressure in the manifold of block {name} can reach {value}, and its class is {limit}{cite}."
  el: "Η πίεση στον δευτερεύοντα αγωγό της μονάδας {name} μπορεί να φθάσει σε {value}, ενώ η κλάση του είναι {limit}{cite}."
drip.pressure.remark.manifold-pressure.many:
  en: "The pressure in the manifold can exceed its class {at}. {worst}"
  el: "Η πίεση στον δευτερεύοντα αγωγό μπορεί να ξεπεράσει την κλάση του {at}. {worst}"
drip.pressure.remark.manifold-pressure.request:
  en: "Please provide a pressure regulator, or use a manifold of a higher class."
  el: "Παρακαλούμε να προβλέψετε ρυθμιστή πίεσης ή δευτερεύοντα αγωγό ανώτερης κλάσης."
drip.filter.remark.heading: {en: "The filter is too coarse {where}.", el: "Το φίλτρο είναι ανεπαρκές {where}."}
drip.filter.remark.no.heading: {en: "There is no filter {where}.", el: "Δεν προβλέπεται φίλτρο {where}."}
drip.filter.remark.one:
  en: "The filter of block {name} has a mesh of {value}, and its emitters need {limit} or finer{cite}."
  el: "Το φίλτρο της μονάδας {name} έχει άνοιγμα {value}, ενώ οι σταλακτήρες της χρειάζονται {limit} ή λεπτότερο{cite}."
drip.filter.remark.many:
  en: "The filter is coarser than the emitters need {at}. {worst}"
  el: "Το φίλτρο έχει μεγαλύτερο άνοιγμα από όσο ανέχονται οι σταλακτήρες {at}. {worst}"
drip.filter.remark.no.one:
  en: "The head unit of block {name} has no filter, so its emitters will clog{cite}."
  el: "Η κεφαλή της μονάδας {name} δεν έχει φίλτρο, οπότε οι σταλακτήρες της θα φράξουν{cite}."
drip.filter.remark.no.many:
  en: "The head unit has no filter {at}, so the emitters will clog{cite}."
  el: "Η κεφαλή δεν έχει φίλτρο {at}, οπότε οι σταλακτήρες θα φράξουν{cite}."
drip.filter.remark.request:
  en: "Please provide a filter that is as fine as the emitters' maker asks, and count its loss when it is dirty."
  el: "Παρακαλούμε να προβλέψετε φίλτρο τόσο λεπτό όσο ζητά ο κατασκευαστής των σταλακτήρων, και να συνυπολογίσετε τις απώλειές του όταν είναι λερωμένο."
drip.filter.remark.effect: {en: "too little filtration", el: "ανεπαρκές φιλτράρισμα"}
