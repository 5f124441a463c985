# The causes in the JSON, and repairs.
consequence.bursting: {en: "bursting or collapse", el: "θραύση ή σύνθλιψη"}
consequence.water: {en: "water not delivered", el: "έλλειψη νερού"}
consequence.durability: {en: "durability", el: "αντοχή στον χρόνο"}
consequence.paperwork: {en: "paperwork", el: "τεύχη της μελέτης"}
cause.rule: {en: "{rule}: {subjects}.", el: "{rule}: {subjects}."}
cause.narrow: {en: "{owner} is too narrow.", el: "Ανεπαρκής διάμετρος: {owner}."}
cause.wide: {en: "{owner} is too wide.", el: "Υπερβολική διάμετρος: {owner}."}
cause.class: {en: "The class of {owner} is too low.", el: "Ανεπαρκής κλάση: {owner}."}
cause.wall: {en: "The wall of {owner} is too thin.", el: "Ανεπαρκές πάχος τοιχώματος: {owner}."}
cause.air-valve: {en: "{owner} has no air valve.", el: "Λείπει αερεξαγωγός: {owner}."}
cause.block: {en: "The block {owner} is too small.", el: "Ανεπαρκές σώμα αγκύρωσης: {owner}."}
cause.typical-block: {en: "The typical block is too small.", el: "Ανεπαρκές τυπικό σώμα αγκύρωσης."}
cause.test: {en: "The test pressure of {owner} is too low.", el: "Ανεπαρκής πίεση δοκιμασίας: {owner}."}
cause.spacing: {en: "The sprinklers of {owner} are too far apart.", el: "Υπερβολικές αποστάσεις εκτοξευτήρων: {owner}."}
cause.lateral-of: {en: "the lateral of {field}", el: "η γραμμή άρδευσης του {field}"}
cause.main-of: {en: "the main of {field}", el: "η κύρια γραμμή του {field}"}
cause.clears-one: {en: "One change clears it: {remedy}.", el: "Αίρεται με μία αλλαγή: {remedy}."}
cause.clears: {en: "One change clears {count} findings: {remedy}.", el: "Μία αλλαγή αίρει {count} ευρήματα: {remedy}."}
cause.advice: {en: "Remedy: {remedy}", el: "Διόρθωση: {remedy}"}
remedy.would-break:
  en: "{remedy} (but then {count} other checks fail, first {rule} for {subject})"
  el: "{remedy} (αλλά τότε αποτυγχάνουν {count} άλλοι έλεγχοι, πρώτα ο «{rule}» για {subject})"
remedy.would-break-one:
  en: "{remedy} (but then {rule} fails for {subject})"
  el: "{remedy} (αλλά τότε αποτυγχάνει ο έλεγχος «{rule}» για {subject})"
remedy.not-tried:
  en: "{remedy} (not tried on the whole design)"
  el: "{remedy} (δεν δοκιμάστηκε σε ολόκληρη τη μελέτη)"
remedy.tried-in-part:
  en: "{remedy} (not tried against some rules, such as {rule})"
  el: "{remedy} (δεν δοκιμάστηκε με ορισμένους κανόνες, όπως ο «{rule}»)"
fix.nothing: {en: "Nothing was changed.", el: "Δεν έγινε καμία αλλαγή."}
fix.changes: {en: "Changes:", el: "Αλλαγές:"}
fix.basis:
  en: "The basis of the calculation was made stricter, up to the pack's limits: {rules}. The sizes are worked out on it."
  el: "Οι παραδοχές έγιναν αυστηρότερες, έως τα όρια της δέσμης κανόνων: {rules}. Οι διάμετροι υπολογίστηκαν με αυτές."
fix.count: {en: "{count} changes", el: "{count} αλλαγές"}
fix.see-diff:
  en: "`irriaudit diff` on the two designs lists the changes."
  el: "Το `irriaudit diff` για τις δύο μελέτες παραθέτει τις αλλαγές."
fix.added: {en: "added", el: "προστέθηκε"}
fix.cost: {en: "The pipes cost {after}, in place of {before}.", el: "Οι αγωγοί κοστίζουν {after}, αντί για {before}."}
fix.no-cost: {en: "The cost is not known: {reason}", el: "Το κόστος δεν είναι γνωστό: {reason}"}
fix.left: {en: "Not mended:", el: "Δεν διορθώθηκαν:"}
fix.not-built-either:
  en: "it is cleared by the changes that only the designer can make"
  el: "αίρεται με τις αλλαγές που μόνο ο μελετητής μπορεί να κάνει"
fix.not-built:
  en: "it needs a change that only the designer can make: {remedy}"
  el: "απαιτεί αλλαγή που μόνο ο μελετητής μπορεί να κάνει: {remedy}"
warning.characters:
  en: "{file}: the report's own font lacks {characters}. They are shown only if this computer has a font for them."
  el: "{file}: η γραμματοσειρά της έκθεσης δεν έχει τα {characters}. Εμφανίζονται μόνο αν υπάρχει στον υπολογιστή γραμματοσειρά που τα περιέχει."
fix.needs-soil:
  en: "the fittings that lack an anchor get one only once `anchor_defaults.soil_strength_kpa` is given"
  el: "τα ειδικά τεμάχια χωρίς αγκύρωση την αποκτούν μόνο αν δοθεί το `anchor_defaults.soil_strength_kpa`"
fix.smaller-field:
  en: "With the same sprinklers and positions, {field} now covers {percent} % of its area. Add sprinklers or positions for the rest."
  el: "Με τους ίδιους εκτοξευτήρες και τις ίδιες θέσεις, το {field} καλύπτει πλέον το {percent} % της έκτασής του. Προσθέστε εκτοξευτήρες ή θέσεις για την υπόλοιπη."
fix.cost-now: {en: "The pipes cost {after}.", el: "Οι αγωγοί κοστίζουν {after}."}
cause.rule-alone: {en: "{rule}.", el: "{rule}."}
