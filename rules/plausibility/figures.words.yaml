input.range.title: {en: "Figures within their range", el: "Τιμές εντός εύλογων ορίων"}
input.range.quantity: {en: "Stated figure", el: "Δηλωμένη τιμή"}
input.range.requirement:
  en: "A stated wave speed is at least {wave_speed_share} of the computed one, or {wave_speed_ms} m/s where none can be computed. A hydrant closes within {hydrant_closing_s} s and a valve within {valve_closing_s} s. A hydrant for sprinklers asks for at least {sprinkler_pressure_m} m. No hydrant has an inflow or lies more than {hydrant_depth_m} m below the ground. A pump's I·ω² divided by its shaft power is at most {run_down_s} s, and its suction pipe is no shorter than its lift. Its sump stands at most {flooded_suction_m} m above it. A farm's main that ends below the water of its own well gives a warning. The thirstiest crop needs no less water than the mean of the crops. The soil behind an anchor bears at most this pressure in kPa, according to the hardest soil in which the pipes lie: {soil_strength_kpa}. A regulating valve, and the pipe of a relief valve, carry their flow at no more than {valve_velocity_ms} m/s. An air inlet is no wider than its pipe. A field's pipe has a roughness of at least {plastic_roughness_mm} mm if it is plastic and {metal_roughness_mm} mm if not, or a Hazen-Williams C of at most {hazen_williams_c}. The same limit on C holds for a hose reel. A reel loses at least {machine_loss_m} m in its machine, and has at most {reel_supply_m} m available. Its gun throws at most {longest_throw}·√(d·H) m, where d is the diameter of its jet in mm and H is its pressure in m. A throw under {shortest_throw}·√(d·H) gives a warning. An emitter has a coefficient of variation of at least {emitter_cv}. A dirty filter loses at least {dirty_filter_m} m, and a drip line has a bore of at most {drip_bore_mm} mm."
  el: "Η δηλωμένη ταχύτητα κύματος είναι τουλάχιστον {wave_speed_share} της υπολογιζόμενης, ή {wave_speed_ms} m/s όπου δεν υπολογίζεται. Η υδροληψία κλείνει μέσα σε {hydrant_closing_s} s και η δικλείδα σε {valve_closing_s} s. Υδροληψία για καταιονισμό ζητά τουλάχιστον {sprinkler_pressure_m} m. Καμία υδροληψία δεν έχει εισροή ούτε βρίσκεται περισσότερο από {hydrant_depth_m} m κάτω από το έδαφος. Το I·ω² της αντλίας προς την ισχύ της είναι το πολύ {run_down_s} s, και ο σωλήνας αναρρόφησης δεν είναι βραχύτερος από το ύψος αναρρόφησης. Η στάθμη αναρρόφησης είναι το πολύ {flooded_suction_m} m πάνω από την αντλία. Κύριος αγωγός αγροκτήματος που τελειώνει κάτω από τη στάθμη της γεώτρησής του δίνει προειδοποίηση. Η πιο απαιτητική καλλιέργεια δεν χρειάζεται λιγότερο από τον μέσο όρο. Η επιτρεπόμενη τάση εδάφους πίσω από σώμα αγκύρωσης, σε kPa, κατά το σκληρότερο έδαφος των αγωγών, είναι το πολύ: {soil_strength_kpa}. Η ταχύτητα σε ρυθμιστική βαλβίδα, και στον αγωγό αντιπληγματικής βαλβίδας, είναι το πολύ {valve_velocity_ms} m/s. Το στόμιο εισαγωγής αέρα δεν είναι ευρύτερο από τον αγωγό του. Γραμμή αγροτεμαχίου έχει τραχύτητα τουλάχιστον {plastic_roughness_mm} mm αν είναι πλαστική και {metal_roughness_mm} mm αν δεν είναι, ή συντελεστή Hazen-Williams το πολύ {hazen_williams_c}. Το ίδιο όριο του C ισχύει για το καρούλι, που έχει απώλειες τουλάχιστον {machine_loss_m} m στο μηχάνημα και διαθέσιμο φορτίο το πολύ {reel_supply_m} m. Η ακτίνα εκτόξευσής του είναι το πολύ {longest_throw}·√(d·H) m, όπου d η διάμετρος της δέσμης σε mm και H η πίεση σε m. Ακτίνα κάτω από {shortest_throw}·√(d·H) δίνει προειδοποίηση. Ο σταλακτήρας έχει συντελεστή κατασκευαστικής διασποράς τουλάχιστον {emitter_cv}. Το λερωμένο φίλτρο έχει απώλειες τουλάχιστον {dirty_filter_m} m, και ο σταλακτηφόρος έχει εσωτερική διάμετρο το πολύ {drip_bore_mm} mm."
input.range.about:
  en: "`restrained` on PVC or asbestos cement gives a warning, since their usual joints pull apart. A pump deep under water gives only a warning if it is submersible, with a `suction_length_m` of 0. The flows of the relief valves at one node are added together."
  el: "Το `restrained` σε PVC ή αμιαντοτσιμέντο δίνει προειδοποίηση, γιατί οι συνήθεις σύνδεσμοί τους δεν παραλαμβάνουν αξονική δύναμη. Αντλία σε μεγάλο βάθος κάτω από το νερό δίνει μόνο προειδοποίηση αν είναι υποβρύχια, με `suction_length_m` ίσο με 0. Οι παροχές των αντιπληγματικών βαλβίδων ενός κόμβου αθροίζονται."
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
step.run-down: {en: "I·ω² divided by the shaft power", el: "I·ω² προς την ισχύ της αντλίας"}
remedy.true-figure: {en: "state the true figure, or leave it out", el: "δηλώστε την πραγματική τιμή, ή παραλείψτε την"}
quantity.rise-from-well: {en: "Rise of the main, with the riser in the well", el: "Άνοδος του κύριου αγωγού, μαζί με τη στήλη της γεώτρησης"}
remedy.add-riser:
  en: "measure each main from the pump, so that its `length_m` and `rise_m` include the riser in the well"
  el: "μετρήστε κάθε κύριο αγωγό από την αντλία, ώστε τα `length_m` και `rise_m` να περιλαμβάνουν τη στήλη της γεώτρησης"
remedy.pumping-level:
  en: "check that `suction_lift_m` gives the lowest water level while pumping; a submersible pump may lie this deep, and has a `suction_length_m` of 0"
  el: "ελέγξτε ότι το `suction_lift_m` δίνει την κατώτατη στάθμη κατά την άντληση· μια υποβρύχια αντλία μπορεί να βρίσκεται τόσο βαθιά, και έχει `suction_length_m` ίσο με 0"
key.water_needs.thirstiest_lps_per_ha: {en: "thirstiest crop's need", el: "ανάγκες της πιο απαιτητικής καλλιέργειας"}
key.required_pressure_m: {en: "required pressure", el: "απαιτούμενη πίεση"}
key.wave_speed_ms: {en: "wave speed", el: "ταχύτητα κύματος"}
key.suction_length_m: {en: "suction length", el: "μήκος αναρρόφησης"}
quantity.soil-strength: {en: "Soil strength", el: "Επιτρεπόμενη τάση εδάφους"}
quantity.flooded-suction: {en: "Water level above the pump", el: "Στάθμη νερού πάνω από την αντλία"}
quantity.hydrant-depth: {en: "Depth of the hydrant below the ground", el: "Βάθος της υδροληψίας κάτω από το έδαφος"}
quantity.valve-velocity: {en: "Velocity in the regulating valve", el: "Ταχύτητα στη ρυθμιστική βαλβίδα"}
quantity.relief-velocity: {en: "Velocity in the pipe of the relief valve", el: "Ταχύτητα στον αγωγό της αντιπληγματικής βαλβίδας"}
quantity.air-inlet: {en: "Bore of the air inlet", el: "Διάμετρος στομίου εισαγωγής αέρα"}
quantity.field-roughness: {en: "Stated roughness", el: "Δηλωμένη τραχύτητα"}
quantity.hazen-williams: {en: "Hazen-Williams C", el: "Συντελεστής C κατά Hazen-Williams"}
key.hazen_williams_c: {en: "Hazen-Williams C", el: "συντελεστής C κατά Hazen-Williams"}
key.diameter_mm: {en: "size", el: "διάμετρος"}

# The sentences of remarks.
input.range.remark.heading: {en: "A stated figure is not plausible {where}.", el: "Δηλώνεται μη εύλογη τιμή {where}."}
input.range.remark.one:
  en: "The study gives {value} for “{quantity}” {at}, and a plausible figure is {bound} {limit}{cite}."
  el: "Η μελέτη δίνει {value} για το μέγεθος «{quantity}» {at}, ενώ η εύλογη τιμή είναι {bound} {limit}{cite}."
input.range.remark.many:
  en: "The figure for “{quantity}” is not plausible {at}. {worst}"
  el: "Η τιμή του μεγέθους «{quantity}» δεν είναι εύλογη {at}. {worst}"
input.range.remark.request:
  en: "Please correct the figure, or supply the data that confirm it."
  el: "Παρακαλούμε να διορθώσετε την τιμή ή να υποβάλετε τα στοιχεία που την τεκμηριώνουν."
input.range.remark.effect: {en: "a figure that is not plausible", el: "μη εύλογη τιμή"}
input.range.remark.closing-time.one:
  en: "The closing time {at} is given as {value}, and such a device closes within {limit}{cite}."
  el: "Ο χρόνος κλεισίματος {at} δηλώνεται {value}, ενώ μια τέτοια συσκευή κλείνει το πολύ σε {limit}{cite}."
input.range.remark.required-pressure.one:
  en: "The pressure that is asked for at hydrant {name} is {value}, and sprinklers need at least {limit}{cite}."
  el: "Στην υδροληψία {name} ζητείται πίεση {value}, ενώ ο καταιονισμός χρειάζεται τουλάχιστον {limit}{cite}."
input.range.remark.wave-speed.one:
  en: "The wave speed {at} is given as {value}, and for such a pipe it is at least {limit}{cite}."
  el: "Η ταχύτητα του κύματος {at} δηλώνεται {value}, ενώ σε τέτοιον σωλήνα είναι τουλάχιστον {limit}{cite}."
input.range.remark.inflow.one:
  en: "The study lets {value} flow into the network at hydrant {name}, which can only draw water{cite}."
  el: "Η μελέτη προβλέπει εισροή {value} στην υδροληψία {name}, η οποία μπορεί μόνο να παρέχει νερό{cite}."
input.range.remark.thirstiest.one:
  en: "The thirstiest crop is said to need {value}, which is less than the mean need of {limit}{cite}."
  el: "Οι ανάγκες της πιο απαιτητικής καλλιέργειας δηλώνονται {value}, λιγότερο από τις μέσες ανάγκες, που είναι {limit}{cite}."
input.range.remark.soil-strength.one:
  en: "The soil behind the thrust blocks is said to bear {value}, and such ground bears at most {limit}{cite}."
  el: "Η επιτρεπόμενη τάση του εδάφους πίσω από τα σώματα αγκύρωσης δηλώνεται {value}, ενώ τέτοιο έδαφος αντέχει το πολύ {limit}{cite}."
input.range.remark.suction-length.one:
  en: "The suction pipe {at} is given as {value} long, which is less than its lift of {limit}{cite}."
  el: "Το μήκος του σωλήνα αναρρόφησης {at} δηλώνεται {value}, μικρότερο από το ύψος αναρρόφησης, που είναι {limit}{cite}."
input.range.remark.restrained.one:
  en: "The joints of pipe {name} are said to carry thrust, and the usual joints of {material} do not{cite}."
  el: "Οι σύνδεσμοι του αγωγού {name} δηλώνονται αυτοαγκυρούμενοι, ενώ οι συνήθεις σύνδεσμοι του υλικού του ({material}) δεν είναι{cite}."
input.range.remark.restrained.many:
  en: "The joints are said to carry thrust {at}, and the usual joints of their material do not{cite}."
  el: "Οι σύνδεσμοι δηλώνονται αυτοαγκυρούμενοι {at}, ενώ οι συνήθεις σύνδεσμοι του υλικού τους δεν είναι{cite}."
input.range.remark.restrained.heading:
  en: "The joints may not carry thrust {where}."
  el: "Οι σύνδεσμοι μπορεί να μην παραλαμβάνουν την ώθηση {where}."
input.range.remark.restrained.request:
  en: "Please supply the maker's data for these joints, or provide thrust blocks."
  el: "Παρακαλούμε να υποβάλετε τα στοιχεία του κατασκευαστή για τους συνδέσμους αυτούς ή να προβλέψετε σώματα αγκύρωσης."
