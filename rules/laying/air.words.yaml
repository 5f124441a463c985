air.high-point.title: {en: Air valves at summits, el: Αερεξαγωγοί στα υψηλά σημεία}
air.high-point.quantity: {en: Air valve, el: Αερεξαγωγός}
air.high-point.requirement:
  en: Every summit of the profile has an air valve. A hydrant is not one.
  el: Κάθε υψηλό σημείο της μηκοτομής έχει αερεξαγωγό. Η υδροληψία δεν λογίζεται αερεξαγωγός.
air.high-point.about:
  en: "A summit is a place from which the two largest pipes fall, whatever a smaller branch does. A point within a pipe is named by the pipe and its distance from the upstream end, as in P4+120."
  el: "Υψηλό σημείο είναι η θέση από την οποία κατέρχονται οι δύο μεγαλύτεροι αγωγοί, ό,τι κι αν κάνει ένας μικρότερος κλάδος. Σημείο μέσα σε αγωγό ονομάζεται από τον αγωγό και την απόσταση από το ανάντη άκρο, π.χ. P4+120."
none.summits: {en: The profile has no summit., el: Η μηκοτομή δεν έχει υψηλό σημείο.}
note.vented:
  en: "{place}, at level {level} m, has an air valve."
  el: "{place}, σε στάθμη {level} m, έχει αερεξαγωγό."
note.not-vented:
  en: "{place}, at level {level} m, has no air valve."
  el: "{place}, σε στάθμη {level} m, δεν έχει αερεξαγωγό."
note.summit: {en: The summit, el: Το υψηλό σημείο}
remedy.air-valve: {en: "put an air valve at {owner}", el: "τοποθετήστε αερεξαγωγό στη θέση {owner}"}
air.rising-end.title: {en: Air valves at rising ends, el: Αερεξαγωγοί σε ανερχόμενα άκρα}
air.rising-end.quantity: {en: Air valve, el: Αερεξαγωγός}
air.rising-end.requirement:
  en: "A branch that ends rising, or level, has an air valve at its end."
  el: Κλάδος που τερματίζει ανερχόμενος ή οριζόντιος έχει αερεξαγωγό στο άκρο του.
none.rising-ends: {en: No branch ends rising., el: Κανένας κλάδος δεν τερματίζει ανερχόμενος.}
note.rising-end: {en: The rising end, el: Το ανερχόμενο άκρο}
air.grade-break.title: {en: Air valves at breaks of grade, el: Αερεξαγωγοί στις θλάσεις της μηκοτομής}
air.grade-break.quantity: {en: Convex break with no air valve, el: Κυρτή θλάση χωρίς αερεξαγωγό}
air.grade-break.requirement:
  en: "A convex break of grade over {max_permille} ‰ has an air valve, and so has a control valve."
  el: "Κυρτή θλάση της μηκοτομής άνω των {max_permille} ‰ έχει αερεξαγωγό, όπως και κάθε δικλείδα ελέγχου ροής."
air.grade-break.about:
  en: An air valve at a control valve's node is taken to stand on its high side.
  el: Αερεξαγωγός στον κόμβο μιας δικλείδας θεωρείται ότι βρίσκεται στην υψηλή της πλευρά.
none.breaks:
  en: There is no convex break of grade and no control valve.
  el: Δεν υπάρχει κυρτή θλάση ούτε δικλείδα ελέγχου ροής.
note.break: {en: The break of grade, el: Η θλάση}
note.control-valve: {en: The control valve, el: Η δικλείδα}
air.orifice.title: {en: Orifice of an air valve, el: Οπή αερεξαγωγού}
air.orifice.quantity: {en: Orifice, el: Διάμετρος οπής}
air.orifice.requirement:
  en: "The orifice is the pipe's bore over {bore_ratio}, within a factor of {factor}."
  el: "Η διάμετρος της οπής είναι το 1/{bore_ratio} της διαμέτρου του αγωγού, με ανοχή {factor} φορές."
none.air-valves: {en: The design has no air valve., el: Η μελέτη δεν έχει αερεξαγωγό.}
step.orifice: {en: Bound on the orifice, el: Όριο διαμέτρου οπής}
