surge.relief-setting.title: {en: Setting of a relief valve, el: Ρύθμιση αντιπληγματικής βαλβίδας}
surge.relief-setting.quantity: {en: Sealing pressure, el: Πίεση στεγανότητας}
surge.relief-setting.requirement:
  en: "A relief valve stays tight up to a pressure above the static pressure P0. It opens fully at a pressure within the class of the pipes. A sealing pressure under {usual_seal_factor}·P0 gives a warning."
  el: "Η πίεση στεγανότητας της αντιπληγματικής βαλβίδας είναι μεγαλύτερη από την υδροστατική πίεση P0. Η βαλβίδα ανοίγει πλήρως σε πίεση εντός της κλάσης των σωλήνων. Πίεση στεγανότητας κάτω από {usual_seal_factor}·P0 δίνει προειδοποίηση."
quantity.full-open: {en: Pressure when fully open, el: Πίεση πλήρους ανοίγματος}
step.usual-seal: {en: Usual sealing pressure, el: Συνήθης πίεση στεγανότητας}

# The sentences of remarks.
surge.relief-setting.remark.heading: {en: "The setting is wrong {where}.", el: "Η ρύθμιση είναι εσφαλμένη {where}."}
surge.relief-setting.remark.one:
  en: "Relief valve {name} is tight only up to {value}, and the static pressure is {limit}, so it will leak{cite}."
  el: "Η αντιπληγματική βαλβίδα {name} είναι στεγανή μόνο έως {value}, ενώ η υδροστατική πίεση είναι {limit}, οπότε θα έχει διαρροή{cite}."
surge.relief-setting.remark.warn.one:
  en: "Relief valve {name} is tight only up to {value}, which is too near the static pressure. At least {limit} is usual{cite}."
  el: "Η αντιπληγματική βαλβίδα {name} είναι στεγανή μόνο έως {value}, πολύ κοντά στην υδροστατική πίεση. Συνήθως λαμβάνεται τουλάχιστον {limit}{cite}."
surge.relief-setting.remark.many:
  en: "The sealing pressure is too low for the static pressure {at}. {worst}"
  el: "Η πίεση στεγανότητας είναι πολύ χαμηλή σε σχέση με την υδροστατική {at}. {worst}"
surge.relief-setting.remark.request:
  en: "Please set the sealing pressure to at least {usual_seal_factor} times the static pressure."
  el: "Παρακαλούμε να ορίσετε πίεση στεγανότητας τουλάχιστον {usual_seal_factor} φορές την υδροστατική."
surge.relief-setting.remark.full-open.one:
  en: "Relief valve {name} opens fully only at {value}, and the pipes beside it are of class {limit}{cite}."
  el: "Η αντιπληγματική βαλβίδα {name} ανοίγει πλήρως μόνο σε {value}, ενώ οι αγωγοί δίπλα της είναι κλάσης {limit}{cite}."
surge.relief-setting.remark.full-open.many:
  en: "The pressure of full opening is above the class of the pipes {at}. {worst}"
  el: "Η πίεση πλήρους ανοίγματος ξεπερνά την κλάση των αγωγών {at}. {worst}"
surge.relief-setting.remark.full-open.request:
  en: "Please choose a setting at which the valve opens fully within the class."
  el: "Παρακαλούμε να επιλέξετε ρύθμιση με την οποία η βαλβίδα ανοίγει πλήρως εντός της κλάσης."
surge.relief-setting.remark.effect: {en: "an unsuitable setting", el: "ακατάλληλη ρύθμιση"}
