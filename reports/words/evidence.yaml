# Requests for evidence of what rests on the designer's word.
heading.on-word: {en: "Resting on the designer's word", el: "Όσα στηρίζονται σε δήλωση του μελετητή"}
evidence.depend: {en: "{number} checks depend on it.", el: "Από αυτό εξαρτώνται {number} έλεγχοι."}
evidence.depend-one: {en: "One check depends on it.", el: "Από αυτό εξαρτάται ένας έλεγχος."}
evidence.depend-many: {en: "In all, {count} checks depend on it.", el: "Από αυτό εξαρτώνται συνολικά {count} έλεγχοι."}
evidence.unnamed:
  en: "We cannot recompute {name}, so please supply evidence for it. It concerns {places}."
  el: "Δεν μπορεί να επανυπολογιστεί {name}, οπότε παρακαλούμε να προσκομίσετε τεκμηρίωση. Αφορά: {places}."
evidence.and: {en: "{claims}, and that {last}", el: "{claims}, και ότι {last}"}
evidence.range: {en: "what is stated for each ({least} to {most})", el: "όσο δηλώνεται κατά περίπτωση ({least} έως {most})"}

evidence.from-maker:
  en: "Please supply the maker's data to show that {claims}."
  el: "Παρακαλούμε να προσκομίσετε στοιχεία του κατασκευαστή, από τα οποία να προκύπτει ότι {claims}."
evidence.for-regulation:
  en: "Please supply the specification of the controls to show that {claims}."
  el: "Παρακαλούμε να προσκομίσετε την προδιαγραφή των αυτοματισμών, από την οποία να προκύπτει ότι {claims}."
evidence.for-drive:
  en: "Please supply the specification of the station to show that {claims}."
  el: "Παρακαλούμε να προσκομίσετε την προδιαγραφή του αντλιοστασίου, από την οποία να προκύπτει ότι {claims}."
evidence.for-kind:
  en: "Please supply a drawing to show that {claims}."
  el: "Παρακαλούμε να προσκομίσετε σχέδιο, από το οποίο να προκύπτει ότι {claims}."
evidence.for-overflows:
  en: "Please supply a drawing to show that {claims}."
  el: "Παρακαλούμε να προσκομίσετε σχέδιο, από το οποίο να προκύπτει ότι {claims}."
evidence.for-catch_cans:
  en: "Please supply the test report to show that {claims}."
  el: "Παρακαλούμε να προσκομίσετε την έκθεση δοκιμής, από την οποία να προκύπτει ότι {claims}."

who.hydrant: {en: "hydrants {names}", el: "οι υδροληψίες {names}"}
who.hydrant-one: {en: "hydrant {names}", el: "η υδροληψία {names}"}
who.hydrant-all: {en: "the hydrants", el: "οι υδροληψίες"}
who.valve: {en: "valves {names}", el: "οι δικλείδες {names}"}
who.valve-one: {en: "valve {names}", el: "η δικλείδα {names}"}
who.pipe: {en: "pipes {names}", el: "οι αγωγοί {names}"}
who.pipe-one: {en: "pipe {names}", el: "ο αγωγός {names}"}
who.pump: {en: "the pumps at {names}", el: "οι αντλίες στις θέσεις {names}"}
who.pump-one: {en: "the pump at {names}", el: "η αντλία στη θέση {names}"}
who.vessel: {en: "air vessels {names}", el: "τα αεροφυλάκια {names}"}
who.vessel-one: {en: "air vessel {names}", el: "το αεροφυλάκιο {names}"}
who.source: {en: "sources {names}", el: "οι πηγές {names}"}
who.source-one: {en: "source {names}", el: "η πηγή {names}"}
who.air-valve: {en: "the air valves at {names}", el: "οι αερεξαγωγοί στις θέσεις {names}"}
who.air-valve-one: {en: "the air valve at {names}", el: "ο αερεξαγωγός στη θέση {names}"}
who.main: {en: "the mains of {names}", el: "οι κύριες γραμμές των {names}"}
who.main-one: {en: "the main of {names}", el: "η κύρια γραμμή του {names}"}
who.element: {en: "elements {names}", el: "τα στοιχεία {names}"}
who.element-one: {en: "element {names}", el: "το στοιχείο {names}"}
who.field: {en: "the sprinklers of {names}", el: "οι εκτοξευτήρες των {names}"}
who.field-one: {en: "the sprinkler of {names}", el: "ο εκτοξευτήρας του {names}"}

stated.closing_time_s:
  en: "{who} take at least {value} to close"
  el: "{who} χρειάζονται τουλάχιστον {value} για να κλείσουν"
stated.closing_time_s-one:
  en: "{who} takes at least {value} to close"
  el: "{who} χρειάζεται τουλάχιστον {value} για να κλείσει"
stated.outlets_close_separately:
  en: "{who} have a separate valve for each outlet"
  el: "{who} έχουν χωριστή δικλείδα σε κάθε στόμιο"
stated.outlets_close_separately-one:
  en: "{who} has a separate valve for each outlet"
  el: "{who} έχει χωριστή δικλείδα σε κάθε στόμιο"
stated.wave_speed_ms: {en: "{who} have a wave speed of {value}", el: "{who} έχουν ταχύτητα κύματος {value}"}
stated.wave_speed_ms-one: {en: "{who} has a wave speed of {value}", el: "{who} έχει ταχύτητα κύματος {value}"}
stated.restrained:
  en: "{who} have joints that carry the axial thrust"
  el: "{who} έχουν συνδέσμους που παραλαμβάνουν την αξονική ώθηση"
stated.restrained-one:
  en: "{who} has joints that carry the axial thrust"
  el: "{who} έχει συνδέσμους που παραλαμβάνουν την αξονική ώθηση"
stated.class_atm: {en: "{who} are rated for {value}", el: "{who} έχουν ονομαστική πίεση {value}"}
stated.class_atm-one: {en: "{who} is rated for {value}", el: "{who} έχει ονομαστική πίεση {value}"}
stated.regulation: {en: "{who} are regulated by {value}", el: "{who} ρυθμίζονται με {value}"}
stated.regulation-one: {en: "{who} is regulated by {value}", el: "{who} ρυθμίζεται με {value}"}
stated.inertia_kgm2:
  en: "{who} have, each with its motor, a moment of inertia of at least {value}"
  el: "{who} έχουν, καθεμία μαζί με τον κινητήρα της, ροπή αδράνειας τουλάχιστον {value}"
stated.inertia_kgm2-one:
  en: "{who} has, with its motor, a moment of inertia of at least {value}"
  el: "{who} έχει, μαζί με τον κινητήρα της, ροπή αδράνειας τουλάχιστον {value}"
stated.drive:
  en: "{who} have diesel engines, which keep running during a power cut"
  el: "{who} έχουν πετρελαιοκινητήρες, που συνεχίζουν να λειτουργούν σε διακοπή ρεύματος"
stated.drive-one:
  en: "{who} has a diesel engine, which keeps running during a power cut"
  el: "{who} έχει πετρελαιοκινητήρα, που συνεχίζει να λειτουργεί σε διακοπή ρεύματος"
stated.inflow_k:
  en: "{who} have a loss coefficient for inflow of {value}"
  el: "{who} έχουν συντελεστή απωλειών εισροής {value}"
stated.inflow_k-one:
  en: "{who} has a loss coefficient for inflow of {value}"
  el: "{who} έχει συντελεστή απωλειών εισροής {value}"
stated.outflow_k:
  en: "{who} have a loss coefficient for outflow of {value}"
  el: "{who} έχουν συντελεστή απωλειών εκροής {value}"
stated.outflow_k-one:
  en: "{who} has a loss coefficient for outflow of {value}"
  el: "{who} έχει συντελεστή απωλειών εκροής {value}"
stated.closes_when_empty:
  en: "{who} close when empty, so that no air enters the pipe"
  el: "{who} κλείνουν όταν αδειάσουν, ώστε να μην περνά αέρας στον αγωγό"
stated.closes_when_empty-one:
  en: "{who} closes when empty, so that no air enters the pipe"
  el: "{who} κλείνει όταν αδειάσει, ώστε να μην περνά αέρας στον αγωγό"
stated.air_non_slam:
  en: "{who} let air out slowly, and do not slam"
  el: "{who} εξάγουν τον αέρα αργά και δεν κλείνουν απότομα"
stated.air_non_slam-one:
  en: "{who} lets air out slowly, and does not slam"
  el: "{who} εξάγει τον αέρα αργά και δεν κλείνει απότομα"
stated.kind: {en: "{who} are each {value}", el: "{who} είναι, καθεμία, {value}"}
stated.kind-one: {en: "{who} is {value}", el: "{who} είναι {value}"}
stated.overflows:
  en: "{who} have spillways, so that their inlets never have to shut"
  el: "{who} έχουν υπερχειλιστή, ώστε η είσοδός τους να μη χρειάζεται να κλείνει"
stated.overflows-one:
  en: "{who} has a spillway, so that its inlet never has to shut"
  el: "{who} έχει υπερχειλιστή, ώστε η είσοδός της να μη χρειάζεται να κλείνει"
stated.catch_cans:
  en: "{who} gave the depths that the design lists for the catch cans"
  el: "{who} έδωσαν στα δοχεία τα ύψη νερού που αναφέρει η μελέτη"
stated.catch_cans-one:
  en: "{who} gave the depths that the design lists for the catch cans"
  el: "{who} έδωσε στα δοχεία τα ύψη νερού που αναφέρει η μελέτη"

stated.variable_speed: {en: "a variable-speed drive", el: "ρυθμιστή στροφών"}
stated.pressure_switch: {en: "a pressure switch", el: "πιεζοστάτη"}
stated.tank: {en: "the level of a tank", el: "τη στάθμη δεξαμενής"}
stated.up-to-level:
  en: "{means}, so that the head stays at or below level {level} m"
  el: "{means}, ώστε η πιεζομετρική στάθμη να μην ξεπερνά τα {level} m"
stated.reservoir: {en: "a reservoir, with no pump", el: "δεξαμενή, χωρίς άντληση"}
stated.tower: {en: "a water tower, with no pump", el: "υδατόπυργος, χωρίς άντληση"}
stated.connection: {en: "a connection to another network", el: "σύνδεση με άλλο δίκτυο"}
