valve.backup.title: {en: "A reducing valve that sticks open", el: "Εμπλοκή μειωτή πίεσης σε ανοικτή θέση"}
valve.backup.quantity: {en: "Static pressure with the valve stuck open", el: "Υδροστατική πίεση με τον μειωτή ανοικτό"}
valve.backup.requirement:
  en: "If a pressure-reducing valve sticks open, the zone below it stays within its class, or a relief valve holds it there."
  el: "Αν ένας μειωτής πίεσης μείνει ανοικτός, η κατάντη ζώνη δεν υπερβαίνει την κλάση της, ή τη συγκρατεί αντιπληγματική βαλβίδα."
valve.backup.about:
  en: "One valve sticks at a time, and the others work. A relief valve counts only with its size, and holds the zone to the head at which it is fully open. Whether it passes enough flow is for the engineer to judge."
  el: "Κάθε φορά εμπλέκεται ένας μειωτής, και οι άλλοι λειτουργούν. Η αντιπληγματική βαλβίδα λογίζεται μόνο με το μέγεθός της, και συγκρατεί τη ζώνη στο φορτίο του πλήρους ανοίγματός της. Την επάρκεια της παροχής της την κρίνει ο μηχανικός."
step.stuck-open: {en: "Static pressure with the valve stuck open", el: "Υδροστατική πίεση με τον μειωτή ανοικτό"}
none.reducing-valves: {en: "The design has no pressure-reducing valve.", el: "Η μελέτη δεν έχει μειωτή πίεσης."}
none.valve-closed: {en: "The valve is kept closed.", el: "Η βαλβίδα παραμένει κλειστή."}
note.no-rise:
  en: "If it stuck open, the static pressure would rise in no pipe."
  el: "Αν έμενε ανοικτός, η υδροστατική πίεση δεν θα αυξανόταν σε κανέναν αγωγό."
note.relief-open:
  en: "The relief valve {valve} is counted, at the pressure at which it is fully open."
  el: "Λογίζεται η αντιπληγματική βαλβίδα {valve}, στην πίεση του πλήρους ανοίγματός της."
note.in-flooded-pipe: {en: "This is at the lowest point of pipe {pipe}.", el: "Αφορά το χαμηλότερο σημείο του αγωγού {pipe}."}
