anchor.thrust.title: {en: Anchors, el: Σώματα αγκύρωσης}
anchor.thrust.quantity: {en: Thrust, el: Ώθηση}
anchor.thrust.requirement:
  en: "The thrust is at most the bearing area times the soil's strength. In a network the pressure is the greatest of the tests and of static plus surge; in a field, {field_times_class} times the class."
  el: "Η ώθηση είναι το πολύ η επιφάνεια έδρασης επί την αντοχή του εδάφους. Στο δίκτυο λαμβάνεται η μέγιστη πίεση από τις δοκιμασίες και την υδροστατική με το πλήγμα· στο αγροτεμάχιο, {field_times_class} φορές η κλάση."
anchor.thrust.about:
  en: "A tee or dead end with no anchor is not checked, unless its pipes are `restrained`. Bends and reducers are checked only where an anchor is listed."
  el: "Ταυ ή τυφλό άκρο χωρίς αγκύρωση δεν ελέγχεται, εκτός αν οι αγωγοί του είναι `restrained`. Καμπύλες και συστολές ελέγχονται μόνο όπου δηλώνεται αγκύρωση."
step.bearing: {en: What the soil bears, el: Φέρουσα ικανότητα εδάφους}
