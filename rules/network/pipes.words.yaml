pipe.velocity-max.title: {en: Highest velocity, el: Μέγιστη ταχύτητα}
pipe.velocity-max.quantity: {en: Velocity, el: Ταχύτητα}
pipe.velocity-max.requirement:
  en: "The velocity at design flow is within the limit for the bore. In m/s, up to and including each bore in mm: {max_ms_by_bore_mm}."
  el: "Η ταχύτητα για την παροχή υπολογισμού δεν ξεπερνά το όριο της εσωτερικής διαμέτρου. Σε m/s, μέχρι και κάθε διάμετρο σε mm: {max_ms_by_bore_mm}."
pipe.velocity-min.title: {en: Lowest velocity, el: Ελάχιστη ταχύτητα}
pipe.velocity-min.quantity: {en: Velocity, el: Ταχύτητα}
pipe.velocity-min.requirement:
  en: "The velocity at design flow is at least {min_ms} m/s. In a bore above {large_bore_mm} mm, under {large_min_ms} m/s is a warning."
  el: "Η ταχύτητα για την παροχή υπολογισμού είναι τουλάχιστον {min_ms} m/s. Σε διάμετρο άνω των {large_bore_mm} mm, ταχύτητα κάτω από {large_min_ms} m/s δίνει προειδοποίηση."
pipe.velocity-min.about:
  en: With shifts, a pipe is judged on its busiest one, which is our choice. A closed pipe, an idle bypass and the stub of a standby part are not judged. The circular allows a justified departure.
  el: Με βάρδιες, ο αγωγός κρίνεται στην πιο φορτισμένη, κατά δική μας επιλογή. Δεν κρίνονται ο κλειστός αγωγός, η αδρανής παράκαμψη και ο κλάδος προς εφεδρικό στοιχείο. Η εγκύκλιος επιτρέπει αιτιολογημένη παρέκκλιση.
pipe.class-min.title: {en: Lowest pipe class, el: Ελάχιστη κλάση σωλήνων}
pipe.class-min.quantity: {en: Class, el: Κλάση}
pipe.class-min.requirement: {en: "A pipe's class is at least {min_atm} atm.", el: "Η κλάση του σωλήνα είναι τουλάχιστον {min_atm} atm."}
pipe.class-static.title: {en: Class against static pressure, el: Κλάση και υδροστατική πίεση}
pipe.class-static.quantity: {en: Static pressure, el: Υδροστατική πίεση}
pipe.class-static.requirement:
  en: The highest static pressure P0, at the pipe's lowest point, is below its class.
  el: Η μέγιστη υδροστατική πίεση P0, στο χαμηλότερο σημείο του αγωγού, είναι μικρότερη από την κλάση του.
none.standby:
  en: "It has no design flow, since it is closed, is a bypass, or leads only to a part that stands by."
  el: "Δεν έχει παροχή υπολογισμού, γιατί είναι κλειστός, είναι παρακαμπτήριος ή οδηγεί μόνο σε εφεδρικό στοιχείο."
none.to-device:
  en: "It only leads to an air vessel or a relief valve."
  el: "Οδηγεί μόνο σε αεροφυλάκιο ή αντιπληγματική βαλβίδα."
