surge.simulated.title: {en: "Simulated surge of closures", el: "Προσομοίωση πλήγματος από κλεισίματα"}
surge.simulated.quantity: {en: "Highest pressure", el: "Μέγιστη πίεση"}
surge.simulated.requirement:
  en: "As each hydrant or valve closes, no pressure in the pipe exceeds the class[[ by more than {allowance_atm} atm]] or falls to vapour pressure. An excess of up to {tolerance_percent} % gives only a warning, if the simplified method passes without counting any protection."
  el: "Καθώς κλείνει κάθε υδροληψία ή δικλείδα, η πίεση στον αγωγό δεν ξεπερνά την κλάση[[ κατά περισσότερο από {allowance_atm} atm]] ούτε πέφτει στην τάση ατμών. Υπέρβαση έως {tolerance_percent} % δίνει μόνο προειδοποίηση, αν η απλουστευμένη μέθοδος ικανοποιείται χωρίς να λογίζεται προστασία."
surge.simulated.about:
  en: "Each hydrant closes with those next to it, and each valve is judged on both sides. The closing of a full tank's inlet is simulated too. The end of a whole shift, and a closure from the lowest level of a tank, can only give a warning."
  el: "Κάθε υδροληψία κλείνει μαζί με τις διπλανές της, και κάθε δικλείδα κρίνεται και στις δύο πλευρές της. Προσομοιώνεται και το κλείσιμο της εισόδου μιας γεμάτης δεξαμενής. Το τέλος μιας ολόκληρης βάρδιας, και το κλείσιμο από την κατώτατη στάθμη δεξαμενής, δίνουν μόνο προειδοποίηση."
note.simulated:
  en: "This happens when {event}, {distance} m from {node}. {counted}"
  el: "Εμφανίζεται όταν {event}, {distance} m από {node}. {counted}"
surge.vessel-volume.title: {en: "Volume of an air vessel", el: "Όγκος αεροφυλακίου"}
surge.vessel-volume.quantity: {en: "Share that its air fills", el: "Ποσοστό που καταλαμβάνει ο αέρας"}
surge.vessel-volume.requirement:
  en: "In no simulated event does the air fill more than {max_percent} % of the vessel, unless it closes when empty."
  el: "Σε κανένα γεγονός της προσομοίωσης ο αέρας δεν καταλαμβάνει πάνω από το {max_percent} % του αεροφυλακίου, εκτός αν αυτό κλείνει όταν αδειάσει."
step.air-share: {en: "Share of air", el: "Ποσοστό αέρα"}
note.most-air: {en: "The air expands to {air} m³ when {event}.", el: "Ο αέρας διαστέλλεται σε {air} m³ όταν {event}."}
note.closes-when-empty:
  en: "Its air fills {percent} % of it, and it is said to close when empty."
  el: "Ο αέρας καταλαμβάνει το {percent} % του, και δηλώνεται ότι κλείνει όταν αδειάσει."
none.unsized-vessel:
  en: "Without `volume_m3` and `air_volume_m3` it is left out of every surge."
  el: "Χωρίς `volume_m3` και `air_volume_m3` δεν λογίζεται σε κανένα πλήγμα."
none.vessel-drains:
  en: "No tank lies beyond the vessel, so after a loss of power the open hydrants empty any vessel in the end. The pressures of `surge.pump-trip` decide whether it is large enough."
  el: "Δεν υπάρχει δεξαμενή κατάντη, οπότε μετά από διακοπή ρεύματος οι ανοικτές υδροληψίες αδειάζουν τελικά κάθε αεροφυλάκιο. Οι πιέσεις του `surge.pump-trip` κρίνουν αν επαρκεί."

# The sentences of remarks.
surge.simulated.remark.heading:
  en: "The surge from a closure exceeds the class {where}."
  el: "Το πλήγμα από κλείσιμο ξεπερνά την κλάση {where}."
surge.simulated.remark.one:
  en: "When {event}, the simulated pressure in pipe {name} reaches {value}, and its class allows {limit}{cite}."
  el: "Όταν {event}, η πίεση στον αγωγό {name} φθάνει κατά την προσομοίωση σε {value}, ενώ η κλάση του επιτρέπει {limit}{cite}."
surge.simulated.remark.many:
  en: "In the simulation of closures, the pressure exceeds the class {at}. When {event}, it reaches {value} in pipe {name}, whose class allows {limit}{cite}."
  el: "Στην προσομοίωση των κλεισιμάτων η πίεση ξεπερνά την κλάση {at}. Όταν {event}, φθάνει σε {value} στον αγωγό {name}, του οποίου η κλάση επιτρέπει {limit}{cite}."
surge.simulated.remark.request:
  en: "Please provide slower closing, a higher class or relief valves, and show by a surge calculation that the pipes bear the pressure."
  el: "Παρακαλούμε να προβλέψετε βραδύτερο κλείσιμο, ανώτερη κλάση ή αντιπληγματικές βαλβίδες και να δείξετε με υπολογισμό του πλήγματος ότι οι αγωγοί αντέχουν."
surge.simulated.remark.effect: {en: "too great a surge in the simulation", el: "υπερβολικό πλήγμα στην προσομοίωση"}
surge.simulated.remark.lowest-pressure.heading:
  en: "A closure parts the water column {where}."
  el: "Το κλείσιμο προκαλεί διακοπή της στήλης του νερού {where}."
surge.simulated.remark.lowest-pressure.one:
  en: "When {event}, the pressure in pipe {name} falls to that of vapour, and the water column parts{cite}."
  el: "Όταν {event}, η πίεση στον αγωγό {name} πέφτει στην τάση ατμών και η στήλη του νερού διακόπτεται{cite}."
surge.simulated.remark.lowest-pressure.many:
  en: "The pressure falls to that of vapour {at}, and the water column parts{cite}. In pipe {name} this happens when {event}."
  el: "Η πίεση πέφτει στην τάση ατμών {at}, και η στήλη του νερού διακόπτεται{cite}. Στον αγωγό {name} αυτό συμβαίνει όταν {event}."
surge.simulated.remark.lowest-pressure.request:
  en: "Please provide slower closing or air inlets, so that the water column does not part."
  el: "Παρακαλούμε να προβλέψετε βραδύτερο κλείσιμο ή συσκευές εισαγωγής αέρα, ώστε να μη διακόπτεται η στήλη του νερού."
surge.simulated.remark.lowest-pressure.effect: {en: "a parting of the water column", el: "διακοπή της στήλης του νερού"}
surge.vessel-volume.remark.heading-one: {en: "Air vessel {name} is too small.", el: "Το αεροφυλάκιο {name} δεν επαρκεί."}
surge.vessel-volume.remark.heading: {en: "Some air vessels are too small.", el: "Ορισμένα αεροφυλάκια δεν επαρκούν."}
surge.vessel-volume.remark.one:
  en: "The air in vessel {name} expands to {value} of its volume, and it must stay within {limit} so that none enters the line{cite}."
  el: "Ο αέρας του αεροφυλακίου {name} διαστέλλεται στο {value} του όγκου του, ενώ το όριο είναι {limit}, για να μην περνά αέρας στον αγωγό{cite}."
surge.vessel-volume.remark.many:
  en: "The air takes up too much of the volume {at}, and may enter the line. {worst}"
  el: "Ο αέρας καταλαμβάνει υπερβολικό μέρος του όγκου {at} και μπορεί να περάσει στον αγωγό. {worst}"
surge.vessel-volume.remark.request:
  en: "Please provide a larger vessel, so that its air fills at most {limit} of it."
  el: "Παρακαλούμε να προβλέψετε μεγαλύτερο αεροφυλάκιο, ώστε ο αέρας να καταλαμβάνει το πολύ το {limit} του όγκου του."
surge.vessel-volume.remark.effect: {en: "too great an expansion of the air", el: "υπερβολική διαστολή του αέρα"}
