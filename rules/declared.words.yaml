declared.figures.title: {en: The designer's own figures, el: Τιμές που δηλώνει ο μελετητής}
declared.figures.quantity: {en: Difference from the recomputed figure, el: Διαφορά από την επανυπολογισμένη τιμή}
declared.figures.requirement:
  en: "Each figure that the designer states is within {percent} % of the recomputed one, or within half its last written digit up to {rounding_percent} %. A surge that is compared with the simulation is within {simulated_percent} % of its swing."
  el: "Κάθε τιμή που δηλώνει ο μελετητής απέχει το πολύ {percent} % από την επανυπολογισμένη, ή μισή μονάδα του τελευταίου ψηφίου της έως {rounding_percent} %. Πλήγμα που συγκρίνεται με την προσομοίωση απέχει το πολύ {simulated_percent} % του εύρους της."
declared.figures.about:
  en: "An error that flatters the governing limit fails, and any other warns. For a flow or velocity, the nearer of the two velocity limits governs. Against an estimate it only warns."
  el: "Σφάλμα που ευνοεί το κρίσιμο όριο δίνει αποτυχία, κάθε άλλο προειδοποίηση. Για παροχή ή ταχύτητα κρίσιμο είναι το πλησιέστερο από τα δύο όρια ταχύτητας. Έναντι εκτίμησης δίνει μόνο προειδοποίηση."
none.declared: {en: The design states no calculated figure., el: Η μελέτη δεν δηλώνει υπολογισμένες τιμές.}
note.declared:
  en: "{what} {stated} {unit} (recomputed: {right})"
  el: "{what} {stated} {unit} (επανυπολογισμός: {right})"
note.declared-list: {en: "The designer states: {figures}.", el: "Ο μελετητής δηλώνει: {figures}."}
step.difference: {en: Difference, el: Διαφορά}
step.tolerance: {en: Tolerance, el: Ανοχή}
remedy.restate:
  en: "state the recomputed figures for {owner}"
  el: "δηλώστε τις επανυπολογισμένες τιμές για το {owner}"
note.at-node: {en: "{what} at {node}", el: "{what} στο {node}"}

# The sentences of remarks.
declared.figures.remark.heading:
  en: "The study's own figures are not confirmed {where}."
  el: "Οι τιμές της μελέτης δεν επαληθεύονται {where}."
declared.figures.remark.one:
  en: "These figures {at} differ from the recomputed ones{cite}: {figures}."
  el: "Οι εξής τιμές {at} διαφέρουν από τις επανυπολογισμένες{cite}: {figures}."
declared.figures.remark.many:
  en: "The figures that the study states differ from the recomputed ones {at}{cite}. The worst case is {at_worst}: {figures}."
  el: "Οι τιμές που δηλώνει η μελέτη διαφέρουν από τις επανυπολογισμένες {at}{cite}. Η δυσμενέστερη περίπτωση είναι {at_worst}: {figures}."
declared.figures.remark.request:
  en: "Please check the calculation, and correct the figures or explain the difference."
  el: "Παρακαλούμε να ελέγξετε τον υπολογισμό και να διορθώσετε τις τιμές ή να εξηγήσετε τη διαφορά."
declared.figures.remark.effect: {en: "a stated figure that is not confirmed", el: "δηλωμένη τιμή που δεν επαληθεύεται"}
