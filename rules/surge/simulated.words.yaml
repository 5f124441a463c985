surge.simulated.title: {en: "Simulated surge of closures", el: "Προσομοίωση πλήγματος από κλεισίματα"}
surge.simulated.quantity: {en: "Highest pressure", el: "Μέγιστη πίεση"}
surge.simulated.requirement:
  en: "As each hydrant or valve closes, no pressure in the pipe exceeds the class[[ by more than {allowance_atm} atm]] or falls to vapour pressure. Up to {tolerance_percent} % more only warns, if the simplified method passes with no protection counted."
  el: "Καθώς κλείνει κάθε υδροληψία ή δικλείδα, η πίεση στον αγωγό δεν ξεπερνά την κλάση[[ κατά περισσότερο από {allowance_atm} atm]] ούτε πέφτει στην τάση ατμών. Υπέρβαση έως {tolerance_percent} % δίνει μόνο προειδοποίηση, αν η απλουστευμένη μέθοδος ικανοποιείται χωρίς να λογίζεται προστασία."
surge.simulated.about:
  en: "One device closes at a time, with no other flow and the sources at their highest level. Only the upstream side of a valve is judged."
  el: "Κλείνει μία συσκευή κάθε φορά, χωρίς άλλη ροή και με τις πηγές στην ανώτατη στάθμη. Κρίνεται μόνο η ανάντη πλευρά μιας δικλείδας."
note.simulated:
  en: "As {event}, {distance} m from {node}. {counted}"
  el: "Όταν {event}, {distance} m από {node}. {counted}"
event.hydrant: {en: "hydrant {subject} closes", el: "κλείνει η υδροληψία {subject}"}
event.valve: {en: "valve {subject} closes", el: "κλείνει η δικλείδα {subject}"}
event.pump-trip: {en: "{subject} loses power", el: "διακόπτεται το ρεύμα στο {subject}"}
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
