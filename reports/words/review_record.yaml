# Who decided what, and what is still open, in the report and the letter.
record.count-stand: {en: "Decisions that stand", el: "Αποφάσεις που ισχύουν"}
record.count-lapsed: {en: "Lapsed", el: "Έπαυσαν να ισχύουν"}
record.count-open: {en: "Still open", el: "Εκκρεμούν"}
record.open-clauses: {en: "Clauses with no answer: {count}.", el: "Διατάξεις χωρίς απάντηση: {count}."}
record.open-requests: {en: "Requests for evidence that are not met: {count}.", el: "Αποδεικτικά που δεν προσκομίστηκαν: {count}."}
record.file: {en: "Review", el: "Αρχείο εξέτασης"}
record.attached: {en: "the reviewer's decisions, exactly as they were used", el: "οι αποφάσεις του ελεγκτή, ακριβώς όπως χρησιμοποιήθηκαν"}
record.lead:
  en: "These decisions are from {file}. They are a person's judgement, and none of them is a calculation. The answers to the clauses and the waivers have chapters of their own."
  el: "Οι αποφάσεις προέρχονται από το {file}. Αποτελούν κρίση του ελεγκτή, και καμία τους δεν είναι υπολογισμός. Οι απαντήσεις στις διατάξεις και οι παρεκκλίσεις έχουν δικά τους κεφάλαια."
record.names:
  en: "The names and dates above are those that the review file states. They do not replace a signature."
  el: "Τα παραπάνω ονόματα και οι ημερομηνίες είναι όσα δηλώνει το αρχείο εξέτασης. Δεν αντικαθιστούν την υπογραφή."

record.checklist-key:
  en: "No calculation can decide these. Each answer is the judgement of the person who is named, and it neither counts as a pass nor lifts a failure. A clause that is not met fails the design. An empty box marks a clause that is still open, which the verdict does not cover."
  el: "Κανένας υπολογισμός δεν μπορεί να τα κρίνει. Κάθε απάντηση είναι κρίση του προσώπου που αναφέρεται, δεν προσμετράται στις επιτυχίες και δεν αίρει καμία αποτυχία. Αν μια διάταξη δεν τηρείται, η μελέτη δεν είναι σύμμορφη. Το κενό τετράγωνο δείχνει διάταξη που εκκρεμεί, και το πόρισμα δεν την καλύπτει."
record.judgement: {en: "The reviewer's answer", el: "Απάντηση του ελεγκτή"}
record.answer-met: {en: "Judged to be met", el: "Κρίθηκε ότι τηρείται"}
record.answer-not_met: {en: "Judged not to be met", el: "Κρίθηκε ότι δεν τηρείται"}
record.answer-not_applicable: {en: "Judged not to apply", el: "Κρίθηκε ότι δεν έχει εφαρμογή"}
record.unanswered: {en: "Open.", el: "Εκκρεμεί."}
record.earlier-answer:
  en: "An earlier answer ({who}) has lapsed. {lapse}"
  el: "Προηγούμενη απάντηση ({who}) έπαυσε να ισχύει. {lapse}"
record.answered:
  en: "Answered by the reviewer: {answered}. Still open: {open}."
  el: "Απαντήθηκαν από τον ελεγκτή: {answered}. Εκκρεμούν: {open}."
record.judged-heading: {en: "Clauses that need an engineer's judgement", el: "Διατάξεις που απαιτούν κρίση μηχανικού"}
record.judged-lead:
  en: "An answer here concerns only the part of a clause that cannot be calculated. It lifts none of our remarks."
  el: "Κάθε απάντηση εδώ αφορά μόνο το μέρος της διάταξης που δεν υπολογίζεται. Δεν αίρει καμία από τις παρατηρήσεις μας."
record.judged: {en: "{answer} ({by}): {clauses}.", el: "{answer} ({by}): {clauses}."}
record.not-judged: {en: "We have not yet judged these: {clauses}.", el: "Δεν έχουμε κρίνει ακόμη τις εξής: {clauses}."}

record.accepted-heading: {en: "Departures that we have accepted", el: "Παρεκκλίσεις που δεχθήκαμε"}
record.waived-in-part:
  en: "We have accepted only a part of the departure from {rule} for {subjects}."
  el: "Δεχθήκαμε μόνο ένα μέρος της παρέκκλισης από τον κανόνα {rule} για: {subjects}."
record.reason: {en: "Reason: {terms}", el: "Αιτιολογία: {terms}"}

record.proved-heading: {en: "Evidence that was supplied", el: "Αποδεικτικά που προσκομίστηκαν"}
record.states: {en: "The designer states that {claims}.", el: "Ο μελετητής δηλώνει ότι {claims}."}
record.states-unnamed:
  en: "We cannot recompute {name}, which the designer states for {places}."
  el: "Δεν μπορεί να επανυπολογιστεί {name}, που δηλώνει ο μελετητής για: {places}."
record.proved:
  en: "The reviewer ({who}) accepted “{document}” as evidence of it."
  el: "Ο ελεγκτής ({who}) δέχθηκε ως τεκμηρίωση το έγγραφο «{document}»."

record.not-calculated:
  en: "What the reviewer's own remarks {numbers} ask for was not calculated."
  el: "Όσα ζητούν οι παρατηρήσεις {numbers} του ίδιου του ελεγκτή δεν ελέγχθηκαν με υπολογισμό."
record.not-calculated-one:
  en: "What the reviewer's own remark {numbers} asks for was not calculated."
  el: "Όσα ζητεί η παρατήρηση {numbers} του ίδιου του ελεγκτή δεν ελέγχθηκαν με υπολογισμό."
record.unsettled: {en: "“{text}” ({who}). It is not yet answered.", el: "«{text}» ({who}). Δεν έχει απαντηθεί ακόμη."}
record.settled:
  en: "“{text}” ({who}). {settler} judged that it has been answered."
  el: "«{text}» ({who}). Κρίθηκε ότι απαντήθηκε, από: {settler}."

record.lapsed-heading: {en: "Earlier decisions that have lapsed", el: "Προηγούμενες αποφάσεις που έπαυσαν να ισχύουν"}
record.lapsed-waiver:
  en: "The departure from {rule} was accepted earlier ({who}). {lapse}"
  el: "Η παρέκκλιση από τον κανόνα {rule} είχε γίνει δεκτή ({who}). {lapse}"
record.fate-exceeded:
  en: "It has lapsed for {elements}, where the value is now worse than the one that was accepted."
  el: "Έπαυσε να ισχύει για: {elements}, όπου η τιμή είναι πλέον δυσμενέστερη από εκείνη που έγινε δεκτή."
record.fate-expired:
  en: "It has lapsed for {elements}, because its last day has passed."
  el: "Έπαυσε να ισχύει για: {elements}, επειδή πέρασε η προθεσμία της."
record.fate-incomparable:
  en: "It has lapsed for {elements}, where the check now fails in another way."
  el: "Έπαυσε να ισχύει για: {elements}, όπου ο έλεγχος αποτυγχάνει πλέον για άλλον λόγο."
record.lapsed-answer:
  en: "The answer to {clause}, “{answer}” ({who}), has lapsed. {lapse}"
  el: "Η απάντηση για {clause}, «{answer}» ({who}), έπαυσε να ισχύει. {lapse}"
record.lapsed-evidence:
  en: "The acceptance of “{document}” as evidence ({who}) has lapsed. {lapse}"
  el: "Η αποδοχή του εγγράφου «{document}» ως τεκμηρίωσης ({who}) έπαυσε να ισχύει. {lapse}"
record.lapsed-remark:
  en: "The remark “{text}” ({who}) must be looked at again. {lapse}"
  el: "Η παρατήρηση «{text}» ({who}) πρέπει να εξεταστεί ξανά. {lapse}"
record.lapsed-signature:
  en: "The signature under “{role}” ({who}) has lapsed. {lapse}"
  el: "Η υπογραφή στη θέση «{role}» ({who}) έπαυσε να ισχύει. {lapse}"
