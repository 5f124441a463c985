quantity.machine-loss: {en: Loss in the machine, el: Απώλειες στο μηχάνημα}
quantity.hose-c: {en: Hazen-Williams C of the hose, el: Συντελεστής Hazen-Williams του σωλήνα}
quantity.reel-supply: {en: Available head, el: Διαθέσιμο φορτίο}
quantity.gun-throw: {en: Wetted diameter of the gun, el: Διάμετρος διαβροχής του εκτοξευτήρα}
step.jet: {en: Diameter of the jet, el: Διάμετρος της δέσμης}
step.plausible-throw: {en: Plausible wetted diameter, el: Εύλογη διάμετρος διαβροχής}
note.long-throw:
  en: "This flow and pressure cannot throw so far. The flow may be in L/s, or the diameter in feet."
  el: "Με αυτή την παροχή και πίεση το νερό δεν φθάνει τόσο μακριά. Ίσως η παροχή είναι σε L/s ή η διάμετρος σε πόδια."
note.short-throw:
  en: "This flow and pressure throw much farther. The figure may be the radius, or the flow may be in another unit."
  el: "Με αυτή την παροχή και πίεση το νερό φθάνει πολύ πιο μακριά. Ίσως δόθηκε η ακτίνα, ή η παροχή είναι σε άλλη μονάδα."
input.range.remark.gun-throw.one:
  en: "The gun of hose reel {name} is said to wet a diameter of {value}, and a plausible figure is {bound} {limit}{cite}. {note}"
  el: "Για τον εκτοξευτήρα του καρουλιού {name} δηλώνεται διάμετρος διαβροχής {value}, ενώ η εύλογη τιμή είναι {bound} {limit}{cite}. {note}"
