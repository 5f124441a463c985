declared.figures.title: {en: The designer's own figures, el: Τιμές που δηλώνει ο μελετητής}
declared.figures.quantity: {en: Difference from the recomputed figure, el: Διαφορά από την επανυπολογισμένη τιμή}
declared.figures.requirement:
  en: "Each figure that the designer states is within {percent} % of the recomputed one. A rounded figure may differ by half a unit of its last digit, but by no more than {rounding_percent} %. A surge that is compared with the simulation may differ by {simulated_percent} % of the simulated change of pressure."
  el: "Κάθε τιμή που δηλώνει ο μελετητής απέχει το πολύ {percent} % από την επανυπολογισμένη. Στρογγυλευμένη τιμή μπορεί να απέχει μισή μονάδα του τελευταίου ψηφίου της, αλλά όχι πάνω από {rounding_percent} %. Πλήγμα που συγκρίνεται με την προσομοίωση μπορεί να απέχει {simulated_percent} % της μεταβολής της πίεσης σε αυτήν."
declared.figures.about:
  en: "An error fails if it makes the design look safer against the governing limit. Any other error gives a warning. For a flow or a velocity, the nearer of the two velocity limits governs. If the recomputed figure is an estimate, an error gives only a warning."
  el: "Σφάλμα που εμφανίζει τη μελέτη ασφαλέστερη ως προς το κρίσιμο όριο δίνει αποτυχία. Κάθε άλλο σφάλμα δίνει προειδοποίηση. Για παροχή ή ταχύτητα κρίσιμο είναι το πλησιέστερο από τα δύο όρια ταχύτητας. Αν η επανυπολογισμένη τιμή είναι εκτίμηση, το σφάλμα δίνει μόνο προειδοποίηση."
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
