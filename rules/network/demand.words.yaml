demand.additive-outlets.title: {en: Outlets added in full, el: Προσθετικός υπολογισμός στομίων}
demand.additive-outlets.quantity: {en: Outlets added in full, el: Στόμια που αθροίζονται}
demand.additive-outlets.requirement:
  en: "In a network on demand, the flows of at least the last {min_outlets} outlets are added in full."
  el: "Σε ελεύθερη ζήτηση, τουλάχιστον τα {min_outlets} τελευταία στόμια υπολογίζονται προσθετικά."
demand.quality.title: {en: Quality of operation, el: "Πιθανότητα λειτουργίας του δικτύου"}
demand.quality.quantity: {en: Quality of operation, el: "Πιθανότητα λειτουργίας του δικτύου"}
demand.quality.requirement:
  en: "Clément's formula is applied with a quality of operation of at least {fail_below}. A quality under {min_quality} gives a warning."
  el: "Ο τύπος του Clément εφαρμόζεται με πιθανότητα λειτουργίας του δικτύου (ποιότητα λειτουργίας) τουλάχιστον {fail_below}. Τιμή κάτω από {min_quality} δίνει προειδοποίηση."
demand.quality.about:
  en: "The quality of operation is the probability that the design flow is not exceeded."
  el: "Η πιθανότητα λειτουργίας του δικτύου είναι η πιθανότητα να μη γίνεται υπέρβαση της παροχής υπολογισμού."
demand.probability.title: {en: Probability of an open outlet, el: Πιθανότητα λειτουργίας στομίων}
demand.probability.quantity: {en: The designer's probability, el: Πιθανότητα κατά τον μελετητή}
demand.probability.requirement:
  en: "The probability p that an outlet is open is below 1. It is no less than the value that follows from the water needs."
  el: "Η πιθανότητα λειτουργίας p των στομίων είναι μικρότερη από 1. Είναι τουλάχιστον όση προκύπτει από τις ανάγκες σε νερό."
step.probability: {en: Probability from the water needs, el: Πιθανότητα από τις ανάγκες σε νερό}
step.probability-of-works:
  en: "Probability from the mean draw of the works"
  el: "Πιθανότητα από τη μέση παροχή των έργων"
none.own-losses:
  en: "The schedules of the works give the water that they draw, losses included."
  el: "Τα προγράμματα των έργων δίνουν το νερό που αντλούν, μαζί με τις απώλειες."
demand.hours.title: {en: Hours of use, el: Διάρκεια άρδευσης}
demand.hours.quantity: {en: Hours of use a day, el: Ώρες άρδευσης το 24ωρο}
demand.hours.requirement:
  en: "The network is used for at most {max_hours} h a day."
  el: "Το δίκτυο χρησιμοποιείται το πολύ {max_hours} h το 24ωρο."
demand.field-losses.title: {en: Field losses, el: Απώλειες νερού στον αγρό}
demand.field-losses.quantity: {en: Field losses, el: Απώλειες στον αγρό}
demand.field-losses.requirement:
  en: "The losses of water in the field are taken as at least these percentages: {min_percent}."
  el: "Οι απώλειες νερού στον αγρό λαμβάνονται τουλάχιστον ίσες με τα εξής ποσοστά: {min_percent}."
none.figure-for-method:
  en: "The pack has no figure for this method of irrigation."
  el: "Η δέσμη κανόνων δεν έχει τιμή για αυτή τη μέθοδο άρδευσης."

# The sentences of remarks.
demand.additive-outlets.remark.heading:
  en: "The design flows of the last pipes are too small."
  el: "Οι παροχές υπολογισμού των τελευταίων αγωγών υποεκτιμώνται."
demand.additive-outlets.remark.one:
  en: "The number of outlets whose flows are added in full is {value}, and it must be at least {limit}{cite}."
  el: "Ο αριθμός των στομίων που υπολογίζονται προσθετικά είναι {value}, ενώ πρέπει να είναι τουλάχιστον {limit}{cite}."
demand.additive-outlets.remark.request:
  en: "Please add the flows of at least the last {limit} outlets in full."
  el: "Παρακαλούμε να υπολογίσετε προσθετικά τουλάχιστον τα {limit} τελευταία στόμια."
demand.additive-outlets.remark.effect:
  en: "too few outlets added in full"
  el: "ανεπαρκή αριθμό στομίων που υπολογίζονται προσθετικά"
demand.quality.remark.heading:
  en: "The quality of operation is taken too low."
  el: "Η πιθανότητα λειτουργίας του δικτύου λαμβάνεται πολύ χαμηλή."
demand.quality.remark.one:
  en: "Clément's formula is applied with a quality of {value}. It must be at least {limit}, and {min_quality} is usual{cite}."
  el: "Ο τύπος του Clément εφαρμόζεται με πιθανότητα λειτουργίας του δικτύου {value}. Απαιτείται τουλάχιστον {limit}, και η συνήθης τιμή είναι {min_quality}{cite}."
demand.quality.remark.warn.one:
  en: "Clément's formula is applied with a quality of {value}, and at least {limit} is usual{cite}."
  el: "Ο τύπος του Clément εφαρμόζεται με πιθανότητα λειτουργίας του δικτύου {value}, ενώ συνήθως λαμβάνεται τουλάχιστον {limit}{cite}."
demand.quality.remark.request:
  en: "Please compute the design flows with a quality of at least {min_quality}."
  el: "Παρακαλούμε να υπολογίσετε τις παροχές με πιθανότητα λειτουργίας του δικτύου τουλάχιστον {min_quality}."
demand.quality.remark.effect: {en: "too low a quality of operation", el: "χαμηλή πιθανότητα λειτουργίας του δικτύου"}
demand.probability.remark.heading:
  en: "The probability that an outlet is open is taken too low."
  el: "Η πιθανότητα λειτουργίας των στομίων λαμβάνεται πολύ μικρή."
demand.probability.remark.high.heading: {en: "The outlets are taken as always open.", el: "Τα στόμια θεωρούνται διαρκώς ανοικτά."}
demand.probability.remark.one:
  en: "The study takes the probability of an open outlet as {value}, and the water needs give {limit}{cite}."
  el: "Η μελέτη λαμβάνει πιθανότητα λειτουργίας των στομίων {value}, ενώ από τις ανάγκες σε νερό προκύπτει {limit}{cite}."
demand.probability.remark.high.one:
  en: "The study takes the probability of an open outlet as {value}, and on demand it must be below {limit}{cite}."
  el: "Η μελέτη λαμβάνει πιθανότητα λειτουργίας των στομίων {value}, ενώ σε ελεύθερη ζήτηση πρέπει να είναι μικρότερη από {limit}{cite}."
demand.probability.remark.request:
  en: "Please compute the design flows with the probability that the water needs give, or provide larger outlets."
  el: "Παρακαλούμε να υπολογίσετε τις παροχές με την πιθανότητα που προκύπτει από τις ανάγκες σε νερό ή να προβλέψετε μεγαλύτερα στόμια."
demand.probability.remark.effect:
  en: "a wrong probability of an open outlet"
  el: "εσφαλμένη πιθανότητα λειτουργίας των στομίων"
demand.hours.remark.heading:
  en: "The network is taken to run for too many hours."
  el: "Η ημερήσια διάρκεια άρδευσης λαμβάνεται πολύ μεγάλη."
demand.hours.remark.one:
  en: "The study counts on {value} of irrigation a day, and the limit is {limit}{cite}."
  el: "Η μελέτη προϋποθέτει άρδευση επί {value} το 24ωρο, ενώ το όριο είναι {limit}{cite}."
demand.hours.remark.request:
  en: "Please count on at most {limit} a day, or justify the figure."
  el: "Παρακαλούμε να λάβετε το πολύ {limit} το 24ωρο ή να αιτιολογήσετε την τιμή."
demand.hours.remark.effect: {en: "too many hours of use", el: "υπερβολική διάρκεια άρδευσης"}
demand.field-losses.remark.heading:
  en: "Too little is allowed for water lost in the field."
  el: "Οι απώλειες νερού στον αγρό υποεκτιμώνται."
demand.field-losses.remark.one:
  en: "The losses in the field are taken as {value}, and this method of irrigation calls for at least {limit}{cite}."
  el: "Οι απώλειες στον αγρό λαμβάνονται {value}, ενώ για αυτή τη μέθοδο άρδευσης προβλέπεται τουλάχιστον {limit}{cite}."
demand.field-losses.remark.request:
  en: "Please allow at least {limit} for losses in the field."
  el: "Παρακαλούμε να λάβετε απώλειες στον αγρό τουλάχιστον {limit}."
demand.field-losses.remark.effect:
  en: "too small an allowance for losses in the field"
  el: "υποεκτίμηση των απωλειών στον αγρό"
