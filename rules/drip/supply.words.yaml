drip.inlet-head.title: {en: Head for a drip block, el: Φορτίο μονάδας στάγδην άρδευσης}
drip.inlet-head.quantity: {en: Required head, el: Απαιτούμενο φορτίο}
drip.inlet-head.requirement:
  en: "The supply gives at least the head that the block needs. That head is the sum of the design inlet head, the losses of the head unit with its filter dirty, and the loss and rise of the main."
  el: "Η τροφοδοσία καλύπτει το φορτίο σχεδιασμού, τις απώλειες της κεφαλής με λερωμένο φίλτρο, και τις απώλειες και την υψομετρική διαφορά του κύριου αγωγού."
drip.velocity.title: {en: Velocity in a drip block's pipes, el: Ταχύτητα στους αγωγούς μονάδας στάγδην άρδευσης}
drip.velocity.quantity: {en: Velocity, el: Ταχύτητα}
drip.velocity.requirement:
  en: "The velocity in the manifold and the main is at most {fail_above_ms} m/s. A velocity over {max_ms} m/s gives a warning."
  el: "Η ταχύτητα στον δευτερεύοντα και στον κύριο αγωγό είναι το πολύ {fail_above_ms} m/s. Ταχύτητα πάνω από {max_ms} m/s δίνει προειδοποίηση."
quantity.manifold-velocity: {en: Velocity in the manifold, el: Ταχύτητα στον δευτερεύοντα αγωγό}
drip.hours.title: {en: Hours of drip irrigation, el: Ώρες στάγδην άρδευσης}
drip.hours.quantity: {en: Hours needed a day, el: Απαιτούμενες ώρες την ημέρα}
drip.hours.requirement:
  en: "Within the hours available, even the least watered plants of a block get what they need on the peak day. All the sets of one supply fit in those hours together."
  el: "Η μονάδα καλύπτει τις ανάγκες αιχμής των λιγότερο αρδευόμενων φυτών της μέσα στις διαθέσιμες ώρες. Όλες οι στάσεις μιας τροφοδοσίας χωρούν μαζί στις ώρες αυτές."
quantity.hours-of-sets: {en: Hours that all the sets of its supply need, el: Ώρες όλων των στάσεων της τροφοδοσίας}
quantity.never-enough: {en: Water for every plant, el: Νερό για κάθε φυτό}
step.all-sets: {en: Hours of all the sets, el: Ώρες όλων των στάσεων}
note.sets:
  en: "The number of sets is {count}, and this block needs {own} h in its turn."
  el: "Οι στάσεις είναι {count}, και η μονάδα αυτή χρειάζεται {own} h στη σειρά της."
note.never-enough:
  en: "Some of its plants get no water, however long it runs."
  el: "Ορισμένα φυτά της δεν παίρνουν νερό, όσο και αν λειτουργεί."

# The sentences of remarks.
drip.inlet-head.remark.heading: {en: "There is too little head {where}.", el: "Το φορτίο είναι ανεπαρκές {where}."}
drip.inlet-head.remark.one:
  en: "Block {name} needs {value} when its filter is dirty, and its supply gives {limit}{cite}."
  el: "Η μονάδα {name} χρειάζεται {value} με λερωμένο φίλτρο, ενώ η τροφοδοσία της δίνει {limit}{cite}."
drip.inlet-head.remark.many:
  en: "With a dirty filter, more head is needed than the supply gives {at}. {worst}"
  el: "Με λερωμένο φίλτρο απαιτείται μεγαλύτερο φορτίο από όσο δίνει η τροφοδοσία {at}. {worst}"
drip.inlet-head.remark.request:
  en: "Please provide more head, or reduce the losses of the main and the head unit."
  el: "Παρακαλούμε να εξασφαλίσετε μεγαλύτερο φορτίο ή να μειώσετε τις απώλειες του κύριου αγωγού και της κεφαλής."
drip.inlet-head.remark.effect: {en: "too little head", el: "ανεπαρκές φορτίο"}
drip.velocity.remark.heading: {en: "The water flows too fast {where}.", el: "Η ταχύτητα ροής είναι υπερβολική {where}."}
drip.velocity.remark.manifold-velocity.one:
  en: "The velocity in the manifold of block {name} is {value}, and it should be at most {limit}{cite}."
  el: "Η ταχύτητα στον δευτερεύοντα αγωγό της μονάδας {name} είναι {value}, ενώ πρέπει να είναι το πολύ {limit}{cite}."
drip.velocity.remark.manifold-velocity.many:
  en: "The velocity in the manifold is too high {at}. {worst}"
  el: "Η ταχύτητα στον δευτερεύοντα αγωγό είναι υπερβολική {at}. {worst}"
drip.velocity.remark.main-velocity.one:
  en: "The velocity in the main of block {name} is {value}, and it should be at most {limit}{cite}."
  el: "Η ταχύτητα στον κύριο αγωγό της μονάδας {name} είναι {value}, ενώ πρέπει να είναι το πολύ {limit}{cite}."
drip.velocity.remark.main-velocity.many:
  en: "The velocity in the main is too high {at}. {worst}"
  el: "Η ταχύτητα στον κύριο αγωγό είναι υπερβολική {at}. {worst}"
drip.velocity.remark.request:
  en: "Please choose a size in which the velocity is at most {max_ms} m/s."
  el: "Παρακαλούμε να επιλέξετε διάμετρο με την οποία η ταχύτητα είναι το πολύ {max_ms} m/s."
drip.velocity.remark.effect: {en: "too high a velocity", el: "υπερβολική ταχύτητα"}
drip.hours.remark.heading: {en: "The watering does not fit in the day {where}.", el: "Η άρδευση δεν χωρά στην ημέρα {where}."}
drip.hours.remark.one:
  en: "On the peak day block {name} needs {value}, and {limit} are available{cite}."
  el: "Την ημέρα αιχμής η μονάδα {name} χρειάζεται {value}, ενώ διατίθενται {limit}{cite}."
drip.hours.remark.many:
  en: "More hours are needed on the peak day than are available {at}. {worst}"
  el: "Την ημέρα αιχμής απαιτούνται περισσότερες ώρες από τις διαθέσιμες {at}. {worst}"
drip.hours.remark.hours-of-sets.one:
  en: "On the peak day the sets on the supply of block {name} need {value} together, and {limit} are available{cite}."
  el: "Την ημέρα αιχμής οι στάσεις της τροφοδοσίας της μονάδας {name} χρειάζονται συνολικά {value}, ενώ διατίθενται {limit}{cite}."
drip.hours.remark.hours-of-sets.same:
  en: "On the peak day the sets {at} need {value} together, and {limit} are available{cite}."
  el: "Την ημέρα αιχμής οι στάσεις {at} χρειάζονται συνολικά {value}, ενώ διατίθενται {limit}{cite}."
drip.hours.remark.hours-of-sets.many:
  en: "On the peak day the sets that share a supply need more hours together than are available {at}. {worst}"
  el: "Την ημέρα αιχμής οι στάσεις με κοινή τροφοδοσία χρειάζονται συνολικά περισσότερες ώρες από τις διαθέσιμες {at}. {worst}"
drip.hours.remark.never-enough.one:
  en: "Some plants of block {name} get no water, however long it runs{cite}."
  el: "Ορισμένα φυτά της μονάδας {name} δεν παίρνουν νερό, όσο και αν λειτουργεί{cite}."
drip.hours.remark.never-enough.many:
  en: "Some plants get no water {at}, however long the watering lasts{cite}."
  el: "Ορισμένα φυτά δεν παίρνουν νερό {at}, όσο και αν διαρκεί η άρδευση{cite}."
drip.hours.remark.never-enough.request:
  en: "Please lay out the block so that every emitter has pressure."
  el: "Παρακαλούμε να σχεδιάσετε τη μονάδα ώστε κάθε σταλακτήρας να έχει πίεση."
drip.hours.remark.request:
  en: "Please run more blocks together, use emitters of a higher flow, or show that more hours are available."
  el: "Παρακαλούμε να λειτουργούν περισσότερες μονάδες μαζί, να προβλέψετε σταλακτήρες μεγαλύτερης παροχής, ή να τεκμηριώσετε ότι διατίθενται περισσότερες ώρες."
drip.hours.remark.effect: {en: "too long a day of watering", el: "υπερβολική ημερήσια διάρκεια άρδευσης"}
