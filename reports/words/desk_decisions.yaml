# The reviewer's decisions on the page.
desk.your-name: {en: Your name, el: Το όνομά σας}
desk.withdraw: {en: Withdraw, el: Ανάκληση}
desk.lapsed: {en: lapsed, el: έπαυσε να ισχύει}
desk.save-review: {en: Save the review, el: Αποθήκευση εξέτασης}
desk.review-not-applied: {en: The review is not applied yet, el: Οι αποφάσεις δεν έχουν ακόμη εφαρμοστεί}
desk.decision-outdated:
  en: The design or the review changed meanwhile, so this decision was not taken. Please take it again.
  el: Η μελέτη ή η εξέταση άλλαξε στο μεταξύ, οπότε η απόφαση δεν καταχωρίστηκε. Παρακαλούμε να την επαναλάβετε.

desk.accept-title: {en: Accept this departure, el: "Αποδοχή της παρέκκλισης"}
desk.accept-help:
  en: Each finding is accepted up to the value that it has today. If it gets worse, it fails again.
  el: Κάθε εύρημα γίνεται δεκτό έως την τιμή που έχει σήμερα. Αν χειροτερέψει, αποτυγχάνει ξανά.
desk.accept: {en: "Accept {count} findings", el: "Αποδοχή {count} ευρημάτων"}
desk.accept-one: {en: Accept one finding, el: Αποδοχή ενός ευρήματος}
desk.accept-checks: {en: "You accept these checks: {checks}.", el: "Αποδέχεστε τους εξής ελέγχους: {checks}."}
desk.reason: {en: Reason, el: Αιτιολογία}
desk.choose-findings: {en: Accept only some of its findings, el: Αποδοχή μόνο ορισμένων ευρημάτων}
desk.tick-all: {en: Tick all, el: Επιλογή όλων}
desk.tick-none: {en: Tick none, el: Καμία επιλογή}
desk.accepted-findings: {en: "{count} of its findings are accepted.", el: "Έχουν γίνει δεκτά {count} ευρήματά της."}
desk.accepted-findings-one: {en: One of its findings is accepted., el: Έχει γίνει δεκτό ένα εύρημά της.}
desk.accepted-with-gap:
  en: A part of what they concern could not be checked, and stays open.
  el: Ένα μέρος όσων αφορούν δεν μπόρεσε να ελεγχθεί και παραμένει σε εκκρεμότητα.
desk.reopen: {en: Open them again, el: Ανάκληση της αποδοχής}

desk.checklist: {en: Checklist, el: Κατάλογος ελέγχου}
desk.checklist-help:
  en: "No calculation can decide these clauses. An answer “Not met” fails the design. An answer cannot clear a check that failed."
  el: Οι διατάξεις αυτές δεν κρίνονται με υπολογισμό. Με απάντηση «Δεν τηρείται» η μελέτη δεν είναι σύμμορφη. Καμία απάντηση δεν αίρει έλεγχο που απέτυχε.
desk.answer-met: {en: Met, el: Τηρείται}
desk.answer-not_met: {en: Not met, el: Δεν τηρείται}
desk.answer-not_applicable: {en: Not applicable, el: Δεν έχει εφαρμογή}
desk.comment: {en: "Comment (needed if it is not met)", el: "Σχόλιο (απαιτείται αν δεν τηρείται)"}
desk.give-answer: {en: Answer, el: Απάντηση}
desk.change-answer: {en: Answer again, el: Νέα απάντηση}

desk.evidence: {en: Evidence, el: Τεκμηρίωση}
desk.evidence-help:
  en: Some checks pass only by what the designer states. The letter asks for evidence until you name the document.
  el: Ορισμένοι έλεγχοι ικανοποιούνται μόνο με βάση δηλώσεις του μελετητή. Το φύλλο παρατηρήσεων ζητά τεκμηρίωση ώσπου να καταχωρίσετε το έγγραφο.
desk.no-evidence:
  en: No check of this design rests on the designer's word.
  el: Κανένας έλεγχος της μελέτης δεν στηρίζεται σε δήλωση του μελετητή.
desk.document: {en: The document that proves it, el: Το έγγραφο που το τεκμηριώνει}
desk.mark-as-met: {en: Mark as met, el: Καταχώριση}
desk.evidence-met: {en: met, el: τεκμηριώθηκε}

desk.own-remarks: {en: Your own remarks, el: Οι δικές σας παρατηρήσεις}
desk.add-remark: {en: Add a remark, el: Προσθήκη παρατήρησης}
desk.add: {en: Add, el: Προσθήκη}
desk.remark-text: {en: "The remark, as the letter is to show it", el: "Η παρατήρηση, όπως θα εμφανιστεί στο φύλλο"}
desk.remark-elements:
  en: "The pipes, nodes or fields that it concerns, with commas (optional)"
  el: "Οι αγωγοί, οι κόμβοι ή τα αγροτεμάχια που αφορά, με κόμματα (προαιρετικά)"
desk.remark-clause: {en: Clause (optional), el: Διάταξη (προαιρετικά)}
desk.remark-advisory: {en: "It is only advice, and does not fail the design", el: "Είναι μόνο σύσταση και δεν επηρεάζει το πόρισμα"}
desk.remark-settled: {en: answered, el: απαντήθηκε}
desk.settled-by: {en: "marked as answered by {name}", el: "κρίθηκε ότι απαντήθηκε: {name}"}
desk.settle: {en: It is answered, el: Απαντήθηκε}
desk.uphold: {en: It still stands, el: Εξακολουθεί να ισχύει}
desk.by-the-reviewer: {en: by the reviewer, el: του ελεγκτή}
desk.look-again: {en: "lapsed, so please look again", el: "έπαυσε να ισχύει και χρειάζεται νέα εξέταση"}

desk.decisions: {en: Decisions, el: Αποφάσεις}
desk.accepted: {en: Accepted departures, el: "Παρεκκλίσεις που έγιναν δεκτές"}
desk.none-accepted: {en: "None. To accept one, choose its remark.", el: "Καμία. Για να δεχθείτε μία, επιλέξτε την παρατήρησή της."}
desk.waiver-stands: {en: stands, el: ισχύει}
desk.waiver-lapsed: {en: lapsed, el: έπαυσε να ισχύει}
desk.waiver-unneeded: {en: no longer needed, el: δεν χρειάζεται πλέον}
desk.lapsed-badge: {en: "{count} lapsed", el: "{count} χωρίς ισχύ"}
desk.lapsed-count:
  en: "{count} decisions have lapsed. Each says why: here, in the checklist, or under the evidence."
  el: "{count} αποφάσεις έπαυσαν να ισχύουν. Ο λόγος αναφέρεται σε καθεμία: εδώ, στον κατάλογο ελέγχου ή στην τεκμηρίωση."
desk.lapsed-count-one:
  en: "One decision has lapsed. It says why: here, in the checklist, or under the evidence."
  el: "Μία απόφαση έπαυσε να ισχύει. Ο λόγος αναφέρεται σε αυτήν: εδώ, στον κατάλογο ελέγχου ή στην τεκμηρίωση."
desk.signatures: {en: Signatures, el: Υπογραφές}
desk.capacity: {en: Your position (optional), el: Η ιδιότητά σας (προαιρετικά)}
desk.role-checked: {en: "Checked:", el: "Ελέγχθηκε:"}
desk.role-approved: {en: "Approved:", el: "Εγκρίθηκε:"}
desk.sign-checked: {en: Sign as checked, el: Υπογραφή ελέγχου}
desk.sign-approved: {en: Sign as approved, el: Υπογραφή έγκρισης}
desk.sign-last:
  en: Sign last, since any later decision makes a signature lapse.
  el: Υπογράψτε στο τέλος, γιατί με κάθε μεταγενέστερη απόφαση η υπογραφή παύει να ισχύει.
desk.still-open:
  en: "{count} clauses or requests for evidence are still open, and the report will say so."
  el: "Εκκρεμούν {count} διατάξεις ή αιτήματα τεκμηρίωσης, και αυτό θα αναφέρεται στην έκθεση."
desk.still-open-one:
  en: "One clause or request for evidence is still open, and the report will say so."
  el: "Εκκρεμεί μία διάταξη ή ένα αίτημα τεκμηρίωσης, και αυτό θα αναφέρεται στην έκθεση."

desk.pack: {en: The rules to audit by, el: Κανόνες του ελέγχου}
desk.pack-gr-1977: {en: Greek circular (gr-1977), el: Εγκύκλιος (gr-1977)}
desk.pack-practice: {en: Good practice (practice), el: Ορθή πρακτική (practice)}
