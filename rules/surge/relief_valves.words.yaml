surge.relief-setting.title: {en: Setting of a relief valve, el: Ρύθμιση αντιπληγματικής βαλβίδας}
surge.relief-setting.quantity: {en: Sealing pressure, el: Πίεση στεγανότητας}
surge.relief-setting.requirement:
  en: "A relief valve seals above the static pressure P0, and opens fully within the class. Sealing under {usual_seal_factor}·P0 is a warning."
  el: "Η αντιπληγματική βαλβίδα είναι στεγανή πάνω από την υδροστατική πίεση P0 και ανοίγει πλήρως εντός της κλάσης. Στεγανότητα κάτω από {usual_seal_factor}·P0 δίνει προειδοποίηση."
quantity.full-open: {en: Pressure when fully open, el: Πίεση πλήρους ανοίγματος}
step.usual-seal: {en: Usual sealing pressure, el: Συνήθης πίεση στεγανότητας}
