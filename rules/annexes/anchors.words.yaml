heading.anchor-schedule: {en: "Proposed anchor schedule", el: "Προτεινόμενος πίνακας αγκυρώσεων"}
report.anchors-key:
  en: "Every fitting that has a block or needs one. α change of direction, p the greatest of the tests and of static plus surge, R thrust, σ the soil's strength, Amin the bearing area needed, A the one given."
  el: "Κάθε ειδικό τεμάχιο που έχει ή χρειάζεται αγκύρωση. α γωνία εκτροπής, p η μέγιστη από τις πιέσεις δοκιμασίας και την υδροστατική με το πλήγμα, R ώθηση, σ αντοχή εδάφους, Amin απαιτούμενη και A δηλωμένη επιφάνεια έδρασης."
report.anchor-line:
  en: "{at}: {fitting}, {thrust} kN, needs {area} m²"
  el: "{at}: {fitting}, {thrust} kN, χρειάζεται {area} m²"
label.at: {en: "At", el: "Θέση"}
label.fitting: {en: "Fitting", el: "Τεμάχιο"}
attached.anchor-schedule.csv: {en: "the whole anchor schedule", el: "ο πλήρης πίνακας αγκυρώσεων"}
report.anchor-line-no-soil:
  en: "{at}: {fitting}, {thrust} kN; its area needs `soil_strength_kpa`"
  el: "{at}: {fitting}, {thrust} kN· για το εμβαδόν χρειάζεται το `soil_strength_kpa`"
