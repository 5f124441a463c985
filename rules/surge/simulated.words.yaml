surge.simulated.title: {en: "Simulated surge of closures", el: "Προσομοίωση πλήγματος από κλεισίματα"}
surge.simulated.quantity: {en: "Highest pressure", el: "Μέγιστη πίεση"}
surge.simulated.requirement:
  en: "As each hydrant or valve closes, no pressure in the pipe exceeds the class[[ by more than {allowance_atm} atm]] or falls to vapour pressure. Up to {tolerance_percent} % more only warns, if the simplified method passes with no protection counted."
  el: "Καθώς κλείνει κάθε υδροληψία ή δικλείδα, η πίεση στον αγωγό δεν ξεπερνά την κλάση[[ κατά περισσότερο από {allowance_atm} atm]] ούτε πέφτει στην τάση ατμών. Υπέρβαση έως {tolerance_percent} % δίνει μόνο προειδοποίηση, αν η απλουστευμένη μέθοδος ικανοποιείται χωρίς να λογίζεται προστασία."
surge.simulated.about:
  en: "Each hydrant closes with those next to it, and each valve is judged on both sides. The inlet of a full tank shuts. The end of a whole shift, and a closure from the lowest level of a tank, can only warn."
  el: "Κάθε υδροληψία κλείνει μαζί με τις διπλανές της, και κάθε δικλείδα κρίνεται και στις δύο πλευρές της. Η είσοδος μιας γεμάτης δεξαμενής κλείνει. Το τέλος μιας ολόκληρης βάρδιας, και το κλείσιμο από την κατώτατη στάθμη δεξαμενής, δίνουν μόνο προειδοποίηση."
note.simulated:
  en: "As {event}, {distance} m from {node}. {counted}"
  el: "Όταν {event}, {distance} m από {node}. {counted}"
surge.vessel-volume.title: {en: "Volume of an air vessel", el: "Όγκος αεροφυλακίου"}
surge.vessel-volume.quantity: {en: "Share that its air fills", el: "Ποσοστό που καταλαμβάνει ο αέρας"}
surge.vessel-volume.requirement:
  en: "In no simulated event does the air fill more than {max_percent} % of the vessel, unless it closes when empty."
  el: "Σε κανένα γεγονός της προσομοίωσης ο αέρας δεν καταλαμβάνει πάνω από το {max_percent} % του αεροφυλακίου, εκτός αν αυτό κλείνει όταν αδειάσει."
step.air-share: {en: "Share of air", el: "Ποσοστό αέρα"}
note.most-air: {en: "{air} m³, as {event}.", el: "{air} m³, όταν {event}."}
note.closes-when-empty:
  en: "Its air fills {percent} % of it, and it is said to close when empty."
  el: "Ο αέρας καταλαμβάνει το {percent} % του, και δηλώνεται ότι κλείνει όταν αδειάσει."
none.unsized-vessel:
  en: "Without `volume_m3` and `air_volume_m3` it is left out of every surge."
  el: "Χωρίς `volume_m3` και `air_volume_m3` δεν λογίζεται σε κανένα πλήγμα."
none.vessel-drains:
  en: "No tank lies beyond it, so after a loss of power the open hydrants empty any vessel in the end. The pressures of `surge.pump-trip` decide whether it is large enough."
  el: "Δεν υπάρχει δεξαμενή κατάντη, οπότε μετά από διακοπή ρεύματος οι ανοιχτές υδροληψίες αδειάζουν τελικά κάθε αεροφυλάκιο. Οι πιέσεις του `surge.pump-trip` κρίνουν αν επαρκεί."
