# How the layers of a drawing were read.
heading.layers: {en: "How the layers were read", el: "Πώς διαβάστηκαν τα επίπεδα"}
layer.name: {en: "Layer", el: "Επίπεδο"}
layer.holds: {en: "What it holds", el: "Τι περιέχει"}
layer.fate: {en: "What became of it", el: "Τι απέγινε"}
layer.count-of-lines: {en: "lines: {count}", el: "γραμμές: {count}"}
layer.count-of-points: {en: "points: {count}", el: "σημεία: {count}"}
layer.count-of-other: {en: "features: {count}", el: "οντότητες: {count}"}
layer.with-size: {en: "{layer} ({size})", el: "{layer} ({size})"}
layer.read-as: {en: "Read as `{key}`.", el: "Διαβάστηκε ως `{key}`."}
layer.left-out: {en: "Left out.", el: "Παραλείφθηκε."}
layer.chosen:
  en: "These layers of {file} were read as `{key}`: {layers}."
  el: "Τα επίπεδα του {file} που διαβάστηκαν ως `{key}`: {layers}."
assume.layers-left-out:
  en: "Left out of {file}: {layers}. {why}"
  el: "Παραλείφθηκαν από το {file}: {layers}. {why}"
legend.left-out: {en: "line that was left out", el: "γραμμή που παραλείφθηκε"}
caption.left-out:
  en: "The pale grey lines are in the drawing, but were not checked."
  el: "Οι αχνές γκρίζες γραμμές υπάρχουν στο σχέδιο, αλλά δεν ελέγχθηκαν."

# Why a layer was read.
layer.named: {en: "The design names the layer.", el: "Η μελέτη κατονομάζει το επίπεδο."}
layer.called: {en: "The layer's name shows what it holds.", el: "Το όνομα του επιπέδου δείχνει τι περιέχει."}
layer.only: {en: "The file has no other layer of this kind.", el: "Το αρχείο δεν έχει άλλο επίπεδο αυτού του είδους."}
layer.attributes:
  en: "Its attributes give a pipe's size or a hydrant's draw."
  el: "Τα πεδία του δίνουν διάμετρο αγωγού ή παροχή υδροληψίας."
layer.all-points:
  en: "No layer is called `nodes`, so all points are read."
  el: "Κανένα επίπεδο δεν λέγεται `nodes`, οπότε διαβάζονται όλα τα σημεία."
layer.guessed: {en: "This is only a guess.", el: "Πρόκειται μόνο για εικασία."}

# Why it was left out.
layer.not-named: {en: "The design names other layers.", el: "Η μελέτη κατονομάζει άλλα επίπεδα."}
layer.unlike:
  en: "No name or attribute shows that this is part of the network."
  el: "Κανένα όνομα ή πεδίο δεν δείχνει ότι πρόκειται για τμήμα του δικτύου."
layer.no-shape:
  en: "These features cannot be read as points or lines."
  el: "Οι οντότητες αυτές δεν μπορούν να διαβαστούν ως σημεία ή γραμμές."
layer.map: {en: "The layer holds the results of an audit.", el: "Το επίπεδο περιέχει αποτελέσματα ελέγχου."}
layer.unsure:
  en: "We cannot tell whether these lines are pipes."
  el: "Δεν μπορούμε να διακρίνουμε αν οι γραμμές αυτές είναι αγωγοί."
layer.frozen: {en: "The layer is frozen.", el: "Το επίπεδο είναι παγωμένο."}
layer.off: {en: "The layer is switched off.", el: "Το επίπεδο είναι σβηστό."}
layer.frozen-block:
  en: "They are in a block that lies on a frozen layer."
  el: "Βρίσκονται σε μπλοκ που είναι σε παγωμένο επίπεδο."
layer.invisible: {en: "They are marked as invisible.", el: "Έχουν σημειωθεί ως αόρατα."}
layer.clipped: {en: "They are in a clipped block.", el: "Βρίσκονται σε μπλοκ που έχει περικοπεί."}
layer.paper: {en: "They are in paper space.", el: "Βρίσκονται στον χώρο χαρτιού."}
layer.symbol:
  en: "These are the lines of small blocks, which are taken for symbols."
  el: "Είναι οι γραμμές μικρών μπλοκ, τα οποία θεωρούνται σύμβολα."

# What had to be guessed.
assume.which-layers:
  en: "We cannot tell which layers of {file} are pipes: {layers}. Name them in `network.pipes`, as in `{example}`."
  el: "Δεν μπορούμε να διακρίνουμε ποια επίπεδα του {file} είναι αγωγοί: {layers}. Δώστε τα στο `network.pipes`, π.χ. `{example}`."
gap.doubt-pipe-layers:
  en: "It is not known which layers of the drawing are pipes. Name each after a # in `network.pipes`."
  el: "Δεν είναι γνωστό ποια επίπεδα του σχεδίου είναι αγωγοί. Δώστε το καθένα μετά από # στο `network.pipes`."
assume.units-differ:
  en: "The header of {file} ($INSUNITS) gives its unit as {header}, but the coordinate system is in {own}. It was read in {taken}. If that is right, write `drawing_units: {taken}` under `network`."
  el: "Η κεφαλίδα του {file} ($INSUNITS) δίνει ως μονάδα το {header}, αλλά το σύστημα συντεταγμένων είναι σε {own}. Διαβάστηκε σε {taken}. Αν αυτό είναι σωστό, γράψτε `drawing_units: {taken}` στο `network`."
gap.doubt-units:
  en: "The drawing's unit ($INSUNITS) is not that of its coordinate system. Give the true one in `network.drawing_units`."
  el: "Η μονάδα του σχεδίου ($INSUNITS) δεν είναι εκείνη του συστήματος συντεταγμένων. Δώστε τη σωστή στο `network.drawing_units`."
assume.doubt-hidden-hydrants:
  en: "Hydrants that the drawing hides were left out, the first at {place}."
  el: "Παραλείφθηκαν υδροληψίες που το σχέδιο κρύβει, η πρώτη στο {place}."
gap.doubt-hidden-hydrants:
  en: "The drawing hides hydrants that may draw water. To use a hidden layer, write its exact name after a # in `network.nodes`. To leave it out, add it to `network.skip_layers`."
  el: "Το σχέδιο κρύβει υδροληψίες που ίσως παίρνουν νερό. Για να χρησιμοποιηθεί ένα κρυφό επίπεδο, γράψτε το ακριβές όνομά του μετά από # στο `network.nodes`. Για να παραλειφθεί, προσθέστε το στο `network.skip_layers`."
assume.doubt-unread:
  en: "The {kind} at {place} lies on a layer of the network, and cannot be read."
  el: "Η οντότητα {kind} στο {place} βρίσκεται σε επίπεδο του δικτύου και δεν μπορεί να διαβαστεί."
gap.doubt-unread:
  en: "A layer of the network holds an entity that cannot be read, and that may be a pipe or a hydrant. Explode it, draw it again as a line or a point, or move it to another layer."
  el: "Ένα επίπεδο του δικτύου έχει οντότητα που δεν μπορεί να διαβαστεί, και που ίσως είναι αγωγός ή υδροληψία. Διασπάστε την (explode), ξανασχεδιάστε την ως γραμμή ή σημείο, ή μεταφέρετέ την σε άλλο επίπεδο."
fault.endless-block:
  en: "the block `{name}` holds itself, or lies more than {most} blocks deep"
  el: "το μπλοκ `{name}` περιέχει τον εαυτό του, ή βρίσκεται σε βάθος μεγαλύτερο από {most} μπλοκ"
text.stops-rules:
  en: "{reason} This stops {count} mandatory checks."
  el: "{reason} Αυτό σταματά {count} υποχρεωτικούς ελέγχους."
