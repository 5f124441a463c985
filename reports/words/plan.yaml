# The stages of a plan, and why it leaves a failure. A reason follows the word "because".
plan.basis: {en: "Correcting the basis of the calculation…", el: "Διορθώνονται οι παραδοχές…"}
plan.sizing: {en: "Choosing sizes and classes…", el: "Επιλέγονται διάμετροι και κλάσεις…"}
plan.surges: {en: "Checking the surges…", el: "Ελέγχονται τα πλήγματα…"}
plan.fittings:
  en: "Checking air valves, tests and anchors…"
  el: "Ελέγχονται αερεξαγωγοί, δοκιμασίες και αγκυρώσεις…"
plan.again:
  en: "The changes harm other checks ({count}). Trying another way…"
  el: "Οι αλλαγές θίγουν άλλους ελέγχους ({count}). Δοκιμάζεται άλλη λύση…"
plan.anchors: {en: "put a thrust block at each fitting that lacks one", el: "σώμα αγκύρωσης σε κάθε ειδικό τεμάχιο που δεν έχει"}
plan.air-valve-sizes: {en: "give the air valves the usual sizes", el: "οι συνήθεις διαστάσεις στους αερεξαγωγούς"}
plan.would-break:
  en: "the change that clears it would harm the check “{rule}” for {subject}"
  el: "η αλλαγή που το αίρει θα έθιγε τον έλεγχο «{rule}» για {subject}"
plan.no-change:
  en: "no change of size, class or fitting was found to clear it"
  el: "δεν βρέθηκε αλλαγή διαμέτρου, κλάσης ή εξαρτήματος που να το αίρει"
plan.no-head:
  en: "even the widest pipes that the limits of velocity allow give too little head"
  el: "ακόμη και με τις μεγαλύτερες διαμέτρους που επιτρέπουν τα όρια ταχύτητας το φορτίο δεν επαρκεί"
plan.no-class: {en: "no class of this pipe is high enough", el: "καμία κλάση αυτού του σωλήνα δεν επαρκεί"}
plan.class-on-word:
  en: "a higher class of this material needs the maker's data"
  el: "για ανώτερη κλάση αυτού του υλικού χρειάζονται τα στοιχεία του κατασκευαστή"
plan.no-size:
  en: "no size of this pipe keeps its flow within the limits of velocity"
  el: "καμία διάμετρος αυτού του σωλήνα δεν κρατά την παροχή του μέσα στα όρια ταχύτητας"
plan.in-a-loop:
  en: "the flow there depends on the sizes, and none that was tried clears it"
  el: "η παροχή εκεί εξαρτάται από τις διαμέτρους, και καμία από όσες δοκιμάστηκαν δεν το αίρει"
plan.costs-pressure:
  en: "a smaller bore would take away pressure that the hydrants need"
  el: "μικρότερη εσωτερική διάμετρος θα αφαιρούσε πίεση που χρειάζονται οι υδροληψίες"
plan.unknown-pressure:
  en: "a smaller bore would take away pressure, and the pressure that the hydrants need is not given"
  el: "μικρότερη εσωτερική διάμετρος θα αφαιρούσε πίεση, και δεν δίνεται η πίεση που χρειάζονται οι υδροληψίες"
plan.too-much-work:
  en: "the search for changes reached its limit of work"
  el: "η αναζήτηση αλλαγών εξάντλησε το όριο εργασίας της"
plan.not-simulated:
  en: "the surges were not simulated again with the changes"
  el: "τα πλήγματα δεν προσομοιώθηκαν ξανά με τις αλλαγές"
