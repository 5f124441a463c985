anchor.thrust.title: {en: Anchors, el: Σώματα αγκύρωσης}
anchor.thrust.quantity: {en: Thrust, el: Ώθηση}
anchor.thrust.requirement:
  en: "Every tee and dead end has a block, and so has every reducer and bend that thrusts over {free_up_to_kn} kN. The thrust is at most the bearing area times the soil's strength. In a network the pressure is the greatest of the tests and of static plus surge; in a field, {field_times_class} times the class."
  el: "Κάθε ταυ και τυφλό άκρο έχει αγκύρωση, όπως και κάθε συστολή και καμπύλη με ώθηση άνω των {free_up_to_kn} kN. Η ώθηση είναι το πολύ η επιφάνεια έδρασης επί την αντοχή του εδάφους. Στο δίκτυο λαμβάνεται η μέγιστη πίεση από τις δοκιμασίες και την υδροστατική με το πλήγμα· στο αγροτεμάχιο, {field_times_class} φορές η κλάση."
anchor.thrust.about:
  en: "Bends are found from true coordinates, or else from the levels alone; a model's levels count only with `levels: axis`. Bends that lie close together add as one. A block must hold the fitting that is really there, whatever its `kind`. A fitting with none is not checked, unless its pipes are `restrained`."
  el: "Οι καμπύλες εντοπίζονται από πραγματικές συντεταγμένες, αλλιώς μόνο από τη μηκοτομή· τα υψόμετρα μοντέλου λογίζονται μόνο με `levels: axis`. Γειτονικές καμπύλες αθροίζονται σε μία. Η αγκύρωση πρέπει να συγκρατεί το τεμάχιο που πράγματι υπάρχει, όποιο κι αν είναι το `kind` της. Τεμάχιο χωρίς αγκύρωση δεν ελέγχεται, εκτός αν οι αγωγοί του είναι `restrained`."
step.bearing: {en: What the soil bears, el: Φέρουσα ικανότητα εδάφους}
note.typical-block: {en: "The typical block, at a {fitting}.", el: "Η τυπική αγκύρωση, σε {fitting}."}
note.really: {en: "The fitting there is a {fitting}.", el: "Το τεμάχιο στη θέση αυτή είναι {fitting}."}
