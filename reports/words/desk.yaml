# The reviewer's desk: its screen.

desk.language: {en: Language, el: Γλώσσα}
desk.files: {en: Files, el: Αρχεία}
desk.report: {en: Report, el: Έκθεση}
desk.comparison: {en: Comparison, el: Σύγκριση}
desk.download: {en: Download, el: Λήψη}
desk.word-letter: {en: Letter of remarks for Word, el: Φύλλο παρατηρήσεων για το Word}
desk.close: {en: Close, el: Κλείσιμο}
desk.cancel: {en: Cancel, el: Ακύρωση}
desk.retry: {en: Try again, el: Νέα προσπάθεια}
desk.nothing-lost: {en: Your work is still here., el: Η εργασία σας δεν χάθηκε.}
desk.not-kept:
  en: This browser cannot store your work, so a reload would lose it.
  el: Ο φυλλομετρητής δεν μπορεί να αποθηκεύσει την εργασία σας, οπότε μια ανανέωση της σελίδας θα τη χάσει.
desk.lose-decisions:
  en: Some decisions have not been downloaded, and they will be lost. Do you want to go on?
  el: Ορισμένες αποφάσεις δεν έχουν αποθηκευτεί σε αρχείο και θα χαθούν. Θέλετε να συνεχίσετε;
desk.examples: {en: Try a synthetic example, el: Δοκιμάστε ένα συνθετικό παράδειγμα}
desk.example-district: {en: A district with faults, el: Συλλογικό δίκτυο με σφάλματα}
desk.example-orchard: {en: A drip orchard with faults, el: "Οπωρώνας με στάγδην άρδευση, με σφάλματα"}
desk.starters: {en: Start a design, el: Ξεκινήστε μια μελέτη}
desk.reviewers-files: {en: "The reviewer's own files", el: Αρχεία του ελεγκτή}
desk.next-revision: {en: Next revision, el: Επόμενη αναθεώρηση}
desk.dropped: {en: "What are these files?", el: Τι είναι αυτά τα αρχεία;}
desk.next-revision-help:
  en: The next revision replaces the design's files. Your review is kept, and you can compare the two revisions.
  el: Η επόμενη αναθεώρηση αντικαθιστά τα αρχεία της μελέτης. Οι αποφάσεις σας διατηρούνται και μπορείτε να συγκρίνετε τις δύο αναθεωρήσεις.
desk.add-files: {en: More files of this design, el: Πρόσθετα αρχεία αυτής της μελέτης}
desk.revision: {en: "revision {name}", el: "αναθεώρηση {name}"}

desk.stage-sending: {en: Sending the files…, el: Αποστέλλονται τα αρχεία…}
desk.stage-reading: {en: Reading the design…, el: Διαβάζεται η μελέτη…}
desk.stage-rules: {en: Checking the rules…, el: Ελέγχονται οι κανόνες…}
desk.stage-remarks: {en: Working out the remarks…, el: Συντάσσονται οι παρατηρήσεις…}
desk.stage-drawings: {en: Making the drawings…, el: Ετοιμάζονται τα σχέδια…}

desk.work: {en: The review, el: Η εξέταση}
desk.remarks: {en: Remarks, el: Παρατηρήσεις}
desk.remark: {en: "Remark {number}", el: "Παρατήρηση {number}"}
desk.no-remarks: {en: No check that was made fails or warns., el: Κανένας έλεγχος που έγινε δεν δίνει αποτυχία ή προειδοποίηση.}
desk.remark-accepted: {en: accepted, el: έγινε δεκτή}
desk.remark-partly: {en: partly accepted, el: δεκτή εν μέρει}
desk.count-findings: {en: "{count} findings", el: "{count} ευρήματα"}
desk.count-findings-one: {en: 1 finding, el: 1 εύρημα}
desk.count-checks: {en: "{count} checks", el: "{count} έλεγχοι"}
desk.count-checks-one: {en: 1 check, el: 1 έλεγχος}
desk.gap-key: {en: "Missing: {name}", el: "Λείπει: {name}"}
desk.gap-mandatory: {en: mandatory, el: υποχρεωτικό}
desk.gap-advisory: {en: advisory, el: συμβουλευτικό}
desk.no-gaps: {en: No rule that was run lacked data., el: Από κανέναν κανόνα που εκτελέστηκε δεν έλειψαν δεδομένα.}
desk.judged:
  en: "Clauses that are left, wholly or in part, to the engineer's judgement: {count}."
  el: "Διατάξεις που αφήνονται, εν όλω ή εν μέρει, στην κρίση του μηχανικού: {count}."

desk.detail: {en: Details, el: Λεπτομέρειες}
desk.overview: {en: Overview, el: Επισκόπηση}
desk.how-to-choose:
  en: Choose a remark to see its places and its working. Choose an element on the plan, or search for it, to see its figures.
  el: Επιλέξτε μια παρατήρηση για να δείτε τις θέσεις και τον υπολογισμό της. Επιλέξτε ένα στοιχείο στην οριζοντιογραφία, ή αναζητήστε το, για να δείτε τα μεγέθη του.
desk.scope: {en: The limits of this audit, el: Τα όρια αυτού του ελέγχου}
desk.assumptions: {en: "Assumptions ({count})", el: "Παραδοχές ({count})"}
desk.request: {en: Request, el: Αίτημα}
desk.findings: {en: "Findings ({count})", el: "Ευρήματα ({count})"}
desk.main-finding: {en: The main finding, el: Το κύριο εύρημα}
desk.other-findings: {en: "Other findings ({count})", el: "Άλλα ευρήματα ({count})"}
desk.working: {en: Working, el: Υπολογισμός}
desk.passes: {en: "Checks that pass ({count})", el: "Επιτυχείς έλεγχοι ({count})"}
desk.no-findings: {en: No check was made of this element., el: Δεν έγινε κανένας έλεγχος σε αυτό το στοιχείο.}
desk.show-more: {en: "Show more ({count} left)", el: "Περισσότερα (απομένουν {count})"}

desk.plan: {en: Plan, el: Οριζοντιογραφία}
desk.plan-help:
  en: "Plan. The arrow keys move it, and the plus and minus keys zoom."
  el: "Οριζοντιογραφία. Τα βέλη τη μετακινούν, και τα πλήκτρα συν και πλην αλλάζουν την κλίμακα."
desk.schematic: {en: "Schematic, not to scale", el: "Σχηματικά, χωρίς κλίμακα"}
desk.only-chosen: {en: Only the findings of what you chose are coloured., el: Χρωματίζονται μόνο τα ευρήματα της επιλογής σας.}
desk.everywhere:
  en: "Remarks {numbers} hold throughout the network, and are not coloured."
  el: "Οι παρατηρήσεις {numbers} ισχύουν σε όλο το δίκτυο και δεν χρωματίζονται."
desk.everywhere-one:
  en: "Remark {numbers} holds throughout the network, and is not coloured."
  el: "Η παρατήρηση {numbers} ισχύει σε όλο το δίκτυο και δεν χρωματίζεται."
desk.drawings: {en: Drawings, el: Σχέδια}
desk.no-drawings: {en: The design has nothing to draw., el: Η μελέτη δεν έχει κάτι για σχεδίαση.}
desk.zoom-in: {en: Zoom in, el: Μεγέθυνση}
desk.zoom-out: {en: Zoom out, el: Σμίκρυνση}
desk.zoom-all: {en: Show all, el: Όλο το δίκτυο}
desk.enlarge: {en: Enlarge the drawing, el: Μεγέθυνση του σχεδίου}
desk.search: {en: "Find a pipe, node or other element", el: "Αναζήτηση αγωγού, κόμβου ή άλλου στοιχείου"}
desk.no-match: {en: No element has such a name., el: Κανένα στοιχείο δεν έχει τέτοιο όνομα.}
desk.section-to-pipe: {en: "Long section from {start} to pipe {name}.", el: "Μηκοτομή από {start} έως τον αγωγό {name}."}
desk.section-to-node: {en: "Long section from {start} to node {name}.", el: "Μηκοτομή από {start} έως τον κόμβο {name}."}

desk.figure-upstream: {en: From, el: Από}
desk.figure-downstream: {en: To, el: Προς}
desk.figure-length_m: {en: Length, el: Μήκος}
desk.figure-material: {en: Material, el: Υλικό}
desk.figure-class_atm: {en: Class, el: Κλάση}
desk.figure-outer_diameter_mm: {en: Outer diameter, el: Εξωτερική διάμετρος}
desk.figure-inner_diameter_mm: {en: Inner diameter, el: Εσωτερική διάμετρος}
desk.figure-flow_lps: {en: Design flow, el: "Παροχή υπολογισμού"}
desk.figure-velocity_ms: {en: Velocity, el: Ταχύτητα}
desk.figure-friction_factor: {en: Friction factor, el: "Συντελεστής τριβών"}
desk.figure-loss_m: {en: Head loss, el: Απώλεια φορτίου}
desk.figure-end_pressure_m: {en: Pressure at its end, el: Πίεση στο πέρας}
desk.figure-static_atm: {en: Static pressure, el: "Υδροστατική πίεση"}
desk.figure-elevation_m: {en: Level, el: Υψόμετρο}
desk.figure-outlets: {en: Outlets, el: Στόμια}
desk.figure-outlet_flow_lps: {en: Flow of an outlet, el: Παροχή στομίου}
desk.figure-demand_lps: {en: "Steady draw", el: "Σταθερή απόληψη"}
desk.figure-head_m: {en: Lowest head, el: Ελάχιστο φορτίο}
desk.figure-highest_head_m: {en: Highest head, el: Μέγιστο φορτίο}
desk.figure-pressure_m: {en: Lowest pressure, el: Ελάχιστη πίεση}
desk.figure-open_pressure_m: {en: Lowest pressure while open, el: Ελάχιστη πίεση σε λειτουργία}
desk.figure-required_pressure_m: {en: Required pressure, el: Απαιτούμενη πίεση}

desk.outdated:
  en: The review changed while the file was being made, so the file was not kept.
  el: Η εξέταση άλλαξε όσο ετοιμαζόταν το αρχείο, γι' αυτό το αρχείο δεν κρατήθηκε.
