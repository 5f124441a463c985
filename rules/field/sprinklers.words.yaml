sprinkler.uniformity.title: {en: Uniformity, el: Ομοιομορφία κατανομής}
sprinkler.uniformity.quantity: {en: Uniformity Cu, el: Ομοιομορφία Cu}
sprinkler.uniformity.requirement:
  en: "Christiansen's uniformity Cu is above {above_percent} %."
  el: "Ο συντελεστής ομοιομορφίας Cu του Christiansen είναι πάνω από {above_percent} %."
sprinkler.uniformity.about:
  en: Without catch cans, Cu is estimated from a cone of the effective radius. An estimate counts as checked, and passes or warns but never fails.
  el: Χωρίς δοχεία μέτρησης, το Cu εκτιμάται από κώνο με την πραγματική ακτίνα. Η εκτίμηση λογίζεται έλεγχος και δίνει επιτυχία ή προειδοποίηση, ποτέ αποτυχία.
wind.speed.title: {en: Wind speed, el: Ταχύτητα ανέμου}
wind.speed.quantity: {en: Design wind, el: Άνεμος σχεδιασμού}
wind.speed.requirement:
  en: "The design wind is at most {stop_above_kmh} km/h. Above {warn_above_ms} m/s it is a warning."
  el: "Ο άνεμος σχεδιασμού είναι το πολύ {stop_above_kmh} km/h. Πάνω από {warn_above_ms} m/s δίνει προειδοποίηση."
step.stop-wind: {en: Wind that stops irrigation, el: Άνεμος διακοπής της άρδευσης}
remedy.wind:
  en: "irrigate {owner} only in winds up to {new} m/s"
  el: "αρδεύετε το {owner} μόνο με άνεμο έως {new} m/s"
wind.orientation.title: {en: Laterals across the wind, el: Γραμμές άρδευσης κάθετες στον άνεμο}
wind.orientation.quantity: {en: Angle off square to the wind, el: Απόκλιση από την κάθετη στον άνεμο}
wind.orientation.requirement:
  en: "Laterals lie within {max_deg}° of square to a prevailing wind."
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
  en: "The sprinkler's flow is within {percent} % of {coefficient}·Σd²·√h, in m³/h from mm and m."
  el: "Η παροχή του εκτοξευτήρα απέχει το πολύ {percent} % από την τιμή {coefficient}·Σd²·√h, σε m³/h από mm και m."
step.nozzle-flow: {en: Flow of the nozzles, el: Παροχή ακροφυσίων}
step.nozzle-bound: {en: Bound on the flow, el: Όριο παροχής}
note.few-cans:
  en: "Its {count} catch cans are no evidence: {least} are needed."
  el: "Τα {count} δοχεία μέτρησης δεν αρκούν ως τεκμήριο: χρειάζονται {least}."
