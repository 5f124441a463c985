pipe.wall.title: {en: "Wall against class", el: "Πάχος τοιχώματος ως προς την κλάση"}
pipe.wall.quantity: {en: "Wall", el: "Πάχος τοιχώματος"}
pipe.wall.requirement:
  en: "A plastic pipe's wall is at least {share} of what its class needs, at a design stress in MPa of {stress_mpa}."
  el: "Το τοίχωμα πλαστικού σωλήνα είναι τουλάχιστον {share} του πάχους που απαιτεί η κλάση του, με τάση σχεδιασμού σε MPa {stress_mpa}."
pipe.wall.about:
  en: "10 atm is taken as 1 MPa. For any other material the class rests on the designer's word. A field's pipe is checked if it states a material, a class and a wall."
  el: "Οι 10 atm λαμβάνονται ως 1 MPa. Για κάθε άλλο υλικό η κλάση στηρίζεται στη δήλωση του μελετητή. Γραμμή αγροτεμαχίου ελέγχεται αν δηλώνει υλικό, κλάση και πάχος."
step.least-wall: {en: "Least wall for the class", el: "Ελάχιστο πάχος για την κλάση"}
note.class-as-stated:
  en: "Its class of {atm} atm cannot be recomputed from its wall."
  el: "Η κλάση των {atm} atm δεν μπορεί να επανυπολογιστεί από το τοίχωμα."
none.walls: {en: "No pipe states a class and a wall.", el: "Κανένας αγωγός δεν δηλώνει κλάση και πάχος."}
key.wall_mm: {en: "wall", el: "πάχος τοιχώματος"}
input.length.title: {en: "Length against coordinates", el: "Μήκος ως προς τις συντεταγμένες"}
input.length.quantity: {en: "Length", el: "Μήκος"}
input.length.requirement:
  en: "A pipe is at least {share} of the straight line through its ends and its profile, less {slack_m} m."
  el: "Ο αγωγός έχει μήκος τουλάχιστον {share} της ευθείας από τα άκρα και τη μηκοτομή του, μείον {slack_m} m."
input.length.about:
  en: "Across a node with no coordinates, the pipes are measured together. A model's coordinates count only with a `crs`."
  el: "Όπου ένας κόμβος δεν έχει συντεταγμένες, οι αγωγοί μετρώνται μαζί. Οι συντεταγμένες μοντέλου λογίζονται μόνο με `crs`."
step.straight-line: {en: "Least length", el: "Ελάχιστο μήκος"}
note.by-coordinates: {en: "From {start} to {end}.", el: "Από {start} έως {end}."}
note.by-levels:
  en: "From {start} to {end}, by the levels alone: there are no true coordinates."
  el: "Από {start} έως {end}, μόνο από τις στάθμες: δεν υπάρχουν πραγματικές συντεταγμένες."
remedy.measure-again:
  en: "correct the length, or the coordinates or levels of its ends"
  el: "διορθώστε το μήκος, ή τις συντεταγμένες ή τις στάθμες των άκρων"
input.source.title: {en: "A source high above its node", el: "Πηγή ψηλά πάνω από τον κόμβο της"}
input.source.quantity: {en: "Head above the node", el: "Φορτίο πάνω από τον κόμβο"}
input.source.requirement:
  en: "A source with no pump whose head is over {max_rise_m} m above its node says its `kind`."
  el: "Πηγή χωρίς αντλία, με φορτίο άνω των {max_rise_m} m πάνω από τον κόμβο της, δηλώνει το `kind` της."
input.source.about:
  en: "Until it does it is not checked, since a pump, and with it the surge of its trip, may have been left out."
  el: "Μέχρι τότε δεν ελέγχεται, γιατί μπορεί να έχει παραλειφθεί αντλία, και μαζί της το πλήγμα της διακοπής της."
step.above-node: {en: "Head above the node", el: "Φορτίο πάνω από τον κόμβο"}
gap.source-kind:
  en: "Its head is {metres} m above its node. Give its `pump`, or its `{key}`: `reservoir`, `tower` or `connection`."
  el: "Το φορτίο της είναι {metres} m πάνω από τον κόμβο της. Δώστε το `pump` της, ή το `{key}` της: `reservoir`, `tower` ή `connection`."
note.source-kind:
  en: "Its head is {metres} m above its node, as that of a {kind}."
  el: "Το φορτίο της είναι {metres} m πάνω από τον κόμβο της, ως {kind}."
none.unpumped: {en: "It has a pump.", el: "Έχει αντλία."}
table.reservoir: {en: "reservoir", el: "ταμιευτήρας"}
table.tower: {en: "water tower", el: "υδατόπυργος"}
table.connection: {en: "connection to another network", el: "σύνδεση με άλλο δίκτυο"}
input.range.title: {en: "Figures within their range", el: "Τιμές εντός εύλογων ορίων"}
input.range.quantity: {en: "Stated figure", el: "Δηλωμένη τιμή"}
input.range.requirement:
  en: "A stated wave speed is at least {wave_speed_share} of the computed one, or {wave_speed_ms} m/s where none can be. A hydrant closes within {hydrant_closing_s} s and a valve within {valve_closing_s} s. A hydrant for sprinklers asks for at least {sprinkler_pressure_m} m, and no hydrant has an inflow or lies over {hydrant_depth_m} m below the ground. A pump's I·ω² over its shaft power is at most {run_down_s} s, and its suction pipe is no shorter than its lift. Its sump stands at most {flooded_suction_m} m above it. The thirstiest crop needs no less than the mean. The soil behind an anchor bears at most, in kPa, by the hardest soil of the pipes: {soil_strength_kpa}."
  el: "Δηλωμένη ταχύτητα κύματος είναι τουλάχιστον {wave_speed_share} της υπολογιζόμενης, ή {wave_speed_ms} m/s όπου δεν υπολογίζεται. Η υδροληψία κλείνει μέσα σε {hydrant_closing_s} s και η δικλείδα σε {valve_closing_s} s. Υδροληψία για καταιονισμό ζητά τουλάχιστον {sprinkler_pressure_m} m, και καμία υδροληψία δεν έχει εισροή ούτε βρίσκεται πάνω από {hydrant_depth_m} m κάτω από το έδαφος. Το I·ω² της αντλίας προς την ισχύ της είναι το πολύ {run_down_s} s, και ο σωλήνας αναρρόφησης δεν είναι βραχύτερος από το ύψος της. Η στάθμη αναρρόφησης είναι το πολύ {flooded_suction_m} m πάνω από αυτήν. Η πιο απαιτητική καλλιέργεια δεν χρειάζεται λιγότερο από τον μέσο όρο. Η επιτρεπόμενη τάση εδάφους πίσω από αγκύρωση, σε kPa, κατά το σκληρότερο έδαφος των αγωγών, είναι το πολύ: {soil_strength_kpa}."
input.range.about:
  en: "`restrained` on PVC or asbestos cement is a warning, since their usual joints pull apart."
  el: "Το `restrained` σε PVC ή αμιαντοτσιμέντο δίνει προειδοποίηση, γιατί οι συνήθεις σύνδεσμοί τους δεν παραλαμβάνουν αξονική δύναμη."
none.ranges: {en: "No figure with a usual range is stated.", el: "Δεν δηλώνεται τιμή με συνήθη όρια."}
quantity.thirstiest: {en: "Need of the thirstiest crop", el: "Ανάγκες της πιο απαιτητικής καλλιέργειας"}
quantity.closing-time: {en: "Closing time", el: "Χρόνος κλεισίματος"}
quantity.inflow: {en: "Inflow at a hydrant", el: "Εισροή σε υδροληψία"}
quantity.required-pressure: {en: "Pressure asked for sprinklers", el: "Ζητούμενη πίεση για καταιονισμό"}
quantity.wave-speed: {en: "Stated wave speed", el: "Δηλωμένη ταχύτητα κύματος"}
quantity.restrained: {en: "Restrained joints", el: "Αυτοαγκυρούμενοι σύνδεσμοι"}
quantity.suction-length: {en: "Length of the suction pipe", el: "Μήκος σωλήνα αναρρόφησης"}
quantity.run-down: {en: "Time constant of the pump's run-down", el: "Χρονική σταθερά επιβράδυνσης της αντλίας"}
note.restrained:
  en: "The usual joints of {material} are not `restrained`."
  el: "Οι συνήθεις σύνδεσμοι για {material} δεν είναι `restrained`."
step.least-wave-speed: {en: "Least believable wave speed", el: "Ελάχιστη εύλογη ταχύτητα κύματος"}
step.run-down: {en: "I·ω² over the shaft power", el: "I·ω² προς την ισχύ της αντλίας"}
remedy.true-figure: {en: "state the true figure, or leave it out", el: "δηλώστε την πραγματική τιμή, ή παραλείψτε την"}
key.water_needs.thirstiest_lps_per_ha: {en: "thirstiest crop's need", el: "ανάγκες της πιο απαιτητικής καλλιέργειας"}
key.required_pressure_m: {en: "required pressure", el: "απαιτούμενη πίεση"}
key.wave_speed_ms: {en: "wave speed", el: "ταχύτητα κύματος"}
key.suction_length_m: {en: "suction length", el: "μήκος αναρρόφησης"}
quantity.soil-strength: {en: "Soil strength", el: "Επιτρεπόμενη τάση εδάφους"}
quantity.flooded-suction: {en: "Water level above the pump", el: "Στάθμη νερού πάνω από την αντλία"}
quantity.hydrant-depth: {en: "Depth of the hydrant below the ground", el: "Βάθος της υδροληψίας κάτω από το έδαφος"}
