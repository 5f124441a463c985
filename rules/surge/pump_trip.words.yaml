surge.pump-trip.title: {en: Surge on pump trip, el: Πλήγμα αντλιοστασίου}
surge.pump-trip.quantity: {en: Highest pressure, el: Μέγιστη πίεση}
surge.pump-trip.requirement:
  en: "After a loss of power, no pressure exceeds the class by more than {allowance_atm} atm or falls to vapour pressure. Below {warn_below_atm} atm is a warning."
  el: "Μετά από διακοπή ρεύματος, η πίεση δεν ξεπερνά την κλάση κατά περισσότερο από {allowance_atm} atm ούτε πέφτει στην τάση ατμών. Κάτω από {warn_below_atm} atm δίνει προειδοποίηση."
surge.pump-trip.about:
  en: "An unprotected main is screened with Joukowsky's rise, above the static line and below the working one. With an air vessel or relief valve on the main, the designer's envelope is checked over all the station's pipes, and is not recomputed. The vapour limit is ours."
  el: "Απροστάτευτος κύριος αγωγός ελέγχεται προκαταρκτικά με την υπερπίεση Joukowsky, πάνω από την υδροστατική και κάτω από την πιεζομετρική γραμμή. Με αεροφυλάκιο ή αντιπληγματική βαλβίδα στον κύριο αγωγό, η περιβάλλουσα του μελετητή ελέγχεται σε όλους τους αγωγούς του αντλιοστασίου χωρίς να επανυπολογίζεται. Το όριο της τάσης ατμών είναι δικό μας."
quantity.lowest-pressure: {en: Lowest pressure, el: Ελάχιστη πίεση}
step.vapour: {en: Vapour pressure, el: Τάση ατμών}
remedy.protect:
  en: "no single change will do: protect the main with an air vessel or a relief valve, and give its `pump.envelope`"
  el: "δεν αρκεί μία αλλαγή: προστατέψτε τον κύριο αγωγό με αεροφυλάκιο ή αντιπληγματική βαλβίδα και δώστε το `pump.envelope`"
remedy.more-protection:
  en: "no single change will do: improve the protection, and compute the envelope again"
  el: "δεν αρκεί μία αλλαγή: ενισχύστε την προστασία και υπολογίστε ξανά την περιβάλλουσα"
note.in-pipe: {en: "In pipe {pipe}.", el: "Στον αγωγό {pipe}."}
