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
