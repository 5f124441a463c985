sprinkler.uniformity.title: {en: Uniformity, el: Ομοιομορφία κατανομής}
sprinkler.uniformity.quantity: {en: Uniformity Cu, el: Ομοιομορφία Cu}
sprinkler.uniformity.requirement:
  en: "Christiansen's uniformity Cu is above {above_percent} %."
  el: "Ο συντελεστής ομοιομορφίας Cu του Christiansen είναι πάνω από {above_percent} %."
sprinkler.uniformity.about:
  en: "Without catch cans, Cu is estimated from a cone-shaped pattern of water that ends at the effective radius. An estimate counts as checked. It can pass or give a warning, but it never fails."
  el: "Χωρίς δοχεία μέτρησης, το Cu εκτιμάται από κωνική κατανομή του νερού που φθάνει έως την πραγματική ακτίνα. Η εκτίμηση λογίζεται έλεγχος και δίνει επιτυχία ή προειδοποίηση, ποτέ αποτυχία."
wind.speed.title: {en: Wind speed, el: Ταχύτητα ανέμου}
wind.speed.quantity: {en: Design wind, el: Άνεμος σχεδιασμού}
wind.speed.requirement:
  en: "The design wind is at most {stop_above_kmh} km/h. A wind above {warn_above_ms} m/s gives a warning."
  el: "Ο άνεμος σχεδιασμού είναι το πολύ {stop_above_kmh} km/h. Άνεμος πάνω από {warn_above_ms} m/s δίνει προειδοποίηση."
step.stop-wind: {en: Wind that stops irrigation, el: Άνεμος διακοπής της άρδευσης}
remedy.wind:
  en: "irrigate {owner} only in winds up to {new} m/s"
  el: "αρδεύετε το {owner} μόνο με άνεμο έως {new} m/s"
wind.orientation.title: {en: Laterals across the wind, el: Γραμμές άρδευσης κάθετες στον άνεμο}
wind.orientation.quantity: {en: "Deviation from a right angle to the wind", el: Απόκλιση από την κάθετη στον άνεμο}
wind.orientation.requirement:
  en: "The laterals lie at a right angle to the prevailing wind, to within {max_deg}°."
  el: "Οι γραμμές άρδευσης αποκλίνουν το πολύ {max_deg}° από την κάθετη στον επικρατούντα άνεμο."
none.prevailing-wind: {en: No wind prevails., el: Δεν υπάρχει επικρατών άνεμος.}
sprinkler.rate.title: {en: Application rate, el: Ένταση βροχής}
sprinkler.rate.quantity: {en: Rate at the ground, el: Ένταση βροχής στο έδαφος}
sprinkler.rate.requirement:
  en: "The rate at the ground, {share_at_ground} of the gross rate, is at most the soil's basic infiltration rate."
  el: "Η ένταση βροχής στο έδαφος, {share_at_ground} της μικτής, είναι το πολύ η βασική διηθητικότητα."
step.rate-at-ground: {en: Rate at the ground, el: Ένταση στο έδαφος}
sprinkler.nozzle.title: {en: Flow against the nozzles, el: Παροχή και ακροφύσια}
sprinkler.nozzle.quantity: {en: Sprinkler flow, el: Παροχή εκτοξευτήρα}
sprinkler.nozzle.requirement:
  en: "The sprinkler's flow is within {percent} % of {coefficient}·Σd²·√h. The formula gives m³/h, with the nozzle diameters d in mm and the pressure h in m."
  el: "Η παροχή του εκτοξευτήρα απέχει το πολύ {percent} % από την τιμή {coefficient}·Σd²·√h. Ο τύπος δίνει m³/h, με τις διαμέτρους d των ακροφυσίων σε mm και την πίεση h σε m."
step.nozzle-flow: {en: Flow of the nozzles, el: Παροχή ακροφυσίων}
step.nozzle-bound: {en: Bound on the flow, el: Όριο παροχής}
note.few-cans:
  en: "Its {count} catch cans are too few to count as evidence: {least} are needed."
  el: "Τα {count} δοχεία μέτρησης δεν αρκούν ως τεκμήριο: χρειάζονται {least}."

# The sentences of remarks.
sprinkler.uniformity.remark.heading:
  en: "The water is spread unevenly {where}."
  el: "Το νερό κατανέμεται ανομοιόμορφα {where}."
sprinkler.uniformity.remark.one:
  en: "The uniformity Cu of field {name} is {value}, and it must be above {limit}{cite}."
  el: "Η ομοιομορφία Cu του αγροτεμαχίου {name} είναι {value}, ενώ πρέπει να ξεπερνά το {limit}{cite}."
sprinkler.uniformity.remark.estimate.one:
  en: "The uniformity Cu of field {name} is estimated at {value}, and it should be above {limit}{cite}."
  el: "Η ομοιομορφία Cu του αγροτεμαχίου {name} εκτιμάται σε {value}, ενώ πρέπει να ξεπερνά το {limit}{cite}."
sprinkler.uniformity.remark.many:
  en: "The uniformity Cu is too low {at}. {worst}"
  el: "Η ομοιομορφία Cu είναι πολύ χαμηλή {at}. {worst}"
sprinkler.uniformity.remark.request:
  en: "Please choose a layout in which Cu is above {limit}, and confirm it with catch cans."
  el: "Παρακαλούμε να επιλέξετε διάταξη με Cu άνω του {limit} και να το τεκμηριώσετε με δοχεία μέτρησης."
sprinkler.uniformity.remark.effect: {en: "uneven watering", el: "ανομοιόμορφη άρδευση"}
sprinkler.rate.remark.heading:
  en: "The water is applied faster than the soil absorbs it {where}."
  el: "Η ένταση της βροχής ξεπερνά τη διηθητικότητα του εδάφους {where}."
sprinkler.rate.remark.one:
  en: "The sprinklers of field {name} apply {value}, and the soil takes in only {limit}, so water will run off{cite}."
  el: "Οι εκτοξευτήρες του αγροτεμαχίου {name} δίνουν {value}, ενώ το έδαφος απορροφά μόνο {limit}, οπότε θα υπάρχει απορροή{cite}."
sprinkler.rate.remark.many:
  en: "The application rate is so high that water will run off {at}. {worst}"
  el: "Η ένταση της βροχής είναι τόσο μεγάλη ώστε θα υπάρχει απορροή {at}. {worst}"
sprinkler.rate.remark.request:
  en: "Please choose sprinklers with a smaller flow."
  el: "Παρακαλούμε να επιλέξετε εκτοξευτήρες μικρότερης παροχής."
sprinkler.rate.remark.effect: {en: "runoff", el: "επιφανειακή απορροή"}
sprinkler.nozzle.remark.heading:
  en: "The sprinkler's flow does not match its nozzles {where}."
  el: "Η παροχή του εκτοξευτήρα δεν συμφωνεί με τα ακροφύσιά του {where}."
sprinkler.nozzle.remark.one:
  en: "The sprinkler of field {name} is said to give {value}, and its nozzles give {bound} {limit} at that pressure{cite}."
  el: "Η παροχή του εκτοξευτήρα του αγροτεμαχίου {name} δηλώνεται {value}, ενώ τα ακροφύσιά του δίνουν {bound} {limit} στην πίεση αυτή{cite}."
sprinkler.nozzle.remark.many:
  en: "The stated flow is more than {percent} % from what the nozzles give {at}. {worst}"
  el: "Η δηλωμένη παροχή απέχει πάνω από {percent} % από την παροχή των ακροφυσίων {at}. {worst}"
sprinkler.nozzle.remark.request:
  en: "Please check the flow, the nozzles and the pressure against the maker's table."
  el: "Παρακαλούμε να ελέγξετε την παροχή, τα ακροφύσια και την πίεση με τον πίνακα του κατασκευαστή."
sprinkler.nozzle.remark.effect: {en: "a flow that does not match the nozzles", el: "παροχή ασύμβατη με τα ακροφύσια"}
wind.speed.remark.heading:
  en: "The wind is too strong for sprinklers {where}."
  el: "Ο άνεμος είναι πολύ ισχυρός για καταιονισμό {where}."
wind.speed.remark.one:
  en: "The design wind {at} is {value}, and sprinkling must stop above {limit}{cite}."
  el: "Ο άνεμος σχεδιασμού {at} είναι {value}, ενώ πάνω από {limit} ο καταιονισμός πρέπει να διακόπτεται{cite}."
wind.speed.remark.warn.one:
  en: "The design wind {at} is {value}, and above {limit} the water is spread unevenly{cite}."
  el: "Ο άνεμος σχεδιασμού {at} είναι {value}, ενώ πάνω από {limit} το νερό κατανέμεται ανομοιόμορφα{cite}."
wind.speed.remark.many:
  en: "The design wind is too strong for even watering {at}. {worst}"
  el: "Ο άνεμος σχεδιασμού είναι πολύ ισχυρός για ομοιόμορφη άρδευση {at}. {worst}"
wind.speed.remark.request:
  en: "Please plan the irrigation for the hours in which the wind is at most {warn_above_ms} m/s."
  el: "Παρακαλούμε να προγραμματίσετε την άρδευση για τις ώρες με άνεμο έως {warn_above_ms} m/s."
wind.speed.remark.effect: {en: "watering in too strong a wind", el: "άρδευση με πολύ ισχυρό άνεμο"}
wind.orientation.remark.heading:
  en: "The laterals do not lie across the wind {where}."
  el: "Οι γραμμές άρδευσης δεν είναι κάθετες στον άνεμο {where}."
wind.orientation.remark.one:
  en: "The laterals of field {name} deviate by {value} from a right angle to the prevailing wind, and the limit is {limit}{cite}."
  el: "Οι γραμμές άρδευσης του αγροτεμαχίου {name} αποκλίνουν {value} από την κάθετη στον επικρατούντα άνεμο, ενώ το όριο είναι {limit}{cite}."
wind.orientation.remark.many:
  en: "The laterals deviate too far from a right angle to the prevailing wind {at}. {worst}"
  el: "Οι γραμμές άρδευσης αποκλίνουν υπερβολικά από την κάθετη στον επικρατούντα άνεμο {at}. {worst}"
wind.orientation.remark.request:
  en: "Please lay the laterals across the prevailing wind."
  el: "Παρακαλούμε να τοποθετήσετε τις γραμμές άρδευσης κάθετα στον επικρατούντα άνεμο."
wind.orientation.remark.effect: {en: "laterals that lie along the wind", el: "γραμμές άρδευσης παράλληλες στον άνεμο"}
