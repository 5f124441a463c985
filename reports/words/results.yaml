# Verdicts, statuses and the sentences that findings are made of.
verdict.compliant: {en: COMPLIANT, el: ΣΥΜΜΟΡΦΗ}
verdict.non_compliant: {en: NON-COMPLIANT, el: ΜΗ ΣΥΜΜΟΡΦΗ}
verdict.incomplete: {en: INCOMPLETE, el: ΕΛΛΙΠΗΣ}
why.compliant:
  en: Nothing failed, and every mandatory rule that applies was checked.
  el: Κανένας έλεγχος δεν απέτυχε και ελέγχθηκαν όλοι οι υποχρεωτικοί κανόνες που εφαρμόζονται.
why.partial:
  en: "This holds only for the rules that were run. Rules switched off: {count}."
  el: "Ισχύει μόνο για τους κανόνες που εκτελέστηκαν. Απενεργοποιημένοι κανόνες: {count}."
why.failed: {en: At least one check failed., el: Τουλάχιστον ένας έλεγχος απέτυχε.}
why.strict:
  en: There are warnings, and this audit counts them as failures.
  el: Υπάρχουν προειδοποιήσεις, που σε αυτόν τον έλεγχο μετρούν ως αποτυχίες.
why.gaps:
  en: Nothing failed, but the design lacks data for checks that it needs.
  el: Κανένας έλεγχος δεν απέτυχε, αλλά από τη μελέτη λείπουν στοιχεία για απαιτούμενους ελέγχους.
why.no-rule: {en: "No rule applied, so nothing was checked.", el: "Κανένας κανόνας δεν εφαρμόστηκε, άρα δεν ελέγχθηκε τίποτα."}
why.crashed: {en: "A rule crashed, so the audit is not complete.", el: "Ένας κανόνας διακόπηκε από σφάλμα, άρα ο έλεγχος δεν είναι πλήρης."}

status.pass: {en: pass, el: επιτυχία}
status.warn: {en: warn, el: προειδοποίηση}
status.fail: {en: fail, el: αποτυχία}
status.waived: {en: waived, el: παρέκκλιση}
status.not_checked: {en: not checked, el: δεν ελέγχθηκε}
status.not_applicable: {en: not applicable, el: δεν εφαρμόζεται}
status.error: {en: error, el: σφάλμα}
level.E: {en: fails when broken, el: η παραβίαση είναι αποτυχία}
level.W: {en: warns when broken, el: η παραβίαση είναι προειδοποίηση}
basis.estimate: {en: estimate, el: εκτίμηση}
basis.screening: {en: screening, el: προκαταρκτικός έλεγχος}
basis.declared: {en: as declared by the designer, el: κατά δήλωση του μελετητή}

message.holds: {en: "{quantity}: {value}; required {bound} {limit}.", el: "{quantity}: {value}· απαιτείται {bound} {limit}."}
message.broken: {en: "{quantity}: {value}; must be {bound} {limit}.", el: "{quantity}: {value}· πρέπει να είναι {bound} {limit}."}
operator.<=: {en: at most, el: το πολύ}
operator.<: {en: below, el: κάτω από}
operator.>=: {en: at least, el: τουλάχιστον}
operator.>: {en: above, el: πάνω από}
list.and-more: {en: "{items} and {count} more", el: "{items} και {count} ακόμη"}
list.and: {en: "{items} and {last}", el: "{items} και {last}"}
list.quoted: {en: "“{item}”", el: "«{item}»"}
number.2: {en: two, el: δύο}
number.3: {en: three, el: τρεις}
number.4: {en: four, el: τέσσερις}
number.5: {en: five, el: πέντε}
number.6: {en: six, el: έξι}
number.7: {en: seven, el: επτά}
number.8: {en: eight, el: οκτώ}
number.9: {en: nine, el: εννέα}
subject.network: {en: network, el: δίκτυο}
pack.departure: {en: "{setting} is {value}, in place of {base}", el: "{setting}: {value}, αντί για {base}"}

kind.network: {en: network, el: δίκτυο}
kind.node: {en: node, el: κόμβος}
kind.pipe: {en: pipe, el: αγωγός}
kind.source: {en: source, el: πηγή}
kind.section: {en: test section, el: τμήμα δοκιμασίας}
kind.shift: {en: shift, el: βάρδια}
kind.field: {en: field, el: αγροτεμάχιο}

table.above: {en: above, el: άνω}
table.square: {en: square, el: τετραγωνική}
table.rectangular: {en: rectangular, el: ορθογωνική}
table.triangular: {en: triangular, el: τριγωνική}
table.pvc: {en: PVC, el: PVC}
table.pe100: {en: PE100, el: PE100}
table.steel: {en: steel, el: χάλυβας}
table.cast_iron: {en: cast iron, el: χυτοσίδηρος}
table.asbestos_cement: {en: asbestos cement, el: αμιαντοτσιμέντο}
table.concrete: {en: concrete, el: σκυρόδεμα}
table.aluminium: {en: aluminium, el: αλουμίνιο}
table.other: {en: other, el: άλλο}

kind.large_test: {en: large test, el: δοκιμασία μεγάλου τμήματος}
kind.valve: {en: valve, el: δικλείδα}
kind.relief_valve: {en: relief valve, el: αντιπληγματική βαλβίδα}
kind.air_vessel: {en: air vessel, el: αεροφυλάκιο}
kind.air_valve: {en: air valve, el: αερεξαγωγός}
kind.anchor: {en: anchor, el: σώμα αγκύρωσης}
kind.point: {en: point, el: σημείο}
kind.pump: {en: pump, el: αντλία}
kind.any: {en: any element, el: οποιοδήποτε στοιχείο}
table.colebrook: {en: Colebrook, el: Colebrook}
table.swamee_jain: {en: Swamee-Jain, el: Swamee-Jain}
table.sprinkler: {en: sprinklers, el: καταιονισμός}
table.surface: {en: surface methods, el: επιφανειακή άρδευση}
table.earth: {en: earth, el: γαιώδες}
table.hard: {en: hard ground, el: σκληρό έδαφος}
table.rock: {en: rock, el: βραχώδες}
table.electric: {en: electric, el: ηλεκτροκινητήρας}
table.diesel: {en: diesel, el: πετρελαιοκινητήρας}
unit.days: {en: days, el: ημέρες}

coverage.checked: {en: Checked, el: Ελέγχθηκε}
coverage.not_checked: {en: Not checked, el: Δεν ελέγχθηκε}
coverage.not_applicable: {en: Not applicable, el: Δεν εφαρμόζεται}
coverage.judgement: {en: For the engineer's judgement, el: Στην κρίση του μηχανικού}
coverage.rest: {en: "in part; the rest: {status}", el: "εν μέρει· το υπόλοιπο: {status}"}
coverage.partly: {en: Part is for the engineer's judgement., el: Μέρος της είναι στην κρίση του μηχανικού.}

table.hazen_williams_c: {en: Hazen-Williams, el: Hazen-Williams}
table.manning_n: {en: Chézy-Manning, el: Chézy-Manning}
pack.stands-alone:
  en: "This pack extends no other: the verdict covers its own rules, and nothing else was checked."
  el: "Αυτή η δέσμη δεν επεκτείνει άλλη: το πόρισμα καλύπτει τους δικούς της κανόνες, και δεν ελέγχθηκε τίποτε άλλο."
list.separator: {en: "; ", el: "· "}
breach.also: {en: "Also: {breaches}.", el: "Επίσης: {breaches}."}
breach.at: {en: "{quantity} at {at}", el: "{quantity} στο {at}"}
breach.value: {en: "{what}, {value}, not {sign} {limit}", el: "{what}, {value}, όχι {sign} {limit}"}
word.rests-on: {en: "It rests on the designer's word for {keys}.", el: "Στηρίζεται στη δήλωση του μελετητή για {keys}."}
why.on-word:
  en: "Passes that rest on the designer's word: {count}."
  el: "Επιτυχίες που στηρίζονται σε δήλωση του μελετητή: {count}."
note.both: {en: "{one} {other}", el: "{one} {other}"}
table.pvc_en1452: {en: "PVC-U (EN ISO 1452)", el: "PVC-U (EN ISO 1452)"}
table.pvc_o: {en: "PVC-O", el: "PVC-O"}
table.pe80: {en: "PE80", el: "PE80"}
table.grp: {en: "GRP", el: "GRP"}
table.ductile_iron: {en: "ductile iron", el: "ελατός χυτοσίδηρος"}
missing.whole: {en: "{name} is missing{key}", el: "λείπει {name}{key}"}
missing.for: {en: "{name} is missing for {places}{key}", el: "λείπει {name} για {places}{key}"}
missing.at: {en: "{name} at {places} is missing{key}", el: "λείπει {name} στη θέση {places}{key}"}
missing.at-many:
  en: "{name} is missing{key} at {count} places ({places})"
  el: "λείπει {name}{key} σε {count} θέσεις ({places})"
missing.so:
  en: "{lack}, so {number} checks could not be made: {rules}."
  el: "{lack}, οπότε δεν έγιναν {number} έλεγχοι: {rules}."
missing.so-one:
  en: "{lack}, so the check {rules} could not be made."
  el: "{lack}, οπότε δεν έγινε ο έλεγχος {rules}."
missing.optional: {en: "The verdict does not need it.", el: "Το πόρισμα δεν το απαιτεί."}
missing.advisory:
  en: "Only advisory checks need the following, which the design does not give:"
  el: "Μόνο συμβουλευτικοί έλεγχοι χρειάζονται τα παρακάτω, που λείπουν από τη μελέτη:"
missing.init:
  en: "`irriaudit init NEW.yaml --from DESIGN` writes a design that asks for what the verdict needs. Give it the same `--pack`, if you chose one."
  el: "Το `irriaudit init NEW.yaml --from DESIGN` γράφει μελέτη που ζητά όσα χρειάζεται το πόρισμα. Δώστε του το ίδιο `--pack`, αν επιλέξατε κάποιο."
why.one-hour: {en: "Only hour {hour} of the model's run was audited.", el: "Ελέγχθηκε μόνο η ώρα {hour} του μοντέλου."}
why.without:
  en: "The verdict does not cover the following optional checks, for which the design gives no data: {rules}."
  el: "Το πόρισμα δεν καλύπτει τους εξής προαιρετικούς ελέγχους, για τους οποίους η μελέτη δεν δίνει στοιχεία: {rules}."
level.data-optional:
  en: "a design that gives none of its data still gets a verdict"
  el: "μελέτη που δεν δίνει κανένα από τα στοιχεία του κανόνα παίρνει κανονικά πόρισμα"
