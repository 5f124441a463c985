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
  en: "A branch whose last stretch rises or is level has an air valve at its end."
  el: Κλάδος που τερματίζει ανερχόμενος ή οριζόντιος έχει αερεξαγωγό στο άκρο του.
none.rising-ends: {en: "No branch rises towards its end.", el: Κανένας κλάδος δεν τερματίζει ανερχόμενος.}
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
  en: "The diameter of the orifice is 1/{bore_ratio} of the pipe's bore. It may be up to {factor} times larger or smaller."
  el: "Η διάμετρος της οπής είναι το 1/{bore_ratio} της διαμέτρου του αγωγού. Μπορεί να είναι έως {factor} φορές μεγαλύτερη ή μικρότερη."
none.air-valves: {en: The design has no air valve., el: Η μελέτη δεν έχει αερεξαγωγό.}
step.orifice: {en: Bound on the orifice, el: Όριο διαμέτρου οπής}

# The sentences of remarks.
air.high-point.remark.heading: {en: "An air valve is missing {where}.", el: "Λείπει αερεξαγωγός {where}."}
air.high-point.remark.one:
  en: "The line has a summit {at}, at level {level} m, where air will collect. Every summit needs an air valve{cite}."
  el: "Η μηκοτομή έχει υψηλό σημείο {at}, σε στάθμη {level} m, όπου θα συγκεντρώνεται αέρας. Κάθε υψηλό σημείο χρειάζεται αερεξαγωγό{cite}."
air.high-point.remark.many:
  en: "The line has summits with no air valve {at}, and air will collect there{cite}."
  el: "Η μηκοτομή έχει υψηλά σημεία χωρίς αερεξαγωγό {at}, όπου θα συγκεντρώνεται αέρας{cite}."
air.high-point.remark.request:
  en: "Please put an air valve at every summit."
  el: "Παρακαλούμε να τοποθετήσετε αερεξαγωγό σε κάθε υψηλό σημείο."
air.high-point.remark.effect: {en: "a summit with no air valve", el: "υψηλό σημείο χωρίς αερεξαγωγό"}
air.rising-end.remark.heading: {en: "An air valve is missing {where}.", el: "Λείπει αερεξαγωγός {where}."}
air.rising-end.remark.one:
  en: "The branch does not fall towards its end {at}, so air will collect there. Such an end needs an air valve{cite}."
  el: "Ο κλάδος δεν κατέρχεται προς το άκρο του {at}, οπότε εκεί θα συγκεντρώνεται αέρας. Ένα τέτοιο άκρο χρειάζεται αερεξαγωγό{cite}."
air.rising-end.remark.many:
  en: "Branches rise or are level towards their ends, and have no air valve, {at}{cite}."
  el: "Υπάρχουν ανερχόμενα ή οριζόντια άκρα κλάδων χωρίς αερεξαγωγό {at}{cite}."
air.rising-end.remark.request:
  en: "Please put an air valve at the end of every branch that rises."
  el: "Παρακαλούμε να τοποθετήσετε αερεξαγωγό στο άκρο κάθε ανερχόμενου κλάδου."
air.rising-end.remark.effect: {en: "a rising end with no air valve", el: "ανερχόμενο άκρο χωρίς αερεξαγωγό"}
air.grade-break.remark.heading: {en: "An air valve is missing {where}.", el: "Λείπει αερεξαγωγός {where}."}
air.grade-break.remark.one:
  en: "The grade breaks downwards by {value} {at}, and a break of more than {limit} should have an air valve{cite}."
  el: "Η μηκοτομή έχει κυρτή θλάση {value} {at}, και σε θλάση άνω των {limit} χρειάζεται αερεξαγωγός{cite}."
air.grade-break.remark.many:
  en: "The grade breaks downwards by more than {limit}, with no air valve, {at}{cite}. The sharpest break is {value}, {at_worst}."
  el: "Η μηκοτομή έχει κυρτές θλάσεις άνω των {limit} χωρίς αερεξαγωγό {at}{cite}. Η μεγαλύτερη είναι {value}, {at_worst}."
air.grade-break.remark.request:
  en: "Please put an air valve at every such break of grade."
  el: "Παρακαλούμε να τοποθετήσετε αερεξαγωγό σε κάθε τέτοια θλάση."
air.grade-break.remark.no.one:
  en: "Control valve {name} has no air valve beside it, and it should have one on its high side{cite}."
  el: "Η δικλείδα ελέγχου ροής {name} δεν έχει δίπλα της αερεξαγωγό, ενώ χρειάζεται έναν στην υψηλή της πλευρά{cite}."
air.grade-break.remark.no.many:
  en: "There is no air valve {at}, and every control valve should have one on its high side{cite}."
  el: "Δεν υπάρχει αερεξαγωγός {at}, ενώ κάθε δικλείδα ελέγχου ροής χρειάζεται έναν στην υψηλή της πλευρά{cite}."
air.grade-break.remark.no.request:
  en: "Please put an air valve beside every control valve."
  el: "Παρακαλούμε να τοποθετήσετε αερεξαγωγό δίπλα σε κάθε δικλείδα ελέγχου ροής."
air.grade-break.remark.effect: {en: "a break of grade or a valve with no air valve", el: "θλάση της μηκοτομής ή δικλείδα χωρίς αερεξαγωγό"}
air.orifice.remark.heading:
  en: "The orifice does not suit the pipe {where}."
  el: "Η οπή εξαγωγής δεν ταιριάζει στον αγωγό {where}."
air.orifice.remark.one:
  en: "The orifice of the air valve at {name} is {value}, and for this pipe it should be {bound} {limit}{cite}."
  el: "Η οπή του αερεξαγωγού στη θέση {name} είναι {value}, ενώ για τον αγωγό αυτό χρειάζεται {bound} {limit}{cite}."
air.orifice.remark.low.many:
  en: "The orifice is too small for the pipe {at}. {worst}"
  el: "Η οπή εξαγωγής είναι πολύ μικρή για τον αγωγό {at}. {worst}"
air.orifice.remark.high.many:
  en: "The orifice is too large for the pipe {at}. {worst}"
  el: "Η οπή εξαγωγής είναι πολύ μεγάλη για τον αγωγό {at}. {worst}"
air.orifice.remark.request:
  en: "Please choose an orifice of about 1/{bore_ratio} of the pipe's bore."
  el: "Παρακαλούμε να επιλέξετε οπή ίση περίπου με το 1/{bore_ratio} της διαμέτρου του αγωγού."
air.orifice.remark.effect: {en: "an orifice of the wrong size", el: "ακατάλληλη οπή εξαγωγής"}
