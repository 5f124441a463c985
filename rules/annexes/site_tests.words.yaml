heading.test-schedule: {en: Proposed test schedule, el: Προτεινόμενο πρόγραμμα δοκιμασιών}
report.stretch: {en: "{pipe} ({start} to {end} m from {node})", el: "{pipe} ({start} έως {end} m από {node})"}
report.overloaded:
  en: "{stretches}. The class of {pipes} is too low for this test."
  el: "{stretches}. Η κλάση των {pipes} δεν επαρκεί για αυτή τη δοκιμασία."
report.tests-key:
  en: "Sections of about 500 m that satisfy §10.2; a proposal, not the designer's. z levels of the axis, P0 static pressure and Pt test pressure at the lowest point, Ph test pressure at the highest."
  el: "Τμήματα περίπου 500 m που ικανοποιούν την §10.2· πρόταση του ελέγχου, όχι του μελετητή. z στάθμες άξονα, P0 υδροστατική πίεση και Pt πίεση δοκιμασίας στο χαμηλότερο σημείο, Ph πίεση δοκιμασίας στο υψηλότερο."
label.section: {en: Section, el: Τμήμα}
label.pipes: {en: Pipes, el: Αγωγοί}
attached.test-schedule.csv: {en: the whole test schedule, el: το πλήρες πρόγραμμα δοκιμασιών}
report.stretches: {en: "{stretches}", el: "{stretches}"}
report.test-line: {en: "{id}: {pressure} atm, {length} m: {stretches}", el: "{id}: {pressure} atm, {length} m: {stretches}"}
