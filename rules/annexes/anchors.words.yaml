heading.anchor-schedule: {en: "Proposed anchor schedule", el: "Προτεινόμενος πίνακας αγκυρώσεων"}
report.anchors-key:
  en: "The table lists every fitting that has a thrust block or needs one. α is the change of direction. p is the greatest of the test pressures and the static pressure plus surge. R is the thrust, and σ is the soil's strength. Amin is the bearing area needed, and A is the one given."
  el: "Ο πίνακας δίνει κάθε ειδικό τεμάχιο που έχει ή χρειάζεται σώμα αγκύρωσης. α είναι η γωνία εκτροπής. p είναι η μέγιστη από τις πιέσεις δοκιμασίας και την υδροστατική με το πλήγμα. R είναι η ώθηση και σ η αντοχή του εδάφους. Amin είναι η απαιτούμενη επιφάνεια έδρασης και A η δηλωμένη."
report.anchor-line:
  en: "{at}: {fitting}, {thrust} kN, needs {area} m²"
  el: "{at}: {fitting}, {thrust} kN, χρειάζεται {area} m²"
label.at: {en: "At", el: "Θέση"}
label.fitting: {en: "Fitting", el: "Τεμάχιο"}
attached.anchor-schedule.csv: {en: "the whole anchor schedule", el: "ο πλήρης πίνακας αγκυρώσεων"}
report.anchor-line-no-soil:
  en: "{at}: {fitting}, {thrust} kN; its area needs `soil_strength_kpa`"
  el: "{at}: {fitting}, {thrust} kN· για το εμβαδόν χρειάζεται το `soil_strength_kpa`"
