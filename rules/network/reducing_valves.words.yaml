valve.backup.title: {en: "A reducing valve that sticks open", el: "Εμπλοκή μειωτή πίεσης σε ανοικτή θέση"}
valve.backup.quantity: {en: "Static pressure with the valve stuck open", el: "Υδροστατική πίεση με τον μειωτή ανοικτό"}
valve.backup.requirement:
  en: "If a pressure-reducing valve sticks open, the pressure downstream stays within the class of the pipes, by itself or with the help of a relief valve."
  el: "Αν ένας μειωτής πίεσης μείνει ανοικτός, η πίεση κατάντη δεν υπερβαίνει την κλάση των σωλήνων, είτε από μόνη της είτε χάρη σε αντιπληγματική βαλβίδα."
valve.backup.about:
  en: "One valve sticks at a time, and the others work. A relief valve counts only if its size is given. It then limits the zone to the head at which it is fully open. Whether it passes enough flow is for the engineer to judge."
  el: "Κάθε φορά εμπλέκεται ένας μειωτής, και οι άλλοι λειτουργούν. Η αντιπληγματική βαλβίδα λογίζεται μόνο αν δίνεται το μέγεθός της. Τότε συγκρατεί τη ζώνη στο φορτίο του πλήρους ανοίγματός της. Την επάρκεια της παροχής της την κρίνει ο μηχανικός."
step.stuck-open: {en: "Static pressure with the valve stuck open", el: "Υδροστατική πίεση με τον μειωτή ανοικτό"}
none.reducing-valves: {en: "The design has no pressure-reducing valve.", el: "Η μελέτη δεν έχει μειωτή πίεσης."}
none.valve-closed: {en: "The valve is kept closed.", el: "Η βαλβίδα παραμένει κλειστή."}
note.no-rise:
  en: "If the valve stuck open, the static pressure would not rise in any pipe."
  el: "Αν ο μειωτής έμενε ανοικτός, η υδροστατική πίεση δεν θα αυξανόταν σε κανέναν αγωγό."
note.relief-open:
  en: "The relief valve {valve} is counted, at the pressure at which it is fully open."
  el: "Λογίζεται η αντιπληγματική βαλβίδα {valve}, στην πίεση του πλήρους ανοίγματός της."
note.in-flooded-pipe: {en: "This is at the lowest point of pipe {pipe}.", el: "Αφορά το χαμηλότερο σημείο του αγωγού {pipe}."}

# The sentences of remarks.
valve.backup.remark.heading:
  en: "Nothing protects the zone below a reducing valve that sticks open."
  el: "Η ζώνη κατάντη μειωτή πίεσης δεν προστατεύεται, αν αυτός μείνει ανοικτός."
valve.backup.remark.one:
  en: "If valve {name} sticks open, the static pressure in pipe {pipe} reaches {value}, and its class is {limit}{cite}.{others}"
  el: "Αν ο μειωτής {name} μείνει ανοικτός, η υδροστατική πίεση στον αγωγό {pipe} φθάνει σε {value}, ενώ η κλάση του είναι {limit}{cite}.{others}"
valve.backup.remark.many:
  en: "A failure {at} would put the pipes downstream above their class. If valve {name} sticks open, pipe {pipe} stands under {value}, and its class is {limit}{cite}."
  el: "Μια εμπλοκή {at} θα φόρτιζε τους κατάντη αγωγούς πέρα από την κλάση τους. Αν ο μειωτής {name} μείνει ανοικτός, ο αγωγός {pipe} δέχεται {value}, ενώ η κλάση του είναι {limit}{cite}."
valve.backup.remark.request:
  en: "Please provide a relief valve downstream of the reducing valve, or use a higher class in its zone."
  el: "Παρακαλούμε να προβλέψετε αντιπληγματική βαλβίδα κατάντη του μειωτή ή ανώτερη κλάση στη ζώνη του."
valve.backup.remark.effect: {en: "too high a pressure after a failure", el: "υπερβολική πίεση σε περίπτωση εμπλοκής"}
