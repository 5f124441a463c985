surge.hydrant.title: {en: Surge on closing a hydrant, el: Πλήγμα από κλείσιμο υδροληψίας}
surge.hydrant.quantity: {en: Static pressure plus surge, el: Υδροστατική πίεση και πλήγμα}
surge.hydrant.requirement:
  en: "At every point that carries a hydrant's flow, the static pressure plus the surge from closing it does not exceed the class[[ by more than {allowance_atm} atm]]."
  el: "Σε κάθε σημείο από όπου περνά η παροχή μιας υδροληψίας, η υδροστατική πίεση μαζί με το πλήγμα από το κλείσιμό της δεν ξεπερνά την κλάση[[ κατά περισσότερο από {allowance_atm} atm]]."
surge.hydrant.about:
  en: "One hydrant closes at a time. By our choice, all its outlets close together, unless the design says otherwise."
  el: "Κλείνει μία υδροληψία κάθε φορά. Κατά δική μας επιλογή, όλα τα στόμιά της κλείνουν μαζί, αν η μελέτη δεν ορίζει αλλιώς."
note.surge-at: {en: "In pipe {pipe}, {distance} m from {node}.", el: "Στον αγωγό {pipe}, {distance} m από {node}."}
surge.valve.title: {en: Surge on closing a valve, el: Πλήγμα από κλείσιμο δικλείδας}
surge.valve.quantity: {en: Static pressure plus surge, el: Υδροστατική πίεση και πλήγμα}
surge.valve.requirement:
  en: "At every point that carries a valve's design flow, the static pressure plus the surge from stopping it does not exceed the class[[ by more than {allowance_atm} atm]]."
  el: "Σε κάθε σημείο από όπου περνά η παροχή υπολογισμού μιας δικλείδας, η υδροστατική πίεση μαζί με το πλήγμα από τη διακοπή της δεν ξεπερνά την κλάση[[ κατά περισσότερο από {allowance_atm} atm]]."
surge.dead-end.title: {en: Surge at a dead end, el: Πλήγμα σε τυφλό άκρο}
surge.dead-end.quantity: {en: Static pressure plus surge, el: Υδροστατική πίεση και πλήγμα}
surge.dead-end.requirement:
  en: "In a closed branch beside a valve, static pressure plus the doubled wave does not exceed the class[[ by more than {allowance_atm} atm]]."
  el: "Σε κλειστό κλάδο δίπλα σε δικλείδα, η υδροστατική πίεση μαζί με το διπλασιασμένο κύμα δεν ξεπερνά την κλάση[[ κατά περισσότερο από {allowance_atm} atm]]."
surge.dead-end.about:
  en: "A branch counts if it leaves the junction at the upstream end of the valve's pipe, and runs to its end with no fork and nothing that relieves the surge."
  el: "Λογίζεται ο κλάδος που ξεκινά από τον κόμβο στην κεφαλή του αγωγού της δικλείδας και φθάνει στο άκρο του χωρίς διακλάδωση και χωρίς εκτόνωση."
none.dead-ends:
  en: No valve stands beside an unprotected closed branch.
  el: Καμία δικλείδα δεν βρίσκεται δίπλα σε απροστάτευτο κλειστό κλάδο.
note.valve: {en: "On closing valve {valve}.", el: "Με το κλείσιμο της δικλείδας {valve}."}
none.simulation-chosen:
  en: "The design sets `surge_method: simulation`, so the simulation decides."
  el: "Η μελέτη ορίζει `surge_method: simulation`, οπότε κρίνει η προσομοίωση."
none.simulation-decides:
  en: "The water reaches it through a loop. The simplified method does not hold there, so the simulation decides."
  el: "Στη διαδρομή του υπάρχει βρόχος, όπου δεν ισχύει η απλουστευμένη μέθοδος, οπότε κρίνει η προσομοίωση."
note.with-neighbours:
  en: "It closes together with the hydrants next to it."
  el: "Κλείνει μαζί με τις διπλανές της υδροληψίες."

# The sentences of remarks.
surge.hydrant.remark.heading:
  en: "Closing causes too great a surge {where}."
  el: "Το κλείσιμο προκαλεί υπερβολικό πλήγμα {where}."
surge.hydrant.remark.one:
  en: "When hydrant {name} closes, the pressure in pipe {pipe} reaches {value} by the simplified method, and its class allows {limit}{cite}.{others}"
  el: "Όταν κλείνει η υδροληψία {name}, η πίεση στον αγωγό {pipe} φθάνει κατά την απλουστευμένη μέθοδο σε {value}, ενώ η κλάση του επιτρέπει {limit}{cite}.{others}"
surge.hydrant.remark.many:
  en: "A closure {at} raises the pressure above the class. When hydrant {name} closes, pipe {pipe} reaches {value}, and its class allows {limit}{cite}."
  el: "Το κλείσιμο {at} ανεβάζει την πίεση πάνω από την κλάση. Όταν κλείνει η υδροληψία {name}, ο αγωγός {pipe} δέχεται {value}, ενώ η κλάση του επιτρέπει {limit}{cite}."
surge.hydrant.remark.request:
  en: "Please provide slower closing, a higher class or relief valves, and show by a surge calculation that the pipes bear the pressure."
  el: "Παρακαλούμε να προβλέψετε βραδύτερο κλείσιμο, ανώτερη κλάση ή αντιπληγματικές βαλβίδες και να δείξετε με υπολογισμό του πλήγματος ότι οι αγωγοί αντέχουν."
surge.hydrant.remark.effect: {en: "too great a surge from a closure", el: "υπερβολικό πλήγμα από κλείσιμο"}
surge.valve.remark.heading:
  en: "Closing causes too great a surge {where}."
  el: "Το κλείσιμο προκαλεί υπερβολικό πλήγμα {where}."
surge.valve.remark.one:
  en: "When valve {name} closes, the pressure in pipe {pipe} reaches {value} by the simplified method, and its class allows {limit}{cite}.{others}"
  el: "Όταν κλείνει η δικλείδα {name}, η πίεση στον αγωγό {pipe} φθάνει κατά την απλουστευμένη μέθοδο σε {value}, ενώ η κλάση του επιτρέπει {limit}{cite}.{others}"
surge.valve.remark.many:
  en: "A closure {at} raises the pressure above the class. When valve {name} closes, pipe {pipe} reaches {value}, and its class allows {limit}{cite}."
  el: "Το κλείσιμο {at} ανεβάζει την πίεση πάνω από την κλάση. Όταν κλείνει η δικλείδα {name}, ο αγωγός {pipe} δέχεται {value}, ενώ η κλάση του επιτρέπει {limit}{cite}."
surge.valve.remark.request:
  en: "Please provide slower closing, a higher class or relief valves, and show by a surge calculation that the pipes bear the pressure."
  el: "Παρακαλούμε να προβλέψετε βραδύτερο κλείσιμο, ανώτερη κλάση ή αντιπληγματικές βαλβίδες και να δείξετε με υπολογισμό του πλήγματος ότι οι αγωγοί αντέχουν."
surge.valve.remark.effect: {en: "too great a surge from a closure", el: "υπερβολικό πλήγμα από κλείσιμο"}
surge.dead-end.remark.heading:
  en: "A surge doubles in the closed branch {where}."
  el: "Το πλήγμα διπλασιάζεται στο τυφλό άκρο {where}."
surge.dead-end.remark.one:
  en: "When valve {valve} closes, the wave doubles at the dead end {name}. The pressure reaches {value}, and the class allows {limit}{cite}."
  el: "Όταν κλείνει η δικλείδα {valve}, το κύμα διπλασιάζεται στο τυφλό άκρο {name}. Η πίεση φθάνει σε {value}, ενώ η κλάση επιτρέπει {limit}{cite}."
surge.dead-end.remark.many:
  en: "The wave from a closing valve doubles in a closed branch and exceeds the class {at}. {worst}"
  el: "Το κύμα από το κλείσιμο δικλείδας διπλασιάζεται σε κλειστό κλάδο και ξεπερνά την κλάση {at}. {worst}"
surge.dead-end.remark.request:
  en: "Please use a slower valve, or protect the closed branch with a higher class or a relief valve."
  el: "Παρακαλούμε να προβλέψετε βραδύτερη δικλείδα ή να προστατεύσετε τον κλειστό κλάδο με ανώτερη κλάση ή αντιπληγματική βαλβίδα."
surge.dead-end.remark.effect: {en: "too great a surge in a closed branch", el: "υπερβολικό πλήγμα σε κλειστό κλάδο"}
none.simulation-alone:
  en: "Under this pack the simulation alone decides on closures."
  el: "Με αυτή τη δέσμη κανόνων το κλείσιμο κρίνεται μόνο με την προσομοίωση."
