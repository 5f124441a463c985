heading.event-schedule: {en: "Simulated events", el: "Γεγονότα της προσομοίωσης"}
report.events-key:
  en: "These events follow from the works in the design. The engineer must judge those that are not simulated."
  el: "Τα γεγονότα αυτά προκύπτουν από τα έργα της μελέτης. Όσα δεν προσομοιώνονται τα κρίνει ο μηχανικός."
report.event-line: {en: "{event} ({subjects}): {counts}", el: "{event} ({subjects}): {counts}"}
report.event-many: {en: "{names} and {more} more", el: "{names} και {more} ακόμη"}
label.event: {en: "Event", el: "Γεγονός"}
label.event-for: {en: "Simulated for", el: "Προσομοιώθηκε για"}
label.event-counts: {en: "How it counts", el: "Πώς λογίζεται"}
counts.decides: {en: "It can fail the design.", el: "Μπορεί να απορρίψει τη μελέτη."}
counts.warns: {en: "It can only warn.", el: "Δίνει μόνο προειδοποίηση."}
counts.implied:
  en: "No valve is listed for it, so the default closing time is tried."
  el: "Δεν αναφέρεται δικλείδα, οπότε δοκιμάζεται ο συνήθης χρόνος κλεισίματος."
counts.never: {en: "It is not simulated.", el: "Δεν προσομοιώνεται."}
events.pump-trip: {en: "A pump loses power", el: "Διακοπή ρεύματος σε μία αντλία"}
events.power-cut: {en: "All electric pumps lose power together", el: "Διακοπή ρεύματος σε όλες τις ηλεκτρικές αντλίες"}
events.hydrant: {en: "A hydrant closes", el: "Κλείσιμο υδροληψίας"}
events.hydrants: {en: "Neighbouring hydrants close together", el: "Ταυτόχρονο κλείσιμο γειτονικών υδροληψιών"}
events.valve: {en: "A valve closes, upstream side", el: "Κλείσιμο δικλείδας, ανάντη πλευρά"}
events.beyond-valve: {en: "A valve closes, downstream side", el: "Κλείσιμο δικλείδας, κατάντη πλευρά"}
events.tank-inlet: {en: "The inlet of a full tank shuts", el: "Κλείσιμο της εισόδου γεμάτης δεξαμενής"}
events.shift-end: {en: "All hydrants of a shift close together", el: "Ταυτόχρονο κλείσιμο των υδροληψιών μιας βάρδιας"}
events.pump-start: {en: "A pump starts", el: "Εκκίνηση αντλίας"}
events.filling: {en: "The line is filled", el: "Πλήρωση του αγωγού"}
events.opening: {en: "A hydrant or a valve opens", el: "Άνοιγμα υδροληψίας ή δικλείδας"}
events.check-valve: {en: "A check valve slams", el: "Κρούση βαλβίδας αντεπιστροφής"}
events.draining: {en: "The line drains after the wave has ended", el: "Εκκένωση του αγωγού μετά το τέλος του κύματος"}
