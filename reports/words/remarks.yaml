# The words of remarks that no rule owns. A rule's own sentences stand in its words file.

# For a rule that brings no sentences.
remark.general-heading: {en: "The check “{rule}” is not met {where}.", el: "Ο έλεγχος «{rule}» δεν ικανοποιείται {where}."}
remark.general-one:
  en: "The value of “{quantity}” is {value} {at}, and it must be {bound} {limit}{cite}.{others}"
  el: "Το μέγεθος «{quantity}» έχει τιμή {value} {at}, ενώ πρέπει να είναι {bound} {limit}{cite}.{others}"
remark.general-many:
  en: "The value of “{quantity}” is outside its limit {at}. {worst}"
  el: "Το μέγεθος «{quantity}» είναι εκτός ορίου {at}. {worst}"
remark.general-no:
  en: "The requirement “{rule}” is not met {at}{cite}."
  el: "Η απαίτηση «{rule}» δεν τηρείται {at}{cite}."
remark.general-effect: {en: "a finding on “{rule}”", el: "εύρημα στον έλεγχο «{rule}»"}
remark.general-request:
  en: "Please revise the design so that “{quantity}” is within {target}."
  el: "Παρακαλούμε να αναθεωρήσετε τη μελέτη, ώστε το μέγεθος «{quantity}» να τηρεί {target}."
remark.general-request-no:
  en: "Please revise the design so that it meets the requirement “{rule}”."
  el: "Παρακαλούμε να αναθεωρήσετε τη μελέτη, ώστε να τηρείται η απαίτηση «{rule}»."

# How bad it is, and what follows from it.
remark.cite: {en: " ({clause})", el: " ({clause})"}
remark.worst-high:
  en: "The worst value is {value}, {at}, where the limit is {limit}{cite}."
  el: "Η δυσμενέστερη τιμή είναι {value}, {at}, όπου το όριο είναι {limit}{cite}."
remark.worst-low:
  en: "The worst value is {value}, {at}, where the lower limit is {limit}{cite}."
  el: "Η δυσμενέστερη τιμή είναι {value}, {at}, όπου το κατώτατο όριο είναι {limit}{cite}."
remark.worst-same:
  en: "The value is {value} in each case, and the limit is {limit}{cite}."
  el: "Η τιμή είναι παντού {value}, ενώ το όριο είναι {limit}{cite}."
remark.the-limit-of: {en: "the limit of {limit}", el: "το όριο ({limit})"}
remark.the-limit: {en: "its limit", el: "το όριο κάθε θέσης"}
remark.places:
  en: " The same fault occurs at {count} places in all."
  el: " Το ίδιο πρόβλημα εμφανίζεται συνολικά σε {count} θέσεις."
remark.more-places:
  en: " The same fault occurs at more than {count} places."
  el: " Το ίδιο πρόβλημα εμφανίζεται σε περισσότερες από {count} θέσεις."
remark.also:
  en: "The same correction can also clear these faults: {effects}."
  el: "Η ίδια διόρθωση μπορεί να άρει και τα εξής: {effects}."
remark.these-also:
  en: "The same corrections can also clear these faults: {effects}."
  el: "Οι ίδιες διορθώσεις μπορούν να άρουν και τα εξής: {effects}."
remark.more: {en: "The audit also finds {effects}.", el: "Ο έλεγχος διαπιστώνει επίσης {effects}."}
remark.also-found:
  en: "For the same reason, the audit also finds {effects}."
  el: "Για τον ίδιο λόγο ο έλεγχος διαπιστώνει επίσης {effects}."
remark.once-corrected:
  en: "Once the basis is corrected, there are new failures: {effects}."
  el: "Αν διορθωθούν οι παραδοχές, η μελέτη παρουσιάζει επιπλέον {effects}."
remark.effect-at: {en: "{effect} {at}", el: "{effect} {at}"}
remark.other-findings: {en: "{count} other findings", el: "{count} ακόμη ευρήματα"}

# Places. `at` says where something is, and `the` and `of` give pipes as the object of a verb.
remark.and: {en: "{items} and {last}", el: "{items} και {last}"}
remark.range: {en: "{first} to {last}", el: "{first} έως {last}"}
remark.with-metres: {en: "{places} ({length} m)", el: "{places} ({length} m)"}
remark.with-kilometres: {en: "{places} ({length} km)", el: "{places} ({length} km)"}
remark.in-zone: {en: "{places} {zone}", el: "{places} {zone}"}
remark.same-places: {en: "at the same places", el: "στις ίδιες θέσεις"}
zone.below: {en: "below level {level} m", el: "κάτω από τη στάθμη {level} m"}
zone.above: {en: "above level {level} m", el: "πάνω από τη στάθμη {level} m"}
zone.lower: {en: "in the lower zone", el: "στη χαμηλή ζώνη"}
zone.upper: {en: "in the upper zone", el: "στην υψηλή ζώνη"}
zone.branch: {en: "on the branch beyond node {node}", el: "στον κλάδο κατάντη του κόμβου {node}"}
zone.stretch: {en: "between nodes {first} and {last}", el: "μεταξύ των κόμβων {first} και {last}"}
at.network.one: {en: "in the network", el: "στο δίκτυο"}
at.pipe.all: {en: "in all {count} pipes", el: "και στους {count} αγωγούς"}
the.pipe.one: {en: "pipe {name}", el: "στον αγωγό {name}"}
the.pipe.named: {en: "pipes {names}", el: "στους αγωγούς {names}"}
the.pipe.counted: {en: "{count} pipes", el: "σε {count} αγωγούς"}
of.pipe.one: {en: "pipe {name}", el: "του αγωγού {name}"}
of.pipe.named: {en: "pipes {names}", el: "των αγωγών {names}"}
of.pipe.counted: {en: "{count} pipes", el: "{count} αγωγών"}
of.pipe.all: {en: "all {count} pipes", el: "και των {count} αγωγών"}
the.pipe.all: {en: "all {count} pipes", el: "και στους {count} αγωγούς"}
at.place.one: {en: "at {name}", el: "στη θέση {name}"}
at.place.named: {en: "at {names}", el: "στις θέσεις {names}"}
at.place.counted: {en: "at {count} places", el: "σε {count} θέσεις"}
at.pipe.one: {en: "in pipe {name}", el: "στον αγωγό {name}"}
at.pipe.named: {en: "in pipes {names}", el: "στους αγωγούς {names}"}
at.pipe.counted: {en: "in {count} pipes", el: "σε {count} αγωγούς"}
at.node.one: {en: "at node {name}", el: "στον κόμβο {name}"}
at.node.named: {en: "at nodes {names}", el: "στους κόμβους {names}"}
at.node.counted: {en: "at {count} nodes", el: "σε {count} κόμβους"}
at.hydrant.one: {en: "at hydrant {name}", el: "στην υδροληψία {name}"}
at.hydrant.named: {en: "at hydrants {names}", el: "στις υδροληψίες {names}"}
at.hydrant.counted: {en: "at {count} hydrants", el: "σε {count} υδροληψίες"}
at.point.one: {en: "at {name}", el: "στη θέση {name}"}
at.point.named: {en: "at {names}", el: "στις θέσεις {names}"}
at.point.counted: {en: "at {count} points", el: "σε {count} θέσεις"}
at.source.one: {en: "at source {name}", el: "στην πηγή {name}"}
at.source.named: {en: "at sources {names}", el: "στις πηγές {names}"}
at.source.counted: {en: "at {count} sources", el: "σε {count} πηγές"}
at.pump.one: {en: "at pump {name}", el: "στην αντλία {name}"}
at.pump.named: {en: "at pumps {names}", el: "στις αντλίες {names}"}
at.pump.counted: {en: "at {count} pumps", el: "σε {count} αντλίες"}
at.valve.one: {en: "at valve {name}", el: "στη δικλείδα {name}"}
at.valve.named: {en: "at valves {names}", el: "στις δικλείδες {names}"}
at.valve.counted: {en: "at {count} valves", el: "σε {count} δικλείδες"}
at.regulator.one: {en: "at valve {name}", el: "στη βαλβίδα {name}"}
at.regulator.named: {en: "at valves {names}", el: "στις βαλβίδες {names}"}
at.regulator.counted: {en: "at {count} valves", el: "σε {count} βαλβίδες"}
at.relief_valve.one: {en: "at relief valve {name}", el: "στην αντιπληγματική βαλβίδα {name}"}
at.relief_valve.named: {en: "at relief valves {names}", el: "στις αντιπληγματικές βαλβίδες {names}"}
at.relief_valve.counted: {en: "at {count} relief valves", el: "σε {count} αντιπληγματικές βαλβίδες"}
at.air_vessel.one: {en: "in air vessel {name}", el: "στο αεροφυλάκιο {name}"}
at.air_vessel.named: {en: "in air vessels {names}", el: "στα αεροφυλάκια {names}"}
at.air_vessel.counted: {en: "in {count} air vessels", el: "σε {count} αεροφυλάκια"}
at.air_valve.one: {en: "at air valve {name}", el: "στον αερεξαγωγό {name}"}
at.air_valve.named: {en: "at air valves {names}", el: "στους αερεξαγωγούς {names}"}
at.air_valve.counted: {en: "at {count} air valves", el: "σε {count} αερεξαγωγούς"}
at.anchor.one: {en: "at block {name}", el: "στο σώμα αγκύρωσης {name}"}
at.anchor.named: {en: "at blocks {names}", el: "στα σώματα αγκύρωσης {names}"}
at.anchor.counted: {en: "at {count} blocks", el: "σε {count} σώματα αγκύρωσης"}
at.section.one: {en: "in section {name}", el: "στο τμήμα {name}"}
at.section.named: {en: "in sections {names}", el: "στα τμήματα {names}"}
at.section.counted: {en: "in {count} sections", el: "σε {count} τμήματα"}
at.large_test.one: {en: "in test {name}", el: "στη δοκιμασία {name}"}
at.large_test.named: {en: "in tests {names}", el: "στις δοκιμασίες {names}"}
at.large_test.counted: {en: "in {count} tests", el: "σε {count} δοκιμασίες"}
at.field.one: {en: "in field {name}", el: "στο αγροτεμάχιο {name}"}
at.field.named: {en: "in fields {names}", el: "στα αγροτεμάχια {names}"}
at.field.counted: {en: "in {count} fields", el: "σε {count} αγροτεμάχια"}

# The table of a remark.
remark.table: {en: "Table {number}", el: "Πίνακας {number}"}
remark.see-table: {en: "Table {number} lists the places.", el: "Οι θέσεις παρατίθενται στον πίνακα {number}."}
remark.as-table: {en: "as table {number} lists", el: "σύμφωνα με τον πίνακα {number}"}
remark.as-report: {en: "as the findings of the audit report say", el: "σύμφωνα με τα ευρήματα της έκθεσης ελέγχου"}
remark.column-place: {en: "Place", el: "Θέση"}
remark.column-check: {en: "Quantity", el: "Μέγεθος"}
remark.column-value: {en: "Value", el: "Τιμή"}
remark.column-limit: {en: "Limit", el: "Όριο"}
remark.column-now: {en: "Now", el: "Στη μελέτη"}
remark.column-asked: {en: "Asked for", el: "Ζητείται"}
remark.named: {en: "{noun} {name}", el: "{noun} {name}"}
remark.of-place: {en: "{place}: {what}", el: "{place}: {what}"}
remark.setting: {en: "{what} {value}", el: "{what} {value}"}
remark.figure: {en: "{number} {unit}", el: "{number} {unit}"}
remark.as-is: {en: "{text}", el: "{text}"}
remark.outer: {en: "Ø{outer}", el: "Φ{outer}"}
remark.outer-and-bore: {en: "{outer} (bore {bore} mm)", el: "{outer} (εσωτ. {bore} mm)"}
remark.with-all-requests:
  en: "{title} The last column gives each pipe as all the remarks together ask for it."
  el: "{title} Η τελευταία στήλη δίνει κάθε αγωγό όπως προκύπτει από το σύνολο των παρατηρήσεων."
remark.bore: {en: "bore {bore} mm", el: "εσωτ. {bore} mm"}
remark.class: {en: "class {atm} atm", el: "κλάση {atm} atm"}
remark.wall: {en: "wall {wall} mm", el: "τοίχωμα {wall} mm"}
column.pipe: {en: "Pipe", el: "Αγωγός"}
column.node: {en: "Node", el: "Κόμβος"}
column.hydrant: {en: "Hydrant", el: "Υδροληψία"}
column.point: {en: "Point", el: "Σημείο"}
column.source: {en: "Source", el: "Πηγή"}
column.pump: {en: "Pump", el: "Αντλία"}
column.valve: {en: "Valve", el: "Δικλείδα"}
column.regulator: {en: "Valve", el: "Βαλβίδα"}
column.relief_valve: {en: "Relief valve", el: "Αντιπληγματική βαλβίδα"}
column.air_vessel: {en: "Air vessel", el: "Αεροφυλάκιο"}
column.air_valve: {en: "Air valve", el: "Αερεξαγωγός"}
column.anchor: {en: "Block", el: "Σώμα αγκύρωσης"}
column.section: {en: "Section", el: "Τμήμα"}
column.large_test: {en: "Test", el: "Δοκιμασία"}
column.field: {en: "Field", el: "Αγροτεμάχιο"}

# Requests. `do` is one of the phrases under `ask`.
request.first: {en: "Please {do}.", el: "Παρακαλούμε {do}."}
request.also: {en: "Please also {do}.", el: "Παρακαλούμε επίσης {do}."}
request.then: {en: "You will then also have to {do}.", el: "Κατόπιν αυτού θα χρειαστεί επίσης {do}."}
request.because-of-others:
  en: "Because of the other changes, you will also have to {do}."
  el: "Λόγω των άλλων αλλαγών θα χρειαστεί επίσης {do}."
request.with-others:
  en: "The changes of {remarks} are needed for this too."
  el: "Για τη διόρθωση χρειάζονται και οι αλλαγές {remarks}."
request.check-too:
  en: "Please check that the design then no longer shows {effects}."
  el: "Παρακαλούμε να ελέγξετε ότι η μελέτη δεν παρουσιάζει πλέον {effects}."
request.hint:
  en: "As a guide, for this check alone it would be enough to {do}."
  el: "Ενδεικτικά, μόνο για τον έλεγχο αυτό θα αρκούσε {do}."
request.makers-data:
  en: "Please supply the maker's data that confirm it."
  el: "Παρακαλούμε να υποβάλετε τα στοιχεία του κατασκευαστή που το τεκμηριώνουν."
request.or: {en: "You may instead {do}.", el: "Εναλλακτικά μπορείτε {do}."}
request.may: {en: "To clear the warning, you may {do}.", el: "Για να αρθεί η προειδοποίηση, μπορείτε {do}."}
request.makers-data-then:
  en: "In that case, please supply the maker's data that confirm it."
  el: "Στην περίπτωση αυτή παρακαλούμε να υποβάλετε τα στοιχεία του κατασκευαστή που το τεκμηριώνουν."
request.left:
  en: "The audit could not work out a remedy, because {reason}."
  el: "Ο έλεγχος δεν κατέληξε σε συγκεκριμένη διόρθωση, επειδή {reason}."
request.left-at: {en: "The fault remains {at}, because {reason}.", el: "Το πρόβλημα παραμένει {at}, επειδή {reason}."}
request.left-such-as:
  en: "The fault remains {at}. It remains {first}, for example, because {reason}."
  el: "Το πρόβλημα παραμένει {at}. Για παράδειγμα, {first} παραμένει επειδή {reason}."
request.left-otherwise: {en: "For other reasons it also remains {at}.", el: "Για άλλους λόγους παραμένει επίσης {at}."}
request.by-others: {en: "The changes of {remarks} also put this right.", el: "Αυτό διορθώνεται με τις αλλαγές {remarks}."}
request.by-others-at:
  en: "The changes of {remarks} put this right {at}."
  el: "Οι αλλαγές {remarks} το διορθώνουν {at}."
request.meant-by-others:
  en: "The changes of {remarks} are meant to put this right too."
  el: "Οι αλλαγές {remarks} αποσκοπούν να διορθώσουν και αυτό."
request.meant-by-others-at:
  en: "The changes of {remarks} are meant to put this right {at}."
  el: "Οι αλλαγές {remarks} αποσκοπούν να το διορθώσουν {at}."
request.prove:
  en: "This check was not repeated with the changes, so please confirm it by your own calculation."
  el: "Ο έλεγχος αυτός δεν επαναλήφθηκε με τις αλλαγές, γι' αυτό παρακαλούμε να τον επιβεβαιώσετε με δικό σας υπολογισμό."
request.left-effects:
  en: "The changes still leave {effects}, which you must put right too."
  el: "Και μετά τις αλλαγές η μελέτη παρουσιάζει {effects}, κάτι που πρέπει επίσης να διορθώσετε."
request.of-one: {en: "remark {numbers}", el: "της παρατήρησης {numbers}"}
request.of-some: {en: "remarks {numbers}", el: "των παρατηρήσεων {numbers}"}
request.of-others: {en: "the other remarks", el: "των άλλων παρατηρήσεων"}
request.sizes-later:
  en: "The sizes and classes for these remarks are worked out by `irriaudit fix`, and in the report unless the network is very large."
  el: "Οι διάμετροι και οι κλάσεις για τις παρατηρήσεις αυτές υπολογίζονται με το `irriaudit fix`, καθώς και στην έκθεση, αν το δίκτυο δεν είναι πολύ μεγάλο."
request.basis:
  en: "The calculations must then be repeated."
  el: "Οι υπολογισμοί πρέπει στη συνέχεια να επαναληφθούν."
request.basis-used:
  en: "The requests of the other remarks are worked out on this corrected basis."
  el: "Όσα ζητούνται στις άλλες παρατηρήσεις έχουν υπολογιστεί με τις διορθωμένες αυτές παραδοχές."
remark.other-material:
  en: "The design's own series has no pipe of the size and class required, so another material is needed {at}: {material}."
  el: "Η σειρά διαμέτρων της μελέτης δεν έχει σωλήνα με την απαιτούμενη διάμετρο και κλάση, γι' αυτό {at} ζητείται άλλο υλικό: {material}."

ask.listed: {en: "{what}, {listed}", el: "{what}, {listed}"}
ask.both: {en: "{one}, and {other}", el: "{one}, και {other}"}
ask.widen: {en: "widen {pipes} from {old} to {new}", el: "να αυξήσετε τη διάμετρο {pipes} από {old} σε {new}"}
ask.narrow: {en: "narrow {pipes} from {old} to {new}", el: "να μειώσετε τη διάμετρο {pipes} από {old} σε {new}"}
ask.widen-bore:
  en: "widen the bore of {pipes} from {old} to {new}"
  el: "να αυξήσετε την εσωτερική διάμετρο {pipes} από {old} σε {new}"
ask.narrow-bore:
  en: "narrow the bore of {pipes} from {old} to {new}"
  el: "να μειώσετε την εσωτερική διάμετρο {pipes} από {old} σε {new}"
ask.with-wall: {en: "{what}, with a wall of {wall} mm", el: "{what}, με πάχος τοιχώματος {wall} mm"}
ask.widen-many: {en: "widen {pipes}", el: "να αυξήσετε τη διάμετρο {pipes}"}
ask.narrow-many: {en: "narrow {pipes}", el: "να μειώσετε τη διάμετρο {pipes}"}
ask.use: {en: "use {what}", el: "να χρησιμοποιήσετε {what}"}
ask.class-for: {en: "class {atm} atm for {pipes}", el: "κλάση {atm} atm {pipes}"}
ask.lower:
  en: "lower the pipe axis {at} by {by} m, to level {level} m"
  el: "να χαμηλώσετε τον άξονα του αγωγού {at} κατά {by} m, στη στάθμη {level} m"
ask.lift:
  en: "raise the pipe axis {at} by {by} m, to level {level} m"
  el: "να ανυψώσετε τον άξονα του αγωγού {at} κατά {by} m, στη στάθμη {level} m"
ask.regrade:
  en: "move the pipe axis {at} by up to {most} m"
  el: "να αλλάξετε τη στάθμη του άξονα {at} έως και κατά {most} m"
ask.air-valve: {en: "put an air valve {at}", el: "να τοποθετήσετε αερεξαγωγό {at}"}
ask.with: {en: "{what}, with {sizes}", el: "{what}, με {sizes}"}
ask.inlet: {en: "an inlet of {size} mm", el: "στόμιο εισαγωγής αέρα {size} mm"}
ask.orifice: {en: "an orifice of {size} mm", el: "οπή εξαγωγής {size} mm"}
ask.add-air_vessel:
  en: "provide an air vessel of {volume_m3} m³ {at}, with {air_volume_m3} m³ of air at the design flow"
  el: "να προβλέψετε αεροφυλάκιο {volume_m3} m³ {at}, με {air_volume_m3} m³ αέρα στην παροχή υπολογισμού"
ask.add-air_vessel-many: {en: "provide {count} air vessels", el: "να προβλέψετε {count} αεροφυλάκια"}
ask.add-relief_valve:
  en: "provide a relief valve for {flow_lps} L/s {at}, tight up to {sealing_atm} atm and fully open at {full_open_atm} atm"
  el: "να προβλέψετε αντιπληγματική βαλβίδα παροχής {flow_lps} L/s {at}, στεγανή έως {sealing_atm} atm και πλήρως ανοικτή σε πίεση {full_open_atm} atm"
ask.add-relief_valve-many: {en: "provide {count} relief valves", el: "να προβλέψετε {count} αντιπληγματικές βαλβίδες"}
ask.add-anchor:
  en: "provide a thrust block with a bearing area of {bearing_area_m2} m² {at}"
  el: "να προβλέψετε σώμα αγκύρωσης με επιφάνεια έδρασης {bearing_area_m2} m² {at}"
ask.add-anchor-many: {en: "provide {count} more thrust blocks", el: "να προβλέψετε {count} ακόμη σώματα αγκύρωσης"}
ask.add-valve:
  en: "provide a valve {at} that takes at least {closing_time_s} s to close"
  el: "να προβλέψετε {at} δικλείδα με χρόνο κλεισίματος τουλάχιστον {closing_time_s} s"
ask.add-valve-many: {en: "provide {count} slow-closing valves", el: "να προβλέψετε {count} δικλείδες βραδέος κλεισίματος"}
ask.closing_time_s:
  en: "specify a closing time of at least {new} {at}"
  el: "να προδιαγράψετε χρόνο κλεισίματος τουλάχιστον {new} {at}"
ask.closing_time_s.reduce:
  en: "assume a closing time of at most {new} {at}"
  el: "να λάβετε χρόνο κλεισίματος το πολύ {new} {at}"
ask.air_inlet_mm: {en: "specify an air inlet of {new} {at}", el: "να προδιαγράψετε στόμιο εισαγωγής αέρα {new} {at}"}
ask.air_orifice_mm: {en: "specify an orifice of {new} {at}", el: "να προδιαγράψετε οπή εξαγωγής {new} {at}"}
ask.lateral.rise_m:
  en: "take the rise of the shorter lateral as {new} {at}"
  el: "να λάβετε υψομετρική διαφορά {new} για τη βραχύτερη γραμμή άρδευσης {at}"
ask.outlets_close_separately:
  en: "specify outlets that close one at a time {at}"
  el: "να προδιαγράψετε στόμια που κλείνουν χωριστά {at}"
ask.roughness_mm: {en: "take the roughness as {new} {at}", el: "να λάβετε τραχύτητα {new} {at}"}
ask.temperature_c: {en: "take the water temperature as {new}", el: "να λάβετε θερμοκρασία νερού {new}"}
ask.friction: {en: "compute friction with the formula of {new}", el: "να υπολογίσετε τις γραμμικές απώλειες κατά {new}"}
ask.yield_lps.increase:
  en: "provide a source that gives at least {new} {at}"
  el: "να εξασφαλίσετε {at} πηγή με απόδοση τουλάχιστον {new}"
ask.wind_ms: {en: "irrigate only in winds of up to {new} {at}", el: "να προβλέψετε άρδευση μόνο με άνεμο έως {new} {at}"}
ask.declared: {en: "correct the figures that the study states {at}", el: "να διορθώσετε τις τιμές που δηλώνει η μελέτη {at}"}
ask.what-at: {en: "{what} {at}", el: "{what} {at}"}
ask.increase: {en: "increase {what} from {old} to {new}", el: "να αυξήσετε {what} από {old} σε {new}"}
ask.reduce: {en: "reduce {what} from {old} to {new}", el: "να μειώσετε {what} από {old} σε {new}"}
ask.set: {en: "set {what} to {new}", el: "να ορίσετε {what} σε {new}"}
ask.increase-many: {en: "increase {what} {at}", el: "να αυξήσετε {what} {at}"}
ask.reduce-many: {en: "reduce {what} {at}", el: "να μειώσετε {what} {at}"}
ask.set-many: {en: "state {what} {at}", el: "να ορίσετε {what} {at}"}
ask.other: {en: "make this change: {change}", el: "να κάνετε την εξής αλλαγή: {change}"}
ask.other-many: {en: "change the design {at}", el: "να τροποποιήσετε τη μελέτη {at}"}
key.air_valve: {en: "air valve", el: "αερεξαγωγός"}

# What a key of the design is called, as the object of "increase" or "reduce".
change.roughness_mm: {en: "the roughness", el: "την τραχύτητα"}
change.hazen_williams_c: {en: "the Hazen-Williams coefficient", el: "τον συντελεστή Hazen-Williams"}
change.local_loss_percent: {en: "the allowance for local losses", el: "την προσαύξηση για τοπικές απώλειες"}
change.temperature_c: {en: "the water temperature", el: "τη θερμοκρασία του νερού"}
change.friction: {en: "the friction formula", el: "τον τύπο των γραμμικών απωλειών"}
change.additive_outlets: {en: "the number of outlets that are added in full", el: "τον αριθμό των στομίων που υπολογίζονται προσθετικά"}
change.quality: {en: "the quality of operation", el: "την πιθανότητα λειτουργίας του δικτύου"}
change.probability: {en: "the probability that an outlet is open", el: "την πιθανότητα λειτουργίας των στομίων"}
change.hours_per_day: {en: "the hours of use in a day", el: "τις ώρες άρδευσης το 24ωρο"}
change.field_loss_percent: {en: "the allowance for losses in the field", el: "το ποσοστό των απωλειών στον αγρό"}
change.thirstiest_lps_per_ha: {en: "the need of the thirstiest crop, in L/s/ha,", el: "τις ανάγκες της πιο απαιτητικής καλλιέργειας, σε L/s/ha,"}
change.outlet_flow_lps: {en: "the flow of an outlet", el: "την παροχή του στομίου"}
change.demand_lps: {en: "the flow", el: "την παροχή"}
change.required_pressure_m: {en: "the required pressure", el: "την απαιτούμενη πίεση"}
change.head_m: {en: "the head", el: "το φορτίο"}
change.max_head_m: {en: "the highest level", el: "την ανώτατη στάθμη"}
change.min_head_m: {en: "the lowest level", el: "την κατώτατη στάθμη"}
change.yield_lps: {en: "the yield", el: "την απόδοση"}
change.storage_m3: {en: "the storage volume", el: "τον όγκο αποθήκευσης"}
change.wall_mm: {en: "the wall thickness", el: "το πάχος του τοιχώματος"}
change.inner_diameter_mm: {en: "the bore", el: "την εσωτερική διάμετρο"}
change.diameter_mm: {en: "the diameter", el: "τη διάμετρο"}
change.wave_speed_ms: {en: "the wave speed", el: "την ταχύτητα του κύματος"}
change.cover_m: {en: "the cover", el: "την επικάλυψη"}
change.bedding_m: {en: "the thickness of the sand bed", el: "το πάχος της στρώσης άμμου"}
change.bend_radius_m: {en: "the radius of bending", el: "την ακτίνα καμπυλότητας"}
change.bearing_area_m2: {en: "the bearing area", el: "την επιφάνεια έδρασης"}
change.anchor_defaults.bearing_area_m2: {en: "the bearing area of the typical block", el: "την επιφάνεια έδρασης του τυπικού σώματος αγκύρωσης"}
change.factor: {en: "the general test factor", el: "τον γενικό συντελεστή δοκιμασίας"}
change.pressure_atm: {en: "the test pressure", el: "την πίεση δοκιμασίας"}
change.closing_time_s: {en: "the closing time", el: "τον χρόνο κλεισίματος"}
change.outlets_close_separately: {en: "the separate closing of the outlets", el: "το χωριστό κλείσιμο των στομίων"}
change.sealing_atm: {en: "the sealing pressure", el: "την πίεση στεγανότητας"}
change.full_open_atm: {en: "the pressure of full opening", el: "την πίεση πλήρους ανοίγματος"}
change.flow_lps: {en: "the flow", el: "την παροχή"}
change.volume_m3: {en: "the volume", el: "τον όγκο"}
change.air_volume_m3: {en: "the volume of air", el: "τον όγκο του αέρα"}
change.air_orifice_mm: {en: "the orifice", el: "τη διάμετρο της οπής εξαγωγής"}
change.air_inlet_mm: {en: "the air inlet", el: "το στόμιο εισαγωγής αέρα"}
change.pump.head_m: {en: "the head of the pump", el: "το μανομετρικό ύψος της αντλίας"}
change.running: {en: "the number of pumps that run", el: "τον αριθμό των αντλιών σε λειτουργία"}
change.suction_lift_m: {en: "the suction lift", el: "το ύψος αναρρόφησης"}
change.suction_length_m: {en: "the length of the suction pipe", el: "το μήκος του σωλήνα αναρρόφησης"}
change.motor_kw: {en: "the power of the motor", el: "την ισχύ του κινητήρα"}
change.efficiency: {en: "the efficiency that is assumed", el: "τον βαθμό απόδοσης που λαμβάνεται"}
change.available_head_m: {en: "the available head", el: "το διαθέσιμο φορτίο"}
change.wind_ms: {en: "the design wind", el: "τον άνεμο σχεδιασμού"}
change.sprinkler.flow_m3h: {en: "the flow of a sprinkler", el: "την παροχή του εκτοξευτήρα"}
change.layout.along_lateral_m: {en: "the spacing of the sprinklers", el: "την ισαποχή των εκτοξευτήρων"}
change.layout.between_laterals_m: {en: "the spacing of the laterals", el: "την ισαποχή των γραμμών άρδευσης"}
change.lateral.sprinklers: {en: "the number of sprinklers on a lateral", el: "τον αριθμό των εκτοξευτήρων ανά γραμμή"}
change.lateral.rise_m: {en: "the rise of the lateral", el: "την υψομετρική διαφορά της γραμμής άρδευσης"}
change.lateral.bearing_deg: {en: "the bearing of the laterals", el: "τη διεύθυνση των γραμμών άρδευσης"}
change.main.laterals_running: {en: "the number of laterals that run together", el: "τον αριθμό των γραμμών που λειτουργούν ταυτόχρονα"}
change.lateral.outer_diameter_mm: {en: "the outer diameter of the lateral", el: "την εξωτερική διάμετρο της γραμμής άρδευσης"}
change.lateral.inner_diameter_mm: {en: "the bore of the lateral", el: "την εσωτερική διάμετρο της γραμμής άρδευσης"}
change.lateral.wall_mm: {en: "the wall thickness of the lateral", el: "το πάχος τοιχώματος της γραμμής άρδευσης"}
change.lateral.class_atm: {en: "the class of the lateral", el: "την κλάση της γραμμής άρδευσης"}
change.main.outer_diameter_mm: {en: "the outer diameter of the main", el: "την εξωτερική διάμετρο της κύριας γραμμής"}
change.main.inner_diameter_mm: {en: "the bore of the main", el: "την εσωτερική διάμετρο της κύριας γραμμής"}
change.main.wall_mm: {en: "the wall thickness of the main", el: "το πάχος τοιχώματος της κύριας γραμμής"}
change.main.class_atm: {en: "the class of the main", el: "την κλάση της κύριας γραμμής"}
