# GIS and CAD layers, terrain models and maps.
fault.no-gis:
  en: "layers, terrain models and maps need the extra `gis`: run pip install \"irriaudit[gis]\", or pip install \".[gis]\" in a clone"
  el: "τα επίπεδα, τα μοντέλα εδάφους και οι χάρτες χρειάζονται το πρόσθετο `gis`: εκτελέστε pip install \"irriaudit[gis]\", ή pip install \".[gis]\" σε έναν κλώνο"
fault.drawing-too-large:
  en: "a drawing may hold {features} features and {vertices} vertices at most"
  el: "ένα σχέδιο μπορεί να έχει έως {features} οντότητες και {vertices} κορυφές"
fault.raster-too-large:
  en: "at most {cells} cells of a terrain model are read at once; save it with larger cells, or in tiles"
  el: "από ένα μοντέλο εδάφους διαβάζονται έως {cells} κελιά μαζί· αποθηκεύστε το με μεγαλύτερα κελιά ή σε πλακίδια"
fault.bad-drawing:
  en: "it is damaged, or not of the format that its name says ({problem})"
  el: "είναι κατεστραμμένο ή δεν έχει τη μορφή που δηλώνει το όνομά του ({problem})"
fault.which-layer-of-pipes:
  en: "name the layer of pipes after a #. The layers of lines in {file}: {layers}"
  el: "δώστε το επίπεδο των αγωγών μετά από #. Επίπεδα γραμμών στο {file}: {layers}"
fault.which-layer-of-nodes:
  en: "name the layer of nodes after a #. The layers of points in {file}: {layers}"
  el: "δώστε το επίπεδο των κόμβων μετά από #. Επίπεδα σημείων στο {file}: {layers}"
fault.no-crs:
  en: "the coordinate system is not known: give `network.crs` in a design file, such as `EPSG:2100`"
  el: "το σύστημα συντεταγμένων δεν είναι γνωστό: δώστε το `network.crs` στο αρχείο της μελέτης, π.χ. `EPSG:2100`"
fault.unknown-crs: {en: "`{crs}` is no known coordinate system", el: "το `{crs}` δεν είναι γνωστό σύστημα συντεταγμένων"}
fault.outside-crs: {en: "its coordinates cannot be in `{crs}`", el: "οι συντεταγμένες της δεν μπορεί να είναι στο `{crs}`"}
fault.two-fields:
  en: "the fields `{one}` and `{other}` both give `{key}`, and differ; skip one in `columns`"
  el: "τα πεδία `{one}` και `{other}` δίνουν και τα δύο το `{key}` και διαφέρουν· παραλείψτε το ένα στο `columns`"
fault.field-misspelt:
  en: "the field `{name}` looks like `{key}`: under `columns.{kind}`, give it a key or `skip`"
  el: "το πεδίο `{name}` μοιάζει με το `{key}`: στο `columns.{kind}` δώστε του κλειδί ή `skip`"
fault.crowded:
  en: "more than {count} ends lie within {snap} m of each other; check `crs` and `snap_m`"
  el: "περισσότερα από {count} άκρα απέχουν μεταξύ τους έως {snap} m· ελέγξτε τα `crs` και `snap_m`"
fault.lines-coincide:
  en: "this line lies on {other}, and their `{key}` differs"
  el: "η γραμμή συμπίπτει με την {other}, και το `{key}` τους διαφέρει"
fault.points-coincide:
  en: "this point lies on {other}, and their `{key}` differs"
  el: "το σημείο συμπίπτει με το {other}, και το `{key}` τους διαφέρει"
fault.profile-split:
  en: "the line is split where another meets it, so give its pieces' profiles in `profiles`"
  el: "η γραμμή χωρίζεται εκεί όπου τη συναντά άλλη, οπότε δώστε τις μηκοτομές των τμημάτων της στο `profiles`"
fault.drawing-has-it:
  en: "`{key}` differs from what the drawing gives at {other}"
  el: "το `{key}` διαφέρει από αυτό που δίνει το σχέδιο στο {other}"
fault.model-and-drawing:
  en: "a network comes from a model or from a drawing, not from both"
  el: "ένα δίκτυο προέρχεται από μοντέλο ή από σχέδιο, όχι και από τα δύο"
fault.map-needs-coordinates:
  en: "a map needs `x_m` and `y_m` on every node"
  el: "ο χάρτης χρειάζεται `x_m` και `y_m` σε κάθε κόμβο"
fault.odd-vertices: {en: "`vertices_m` holds pairs of x and y", el: "το `vertices_m` περιέχει ζεύγη x και y"}
assume.links-not-followed:
  en: "The links in {file} to other files were not followed."
  el: "Οι σύνδεσμοι του {file} προς άλλα αρχεία δεν ακολουθήθηκαν."
assume.z-is-axis:
  en: "Where no level is given, the drawing's z is taken for the level of the pipe's axis."
  el: "Όπου δεν δίνεται υψόμετρο, το z του σχεδίου λαμβάνεται ως υψόμετρο του άξονα."
assume.stated-length:
  en: "These pipes state more than their drawn length, and keep what they state: {pipes}."
  el: "Οι αγωγοί αυτοί δηλώνουν μήκος μεγαλύτερο από το σχεδιασμένο, και το διατηρούν: {pipes}."
assume.drawn-length:
  en: "These pipes state a length that is too short or in feet, and take the drawn one: {pipes}."
  el: "Οι αγωγοί αυτοί δηλώνουν μήκος πολύ μικρό ή σε πόδια, και παίρνουν το σχεδιασμένο: {pipes}."
assume.other-ends:
  en: "These pipes are drawn to other nodes than they name, and the drawing counts: {pipes}."
  el: "Οι αγωγοί αυτοί είναι σχεδιασμένοι προς άλλους κόμβους από όσους ονομάζουν, και ισχύει το σχέδιο: {pipes}."
assume.joined:
  en: "The drawing was joined within {snap} m: {done}. `--verbose`, the JSON and the map give each with its coordinates."
  el: "Το σχέδιο ενώθηκε με ανοχή {snap} m: {done}. Το `--verbose`, το JSON και ο χάρτης δίνουν το καθένα με τις συντεταγμένες του."
assume.axis-under-terrain:
  en: "The axis of these pipes is not known, and is only taken at a depth below the terrain model: {pipes}. Rises of less than {doubt} m count as noise."
  el: "Ο άξονας των αγωγών αυτών δεν είναι γνωστός, και απλώς λαμβάνεται σε βάθος κάτω από το μοντέλο εδάφους: {pipes}. Εξάρσεις μικρότερες από {doubt} m θεωρούνται θόρυβος."
assume.beyond-terrain:
  en: "The terrain model does not cover the whole of {pipes}."
  el: "Το μοντέλο εδάφους δεν καλύπτει ολόκληρους τους {pipes}."
gap.cut-off:
  en: "Pieces of the drawing that reach no source were left out: {count}, the first at {first}. Join or remove them, or raise `snap_m`."
  el: "Τμήματα του σχεδίου που δεν φτάνουν σε πηγή και παραλείφθηκαν: {count}, το πρώτο στο {first}. Ενώστε ή αφαιρέστε τα, ή αυξήστε το `snap_m`."
gap.axis-assumed:
  en: "The axis only follows the terrain model. Give the pipe's own levels."
  el: "Ο άξονας απλώς ακολουθεί το μοντέλο εδάφους. Δώστε τα υψόμετρα του ίδιου του αγωγού."
join.count: {en: "{kind} ({count})", el: "{kind} ({count})"}
join.line: {en: "{x}, {y}: {kind}, {size} m: {places}.", el: "{x}, {y}: {kind}, {size} m: {places}."}
join.joined: {en: "end moved to meet", el: "άκρο που μετακινήθηκε για να ενωθεί"}
join.split: {en: "line split", el: "γραμμή που χωρίστηκε"}
join.duplicate: {en: "duplicate left out", el: "διπλή γραμμή που παραλείφθηκε"}
join.no-length: {en: "line of no length left out", el: "γραμμή χωρίς μήκος που παραλείφθηκε"}
join.repeated-point: {en: "repeated point merged", el: "διπλό σημείο που συγχωνεύθηκε"}
join.lone-point: {en: "point on no line left out", el: "σημείο εκτός γραμμών που παραλείφθηκε"}
join.near-miss: {en: "near miss, not joined", el: "παρ' ολίγον επαφή, χωρίς ένωση"}
join.cut-off: {en: "piece cut off", el: "αποκομμένο τμήμα"}
heading.joins: {en: "How the drawing was joined", el: "Πώς ενώθηκε το σχέδιο"}
reading.unknown: {en: "no known key", el: "άγνωστο κλειδί"}
warning.layers-only:
  en: "{file} holds the pipes and nodes alone. Keep the rest of the design in a file that names it."
  el: "Το {file} περιέχει μόνο τους αγωγούς και τους κόμβους. Κρατήστε την υπόλοιπη μελέτη σε αρχείο που το αναφέρει."
join.twin:
  en: "two different pipes on one line, both kept"
  el: "δύο διαφορετικοί αγωγοί στην ίδια γραμμή, που διατηρούνται"
assume.nothing-joined:
  en: "The lines that were read meet exactly, and none was moved or split."
  el: "Οι γραμμές που διαβάστηκαν συναντώνται ακριβώς, και καμία δεν μετακινήθηκε ή χωρίστηκε."
gap.beyond-terrain:
  en: "The terrain model does not cover the whole pipe, so a hill may be hidden. Give the pipe a profile."
  el: "Το μοντέλο εδάφους δεν καλύπτει όλον τον αγωγό, οπότε μπορεί να κρύβεται ύψωμα. Δώστε τη μηκοτομή του."
fault.no-shape:
  en: "this feature has the keys of a hydrant or a pipe, but is no point or line"
  el: "η οντότητα έχει κλειδιά υδροληψίας ή αγωγού, αλλά δεν είναι σημείο ή γραμμή"
fault.status:
  en: "`{name}` is `{value}`, and not `open`, `closed` or `cv`: remove the line if it carries no water, or skip the field in `columns`"
  el: "το `{name}` είναι `{value}`, και όχι `open`, `closed` ή `cv`: αφαιρέστε τη γραμμή αν δεν μεταφέρει νερό, ή παραλείψτε το πεδίο στο `columns`"
fault.layer-says:
  en: "its `{key}` is {own}, but the name of its layer or folder says {named}"
  el: "το `{key}` της είναι {own}, αλλά το όνομα του επιπέδου ή του φακέλου της λέει {named}"
