demand.additive-outlets.title: {en: Outlets added in full, el: Προσθετικός υπολογισμός στομίων}
demand.additive-outlets.quantity: {en: Outlets added in full, el: Στόμια που αθροίζονται}
demand.additive-outlets.requirement:
  en: "On demand, at least the last {min_outlets} outlets are added in full."
  el: "Σε ελεύθερη ζήτηση, τουλάχιστον τα {min_outlets} τελευταία στόμια υπολογίζονται προσθετικά."
demand.quality.title: {en: Quality of operation, el: Ποιότητα λειτουργίας}
demand.quality.quantity: {en: Quality of operation, el: Ποιότητα λειτουργίας}
demand.quality.requirement:
  en: "Clément's formula is applied with a quality of at least {fail_below}. Under {min_quality} is a warning."
  el: "Ο τύπος του Clément εφαρμόζεται με ποιότητα λειτουργίας τουλάχιστον {fail_below}. Κάτω από {min_quality} δίνει προειδοποίηση."
demand.quality.about:
  en: "The circular's examples are 0.99 for 20 applications of the formula, and 0.999 for 40."
  el: "Τα παραδείγματα της εγκυκλίου είναι 0,99 για 20 εφαρμογές του τύπου και 0,999 για 40."
demand.probability.title: {en: Probability of an open outlet, el: Πιθανότητα λειτουργίας στομίων}
demand.probability.quantity: {en: The designer's probability, el: Πιθανότητα κατά τον μελετητή}
demand.probability.requirement:
  en: "The probability p is at least what the water needs give, and below 1."
  el: "Η πιθανότητα p είναι τουλάχιστον όση προκύπτει από τις ανάγκες σε νερό, και μικρότερη από 1."
step.probability: {en: Probability from the water needs, el: Πιθανότητα από τις ανάγκες σε νερό}
demand.hours.title: {en: Hours of use, el: Διάρκεια άρδευσης}
demand.hours.quantity: {en: Hours of use a day, el: Ώρες άρδευσης το 24ωρο}
demand.hours.requirement:
  en: "The network is used for at most {max_hours} h a day."
  el: "Το δίκτυο χρησιμοποιείται το πολύ {max_hours} h το 24ωρο."
demand.field-losses.title: {en: Field losses, el: Απώλειες νερού στον αγρό}
demand.field-losses.quantity: {en: Field losses, el: Απώλειες στον αγρό}
demand.field-losses.requirement:
  en: "Water lost in the field is taken as at least this, in %: {min_percent}."
  el: "Οι απώλειες στον αγρό λαμβάνονται τουλάχιστον, σε %: {min_percent}."
none.figure-for-method:
  en: The circular gives no figure for this method of irrigation.
  el: Η εγκύκλιος δεν δίνει τιμή για αυτή τη μέθοδο άρδευσης.
