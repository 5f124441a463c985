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
  en: "No name or attribute shows a part of the network there."
  el: "Κανένα όνομα ή πεδίο δεν δείχνει εκεί τμήμα του δικτύου."
layer.no-shape:
  en: "These features cannot be read as points or lines."
  el: "Οι οντότητες αυτές δεν μπορούν να διαβαστούν ως σημεία ή γραμμές."
layer.map: {en: "The layer holds the results of an audit.", el: "Το επίπεδο περιέχει αποτελέσματα ελέγχου."}
