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
  en: "the coordinate system is not known: give `network.crs` in a design file, such as `EPSG:2100`. For a drawing in metres on no known grid, write `crs: local`"
  el: "το σύστημα συντεταγμένων δεν είναι γνωστό: δώστε το `network.crs` στο αρχείο της μελέτης, π.χ. `EPSG:2100`. Για σχέδιο σε μέτρα χωρίς γνωστό σύστημα, γράψτε `crs: local`"
fault.unknown-crs: {en: "`{crs}` is not a known coordinate system: give a code such as `EPSG:2100`, or `local`", el: "το `{crs}` δεν είναι γνωστό σύστημα συντεταγμένων: δώστε κωδικό όπως `EPSG:2100`, ή `local`"}
fault.outside-crs: {en: "its coordinates cannot be in `{crs}`: give the right `network.crs`, which is `local` for metres on no known grid", el: "οι συντεταγμένες της δεν μπορεί να είναι στο `{crs}`: δώστε το σωστό `network.crs`, που είναι `local` για μέτρα χωρίς γνωστό σύστημα"}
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
fault.odd-vertices: {en: "`vertices_m` must hold pairs of x and y", el: "το `vertices_m` πρέπει να περιέχει ζεύγη x και y"}
assume.links-not-followed:
  en: "The links in {file} to other files were not followed."
  el: "Οι σύνδεσμοι του {file} προς άλλα αρχεία δεν ακολουθήθηκαν."
assume.z-is-flat:
  en: "The drawing has one z throughout, and the levels that are given contradict it. So its z was not read as a level."
  el: "Το σχέδιο έχει παντού το ίδιο z, και τα υψόμετρα που δίνονται το διαψεύδουν. Έτσι το z δεν διαβάστηκε ως υψόμετρο."
assume.doubt-levels:
  en: "At {place}, the drawing's z and the other levels of that place range from {low} m to {high} m. That is more than the depth of a trench. Places with such a conflict: {count}."
  el: "Στο {place}, το z του σχεδίου και τα άλλα υψόμετρα της ίδιας θέσης κυμαίνονται από {low} m έως {high} m. Η διαφορά ξεπερνά το βάθος ενός ορύγματος. Θέσεις με τέτοια αντίφαση: {count}."
gap.doubt-levels:
  en: "The drawing's z contradicts another level of the same place. If the levels that are given are right, write `drawing_z: skip` under `network`. If z is right, correct the other level, or give its field as `skip` in `columns`."
  el: "Το z του σχεδίου αντιφάσκει με άλλο υψόμετρο της ίδιας θέσης. Αν ισχύουν τα υψόμετρα που δίνονται, γράψτε `drawing_z: skip` στο `network`. Αν ισχύει το z, διορθώστε το άλλο υψόμετρο, ή δηλώστε το πεδίο του ως `skip` στο `columns`."
assume.doubt-retraced:
  en: "The line at {place} runs close beside {other} from end to end, so one pipe may have been drawn twice."
  el: "Η γραμμή στο {place} περνά πολύ κοντά στην {other} από άκρη σε άκρη, οπότε ίσως ένας αγωγός σχεδιάστηκε δύο φορές."
gap.doubt-retraced:
  en: "A pipe may have been drawn twice. Remove one of the lines, or give each its own `id` if they are two pipes."
  el: "Ένας αγωγός ίσως σχεδιάστηκε δύο φορές. Σβήστε τη μία γραμμή, ή δώστε στην καθεμία δικό της `id` αν είναι δύο αγωγοί."
fault.looks-like-degrees:
  en: "in `{crs}` the whole network is only {size} units across, and its coordinates look like degrees. If they are, write `crs: EPSG:4326` under `network`, and correct any other system that the file names. If a DXF is in another unit, give `drawing_units`"
  el: "στο `{crs}` όλο το δίκτυο έχει έκταση μόνο {size} μονάδες, και οι συντεταγμένες του μοιάζουν με μοίρες. Αν είναι μοίρες, γράψτε `crs: EPSG:4326` στο `network`, και διορθώστε όποιο άλλο σύστημα δηλώνει το αρχείο. Αν ένα DXF είναι σε άλλη μονάδα, δώστε το `drawing_units`"
assume.z-is-axis:
  en: "Where no level is given, the drawing's z is taken for the level of the pipe's axis."
  el: "Όπου δεν δίνεται υψόμετρο, το z του σχεδίου λαμβάνεται ως υψόμετρο του άξονα."
assume.stated-length:
  en: "These pipes state more than their drawn length, and the stated length is used: {pipes}."
  el: "Οι αγωγοί αυτοί δηλώνουν μήκος μεγαλύτερο από το σχεδιασμένο, και λαμβάνεται το δηλωμένο: {pipes}."
assume.drawn-length:
  en: "These pipes state a length that is too short or in feet, so their drawn length is used: {pipes}."
  el: "Οι αγωγοί αυτοί δηλώνουν μήκος πολύ μικρό ή σε πόδια, οπότε λαμβάνεται το μήκος του σχεδίου: {pipes}."
assume.other-ends:
  en: "These pipes are drawn to other nodes than they name, and the drawing is followed: {pipes}."
  el: "Οι αγωγοί αυτοί είναι σχεδιασμένοι προς άλλους κόμβους από όσους ονομάζουν, και ισχύει το σχέδιο: {pipes}."
assume.joined:
  en: "The drawing was joined within {snap} m: {done}. `--verbose`, the JSON and the map give each change with its coordinates."
  el: "Το σχέδιο ενώθηκε με ανοχή {snap} m: {done}. Το `--verbose`, το JSON και ο χάρτης δίνουν κάθε αλλαγή με τις συντεταγμένες της."
assume.axis-under-terrain:
  en: "The axis of these pipes is not known, and is only taken at a depth below the terrain model: {pipes}. Rises of less than {doubt} m are ignored as errors of that model."
  el: "Ο άξονας των αγωγών αυτών δεν είναι γνωστός, και απλώς λαμβάνεται σε βάθος κάτω από το μοντέλο εδάφους: {pipes}. Εξάρσεις μικρότερες από {doubt} m αγνοούνται ως σφάλματα του μοντέλου."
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
join.near-miss: {en: "near miss, not joined", el: "μικρό κενό που δεν ενώθηκε"}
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
  en: "this feature has the keys of a hydrant or a pipe, but is not a point or a line"
  el: "η οντότητα έχει κλειδιά υδροληψίας ή αγωγού, αλλά δεν είναι σημείο ή γραμμή"
fault.status:
  en: "`{name}` is `{value}`, and not `open`, `closed` or `cv`: remove the line if it carries no water, or skip the field in `columns`"
  el: "το `{name}` είναι `{value}`, και όχι `open`, `closed` ή `cv`: αφαιρέστε τη γραμμή αν δεν μεταφέρει νερό, ή παραλείψτε το πεδίο στο `columns`"
fault.layer-says:
  en: "its `{key}` is {own}, but the name of its layer or folder says {named}"
  el: "το `{key}` της είναι {own}, αλλά το όνομα του επιπέδου ή του φακέλου της λέει {named}"
fault.local-and-crs:
  en: "one file is in `{crs}`, and the design or another file is on a `local` grid, so they cannot be laid over each other. Give the drawing's true `crs`, or save that file with no coordinate system"
  el: "ένα αρχείο είναι στο `{crs}`, ενώ η μελέτη ή άλλο αρχείο είναι σε σύστημα `local`, οπότε δεν μπορούν να συνδυαστούν. Δώστε το πραγματικό `crs` του σχεδίου, ή αποθηκεύστε το αρχείο εκείνο χωρίς σύστημα συντεταγμένων"
fault.local-on-the-globe:
  en: "a KML map lies on the globe, and a `local` grid has no known place there. Write the map as .gpkg, .dxf or .geojson"
  el: "ο χάρτης KML τοποθετείται στην υδρόγειο, όπου ένα σύστημα `local` δεν έχει γνωστή θέση. Γράψτε τον χάρτη ως .gpkg, .dxf ή .geojson"
fault.and-more-alike:
  en: "{cause} (the same mistake is in {count} more places)"
  el: "{cause} (το ίδιο λάθος υπάρχει σε {count} ακόμη θέσεις)"
fault.in-a-piece-cut-off:
  en: "the design names {names}, but the drawing does not join that to the rest of the network, or to a source. The first loose end is at {at}. Join it in the drawing, or raise `snap_m`"
  el: "η μελέτη αναφέρει {names}, που όμως στο σχέδιο δεν ενώνεται με το υπόλοιπο δίκτυο ή με πηγή. Το πρώτο ελεύθερο άκρο είναι στο {at}. Ενώστε το στο σχέδιο, ή αυξήστε το `snap_m`"
fault.name-is-shared:
  en: "{count} points are called `{id}`, so it is not known which is the source. Give the source a name of its own"
  el: "{count} σημεία λέγονται `{id}`, οπότε δεν είναι γνωστό ποιο είναι η πηγή. Δώστε στην πηγή δικό της όνομα"
assume.names-repeated:
  en: "Several features share each of these names: {names}. They are numbered in the order of the file, as in {example}."
  el: "Καθένα από τα ονόματα αυτά το έχουν πολλές οντότητες: {names}. Αριθμούνται με τη σειρά του αρχείου, όπως {example}."
assume.model-unit:
  en: "The layers have the fields of a hydraulic model, so `{name}` is read as `{key}`, in {unit}. Under `columns`, it can be given another key or unit."
  el: "Τα επίπεδα έχουν τα πεδία υδραυλικού μοντέλου, οπότε το `{name}` διαβάζεται ως `{key}`, σε {unit}. Στο `columns` μπορεί να πάρει άλλο κλειδί ή άλλη μονάδα."
assume.drawn-sources:
  en: "These reservoirs and tanks of the drawing are taken as sources: {nodes}."
  el: "Οι δεξαμενές αυτές του σχεδίου λαμβάνονται ως πηγές: {nodes}."
assume.head-typed:
  en: "The design gives source {node} a head of {head} m, which is used in place of the drawing's {drawn} m."
  el: "Η μελέτη δίνει στην πηγή {node} φορτίο {head} m, που ισχύει αντί για τα {drawn} m του σχεδίου."
assume.listed-demands:
  en: "As in EPANET, the layer of demands replaces the base demand of these junctions: {nodes}."
  el: "Όπως στο EPANET, το επίπεδο των ζητήσεων αντικαθιστά τη βασική ζήτηση των κόμβων: {nodes}."
gap.unused-column:
  en: "The field `{name}` of layer `{layer}` in {file} looks like a demand, but it was not used. Under `columns.nodes`, write `{name}: demand_lps` if it is a flow in L/s, or `{name}: skip` if it is not a demand."
  el: "Το πεδίο `{name}` του επιπέδου `{layer}` στο {file} μοιάζει με ζήτηση, αλλά δεν χρησιμοποιήθηκε. Στο `columns.nodes` γράψτε `{name}: demand_lps` αν είναι παροχή σε L/s, ή `{name}: skip` αν δεν είναι ζήτηση."
gap.unused-column-of-pipes:
  en: "The field `{name}` of the lines in layer `{layer}` of {file} looks like a demand, but only nodes can draw water. Give these demands to the nodes, and then write `{name}: skip` under `columns.pipes`."
  el: "Το πεδίο `{name}` των γραμμών του επιπέδου `{layer}` στο {file} μοιάζει με ζήτηση, αλλά μόνο οι κόμβοι παίρνουν νερό. Δώστε τις ζητήσεις αυτές στους κόμβους, και μετά γράψτε `{name}: skip` στο `columns.pipes`."
gap.unused-blank-demand:
  en: "Layer `{layer}` of {file} has hydrants with no `demand_lps` or `outlets`: {name}. Give each its demand, in the drawing or by its id under `network.nodes`. Write `demand_lps: 0` for one that draws no water."
  el: "Το επίπεδο `{layer}` του {file} έχει υδροληψίες χωρίς `demand_lps` ή `outlets`: {name}. Δώστε στην καθεμία τη ζήτησή της, στο σχέδιο ή με το id της στο `network.nodes`. Γράψτε `demand_lps: 0` για όποια δεν παίρνει νερό."
gap.unused-symbol:
  en: "Layer `{layer}` of {file} has circles or other shapes on a pipe, which may be hydrants: {name}. Add a node at each under `network.nodes`, with `x_m`, `y_m` and `demand_lps`. If they are not hydrants, move them to another layer, or add their layer to `network.skip_layers`."
  el: "Το επίπεδο `{layer}` του {file} έχει κύκλους ή άλλα σχήματα πάνω σε αγωγό, που ίσως είναι υδροληψίες: {name}. Προσθέστε έναν κόμβο στο καθένα στο `network.nodes`, με `x_m`, `y_m` και `demand_lps`. Αν δεν είναι υδροληψίες, μεταφέρετέ τα σε άλλο επίπεδο, ή προσθέστε το επίπεδό τους στο `network.skip_layers`."
gap.unused-class:
  en: "The field `{name}` of layer `{layer}` in {file} seems to give another pressure class than `pipe_defaults`, but it was not used. Give these pipes their own `class_atm`. Or, under `columns.pipes`, write `{name}: class_atm` if it holds the class in atm, or `{name}: skip` if the default is right."
  el: "Το πεδίο `{name}` του επιπέδου `{layer}` στο {file} φαίνεται να δίνει άλλη κλάση πίεσης από το `pipe_defaults`, αλλά δεν χρησιμοποιήθηκε. Δώστε στους αγωγούς αυτούς δικό τους `class_atm`. Ή, στο `columns.pipes`, γράψτε `{name}: class_atm` αν περιέχει την κλάση σε atm, ή `{name}: skip` αν η προεπιλογή είναι σωστή."
gap.unused-size:
  en: "The field `{name}` of layer `{layer}` in {file} seems to give another size than `pipe_defaults`, but it was not used. Give these pipes their own `outer_diameter_mm`. Or, under `columns.pipes`, write `{name}: outer_diameter_mm` if it holds that size in mm, or `{name}: skip` if the default is right."
  el: "Το πεδίο `{name}` του επιπέδου `{layer}` στο {file} φαίνεται να δίνει άλλη διάμετρο από το `pipe_defaults`, αλλά δεν χρησιμοποιήθηκε. Δώστε στους αγωγούς αυτούς δικό τους `outer_diameter_mm`. Ή, στο `columns.pipes`, γράψτε `{name}: outer_diameter_mm` αν περιέχει τη διάμετρο αυτή σε mm, ή `{name}: skip` αν η προεπιλογή είναι σωστή."
gap.unused-pattern:
  en: "The field `{name}` of layer `{layer}` in {file} gives a time pattern, which was not applied. Check the model's .inp file instead, or write `{name}: skip` under `columns.nodes` if the base values are those of the design."
  el: "Το πεδίο `{name}` του επιπέδου `{layer}` στο {file} δίνει χρονική διακύμανση, που δεν εφαρμόστηκε. Ελέγξτε το αρχείο .inp του μοντέλου, ή γράψτε `{name}: skip` στο `columns.nodes` αν οι βασικές τιμές είναι οι τιμές σχεδιασμού."
gap.unused-layer:
  en: "The layer `{layer}` of {file} was not read, but its field `{name}` looks like a demand. If its features are points, add `{file}#{layer}` to `network.nodes`. If the network does not serve them, or the nodes have their demands already, add the layer to `network.skip_layers`."
  el: "Το επίπεδο `{layer}` του {file} δεν διαβάστηκε, αλλά το πεδίο του `{name}` μοιάζει με ζήτηση. Αν οι οντότητές του είναι σημεία, προσθέστε το `{file}#{layer}` στο `network.nodes`. Αν το δίκτυο δεν τις εξυπηρετεί, ή οι κόμβοι έχουν ήδη τις ζητήσεις τους, προσθέστε το επίπεδο στο `network.skip_layers`."
gap.unused-file:
  en: "{file} lies beside the model's pipes and seems to be part of the model, but the design does not name it. Add it to `network.nodes`, or to `network.pipes` if it holds lines. If it is not part of the network, add `{layer}` to `network.skip_layers`."
  el: "Το {file} βρίσκεται δίπλα στους αγωγούς του μοντέλου και φαίνεται να ανήκει σε αυτό, αλλά η μελέτη δεν το αναφέρει. Προσθέστε το στο `network.nodes`, ή στο `network.pipes` αν περιέχει γραμμές. Αν δεν ανήκει στο δίκτυο, προσθέστε το `{layer}` στο `network.skip_layers`."
gap.unused-pump:
  en: "The layer `{layer}` of {file} has pumps that could not be used: {name}. Give each under `network.pumps` with the same id, or as the `pump` of a source. If they do not serve the network, add the layer to `network.skip_layers`."
  el: "Το επίπεδο `{layer}` του {file} έχει αντλίες που δεν μπόρεσαν να χρησιμοποιηθούν: {name}. Δώστε την καθεμία στο `network.pumps` με το ίδιο id, ή ως `pump` μιας πηγής. Αν δεν εξυπηρετούν το δίκτυο, προσθέστε το επίπεδο στο `network.skip_layers`."
gap.unused-valve:
  en: "The layer `{layer}` of {file} has valves that could not be used: {name}. Give each under `network.regulators` or `network.valves` with the same id. If they never hold back the flow, add the layer to `network.skip_layers`."
  el: "Το επίπεδο `{layer}` του {file} έχει βαλβίδες που δεν μπόρεσαν να χρησιμοποιηθούν: {name}. Δώστε την καθεμία στο `network.regulators` ή στο `network.valves` με το ίδιο id. Αν δεν περιορίζουν ποτέ τη ροή, προσθέστε το επίπεδο στο `network.skip_layers`."
layer.of-a-model: {en: "Its fields show a part of a hydraulic model.", el: "Τα πεδία του δείχνουν τμήμα υδραυλικού μοντέλου."}
layer.skipped: {en: "The design lists the layer in `skip_layers`.", el: "Η μελέτη αναφέρει το επίπεδο στο `skip_layers`."}
layer.device: {en: "These lines are pumps or valves.", el: "Οι γραμμές αυτές είναι αντλίες ή βαλβίδες."}
join.not-checked:
  en: "This piece of the drawing reaches no source, so it was not checked."
  el: "Το τμήμα αυτό του σχεδίου δεν φτάνει σε πηγή, οπότε δεν ελέγχθηκε."
