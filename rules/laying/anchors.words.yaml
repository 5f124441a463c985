anchor.thrust.title: {en: Anchors, el: Σώματα αγκύρωσης}
anchor.thrust.quantity: {en: Thrust, el: Ώθηση}
anchor.thrust.requirement:
  en: "Every tee and dead end has a thrust block. So has every reducer and bend with a thrust over {free_up_to_kn} kN. The thrust is at most the bearing area times the soil's strength. In a network, the pressure is the greatest of the test pressures and the static pressure plus surge. In a field, it is {field_times_class} times the class."
  el: "Κάθε ταυ και τυφλό άκρο έχει σώμα αγκύρωσης, όπως και κάθε συστολή και καμπύλη με ώθηση άνω των {free_up_to_kn} kN. Η ώθηση είναι το πολύ η επιφάνεια έδρασης επί την αντοχή του εδάφους. Στο δίκτυο λαμβάνεται η μέγιστη πίεση από τις δοκιμασίες και την υδροστατική με το πλήγμα. Στο αγροτεμάχιο λαμβάνεται {field_times_class} φορές η κλάση."
anchor.thrust.about:
  en: "Bends are found from true coordinates, or else from the levels alone; a model's levels count only with `levels: axis`. Bends that lie close together count as one bend. A block must hold the fitting that is really there, whatever its `kind`. A fitting with no block is not checked, unless its pipes are `restrained`."
  el: "Οι καμπύλες εντοπίζονται από πραγματικές συντεταγμένες, αλλιώς μόνο από τη μηκοτομή· τα υψόμετρα μοντέλου λογίζονται μόνο με `levels: axis`. Γειτονικές καμπύλες αθροίζονται σε μία. Το σώμα αγκύρωσης πρέπει να συγκρατεί το τεμάχιο που πράγματι υπάρχει, όποιο κι αν είναι το `kind` του. Τεμάχιο χωρίς σώμα αγκύρωσης δεν ελέγχεται, εκτός αν οι αγωγοί του είναι `restrained`."
step.bearing: {en: What the soil bears, el: Φέρουσα ικανότητα εδάφους}
note.typical-block:
  en: "This is the typical block, at a {fitting}."
  el: "Πρόκειται για το τυπικό σώμα αγκύρωσης, σε {fitting}."
remedy.typical-block:
  en: "a bearing area of {new} m² in place of {old} for the typical block, at every fitting that has no block of its own"
  el: "επιφάνεια έδρασης {new} m² αντί για {old} στο τυπικό σώμα, σε κάθε τεμάχιο που δεν έχει δικό του σώμα αγκύρωσης"
note.really: {en: "The fitting there is a {fitting}.", el: "Το τεμάχιο στη θέση αυτή είναι {fitting}."}

# The sentences of remarks.
anchor.thrust.remark.heading-one: {en: "Thrust block {name} is too small.", el: "Το σώμα αγκύρωσης {name} δεν επαρκεί."}
anchor.thrust.remark.heading: {en: "Some thrust blocks are too small.", el: "Ορισμένα σώματα αγκύρωσης δεν επαρκούν."}
anchor.thrust.remark.one:
  en: "The thrust on block {name} is {value}, and the soil behind it bears only {limit}{cite}."
  el: "Η ώθηση στο σώμα αγκύρωσης {name} είναι {value}, ενώ το έδαφος πίσω του αντέχει μόνο {limit}{cite}."
anchor.thrust.remark.many:
  en: "The thrust is more than the soil bears {at}. The worst is {value} {at_worst}, where the soil bears {limit}{cite}."
  el: "Η ώθηση ξεπερνά την αντοχή του εδάφους πίσω από το σώμα αγκύρωσης {at}. Η δυσμενέστερη είναι {value} {at_worst}, όπου το έδαφος αντέχει {limit}{cite}."
anchor.thrust.remark.request:
  en: "Please enlarge the bearing area, so that the soil bears the thrust."
  el: "Παρακαλούμε να αυξήσετε την επιφάνεια έδρασης, ώστε το έδαφος να αντέχει την ώθηση."
anchor.thrust.remark.typical-block.heading:
  en: "The typical thrust block is too small."
  el: "Το τυπικό σώμα αγκύρωσης δεν επαρκεί."
anchor.thrust.remark.typical-block.one:
  en: "The thrust {at} is {value}, and the soil behind the typical block bears only {limit}{cite}."
  el: "Η ώθηση {at} είναι {value}, ενώ το έδαφος πίσω από το τυπικό σώμα αντέχει μόνο {limit}{cite}."
anchor.thrust.remark.typical-block.many:
  en: "The typical block cannot hold the thrust {at}. The thrust reaches {value} {at_worst}, and the soil behind the block bears {limit}{cite}."
  el: "Το τυπικό σώμα δεν συγκρατεί την ώθηση {at}. Η ώθηση φθάνει σε {value} {at_worst}, ενώ το έδαφος πίσω του αντέχει {limit}{cite}."
anchor.thrust.remark.typical-block.request:
  en: "Please enlarge the typical block, or design larger blocks for these fittings."
  el: "Παρακαλούμε να μεγαλώσετε το τυπικό σώμα ή να μελετήσετε μεγαλύτερα σώματα για τα τεμάχια αυτά."
anchor.thrust.remark.effect: {en: "too great a thrust", el: "υπερβολική ώθηση"}
