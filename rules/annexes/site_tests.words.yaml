heading.test-schedule: {en: Proposed test schedule, el: Προτεινόμενο πρόγραμμα δοκιμασιών}
report.stretch: {en: "{pipe} ({start} to {end} m from {node})", el: "{pipe} ({start} έως {end} m από {node})"}
report.overloaded:
  en: "{stretches}. The class of {pipes} is too low for this test."
  el: "{stretches}. Η κλάση των {pipes} δεν επαρκεί για αυτή τη δοκιμασία."
report.tests-key:
  en: "These sections of about 500 m satisfy §10.2. They are proposed by the audit, not by the designer. z gives the levels of the axis. P0 is the static pressure and Pt the test pressure, both at the lowest point. Ph is the test pressure at the highest point."
  el: "Τα τμήματα αυτά, μήκους περίπου 500 m, ικανοποιούν την §10.2. Είναι πρόταση του ελέγχου, όχι του μελετητή. z είναι οι στάθμες του άξονα. P0 είναι η υδροστατική πίεση και Pt η πίεση δοκιμασίας, στο χαμηλότερο σημείο. Ph είναι η πίεση δοκιμασίας στο υψηλότερο σημείο."
label.section: {en: Section, el: Τμήμα}
label.pipes: {en: Pipes, el: Αγωγοί}
attached.test-schedule.csv: {en: the whole test schedule, el: το πλήρες πρόγραμμα δοκιμασιών}
report.stretches: {en: "{stretches}", el: "{stretches}"}
report.test-line: {en: "{id}: {pressure} atm, {length} m: {stretches}", el: "{id}: {pressure} atm, {length} m: {stretches}"}
