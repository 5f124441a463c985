# A reviewer's decisions: the faults of their file, why they lapse, and the findings that they give.
fault.unknown-clause:
  en: "`{clause}` is not a clause of the checklist{hint}"
  el: "το `{clause}` δεν είναι διάταξη του καταλόγου ελέγχου{hint}"
fault.objection-unexplained:
  en: "an answer `not_met` needs a `comment` that tells the designer what is wrong"
  el: "η απάντηση `not_met` χρειάζεται `comment` που να λέει στον μελετητή τι δεν είναι σωστό"
fault.decided-twice:
  en: "`{name}` is decided twice; it is first on line {line}"
  el: "για το `{name}` υπάρχουν δύο αποφάσεις· η πρώτη είναι στη γραμμή {line}"
fault.bound-lacking:
  en: "`bounds` has no value for {elements}, so the waiver would have no bound there"
  el: "το `bounds` δεν έχει τιμή για {elements}, οπότε εκεί η παρέκκλιση δεν θα είχε όριο"
fault.review-unscoped:
  en: "the review must name its `design`, since several designs are audited"
  el: "το αρχείο εξέτασης πρέπει να δηλώνει το `design` του, επειδή ελέγχονται πολλές μελέτες"

fate.moved:
  en: "It has lapsed for {elements}, because that name now belongs to a pipe between other nodes."
  el: "Έπαυσε να ισχύει για: {elements}, επειδή το όνομα αυτό ανήκει πλέον σε αγωγό μεταξύ άλλων κόμβων."
waiver.bounds:
  en: "Each is accepted up to the value that it had then, the worst being {bound}."
  el: "Το καθένα γίνεται δεκτό έως την τιμή που είχε τότε, με δυσμενέστερη την τιμή {bound}."
waiver.date: {en: "Decided on {date}.", el: "Αποφασίστηκε στις {date}."}

lapse.other-design:
  en: "The review is of another design, “{design}”."
  el: "Η εξέταση αφορά άλλη μελέτη, την «{design}»."
lapse.clause-gone:
  en: "The design no longer has the works that this clause is about."
  el: "Η μελέτη δεν περιλαμβάνει πλέον τα έργα που αφορά η διάταξη."
lapse.parts: {en: "The design has changed in {parts}.", el: "Η μελέτη άλλαξε ως προς {parts}."}
lapse.statement:
  en: "The design now states other values, or states them for other elements."
  el: "Η μελέτη δηλώνει πλέον άλλες τιμές, ή τις δηλώνει για άλλα στοιχεία."
lapse.not-requested: {en: "No check depends on this statement now.", el: "Κανένας έλεγχος δεν εξαρτάται πλέον από τη δήλωση αυτή."}
lapse.elements: {en: "The design has changed at {elements}.", el: "Η μελέτη άλλαξε στα στοιχεία {elements}."}
lapse.design: {en: "The design has changed.", el: "Η μελέτη άλλαξε."}
lapse.files: {en: "The design's files are not those that were signed for.", el: "Τα αρχεία της μελέτης δεν είναι εκείνα που υπογράφηκαν."}
lapse.unbound: {en: "It does not say for which files it was given.", el: "Δεν αναφέρει για ποια αρχεία δόθηκε."}
lapse.decisions: {en: "The decisions were changed after it was signed.", el: "Οι αποφάσεις άλλαξαν μετά την υπογραφή."}

part.layout: {en: its layout, el: τη χάραξη}
part.levels: {en: its levels, el: τα υψόμετρα}
part.sizes: {en: the sizes of its pipes, el: τις διαμέτρους}
part.materials: {en: the materials or classes of its pipes, el: τα υλικά ή τις κλάσεις των σωλήνων}
part.losses: {en: the basis of its head losses, el: τις παραδοχές για τις απώλειες}
part.demand: {en: its demand, el: τη ζήτηση}
part.supply: {en: its sources or pumps, el: τις πηγές ή τις αντλίες}
part.valves: {en: its valves or surge protection, el: τις δικλείδες ή την αντιπληγματική προστασία}
part.air: {en: its air valves, el: τους αερεξαγωγούς}
part.ground: {en: its soil or bedding, el: το έδαφος ή την έδραση}
part.anchors: {en: its thrust blocks, el: τις αγκυρώσεις}
part.tests: {en: its pressure tests, el: τις δοκιμασίες πίεσης}
part.costs: {en: its costs, el: τα οικονομικά στοιχεία}
part.water: {en: its water, el: το νερό}
part.farms: {en: the works beyond its hydrants, el: τα έργα κατάντη των υδροληψιών}
part.other: {en: other data, el: άλλα δεδομένα}

kind.review: {en: decision of the reviewer, el: απόφαση του ελεγκτή}
review.checklist.title: {en: "The reviewer's answers to the checklist", el: "Απαντήσεις του ελεγκτή στον κατάλογο ελέγχου"}
review.checklist.requirement:
  en: "The reviewer judges that each clause which needs an engineer's judgement is met. Nothing is calculated here."
  el: "Ο ελεγκτής κρίνει ότι τηρείται κάθε διάταξη που απαιτεί κρίση μηχανικού. Εδώ δεν γίνεται υπολογισμός."
review.remark.title: {en: "The reviewer's own remarks", el: "Παρατηρήσεις του ίδιου του ελεγκτή"}
review.remark.requirement:
  en: "Each remark of the reviewer is answered. Nothing is calculated here."
  el: "Κάθε παρατήρηση του ελεγκτή έχει απαντηθεί. Εδώ δεν γίνεται υπολογισμός."
review.said: {en: "{text} ({by})", el: "{text} ({by})"}
review.look-again:
  en: "{said} {lapse} The reviewer must look at this again."
  el: "{said} {lapse} Ο ελεγκτής πρέπει να το εξετάσει ξανά."
review.not-met: {en: "The reviewer finds a clause not met: {subject}.", el: "Κατά τον ελεγκτή δεν τηρείται η διάταξη: {subject}."}
review.own: {en: "A remark of the reviewer.", el: "Παρατήρηση του ελεγκτή."}
review.own-on: {en: "A remark of the reviewer on {elements}.", el: "Παρατήρηση του ελεγκτή για {elements}."}

heading.review: {en: "The reviewer's decisions", el: "Αποφάσεις του ελεγκτή"}
review.answered:
  en: "Clauses of the checklist that are answered: {answered} of {total}."
  el: "Διατάξεις του καταλόγου ελέγχου που απαντήθηκαν: {answered} από {total}."
review.proved: {en: "Evidence for {statement} is in: {document} ({by}).", el: "Τεκμηρίωση για {statement}: {document} ({by})."}
review.signed: {en: "{role}: {by}.", el: "{role}: {by}."}
review.lapsed-answer: {en: "The answer to {clause} has lapsed. {lapse}", el: "Η απάντηση για {clause} έπαυσε να ισχύει. {lapse}"}
review.lapsed-evidence: {en: "The evidence for {statement} has lapsed. {lapse}", el: "Η τεκμηρίωση για {statement} έπαυσε να ισχύει. {lapse}"}
review.lapsed-remark: {en: "The remark “{text}” has lapsed. {lapse}", el: "Η παρατήρηση «{text}» έπαυσε να ισχύει. {lapse}"}
review.lapsed-signature: {en: "The signature of {by} has lapsed. {lapse}", el: "Η υπογραφή ({by}) έπαυσε να ισχύει. {lapse}"}

gap.in-part: {en: "A part of it could not be checked.", el: "Ένα μέρος του δεν μπόρεσε να ελεγχθεί."}
decide.nothing-to-accept:
  en: "Only a failure or a warning can be accepted. What was not checked must be checked first."
  el: "Μόνο αποτυχία ή προειδοποίηση μπορεί να γίνει δεκτή. Ό,τι δεν ελέγχθηκε πρέπει πρώτα να ελεγχθεί."
decide.say-what-is-wrong:
  en: "Please write what is wrong, since the letter will tell the designer."
  el: "Γράψτε τι δεν είναι σωστό, γιατί θα περιληφθεί στο φύλλο παρατηρήσεων."
decide.unknown-elements: {en: "The design has nothing named {elements}.", el: "Η μελέτη δεν έχει στοιχείο με όνομα {elements}."}
decide.no-such-decision: {en: "The review no longer has this decision.", el: "Η εξέταση δεν περιέχει πλέον την απόφαση αυτή."}
decide.malformed:
  en: "The decision could not be read. A name is needed, and a text may not be blank or very long."
  el: "Η απόφαση δεν μπόρεσε να διαβαστεί. Χρειάζεται όνομα, και το κείμενο δεν μπορεί να είναι κενό ή υπερβολικά μακρύ."
why.look-again:
  en: "Nothing failed, but the reviewer must look again at an earlier objection."
  el: "Καμία αποτυχία, αλλά ο ελεγκτής πρέπει να εξετάσει ξανά προηγούμενη παρατήρησή του."
